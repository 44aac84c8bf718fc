import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { OUTCOMES } from '../../src/record/vocabulary.ts';
import { summarize } from '../../src/stats/summary.ts';
import { attempt } from '../support/records.ts';

const LETTERS = { S: 'solved', P: 'passed', F: 'failed', E: 'error', X: 'stopped' };

/** One word for each task and one letter for each trial: 'SF SS'. */
function played(agent, words) {
  return words
    .split(' ')
    .flatMap((word, task) =>
      [...word].map((letter, trial) =>
        attempt({ agent, task: `t${task}`, trial: trial + 1, outcome: LETTERS[letter] }),
      ),
    );
}
const repeat = (word, tasks) => Array(tasks).fill(word).join(' ');
const only = (attempts) => summarize(attempts).setups[0];
const usd = (amount, source = 'reported') => ({ usd: amount, source });

describe("a setup's figures", () => {
  test('leave out errors, stopped attempts and the pull request', () => {
    const { setups } = summarize([...played('a', 'SFEX P'), ...played('pull-request', 'S S')]);
    expect(setups).toHaveLength(1);
    expect(setups[0]).toMatchObject({ attempts: 3, unranked: 2, tasks: 2, solved: 1, solveRate: 1 / 3 });
    expect(setups[0].meanScore).toBeCloseTo((90 + 30 + 70) / 3);
  });

  test('are null, not zero, when nothing was ranked', () => {
    const summary = summarize([...played('a', 'EE'), ...played('b', 'FF')]);
    expect(summary.setups[1]).toMatchObject({ agent: 'a', solveRate: null, meanScore: null, passAtK: [] });
    expect(summary).toMatchObject({ winner: null, comparisons: [] });
    expect(summary.conclusion).toContain('Left out, with no attempt that could be judged: a.');
  });

  test('estimate pass@k without bias', () => {
    const rates = only(played('a', 'SSSFFFFFFF')).passAtK.map(({ rate }) => rate);
    const expected = [0.3, 1 - 21 / 45, 1 - 21 / 252, 1];
    expect([rates[0], rates[1], rates[4], rates[7]]).toEqual(expected.map((rate) => expect.closeTo(rate, 12)));
  });

  test('keep pass@k over all tasks when one lost a trial', () => {
    expect(only(played('a', 'FFE SSS')).passAtK).toEqual([1, 2, 3].map((k) => ({ k, rate: 0.5 })));
  });

  test('give consistency as the chance that two trials of a task agree', () => {
    expect(only(played('a', 'SSS FFF')).consistency).toBe(1);
    expect(only(played('a', 'SSF')).consistency).toBeCloseTo(1 / 3);
    expect(only(played('a', 'S F')).consistency).toBeNull();
  });

  test('charge failed attempts to the solved ones, and total tests and tokens', () => {
    const tokens = { input: 100, cacheRead: 40, cacheWrite: 0, output: 10 };
    const setup = only([
      attempt({ cost: usd(1), seconds: 30, tokens, tests: { fixed: ['a', 'b'] } }),
      attempt({ cost: usd(2, 'priced'), seconds: 10, outcome: 'failed', tests: { broken: ['c'] } }),
      attempt({ cost: usd(50), outcome: 'error' }),
    ]);
    expect(setup).toMatchObject({ costPerSolved: usd(3, 'priced'), meanCost: usd(1.5, 'priced'), meanTokens: tokens });
    expect(setup).toMatchObject({ meanSeconds: 20, secondsPerSolved: 40, testsFixed: 2, testsBroken: 1 });
  });

  test('never count an unknown cost as zero', () => {
    const known = attempt({ cost: usd(2) });
    expect(only([known, known, attempt()])).toMatchObject({ costPerSolved: usd(2, 'estimated'), unknownCosts: 1 });
    expect(only([known, attempt()]).costPerSolved).toEqual(usd(null, 'unknown'));
    expect(only([attempt({ outcome: 'failed', cost: usd(2) })]).costPerSolved).toBeNull();
  });

  test('are also given for each task', () => {
    const { cells } = summarize([...played('b', 'SF FF'), ...played('a', 'SS')]);
    const rates = cells.map(({ task, agent, solveRate }) => `${task} ${agent} ${solveRate}`);
    expect(rates).toEqual(['t0 a 1', 't0 b 0.5', 't1 b 0']);
  });
});

