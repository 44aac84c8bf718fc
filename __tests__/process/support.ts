import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { openIsolation } from '../../src/process/isolation.ts';
import { cleanEnv, scratchFolder } from '../support/scratch.ts';

/** An open isolation with one working folder and one home, and a `run` that uses them. */
export async function openCase({ mode = 'off', env = {}, hidden = [], readable = [], scratchName = 's' } = {}) {
  const scratch = scratchFolder(scratchName);
  const isolation = await openIsolation({ mode, env: cleanEnv(env), scratch, hidden, readable });
  const cwd = mkdtempSync(join(scratch, 'tree-'));
  const home = await isolation.createHome();
  const run = (command, options = {}) => isolation.run({ command, cwd, home, timeoutSeconds: 150, ...options });
  return { isolation, scratch, cwd, home, run };
}

/** A `sleep` command that no other test runs, and a count of its live processes. */
export function uniqueSleep() {
  const command = `sleep 300.${process.pid}${Math.floor(Math.random() * 1e9)}`;
  const count = () =>
    execFileSync('ps', ['-A', '-o', 'args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.trim() === command).length;
  return { command, count };
}

/** Options that abort a command once it prints `ready`. */
export function abortWhenReady(onReady = () => {}) {
  const controller = new AbortController();
  const onLine = (line) => {
    if (line !== 'ready') return;
    onReady();
    controller.abort();
  };
  return { signal: controller.signal, onLine };
}

export function parseEnvironment(output) {
  return Object.fromEntries(output.split('\n').map((line) => line.split(/=(.*)/s, 2)));
}
