import { readFile } from 'node:fs/promises';
import { execa } from 'execa';
import type { Environment } from '../../support/context.ts';
import type { Problem } from '../../support/errors.ts';
import { oneLine, truncate } from '../../support/text.ts';
import { findExecutable } from '../which.ts';

const PROBE_TIMEOUT_MS = 20_000;
const APPARMOR_SWITCH = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';

// `--new-session` is not among these: the supervisor has started one, by which it finds the sandbox's processes.
const CONFINEMENT = [
  ...['--die-with-parent', '--unshare-pid', '--unshare-ipc', '--cap-drop', 'ALL'],
  ...['--ro-bind', '/', '/', '--dev', '/dev', '--proc', '/proc'],
];

/** A bubblewrap that works here, with the arguments that every sandbox starts from. */
export interface Bubblewrap {
  program: string;
  args: string[];
}

/** Starts an empty sandbox, to learn whether this machine allows one. */
export async function probeBubblewrap(env: Environment): Promise<Bubblewrap | Problem> {
  if (process.platform !== 'linux') {
    return { message: 'The sandbox needs Linux.', remedy: 'Run patchrace in a Linux machine or container.' };
  }
  const program = findExecutable('bwrap', env);
  if (program === undefined) {
    return { message: 'bubblewrap is not installed.', remedy: 'Install it: `sudo apt-get install -y bubblewrap`.' };
  }
  // bubblewrap makes a user namespace by itself for everyone but root, who needs one only in some containers.
  const variants = process.getuid?.() === 0 ? [CONFINEMENT, ['--unshare-user', ...CONFINEMENT]] : [CONFINEMENT];
  let failure = '';
  for (const args of variants) {
    const result = await execa(program, [...args, '--unshare-net', '/bin/sh', '-c', ':'], {
      cwd: '/',
      env: {},
      extendEnv: false,
      stdin: 'ignore',
      timeout: PROBE_TIMEOUT_MS,
      reject: false,
    });
    if (!result.failed) return { program, args };
    failure = truncate(oneLine(result.stderr), 200) || 'it gave no reason';
  }
  return { message: `bubblewrap cannot start here (${failure}).`, remedy: await remedyFor(failure) };
}

async function remedyFor(failure: string): Promise<string> {
  const restricted = await readFile(APPARMOR_SWITCH, 'utf8').catch(() => '');
  return failure.includes('RTM_NEWADDR') || restricted.trim() === '1'
    ? 'AppArmor restricts user namespaces; allow them with `sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`.'
    : 'Allow user namespaces on this machine; inside a container, that takes a change to its security options.';
}
