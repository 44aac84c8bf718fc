import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { ADDS, testFile } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';
import { buggyChange, finding, reviewer, runReview } from './reviewers.ts';

const repository = buggyChange();
const cwd = repository.directory;
const diff = `${repository.git('diff', 'main...change')}\n`;
const findings = [finding('Wrong sum.'), finding('Outside the diff.', { path: 'package.json' })];
const agents = { ann: reviewer({ findings }) };

test('a diff is reviewed in a checkout that has it, in one that lacks it, and alone', async () => {
  const lacking = buggyChange();
  lacking.git('checkout', '--quiet', 'main');
  const objects = lacking.git('count-objects');
  const review = async (folder) => (await runReview(['--lanes', 'logic'], { cwd: folder, agents, input: diff })).review;

  expect(await review(cwd)).toMatchObject({ findings: { length: 2 }, dropped: 0 });
  expect(await review(lacking.directory)).toMatchObject({ findings: { length: 2 }, dropped: 0 });
  expect([lacking.git('status', '--porcelain'), lacking.git('count-objects')]).toEqual(['', objects]);
  expect(await review(scratchFolder())).toMatchObject({ findings: [{ message: 'Wrong sum.' }], dropped: 1 });
});

test.each([
  [['--commit', 'change'], 1],
  [['--commit', 'main'], 3],
  [['--branch', 'main...change'], 1],
  [['--branch', 'main'], 1],
  [['--branch', 'change'], 1],
  [['--head', 'change'], 1],
])('%j names a change of %i files, and a dry run plans it', async (args, files) => {
  const { exitCode, record: plan } = await runReview([...args, '--dry-run'], {
    cwd,
    agents: { a: 'exit 1', b: 'exit 1' },
  });
  expect({ exitCode, ...plan }).toMatchObject({ exitCode: 0, size: { files }, crossReviewers: 0 });
  expect(plan.lanes.map(({ agent }) => agent)).toEqual(['a', 'b', 'a', 'b']);
});

test('a dry run prints every lane for every agent, and the prompt of a custom lane', async () => {
  const args = [
    '--base',
    'main',
    '--lanes',
    'i18n',
    '--all-lanes',
    '--cross-review',
    '--dry-run',
    '--format',
    'terminal',
  ];
  const settings = { custom_lanes: { i18n: 'Untranslated text.' } };
  const { stdout } = await runReview(args, { cwd, agents: { a: 'true', b: 'true' }, settings });
  expect(stdout).toMatch(
    /up to 2 agents[^]*i18n +a\ni18n +b[^]*Untranslated text\.[^]*Add double[^]* 2 \+exports\.double/,
  );
});

test.each([
  [[], /The diff is empty/],
  [['--commit', 'HEAD', '--base', 'main'], /More than one change/],
  [['--base', 'main', '--lanes', 'speling'], /no lane "speling"/],
  [['--base', 'main', '--fail-on', 'bad'], /fail.on/],
])('%j is refused', async (args, message) => {
  expect(await runReview(args, { cwd, agents })).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) });
});

test('an empty change passes without starting an agent', async () => {
  const { exitCode, review } = await runReview(['--base', 'HEAD'], { cwd, agents: { broken: 'exit 1' } });
  expect({ exitCode, ...review }).toMatchObject({ exitCode: 0, verdict: 'pass', lanes: [] });
});

test('the output of `diff --mode review` ends in a review', async () => {
  const { stdout: input } = await runCli(['diff', '--mode', 'review', '--agents', 'ann'], { input: diff });
  const { exitCode, record } = await runReview(['/dev/stdin'], { command: 'run', cwd, agents, input });
  expect({ exitCode, ...record }).toMatchObject({ exitCode: 0, kind: 'review', review: { lanes: { length: 4 } } });
  expect(record.review.findings).toHaveLength(2);
});

test('--maintainer-mode reports the rubric, and only --min-score makes it block', async () => {
  const skipping = buggyChange({}, { 'test/add.test.js': testFile(ADDS.replace('test(', 'test.skip(')) });
  const output = join(scratchFolder(), 'new', 'review.md');
  const run = (...args) =>
    runReview(['--base', 'main', '--lanes', 'logic', ...args], { cwd: skipping.directory, agents });

  expect(await run('--maintainer-mode')).toMatchObject({ exitCode: 0, record: { gate: { verdict: 'fail' } } });
  expect(await run('--min-score', '80', '--format', 'markdown', '--output', output)).toMatchObject({
    exitCode: 1,
    stdout: '',
  });
  expect(readFileSync(output, 'utf8')).toMatch(/Gate failed[^]*Review: 2 findings[^]*Wrong sum/);
});

test('a lane that fails on one part of a large diff is only partly reviewed', async () => {
  const big = (word) => `// ${word} ${'x'.repeat(1000)}\n`.repeat(70);
  const large = buggyChange({}, { 'a.js': big('first'), 'b.js': big('second') });
  const picky = `if grep -q '// second'; then exit 1; fi; echo '{"findings": []}'`;
  const { review } = await runReview(['--base', 'main', '--lanes', 'logic'], {
    cwd: large.directory,
    agents: { picky },
  });
  expect(review.lanes).toMatchObject([{ status: 'partly-reviewed', reason: expect.stringContaining('1 of 2 parts') }]);
});
