import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DIMENSIONS } from '../../src/record/vocabulary.ts';
import { RULES } from '../../src/rubric/rules/index.ts';
import { pointsLost, totalScore } from '../../src/rubric/score.ts';

const rule = fc.constantFrom(...RULES);
const size = fc.nat(200_000);
const warnings = fc.integer({ min: 1, max: 500 }).map((count) => Array(count).fill({ severity: 'warning' }));
const scoreOf = (each, hits, lines) =>
  totalScore([{ dimension: each.dimension, points: pointsLost(each, hits, lines) }]).score;
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5 });

test('one gross fault scores under 80 in a change of any size', () => {
  check(rule, size, (each, lines) =>
    expect(scoreOf(each, [{ severity: 'warning', gross: true }], lines)).toBeLessThan(80),
  );
});

test("one rule's warnings cost something, and never block unless they are gross", () => {
  check(rule, warnings, size, (each, hits, lines) => {
    expect(scoreOf(each, hits, lines)).toBeGreaterThanOrEqual(80);
    expect(scoreOf(each, hits, lines)).toBeLessThan(100);
  });
});

test('a larger change never scores less for the same warnings', () => {
  check(rule, warnings, size, size, (each, hits, lines, more) => {
    expect(scoreOf(each, hits, lines + more)).toBeGreaterThanOrEqual(scoreOf(each, hits, lines));
  });
});

test('scaling every weight changes nothing', () => {
  const losses = fc.array(fc.record({ dimension: fc.constantFrom(...DIMENSIONS), points: fc.nat(40) }));
  check(losses, fc.array(fc.nat(9), { minLength: 5, maxLength: 5 }), (lost, weights) => {
    const scaled = (factor) => Object.fromEntries(DIMENSIONS.map((name, at) => [name, weights[at] * factor]));
    expect(totalScore(lost, scaled(16))).toEqual(totalScore(lost, scaled(1)));
  });
});
