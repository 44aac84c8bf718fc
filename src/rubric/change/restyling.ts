import type { DiffLine, Hunk } from '../../git/diff-types.ts';
import { indentOf } from '../syntax/blocks.ts';
import type { ChangedFile } from './changed-file.ts';
import { essence, isSubstantial } from './words.ts';

/** How much of a file's diff changes its looks alone. */
export interface Restyling {
  /** Into `after`: lines that say what they said, and that no new or removed block around them explains. */
  restyled: number[];
  /** How many lines, added or removed, say something else. */
  edited: number;
}

interface Row extends DiffLine {
  twin?: Row;
  isRewrapped?: boolean;
  /** It moved to another block, or stands in one whose opening line was added, removed or edited. */
  isInEditedBlock?: boolean;
  parent?: Row | undefined;
}

export function restylingOf(file: ChangedFile): Restyling {
  const rows = file.hunks.flatMap(pairRows);
  markEditedBlocks(rows.filter((row) => row.kind !== 'added'));
  markEditedBlocks(rows.filter((row) => row.kind !== 'removed'));
  const added = rows.filter((row) => row.kind === 'added');
  return {
    restyled: file.added.filter((_line, position) => isRestyled(added[position])).map((line) => line.index),
    edited: rows.filter((row) => isEdited(row) && isSubstantial(row.text)).length,
  };
}

function isEdited(row: Row): boolean {
  return row.kind !== 'context' && row.twin === undefined && row.isRewrapped !== true;
}

function isRestyled(row: Row | undefined): boolean {
  if (row === undefined || !isSubstantial(row.text)) return false;
  const { twin } = row;
  if (twin === undefined) return row.isRewrapped === true;
  const isShifted = row.text.trimStart() === twin.text.trimStart();
  if (isShifted && (row.isInEditedBlock === true || twin.isInEditedBlock === true)) return false;
  // Aligned columns move when a longer name joins them.
  const isRealigned =
    !isShifted && row.text.replace(/(?<=\S) +(?=\S)/g, ' ') === twin.text.replace(/(?<=\S) +(?=\S)/g, ' ');
  return row.text !== twin.text && !isRealigned;
}

/** Pairs each added line with a removed one of its hunk that says the same. */
function pairRows(hunk: Hunk): Row[] {
  const rows: Row[] = hunk.lines.map((line) => ({ ...line }));
  const removed = new Map<string, Row[]>();
  for (const row of rows.toReversed()) {
    if (row.kind !== 'removed') continue;
    const key = essence(row.text);
    if (removed.get(key)?.push(row) === undefined) removed.set(key, [row]);
  }
  for (const row of rows) {
    const twin = row.kind === 'added' ? removed.get(essence(row.text))?.pop() : undefined;
    if (twin !== undefined) [row.twin, twin.twin] = [twin, row];
  }
  markRewrapped(rows);
  return rows;
}

/** Marks the runs of changed lines that hold the same text, broken at other places. */
function markRewrapped(rows: Row[]): void {
  let run: Row[] = [];
  const close = (): void => {
    const said = (kind: Row['kind']): string =>
      run.flatMap((row) => (row.kind === kind ? essence(row.text).replace(/[,;]/g, '') : [])).join('');
    if (run.length > 1 && said('added') === said('removed')) for (const row of run) row.isRewrapped = true;
    run = [];
  };
  for (const row of rows) {
    if (row.kind === 'context') close();
    else if (row.twin === undefined) run.push(row);
  }
  close();
}

/** Takes the old side first, since the new side's rows are compared with their twins. */
function markEditedBlocks(side: Row[]): void {
  const open: { row: Row; indent: number; isEdited: boolean }[] = [];
  for (const row of side) {
    if (row.text.trim() === '') continue;
    const indent = indentOf(row.text);
    // A brace on its own line, or the end of a long header, continues the header above it.
    const continues = /^\s*(\{|[)\]].*[{:])\s*$/.test(row.text);
    while ((open.at(-1)?.indent ?? -1) >= indent + Number(continues)) open.pop();
    row.parent = open.at(-1)?.row;
    const isInside = open.at(-1)?.isEdited === true || (row.kind === 'added' && !continues && hasMoved(row));
    if (row.kind !== 'context') row.isInEditedBlock = isInside;
    open.push({ row, indent, isEdited: isInside || isEdited(row) });
  }
}

function hasMoved({ text, parent, twin }: Row): boolean {
  if (parent === undefined || twin?.parent === undefined || !isSubstantial(text)) return false;
  return essence(parent.text) !== essence(twin.parent.text);
}
