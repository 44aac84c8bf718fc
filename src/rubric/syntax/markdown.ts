/** The lines of a document that lie within fenced code blocks. A fence that never closes encloses nothing. */
export function fencedLines(lines: readonly string[]): Set<number> {
  const fenced = new Set<number>();
  let open: { fence: string; index: number } | undefined;
  for (const [index, line] of lines.entries()) {
    const fence = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
    if (fence === undefined) continue;
    if (open === undefined) open = { fence, index };
    else if (fence.startsWith(open.fence) && line.trim() === fence) {
      for (let inside = open.index; inside <= index; inside += 1) fenced.add(inside);
      open = undefined;
    }
  }
  return fenced;
}
