import { expect, test } from '@jest/globals';
import { gateSection } from '../../../src/report/markdown/gate.ts';
import { renderSections } from '../../../src/report/markdown/section.ts';
import { readMarkdown } from '../../support/markdown.ts';
import { finding, gateRecord, testEvidence } from '../../support/records.ts';

const LINKS = { repository: 'https://git.example/acme/shop', run: 'https://git.example/acme/shop/actions/runs/1' };
const change = { base: 'a'.repeat(40), head: 'b'.repeat(40) };

function render(gate, fields, limit) {
  const record = gateRecord(gate, { change, ...fields });
  return renderSections([gateSection(record, record.gate, LINKS)], limit);
}
const unfolded = (markdown) => readMarkdown(markdown.replace(/<details>[^]*<\/details>/, '')).text;

test.each([
  [{ verdict: 'pass', score: 96 }, '✅ Gate passed · score 96'],
  [{ verdict: 'fail', findings: [finding({ severity: 'blocker' })] }, '❌ Gate failed · 1 blocker · score 100'],
  [{ verdict: 'fail', tests: testEvidence({ broken: ['a', 'b'] }) }, '❌ Gate failed · 2 tests broken · score 100'],
  [{ verdict: 'fail', score: 61.5, minScore: 90 }, '❌ Gate failed · score 61.5, needs 90'],
  [{ verdict: 'unknown' }, '⚠️ Gate could not tell · score 100'],
])('opens with the verdict: %j', (gate, headline) => {
  expect(render(gate).split('\n')[0]).toBe(`### ${headline}`);
});

test('shows a blocker at once, with its place, rule, harm and remedy, and folds the warnings', () => {
  const blocker = finding({
    severity: 'blocker',
    rule: 'skipped-test',
    message: 'Skipped.',
    harm: 'Harm.',
    remedy: 'Mend.',
  });
  const markdown = render({ verdict: 'fail', findings: [finding({ message: 'A mere warning.' }), blocker] });
  expect(unfolded(markdown)).toContain('Blocker at src/sum.js:2: Skipped. skipped-testHarm. Mend.');
  expect(unfolded(markdown)).not.toContain('A mere warning.');
  expect(markdown).toContain('A mere warning.');
  expect(readMarkdown(markdown).links).toContain(`${LINKS.repository}/blob/${change.head}/src/sum.js#L2`);
});

test('shows the warnings at once when they are what failed the gate', () => {
  expect(unfolded(render({ verdict: 'fail', score: 60, findings: [finding({ message: 'Reindented.' })] }))).toContain(
    'Reindented.',
  );
});

test('shows a waiver with who gave it and for which commit, without pinging them', () => {
  const markdown = render({ waiver: { label: 'patchrace-waive', by: 'maintainer', commit: change.head } });
  expect(markdown).toMatch(/^### ☑️ Gate passed with a waiver/);
  expect(unfolded(markdown)).toContain('Waived by maintainer with the label patchrace-waive, for commit bbbbbbb only.');
  expect(readMarkdown(markdown).pings).toEqual([]);
});

test('names the category, sensitive paths and notes outside any fold', () => {
  const gate = { category: 'ci', sensitivePaths: [{ path: '.github/workflows/ci.yml', kind: 'workflow' }] };
  const text = unfolded(render(gate, { notes: ['That applies after the merge.'] }));
  for (const part of ['CI only', '.github/workflows/ci.yml (workflow)', 'That applies after the merge.'])
    expect(text).toContain(part);
});

test('gives the five dimensions, and the new tests that pass without the change', () => {
  const read = readMarkdown(render({ tests: testEvidence({ passWithoutChange: ['adds zero'] }), lint: 'pass' }));
  expect(read.rows).toHaveLength(6);
  expect(read.texts('summary')).toContain('Tests: 3 pass · Lint: pass');
  expect(read.text).toMatch(/also pass without the change \(1\)\s+adds zero/);
});

test('keeps the verdict and the worst finding when thousands do not fit', () => {
  const findings = Array.from({ length: 5000 }, () => finding({ message: '<'.repeat(900) }));
  const markdown = render(
    { verdict: 'fail', findings: [...findings, finding({ severity: 'blocker', message: 'Worst.' })] },
    {},
    10_000,
  );
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(10_000);
  expect(markdown).toMatch(/Gate failed[^]*Worst\.[^]*5000 more findings/);
});
