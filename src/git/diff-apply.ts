import { formatDiff } from './diff-format.ts';
import type { FileDiff } from './diff-types.ts';
import { git, runGit } from './run.ts';
import type { Overlay } from './working-tree-overlay.ts';

const APPLY = ['apply', '--cached', '--whitespace=nowarn', '--no-ignore-whitespace'];

/** The two sides of a diff, if it leads from the commit or to it. Binary files are left out: their content is not known. */
export async function placeDiff(
  { repository }: Overlay,
  commit: string,
  files: FileDiff[],
): Promise<{ base: string; head: string } | undefined> {
  const input = formatDiff(files.filter(({ kind }) => kind !== 'binary'));
  if (input === '') return undefined;
  await git(repository, ['read-tree', commit]);
  // Git applies all of a patch or none of it, so a failed try leaves the index as it was.
  const apply = async (...flags: string[]): Promise<string | undefined> => {
    const { exitCode } = await runGit(repository, [...APPLY, ...flags], { input, allowExit: [1, 128] });
    return exitCode === 0 ? git(repository, ['write-tree']) : undefined;
  };
  // Backwards first: lines that are already there could often be added a second time.
  const addsLines = files.some(({ hunks }) => hunks.some(({ lines }) => lines.some(({ kind }) => kind === 'added')));
  for (const backwards of addsLines ? [true, false] : [false, true]) {
    const tree = await (backwards ? apply('--reverse') : apply());
    if (tree !== undefined) return backwards ? { base: tree, head: commit } : { base: commit, head: tree };
  }
  return undefined;
}
