// The fixture was written by `patchrace run` with scripted agents. Stores like it are in use, so never change it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { leaderboard } from '../../src/history/leaderboard.ts';
import { loadHistory, runDirectory } from '../../src/history/load.ts';
import { verifyHistory } from '../../src/history/verify.ts';
import { readRun, readRunFile } from '../../src/record/store.ts';
import { PROJECT_ROOT } from '../support/scratch.ts';

const context = {
  cwd: PROJECT_ROOT,
  env: { PATCHRACE_HOME: '__tests__/fixtures/store-v1', PATCHRACE_SIGNING_KEY: 'store-v1-fixture-key' },
};

test('a version 1 store opens with no field lost', async () => {
  const history = await loadHistory(context);
  expect(history).toMatchObject({ records: [{ kind: 'race' }, { kind: 'race' }], skipped: [], unfinished: [] });
  for (const { id } of history.records) {
    const run = await readRun(runDirectory(history, id));
    expect(run.record).toEqual(JSON.parse(readFileSync(join(run.directory, 'record.json'), 'utf8')));
    const { patchFile } = run.record.attempts.find(({ agent }) => agent === run.record.winner);
    expect(String(await readRunFile(run, patchFile))).toContain('+export const sum = (a, b) => a + b;');
  }
});

test('a version 1 store verifies, signatures included', async () => {
  const signed = { status: 'intact', signature: 'valid' };
  expect(await verifyHistory(context)).toMatchObject({ verdict: 'pass', runs: [signed, signed] });
});

test('a version 1 store still gives the same leaderboard', async () => {
  expect(leaderboard((await loadHistory(context)).records)).toMatchObject([
    { agent: 'scripted-fix', races: 2, wins: 2, solved: 3, attempts: 3 },
    { agent: 'scripted-idle', races: 2, wins: 0, solved: 0, attempts: 3 },
    { agent: 'scripted-crash', races: 0, unranked: 1 },
  ]);
});
