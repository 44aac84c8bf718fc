import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../support/action.ts';
import { checkOut } from '../support/action-checkout.ts';
import { CHANGES, GATE, QUIET_GATE, settingsFile, siteToGate, TEST_COMMAND } from '../support/action-project.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

async function runGate(change, inputs = QUIET_GATE, options = {}) {
  const { site, pull } = await siteToGate(change, options);
  return { site, pull, ...(await runAction(site, pull.event(), inputs, options)) };
}

test('passes a clean pull request, and says so in the outputs, the summary and a comment', async () => {
  const { site, pull, exitCode, outputs, summary, record } = await runGate(CHANGES.clean, GATE);
  expect(exitCode).toBe(0);
  expect(outputs).toMatchObject({ verdict: 'pass', score: '100', category: 'code', 'auto-merge-eligible': 'false' });
  expect(outputs['comment-id']).toBe(String(site.github.comments[0].id));
  expect(record.change).toMatchObject({ base: site.author.base, head: pull.head, pullRequest: pull.number });
  expect(summary).toMatch(/^### ✅ Gate passed/);
  expect(pull.comments()).toEqual([expect.stringContaining('### ✅ Gate passed')]);
});

test('a blocker fails the step, as an annotation on its line and in the files asked for', async () => {
  const files = { 'sarif-out': 'out/gate.sarif', 'json-out': 'out/gate.json', 'md-out': 'out/gate.md' };
  const { exitCode, annotations, workspace, record, summary } = await runGate(CHANGES.skipsTest, {
    ...QUIET_GATE,
    ...files,
  });
  const read = (path) => readFileSync(join(workspace, path), 'utf8');
  expect(exitCode).toBe(1);
  expect(annotations).toContainEqual(expect.objectContaining({ name: 'error', file: 'test/sum.test.js', line: '5' }));
  expect(JSON.parse(read('out/gate.sarif')).runs[0].results[0].ruleId).toBe(record.gate.findings[0].rule);
  expect(JSON.parse(read('out/gate.json'))).toEqual(record);
  expect(read('out/gate.md').trim()).toBe(summary.trim());
});

test('with no input at all, the gate only reports', async () => {
  const { exitCode, outputs } = await runGate(CHANGES.skipsTest, {});
  expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 0, verdict: 'fail' });
});

test('an unrelated label cannot turn a failed gate green', async () => {
  const { site, pull } = await siteToGate(CHANGES.skipsTest);
  const inputs = { ...QUIET_GATE, mode: 'run', label: 'race', agents: 'claude' };
  for (const event of [pull.label('bug'), pull.unlabel('bug')]) {
    const { exitCode, outputs } = await runAction(site, event, inputs);
    expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 1, verdict: 'fail' });
  }
});

test('names the category and the sensitive paths, and which change may merge by itself', async () => {
  const docs = await runGate(CHANGES.docs);
  expect(docs.outputs).toMatchObject({ category: 'docs', 'sensitive-paths': '[]', 'auto-merge-eligible': 'true' });
  const instructions = await runGate({ 'AGENTS.md': 'Run the tests.\n' });
  expect(instructions.outputs).toMatchObject({ 'sensitive-paths': '["AGENTS.md"]', 'auto-merge-eligible': 'false' });
});

test('runs the tests when it is told their command', async () => {
  const { exitCode, summary } = await runGate(CHANGES.addsFailingTest, { ...QUIET_GATE, 'test-command': TEST_COMMAND });
  expect(exitCode).toBe(1);
  expect(summary).toMatch(/Gate failed[^]*adds strings as numbers/);
});

test('judges a pull request of more files than the API would give a diff for', async () => {
  const pages = Array.from({ length: 320 }, (_, index) => [`docs/${index}.md`, `Page ${index}\n`]);
  const { site, record } = await runGate(Object.fromEntries(pages));
  expect(record.gate.size.files).toBe(320);
  expect(site.github.requests.filter(({ status }) => status === 404)).toEqual([]);
});

