import { expect, test } from '@jest/globals';
import { suggestThreshold } from '../../src/gate/threshold.ts';
import { finding, rubricResult } from '../support/records.ts';

const scored = (count, score, findings = []) => Array(count).fill(rubricResult({ score, findings }));

test.each([
  ['is the default for a short clean history', scored(10, 100), 80, 0],
  ['is stricter for a long clean one', scored(50, 100), 90, 0],
  ['tolerates one change in fifty', [...scored(49, 100), ...scored(1, 40)], 90, 1],
  ['falls below what is usual', [...scored(48, 100), ...scored(2, 77)], 75, 0],
  ['is not lowered for blockers', [...scored(45, 100), ...scored(5, 70, [finding({ severity: 'blocker' })])], 90, 0],
])('the suggestion %s', (_, results, minScore, blockedByScore) => {
  expect(suggestThreshold(results)).toEqual({ minScore, blockedByScore, passesGrossFaults: false });
});

test('a suggestion that a gross fault would pass says so', () => {
  expect(suggestThreshold(scored(5, 70))).toMatchObject({ minScore: 70, passesGrossFaults: true });
});
