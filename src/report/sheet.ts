// Each table is laid out once, as plain text, and escaped here for wherever it goes.
import type { Interval } from '../stats/intervals.ts';
import { oneLine, truncate } from '../support/text.ts';
import { bullets, paragraphs, table } from './markdown/blocks.ts';
import { inline } from './markdown/text.ts';
import { renderTable } from './table.ts';

export type SheetFormat = 'terminal' | 'markdown';

export interface Column<Row> {
  title: string;
  align?: 'right';
  cell: (row: Row) => string;
  /** What a page sorts by, where the cell does not start with that number. */
  sortBy?: (row: Row) => number | null;
}

export interface Sheet<Row> {
  columns: Column<Row>[];
  rows: readonly Row[];
  notes?: (string | false)[];
}

/** Marks a row with too little data. */
export const THIN_MARK = '†';

const LONGEST_CELL = 80;

export function renderSheet<Row>({ columns, rows, notes = [] }: Sheet<Row>, format: SheetFormat): string {
  const escape = format === 'markdown' ? inline : oneLine;
  const grid = {
    header: columns.map(({ title }) => escape(title)),
    align: columns.map(({ align }) => align ?? ('left' as const)),
    rows: rows.map((row) => columns.map(({ cell }) => escape(truncate(oneLine(cell(row)), LONGEST_CELL)))),
  };
  const lines = notes.filter((note) => note !== false).map((note) => escape(note));
  return format === 'markdown'
    ? paragraphs(table(grid), bullets(lines))
    : paragraphs(renderTable(grid), lines.join('\n'));
}

/** A row's name with its model, where the name does not already say it. */
export function nameWithModel({ agent, model }: { agent: string; model: string | null }): string {
  return model === null || agent.includes(model) || agent.endsWith(')') ? agent : `${agent} [${model}]`;
}

export function formatInterval({ low, high }: Interval, format: (value: number) => string): string {
  return `${format(low)}–${format(high)}`;
}
