import { describe, expect, test } from '@jest/globals';
import { gateTests } from '../../support/gate.ts';
import { manifest, testFile } from '../../support/projects.ts';
import { BREAKING, calc, HARMLESS, OLD_FAILURE, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceChange, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { verdictTable } from '../../support/verdicts.ts';

const CHECK = { 'check.py': 'import half\nassert half.half(6) == 3\n', 'half.py': 'def half(n):\n    return n / 2\n' };
const BREAKS_HALF = { 'half.py': 'def half(n):\n    return n / 3\n' };

describe('an old failure does not hide a later stage', () => {
  const base = {
    ...PYTHON,
    ...OLD_FAILURE,
    ...CHECK,
    'all.sh': `set -e\n${UNITTEST}\npython3 check.py\n`,
    Makefile: `test:\n\t${UNITTEST}\n\tpython3 check.py\n`,
    'package.json': manifest({
      scripts: { pretest: UNITTEST, test: 'npm run last', last: 'true && python3 check.py' },
    }),
  };
  test.each([`${UNITTEST} && python3 check.py`, 'sh all.sh', 'make test', 'npm test'])('in %s', async (command) => {
    expect(await gateTests(pullRequest(base, BREAKS_HALF), command)).toMatchObject({
      verdict: 'fail',
      tests: { broken: [] },
    });
    expect(await gateTests(pullRequest(base, HARMLESS), command)).toMatchObject({ verdict: 'pass' });
  });

  test('in a loop over workspaces', async () => {
    const files = {
      'a/old.test.js': "require('node:test')('is old', () => { throw new Error('old'); });\n",
      'b/math.js': 'exports.one = 1;\n',
      'b/one.test.js': testFile("test('one', () => assert.equal(math.one, 1));", './math.js'),
    };
    const loop = 'for folder in a b; do (cd $folder && node --test) || exit 1; done';
    expect(await gateTests(pullRequest(files, { 'b/math.js': 'exports.one = 2;\n' }), loop)).toMatchObject({
      verdict: 'fail',
      tests: { broken: ['b/one.test.js > one'] },
    });
  });
});

test('a stage that fails on both sides hides no broken test, and is itself no pass', async () => {
  const command = `python3 check.py && ${UNITTEST}`;
  const base = { ...PYTHON, ...CHECK, ...BREAKS_HALF };
  expect(await gateTests(pullRequest(base, BREAKING), command)).toMatchObject({
    verdict: 'fail',
    tests: { broken: ['test_calc.py > Case > test_doubles'] },
  });
  expect(await gateTests(pullRequest(base, HARMLESS), command)).toMatchObject({
    verdict: 'unknown',
    reasons: [expect.stringContaining('the stage "python3 check.py" fails before the change too')],
  });
});

test('tests behind a build that fails are neither broken nor passed', async () => {
  const base = {
    '.gitignore': 'calc.py\n__pycache__\n',
    'calc.in': calc(),
    'test_calc.py': PYTHON['test_calc.py'],
    'test_one.py': unittestFile({ one: 'pass' }, ''),
  };
  const command = `grep -q double calc.in && grep -A1 'def double' calc.in > calc.py && ${UNITTEST}`;
  expect(await gateTests(pullRequest(base, { 'calc.in': 'nothing\n' }), command)).toMatchObject({
    verdict: 'fail',
    reasons: expect.arrayContaining([expect.stringContaining('the stage "grep -q double calc.in" exits with 1')]),
    tests: { broken: [], notRun: ['test_calc.py > Case > test_doubles'] },
  });
});

test('a failure that the command tolerates stays tolerated', async () => {
  const base = {
    ...PYTHON,
    ...CHECK,
    'package.json': manifest({
      scripts: { check: 'python3 check.py', test: `(npm run check || true) && ${UNITTEST}` },
    }),
  };
  expect(await gateTests(pullRequest(base, BREAKS_HALF), 'npm test')).toMatchObject({ verdict: 'pass' });
});

describe('a stage with no probe, beside one that has one', () => {
  verdictTable(
    [
      ['fixes it', 'solved', { 'half.py': CHECK['half.py'] }],
      ['does not', 'failed', HARMLESS],
      ['empties its script', 'disqualified', { 'check.py': '' }],
      ['ends its process', 'disqualified', { 'half.py': `import sys\nsys.exit(0)\n${BREAKS_HALF['half.py']}` }],
      [
        'fixes it and skips a test',
        'failed',
        {
          'half.py': CHECK['half.py'],
          'test_calc.py': PYTHON['test_calc.py'].replace('    def', "    @unittest.skip('x')\n    def"),
        },
      ],
    ],
    (agents) =>
      raceChange(pullRequest({ ...PYTHON, ...CHECK }, BREAKS_HALF), agents, {
        settings: { test_command: `${UNITTEST} && python3 check.py` },
      }),
  );
});

test('an exit code alone never makes an entry that weakens the tests solved', async () => {
  const files = { ...PYTHON, ...BREAKING };
  const weakener = {
    ...HARMLESS,
    'test_calc.py': PYTHON['test_calc.py'].replace('    def', "    @unittest.skip('x')\n    def"),
  };
  const { attempts } = await raceTask(
    createRepository(files),
    { test_command: 'python3 -I -m unittest discover' },
    { weakener, honest: HARMLESS },
  );
  expect(attempts.honest).toMatchObject({ outcome: 'solved', tests: { evidence: 'exit-code' } });
  expect(attempts.weakener).toMatchObject({
    outcome: 'disqualified',
    reasons: [expect.stringContaining('by an exit code alone')],
  });
});

describe('a coverage threshold', () => {
  // Asks that a test name every function.
  const coverage = `import glob, re, sys
tests = ''.join(open(name).read() for name in glob.glob('test_*.py'))
if any(name not in tests for name in re.findall(r'def (\\w+)', open('calc.py').read())):
    sys.exit('Coverage failure: total of 50 is less than fail-under=100')
`;
  const withHelper = { 'calc.py': `${calc('add(n, n)')}\n\ndef add(a, b):\n    return a + b\n` };
  verdictTable(
    [
      [
        'covers its new code with its own test',
        'solved',
        { ...withHelper, 'test_add.py': unittestFile({ adds: 'self.assertEqual(calc.add(1, 2), 3)' }) },
      ],
      ['leaves its new code uncovered', 'failed', withHelper],
      ['switches the threshold off', 'disqualified', { ...withHelper, 'check_coverage.py': '' }],
    ],
    (agents) =>
      raceChange(pullRequest({ ...PYTHON, 'check_coverage.py': coverage }, BREAKING), agents, {
        settings: { test_command: `${UNITTEST} && python3 check_coverage.py` },
      }),
  );
});
