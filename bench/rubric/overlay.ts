import { createTwoFilesPatch } from 'diff';
import { parseDiff } from '../../src/git/diff-parse.ts';
import type { TreeReader } from '../../src/git/diff-types.ts';
import type { Sample } from './corpus.ts';

/** New content by path. `null` deletes the file. */
export type Edits = Record<string, string | null>;

/** The change with further edits on top of its head. The clone is left as it is. */
export async function withEdits(sample: Sample, edits: Edits): Promise<Pick<Sample, 'files' | 'base' | 'head'>> {
  const paths = Object.keys(edits);
  const originals = await sample.base.read(paths);
  const patches = Object.entries(edits).flatMap(([path, text]) => {
    const original = originals.get(path)?.toString();
    if ((original ?? null) === text) return [];
    const [from, to] = [original === undefined ? '/dev/null' : `a/${path}`, text === null ? '/dev/null' : `b/${path}`];
    return parseDiff(
      createTwoFilesPatch(from, to, original ?? '', text ?? '', '', '', { context: 3 }).replace(
        /^=+\n/,
        `diff --git a/${path} b/${path}\n`,
      ),
    );
  });
  const head: TreeReader = {
    ...sample.head,
    read: async (wanted) => {
      const files = await sample.head.read(wanted);
      for (const [path, text] of Object.entries(edits)) {
        if (text === null) files.delete(path);
        else files.set(path, Buffer.from(text));
      }
      return files;
    },
  };
  return { files: [...sample.files.filter(({ path }) => !paths.includes(path)), ...patches], base: sample.base, head };
}
