import { describe, expect, test } from '@jest/globals';
import {
  detectionRate,
  differenceCoverage,
  driftRate,
  ratingCoverage,
  winnerRate,
} from '../../bench/statistics/simulations.ts';

describe('a benchmark', () => {
  test.each([
    [2, 10, 5],
    [2, 30, 3],
    [2, 40, 1],
    [3, 20, 3],
    [5, 15, 2],
  ])(
    'of %d equal agents on %d tasks with %d trials names a winner at most 5%% of the time',
    (agents, tasks, trials) => {
      expect(winnerRate({ skills: Array(agents).fill(0), tasks, trials }, 500)).toBeLessThanOrEqual(0.05);
    },
  );

  test.each([[[1.5, -1.5]], [[2, -2, -2, -2, -2]]])('finds the clearly better agent among skills %j', (skills) => {
    expect(detectionRate({ skills, tasks: 30, trials: 3 }, 100)).toBeGreaterThan(0.9);
  });

  test('gives an interval that holds the true difference', () => {
    expect(differenceCoverage({ skills: [1, -1], tasks: 12, trials: 3 }, 500)).toBeGreaterThanOrEqual(0.94);
  });
});

test("a rating's interval holds the true rating, although the games of one round are correlated", () => {
  expect(ratingCoverage({ ratings: [1600, 1550, 1500, 1450, 1400], rounds: 30 }, 400)).toBeGreaterThanOrEqual(0.92);
});

describe('drift', () => {
  const task = (earlier, recent) => ({ earlier: [30, earlier], recent: [15, recent] });

  test('takes a move to harder tasks for a drop at most 5% of the time', () => {
    const easy = { earlier: [40, 0.9], recent: [4, 0.9] };
    const hard = { earlier: [4, 0.2], recent: [40, 0.2] };
    expect(driftRate([easy, hard], 'dropped', 500)).toBeLessThanOrEqual(0.05);
  });

  test('finds a large drop', () => {
    expect(driftRate([task(0.9, 0.5), task(0.6, 0.2)], 'dropped', 200)).toBeGreaterThan(0.9);
  });

  test('seldom calls a drop of 25 points steady', () => {
    expect(driftRate([task(0.9, 0.65), task(0.6, 0.35)], 'steady', 500)).toBeLessThanOrEqual(0.05);
  });
});
