// No .NET SDK is involved: `dotnet` is a script that leaves a report written after the format's schema.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { trx } from '../../../src/judge/runners/trx.ts';
import { runIn } from '../../support/run-tests.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const error = (message) => `<Output><ErrorInfo><Message>${message}</Message></ErrorInfo></Output>`;
const result = (name, outcome, inner = '') =>
  `<UnitTestResult testId="1" testName="${name}" outcome="${outcome}">${inner}</UnitTestResult>`;
const report = (outcome, ...results) => `\ufeff<?xml version="1.0" encoding="utf-8"?>
<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results>${results.join('')}</Results>
<TestDefinitions><UnitTest id="1"><TestMethod className="App.Tests.SumTests" name="Any"/></UnitTest></TestDefinitions>
<ResultSummary outcome="${outcome}"/></TestRun>`;

const REPORT = report(
  'Failed',
  result('App.Tests.SumTests.Adds(a: 1.5)', 'Passed'),
  result('Differs', 'Failed', error('Assert.Equal() Failure')),
  result('Throws', 'Failed', error('System.InvalidOperationException : no')),
  result('Later', 'NotExecuted'),
  result('Rows', 'Passed', `<InnerResults>${result('Rows (1)', 'Passed')}</InnerResults>`),
);

function runDotnet(script, options = {}) {
  const folder = scratchFolder('bin');
  writeFiles(folder, { dotnet: `#!/bin/sh\necho "$@"\n${script}` });
  chmodSync(join(folder, 'dotnet'), 0o755);
  const files = {
    'next.txt': REPORT,
    'Tests/Sum.cs': 'namespace App.Tests; class SumTests {}',
    'Tests/TestResults/old.trx': REPORT,
  };
  return runIn(files, 'dotnet test App.sln -- A=1', { path: [folder], ...options });
}

test('dotnet test is told to write TRX, which is read', async () => {
  const run = await runDotnet('cp next.txt Tests/TestResults/new.trx; exit 1');
  expect(run.result.output).toBe('test App.sln --logger trx -- A=1');
  expect(run.statuses).toEqual({
    'Tests/Sum.cs > SumTests > Adds(a: 1.5)': 'passed',
    'Tests/Sum.cs > SumTests > Differs': 'assertion',
    'Tests/Sum.cs > SumTests > Throws': 'error',
    'Tests/Sum.cs > SumTests > Later': 'skipped',
    'Tests/Sum.cs > SumTests > Rows (1)': 'passed',
  });
  expect(run).toMatchObject({ runners: ['dotnet test'], complete: true, stages: [{ ending: 'tests-failed' }] });
});

test('a project that does not compile is a load failure, and an old report is not read', async () => {
  const run = await runDotnet('echo "$PWD/Tests/Sum.cs(1,2): error CS0103: No x [$PWD/Tests/Tests.csproj]"; exit 1');
  expect(run.statuses).toEqual({ 'Tests.csproj > compile': 'load' });
});

test('test_report may name TRX', async () => {
  const run = await runDotnet('cp next.txt r.trx; exit 1', { reportGlob: '*.trx' });
  expect([run.runners, run.statuses['App.Tests.SumTests > Differs']]).toEqual([['trx'], 'assertion']);
});

test.each([
  ['aborted', report('Aborted', result('A', 'Passed'))],
  ['failed with no failing test', report('Failed', result('A', 'Passed'))],
  ['cut short', REPORT.slice(0, -5)],
])('a run that is %s is incomplete', (_, text) => {
  expect(trx.parse(text).complete).toBe(false);
});
