// Real read-only and full disks, mounted by bubblewrap.
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { createRepository } from '../support/repository.ts';
import { cleanEnv, PROJECT_ROOT, RUN_FOLDER, scratchFolder } from '../support/scratch.ts';

const IMPORTS = `
  import { verifyHistory } from './src/history/verify.ts';
  import { openRunFolder } from './src/record/folder.ts';
  import { toProblem } from './src/support/errors.ts';
  import { raceRecord, saveRun } from './__tests__/support/records.ts';`;

async function runWithMounts(mounts, script, env) {
  const node = [process.execPath, '--input-type=module', '--eval', IMPORTS + script];
  const options = { cwd: PROJECT_ROOT, env: { ...env, TEST_RUN_FOLDER: RUN_FOLDER }, extendEnv: false };
  return JSON.parse((await execa('bwrap', ['--dev-bind', '/', '/', ...mounts, ...node], options)).stdout);
}

test('a full disk is named, and loses no earlier run', async () => {
  const store = scratchFolder();
  const script = `
    const store = process.env.PATCHRACE_HOME;
    const save = (id, output) => saveRun(raceRecord([{ output }], { id }), { store });
    await save('earlier', '');
    const problem = await save('later', 'x'.repeat(2 ** 21)).catch(toProblem);
    console.log(JSON.stringify({ problem, ...(await verifyHistory({ cwd: store, env: process.env })) }));`;
  const mounts = ['--size', String(2 ** 20), '--tmpfs', store];
  expect(await runWithMounts(mounts, script, cleanEnv({ PATCHRACE_HOME: store }))).toMatchObject({
    problem: { message: expect.stringContaining('The disk is full') },
    runs: [{ status: 'intact' }, { status: 'unfinished' }],
  });
});

test('a run in a read-only checkout is kept in a temporary folder, with a warning', async () => {
  const { directory } = createRepository({});
  const env = cleanEnv({ CHECKOUT: directory });
  const script = `
    const events = [];
    const context = { cwd: process.env.CHECKOUT, env: process.env, onProgress: (event) => events.push(event) };
    const folder = await openRunFolder(context, { id: 'run', save: true });
    console.log(JSON.stringify({ events, ...(await folder.finish(raceRecord())) }));`;
  expect(await runWithMounts(['--ro-bind', directory, directory], script, env)).toMatchObject({
    directory: expect.stringContaining(env.TMPDIR),
    events: [{ type: 'warning', message: expect.stringContaining('Set PATCHRACE_HOME') }],
  });
});
