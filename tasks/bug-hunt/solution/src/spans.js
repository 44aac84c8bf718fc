// A span is { start, end } in minutes. It includes its start but not its end.

/** Whether two spans share a minute. */
export function overlaps(left, right) {
  return left.start < right.end && right.start < left.end;
}

/** The fewest spans that cover the same minutes, in order. The input is not modified. */
export function merge(spans) {
  const merged = [];
  for (const span of spans.toSorted((left, right) => left.start - right.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else merged.push({ ...span });
  }
  return merged;
}

/** The parts of `whole` that no span covers, in order. None is empty. */
export function gaps(spans, whole) {
  const found = [];
  let start = whole.start;
  for (const span of merge(spans)) {
    found.push({ start, end: Math.min(span.start, whole.end) });
    start = Math.max(start, span.end);
  }
  found.push({ start, end: whole.end });
  return found.filter((gap) => gap.start < gap.end);
}
