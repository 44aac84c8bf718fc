import type { Environment } from '../../support/context.ts';
import { PatchraceError } from '../../support/errors.ts';
import { oneLine, truncate } from '../../support/text.ts';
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
export async function runSandboxed(
  { bubblewrap, mounts, argv, env }: SandboxedLaunch,
  command: Command,
  surroundings: { env: Environment; scratch: string },
): Promise<CommandResult> {
  const { allowedHosts, cwd } = command;
  const start = (args: string[], variables: Record<string, string>, run = command): Promise<CommandResult> => {
    const launch = { program: bubblewrap.program, args: [...bubblewrap.args, ...mounts, ...args], env: variables };
    return supervise({ ...launch, isSupervisor: true }, run, surroundings.scratch);
  };
  const result = allowedHosts
    ? await withFilteredNetwork({ allowedHosts, ...surroundings }, ({ bubblewrapArgs, relay }) =>
        start([...bubblewrapArgs, '--chdir', cwd, '--', ...relay, ...argv], relayEnvironment(env)),
      )
    : await start(['--chdir', cwd, '--', ...argv], env);
  if (result.exitCode !== 1 || !result.output.startsWith('bwrap: ')) return result;

  // A broken sandbox must not pass for a failed test. Any command can print those words, so an empty one decides.
  const trial = await start(['--', '/bin/sh', '-c', ':'], {}, { ...command, cwd: '/', onLine: undefined });
  if (trial.exitCode !== 1) return result;
  throw new PatchraceError(
    `The sandbox could not be set up (${truncate(oneLine(trial.stderr), 300)}).`,
    'Check that this user can reach the folders on PATH and in sandbox_paths, or set `sandbox: off`.',
  );
}

/** The relay sets its own proxy, since the user's may hold a password, and hands the Node options on unused. */
function relayEnvironment({ NODE_OPTIONS, ...env }: Record<string, string>): Record<string, string> {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !PROXY_VARIABLES.includes(name))),
    ...(NODE_OPTIONS !== undefined && { COMMAND_NODE_OPTIONS: NODE_OPTIONS }),
  };
}
