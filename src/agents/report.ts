// The steps by which each CLI's `readLine` fills its report, which stays bounded whatever is printed.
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
  report.retries = { count: (report.retries?.count ?? 0) + 1, last: failure };
}

/** A later note with the same `id` replaces the earlier one. */
export function noteUsage(report: Report, usage: Usage, id = `#${report.usage.size}`): void {
  if (report.usage.size >= REQUEST_LIMIT) report.usageIsPartial = true;
  else report.usage.set(truncate(id, 200), { ...usage, model: usage.model && truncate(usage.model, 200) });
}
