import { openIsolation } from '../process/isolation.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import type { CommandResult } from '../process/types.ts';
import { findExecutable } from '../process/which.ts';
import type { Environment } from '../support/context.ts';
import type { Problem } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';
import { findCli } from './clis/index.ts';
import type { AgentCli } from './clis/types.ts';
import { checkCommand } from './command.ts';
import { keyRemedy } from './failures.ts';
import { installCommand, notInstalled } from './locate.ts';
import { firstSet } from './provider.ts';
import { findSignIn } from './sign-in.ts';
import type { AgentCheck, AgentSetup } from './types.ts';

const PROBE_SECONDS = 30;

/** Whether the agent is installed and has a key or a sign-in. Spends nothing; `probe: false` starts no process. */
export async function checkAgent(
  setup: AgentSetup,
  env: Environment,
  { probe = true }: { probe?: boolean } = {},
): Promise<AgentCheck> {
  const cli = findCli(setup.cli);
  if (!cli) return checked(checkCommand(setup, env));
  const program = findExecutable(cli.name, env);
  if (program === undefined) return checked(notInstalled(cli));
  const problem = await missingKey(cli, setup, env);
  if (problem || !probe) return checked(problem);

  const { exitCode, timedOut, stdout, output } = await askVersion(program, env);
  if (exitCode === 0 || timedOut) return { ready: true, version: /\d+\.\d+\.\d+(-[\w.]*\w)?/.exec(stdout)?.[0] };
  return checked({
    message: `${cli.title} is installed at ${program} but does not start: ${truncate(oneLine(output), 300)}`,
    remedy: `Install it again with \`${installCommand(cli)}\`.`,
  });
}

function checked(problem: Problem | undefined): AgentCheck {
  return problem ? { ready: false, problem } : { ready: true };
}

async function missingKey(cli: AgentCli, setup: AgentSetup, env: Environment): Promise<Problem | undefined> {
  const provider = cli.provider(setup, env);
  // Variables that the setup names may be another way in, such as a cloud account.
  const needsKey = !provider.hasKey && !provider.keyIsOptional && firstSet(env, setup.env) === undefined;
  if (!needsKey || (await findSignIn(provider))) return undefined;
  return {
    message: `${cli.title} has no key${provider.signIn ? ' and no sign-in' : ''}.`,
    remedy: keyRemedy(provider),
  };
}

/** With no key and an empty home, so that the user's own configuration is neither read nor written. */
async function askVersion(program: string, env: Environment): Promise<CommandResult> {
  const scratch = await createScratch(env);
  try {
    const isolation = await openIsolation({ mode: 'off', env, scratch, hidden: [] });
    const home = await isolation.createHome();
    return await isolation.run({ command: [program, '--version'], cwd: home, home, timeoutSeconds: PROBE_SECONDS });
  } finally {
    await removeFolder(scratch);
  }
}
