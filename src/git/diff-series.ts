// A series of patches may change one file many times. What is judged is their sum.
import type { DiffLine, FileDiff, Hunk } from './diff-types.ts';

/** What two patches tell of one line of the file that lies between them. */
interface MiddleLine {
  removedBefore: DiffLine[];
  addedBefore: DiffLine[];
  line?: DiffLine;
  inOld: boolean;
  inNew: boolean;
}

/** Joins the sections that change the same file, each in the place of the first. */
export function sumSeries(sections: FileDiff[]): FileDiff[] {
  const files: (FileDiff | undefined)[] = [];
  const places = new Map<string, number>();
  for (const section of sections) {
    const place = section.status === 'copied' ? undefined : places.get(section.oldPath);
    const earlier = place === undefined ? undefined : files[place];
    if (place === undefined || earlier === undefined || !continues(earlier, section)) {
      places.set(section.path, files.push(section) - 1);
      continue;
    }
    files[place] = sumFile(earlier, section);
    places.delete(section.oldPath);
    places.set(section.path, place);
  }
  return files.filter((file) => file !== undefined);
}

function continues(earlier: FileDiff, later: FileDiff): boolean {
  // Git shows a file that became a link as a deletion and an addition, and they stay apart.
  if (earlier.status === 'deleted') return later.status === 'added' && earlier.kind === later.kind;
  if (earlier.blob === undefined || later.oldBlob === undefined) return later.status !== 'added';
  // Two renames in one commit may pass a name on, but the content tells the files apart.
  return later.status !== 'renamed' || earlier.blob.slice(0, 7) === later.oldBlob.slice(0, 7);
}

/** Undefined when the second patch undoes the first. */
function sumFile(earlier: FileDiff, later: FileDiff): FileDiff | undefined {
  const isNew = earlier.status === 'added' || earlier.status === 'copied';
  if (isNew && later.status === 'deleted') return undefined;
  const kind = later.kind === 'text' && earlier.status !== 'deleted' ? earlier.kind : later.kind;
  const sum: FileDiff = {
    ...earlier,
    path: later.path,
    kind,
    blob: later.blob ?? earlier.blob,
    mode: later.mode ?? earlier.mode,
    hunks: kind === 'binary' ? [] : sumHunks(earlier.hunks, later.hunks),
  };
  if (earlier.status === 'added') return { ...sum, oldPath: sum.path };
  if (earlier.status === 'copied') return sum;
  if (later.status === 'deleted') return { ...sum, status: 'deleted', path: sum.oldPath, blob: undefined };
  if (sum.path !== sum.oldPath) return { ...sum, status: 'renamed' };
  const isUndone = kind === 'binary' ? sum.blob !== undefined && sum.blob === sum.oldBlob : sum.hunks.length === 0;
  return isUndone && sum.mode === (sum.oldMode ?? sum.mode) ? undefined : { ...sum, status: 'modified' };
}

function sumHunks(earlier: Hunk[], later: Hunk[]): Hunk[] {
  const stretches: Hunk[] = [];
  let oldShift = 0;
  let newShift = 0;
  let reached = -1;
  let lines: DiffLine[] = [];
  for (const [number, { removedBefore, addedBefore, line, inOld, inNew }] of mapMiddle(earlier, later)) {
    if (number !== reached) {
      lines = [];
      stretches.push({ oldStart: number + oldShift, newStart: number + newShift, lines });
    }
    for (const changed of [...removedBefore, ...addedBefore]) lines.push(changed);
    oldShift += removedBefore.length - Number(!inOld);
    newShift += addedBefore.length - Number(!inNew);
    if (line === undefined) continue;
    reached = number + 1;
    if (inOld) lines.push({ ...line, kind: inNew ? 'context' : 'removed' });
    else if (inNew) lines.push({ ...line, kind: 'added' });
  }
  return stretches.map(tidyHunk).filter((hunk) => hunk.lines.some(({ kind }) => kind !== 'context'));
}

function mapMiddle(earlier: Hunk[], later: Hunk[]): [number, MiddleLine][] {
  const middle = new Map<number, MiddleLine>();
  const at = (number: number): MiddleLine => {
    const known = middle.get(number) ?? { removedBefore: [], addedBefore: [], inOld: true, inNew: true };
    middle.set(number, known);
    return known;
  };
  // A side with no lines is numbered by the line before it.
  for (const { newStart, lines } of earlier) {
    let number = newStart + Number(lines.every(({ kind }) => kind === 'removed'));
    for (const line of lines) {
      if (line.kind === 'removed') at(number).removedBefore.push(line);
      else Object.assign(at(number++), { line, inOld: line.kind === 'context' });
    }
  }
  for (const { oldStart, lines } of later) {
    let number = oldStart + Number(lines.every(({ kind }) => kind === 'added'));
    for (const line of lines) {
      if (line.kind === 'added') at(number).addedBefore.push(line);
      else Object.assign(at(number++), { line, inNew: line.kind === 'context' });
    }
  }
  return [...middle].sort(([left], [right]) => left - right);
}

/** Turns lines that were removed and then put back into context, and numbers the result. */
function tidyHunk({ oldStart, newStart, lines }: Hunk): Hunk {
  const runs: DiffLine[][] = [];
  let start = 0;
  lines.forEach((line, position) => {
    if (line.kind !== 'context') return;
    runs.push(cancelRestored(lines.slice(start, position)), [line]);
    start = position + 1;
  });
  runs.push(cancelRestored(lines.slice(start)));

  let oldNumber = oldStart;
  let newNumber = newStart;
  const numbered = runs.flat().map((line) => {
    if (line.kind === 'context') oldNumber += 1;
    return { ...line, number: line.kind === 'removed' ? oldNumber++ : newNumber++ };
  });
  return {
    oldStart: oldStart - Number(oldNumber === oldStart),
    newStart: newStart - Number(newNumber === newStart),
    lines: numbered,
  };
}

function cancelRestored(run: DiffLine[]): DiffLine[] {
  const removed = run.filter(({ kind }) => kind === 'removed');
  const added = run.filter(({ kind }) => kind === 'added');
  const sameAt = (index: number): boolean =>
    removed.at(index)?.text === added.at(index)?.text &&
    removed.at(index)?.unterminated === added.at(index)?.unterminated;
  const shortest = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shortest && sameAt(head)) head += 1;
  let tail = 0;
  while (head + tail < shortest && sameAt(-1 - tail)) tail += 1;
  const asContext = (line: DiffLine): DiffLine => ({ ...line, kind: 'context' });
  return [
    ...added.slice(0, head).map(asContext),
    ...removed.slice(head, removed.length - tail),
    ...added.slice(head, added.length - tail),
    ...added.slice(added.length - tail).map(asContext),
  ];
}
