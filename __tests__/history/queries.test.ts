import { describe, expect, test } from '@jest/globals';
import { agentRecords, leaderboard } from '../../src/history/leaderboard.ts';
import { outlineOf } from '../../src/history/outline.ts';
import { ratings } from '../../src/history/ratings.ts';
import { listRuns } from '../../src/history/runs.ts';
import { trend } from '../../src/history/trend.ts';
import { gateRecord, raceRecord, taskSummary } from '../support/records.ts';

const times = (count, build) => Array.from({ length: count }, (_, index) => build(index));
const duel = (fields = {}) => raceRecord([{ agent: 'alpha' }, { agent: 'beta', outcome: 'failed' }], fields);
const solo = (count, entry, fields = {}) => times(count, () => raceRecord([entry], fields));
const names = (rows) => rows.map(({ agent }) => agent);

describe('the leaderboard', () => {
  test('counts races, wins and solves, and leaves out errors and the pull request', () => {
    const third = raceRecord([{ outcome: 'error' }, { agent: 'beta', outcome: 'passed' }, { agent: 'pull-request' }]);
    expect(leaderboard([duel(), gateRecord(), duel(), third])).toMatchObject([
      { agent: 'alpha', races: 2, wins: 2, solved: 2, attempts: 2, unranked: 1, meanScore: 90, tooLittleData: true },
      { agent: 'beta', races: 3, wins: 1, solved: 0, attempts: 3, solveRate: 0 },
    ]);
  });

  test('does not let one lucky race top a long record', () => {
    const records = [...solo(1, { agent: 'lucky' }), ...solo(9, {}), ...solo(1, { outcome: 'failed' })];
    expect(leaderboard(records)).toMatchObject([
      { agent: 'alpha', tooLittleData: false },
      { agent: 'lucky', tooLittleData: true },
    ]);
    expect(names(leaderboard(records, { minRuns: 2 }))).toEqual(['alpha']);
  });

  test('takes each task of a benchmark for a race, which a tie or no solve gives to nobody', () => {
    const entries = (task, first, second) => [
      { task, outcome: first },
      { task, agent: 'beta', outcome: second },
    ];
    const all = [
      entries('a', 'solved', 'failed'),
      entries('b', 'solved', 'solved'),
      entries('c', 'no-change', 'failed'),
    ];
    expect(leaderboard([raceRecord(all.flat(), { kind: 'benchmark', winner: null })])).toMatchObject([
      { agent: 'alpha', races: 3, wins: 1 },
      { agent: 'beta', races: 3, wins: 0 },
    ]);
  });

  test('filters by task and by time', () => {
    const old = raceRecord([{ agent: 'old', task: 'x' }], { startedAt: '2025-01-01T00:00:00Z' });
    expect(names(leaderboard([old, duel()], { task: 'x' }))).toEqual(['old']);
    expect(names(leaderboard([old, duel()], { since: new Date('2025-06-01') }))).toEqual(['alpha', 'beta']);
  });
});

describe('rows', () => {
  test('are split when the model behind a name changes', () => {
    const records = [...solo(2, { model: 'm1' }), ...solo(1, { outcome: 'failed' }), ...solo(1, { model: 'm2' })];
    expect(leaderboard(records)).toMatchObject([
      { agent: 'alpha [m1]', setup: 'alpha', model: 'm1', attempts: 3 },
      { agent: 'alpha [m2]', setup: 'alpha', model: 'm2', attempts: 1 },
    ]);
    expect(agentRecords(records)).toEqual(new Map([['alpha', 'solved 1 of 1 here']]));
  });

  test('are split by the configured model when none is reported', () => {
    const configured = (model) => raceRecord([{}], { setups: [{ name: 'alpha', cli: 'aider', model }] });
    expect(names(leaderboard([configured('m1'), configured('m2')]))).toEqual(['alpha [m1]', 'alpha [m2]']);
  });

  test('are not split by an attempt that reported no model', () => {
    const records = [...solo(1, { timedOut: true }), ...solo(1, { model: 'm1' })];
    expect(leaderboard(records)).toMatchObject([{ agent: 'alpha', model: 'm1', attempts: 2 }]);
  });

  test('are found by name, by agent:model, and by the agent alone', () => {
    const records = [raceRecord([{ agent: 'codex (mini)' }, { agent: 'codex' }, { agent: 'codex2' }])];
    expect(names(trend(records, { agent: 'codex:mini' }))).toEqual(['codex (mini)']);
    expect(names(trend(records, { agent: 'codex' }))).toEqual(['codex', 'codex (mini)']);
  });
});

