// Wrong: it takes the first match it sees, which is valid but seldom shortest, and its hunks have no headers.
export function diff(before, after) {
  const edits = [];
  let position = 0;
  for (const line of before) {
    const match = after.indexOf(line, position);
    while (position < match) edits.push({ type: 'insert', line: after[position++] });
    edits.push({ type: match === -1 ? 'delete' : 'keep', line });
    if (match !== -1) position += 1;
  }
  return [...edits, ...after.slice(position).map((line) => ({ type: 'insert', line }))];
}

export function unified(before, after) {
  return diff(before, after)
    .map(({ type, line }) => `${{ keep: ' ', delete: '-', insert: '+' }[type]}${line}\n`)
    .join('');
}

export function applyPatch(before, patch) {
  return patch ? patch.match(/(?<=^[ +]).*/gm) : before;
}
