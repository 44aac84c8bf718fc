// The steps by which each CLI's `readLine` fills its report, which stays bounded whatever is printed.
import type { Tokens } from '../record/schema.ts';
import { headAndTail, truncate } from '../support/text.ts';
import type { Failure, Report, Usage } from './clis/types.ts';

const ANSWER_LIMIT = 1_000_000;
const REQUEST_LIMIT = 20_000;

export function emptyReport(): Report {
  return { answer: '', usage: new Map(), answered: false };
}

/** The model answered, so whatever failed before has passed. */
export function noteResponse(report: Report): void {
  report.answered = true;
  report.retries = undefined;
  report.failure = undefined;
}

export function noteAnswer(report: Report, text: string): void {
  report.answer = headAndTail(text, ANSWER_LIMIT);
}

export function appendAnswer(report: Report, text: string): void {
  if (report.answer.length < ANSWER_LIMIT) report.answer += text;
}

export function noteRetry(report: Report, failure: Failure): void {
  const earlier = report.retries?.last.status === failure.status ? (report.retries?.count ?? 0) : 0;
  report.retries = { count: earlier + 1, last: failure };
}

/** A later note with the same `id` replaces the earlier one. */
export function noteUsage(report: Report, usage: Usage, id = `#${report.usage.size}`): void {
  if (report.usage.size >= REQUEST_LIMIT) report.usageIsPartial = true;
  else report.usage.set(truncate(id, 200), { ...usage, model: usage.model && truncate(usage.model, 200) });
}

/**
 * Splits the totals that a CLI printed into the requests that it logged, which can each be priced at their own rate.
 * What the totals hold beyond them stays. With no totals, the requests are all there is.
 */
export function refineUsage(report: Report, logged: Map<string, Usage>): void {
  const requests = [...logged.values()];
  const totals = [...report.usage.values()];
  report.model ??= requests.at(0)?.model;
  if (requests.length === 0) return;

  const isPartOf = (total: Usage, request: Usage): boolean =>
    total.model === undefined || total.model === request.model;
  const parts = requests.filter((request) => totals.length === 0 || totals.some((total) => isPartOf(total, request)));
  const remainders = totals.map((total) =>
    remainder(
      total,
      parts.filter((part) => isPartOf(total, part)),
    ),
  );
  report.usage = new Map();
  for (const usage of [...parts, ...remainders]) noteUsage(report, usage);
}

function remainder(total: Usage, parts: Usage[]): Usage {
  const left = (kind: keyof Tokens): number =>
    Math.max(
      0,
      parts.reduce((rest, { tokens }) => rest - tokens[kind], total.tokens[kind]),
    );
  const tokens = {
    input: left('input'),
    cacheRead: left('cacheRead'),
    cacheWrite: left('cacheWrite'),
    output: left('output'),
  };
  return { model: total.model, tokens, requests: total.requests - parts.length };
}
