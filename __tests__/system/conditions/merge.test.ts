import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { QUIET_GATE } from '../../support/action-project.ts';
import { createSite } from '../../support/action-site.ts';
import { gateTests } from '../../support/gate.ts';
import { BREAKING, calc, HARMLESS, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceChange } from '../../support/race.ts';

const SPACED = { ...PYTHON, 'calc.py': `${calc()}\n\n\n\n\n\nLIMIT = 1\n` };
const quad = (call) => `import calc\n\n\ndef quad(n):\n    return calc.${call}(calc.${call}(n))\n`;
const USES_DOUBLE = {
  'quad.py': quad('double'),
  'test_quad.py': unittestFile({ quad: 'self.assertEqual(quad.quad(1), 4)' }, 'import quad'),
};
const RENAMES_DOUBLE = {
  'calc.py': SPACED['calc.py'].replace('double', 'twice'),
  'test_calc.py': PYTHON['test_calc.py'].replace('calc.double', 'calc.twice'),
};

/** A pull request whose base has had one more commit since. */
function behindMain(base, change, later) {
  const repository = pullRequest(base, change);
  repository.git('checkout', '--quiet', 'main');
  const tip = repository.commit(later, 'Move on');
  repository.git('checkout', '--quiet', 'change');
  return { ...repository, tip };
}

describe('the gate', () => {
  test.each([[[]], [['--head', 'change']]])('fails a green branch whose merge is red, given %j', async (flags) => {
    expect(await gateTests(behindMain(SPACED, USES_DOUBLE, RENAMES_DOUBLE), UNITTEST, flags)).toMatchObject({
      verdict: 'fail',
      tests: { broken: ['test_quad.py > Case > test_quad'] },
      size: { files: 2 },
      said: expect.stringContaining('tested as merged with main'),
    });
  });

  test('does not charge a change with what the base has broken since', async () => {
    const result = await gateTests(
      behindMain(
        { ...PYTHON, ...USES_DOUBLE, 'test_one.py': unittestFile({ one: 'pass' }) },
        { 'notes.txt': 'x\n' },
        BREAKING,
      ),
      UNITTEST,
    );
    expect(result).toMatchObject({
      verdict: 'pass',
      tests: { preexisting: expect.arrayContaining(['test_calc.py > Case > test_doubles']) },
    });
  });

  test('cannot tell when the merge conflicts, and names the file', async () => {
    expect(await gateTests(behindMain(PYTHON, HARMLESS, { 'calc.py': calc('n + n') }), UNITTEST)).toMatchObject({
      verdict: 'unknown',
      reasons: [expect.stringMatching(/conflicts with main at \w{7} in calc\.py/)],
    });
  });

  test("points at the pull request's lines in a shallow checkout, although the base has added lines above them", async () => {
    const site = await createSite(SPACED);
    const pull = site.openPullRequest({ 'calc.py': `${SPACED['calc.py']}breakpoint\nif False:\n    breakpoint()\n` });
    site.push('main', { 'calc.py': `import os\nimport sys\n${SPACED['calc.py']}` });
    const { record } = await runAction(site, pull.push().event(), { ...QUIET_GATE, 'test-command': UNITTEST });
    expect(record.notes.join()).toContain('tested as merged with main');
    expect(record.gate.findings).toContainEqual(expect.objectContaining({ rule: 'debug-output', line: 12 }));
  });
});

describe('a race on a branch whose merge is red', () => {
  test('has agents mend the merge, and gives patches that apply to the branch', async () => {
    const repository = behindMain(SPACED, USES_DOUBLE, RENAMES_DOUBLE);
    const agents = {
      caller: "sed -i 's/double/twice/g' quad.py && sed -i 's/LIMIT = 1/LIMIT = 2/' calc.py",
      aliaser: "sed -i 's/^def twice.*/double = lambda n: twice(n)\\n&/' calc.py",
      idle: 'true',
    };
    const { outcomes, attempts, record } = await raceChange(repository, agents, { mode: 'auto' });
    expect(outcomes).toEqual({ caller: 'solved', aliaser: 'solved', idle: 'no-change' });
    expect(record.tasks[0]).toMatchObject({ mode: 'fix', startCommit: repository.head, mergedWith: repository.tip });
    for (const name of ['caller', 'aliaser']) repository.git('apply', '--check', attempts[name].patchFile);
    expect(readFileSync(attempts.caller.patchFile, 'utf8')).not.toContain('def twice');
    expect(attempts.aliaser.reasons.join()).toContain('lines that only the base has');
  });

  test('keeps later commits, tags and branches out of a replay', async () => {
    const change = { ...HARMLESS, 'test_calc.py': PYTHON['test_calc.py'] };
    const repository = behindMain({ '.gitignore': '__pycache__\n', ...BREAKING }, change, { 'answer.txt': '2 * n\n' });
    repository.git('tag', 'v1', repository.base);
    repository.git('tag', '--annotate', '--message', 'Later', 'v2', 'main');
    const spy =
      "git describe --tags; git rev-parse main; git cat-file --batch-all-objects --batch | grep -ac '2 \\* n'; true";
    const { attempts } = await raceChange(
      repository,
      { spy },
      { mode: 'replay', settings: { test_command: UNITTEST } },
    );
    expect(attempts.spy.answer.split('\n')).toEqual(['v1', repository.base, '0']);
  });
});
