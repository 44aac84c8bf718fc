import type { TrendPoint, TrendRow } from '../../history/trend.ts';
import { listSome } from '../../support/text.ts';
import { formatScore, formatTime } from '../format.ts';
import { nameWithModel, renderSheet, type Column, type SheetFormat } from '../sheet.ts';

const BARS = '▁▂▃▄▅▆▇█';
const SHOWN_RUNS = 20;

const OVERVIEW: Column<TrendRow>[] = [
  { title: 'Setup', cell: nameWithModel },
  { title: 'Runs', align: 'right', cell: ({ points }) => String(points.length) },
  { title: 'Scores', cell: ({ points }) => points.slice(-SHOWN_RUNS).map(bar).join('') },
  { title: 'Latest', align: 'right', cell: ({ points }) => formatScore(points.at(-1)?.meanScore ?? null) },
  { title: 'Lately', cell: ({ drift }) => `${drift.answer}: ${drift.reason}` },
];

const RUNS: Column<TrendPoint>[] = [
  { title: 'Started (UTC)', cell: ({ startedAt }) => formatTime(startedAt) },
  { title: 'Task', cell: ({ tasks }) => listSome(tasks, 2) },
  { title: 'Solved', align: 'right', cell: ({ solved, attempts }) => `${solved}/${attempts}` },
  { title: 'Score', align: 'right', cell: ({ meanScore }) => formatScore(meanScore) },
];

/** One line for each setup. A lone setup's runs are listed too. */
export function renderTrend(rows: readonly TrendRow[], format: SheetFormat): string {
  const notes = [`Each bar is one of the last ${SHOWN_RUNS} runs, oldest first, on a scale of 0 to 100.`];
  const overview = renderSheet({ columns: OVERVIEW, rows, notes }, format);
  const [only, ...others] = rows;
  if (only === undefined || others.length > 0) return overview;
  return `${overview}\n\n${renderSheet({ columns: RUNS, rows: only.points.slice(-SHOWN_RUNS) }, format)}`;
}

function bar({ meanScore }: TrendPoint): string {
  return BARS.charAt(Math.round(((meanScore ?? 0) / 100) * (BARS.length - 1)));
}
