export interface Span {
  start: number;
  end: number;
}

export interface Splice extends Span {
  text: string;
}

/** Applies edits that do not overlap. Those at one place keep their order. */
export function splice(original: string, edits: readonly Splice[]): string {
  let result = '';
  let offset = 0;
  for (const { start, end, text } of edits.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    result += original.slice(offset, start) + text;
    offset = end;
  }
  return result + original.slice(offset);
}

/** A key for an item that stays unique when several share a name, as overloads do. */
export function uniqueKey(taken: ReadonlyMap<string, unknown>, key: string): string {
  return taken.has(key) ? uniqueKey(taken, `${key}'`) : key;
}
