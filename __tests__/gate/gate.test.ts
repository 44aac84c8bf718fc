import { describe, expect, test } from '@jest/globals';
import { gate } from '../../src/gate/gate.ts';
import { recordSchema } from '../../src/record/schema.ts';
import { createRepository } from '../support/repository.ts';
import { cleanEnv, scratchFolder } from '../support/scratch.ts';

const CONFLICT = 'one\n<<<<<<< HEAD\ntwo\n=======\nthree\n>>>>>>> other\n';
const WAIVER = { label: 'patchrace-waive', by: 'writer', commit: 'a'.repeat(40) };
const PROJECT = { 'README.md': 'one\n', 'value.txt': '1\n', 'check.sh': 'grep -q 1 value.txt\n' };

function judge(changes, options = {}) {
  const repo = createRepository(PROJECT);
  const change = { base: repo.base, head: repo.commit(changes), title: 'A title', body: '', pullRequest: 7 };
  return gate({ cwd: repo.directory, env: cleanEnv(), source: { change }, ...options });
}

test('a clean change passes, in a valid record', async () => {
  const record = await judge({ 'README.md': 'two\n' }, { notes: ['A note.'] });
  expect(recordSchema.parse(record)).toEqual(record);
  expect(record).toMatchObject({
    kind: 'gate',
    notes: ['A note.'],
    change: { title: 'A title', pullRequest: 7 },
    gate: {
      verdict: 'pass',
      score: 100,
      minScore: 80,
      size: { files: 1, added: 1, removed: 1 },
      autoMergeEligible: true,
    },
  });
});

test('a blocker fails the gate at any threshold', async () => {
  const { gate: result } = await judge({ 'README.md': CONFLICT }, { settings: { min_score: 0 } });
  expect(result).toMatchObject({
    verdict: 'fail',
    reasons: [expect.stringContaining('conflict-markers')],
    autoMergeEligible: false,
  });
});

test('a score passes at the threshold and fails under it', async () => {
  const at = async (min_score) =>
    (
      await judge(
        { 'README.md': CONFLICT },
        { settings: { min_score, rubric: { rules: { 'conflict-markers': 'warning' } } } },
      )
    ).gate;
  const strict = await at(100);
  expect(strict).toMatchObject({
    verdict: 'fail',
    reasons: [`The score of ${strict.score} is under the 100 required.`],
  });
  expect((await at(strict.score)).verdict).toBe('pass');
});

test('an empty change says that it is empty', async () => {
  expect((await judge({})).gate).toMatchObject({
    verdict: 'pass',
    category: 'empty',
    reasons: [expect.stringContaining('empty')],
    autoMergeEligible: false,
  });
});

describe('a waiver', () => {
  test('lifts a block, shows what it lifted, and rules out auto-merge', async () => {
    const { gate: result } = await judge({ 'README.md': CONFLICT }, { waiver: WAIVER });
    expect(result).toMatchObject({ verdict: 'pass', waiver: WAIVER, autoMergeEligible: false });
    expect(result.reasons[0]).toMatch(/^Waived: 1 blocker/);
    expect(result.findings[0].severity).toBe('blocker');
  });

  test('does not turn a doubt into a pass', async () => {
    const options = { waiver: WAIVER, settings: { test_command: 'no-such-test-runner' } };
    expect((await judge({ 'README.md': CONFLICT }, options)).gate.verdict).toBe('unknown');
  });
});

describe('with a test command', () => {
  const settings = { test_command: 'sh check.sh' };

  test('the gate passes while the tests do, and fails when they break', async () => {
    expect((await judge({ 'value.txt': '10\n' }, { settings })).gate).toMatchObject({
      verdict: 'pass',
      tests: { failed: 0 },
    });
    expect((await judge({ 'value.txt': '2\n' }, { settings })).gate).toMatchObject({ verdict: 'fail', score: 100 });
  });

  test('uncommitted work is what is tested', async () => {
    const repo = createRepository(PROJECT);
    repo.write({ 'value.txt': '2\n' });
    const record = await gate({ cwd: repo.directory, env: cleanEnv(), source: { workingTree: {} }, settings });
    expect(record.gate.verdict).toBe('fail');
  });

  test('a diff with no repository cannot pass', async () => {
    const diff = '--- a/a.md\n+++ b/a.md\n@@ -1 +1 @@\n-a\n+b\n';
    const record = await gate({ cwd: scratchFolder(), env: cleanEnv(), source: { diff }, settings });
    expect(record.gate).toMatchObject({ verdict: 'unknown', reasons: [expect.stringContaining('diff alone')] });
  });
});
