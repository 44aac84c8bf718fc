import type { FileDiff, Hunk } from '../../git/diff-types.ts';
import { languageOf } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { clip } from '../syntax/outline.ts';
import { Source } from '../syntax/source.ts';

const LINES_AT_ONCE = 10_000;

export interface Line {
  /** Into the lines of the file's `after`; for a removed line, of its `before`. */
  index: number;
  /** Clipped, so that no pattern can take long over it. */
  text: string;
}

export interface RemovedLine extends Line {
  /** Where in `after` the line would have been. */
  gap: number;
}

export interface ChangedFile extends Pick<FileDiff, 'path' | 'oldPath' | 'status' | 'kind' | 'hunks'> {
  language: Language | undefined;
  isTest: boolean;
  before: Source;
  after: Source;
  added: Line[];
  removed: RemovedLine[];
  /** The added lines that are neither blank, nor moved from elsewhere, nor merely restyled. */
  fresh: Line[];
}

export type CodeFile = ChangedFile & { language: Language };

/** Both sides of a file. Without its new content they hold only what the hunks show. */
export function openChangedFile(diff: FileDiff, isTest: boolean, content?: string): ChangedFile {
  const { path, oldPath, status, kind } = diff;
  const hunks = kind === 'text' ? diff.hunks : [];
  const whole = content?.split('\n');
  const sides = layOut(hunks, whole);
  const isWhole = whole !== undefined || status === 'added' || status === 'deleted';
  return {
    path,
    oldPath,
    status,
    kind,
    hunks,
    language: kind === 'text' ? languageOf(path) : undefined,
    isTest,
    before: new Source(oldPath, sides.before, { isWhole }),
    after: new Source(path, sides.after, { isWhole, ...(!isWhole && { numbers: sides.numbers }) }),
    added: sides.added,
    removed: sides.removed,
    fresh: [],
  };
}

function layOut(
  hunks: Hunk[],
  whole: string[] | undefined,
): { before: string[]; after: string[]; numbers: number[]; added: Line[]; removed: RemovedLine[] } {
  const before: string[] = [];
  const after: string[] = [];
  const numbers: number[] = [];
  const added: Line[] = [];
  const removed: RemovedLine[] = [];
  const keep = (text: string, number: number): void => {
    before.push(text);
    after.push(text);
    numbers.push(number);
  };
  const keepUntil = (end: number): void => {
    const untouched = whole?.slice(after.length, end) ?? [];
    // Spread in parts, since a call takes only so many arguments.
    for (let start = 0; start < untouched.length; start += LINES_AT_ONCE) {
      const part = untouched.slice(start, start + LINES_AT_ONCE);
      before.push(...part);
      after.push(...part);
    }
  };
  for (const hunk of hunks) {
    // A hunk that only removes is numbered by the line before it.
    const first = hunk.lines.find((line) => line.kind !== 'removed')?.number ?? hunk.newStart + 1;
    if (whole === undefined && after.length > 0) keep('', first);
    keepUntil(first - 1);
    for (const { kind, text, number } of hunk.lines) {
      if (kind === 'context') keep(text, number);
      else if (kind === 'removed') removed.push({ index: before.push(text) - 1, text: clip(text), gap: after.length });
      else {
        added.push({ index: after.push(text) - 1, text: clip(text) });
        numbers.push(number);
      }
    }
  }
  keepUntil(whole?.at(-1) === '' ? -1 : Infinity);
  return { before, after, numbers, added, removed };
}

export function indexesOf(lines: readonly Line[]): Set<number> {
  return new Set(lines.map((line) => line.index));
}

/** Where in `after` the first removal at or below a line of `before` took place. */
export function placeOfRemoval(file: ChangedFile, beforeIndex: number): number | undefined {
  return file.removed.find((line) => line.index >= beforeIndex)?.gap;
}
