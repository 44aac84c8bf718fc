import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { rankAttempts, weightsOf } from '../../src/judge/verdict/score.ts';
import { pickWinner, standings } from '../../src/record/standings.ts';
import { isRanked, OUTCOMES } from '../../src/record/vocabulary.ts';

const WEIGHTS = weightsOf({});
const entry = (agent, fields = {}) => ({
  agent,
  trial: 1,
  outcome: 'solved',
  parts: { tests: 100, rubric: 100 },
  size: { files: 1, added: 10, removed: 0 },
  seconds: 10,
  exitCode: 0,
  timedOut: false,
  ...fields,
});

test('a part that does not apply is dropped, and the rest rescaled', () => {
  const [ranked] = rankAttempts([entry('a', { parts: { tests: 100, rubric: 50 } })], WEIGHTS);
  // (35 + 10 + 4 + 4 + 4) of 67.
  expect(ranked.score).toBe(85.1);
});

test('time and lines are measured against the best of the same outcome only', () => {
  const slow = entry('slow', { seconds: 40, size: { files: 1, added: 15, removed: 5 } });
  const ranked = rankAttempts([slow, entry('quick'), entry('wrong', { outcome: 'failed', seconds: 1 })], WEIGHTS);
  expect(ranked.map(({ agent, parts }) => [agent, parts.time, parts.lines])).toEqual([
    ['quick', 100, 100],
    ['slow', 25, 50],
    ['wrong', 100, 100],
  ]);
});

test("the pull request's own patch is ranked but never wins", () => {
  const ranked = rankAttempts([entry('pull-request'), entry('agent', { outcome: 'failed' })], WEIGHTS);
  expect([ranked[0].agent, pickWinner(ranked, 'replay')]).toEqual(['pull-request', null]);
});

test('runs are taken together, and an error is out of the mean', () => {
  const runs = [90, 100].map((score) => entry('a', { score }));
  const [row] = standings([...runs, entry('a', { outcome: 'error', score: null })]);
  expect(row).toMatchObject({ ranked: 2, meanScore: 95, deviation: Math.sqrt(50) });
});

const points = fc.integer({ min: 0, max: 100 });
const fields = fc
  .array(
    fc.record({
      outcome: fc.constantFrom(...OUTCOMES),
      parts: fc.record({ tests: points, rubric: points, lint: points }, { requiredKeys: ['tests'] }),
      seconds: fc.integer({ min: 0, max: 900 }),
      exitCode: fc.constantFrom(0, 1, null),
    }),
    { maxLength: 8 },
  )
  .map((rows) => rows.map((row, index) => entry(`agent ${index}`, row)));

test('no score lifts an entry over a better outcome, and the order of entries does not matter', () => {
  fc.assert(
    fc.property(fields, (entries) => {
      const ranked = rankAttempts(entries, WEIGHTS);
      const order = ranked.map(({ outcome }) => OUTCOMES.indexOf(outcome));
      expect(order).toEqual(order.toSorted());
      for (const { outcome, rank, score } of ranked) {
        expect([rank !== null, score !== null && score >= 0 && score <= 100]).toEqual([
          isRanked(outcome),
          isRanked(outcome),
        ]);
      }
      expect(rankAttempts(entries.toReversed(), WEIGHTS)).toEqual(ranked);
      expect(rankAttempts(ranked, WEIGHTS)).toEqual(ranked);
    }),
    { seed: 3, numRuns: 300 },
  );
});
