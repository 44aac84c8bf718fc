import { createHash, createHmac } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openRunFolder, storeDirectory } from '../../src/record/folder.ts';
import { staysInside } from '../../src/record/store-layout.ts';
import { readRun, readRunFile } from '../../src/record/store.ts';
import { raceRecord, saveRun } from '../support/records.ts';
import { createRepository } from '../support/repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';

const FILES = { 'patches/alpha.patch': 'a patch\n' };

async function saveIn(cwd, { env = {}, save = true } = {}) {
  const warnings = [];
  const record = raceRecord();
  const context = { cwd, env: cleanEnv(env), onProgress: ({ message }) => warnings.push(message) };
  const folder = await openRunFolder(context, { id: record.id, save });
  return { ...(await folder.finish(record)), warnings };
}

describe('where a run is saved', () => {
  test('at the top of the repository, where git does not see it', async () => {
    const repository = createRepository({ 'src/a.js': '' });
    const { directory, record } = await saveIn(join(repository.directory, 'src'));
    expect(directory).toBe(join(repository.directory, '.patchrace/runs', record.id));
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('in the working directory outside a repository, and in PATCHRACE_HOME when that is set', async () => {
    const cwd = scratchFolder();
    expect(await storeDirectory({ cwd, env: cleanEnv() })).toBe(join(cwd, '.patchrace'));
    expect(await storeDirectory({ cwd, env: cleanEnv({ PATCHRACE_HOME: 'kept' }) })).toBe(join(cwd, 'kept'));
  });

  test("without hiding the user's own files in PATCHRACE_HOME from git", async () => {
    const repository = createRepository({ 'notes/a.md': '' });
    await saveIn(repository.directory, { env: { PATCHRACE_HOME: 'notes' } });
    expect(existsSync(join(repository.directory, 'notes/.gitignore'))).toBe(false);
  });

  test('outside the checkout with save off', async () => {
    const repository = createRepository({});
    const { directory, record } = await saveIn(repository.directory, { save: false });
    expect(readdirSync(repository.directory)).toEqual(['.git']);
    expect((await readRun(directory)).record).toEqual(record);
  });

  test('never through a link that the checkout holds', async () => {
    const [repository, elsewhere] = [createRepository({}), scratchFolder()];
    symlinkSync(elsewhere, join(repository.directory, '.patchrace'));
    const { warnings } = await saveIn(repository.directory);
    expect(readdirSync(elsewhere)).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('.patchrace is a link')]);
  });

  test('nowhere, with a remedy, when a file is in the way', async () => {
    const repository = createRepository({ '.patchrace': '' });
    await expect(saveIn(repository.directory)).rejects.toThrow('a file is in the way. Move it, or set PATCHRACE_HOME.');
  });
});

describe("a run's folder", () => {
  const open = (store, id = 'run') => openRunFolder({ cwd: store, env: { PATCHRACE_HOME: store } }, { id, save: true });

  test('lists the SHA-256 of each file, and signs the bytes of the record', async () => {
    const { directory, record } = await saveRun(raceRecord(), { files: FILES, key: 'key' });
    const signature = createHmac('sha256', 'key').update(readFileSync(join(directory, 'record.json')));
    expect(record.files).toEqual({ 'patches/alpha.patch': createHash('sha256').update('a patch\n').digest('hex') });
    expect(readFileSync(join(directory, 'record.sig'), 'utf8')).toBe(`hmac-sha256:${signature.digest('hex')}\n`);
  });

  test('takes only the report once it is finished', async () => {
    const store = scratchFolder();
    const folder = await open(store);
    await folder.finish(raceRecord());
    await folder.write('report.html', '<p>');
    await expect(folder.write('late.patch', '')).rejects.toThrow('a record never changes');
    await expect(folder.finish(raceRecord())).rejects.toThrow('a record never changes');
    await expect(open(store)).rejects.toThrow('a record never changes');
  });

  test('is reopened with its files, and without what a killed save left', async () => {
    const store = scratchFolder();
    const first = await open(store);
    await first.write('a.patch', 'a');
    writeFiles(first.directory, { '.1.patchrace-draft': '{', 'record.sig': 'stale' });
    const { record, directory } = await (await open(store)).finish(raceRecord());
    expect(Object.keys(record.files)).toEqual(['a.patch']);
    expect(readdirSync(directory).sort()).toEqual(['a.patch', 'record.json']);
  });

  test.each(['../x', '/x', 'a/../../x', 'a\\..\\x', 'C:x', '', 'record.json'])(
    'refuses to write "%s"',
    async (path) => {
      await expect((await open(scratchFolder())).write(path, '')).rejects.toThrow('A run cannot hold a file named');
    },
  );

  test.each(['..', 'a/b', ''])('refuses the id "%s"', async (id) => {
    await expect(open(scratchFolder(), id)).rejects.toThrow('is not a run id');
  });
});

