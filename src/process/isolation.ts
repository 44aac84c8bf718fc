import { PatchraceError } from '../support/errors.ts';
import { allowedEnvironment, commandEnvironment } from './environment.ts';
import { createHome, temporaryFolderOf } from './home/create.ts';
import { readRegistrySettings } from './home/registry-settings.ts';
import { findToolchains, userHomes } from './home/toolchains.ts';
import { realPath, withShortPath } from './paths.ts';
import { removeFolder } from './scratch.ts';
import { supervise } from './supervise.ts';
import type { Isolation, IsolationOptions } from './types.ts';
import { pathFolders } from './which.ts';

export async function openIsolation(options: IsolationOptions): Promise<Isolation> {
  const { env, scratch } = options;
  if (options.mode === 'required') throw new PatchraceError('There is no sandbox.', 'Use `sandbox: auto`.');
  const hidden = options.hidden.map(realPath);
  const allowed = allowedEnvironment(env, hidden);
  const [home] = userHomes(env);
  const template = {
    toolchains: home === undefined ? undefined : findToolchains(home, pathFolders(allowed), hidden),
    files: home === undefined ? {} : await readRegistrySettings(home, env),
  };
  return {
    sandbox: { kind: 'none', note: 'The sandbox is off.' },
    createHome: ({ inherit } = {}) => createHome(scratch, template, inherit),
    removeHome: removeFolder,
    run: (command) =>
      withShortPath(temporaryFolderOf(command.home), (temporaryFolder) => {
        const line = command.command;
        const args = typeof line === 'string' ? ['-c', line] : ['-c', 'exec "$@"', 'sh', ...line];
        const variables = commandEnvironment(command, { caller: env, allowed, temporaryFolder });
        return supervise({ program: '/bin/sh', args, env: variables, isSupervisor: false }, command, scratch);
      }),
  };
}
