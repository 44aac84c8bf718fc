import { supervise } from '../supervise.ts';
import type { Environment } from '../../support/context.ts';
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

  // The command's Node options are not the relay's, which hands them on.
  const { NODE_OPTIONS, ...others } = env;
  const relayEnv = { ...others, ...(NODE_OPTIONS !== undefined && { COMMAND_NODE_OPTIONS: NODE_OPTIONS }) };
  return withFilteredNetwork({ allowedHosts, ...surroundings }, ({ bubblewrapArgs, relay }) =>
    start([...bubblewrapArgs, '--', ...relay, ...argv], relayEnv),
  );
}
