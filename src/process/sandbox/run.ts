import type { Environment } from '../../support/context.ts';
import { PROXY_VARIABLES } from '../environment.ts';
import { supervise } from '../supervise.ts';
import type { Command, CommandResult } from '../types.ts';
import { withFilteredNetwork } from './network.ts';
import type { Bubblewrap } from './probe.ts';

export interface SandboxedLaunch {
  bubblewrap: Bubblewrap;
  mounts: string[];
  argv: string[];
  env: Record<string, string>;
}

/** Runs a command in bubblewrap, in a network of its own if it lists allowed hosts. */
export function runSandboxed(
  { bubblewrap, mounts, argv, env }: SandboxedLaunch,
  command: Command,
  surroundings: { env: Environment; scratch: string },
): Promise<CommandResult> {
  const start = (args: string[], variables: Record<string, string>): Promise<CommandResult> =>
    supervise(
      {
        program: bubblewrap.program,
        args: [...bubblewrap.args, ...mounts, '--chdir', command.cwd, ...args],
        env: variables,
        isSupervisor: true,
      },
      command,
      surroundings.scratch,
    );
  const { allowedHosts } = command;
  if (!allowedHosts) return start(['--', ...argv], env);

  return withFilteredNetwork({ allowedHosts, ...surroundings }, ({ bubblewrapArgs, relay }) =>
    start([...bubblewrapArgs, '--', ...relay, ...argv], relayEnvironment(env)),
  );
}

/** The relay sets its own proxy, since the user's may hold a password, and hands the Node options on unused. */
function relayEnvironment({ NODE_OPTIONS, ...env }: Record<string, string>): Record<string, string> {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !PROXY_VARIABLES.includes(name))),
    ...(NODE_OPTIONS !== undefined && { COMMAND_NODE_OPTIONS: NODE_OPTIONS }),
  };
}
