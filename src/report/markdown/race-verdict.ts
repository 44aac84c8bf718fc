// The words at the top of a race: who won, on what evidence, and what the reader should not miss.
import type { Attempt, RunRecord } from '../../record/schema.ts';
import { isRanked, PULL_REQUEST_ENTRY } from '../../record/vocabulary.ts';
import { showsNoBug, winningAttempt } from '../../record/standings.ts';
import { listSome, plural } from '../../support/text.ts';
import { formatCost } from '../format.ts';
import { code, inline } from './text.ts';

export const LONGEST_NAME = 80;

export function raceVerdictText(record: RunRecord): { headline: string; explanation: string } {
  const winner = winningAttempt(record);
  if (winner !== undefined) return aboutWinner(winner);
  const judged = (record.attempts ?? []).filter(
    ({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome),
  );
  if (judged.length === 0) {
    return record.interrupted
      ? { headline: '⏹️ Race cancelled', explanation: 'No agent had finished.' }
      : { headline: '⚠️ Race could not tell', explanation: 'No agent could be judged, so nobody won or lost.' };
  }
  if (showsNoBug(record)) {
    return {
      headline: '✅ Race: no bug shown',
      explanation: 'The agents looked for bugs in this change, and none showed one with a test. There is no winner.',
    };
  }
  return { headline: '🏁 Race: no winner', explanation: 'No patch did the task with every check green.' };
}

function aboutWinner({ agent, outcome, tests, verify }: Attempt): { headline: string; explanation: string } {
  const name = inline(agent, LONGEST_NAME);
  if (outcome !== 'solved') {
    return {
      headline: `🏁 Race winner: ${name} (unproven)`,
      explanation: 'Its patch keeps every check green, but no test shows a gain. Read it before you take it.',
    };
  }
  const gains = [
    tests.fixed.length > 0 && `fixes ${plural(tests.fixed.length, 'failing test')}`,
    tests.proof.length > 0 && `adds ${plural(tests.proof.length, 'test that fails', 'tests that fail')} without it`,
    verify === 'pass' && 'passes the hidden tests',
  ].filter(Boolean);
  return {
    headline: `🏆 Race winner: ${name}`,
    explanation: `Its patch ${gains.join(', ') || 'solves the task'} and breaks nothing.`,
  };
}

/** What changes how the scoreboard is to be read, or asks the maintainer for a decision. */
export function raceCautions(record: RunRecord): string[] {
  const { attempts = [], interrupted, budget } = record;
  return [
    interrupted && 'The run was cancelled. These are the results that had finished.',
    ...outdatedTestClaims(attempts),
    attempts.some(({ tests }) => tests.evidence === 'exit-code') &&
      'The evidence is weaker than usual: single test results could not be read, so only the exit code counts.',
    budget &&
      budget.spentUsd >= budget.maxUsd &&
      `The budget of ${formatCost({ usd: budget.maxUsd, source: 'reported' })} was used up.`,
    budget &&
      budget.unknownCost.length > 0 &&
      `The budget could not count ${inline(listSome(budget.unknownCost))}, whose cost is unknown.`,
  ].filter((caution) => typeof caution === 'string');
}

function outdatedTestClaims(attempts: readonly Attempt[]): string[] {
  const claims = attempts
    .filter(({ outdatedTests = [] }) => outdatedTests.length > 0)
    .map(({ agent, outdatedTests = [] }) => {
      const files = listSome(outdatedTests.map((path) => code(path, 200)));
      return (
        `**Is a test outdated?** ${inline(agent, LONGEST_NAME)} changed only expected values, in ${files}. ` +
        'That cannot win, but if the new behaviour is intended, its patch is the update.'
      );
    });
  return [...new Set(claims)];
}
