import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { verifyHistory } from '../../src/history/verify.ts';
import { runCli } from '../support/bundle.ts';
import { raceRecord, saveRun } from '../support/records.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

const FILES = { 'a.patch': 'a', 'b.patch': 'b', 'transcripts/a.txt': 't' };

async function signedRun(key = 'key') {
  const store = scratchFolder('store');
  const run = await saveRun(raceRecord([{}], { id: 'one' }), { store, files: FILES, key });
  const envWith = (given) => ({ PATCHRACE_HOME: store, PATCHRACE_SIGNING_KEY: given });
  return {
    ...run,
    store,
    check: (given = 'key', targets = []) => verifyHistory({ cwd: store, env: envWith(given) }, { targets }),
    cli: (given, ...args) => runCli(['verify', ...args], { env: envWith(given) }),
  };
}
const problemsIn = ({ runs }) => runs.flatMap(({ problems }) => problems.map(({ path, kind }) => `${path} ${kind}`));

describe('verification', () => {
  test('passes an untouched run, and one whose report was written later', async () => {
    const { directory, check } = await signedRun();
    writeFiles(directory, { 'report.html': '<p>' });
    const runs = [{ id: 'one', status: 'intact', signature: 'valid', problems: [] }];
    expect(await check()).toEqual({ verdict: 'pass', runs });
  });

  test('catches an edited record by its signature, even when the digests were made to fit', async () => {
    const { directory, record, check } = await signedRun();
    writeFiles(directory, { 'record.json': JSON.stringify({ ...record, winner: 'beta' }) });
    expect(problemsIn(await check())).toEqual(['record.json altered']);
    expect((await check('')).runs[0]).toMatchObject({ status: 'intact', signature: 'unchecked' });
  });

  test('fails on another key, and with a key on a missing signature', async () => {
    expect((await (await signedRun()).check('other')).runs[0].signature).toBe('invalid');
    expect(problemsIn(await (await signedRun('')).check())).toEqual(['record.sig missing']);
  });

  test('names a file that became a link, even to the same content', async () => {
    const { directory, store, check } = await signedRun();
    writeFiles(store, { same: 'a' });
    rmSync(join(directory, 'a.patch'));
    symlinkSync(join(store, 'same'), join(directory, 'a.patch'));
    expect(problemsIn(await check())).toEqual(['a.patch altered']);
  });

  test('names a run that was copied under another id', async () => {
    const { directory, store, check } = await signedRun();
    cpSync(directory, join(store, 'runs/two'), { recursive: true });
    expect((await check()).runs.map(({ status }) => status)).toEqual(['intact', 'altered']);
  });

  test('tells a deleted record from an unfinished run by its report', async () => {
    const { directory, check } = await signedRun();
    writeFiles(directory, { 'record.json': null });
    expect(await check()).toMatchObject({ verdict: 'pass', runs: [{ status: 'unfinished' }] });
    writeFiles(directory, { 'report.html': '<p>' });
    expect(problemsIn(await check())).toEqual(['record.json missing']);
  });

  test("takes an id, a record, a store, or a run's folder by any name", async () => {
    const { directory, store, check } = await signedRun();
    cpSync(directory, join(store, 'artifact'), { recursive: true });
    const { runs } = await check('key', ['one', 'runs/one/record.json', '.', 'artifact']);
    expect(runs.map(({ status }) => status)).toEqual(Array(4).fill('intact'));
    await expect(check('key', ['two'])).rejects.toThrow('"two" is not a run.');
  });
});

describe('patchrace verify', () => {
  test('names what was altered, added and removed, and exits 1', async () => {
    const { directory, cli } = await signedRun();
    writeFiles(directory, { 'a.patch': 'x', 'c.patch': 'c', 'transcripts/a.txt': null });
    const { exitCode, stdout } = await cli('key');
    expect(exitCode).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'one: a.patch was altered',
      'one: c.patch was added',
      'one: transcripts/a.txt is missing',
      'Checked 1 run: 1 altered or damaged.',
    ]);
  });

  test('says when a signature went unchecked', async () => {
    const stdout = 'Checked 1 run: 1 intact.\n1 signed, but not checked: set PATCHRACE_SIGNING_KEY.';
    expect(await (await signedRun()).cli('')).toMatchObject({ exitCode: 0, stdout });
  });

  test('cannot tell for a newer format, and fails on damage', async () => {
    const { directory, cli } = await signedRun();
    writeFiles(directory, { 'record.json': '{"schemaVersion":2}' });
    expect(await cli('key')).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('newer format, version 2') });
    writeFiles(directory, { 'record.json': '' });
    const { exitCode, stdout } = await cli('key', '--format', 'json');
    expect([exitCode, ...problemsIn(JSON.parse(stdout))]).toEqual([1, 'record.json damaged']);
  });
});
