import { expect, test } from '@jest/globals';
import { renderSarif } from '../../src/report/sarif.ts';
import { finding, gateRecord } from '../support/records.ts';

const runOf = (gate) => JSON.parse(renderSarif(gateRecord(gate))).runs[0];
const FINDINGS = [
  finding({
    rule: 'conflict-markers',
    severity: 'blocker',
    path: 'a b/é#1.js',
    line: 3,
    message: 'See [this](1).',
    remedy: 'Mend it.',
  }),
  finding({ severity: 'note', line: undefined }),
];

test('each finding is a result with a described rule, a level and a place', () => {
  const { tool, results } = runOf({ findings: FINDINGS });
  expect(results[0]).toEqual({
    ruleId: 'conflict-markers',
    level: 'error',
    message: { text: 'See \\[this\\](1). Mend it.' },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'a%20b/%C3%A9%231.js', uriBaseId: '%SRCROOT%' },
          region: { startLine: 3 },
        },
      },
    ],
  });
  expect(results[1]).toMatchObject({ level: 'note', locations: [{ physicalLocation: { region: { startLine: 1 } } }] });
  expect(tool.driver.rules).toContainEqual(
    expect.objectContaining({ id: 'conflict-markers', help: { text: expect.any(String) } }),
  );
});

test('a waiver shows as a suppression', () => {
  const { results } = runOf({ findings: FINDINGS, waiver: { label: 'ok', by: 'writer', commit: 'abc' } });
  expect(results[0].suppressions).toEqual([
    { kind: 'external', justification: 'Waived by writer with the label "ok".' },
  ]);
});
