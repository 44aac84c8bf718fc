import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bradleyTerryRatings } from '../../src/stats/bradley-terry.ts';
import { eloRatings } from '../../src/stats/elo.ts';

const round = (scores) => new Map(Object.entries(scores));
const elo = (...rounds) => Object.fromEntries(eloRatings(rounds.map(round)));

describe('Elo', () => {
  test('starts at 1500 and moves by K = 32', () => {
    expect(elo({ a: 90, b: 30 })).toEqual({ a: 1516, b: 1484 });
    expect(elo({ a: 90, b: 30 }, { a: 30, b: 90 }).a).toBeCloseTo(1516 - 32 / (1 + 10 ** (-32 / 400)), 10);
  });

  test('calls a gap of up to one point a draw', () => {
    expect(elo({ a: 64.4, b: 63.4 })).toEqual({ a: 1500, b: 1500 });
    expect(elo({ a: 64.41, b: 63.4 })).toEqual({ a: 1516, b: 1484 });
  });

  test('plays a round robin in which the order of the entries is no advantage', () => {
    expect(elo({ a: 90, b: 60, c: 30 })).toEqual({ a: 1532, b: 1500, c: 1468 });
    expect(elo({ c: 30, a: 90, b: 60 })).toEqual({ a: 1532, b: 1500, c: 1468 });
  });
});

describe('Bradley-Terry', () => {
  test('stays finite for an unbeaten setup, and for groups that never met', () => {
    const rounds = [...Array(5000).fill({ a: 90, b: 0 }), { c: 50, d: 50 }].map(round);
    const { a, b, c } = Object.fromEntries(bradleyTerryRatings(rounds));
    expect(a.rating - b.rating).toBeGreaterThan(1000);
    expect(a.interval.high).toBeLessThan(3000);
    expect(c.rating).toBeCloseTo(1500);
    expect(c.interval.high - c.interval.low).toBeGreaterThan(600);
  });

  test('gives exactly the same ratings in any order', () => {
    const scores = fc.dictionary(fc.constantFrom(...'abcdef'), fc.integer({ min: 0, max: 100 }), { minKeys: 2 });
    const property = fc.property(fc.array(scores, { maxLength: 30, size: 'max' }), (rounds) => {
      const reversed = rounds.toReversed().map((entries) => new Map(Object.entries(entries).reverse()));
      expect([...bradleyTerryRatings(reversed)]).toEqual([...bradleyTerryRatings(rounds.map(round))]);
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });
});
