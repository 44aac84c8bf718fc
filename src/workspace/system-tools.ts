// Work on whole folders, for which the system's own programs are quicker than Node.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { removeFolder } from '../process/scratch.ts';
import type { Environment } from '../support/context.ts';

const run = promisify(execFile);

/**
 * Copies a file or folder to a path that does not exist yet, keeping links, modes and times.
 * The system's cp is several times faster than fs.cp on a node_modules, and shares blocks where the disk can.
 */
export async function copyPath(from: string, to: string, env: Environment): Promise<void> {
  const flags = process.platform === 'linux' ? ['-RP', '--preserve=mode,timestamps', '--reflink=auto'] : ['-RPp'];
  await run('cp', [...flags, '--', from, to], { env: toolEnvironment(env) });
}

/** The system's rm is several times faster than fs.rm on a node_modules. */
export async function removeLargeFolder(path: string, env: Environment): Promise<void> {
  // It fails on read-only parts, which the slower way handles.
  await run('rm', ['-rf', '--', path], { env: toolEnvironment(env) }).catch(() => removeFolder(path));
}

export function toolEnvironment({ PATH = '' }: Environment): Record<string, string> {
  return { PATH: `${PATH}:/bin:/usr/bin`, LC_ALL: 'C' };
}
