/** @typedef {{ type: 'keep' | 'delete' | 'insert', line: string }} Edit */

const SIGNS = { keep: ' ', delete: '-', insert: '+' };
const HEADER = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@$/;

/**
 * @param {string[]} before
 * @param {string[]} after
 * @returns {Edit[]}
 */
export function diff(before, after) {
  const runs = [];
  for (let run = shortestPath(before, after); run; run = run.previous) runs.push(run);
  const edits = [];
  let [x, y] = [0, 0];
  for (const run of runs.reverse()) {
    // Passing over empty runs gathers the deletions of one change before its insertions.
    if (run.start === run.end && run !== runs.at(-1)) continue;
    while (x < run.start) edits.push({ type: 'delete', line: before[x++] });
    while (y < run.start - run.diagonal) edits.push({ type: 'insert', line: after[y++] });
    for (; x < run.end; x += 1) edits.push({ type: 'keep', line: after[y++] });
  }
  return edits;
}

/** Myers's search. A path is a chain of runs of equal lines, with one edit before each run but the first. */
function shortestPath(before, after) {
  const furthest = new Map();
  for (let distance = 0; ; distance += 1) {
    for (let diagonal = -distance; diagonal <= distance; diagonal += 2) {
      const [left, above] = [furthest.get(diagonal - 1), furthest.get(diagonal + 1)];
      const deletes = left && (!above || left.end >= above.end);
      const start = deletes ? left.end + 1 : (above?.end ?? 0);
      let end = start;
      while (end < before.length && before[end] === after[end - diagonal]) end += 1;
      const run = { diagonal, start, end, previous: deletes ? left : above };
      if (end >= before.length && end - diagonal >= after.length) return run;
      furthest.set(diagonal, run);
    }
  }
}

/**
 * @param {string[]} before
 * @param {string[]} after
 * @param {number} [context]
 * @returns {string}
 */
export function unified(before, after, context = 3) {
  const edits = diff(before, after);
  const hunks = [];
  let [oldLines, newLines] = [0, 0];
  for (const [index, { type }] of edits.entries()) {
    if (type !== 'keep') {
      const lead = Math.min(context, index);
      if (hunks.length === 0 || index - lead > hunks.at(-1).end)
        hunks.push({ start: index - lead, oldOffset: oldLines - lead, newOffset: newLines - lead });
      hunks.at(-1).end = index + 1 + context;
    }
    if (type !== 'insert') oldLines += 1;
    if (type !== 'delete') newLines += 1;
  }
  return hunks.map((hunk) => formatHunk(edits.slice(hunk.start, hunk.end), hunk)).join('');
}

function formatHunk(edits, { oldOffset, newOffset }) {
  const range = (offset, absent) => {
    const count = edits.filter(({ type }) => type !== absent).length;
    return count === 1 ? offset + 1 : `${count === 0 ? offset : offset + 1},${count}`;
  };
  const body = edits.map(({ type, line }) => `${SIGNS[type]}${line}\n`).join('');
  return `@@ -${range(oldOffset, 'insert')} +${range(newOffset, 'delete')} @@\n${body}`;
}

/**
 * @param {string[]} before
 * @param {string} patch
 * @returns {string[]}
 */
export function applyPatch(before, patch) {
  const pieces = [];
  let position = 0;
  for (const hunk of patch.split(/^(?=@@)/m).filter(Boolean)) {
    const [header, ...body] = hunk.replace(/\n$/, '').split('\n');
    const [, start, oldCount = 1, newCount = 1] = HEADER.exec(header) ?? [];
    const [removed, added] = ['+', '-'].map((absent) =>
      body.filter((line) => line[0] !== absent).map((line) => line.slice(1)),
    );
    if (!start || removed.length !== Number(oldCount) || added.length !== Number(newCount))
      throw new Error(`Malformed hunk ${header}`);
    const offset = removed.length === 0 ? Number(start) : start - 1;
    if (offset < position || offset > before.length || removed.some((line, index) => line !== before[offset + index]))
      throw new Error(`Hunk ${header} does not fit`);
    pieces.push(before.slice(position, offset), added);
    position = offset + removed.length;
  }
  return [...pieces, before.slice(position)].flat();
}