describe('the winner', () => {
  const sweep = (tasks) => [...played('good', repeat('S', tasks)), ...played('idle', repeat('F', tasks))];

  test('is named after six clean wins', () => {
    const { winner, comparisons } = summarize(sweep(6));
    expect(winner).toBe('good');
    expect(comparisons[0]).toMatchObject({ first: 'good', difference: 1, effectSize: Math.PI, scoreDifference: 60 });
    expect(comparisons[0].interval.low).toBeGreaterThan(0);
    expect(comparisons[0].interval.low).toBeLessThan(0.5);
  });

  test('is not named after three, and the conclusion says how many more it takes', () => {
    expect(summarize(sweep(3))).toMatchObject({
      winner: null,
      conclusion:
        'No winner. There is not enough evidence to separate good and idle on 3 shared tasks: it would take about 3 more tasks to show a difference of 100 points in solve rate.',
    });
  });

  test('is not named on many trials of one task', () => {
    expect(summarize([...played('a', 'S'.repeat(50)), ...played('b', 'F'.repeat(50))]).winner).toBeNull();
  });

  test('is not named on score alone', () => {
    const slower = played('b', repeat('S', 20)).map((entry) => ({ ...entry, score: 60 }));
    const { winner, comparisons } = summarize([...played('a', repeat('S', 20)), ...slower]);
    expect(winner).toBeNull();
    expect(comparisons[0]).toMatchObject({ difference: 0, scoreDifference: 30, moreTasks: { difference: 0.1 } });
  });

  test('gains nothing from tasks on which its rival had an error', () => {
    const { winner, comparisons } = summarize([...played('a', repeat('S', 9)), ...played('b', `F ${repeat('E', 8)}`)]);
    expect(winner).toBeNull();
    expect(comparisons[0].tasks).toBe(1);
  });

  test('has to beat every other setup', () => {
    const { winner, comparisons, conclusion } = summarize([...sweep(12), ...played('twin', repeat('S', 12))]);
    expect(winner).toBeNull();
    expect(comparisons.map(({ better }) => better)).toEqual([null, 'good', 'twin']);
    expect(conclusion).toContain('separate good and twin');
  });

  test('needs more tasks when there are more comparisons', () => {
    const withThird = (tasks) => summarize([...sweep(tasks), ...played('lazy', repeat('F', tasks))]);
    expect(withThird(6).comparisons[0]).toMatchObject({ pValue: 1 / 32, adjustedPValue: 3 / 32, better: null });
    expect(withThird(7).winner).toBe('good');
  });

  test('is nobody when there is one setup or none', () => {
    expect(summarize(played('a', repeat('S', 20))).winner).toBeNull();
    expect(summarize([])).toMatchObject({ setups: [], winner: null });
  });

  test('is decided on the given pairs alone in an A/B', () => {
    const attempts = [...sweep(6), ...played('other', repeat('F', 6))];
    const { comparisons, conclusion } = summarize(attempts, { pairs: [['idle', 'good']] });
    expect(comparisons).toMatchObject([{ first: 'idle', difference: -1, better: 'good' }]);
    expect(conclusion).toBe('good solves more than idle, by 100 points over 6 tasks.');
  });
});

test('any attempts give the same summary in any order, and it survives JSON', () => {
  const amount = fc.double({ min: 0, max: 100, noNaN: true }).map(Math.abs);
  const entries = fc.array(
    fc.record({
      task: fc.constantFrom('a', 'b', 'c', '__proto__'),
      agent: fc.constantFrom('x', 'y', 'constructor'),
      outcome: fc.constantFrom(...OUTCOMES),
      score: amount,
      seconds: amount,
      cost: fc.oneof(amount.map(usd), fc.constant(usd(null, 'unknown'))),
    }),
    { maxLength: 60, size: 'max' },
  );
  const orders = entries.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
  const property = fc.property(orders, ([list, shuffled]) => {
    const summary = summarize(list.map(attempt));
    expect(JSON.parse(JSON.stringify(summarize(shuffled.map(attempt))))).toEqual(summary);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});
