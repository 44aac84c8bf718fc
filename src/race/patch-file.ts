import { diffText } from '../git/diff.ts';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { changedEntries, storeFile, withChanges, type EntryChange } from '../workspace/object-store.ts';

/** The patch between two trees, for `git apply`, with secrets replaced in all that it adds. */
export async function scrubbedPatch(
  store: Repository,
  from: string,
  to: string,
  scrub: (text: string) => string,
): Promise<{ patch: Buffer; heldSecret: boolean }> {
  // Latin-1 keeps every byte. A binary file is compressed in a patch, so files are scrubbed before it is made.
  const changes = (await changedEntries(store, from, to)).filter(({ after }) => after !== undefined);
  const paths = changes.map(({ path }) => path);
  const [before, after] = await Promise.all([readFiles(store, from, paths), readFiles(store, to, paths)]);
  const rewritten: EntryChange[] = [];
  for (const change of changes) {
    const content = after.get(change.path)?.toString('latin1') ?? '';
    if (scrub(change.path) !== change.path) rewritten.push({ path: change.path, before: change.after });
    else if (scrub(content) !== content) {
      const clean = scrubNewLines(content, before.get(change.path)?.toString('latin1') ?? '', scrub);
      if (clean !== content)
        rewritten.push({ ...change, after: await storeFile(store, Buffer.from(clean, 'latin1'), change.after?.mode) });
    }
  }
  const patch = await diffText(store, from, await withChanges(store, to, rewritten), { binary: true });
  return { patch, heldSecret: rewritten.length > 0 };
}

/** A value that the file already held, such as a test database's password, is no secret of this run. */
function scrubNewLines(content: string, old: string, scrub: (text: string) => string): string {
  if (scrub(old) === old) return scrub(content);
  const oldLines = new Set(old.split('\n'));
  return content
    .split('\n')
    .map((line) => (oldLines.has(line) ? line : scrub(line)))
    .join('\n');
}
