import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Environment } from '../support/context.ts';

const run = promisify(execFile);

/**
 * Copies a file or folder to a path that does not exist yet, keeping links, modes and times.
 * The system's cp is several times faster than fs.cp on a node_modules, and shares blocks where the disk can.
 */
export async function copyPath(from: string, to: string, env: Environment): Promise<void> {
  const flags = process.platform === 'linux' ? ['-RP', '--preserve=mode,timestamps', '--reflink=auto'] : ['-RPp'];
  await run('cp', [...flags, '--', from, to], { env: { PATH: `${env.PATH ?? ''}:/bin:/usr/bin`, LC_ALL: 'C' } });
}
