import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { verifyHistory } from '../../src/history/verify.ts';
import { raceRecord, saveRun } from '../support/records.ts';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const KEY = 'signing key';

/** Saves large runs one after another, and prints each id once it is saved. */
const SAVER = `
  import { raceRecord, saveRun } from './__tests__/support/records.ts';
  const [store, prefix] = process.argv.slice(1);
  for (let count = 0; ; count += 1) {
    const record = raceRecord([{ output: 'x'.repeat(2_000_000) }], { id: prefix + count });
    await saveRun(record, { store, key: '${KEY}', files: { 'a.patch': 'a patch' } });
    console.log(record.id);
  }`;
const saverArgs = (store, prefix) => ['--input-type=module', '--eval', SAVER, store, prefix];

async function statuses(store) {
  const { runs } = await verifyHistory({ cwd: store, env: { PATCHRACE_HOME: store, PATCHRACE_SIGNING_KEY: KEY } });
  return Object.fromEntries(runs.map(({ id, status }) => [id, status]));
}

test('a kill -9 during a save loses no saved run and damages none', async () => {
  const store = scratchFolder();
  const saved = [];
  for (const delay of [0, 3, 7, 12, 20, 35]) {
    const saver = execa(process.execPath, saverArgs(store, `after${delay}-`), { cwd: PROJECT_ROOT, reject: false });
    await once(saver.stdout, 'data');
    setTimeout(() => saver.kill('SIGKILL'), delay);
    const { stdout, signal } = await saver;
    expect(signal).toBe('SIGKILL');
    saved.push(...stdout.split('\n'));
  }
  const found = await statuses(store);
  expect(saved.map((id) => found[id])).toEqual(saved.map(() => 'intact'));
  expect(Object.values(found).filter((status) => !['intact', 'unfinished'].includes(status))).toEqual([]);
});

test('a write that runs out of room leaves earlier runs whole and no part of a record', async () => {
  const store = scratchFolder();
  await saveRun(raceRecord([{}], { id: 'earlier' }), { store, key: KEY });
  // A limit on file size fails a write halfway, as a full disk does.
  const limited = ['-c', 'ulimit -f 512 && exec "$@"', 'sh', process.execPath, ...saverArgs(store, 'full')];
  const { stderr } = await execa('sh', limited, { cwd: PROJECT_ROOT, reject: false });
  expect(stderr).toContain('EFBIG');
  expect(await statuses(store)).toEqual({ earlier: 'intact', full0: 'unfinished' });
  expect(readdirSync(join(store, 'runs/full0')).sort()).toEqual(['a.patch', 'record.sig']);
});
