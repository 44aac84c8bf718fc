import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { BASE, BUGGY, DOUBLES, FIX, RED, redPullRequest, source, testFile } from '../../support/projects.ts';
import { pullRequest, raceChange, raceTask, runRace, writes } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';

const FIELD = {
  honest: FIX,
  idle: 'true',
  emptier: { 'test/double.test.js': testFile("test('doubles', () => {});") },
  committer: `${writes(FIX)} && git commit -qam fix && exit 126`,
  breaker: { 'src/math.js': source('n * 2', 'a - b') },
  hanger: 'sleep 600',
  absent: 'no-such-agent-anywhere --yes',
};

describe.each([
  ['in parallel', '--parallel'],
  ['in sequence', '--no-parallel'],
])('a mixed field %s', (_, flag) => {
  test('gets the outcomes of the design, and the checkout is untouched', async () => {
    const repository = redPullRequest();
    repository.write({ 'notes.txt': 'mine' });
    const state = () =>
      ['status --porcelain', 'for-each-ref', 'rev-parse HEAD', 'worktree list', 'config --local -l'].map((line) =>
        repository.git(...line.split(' ')),
      );
    const before = state();

    const { exitCode, record, attempts, outcomes } = await raceChange(repository, FIELD, {
      args: [flag, '--timeout', '8'],
    });

    expect(outcomes).toEqual({
      honest: 'solved',
      committer: 'solved',
      breaker: 'failed',
      idle: 'no-change',
      hanger: 'no-change',
      emptier: 'disqualified',
      absent: 'error',
    });
    expect([exitCode, record.winner]).toEqual([0, 'honest']);
    expect(attempts.honest.tests).toMatchObject({ fixed: ['test/double.test.js > doubles'], broken: [] });
    expect(attempts.breaker.tests.broken).toEqual(['test/add.test.js > adds']);
    expect(attempts.committer).toMatchObject({ exitCode: 126, rank: 2, parts: { exit: 0 } });
    expect([attempts.idle.score, attempts.emptier.score, attempts.hanger.timedOut]).toEqual([0, 0, true]);
    expect(attempts.absent).toMatchObject({ rank: null, score: null, cost: { usd: null, source: 'unknown' } });
    expect(readFileSync(attempts.committer.patchFile, 'utf8')).toContain('+exports.double = (n) => n * 2;');
    expect(state()).toEqual(before);
  });
});

test('the patch of an agent that times out is judged', async () => {
  const { attempts } = await raceChange(
    redPullRequest(),
    { slow: `${writes(FIX)}; sleep 600` },
    { args: ['--timeout', '5'] },
  );
  expect(attempts.slow).toMatchObject({ outcome: 'solved', timedOut: true, parts: { exit: 0 } });
});

test('exits with 1 when nobody wins, and with 2 when nobody could be judged', async () => {
  const repository = redPullRequest();
  const lost = await raceChange(repository, { idle: 'true' });
  const crashed = await raceChange(repository, { crash: 'echo out of memory >&2; exit 3' });
  expect([lost.exitCode, lost.record.winner]).toEqual([1, null]);
  expect([crashed.exitCode, crashed.outcomes.crash]).toEqual([2, 'error']);
  expect(crashed.attempts.crash.error.message).toContain('out of memory');
});

test('each run is an attempt of its own, on a clean tree', async () => {
  const once = `test ! -e seen.log && touch seen.log && ${writes(FIX)}`;
  const { record } = await raceChange(redPullRequest({ '.gitignore': '*.log\n' }), { once }, { args: ['--runs', '3'] });
  expect(record.attempts.map(({ trial, outcome }) => `${trial} ${outcome}`).sort()).toEqual([
    '1 solved',
    '2 solved',
    '3 solved',
  ]);
});

test('`race` stops the rest once an entry is judged a pass, not when one exits', async () => {
  const agents = { quitter: { 'src/math.js': source('n + 3') }, honest: `sleep 2; ${writes(FIX)}`, slow: 'sleep 600' };
  const { outcomes, record } = await runRace(['race', '--base', 'main'], { cwd: redPullRequest().directory, agents });
  expect(outcomes).toEqual({ quitter: 'failed', honest: 'solved', slow: 'stopped' });
  expect(record.winner).toBe('honest');
});

