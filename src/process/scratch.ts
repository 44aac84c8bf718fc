import { chmod, lstat, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import type { Environment } from '../support/context.ts';
import { errorCode, errorMessage, PatchraceError } from '../support/errors.ts';
import { realPath, statIfThere } from './paths.ts';

/** Makes a private folder in the first temporary location that can be written. Its path holds no link. */
export async function createScratch(env: Environment): Promise<string> {
  const system = process.platform === 'win32' ? [env.TEMP, tmpdir()] : ['/tmp', '/var/tmp'];
  const parents = [env.TMPDIR, env.RUNNER_TEMP, ...system, env.HOME]
    .filter((folder) => folder !== undefined)
    .filter(isAbsolute)
    .map(realPath);
  // Tools look upwards for their settings and packages, so a folder inside a checkout is the last resort.
  const ordered = [...parents.filter((folder) => !isInCheckout(folder)), ...parents.filter(isInCheckout)];
  const failures: string[] = [];
  for (const parent of new Set(ordered)) {
    try {
      return await mkdtemp(join(parent, 'patchrace-'));
    } catch (error) {
      failures.push(`${parent} (${errorCode(error) ?? errorMessage(error)})`);
    }
  }
  throw new PatchraceError(
    `No scratch folder could be made in ${failures.join(', ')}.`,
    'Set TMPDIR to a writable folder with free space.',
  );
}

/** Removes a folder, also one with read-only parts such as Go's module cache. Follows no link. */
export async function removeFolder(path: string): Promise<void> {
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(path);
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

function isInCheckout(folder: string): boolean {
  if (statIfThere(join(folder, '.git'))) return true;
  return dirname(folder) !== folder && isInCheckout(dirname(folder));
}

async function makeWritable(folder: string): Promise<void> {
  try {
    if (!(await lstat(folder)).isDirectory()) return;
    await chmod(folder, 0o700);
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) await makeWritable(join(folder, entry.name));
    }
  } catch (error) {
    // The failed removal may still be at work in other branches.
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}
