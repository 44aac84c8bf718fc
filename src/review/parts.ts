// The diff as reviewers see it: with line numbers, since models miscount, and in parts that fit a prompt.
import { formatDiff } from '../git/diff-format.ts';
import type { DiffLine, FileDiff } from '../git/diff-types.ts';
import { hasMachineMadeName } from '../rubric/change/machine-made.ts';
import { listSome, plural, truncate, visibleText } from '../support/text.ts';

const PART_CHARACTERS = 100_000;
const MOST_MACHINE_MADE = 10_000;
const LONGEST_LINE = 5000;
/** Every part costs one session in every lane. */
const MOST_PARTS = 30;
const MARKERS = { added: '+', removed: '-', context: ' ' };

export interface Part {
  text: string;
  /** For each file in it, the first line of the new version that it shows. */
  starts: Map<string, number>;
}

export interface SplitDiff {
  parts: Part[];
  /** Why some of the change is in no part, if some is. */
  gap?: string;
  notes: string[];
}

interface Piece {
  path: string;
  start: number;
  text: string;
}

/** Splits between files, and within a file only when it is too large for a part of its own. */
export function splitDiff(files: FileDiff[]): SplitDiff {
  const bulk = files.filter(isMachineMadeBulk);
  const skipped = new Set(bulk.length < files.length ? bulk : []);
  const quoted = files.filter((file) => !skipped.has(file));
  const groups = pack(quoted.flatMap(piecesOf));
  const parts = groups.slice(0, MOST_PARTS).map((pieces) => ({
    text: joinTexts(pieces),
    starts: new Map(pieces.toReversed().map(({ path, start }) => [path, start])),
  }));

  const unread = [...new Set(groups.slice(MOST_PARTS).flatMap((pieces) => pieces.map(({ path }) => path)))];
  const gap = `The diff needs more than ${MOST_PARTS} parts, so all or some of ${plural(unread.length, 'file')} was left out: ${listSome(unread)}.`;
  const hasLongLine = ({ hunks }: FileDiff): boolean =>
    hunks.some(({ lines }) => lines.some(({ text }) => text.length > LONGEST_LINE));
  const notes = [
    ...(parts.length > 1 ? [`The diff is large, so each lane read it in ${parts.length} parts.`] : []),
    ...noteOn([...skipped], 'Large changes to lock, generated or vendored files were not quoted to the reviewers'),
    ...noteOn(quoted.filter(hasLongLine), `Lines over ${LONGEST_LINE} characters were shortened in`),
  ];
  return { parts, gap: unread.length > 0 ? gap : undefined, notes };
}

/** The part that shows a place, or else comes nearest to it. */
export function partAt(parts: Part[], { path, line }: { path: string; line: number }): Part | undefined {
  const showing = parts.filter(({ starts }) => starts.has(path));
  return showing.findLast(({ starts }) => (starts.get(path) ?? 0) <= line) ?? showing[0] ?? parts[0];
}

function isMachineMadeBulk({ path, hunks }: FileDiff): boolean {
  return hasMachineMadeName(path) && joinTexts(hunks.flatMap(({ lines }) => lines)).length > MOST_MACHINE_MADE;
}

function piecesOf(file: FileDiff): Piece[] {
  const { path, hunks } = file;
  const header = visibleText(formatDiff([{ ...file, hunks: [], blob: undefined, oldBlob: undefined }]));
  const rows = hunks.flatMap(({ oldStart, newStart, lines }) => [
    { start: newStart, text: `@@ -${oldStart} +${newStart} @@\n` },
    ...lines.map((line) => ({ start: line.kind === 'removed' ? undefined : line.number, text: numbered(line) })),
  ]);
  if (rows.length === 0) return [{ path, start: 0, text: header }];
  return pack(rows, PART_CHARACTERS - header.length).map((group) => ({
    path,
    start: group.find(({ start }) => start !== undefined)?.start ?? Infinity,
    text: header + joinTexts(group),
  }));
}

function numbered({ kind, number, text }: DiffLine): string {
  const label = kind === 'removed' ? '' : String(number);
  return `${label.padStart(5)} ${MARKERS[kind]}${visibleText(truncate(text, LONGEST_LINE))}\n`;
}

/** Consecutive groups, each as full as `room` allows. */
function pack<Item extends { text: string }>(items: Item[], room = PART_CHARACTERS): Item[][] {
  const groups: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + item.text.length > room) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)?.push(item);
    used += item.text.length;
  }
  return groups;
}

function joinTexts(items: { text: string }[]): string {
  return items.map(({ text }) => text).join('');
}

function noteOn(files: FileDiff[], what: string): string[] {
  return files.length === 0 ? [] : [`${what}: ${listSome(files.map(({ path }) => path))}.`];
}
