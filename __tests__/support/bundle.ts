import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, renameSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { cleanEnv, PROJECT_ROOT, RUN_FOLDER, scratchFolder } from './scratch.ts';

/** Lets the many starts of the bundle share what Node has compiled. */
export const COMPILE_CACHE = { NODE_COMPILE_CACHE: join(RUN_FOLDER, 'compile-cache') };

/** The path of a bundle entry, built from the source once per test run, far from any node_modules. */
export function bundlePath(entry) {
  const root = join(RUN_FOLDER, 'package');
  if (!existsSync(root)) {
    const draft = scratchFolder('package');
    chmodSync(draft, 0o755);
    execFileSync(process.execPath, ['scripts/bundle.ts', '--code-only', '--out', join(draft, 'dist')], {
      cwd: PROJECT_ROOT,
    });
    cpSync(join(PROJECT_ROOT, 'tasks'), join(draft, 'tasks'), { recursive: true });
    try {
      renameSync(draft, root);
    } catch (error) {
      // Another worker finished first.
      if (!existsSync(root)) throw error;
    }
  }
  return join(root, 'dist', entry);
}

/** Runs the bundled CLI. The result is execa's, and a non-zero exit does not throw. */
export function runCli(args, { cwd = scratchFolder(), env = {}, node = process.execPath, ...options } = {}) {
  return execa(node, [bundlePath('cli.js'), ...args], {
    cwd,
    env: cleanEnv({ ...COMPILE_CACHE, ...env }),
    extendEnv: false,
    reject: false,
    ...(options.input === undefined && { stdin: 'ignore' }),
    ...options,
  });
}
