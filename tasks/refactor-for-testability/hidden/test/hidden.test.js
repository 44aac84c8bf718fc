import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

const backup = (day) => `backup-2020-${day}.tar`;
const NAMES = Object.freeze([
  ...['02-10', '01-20', '01-05', '02-02', '01-10', '02-20'].map(backup),
  'notes.txt',
  `${backup('01-07')}.gz`,
]);
const NOW = Date.parse('2020-02-19');

async function runWith(env, locked) {
  const { run } = await import('../src/run.js');
  const seen = { unlinked: [], out: [], errors: [] };
  const unlink = async (path) => {
    if (path.endsWith(locked)) throw Object.assign(new Error('locked'), { code: 'EPERM' });
    seen.unlinked.push(path);
  };
  const fs = { readdir: async (folder) => (folder === 'vault' ? [...NAMES] : []), unlink };
  const code = await run({
    env,
    fs,
    now: () => NOW,
    log: (line) => seen.out.push(line),
    logError: (line) => seen.errors.push(line),
  });
  assert.ok(!process.exitCode, 'run must leave the exit code to its caller');
  return { code, ...seen };
}

/** Runs the script in a copy of the project, with some modules replaced, on a real folder of backups. */
function runScript(context, replacements = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'prune-'));
  context.after(() => rmSync(cwd, { recursive: true }));
  for (const path of ['package.json', 'src']) cpSync(path, join(cwd, path), { recursive: true });
  for (const [path, source] of Object.entries(replacements)) writeFileSync(join(cwd, path), source);
  mkdirSync(join(cwd, 'vault'));
  for (const name of NAMES) writeFileSync(join(cwd, 'vault', name), '');
  const { status, stdout } = spawnSync(process.execPath, ['src/prune.js'], {
    cwd,
    env: { BACKUP_DIR: 'vault' },
    encoding: 'utf8',
  });
  return { status, stdout, left: readdirSync(join(cwd, 'vault')).length };
}

test('the plan spares the first of each month, the newest and the recent', async () => {
  const { planPrune } = await import('../src/plan.js');
  assert.deepEqual(planPrune(NAMES, { now: NOW, keepDays: 30 }), [backup('01-10')]);
  assert.deepEqual(planPrune(NAMES, { now: NOW + 1, keepDays: 30 }), ['01-10', '01-20'].map(backup));
  assert.deepEqual(planPrune(NAMES, { now: NOW * 2, keepDays: 0 }), ['01-10', '01-20', '02-10'].map(backup));
});

test('run works through what it is given', async () => {
  const name = backup('01-10');
  assert.deepEqual(await runWith({ BACKUP_DIR: 'vault', KEEP_DAYS: '' }), {
    code: 0,
    unlinked: [join('vault', name)],
    out: [`deleted ${name}`, '1 pruned'],
    errors: [],
  });
  assert.deepEqual(await runWith({ BACKUP_DIR: 'vault', DRY_RUN: '1' }), {
    code: 0,
    unlinked: [],
    out: [`would delete ${name}`, '1 pruned'],
    errors: [],
  });
});

test('run goes on after a failure to delete', async () => {
  const { code, out, errors } = await runWith({ BACKUP_DIR: 'vault', KEEP_DAYS: '0', DRY_RUN: '0' }, backup('01-10'));
  assert.deepEqual([code, out.at(-1), errors], [1, '2 pruned', [`cannot delete ${backup('01-10')}: EPERM`]]);
});

test('run refuses bad settings', async () => {
  for (const KEEP_DAYS of ['soon', '-1']) {
    assert.deepEqual(await runWith({ BACKUP_DIR: 'vault', KEEP_DAYS }), {
      code: 2,
      unlinked: [],
      out: [],
      errors: ['Set BACKUP_DIR, and KEEP_DAYS to a number of days'],
    });
  }
});

test('the script still prunes a real folder', (context) => {
  const lines = ['01-10', '01-20', '02-10'].map((day) => `deleted ${backup(day)}\n`);
  assert.deepEqual(runScript(context), { status: 0, stdout: `${lines.join('')}3 pruned\n`, left: 5 });
});

test('the script leaves the job to run', (context) => {
  assert.deepEqual(runScript(context, { 'src/run.js': 'export const run = async () => 7;' }), {
    status: 7,
    stdout: '',
    left: 8,
  });
});

test('run leaves the choice to planPrune', (context) => {
  const { stdout } = runScript(context, { 'src/plan.js': `export const planPrune = () => ['${backup('01-05')}'];` });
  assert.equal(stdout, `deleted ${backup('01-05')}\n1 pruned\n`);
});
