import { expect, test } from '@jest/globals';
import { Clock } from '../../src/workspace/clock.ts';
import { describeLimit } from '../../src/report/time.ts';
import { gateTests } from '../support/gate.ts';
import { FIX, redPullRequest } from '../support/projects.ts';
import { raceChange } from '../support/race.ts';

test('optional evidence gives way to what is still owed, and is named', () => {
  const clock = new Clock(3600);
  clock.owed = () => 3000;
  expect([clock.affords('proof', 10), clock.affords('cross-tests', 1000)]).toEqual([true, false]);
  clock.stop();
  expect(describeLimit({ time: clock.summary() })).toBe(
    "Dropped to keep within time_limit: some or all runs of the entries' tests against each other.",
  );
});

test('a race that reaches its limit before any agent ends with a record that says so', async () => {
  const settings = { test_command: 'sleep 600', time_limit: 1 };
  const { exitCode, record } = await raceChange(redPullRequest(), { honest: FIX }, { settings });
  expect([exitCode, record.attempts, record.interrupted]).toEqual([2, [], undefined]);
  expect(record.time).toMatchObject({ limitSeconds: 1, ranOut: true });
});

test('a gate that reaches its limit cannot tell', async () => {
  const gate = await gateTests(redPullRequest(), 'sleep 600', ['--time-limit', '1s']);
  expect([gate.verdict, gate.reasons]).toEqual(['unknown', ['The time limit was reached. Raise time_limit.']]);
});
