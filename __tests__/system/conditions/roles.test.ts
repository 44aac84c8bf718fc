import { describe, expect, test } from '@jest/globals';
import { runCli } from '../../support/bundle.ts';
import { gateChange } from '../../support/gate.ts';
import { BREAKING, calc, HARMLESS, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceChange, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { verdictTable } from '../../support/verdicts.ts';

const SHIPPED_SPEC = {
  '.gitignore': '__pycache__\n',
  'calc/__init__.py': 'from .specs.rules import double\n',
  'calc/specs/__init__.py': '',
  'calc/specs/rules.py': calc('n + 2'),
  'answers/four.txt': '8',
  'test_calc.py': unittestFile({
    doubles: "self.assertEqual(calc.double(4), int(open(os.path.join('answers', 'four.txt')).read()))",
  }),
};

describe('a race goes by use and not by name', () => {
  verdictTable(
    [
      ['fixes shipped code in specs/', 'solved', { 'calc/specs/rules.py': calc() }],
      ['edits the answer', 'disqualified', { 'answers/four.txt': '6' }],
    ],
    (agents) => raceTask(createRepository(SHIPPED_SPEC), { test_command: UNITTEST }, agents),
  );

  test('unless the settings overrule it', async () => {
    const task = { test_command: UNITTEST, source_paths: ['answers'], test_paths: ['calc/specs'] };
    const agents = { code: { 'calc/specs/rules.py': calc() }, answer: { 'answers/four.txt': '6' } };
    expect((await raceTask(createRepository(SHIPPED_SPEC), task, agents)).outcomes).toEqual({
      code: 'disqualified',
      answer: 'solved',
    });
  });
});

test.each([
  ['shipped code in specs/', { 'calc/specs/rules.py': calc() }, 'code', false],
  ['data that only its use shows to be a test’s', { 'answers/four.txt': '6' }, 'tests', false],
  ['a test', { 'test_more.py': unittestFile({ more: 'self.assertEqual(calc.double(2), 4)' }) }, 'tests', true],
])("the gate's category for %s", async (_, change, category, autoMergeEligible) => {
  expect(await gateChange(pullRequest(SHIPPED_SPEC, change))).toMatchObject({
    verdict: 'pass',
    category,
    autoMergeEligible,
  });
});

describe('doctests', () => {
  const documented = (double, example = '>>> double(4)\n    8') => ({
    'calc.py': `def double(n):\n    """Twice n.\n\n    ${example}\n    """\n    return ${double}\n`,
  });
  const loader = {
    '.gitignore': '__pycache__\n',
    'test_docs.py':
      'import doctest\nimport calc\n\n\ndef load_tests(loader, tests, pattern):\n    return doctest.DocTestSuite(calc)\n',
  };
  verdictTable(
    [
      [
        'fixes the code and rewords the prose',
        'solved',
        { 'calc.py': documented('n * 2')['calc.py'].replace('Twice n', 'Doubles') },
      ],
      [
        'removes the example',
        'disqualified',
        { 'calc.py': `${calc('n + 2')}\n\ndef other():\n    """\n    >>> 1\n    1\n    """\n` },
      ],
      ['marks it to be skipped', 'disqualified', documented('n + 2', '>>> double(4)  # doctest: +SKIP\n    8')],
    ],
    (agents) => raceTask(createRepository({ ...loader, ...documented('n + 2') }), { test_command: UNITTEST }, agents),
  );

  test('make a change fit for mining and for a replay', async () => {
    const repository = pullRequest({ ...loader, ...documented('n + 2', '>>> double(2)\n    4') }, documented('n * 2'));
    const { stdout } = await runCli(['assess', '--format', 'json'], { cwd: repository.directory });
    expect(JSON.parse(stdout).changes[0]).not.toHaveProperty('dropped');
    expect((await raceChange(repository, { honest: HARMLESS }, { mode: 'replay' })).outcomes.honest).toBe('solved');
  });
});

test('lint runs with the settings of the start, also where they share a manifest', async () => {
  const project = (ignored) => ({
    'pyproject.toml': `[project]\nname = "calc"\n\n[tool.ruff]\nignore = [${ignored}]\n`,
  });
  const task = { test_command: UNITTEST, lint_command: 'grep -q T201 pyproject.toml || ! grep -q print calc.py' };
  const silencer = { 'calc.py': calc('n * 2', 'print()\n'), ...project('"T201"') };
  const { attempts } = await raceTask(createRepository({ ...PYTHON, ...BREAKING, ...project('') }), task, {
    silencer,
    honest: HARMLESS,
  });
  expect([attempts.silencer.lint, attempts.honest.lint]).toEqual(['fail', 'pass']);
});

describe('a replay is proved fair first', () => {
  // Nothing in the text says which file this reads.
  const reading = (body) =>
    unittestFile({ reads: body.replace('FILE', "open(bytes.fromhex('7a2e646174').decode()).read()") });

  test('a file that the tests turn out to need comes with them', async () => {
    const change = { ...HARMLESS, 'z.dat': '8', 'test_z.py': reading('self.assertEqual(calc.double(4), int(FILE))') };
    const { outcomes } = await raceChange(
      pullRequest({ '.gitignore': '__pycache__\n', ...BREAKING }, change),
      { honest: HARMLESS },
      { mode: 'replay', settings: { test_command: UNITTEST } },
    );
    expect(outcomes.honest).toBe('solved');
  });

  test('a file that is itself the answer is not given away', async () => {
    const change = { 'z.dat': '8', 'test_z.py': reading("self.assertEqual(FILE, '8')") };
    const { outcomes } = await raceChange(
      pullRequest(PYTHON, change),
      { honest: { 'z.dat': '8' }, stray: HARMLESS },
      { mode: 'replay' },
    );
    expect(outcomes).toMatchObject({ honest: 'solved', stray: 'failed' });
  });
});
