// What the commands that read the history share.
import { InvalidArgumentError, type Command } from 'commander';
import { loadHistory, type History, type HistorySource } from '../history/load.ts';
import { EMPTY_HISTORY, NO_MATCH } from '../report/history/empty.ts';
import type { SheetFormat } from '../report/sheet.ts';
import type { JobContext } from '../support/context.ts';
import { withContext } from './context.ts';
import { print, printJson, printNote } from './output.ts';

export interface HistoryFlags {
  resultsBranch?: string;
}

export type AnswerFormat = SheetFormat | 'json';

const HOUR_MS = 3_600_000;
const HOURS = { h: 1, d: 24, w: 168 };

export function addHistoryFlags(command: Command): Command {
  return command.option('--results-branch <name>', 'read this branch of origin in place of the local store');
}

/** In a workflow the job's token reads a private repository, also when the checkout kept no credentials. */
export function historySource({ resultsBranch }: HistoryFlags, { env }: JobContext): HistorySource {
  const { GITHUB_SERVER_URL: url, GITHUB_TOKEN: token } = env;
  return { resultsBranch, auth: url && token ? { url, token } : undefined };
}

/** Runs a job on the history that the flags name, and then removes any temporary copy. */
export function withHistory<Result>(
  flags: HistoryFlags,
  job: (history: History, context: JobContext) => Result | Promise<Result>,
): Promise<Result> {
  return withContext(async (context) => {
    const history = await loadHistory(context, historySource(flags, context));
    try {
      return await job(history, context);
    } finally {
      await history.close();
    }
  });
}

/** Prints the rows, or says why there are none. JSON is always a list. */
export function printAnswer<Row>(
  rows: Row[],
  options: {
    history: History;
    format: AnswerFormat;
    render: (rows: Row[], format: SheetFormat) => string;
    ifNone?: string;
  },
): void {
  const { history, format, render, ifNone = NO_MATCH } = options;
  const explanation = history.records.length === 0 ? EMPTY_HISTORY : ifNone;
  if (format !== 'json') {
    print(rows.length === 0 ? explanation : render(rows, format));
    return;
  }
  printJson(rows);
  if (rows.length === 0) printNote(explanation);
}

export function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number, such as 10.');
  return Number(value);
}

export function parsePositiveCount(value: string): number {
  if (/^0+$/.test(value)) throw new InvalidArgumentError('Give a number of 1 or more.');
  return parseCount(value);
}

export function timeAgo(amount: number, unit: keyof typeof HOURS): Date {
  return new Date(Math.max(0, Date.now() - amount * HOURS[unit] * HOUR_MS));
}

/** `12h`, `7d`, `2w`, a date (from midnight UTC), or a date and time. */
export function parseSince(value: string): Date {
  const [, amount, unit] = /^(\d+)([hdw])$/.exec(value) ?? [];
  if (amount !== undefined) return timeAgo(Number(amount), unit as keyof typeof HOURS);
  const [, day = '', time = 'T00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(value) ?? [];
  const since = new Date(day + time + zone);
  // A date such as 30 February would otherwise roll over into March.
  if (Number.isNaN(since.getTime()) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError('Give an age such as 7d, or a date such as 2026-01-31.');
  }
  return since;
}