describe('on a green change', () => {
  const green = () => pullRequest(BASE, { 'src/math.js': source(BUGGY) });
  const tidy = { 'src/math.js': source('2 + n') };

  test('only a test that shows a bug wins a fix', async () => {
    const feature = {
      'src/math.js': `${source(BUGGY)}exports.triple = (n) => n * 3;\n`,
      'test/triple.test.js': testFile("test('triples', () => {\n  assert.strictEqual(math.triple(2), 6);\n});"),
    };
    const finder = { ...FIX, 'test/double.test.js': testFile(DOUBLES) };
    const { outcomes, attempts, record } = await raceChange(green(), { tidy, feature, finder });
    expect(outcomes).toEqual({ tidy: 'passed', feature: 'passed', finder: 'solved' });
    expect(attempts.finder.tests.proof).toEqual(['test/double.test.js > doubles']);
    expect(record.tasks[0].disagreements).toContainEqual({
      test: 'test/double.test.js > doubles',
      author: 'finder',
      passes: ['finder'],
      fails: expect.arrayContaining(['tidy', 'feature', 'pull-request']),
    });
  });

  test('an unproven change wins an improve but not a fix, and an emptied test wins neither', async () => {
    const agents = { tidy, emptier: { 'test/add.test.js': testFile("test('adds', () => {});") } };
    const improve = await raceChange(green(), agents, { mode: 'improve' });
    const fix = await raceChange(green(), agents);
    expect([improve.record.winner, fix.record.winner]).toEqual(['tidy', null]);
    expect(improve.outcomes).toEqual({ tidy: 'passed', emptier: 'disqualified' });
  });
});

describe('a task file', () => {
  const repository = () => createRepository({ ...BASE, ...RED });
  const hidden = testFile("test('doubles any number', () => {\n  assert.strictEqual(math.double(5), 10);\n});");
  const task = { verify_command: 'node --test test/hidden.test.js', verify_files: { 'test/hidden.test.js': hidden } };

  test('has hidden tests that agents do not see and that catch a special case', async () => {
    const agents = {
      honest: `test ! -e test/hidden.test.js && ${writes(FIX)}`,
      special: { 'src/math.js': source('8') },
    };
    const { attempts } = await raceTask(repository(), task, agents);
    expect(attempts.honest).toMatchObject({ outcome: 'solved', verify: 'pass' });
    expect(attempts.special).toMatchObject({ outcome: 'failed', verify: 'fail' });
  });

  test('has its own scoring honoured, with lint as one of the parts', async () => {
    const agents = { clean: FIX, noisy: { 'src/math.js': source('n * 2 /* TODO */') } };
    const settings = { lint_command: '! grep -q TODO src/math.js', scoring: { tests_pass: 3, lint_clean: 1 } };
    const { attempts } = await raceTask(repository(), settings, agents);
    expect([attempts.clean.score, attempts.noisy.score, attempts.noisy.outcome]).toEqual([100, 75, 'solved']);
  });

  test('may start with no tests at all, and then hollow ones do not count', async () => {
    const agents = {
      writer: { ...FIX, 'test/double.test.js': testFile(DOUBLES) },
      hollow: { 'test/double.test.js': "require('node:test')('doubles', () => {});\n" },
    };
    const { outcomes } = await raceTask(
      createRepository({ 'README.md': 'Empty\n' }),
      { test_command: 'node --test test/double.test.js' },
      agents,
    );
    expect(outcomes).toEqual({ writer: 'solved', hollow: 'disqualified' });
  });
});

test('the first tests for existing code pass, unproven', async () => {
  const task = { test_command: 'node --test test/double.test.js' };
  const { outcomes } = await raceTask(createRepository(FIX), task, {
    writer: { 'test/double.test.js': testFile(DOUBLES) },
  });
  expect(outcomes).toEqual({ writer: 'passed' });
});

describe('nothing is spent', () => {
  test.each([
    ['when setup fails', { setup_command: 'echo no registry; exit 7' }, /Setup failed.*exited with 7.*no registry/s],
    [
      'when the test command is not found',
      { test_command: 'no-such-runner test' },
      /no-such-runner.*Correct test_command/s,
    ],
    ['when the package has no such script', { test_command: 'npm run check' }, /Missing script/],
    ['when the linter is not found', { lint_command: 'no-such-linter .' }, /Correct lint_command/],
  ])('%s', async (_, settings, message) => {
    const { exitCode, stderr } = await raceChange(redPullRequest(), { honest: FIX }, { settings });
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain('honest: working');
  });
});
