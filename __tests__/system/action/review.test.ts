import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { finding, reviewer } from '../../review/reviewers.ts';
import { runAction } from '../../support/action.ts';
import { CHANGES, siteToRace } from '../../support/action-project.ts';
import { readMarkdown } from '../../support/markdown.ts';

const REVIEW = { mode: 'review', lanes: 'logic' };
const QUIET = { ...REVIEW, comment: false };
const inSum = (message, fields) => finding(message, { path: 'src/sum.js', line: 1, ...fields });
const agent = (name, script) => ({ name, command: reviewer(script) });
const siteToReview = (agents, options) => siteToRace(agents, { change: CHANGES.clean, ...options });

test('reviews a pull request into the comment, annotations, outputs and files, and blocks by fail-on', async () => {
  const { site, pull } = await siteToReview([
    agent('ann', { findings: [inSum('Strings are joined in reverse, @writer.')], verdicts: { null: 'dispute' } }),
    agent('bob', { findings: [inSum('b may be null.')], verdicts: { reverse: 'confirm' } }),
  ]);
  const inputs = { ...REVIEW, 'fail-on': 'error', 'maintainer-min-score': 80, 'json-out': 'r.json', 'md-out': 'r.md' };
  const { exitCode, outputs, annotations, workspace } = await runAction(site, pull.event(), inputs);

  expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 1, verdict: 'fail', score: '100' });
  expect(annotations.filter(({ file }) => file)).toMatchObject([{ name: 'error', file: 'src/sum.js', line: '1' }]);
  for (const path of [outputs['review-json'], join(workspace, 'r.json')]) {
    expect(JSON.parse(readFileSync(path, 'utf8')).review.findings).toHaveLength(2);
  }
  expect(outputs['review-md']).toBe(join(workspace, 'r.md'));
  expect(pull.comments()).toHaveLength(1);
  for (const page of [pull.comments()[0], readFileSync(outputs['review-md'], 'utf8')].map(readMarkdown)) {
    expect(page.texts('h3')).toEqual([
      expect.stringContaining('Gate passed'),
      expect.stringContaining('Review failed'),
    ]);
    expect(page.links).toContainEqual(expect.stringContaining(`/blob/${pull.head}/src/sum.js#L1`));
    expect(page.texts('summary')).toContain('1 disputed finding');
    expect(page.pings).toEqual([]);
  }
});

test('a review too long for one comment keeps its worst finding, and the record has them all', async () => {
  const many = `const findings = Array.from({ length: 300 }, (_, i) => ({ path: "long.js", line: i + 1,
    severity: i === 299 ? "critical" : "warning", message: "Flaw " + i + " is bad.".repeat(100) }));
    console.log(JSON.stringify({ findings }));`;
  const change = { 'long.js': 'step();\n'.repeat(300) };
  const { site, pull } = await siteToReview([{ name: 'wordy', command: `node -e '${many}'` }], { change });
  const { exitCode, record } = await runAction(site, pull.event(), { ...REVIEW, 'cross-reviewers': 0 });

  expect(exitCode).toBe(0);
  expect(record.review.findings).toHaveLength(300);
  expect(pull.comments()[0].length).toBeLessThan(65_536);
  expect(pull.comments()[0]).toMatch(/Review: 300 findings[^]*Flaw 299[^]*\d+ more findings/);
});

test('a review in which no lane was read fails the step and says why', async () => {
  const { site, pull } = await siteToReview([{ name: 'garbled', command: 'echo LGTM' }]);
  const { exitCode, outputs, summary } = await runAction(site, pull.event(), QUIET);
  expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 1, verdict: 'unknown' });
  expect(summary).toMatch(/could not tell[^]*Not reviewed: logic \(garbled\)/);
});

test('no reviewer starts without the label, or on a fork beside secrets', async () => {
  const { site, pull } = await siteToReview([agent('ann')], { fork: true });
  const unlabelled = await runAction(site, pull.event(), { ...QUIET, label: 'review' });
  const forked = await runAction(site, pull.event('opened', { name: 'pull_request_target' }), QUIET);
  expect(unlabelled).toMatchObject({ exitCode: 0, record: undefined, summary: expect.stringContaining('label') });
  expect(forked).toMatchObject({ exitCode: 0, record: undefined, summary: expect.stringContaining('fork') });
});

test.each(['run', 'race'])('in mode %s, a task file that is a review ends in one', async (mode) => {
  const diff =
    '--- a/src/sum.js\n+++ b/src/sum.js\n@@ -1 +1 @@\n-exports.sum = (a, b) => a + b;\n+exports.sum = (a, b) => b + a;\n';
  const files = {
    'task.yml': JSON.stringify({ name: 'look', description: 'Review this change.', mode: 'review', diff }),
  };
  const { site, pull } = await siteToReview([agent('ann', { findings: [inSum('Reversed.')] })], { files });
  const { exitCode, record, summary } = await runAction(site, pull.event(), { ...QUIET, mode, task: 'task.yml' });
  expect({ exitCode, ...record }).toMatchObject({ exitCode: 0, kind: 'review', review: { findings: { length: 1 } } });
  expect(summary).toContain('Review: 1 finding');
});