describe('reading a run', () => {
  test('takes its folder or its record file, and ignores fields that it does not know', async () => {
    const run = await saveRun(raceRecord(), { files: FILES });
    const file = join(run.directory, 'record.json');
    writeFileSync(file, JSON.stringify({ ...run.record, addedLater: true }));
    expect(await readRun(run.directory)).toEqual(run);
    expect(await readRun(file)).toEqual(run);
  });

  test.each([
    ['cut short', '{"schemaVersion": 1, "id"', 'is damaged: it is not whole JSON.'],
    ['not an object', 'null', 'is damaged: the document:'],
    ['of the wrong shape', JSON.stringify(raceRecord([{ score: 'high' }])), 'is damaged: attempts.0.score:'],
    ['pointing outside', JSON.stringify(raceRecord([{ patchFile: '../x' }])), '"../x" leads out of its folder'],
    ['from a newer format', '{"schemaVersion": 2}', 'newer format, version 2, and this patchrace reads version 1'],
  ])('names a record that is %s', async (_, text, message) => {
    const directory = scratchFolder();
    writeFiles(directory, { 'record.json': text });
    await expect(readRun(directory)).rejects.toThrow(message);
  });

  test('says when there is none', async () => {
    await expect(readRun(join(scratchFolder(), 'none'))).rejects.toThrow('There is no record at');
  });
});

describe("reading a run's file", () => {
  test('gives its bytes, up to a limit', async () => {
    const run = await saveRun(raceRecord(), { files: { 'a.patch': Buffer.from([0, 255]) } });
    expect([...(await readRunFile(run, 'a.patch'))]).toEqual([0, 255]);
    await expect(readRunFile(run, 'a.patch', { maxBytes: 1 })).rejects.toThrow('larger than 1 bytes');
  });

  test('refuses one that was altered, is missing or is no file', async () => {
    const run = await saveRun(raceRecord(), { files: FILES });
    writeFiles(run.directory, { 'patches/alpha.patch': 'another' });
    mkdirSync(join(run.directory, 'folder'));
    await expect(readRunFile(run, 'patches/alpha.patch')).rejects.toThrow('it was altered after the run');
    await expect(readRunFile(run, 'none')).rejects.toThrow('it is missing');
    await expect(readRunFile(run, 'folder')).rejects.toThrow('it is not a regular file');
  });

  test('does not leave the folder by a path, a linked file or a linked folder', async () => {
    const [run, outside] = [await saveRun(raceRecord(), { files: FILES }), scratchFolder()];
    writeFiles(outside, { 'alpha.patch': 'a patch\n' });
    rmSync(join(run.directory, 'patches'), { recursive: true });
    symlinkSync(outside, join(run.directory, 'patches'));
    symlinkSync(join(outside, 'alpha.patch'), join(run.directory, 'link'));
    await expect(readRunFile(run, join(outside, 'alpha.patch'))).rejects.toThrow('leads out of its folder');
    await expect(readRunFile(run, 'patches/alpha.patch')).rejects.toThrow('through a link');
    await expect(readRunFile(run, 'link')).rejects.toThrow('through a link');
  });

  test('every path that is accepted lies below the folder', () => {
    const paths = fc.array(fc.constantFrom('.', '..', '/', '\\', 'a', ':')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(paths, (path) => !staysInside(path) || join('/run', path) === `/run/${path}`),
      { seed: 4, numRuns: 1000 },
    );
  });
});