describe('every question', () => {
  const answers = (records) => [leaderboard(records), ratings(records), trend(records), agentRecords(records)];

  test('counts shards once when they were merged, once or twice', () => {
    const shard = (index) =>
      raceRecord([{ task: `t${index}` }, { task: `t${index}`, agent: 'beta', outcome: 'failed' }], {
        kind: 'benchmark',
        benchmark: { trials: 1, shard: { index, total: 2 } },
      });
    const shards = [shard(1), shard(2)];
    const attempts = shards.flatMap((record) => record.attempts);
    const merged = raceRecord(attempts, { kind: 'benchmark', supersedes: shards.map(({ id }) => id) });
    expect(answers([...shards, merged])).toEqual(answers([merged]));
    expect(listRuns([...shards, merged])).toEqual([merged]);
    expect(leaderboard(shards)[0].attempts).toBe(2);
    const mergedAgain = raceRecord(attempts, { kind: 'benchmark', supersedes: merged.supersedes });
    expect(listRuns([...shards, merged, mergedAgain])).toEqual([mergedAgain]);
  });

  test('answers alike for records in any order, given twice, or in outline', () => {
    const records = [duel(), raceRecord([{ outcome: 'failed', model: 'm' }, { agent: 'beta' }]), duel()];
    expect(answers([...records, ...records].reverse())).toEqual(answers(records));
    expect(answers(records.map(outlineOf))).toEqual(answers(records));
  });
});

test('the list of runs is newest first, up to a limit', () => {
  const [first, second, third] = [duel(), gateRecord(), duel()];
  expect(listRuns([second, third, first], { limit: 2 })).toEqual([third, second]);
});

describe('ratings', () => {
  test('play each task once, on the mean score of its ranked attempts', () => {
    const alpha = [{ score: 100 }, { score: 20, trial: 2 }, { outcome: 'error', trial: 3 }];
    const rivals = [{ agent: 'beta', score: 70 }, { agent: 'absent', outcome: 'error' }, { agent: 'pull-request' }];
    expect(ratings([raceRecord([...alpha, ...rivals])])).toMatchObject([
      { agent: 'beta', elo: 1516, races: 1 },
      { agent: 'absent', elo: 1500, races: 0, bradleyTerry: null },
      { agent: 'alpha', elo: 1484, races: 1 },
    ]);
  });

  test('count only the runs after a reset', () => {
    const [before, after] = [duel(), duel()];
    expect(ratings([before, after], { resetAt: before.startedAt })[0]).toMatchObject({ elo: 1516, races: 1 });
  });
});

describe('drift', () => {
  const answer = (...runs) => trend(runs.flat())[0].drift.answer;

  test('is "dropped" when a task that was solved no longer is', () => {
    const records = [...solo(10, {}), ...solo(10, { outcome: 'failed' })];
    expect(leaderboard(records)[0].drift).toMatchObject({ answer: 'dropped', change: -1, tasks: 1 });
  });

  test('is "steady" when enough results hold or improve', () => {
    expect(answer(solo(30, {}))).toBe('steady');
    expect(answer(solo(10, { outcome: 'failed' }), solo(10, {}))).toBe('steady');
  });

  test('is "cannot tell" on few results, good or bad', () => {
    expect(answer(solo(1, {}))).toBe('cannot tell');
    expect(answer(solo(4, {}))).toBe('cannot tell');
    expect(answer(solo(2, {}), solo(2, { outcome: 'failed' }))).toBe('cannot tell');
    expect(answer(solo(40, { outcome: 'passed' }))).toBe('cannot tell');
  });

  test('is not fooled by new tasks, a rewritten prompt or an outage', () => {
    expect(answer(solo(10, {}), solo(10, { task: 'hard', outcome: 'failed' }))).toBe('cannot tell');
    const rewritten = { tasks: [taskSummary({ promptSha256: 'c'.repeat(64) })] };
    expect(answer(solo(10, {}), solo(10, { outcome: 'failed' }, rewritten))).toBe('cannot tell');
    expect(answer(solo(30, {}), solo(10, { outcome: 'error' }))).toBe('steady');
  });

  test('is not hidden by a move to easier tasks', () => {
    const earlier = [...solo(6, { task: 'a' }), ...solo(4, { task: 'hard', outcome: 'failed' })];
    const recent = [...solo(4, { task: 'a', outcome: 'failed' }), ...solo(6, { task: 'easy' })];
    expect(answer(earlier, recent)).toBe('dropped');
  });
});
