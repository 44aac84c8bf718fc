import type { CodeFile } from '../change/changed-file.ts';
import type { Outline } from './outline.ts';
import type { Source } from './source.ts';

export type LineTest = (outline: Outline, index: number) => boolean;

/** The new lines of a file that pass a test. */
export function findFreshLines(file: CodeFile, passes: LineTest): Promise<number[]> {
  const fresh = file.fresh.map((line) => line.index);
  return fresh.length === 0
    ? Promise.resolve([])
    : file.after.find((outline) => fresh.filter((index) => passes(outline, index)));
}

/** How many lines of the files pass a test, going by their sketches. */
export function countLines(sources: readonly Source[], passes: LineTest): number {
  return sources.reduce(
    (sum, { sketch }) => sum + sketch.code.filter((_line, index) => passes(sketch, index)).length,
    0,
  );
}
