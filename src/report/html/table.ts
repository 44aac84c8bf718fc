import { oneLine } from '../../support/text.ts';
import type { Column, Sheet } from '../sheet.ts';
import { list } from './blocks.ts';
import { markup, type Content, type Markup } from './markup.ts';

interface TableOptions<Row> {
  /** Names the table for a screen reader. */
  label: string;
  /** Shows a cell as more than its text, such as a link. Undefined leaves it as it is. */
  decorate?: (text: string, row: Row, column: Column<Row>, position: number) => Content;
}

const LONGEST_UNWRAPPED = 40;

/** The page's script makes it sortable and adds its filter. Without the script it is a plain table. */
export function table<Row>({ columns, rows, notes = [] }: Sheet<Row>, { label, decorate }: TableOptions<Row>): Markup {
  const head = columns.map(
    ({ title, align }) => markup`<th scope="col"${align && markup` class="number"`}>${title}</th>`,
  );
  const body = rows.map((row) => {
    const cells = columns.map((column, position) => {
      const text = oneLine(column.cell(row));
      const content = decorate?.(text, row, column, position) ?? text;
      if (column.align === undefined)
        return markup`<td${text.length > LONGEST_UNWRAPPED && markup` class="long"`}>${content}</td>`;
      return markup`<td class="number" data-value="${sortValue(column, row, text)}">${content}</td>`;
    });
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<div class="sheet" role="region" aria-label="${label}" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>${list(
    notes.filter((note) => note !== false),
    'notes',
  )}`;
}

function sortValue<Row>({ sortBy }: Column<Row>, row: Row, text: string): number | null {
  const value = sortBy ? sortBy(row) : Number.parseFloat(text.replace(/^[<>~]/, ''));
  return Number.isNaN(value) ? null : value;
}