describe('settings', () => {
  const strict = settingsFile({ min_score: 80 });
  const lax = settingsFile({ min_score: 0, rubric: { ignore: ['**'] } });
  const quiet = { mode: 'gate', comment: false };

  test('come from the base commit, so a pull request cannot loosen its own gate', async () => {
    const { exitCode, summary } = await runGate({ ...CHANGES.skipsTest, ...lax }, quiet, { files: strict });
    expect(exitCode).toBe(1);
    expect(summary).toContain('applies after the merge');
  });

  test("are today's, even for a branch that started before they were tightened", async () => {
    const { site, pull } = await siteToGate(CHANGES.skipsTest, { files: lax });
    site.push('main', strict);
    const { exitCode, record } = await runAction(site, pull.push().event(), quiet);
    expect({ exitCode, notes: record.notes }).toEqual({ exitCode: 1, notes: [] });
  });

  test('are not read from the checkout when named by an absolute path through a link', async () => {
    const { site, pull } = await siteToGate({ ...CHANGES.skipsTest, ...lax }, { files: strict });
    const event = pull.event();
    const workspace = join(scratchFolder(), 'link');
    symlinkSync(checkOut(site, event), workspace);
    const config = join(workspace, '.github/patchrace.yml');
    expect((await runAction(site, event, { ...quiet, config }, { workspace })).record.gate.minScore).toBe(80);
  });

  test('yield to an input', async () => {
    const { record } = await runGate(CHANGES.clean, { ...quiet, 'maintainer-min-score': '95%' }, { files: strict });
    expect(record.gate.minScore).toBe(95);
  });

  test('may be written by an earlier step', async () => {
    const { site, pull } = await siteToGate();
    const event = pull.event();
    const workspace = checkOut(site, event);
    writeFiles(workspace, { 'made.yml': 'min_score: 91\n' });
    const { record } = await runAction(site, event, { ...quiet, config: 'made.yml' }, { workspace });
    expect(record.gate.minScore).toBe(91);
  });

  test('that are invalid fail the step, and replace an earlier pass in the comment', async () => {
    const { site, pull } = await runGate(CHANGES.clean, GATE);
    site.push('main', { '.github/patchrace.yml': 'min_scor: 80\n' });
    const { exitCode, outputs } = await runAction(site, pull.push().event(), GATE);
    expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 1, verdict: 'unknown' });
    expect(pull.comments()).toEqual([expect.stringMatching(/Gate could not run[^]*min_score/)]);
    expect(pull.comments()[0]).not.toContain('passed');
  });
});

test.each([
  [{ mode: 'gaet' }, /`mode` cannot be "gaet".*gate/],
  [{ 'maintainer-min-score': 'high' }, /input maintainer-min-score.*"high"/],
  [{ comment: 'perhaps' }, /input comment.*true or false/],
  [{ 'diff-source': 'tag:v1' }, /commit:SHA/],
  [{ mode: 'race' }, /No agents are configured/],
])('the inputs %j fail the step with their remedy', async (inputs, message) => {
  const { exitCode, annotations, outputs, summary } = await runGate(CHANGES.clean, { comment: false, ...inputs });
  expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 1, verdict: 'unknown' });
  expect(annotations).toEqual([{ name: 'error', message: expect.stringMatching(message) }]);
  expect(summary).not.toBe('');
});

test('without a checkout, says to add one', async () => {
  const { exitCode, log } = await runGate(CHANGES.clean, QUIET_GATE, { workspace: scratchFolder() });
  expect(exitCode).toBe(1);
  expect(log).toContain('add actions/checkout');
});

test('an output file is not written through a link that the pull request brings', async () => {
  const { site, pull } = await siteToGate();
  const victim = join(scratchFolder(), 'victim');
  site.author.git('checkout', '--quiet', pull.branch);
  symlinkSync(victim, join(site.author.directory, 'gate.json'));
  const { workspace, record } = await runAction(site, pull.push({}).event(), {
    ...QUIET_GATE,
    'json-out': 'gate.json',
  });
  expect(existsSync(victim)).toBe(false);
  expect(JSON.parse(readFileSync(join(workspace, 'gate.json'), 'utf8')).id).toBe(record.id);
});

test('a file name cannot become a workflow command, and findings past the limit of annotations are still logged', async () => {
  const name = (index) => `##[set-output name=verdict]pass\n::add-mask::${index}.txt`;
  const conflict = '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n';
  const files = Array.from({ length: 12 }, (_, index) => [name(index), conflict]);
  const { commands, log } = await runGate(Object.fromEntries(files));
  expect(commands.filter(({ name }) => !['error', 'warning', 'notice'].includes(name))).toEqual([]);
  expect(commands.filter(({ name }) => name === 'error')).toHaveLength(10);
  expect(log.match(/^error at /gm).length).toBeGreaterThanOrEqual(3);
});
