import { stripVTControlCharacters } from 'node:util';

export interface Table {
  header: string[];
  rows: string[][];
  align?: ('left' | 'right')[];
}

const GAP = '  ';
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/gu;

/** Aligned columns for a terminal, with no final newline. Cells may be coloured; pass untrusted text through `oneLine`. */
export function renderTable({ header, rows, align = [] }: Table): string {
  const widths = header.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row[column] ?? '')), displayWidth(title)),
  );
  const renderRow = (cells: string[]): string =>
    widths
      .map((width, column) => {
        const cell = cells[column] ?? '';
        const padding = ' '.repeat(width - displayWidth(cell));
        return align[column] === 'right' ? padding + cell : cell + padding;
      })
      .join(GAP)
      .trimEnd();
  return [header, widths.map((width) => '─'.repeat(width)), ...rows].map(renderRow).join('\n');
}

function displayWidth(cell: string): number {
  return Array.from(stripVTControlCharacters(cell).replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '..')).length;
}
