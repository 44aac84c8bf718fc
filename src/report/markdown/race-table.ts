import { sumCosts } from '../../agents/cost.ts';
import type { Attempt, Cost } from '../../record/schema.ts';
import type { Standing } from '../../record/standings.ts';
import { isRanked, type Outcome } from '../../record/vocabulary.ts';
import { formatCost, formatScore, formatSeconds, NO_VALUE } from '../format.ts';
import { paragraphs, table } from './blocks.ts';
import { testSummary } from './evidence.ts';
import { LONGEST_NAME } from './race-verdict.ts';
import { inline } from './text.ts';

const OUTCOME_MARKS: Record<Outcome, string> = {
  solved: '✅',
  passed: '☑️',
  failed: '❌',
  'no-change': '➖',
  disqualified: '🚫',
  error: '⚠️',
  stopped: '⏹️',
};

export function raceTable(rows: readonly Standing[], winner: string | null | undefined, most: number): string {
  const scoreboard = table({
    header: ['Agent', 'Outcome', 'Score', 'Tests', 'Lint', 'Rubric', 'Time', 'Lines', 'Cost'],
    align: ['left', 'left', 'right', 'left', 'left', 'right', 'right', 'right', 'right'],
    rows: rows.slice(0, most).map((standing) => cells(standing, standing.agent === winner)),
  });
  return paragraphs(
    scoreboard,
    rows.length > most && `${rows.length - most} more are in the record.`,
    rows.some(({ attempts }) => attempts.length > 1) &&
      '<sub>Score is the mean ± deviation over runs, and cost their sum. The other columns show the best run.</sub>',
  );
}

function cells(standing: Standing, won: boolean): string[] {
  const { agent, attempts, best } = standing;
  const name = inline(agent, LONGEST_NAME);
  const hasPatch = best.size.files > 0;
  return [
    won ? `**${name}**` : name,
    outcomeCell(standing),
    scoreCell(standing),
    testsCell(best),
    best.lint === 'not-run' ? NO_VALUE : best.lint,
    formatScore(best.rubric?.score ?? null),
    best.seconds === 0 ? NO_VALUE : `${formatSeconds(best.seconds)}${best.timedOut ? ' (timeout)' : ''}`,
    hasPatch ? `+${best.size.added} −${best.size.removed}` : NO_VALUE,
    costWithSource(sumCosts(attempts.map(({ cost }) => cost))),
  ];
}

function outcomeCell({ attempts, best }: Standing): string {
  const alike = attempts.filter(({ outcome }) => outcome === best.outcome).length;
  const share = attempts.length > 1 ? ` ${alike}/${attempts.length}` : '';
  return `${OUTCOME_MARKS[best.outcome]} ${best.outcome}${share}`;
}

function scoreCell({ meanScore, deviation, ranked }: Standing): string {
  return ranked > 1 && deviation !== null
    ? `${formatScore(meanScore)} ± ${formatScore(deviation)}`
    : formatScore(meanScore);
}

function testsCell({ outcome, tests, verify }: Attempt): string {
  if (!isRanked(outcome) || outcome === 'no-change') return NO_VALUE;
  return [testSummary(tests), verify !== 'not-run' && `hidden ${verify}`].filter(Boolean).join(', ') || NO_VALUE;
}

export function costWithSource(cost: Cost): string {
  const amount = formatCost(cost);
  return amount === 'unknown' ? amount : `${amount.replace('<', '&lt;').replace('~', '≈')} (${cost.source})`;
}
