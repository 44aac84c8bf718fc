// Every expected figure comes from SciPy 1.17.1, by the call named above it.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bradleyTerryRatings } from '../../src/stats/bradley-terry.ts';
import { normalQuantile, studentQuantile } from '../../src/stats/distributions.ts';
import { detectDrift } from '../../src/stats/drift.ts';
import { differenceInterval, meanInterval, wilsonInterval } from '../../src/stats/intervals.ts';
import { holmAdjust, signFlipTest } from '../../src/stats/significance.ts';

const near = (low, high, digits = 9) => ({ low: expect.closeTo(low, digits), high: expect.closeTo(high, digits) });
const times = (count, value) => Array.from({ length: count }, () => value);
const THIRDS = [3, 1, -1, 2, 0, 3, 1, -2, 2, 1, 3, 0].map((third) => third / 3);

describe('agreement with SciPy', () => {
  // t.ppf(0.975, freedom)
  test.each([
    [1, 12.706204736174694],
    [2, 4.302652729749462],
    [3, 3.1824463052837078],
    [4, 2.7764451051977934],
    [9, 2.262157162798205],
    [30, 2.0422724563012378],
    [1000, 1.9623390808264083],
    [20001, 1.9600825992270476],
  ])("Student's quantile with %d degrees of freedom", (freedom, expected) => {
    expect(studentQuantile(0.975, freedom)).toBeCloseTo(expected, 8);
  });

  // norm.ppf(share)
  test.each([
    [0.8, 0.8416212335729143],
    [0.975, 1.959963984540054],
    [0.9975, 2.807033768343811],
  ])('the normal quantile at %d', (share, expected) => {
    expect(normalQuantile(share)).toBeCloseTo(expected, 10);
  });

  // binomtest(solved, trials).proportion_ci(method='wilson')
  test.each([
    [81, 263, 0.2552885198782742, 0.36620957698280004],
    [15, 148, 0.06238639953073629, 0.16048724172330803],
    [0, 20, 0, 0.16112515805281935],
    [1, 29, 0.006113214292762667, 0.17175521879320282],
    [5, 5, 0.5655175352168251, 1],
  ])('the Wilson interval of %d in %d', (solved, trials, low, high) => {
    expect(wilsonInterval(solved, trials)).toEqual(near(low, high));
  });

  // t.interval(0.95, len(x) - 1, mean(x), sem(x)); for differences, x has 1 and -1 added
  test('the intervals of a mean and of a difference', () => {
    const scores = [72.5, 88, 91.25, 64, 79];
    expect(meanInterval(scores, { low: 0, high: 100 })).toEqual(near(65.09139435139542, 92.80860564860458));
    expect(differenceInterval(THIRDS, 1)).toEqual(near(-0.06385716675831044, 0.6829047858059294));
  });

  // permutation_test((x,), mean, permutation_type='samples', n_resamples=inf); the last is binomtest(1060, 2000)
  test.each([
    ['thirds', THIRDS, 0.064453125],
    ['uneven trial counts', [0.2, -0.4, 0.5, 1 / 7, 0.25, -0.1, 0.6, 0.9, 1 / 9], 0.09765625],
    ['six clean wins', times(6, 1), 0.03125],
    ['nine wins and two losses', [...times(9, 1), -1, -1], 0.0654296875],
    ['2,000 tasks', [...times(1060, 1), ...times(940, -1)], 0.007777118901978743],
  ])('the sign-flip test on %s', (_, differences, expected) => {
    expect(signFlipTest(differences)).toBeCloseTo(expected, 10);
  });

  const results = (task, solved, failed) => [
    ...times(solved, { task, outcome: 'solved' }),
    ...times(failed, { task, outcome: 'failed' }),
  ];

  // fisher_exact([[3, 7], [17, 3]], alternative='less'), then hypergeom(12, 9, 4) convolved with hypergeom(9, 4, 3)
  test('the test for a drop on one task and on two', () => {
    expect(detectDrift(results('a', 17, 3), results('a', 3, 7)).pValue).toBeCloseTo(0.0048444309313874535, 12);
    const earlier = [...results('a', 7, 1), ...results('b', 4, 2)];
    const recent = [...results('a', 2, 2), ...results('b', 0, 3)];
    expect(detectDrift(earlier, recent).pValue).toBeCloseTo(0.036796536796536806, 12);
  });

  // optimize.minimize of the penalised likelihood, with intervals from its numerical Hessian
  test('Bradley-Terry ratings and their intervals', () => {
    const wins = (winner, loser, count) => times(count, new Map(Object.entries({ [winner]: 90, [loser]: 10 })));
    const rounds = [wins('a', 'b', 7), wins('b', 'a', 3), wins('a', 'c', 8), wins('c', 'a', 2)];
    const fitted = bradleyTerryRatings([...rounds, wins('b', 'c', 6), wins('c', 'b', 4)].flat());
    const expected = { a: [1624.38965, 114.96775], b: [1474.97956, 105.87737], c: [1400.63082, 111.13593] };
    for (const [name, [rating, margin]] of Object.entries(expected)) {
      const interval = near(rating - margin, rating + margin, 3);
      expect(fitted.get(name)).toEqual({ rating: expect.closeTo(rating, 3), interval });
    }
  });
});

describe('the sign-flip test', () => {
  test('equals a count of every pattern of signs', () => {
    const sixths = fc.array(fc.integer({ min: -6, max: 6 }), { maxLength: 9 });
    const property = fc.property(sixths, (values) => {
      const totals = values.reduce((sums, value) => sums.flatMap((total) => [total + value, total - value]), [0]);
      const seen = Math.abs(values.reduce((total, value) => total + value, 0));
      const share = totals.filter((total) => Math.abs(total) >= seen).length / totals.length;
      expect(signFlipTest(values.map((value) => value / 6))).toBeCloseTo(share, 12);
    });
    fc.assert(property, { seed: 1 });
  });

  test('stays close to the normal limit when many uneven differences force coarser steps', () => {
    const differences = Array.from({ length: 1000 }, (_, index) => Math.sin(index) * 0.9 + 0.04);
    const total = differences.reduce((sum, value) => sum + value);
    const z = total / Math.hypot(...differences);
    expect(normalQuantile(1 - signFlipTest(differences) / 2)).toBeCloseTo(z, 1);
  });
});

test("Holm's correction steps down, never decreases, and keeps the order given", () => {
  expect(holmAdjust([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02]);
  expect(holmAdjust([0.02, 0.02, 0.9])).toEqual([0.06, 0.06, 0.9]);
  expect(holmAdjust([0.6, 0.7])).toEqual([1, 1]);
});
