import { PatchraceError } from '../support/errors.ts';
import { allowedEnvironment, commandEnvironment } from './environment.ts';
import { createHome, readHomeTemplate, temporaryFolderOf } from './home/create.ts';
import { userHomes } from './home/toolchains.ts';
import { isWithin, leavesRoomForSockets, realPath, withShortPath } from './paths.ts';
import { findConcealed } from './sandbox/concealed.ts';
import { probeBubblewrap, type Bubblewrap } from './sandbox/probe.ts';
import { runSandboxed } from './sandbox/run.ts';
import { FileView } from './sandbox/view.ts';
import { removeFolder } from './scratch.ts';
import { supervise } from './supervise.ts';
import type { Command, Isolation, IsolationOptions } from './types.ts';
import { pathFolders } from './which.ts';

const UNPROTECTED = 'Commands can read and write whatever this user can.';

/** Looks at the machine once: its toolchains, and whether it allows a sandbox. */
export async function openIsolation(options: IsolationOptions): Promise<Isolation> {
  if (process.platform === 'win32') {
    throw new PatchraceError(
      'Running agents and tests needs WSL on Windows.',
      'Run patchrace inside WSL, or on a Linux or macOS runner. The static gate works here as it is.',
    );
  }
  const { env: caller, scratch, readable = [], inheritedBy = new Map<string, string[]>() } = options;
  const homes = userHomes(caller);
  // A job may start in HOME or /tmp, or above them. What the user points at there still has to work.
  const isTooWide = (path: string): boolean => [...homes, realPath('/tmp')].some((folder) => isWithin(folder, path));
  const hidden = options.hidden.map(realPath).filter((path) => !isTooWide(path));
  const personal = options.hidden.map(realPath).filter(isTooWide);
  const allowed = allowedEnvironment(caller, hidden);
  const template = await readHomeTemplate({ home: homes[0], env: caller, pathEntries: pathFolders(allowed), hidden });
  const { bubblewrap, note } = await chooseSandbox(options.mode, allowed);

  const environmentOf = (command: Command, temporaryFolder: string): Record<string, string> =>
    commandEnvironment(command, { caller, allowed: { ...template.caches.variables, ...allowed }, temporaryFolder });

  const runPlainly: Isolation['run'] = (command) =>
    withShortPath(temporaryFolderOf(command.home), (temporaryFolder) => {
      const [program, ...args] = shellArguments(command);
      const env = environmentOf(command, temporaryFolder);
      return supervise({ program, args, env, isSupervisor: false }, command, scratch);
    });

  function runnerIn(bubblewrap: Bubblewrap): Isolation['run'] {
    const concealed = findConcealed({ env: caller, homes, personal, hidden: [...hidden, scratch] });
    const view = new FileView({ concealed, caller, allowed, template, readable });
    return async (command) => {
      const ownFolder = temporaryFolderOf(command.home);
      const env = environmentOf(command, leavesRoomForSockets(ownFolder) ? ownFolder : '/tmp');
      const mounts = view.mountsFor(command, inheritedBy.get(command.home) ?? []);
      return runSandboxed({ bubblewrap, mounts, argv: shellArguments(command), env }, command, {
        env: caller,
        scratch,
      });
    };
  }

  return {
    sandbox: { kind: bubblewrap ? 'bubblewrap' : 'none', note },
    async createHome(wanted = {}) {
      const { inherit } = wanted;
      const home = await createHome(scratch, template, wanted);
      inheritedBy.set(home, inherit === undefined ? [] : [inherit, ...(inheritedBy.get(inherit) ?? [])]);
      return home;
    },
    removeHome: removeFolder,
    run: bubblewrap ? runnerIn(bubblewrap) : runPlainly,
  };
}

async function chooseSandbox(
  mode: IsolationOptions['mode'],
  env: IsolationOptions['env'],
): Promise<{ bubblewrap?: Bubblewrap; note: string }> {
  if (mode === 'off') return { note: `The sandbox is off. ${UNPROTECTED}` };
  const found = await probeBubblewrap(env);
  if ('program' in found) return { bubblewrap: found, note: 'Commands see the toolchain and their own files only.' };
  if (mode === 'auto') return { note: `${found.message} ${UNPROTECTED} ${found.remedy}` };
  throw new PatchraceError(
    `The sandbox is required. ${found.message}`,
    `${found.remedy} Or set \`sandbox: auto\` to run without it.`,
  );
}

/** A program also starts through the shell, which reports a missing one as 127, in the sandbox or out of it. */
function shellArguments({ command }: Command): [string, ...string[]] {
  return typeof command === 'string' ? ['/bin/sh', '-c', command] : ['/bin/sh', '-c', 'exec "$@"', 'sh', ...command];
}
