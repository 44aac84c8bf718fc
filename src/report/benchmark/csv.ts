import type { Attempt, RunRecord } from '../../record/schema.ts';
import { oneLine } from '../../support/text.ts';

type Cell = string | number | null | undefined;

const COLUMNS: Record<string, (attempt: Attempt) => Cell> = {
  task: ({ task }) => task,
  agent: ({ agent }) => agent,
  model: ({ model }) => model,
  trial: ({ trial }) => trial,
  outcome: ({ outcome }) => outcome,
  score: ({ score }) => score,
  tests_fixed: ({ tests }) => tests.fixed.length,
  tests_broken: ({ tests }) => tests.broken.length,
  lines_added: ({ size }) => size.added,
  lines_removed: ({ size }) => size.removed,
  seconds: ({ seconds }) => Number(seconds.toFixed(3)),
  input_tokens: ({ tokens }) => tokens?.input,
  output_tokens: ({ tokens }) => tokens?.output,
  cost_usd: ({ cost }) => cost.usd,
  cost_source: ({ cost }) => cost.source,
};

/** One row for each attempt. What is unknown is an empty cell. */
export function renderCsv({ attempts = [] }: RunRecord): string {
  const rows = attempts.map((attempt) => Object.values(COLUMNS).map((pick) => csvCell(pick(attempt))));
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

/** A spreadsheet runs a cell that starts like a formula, and in some locales splits cells at a semicolon. */
export function csvCell(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = oneLine(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
