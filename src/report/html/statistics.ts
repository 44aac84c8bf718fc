// The statistical parts that a benchmark's report and the dashboard share.
import type { CellStatistics, Summary } from '../../stats/summary.ts';
import { comparisonSheet, setupSheet, taskSheet } from '../benchmark/sheets.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { table } from './table.ts';

const SHADES = 4;

export function summaryTables(summary: Summary): Content {
  return [
    table(setupSheet(summary), { label: 'Setups' }),
    summary.comparisons.length > 0 && table(comparisonSheet(summary), { label: 'Comparisons' }),
  ];
}

/** Tasks against setups, shaded by solve rate. */
export function taskGrid(results: { setups: { agent: string }[]; cells: CellStatistics[] }): Markup {
  return table(taskSheet(results), {
    label: 'Tasks by setup',
    decorate(text, row, { sortBy }) {
      const rate = sortBy?.(row) ?? null;
      return rate === null ? undefined : markup`<span class="heat heat-${Math.round(rate * SHADES)}">${text}</span>`;
    },
  });
}
