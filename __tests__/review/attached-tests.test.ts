import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ADDS, DOUBLES, testFile } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';
import { buggyChange, finding, reviewer, runReview } from './reviewers.ts';

const ARGS = ['--base', 'main', '--lanes', 'logic'];
const attached = (body, path = 'test/new.test.js') => ({ path, content: testFile(body) });

test('only a new test that fails by an assertion, twice, reproduces a finding', async () => {
  const mark = JSON.stringify(join(scratchFolder(), 'ran'));
  const failsOnce = `test('x', () => { const fs = require('node:fs'); const ran = fs.existsSync(${mark}); fs.writeFileSync(${mark}, ''); assert.ok(ran); });`;
  const cases = {
    passes: [attached(ADDS), /^It passes/],
    unloadable: [attached("require('./nowhere.js');"), /does not load/],
    throwing: [attached("test('x', () => math.triple(1));"), /not by an assertion/],
    flaky: [attached(failsOnce), /flaky/],
    replacing: [attached(DOUBLES, 'test/add.test.js'), /replace an existing file/],
    displacing: [attached(DOUBLES, 'src/math.js/x.test.js'), /replace an existing file/],
    source: [attached(DOUBLES, 'src/extra.js'), /not that of a test/],
    harness: [attached(DOUBLES, 'test/conftest.py'), /how other tests run/],
    outside: [attached(DOUBLES, '../x.test.js'), /not inside/],
    shows: [attached(DOUBLES), /"doubles" fails.*6 !== 8/],
  };
  const findings = Object.entries(cases).map(([name, [test]]) =>
    finding(name, { test, severity: name === 'shows' ? 'info' : 'error' }),
  );
  // A test that fails anyway must not be taken for the attached one.
  const { directory: cwd } = buggyChange({ 'test/red.test.js': testFile("test('red', () => assert.ok(false));") });
  const { review } = await runReview([...ARGS, '--test-command', 'node --test', '--sandbox', 'off'], {
    cwd,
    agents: { ann: reviewer({ findings }) },
  });

  expect(review.findings.map(({ status }) => status)).toEqual(['reproduced', ...Array(9).fill('unchecked')]);
  expect(review.findings[0].message).toBe('shows');
  for (const { message, test } of review.findings) expect(test.result).toMatch(cases[message][1]);
});

test('a test outweighs a dispute, a confirmation may bring one, and a lone reviewer checks its own findings', async () => {
  const { directory: cwd } = buggyChange();
  const findings = [finding('Wrong sum.', { test: attached(DOUBLES) }), finding('Bad name.')];
  const ann = reviewer({ findings, verdicts: { sum: 'dispute', name: 'confirm' }, test: attached(DOUBLES) });
  const { review } = await runReview([...ARGS, '--cross-reviewers', '1', '--test-command', 'node --test'], {
    cwd,
    agents: { ann },
  });
  expect(review.findings).toMatchObject([
    { status: 'reproduced', checks: [{ agent: 'ann', verdict: 'dispute' }] },
    { status: 'reproduced', checks: [{ agent: 'ann', verdict: 'confirm' }] },
  ]);
});

test.each([
  ['setup fails', { setup_command: 'exit 1' }, /Setup failed/],
  ['the test command is not there', { test_command: 'no-such-runner' }, /not found/],
])('when %s, the finding stands unreproduced with a caution', async (_, settings, caution) => {
  const agents = { ann: reviewer({ findings: [finding('Wrong.', { test: attached(DOUBLES) })] }) };
  const { exitCode, review } = await runReview(ARGS, { cwd: buggyChange().directory, agents, settings });
  expect({ exitCode, ...review }).toMatchObject({
    exitCode: 0,
    findings: [{ status: 'unchecked', test: { result: 'It was not run.' } }],
    cautions: [expect.stringMatching(caution)],
  });
});
