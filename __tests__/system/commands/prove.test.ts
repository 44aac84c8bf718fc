import { expect, test } from '@jest/globals';
import { runCli } from '../../support/bundle.ts';
import { gateChange, gateTests } from '../../support/gate.ts';
import { CI, workflow } from '../../support/plans.ts';
import { BASE, DOUBLES, FIX, manifest, RED, source, testFile } from '../../support/projects.ts';
import { pullRequest, raceChange } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';

const GREEN = { ...RED, ...FIX };
const replay = (base, change = GREEN) =>
  raceChange(pullRequest({ ...BASE, ...base }, change), { honest: FIX }, { mode: 'replay' });

test("CI's steps build, and bring their variables", async () => {
  const files = {
    '.gitignore': 'built.js\n',
    'build.js': "require('fs').copyFileSync('src/math.js', 'built.js');\n",
    [CI]: workflow(['node build.js', 'sudo touch /nowhere', { run: 'node --test', env: { FOUR: 4 } }]),
  };
  const change = {
    ...FIX,
    'test/double.test.js': testFile(DOUBLES.replace('(4)', '(Number(process.env.FOUR))'), '../built.js'),
  };
  const { outcomes, record } = await replay(files, change);
  expect(outcomes.honest).toBe('solved');
  expect(record.notes).toContain(
    'Detected the test command from the job "test" of .github/workflows/ci.yml: node build.js && export FOUR=4 && node --test',
  );
});

test("a change's own workflow is not read", async () => {
  const change = { ...RED, [CI]: workflow(['node --test test/add.test.js']) };
  const { record } = await raceChange(pullRequest({ ...BASE, [CI]: workflow(['node --test']) }, change), {
    honest: FIX,
  });
  expect(record.tasks[0]).toMatchObject({ commands: { test: 'node --test' }, startsRed: true });
});

