import type { DiffCursor } from './diff-cursor.ts';
import type { DiffLine, Hunk } from './diff-types.ts';

const HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
/** A changed line, as opposed to the next file's header or the dashes before a mail's signature. */
const STRAY_CHANGE = /^(\+|-(?!-(-|\s*$)))/;

export function readHunks(cursor: DiffCursor): Hunk[] {
  const hunks: Hunk[] = [];
  while (cursor.line?.startsWith('@@')) {
    hunks.push(readHunk(cursor));
    while (cursor.line === '') cursor.advance();
  }
  return hunks;
}

function readHunk(cursor: DiffCursor): Hunk {
  const header = HEADER.exec(cursor.line ?? '');
  if (header === null) throw cursor.damaged('a hunk must start like "@@ -1,3 +1,4 @@"');
  const hunk: Hunk = { oldStart: Number(header[1]), newStart: Number(header[3]), lines: [] };
  const oldEnd = hunk.oldStart + Number(header[2] ?? 1);
  const newEnd = hunk.newStart + Number(header[4] ?? 1);
  let oldNumber = hunk.oldStart;
  let newNumber = hunk.newStart;

  for (let line = cursor.advance(); oldNumber < oldEnd || newNumber < newEnd; line = cursor.advance()) {
    if (line === undefined) {
      // Trimming a diff removes up to three blank lines of context from its end.
      const missing = oldEnd - oldNumber;
      if (missing === newEnd - newNumber && missing <= 3 && hunk.lines.some(({ kind }) => kind !== 'context')) break;
      throw cursor.damaged('it ends in the middle of a hunk');
    }
    // Editors and mailers strip the space that marks a blank line of context.
    const marker = line === '' || line === '\r' ? ' ' : line[0];
    const text = line === '\r' ? line : line.slice(1);
    if (marker === '+' && newNumber < newEnd) hunk.lines.push({ kind: 'added', text, number: newNumber++ });
    else if (marker === '-' && oldNumber < oldEnd) hunk.lines.push({ kind: 'removed', text, number: oldNumber++ });
    else if (marker === ' ' && oldNumber < oldEnd && newNumber < newEnd) {
      hunk.lines.push({ kind: 'context', text, number: newNumber++ });
      oldNumber += 1;
    } else if (marker === '\\') markUnterminated(hunk.lines);
    else throw cursor.damaged("the hunk's lines do not match the counts in its header");
  }
  if (cursor.line?.startsWith('\\')) {
    markUnterminated(hunk.lines);
    cursor.advance();
  }
  if (STRAY_CHANGE.test(cursor.line ?? '')) throw cursor.damaged('the hunk has more lines than its header counts');
  return hunk;
}

function markUnterminated(lines: DiffLine[]): void {
  const last = lines.at(-1);
  if (last !== undefined) last.unterminated = true;
}
