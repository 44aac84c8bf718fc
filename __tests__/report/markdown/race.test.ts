import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { gateSection } from '../../../src/report/markdown/gate.ts';
import { raceSection } from '../../../src/report/markdown/race.ts';
import { renderSections } from '../../../src/report/markdown/section.ts';
import { readMarkdown } from '../../support/markdown.ts';
import { finding, gateResult, raceRecord, rubricResult, taskSummary } from '../../support/records.ts';

const render = (entries, fields, extras, limit) =>
  renderSections([raceSection(raceRecord(entries, fields), extras)], limit);
const read = (...args) => readMarkdown(render(...args));

test('has the winner, then the table, then a folded section for each entry', () => {
  const solver = { agent: 'claude', lint: 'pass', rubric: rubricResult(), cost: { usd: 0.42, source: 'reported' } };
  const page = read([
    { agent: 'idle', outcome: 'no-change' },
    solver,
    { agent: 'breaker', outcome: 'failed', tests: { broken: ['a'] } },
  ]);
  expect(page.texts('h3')).toEqual(['🏆 Race winner: claude']);
  expect(page.rows).toEqual([
    ['Agent', 'Outcome', 'Score', 'Tests', 'Lint', 'Rubric', 'Time', 'Lines', 'Cost'],
    ['claude', '✅ solved', '90', '1 fixed', 'pass', '100', '10s', '+2 −1', '$0.42 (reported)'],
    ['breaker', '❌ failed', '30', '1 broken', '–', '–', '10s', '+2 −1', 'unknown'],
    ['idle', '➖ no-change', '0', '–', '–', '–', '10s', '–', 'unknown'],
  ]);
  expect(page.tags.indexOf('table')).toBeLessThan(page.tags.indexOf('details'));
  expect(page.texts('summary').slice(0, 3)).toEqual(['claude: solved', 'breaker: failed', 'idle: no-change']);
});

test('beside the gate, both verdicts come first and the scoreboard is the first table', () => {
  const record = raceRecord([{}], { gate: gateResult() });
  const page = readMarkdown(renderSections([raceSection(record), gateSection(record, record.gate)]));
  expect(page.tags.slice(0, 2)).toEqual(['h3', 'h3']);
  expect(page.texts('h3')).toEqual(['✅ Gate passed · score 100', '🏆 Race winner: alpha']);
  expect(page.rows[0][0]).toBe('Agent');
});

describe('the headline', () => {
  const fixOfGreen = { winner: null, tasks: [taskSummary({ mode: 'fix', targets: [] })] };
  test.each([
    ['marks a winner that no test supports', [{ outcome: 'passed' }], {}, '🏁 Race winner: alpha (unproven)'],
    ['calls a fruitless bug hunt a good result', [{ outcome: 'no-change' }], fixOfGreen, '✅ Race: no bug shown'],
    ['does not clear a change that no agent looked at', [{ outcome: 'error' }], fixOfGreen, '⚠️ Race could not tell'],
    ['says when every patch failed', [{ outcome: 'failed' }], {}, '🏁 Race: no winner'],
    [
      'does not count the pull request as an agent',
      [{ agent: 'pull-request' }, { outcome: 'error' }],
      {},
      '⚠️ Race could not tell',
    ],
    ['says when the run was cancelled first', [{ outcome: 'stopped' }], { interrupted: true }, '⏹️ Race cancelled'],
  ])('%s', (_, entries, fields, headline) => {
    expect(read(entries, fields).texts('h3')).toEqual([headline]);
  });
});

test('several runs show as a mean with its deviation, and as a line each', () => {
  const cost = { usd: 0.25, source: 'priced' };
  const { rows } = read([
    { score: 90, cost },
    { trial: 2, score: 80, cost },
    { trial: 3, outcome: 'failed', score: 40, cost },
  ]);
  expect(rows[1]).toEqual(expect.arrayContaining(['✅ solved 2/3', '70 ± 26.5', '$0.75 (priced)']));
  expect(rows.slice(3).map(([run, outcome]) => `${run} ${outcome}`)).toEqual(['1 solved', '2 solved', '3 failed']);
});

test("an entry's section has its reasons, tests, findings, patch and record", () => {
  const entry = {
    reasons: ['A reason.'],
    patchFile: 'alpha.patch',
    tests: { broken: ['is broken'], proof: ['is proof'], flaky: ['is flaky'] },
    rubric: rubricResult({ findings: [finding({ message: 'Debug output.' })] }),
  };
  const extras = {
    patches: new Map([['alpha.patch', '+mended\n']]),
    agentRecords: new Map([['alpha', 'solved 7 of 9 here']]),
  };
  const [section] = read([entry], {}, extras).texts('details');
  expect(section).toMatch(/solved 7 of 9 here[^]*A reason\.[^]*Broken \(1\)\s+is broken[^]*Fixed \(1\)\s+adds/);
  expect(section).toMatch(/Proof.*\s+is proof[^]*Flaky.*\s+is flaky[^]*src\/sum\.js:2: Debug output\.[^]*\+mended/);
});

