// What a race's reports say in every format. All of it is plain text, which the format must escape.
import { sumCosts } from '../agents/cost.ts';
import type { Attempt, Cost, RunRecord, TaskSummary } from '../record/schema.ts';
import { raceVerdict, showsNoBug, winningAttempt, type Standing } from '../record/standings.ts';
import { isRanked } from '../record/vocabulary.ts';
import { listSome, plural } from '../support/text.ts';
import { testSummary } from './evidence.ts';
import { formatCostWithSource, formatScore, formatSeconds, NO_VALUE } from './format.ts';
import type { Column } from './sheet.ts';

export const SCOREBOARD: Column<Standing>[] = [
  { title: 'Agent', cell: ({ agent }) => agent },
  { title: 'Outcome', cell: outcomeCell },
  {
    title: 'Score',
    align: 'right',
    cell: ({ meanScore, deviation }) =>
      formatScore(meanScore) + (deviation === null ? '' : ` ± ${formatScore(deviation)}`),
  },
  { title: 'Tests', cell: testsCell },
  { title: 'Lint', cell: ({ best }) => (best.lint === 'not-run' ? NO_VALUE : best.lint) },
  { title: 'Rubric', align: 'right', cell: ({ best }) => formatScore(best.rubric?.score ?? null) },
  {
    title: 'Time',
    align: 'right',
    cell: ({ best }) =>
      best.seconds === 0 ? NO_VALUE : formatSeconds(best.seconds) + (best.timedOut ? ' (timeout)' : ''),
    sortBy: ({ best }) => best.seconds,
  },
  {
    title: 'Lines',
    align: 'right',
    cell: ({ best: { size } }) => (size.files === 0 ? NO_VALUE : `+${size.added} −${size.removed}`),
    sortBy: ({ best: { size } }) => size.added + size.removed,
  },
  {
    title: 'Cost',
    align: 'right',
    cell: (standing) => formatCostWithSource(costOf(standing)),
    sortBy: (standing) => costOf(standing).usd,
  },
];

export const SEVERAL_RUNS_NOTE =
  'Score is the mean ± deviation over runs, and cost their sum. The other columns show the best run.';

function outcomeCell({ attempts, best }: Standing): string {
  const alike = attempts.filter(({ outcome }) => outcome === best.outcome).length;
  return best.outcome + (attempts.length > 1 ? ` ${alike}/${attempts.length}` : '');
}

function testsCell({ best: { outcome, tests, verify } }: Standing): string {
  if (!isRanked(outcome) || outcome === 'no-change') return NO_VALUE;
  return [testSummary(tests), verify !== 'not-run' && `hidden ${verify}`].filter(Boolean).join(', ') || NO_VALUE;
}

function costOf({ attempts }: Standing): Cost {
  return sumCosts(attempts.map(({ cost }) => cost));
}

export function raceHeadline(record: RunRecord): string {
  const winner = winningAttempt(record);
  const cancelled = record.interrupted ? 'Cancelled. ' : '';
  if (winner !== undefined) {
    return `${cancelled}Winner: ${winner.agent}${winner.outcome === 'solved' ? '' : ' (unproven: no test shows a gain)'}`;
  }
  if (raceVerdict(record) === 'unknown')
    return cancelled ? `${cancelled}No winner so far.` : 'Could not tell: no agent could be judged.';
  return showsNoBug(record) ? 'No winner: no bug shown.' : 'No winner.';
}

/** Why an attempt ended as it did, with nothing said twice. */
export function reasonsOf({ reasons, error }: Attempt): string[] {
  const all = [...new Set([...reasons, ...(error ? [error.message, error.remedy] : [])])];
  return all.filter((reason) => !all.some((other) => other !== reason && other.includes(reason)));
}

export function tokenSummary({ tokens }: Attempt): string | undefined {
  return tokens && `${plural(tokens.input, 'token')} in (${tokens.cacheRead} cached), ${tokens.output} out`;
}

export function scoreParts({ parts }: Attempt): string {
  const listed = Object.entries(parts).map(([part, points]) => `${part} ${formatScore(points)}`);
  return listed.length === 0 ? '' : `score parts: ${listed.join(', ')}`;
}

export function describeDisagreements({ disagreements = [] }: TaskSummary): string[] {
  return disagreements.map(({ test, author, fails }) => `${author}'s new test "${test}" fails on ${listSome(fails)}.`);
}
