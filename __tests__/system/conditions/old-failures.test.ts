import { describe, expect, test } from '@jest/globals';
import { gateChange, gateTests } from '../../support/gate.ts';
import { BREAKING, calc, HARMLESS, OLD_FAILURE, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceChange, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';

const old = (body, imports) => ({ ...PYTHON, 'test_old.py': unittestFile({ old: body }, imports) });

describe('a failure on both sides', () => {
  test.each([
    [
      'is excused when it is really red on the base',
      { ...PYTHON, ...OLD_FAILURE },
      'pass',
      'failed before the change too',
    ],
    [
      'is excused although its message holds chance',
      old("self.fail('id ' + os.urandom(5).hex())"),
      'pass',
      'failed before',
    ],
    ['is in doubt when it fails in another way', old("self.fail(open('calc.py').read())"), 'unknown', 'in another way'],
    [
      'is in doubt when its file does not load',
      old('pass', 'import absent_package'),
      'unknown',
      'keeps its tests from running',
    ],
    ['is in doubt when it lacks something', old("open('/no/such/folder/data')"), 'unknown', 'for want of something'],
  ])('%s', async (_, base, verdict, words) => {
    expect(await gateTests(pullRequest(base, HARMLESS), UNITTEST)).toMatchObject({
      verdict,
      said: expect.stringContaining(words),
    });
  });

  test('is a target of a race when the change has altered it', async () => {
    const repository = pullRequest(
      { ...PYTHON, ...OLD_FAILURE, ...BREAKING, 'test_one.py': unittestFile({ one: 'pass' }) },
      { 'calc.py': calc('n + 3') },
    );
    const { record } = await raceChange(repository, { idle: 'true' });
    expect(record.tasks[0].targets).toEqual(['test_calc.py > Case > test_doubles']);
  });

  test('is in doubt when the runner stops at it', async () => {
    const base = { ...PYTHON, 'test_d.py': OLD_FAILURE['test_old.py'], 'test_z.py': PYTHON['test_calc.py'] };
    expect(await gateTests(pullRequest(base, HARMLESS), `${UNITTEST} --failfast`)).toMatchObject({
      verdict: 'unknown',
      said: expect.stringContaining('did not run'),
    });
  });
});

describe('lint that fails on both sides', () => {
  const base = {
    'a.py': 'print(1)\n',
    'b.py': 'x = 1\n',
    'lint.py': 'raise KeyError(1)\n',
    'first.sh': 'for file in *.py; do ! grep -Hn print $file || exit 1; done\n',
  };
  const ALL = '! grep -Hn print *.py';
  test.each([
    ['has the same finding, on another line', ALL, { 'a.py': '\n\nprint(1)\n' }, 'pass'],
    ['has one more finding', ALL, { 'b.py': 'print(2)\n' }, 'unknown'],
    ['stops at the old finding, before a new one', 'sh first.sh', { 'b.py': 'print(2)\n' }, 'unknown'],
    ['stops at the old finding, and there is no new one', 'sh first.sh', { 'b.py': 'x = 2\n' }, 'pass'],
    ['crashes in its own script', 'python3 lint.py', { 'b.py': 'x = 2\n' }, 'unknown'],
    [
      'gives only a total, which grows',
      '! echo "b.py: $(cat a.py b.py | grep -c print) problems"',
      { 'b.py': 'print(2)\n' },
      'unknown',
    ],
    ['names nothing', 'exit 1', { 'b.py': 'x = 2\n' }, 'unknown'],
    ['cannot load its plugin', 'python3 -c "import absent_plugin" a.py', { 'b.py': 'x = 2\n' }, 'unknown'],
    ['has a later stage, which the change breaks', `${ALL} && python3 -m py_compile b.py`, { 'b.py': 'x =\n' }, 'fail'],
  ])('%s', async (_, lint, change, verdict) => {
    expect(await gateChange(pullRequest(base, change), ['--lint-command', lint])).toMatchObject({
      verdict,
      lint: 'fail',
    });
  });
});

describe('a start at which no test can run', () => {
  const importing = (name) => ({ ...PYTHON, 'calc.py': calc('n * 2', `import ${name}\n`) });

  test.each([
    ['a package is missing', importing('absent_package'), UNITTEST, "No module named 'absent_package'"],
    [
      'a generated module is missing',
      { ...importing('built.rates'), 'built/__init__.py': '', '.gitignore': 'built/rates.py\n' },
      UNITTEST,
      'built.rates',
    ],
    ['the toolchain refuses', { ...PYTHON }, 'node --no-such-flag --test', 'bad option'],
  ])('stops the race before any agent when %s', async (_, files, test_command, output) => {
    const { exitCode, record, stderr } = await raceTask(createRepository(files), { test_command }, { eager: HARMLESS });
    expect([exitCode, record]).toEqual([2, undefined]);
    expect(stderr).toContain('no agent was started');
    expect(stderr).toContain(output);
  });

  test('stops a race on a change that is not its cause', async () => {
    const { exitCode, stderr } = await raceChange(pullRequest(importing('absent_package'), { 'notes.txt': 'x\n' }), {
      eager: HARMLESS,
    });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('absent_package')]);
  });

  test('is the task when the change broke it, or the module is to be written', async () => {
    expect((await raceChange(pullRequest(PYTHON, importing('absent_package')), { honest: HARMLESS })).outcomes).toEqual(
      { honest: 'solved' },
    );
    const repository = createRepository({ 'test_calc.py': PYTHON['test_calc.py'] });
    expect((await raceTask(repository, { description: 'Write calc.double.' }, { honest: HARMLESS })).outcomes).toEqual({
      honest: 'solved',
    });
  });
});

describe('titles that change from run to run', () => {
  const named = (title) => ({
    ...PYTHON,
    'test_calc.py': `${unittestFile({ steady: 'pass' })}\nsetattr(Case, 'test_' + ${title}, lambda self: self.assertEqual(calc.double(4), 8))\n`,
  });
  const RANDOM = named('os.urandom(6).hex()');

  test('neither hide a break nor make one', async () => {
    expect(await gateTests(pullRequest(RANDOM, BREAKING), UNITTEST)).toMatchObject({
      verdict: 'fail',
      tests: { broken: ['test_calc.py > Case > *'], flaky: [] },
    });
    const { attempts } = await raceChange(pullRequest(RANDOM, BREAKING), {
      honest: HARMLESS,
      wrong: { 'calc.py': calc('0') },
    });
    expect(attempts.honest).toMatchObject({ outcome: 'solved', tests: { flaky: [], broken: [] } });
    expect(attempts.wrong.outcome).toBe('failed');
  });

  test('do not keep an old failure from being excused', async () => {
    const repository = pullRequest({ ...RANDOM, ...BREAKING }, { 'notes.txt': 'x\n' });
    expect(await gateTests(repository, UNITTEST)).toMatchObject({
      verdict: 'pass',
      tests: { preexisting: ['test_calc.py > Case > *'] },
    });
  });
});
