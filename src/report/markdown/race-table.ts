import type { Standing } from '../../record/standings.ts';
import type { Outcome } from '../../record/vocabulary.ts';
import { SCOREBOARD, SEVERAL_RUNS_NOTE } from '../race-facts.ts';
import { paragraphs, table } from './blocks.ts';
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
    header: SCOREBOARD.map(({ title }) => title),
    align: SCOREBOARD.map(({ align }) => align ?? 'left'),
    rows: rows.slice(0, most).map((standing) => cells(standing, standing.agent === winner)),
  });
  return paragraphs(
    scoreboard,
    rows.length > most && `${rows.length - most} more are in the record.`,
    rows.some(({ attempts }) => attempts.length > 1) && `<sub>${SEVERAL_RUNS_NOTE}</sub>`,
  );
}

function cells(standing: Standing, won: boolean): string[] {
  const [, outcome = '', ...figures] = SCOREBOARD.map(({ cell }) => cell(standing));
  const name = inline(standing.agent, LONGEST_NAME);
  return [won ? `**${name}**` : name, `${OUTCOME_MARKS[standing.best.outcome]} ${outcome}`, ...figures.map(figure)];
}

/** A figure of our own making, such as "<$0.0001" or "~$0.42", as Markdown. */
export function figure(text: string): string {
  return text.replace('<', '&lt;').replace('~', '≈');
}