test('an error is shown once, with its remedy', () => {
  const error = { message: 'claude is not installed.', remedy: 'Install it.' };
  const page = read([{ outcome: 'error', error, reasons: [`${error.message} ${error.remedy}`] }]);
  expect(page.texts('li')[0]).toBe('claude is not installed. Install it.');
  expect(page.text.split('not installed')).toHaveLength(2);
});

test('a claim that a test is outdated, weaker evidence and a spent budget stand outside the folds', () => {
  const entry = { outcome: 'disqualified', outdatedTests: ['sum.test.js'], tests: { evidence: 'exit-code' } };
  const quotes = read([entry], { budget: { maxUsd: 1, spentUsd: 1.2, unknownCost: ['alpha'] } }).texts('blockquote');
  expect(quotes).toEqual([
    expect.stringMatching(/Is a test outdated\? alpha .* sum\.test\.js/),
    expect.stringContaining('evidence is weaker'),
    expect.stringContaining('budget of $1.00 was used up'),
    expect.stringContaining('could not count alpha'),
  ]);
});

test('tells of disagreements, the task, the sandbox and notes', () => {
  const disagreements = [{ test: 'rounds up', author: 'alpha', passes: ['alpha'], fails: ['beta', 'pull-request'] }];
  const { text } = read([{}], {
    tasks: [taskSummary({ mode: 'fix', reason: 'It is red.', disagreements })],
    notes: ['A note.'],
  });
  expect(text).toContain('rounds up by alpha passes for alpha and fails for beta, pull-request.');
  for (const part of ['It is red.', 'node --test', 'sandbox: none', 'A note.']) expect(text).toContain(part);
});

test('leaves the bytes of a binary file out of a patch, and says where the whole is', () => {
  const patch = 'diff --git a/a.png b/a.png\nGIT binary patch\nliteral 4\nLcmZQzWMT\n\ndiff --git a/b b/b\n+text\n';
  const page = read([{ patchFile: 'alpha.patch' }], {}, { patches: new Map([['alpha.patch', patch]]) });
  expect(page.texts('pre')).toEqual(['diff --git a/a.png b/a.png\n(binary content)\ndiff --git a/b b/b\n+text\n']);
  expect(page.text).toContain('The whole is alpha.patch');
});

test('hostile text in every field adds no element, link or ping', () => {
  const withText = (text) => {
    const tests = { fixed: [text], broken: [text], flaky: [text] };
    const rubric = rubricResult({
      findings: [finding({ path: text, rule: text, message: text, harm: text, remedy: text })],
    });
    const entry = {
      agent: text,
      reasons: [text],
      tests,
      rubric,
      output: text,
      answer: text,
      model: text,
      patchFile: 'p',
      outdatedTests: [text],
    };
    const disagreements = [{ test: text, author: text, passes: [text], fails: [text] }];
    const task = taskSummary({ name: text, reason: text, startCommit: text, commands: { test: text }, disagreements });
    const fields = {
      tasks: [task],
      notes: [text],
      sandbox: { kind: 'none', note: text },
      change: { base: text, head: text },
    };
    return read([entry], fields, { patches: new Map([['p', `${text}\n`]]), agentRecords: new Map([[text, text]]) });
  };
  const page = withText('`</details></b>|@octocat #1 [x](https://evil.example) <img src=x>\n```\n# <!-- *');
  expect(page.tags).toEqual(withText('plain').tags);
  expect(page.pings).toEqual([]);
});

test('any race is shortened to fit, and keeps its winner, its table and whole markup', () => {
  const sizes = fc.record({
    agents: fc.integer({ min: 1, max: 60 }),
    tests: fc.nat(300),
    lines: fc.nat(20_000),
    limit: fc.integer({ min: 14_000, max: 50_000 }),
  });
  const fits = ({ agents, tests, lines, limit }) => {
    const broken = Array.from({ length: tests }, (_, index) => `тест ${index} ${'ж'.repeat(150)}`);
    const entries = Array.from({ length: agents }, (_, index) => ({
      agent: `a${index}`,
      patchFile: 'p',
      tests: { broken },
    }));
    const markdown = render(entries, {}, { patches: new Map([['p', '+```😀\n'.repeat(lines)]]) }, limit);
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
    expect(markdown).toMatch(/^### 🏆 Race winner: a0\n[^]*\| \*\*a0\*\* \|/);
    expect(markdown.split('<details>')).toHaveLength(markdown.split('</details>').length);
  };
  fc.assert(fc.property(sizes, fits), { seed: 3, numRuns: 12 });
});

test("the winner's patch outlasts the others when room is short", () => {
  const patches = new Map(['alpha', 'beta'].map((name) => [name, `+${name}\n`.repeat(1500)]));
  const entries = [{ patchFile: 'alpha' }, { agent: 'beta', outcome: 'failed', patchFile: 'beta' }];
  const [winning, losing] = read(entries, {}, { patches }, 18_000).texts('pre');
  expect(winning).toBe(patches.get('alpha'));
  expect(losing.length).toBeLessThan(patches.get('beta').length);
});
