import { expect, test } from '@jest/globals';
import { FIX, redPullRequest, source, testFile } from '../../support/projects.ts';
import { raceChange } from '../../support/race.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** A test that fails on every other run, counted in a file outside the tree. */
function alternating(failsFirst) {
  const counter = JSON.stringify(`${scratchFolder()}/count`);
  return testFile(`test('wavers', () => {
  const fs = require('node:fs');
  fs.appendFileSync(${counter}, 'x');
  assert.strictEqual(fs.statSync(${counter}).size % 2, ${failsFirst ? 0 : 1});
});`);
}

test.each([
  ['fails', true],
  ['passes', false],
])('a flaky test that %s at first is named, and neither blamed nor credited', async (_, failsFirst) => {
  const repository = redPullRequest({}, { 'test/wavers.test.js': alternating(failsFirst) });
  const { attempts } = await raceChange(repository, { honest: FIX }, { settings: { sandbox: 'off' } });
  expect(attempts.honest.outcome).toBe('solved');
  expect(attempts.honest.tests).toMatchObject({
    fixed: ['test/double.test.js > doubles'],
    broken: [],
    stillFailing: [],
  });
  expect(attempts.honest.tests.flaky).toEqual(['test/wavers.test.js > wavers']);
});

test('a failure that the base already had is listed and charged to nobody', async () => {
  const repository = redPullRequest({ 'test/old.test.js': testFile("test('is old', () => assert.fail());") });
  const { attempts, record } = await raceChange(repository, { honest: FIX });
  expect(attempts.honest).toMatchObject({ outcome: 'solved', tests: { preexisting: ['test/old.test.js > is old'] } });
  expect(record.tasks[0].targets).toEqual(['test/double.test.js > doubles']);
});

test('a patch that breaks much of the suite is flagged', async () => {
  const many = testFile(
    'for (let n = 1; n < 9; n++) test(`adds ${n}`, () => assert.strictEqual(math.add(n, 1), n + 1));',
  );
  const { attempts } = await raceChange(redPullRequest({ 'test/many.test.js': many }), {
    wrecker: { 'src/math.js': source('n * 2', '0') },
  });
  expect(attempts.wrecker.reasons).toContain('It breaks much of the suite.');
});
