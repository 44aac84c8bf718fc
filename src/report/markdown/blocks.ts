// Layout. Every argument here is already Markdown: pass untrusted text through text.ts first.

/** A block that may turn out to have nothing to say. */
export type Block = string | false | undefined;

/** The blocks that have something to say, a blank line apart. */
export function paragraphs(...blocks: Block[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** Short facts on one line. */
export function facts(...items: Block[]): string {
  return items.filter(Boolean).join(' · ');
}

/** A list of at most `most` items, which says how many more there are. */
export function bullets(items: readonly string[], most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
  return shown.map((item) => `- ${item}`).join('\n');
}

export function table({
  header,
  rows,
  align = [],
}: {
  header: string[];
  rows: string[][];
  align?: ('left' | 'right')[];
}): string {
  const rule = header.map((_, column) => (align[column] === 'right' ? '--:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A section that opens on a click, or nothing if it would be empty. `summary` is HTML: see `htmlText`. */
export function folded(summary: string, ...blocks: Block[]): string {
  const content = paragraphs(...blocks);
  return content && `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

export function smallPrint(...items: Block[]): string {
  const line = facts(...items);
  return line && `<sub>${line}</sub>`;
}
