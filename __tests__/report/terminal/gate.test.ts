import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@jest/globals';
import { renderGate } from '../../../src/report/terminal/gate.ts';
import { finding, gateResult, testEvidence } from '../../support/records.ts';

const plain = (fields) => renderGate(gateResult(fields), { color: false });

test("findings are grouped by rule, with the rule's harm and remedy once", () => {
  const of = (path, line) =>
    finding({ rule: 'r', severity: 'warning', path, line, message: 'Found.', harm: 'Harm.', remedy: 'Remedy.' });
  expect(plain({ findings: [of('a.js', 1), finding({ rule: 'other' }), of('b.js', undefined)] })).toContain(
    '\n\nwarning r\n  a.js:1  Found.\n  b.js  Found.\n  Harm. Remedy.\n\n',
  );
});

test('a waiver is in the first lines', () => {
  const [first, second] = plain({ waiver: { label: 'ok', by: 'writer', commit: 'abcdef0123' } }).split('\n');
  expect(first).toContain('passed with a waiver');
  expect(second).toContain('Waived by writer with the label "ok", for commit abcdef0 only.');
});

test('tests and lint are shown when they ran', () => {
  const tests = testEvidence({ passed: 3, failed: 1, skipped: 0, fixed: [], evidence: 'per-test' });
  expect(plain({ tests, lint: 'pass', output: 'not ok' })).toContain(
    'Tests: 3 passed, 1 failed, 0 skipped\nLint: pass\n  │ not ok',
  );
});

test("a change's text cannot move the cursor or forge a line", () => {
  const text = 'a\x1b[2J\r\nGate passed';
  const report = plain({
    verdict: 'fail',
    reasons: [text],
    findings: [finding({ path: text, message: text })],
    sensitivePaths: [{ path: text, kind: 'workflow' }],
    output: text,
  });
  expect(report).not.toMatch(/^Gate passed|[^\P{Cc}\n]/mu);
});

test('colour adds nothing but colour', () => {
  const gate = gateResult({ findings: [finding()] });
  const coloured = renderGate(gate, { color: true });
  expect(coloured).toContain('\x1b[');
  expect(stripVTControlCharacters(coloured)).toBe(renderGate(gate, { color: false }));
});