test.each([
  ['whose setup fails', ['npm ci', 'npm test'], /setup failed/],
  ['that cannot start', ['npm run test:gone'], /passed no test/],
  ["that misses the change's tests", ['node --test test/add.test.js'], /ran none of the change's tests/],
  ['that is green without running a test', ['npm run test:gone --if-present'], /named no test|ran none/],
])('a guess %s gives way to the next', async (_, steps, why) => {
  const { outcomes, record } = await replay({ [CI]: workflow(steps) });
  expect(outcomes.honest).toBe('solved');
  expect(record.tasks[0].commands).toEqual({ test: 'npm test' });
  expect(record.notes.find((note) => note.startsWith('Passed over the commands from the job "test"'))).toMatch(why);
});

test('a change that breaks what CI builds does not get a gentler command', async () => {
  const base = { ...BASE, 'build.js': '', [CI]: workflow(['node build.js', 'npm test']) };
  const repository = pullRequest(base, { 'build.js': 'process.exit(1);\n' });
  const { record, outcomes } = await raceChange(repository, { idle: { 'src/math.js': source() } });
  expect(record.tasks[0].commands.test).toBe('node build.js && npm test');
  expect(outcomes.idle).toBe('failed');
  expect(await gateTests(repository, 'npm test')).toMatchObject({
    verdict: 'fail',
    reasons: ['Setup fails, and worked before the change.'],
  });
});

test('a green guess that misses the change does not win over one that the change breaks', async () => {
  const base = {
    ...BASE,
    'other.js': "require('node:test')('other', () => {});\n",
    [CI]: workflow(['node --test other.js']),
  };
  const { record } = await raceChange(pullRequest(base, { ...RED, 'src/math.js': 'syntax error' }), { honest: FIX });
  expect(record.tasks[0]).toMatchObject({ commands: { test: 'npm test' }, startsRed: true });
});

test('a guess with an old failure is not given up for one that shares it', async () => {
  const base = {
    'test/old.test.js': testFile("test('old', () => assert.ok(false));"),
    'more.js': "require('node:test')('more', () => {});\n",
    [CI]: workflow(['node --test test/*.js ${{ matrix.more }}'], {
      strategy: { matrix: { more: ['more.js', './more.js'] } },
    }),
  };
  const { record, outcomes, stderr } = await replay(base);
  expect(stderr).toContain('Trying the commands from the job "test"');
  expect([record.tasks[0].commands.test, outcomes.honest]).toEqual(['npm test', 'solved']);
});

test('guesses with the same setup share it', async () => {
  const repository = pullRequest({ ...BASE, [CI]: workflow(['npm run test:gone']) }, GREEN);
  const { stderr, outcomes } = await raceChange(
    repository,
    { honest: FIX },
    { mode: 'replay', settings: { setup_command: 'true' } },
  );
  expect(outcomes.honest).toBe('solved');
  expect(stderr.match(/^(Running setup|Trying)/gm)).toEqual(['Running setup', 'Trying']);
});

test('a gate that only lints gets a setup that works', async () => {
  const repository = pullRequest({ ...BASE, [CI]: workflow(['npm ci', 'npm test']) }, FIX);
  expect(await gateChange(repository, ['--lint-command', 'node --check src/math.js'])).toMatchObject({
    verdict: 'pass',
    said: expect.stringContaining('as setup failed'),
  });
});

test('when no guess starts, each is shown with its source, its output and a remedy', async () => {
  const { exitCode, stderr } = await replay({
    'package.json': manifest({ scripts: { test: 'absent-runner' } }),
    [CI]: workflow(['npm ci', 'npm run test']),
  });
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(
    /"npm ci", from the job "test" of .github\/workflows\/ci.yml, exited with 1.\n.*package-lock/s,
  );
  expect(stderr).toMatch(/"npm test", from package.json, exited with 127.\n.*absent-runner: not found/s);
  expect(stderr).toContain('Install absent-runner before patchrace runs.');
});

test("a replay's refusal shows the command, what it printed and what was tried before", async () => {
  const { stderr } = await replay({ [CI]: workflow(['npm ci', 'npm test']) }, RED);
  expect(stderr).toMatch(/^error.*Passed over the commands from the job "test".*setup failed/ms);
  expect(stderr).toMatch(
    /The tests fail with the change too. "npm test", from package.json, exited with 1.\n.*6 !== 8/s,
  );
});

test('a test_report that is never written is said so, by the gate and the race', async () => {
  const repository = pullRequest({ ...BASE, '.github/patchrace.yml': 'test_report: out/*.xml\n' }, GREEN);
  expect((await gateTests(repository, 'true')).said).toContain('out/*.xml');
  const { record } = await raceChange(repository, { idle: 'true' }, { settings: { test_report: 'out/*.xml' } });
  expect(record.notes.join()).toContain('out/*.xml');
});

test('doctor --run proves the commands with no agent', async () => {
  const { directory } = createRepository({ ...BASE, [CI]: workflow(['npm ci', 'npm test']) });
  const { exitCode, stdout } = await runCli(['doctor', '--run'], { cwd: directory });
  expect(stdout).toMatch(/ok +test command +npm test \(from package.json\)/);
  expect(stdout).toMatch(/ok +note +Passed over the commands from the job "test"/);
  expect(stdout).toMatch(/ok +tests +1 test passed in [\d.]+ s, read from node:test/);
  expect(exitCode).toBe(0);
});

test('doctor --run shows what fails', async () => {
  const { directory } = createRepository({ ...BASE, ...RED });
  const { exitCode, stdout } = await runCli(['doctor', '--run', '--lint-command', 'echo untidy; exit 3'], {
    cwd: directory,
  });
  expect(stdout).toMatch(/problem +tests +1 test passed. Failing: test\/double.test.js > doubles.*\| +6 !== 8/s);
  expect(stdout).toMatch(/problem +lint .*exited with 3.\n +\| untidy/);
  expect(exitCode).toBe(1);
});
