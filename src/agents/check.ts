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
import { installCommand, keyRemedy, notInstalled } from './remedies.ts';
import { isWebUrl, pick } from './provider.ts';
import { findSignIn } from './sign-in.ts';
import type { AgentCheck, AgentSetup } from './types.ts';

const PROBE_SECONDS = 30;

/** Whether the agent is installed and has a key or a sign-in. Spends nothing; `probe: false` starts no process. */
export async function checkAgent(setup: AgentSetup, env: Environment, { probe = true } = {}): Promise<AgentCheck> {
  const cli = findCli(setup.cli);
  if (!cli) return checkCommand(setup, env);
  const key = await checkKey(cli, setup, env);
  const installation = await checkInstallation(cli, env, { probe: probe && key.ready });
  return installation.ready && !key.ready ? key : installation;
}

export async function checkInstallation(cli: AgentCli, env: Environment, { probe = true } = {}): Promise<AgentCheck> {
  const program = findExecutable(cli.name, env);
  if (program === undefined) return { ready: false, problem: notInstalled(cli) };
  if (!probe) return { ready: true };

  const { exitCode, timedOut, stdout, output } = await askVersion(program, env);
  if (exitCode === 0 || timedOut) return { ready: true, version: /\d+\.\d+\.\d+(-[\w.]*\w)?/.exec(stdout)?.[0] };
  const message = `${cli.title} is installed at ${program} but does not start: ${truncate(oneLine(output), 300)}`;
  return { ready: false, problem: { message, remedy: `Install it again with \`${installCommand(cli)}\`.` } };
}

/** Where the setup's key comes from. Whether the provider accepts it, only a run can tell. */
export async function checkKey(
  cli: AgentCli,
  setup: AgentSetup,
  env: Environment,
): Promise<{ ready: true; source: string } | { ready: false; problem: Problem }> {
  const provider = cli.provider(setup, env);
  if (provider.baseUrl !== undefined && !isWebUrl(provider.baseUrl)) {
    const message = `The base URL that is set for ${cli.title} is not a URL.`;
    return { ready: false, problem: { message, remedy: 'Start it with https:// or http://, or unset its variable.' } };
  }
  const signIn = await findSignIn(provider);
  if (signIn) return { ready: true, source: `signed in (${signIn.source})` };
  // Variables that the setup names may be another way in, such as a cloud account.
  const names = Object.keys(pick(env, provider.hasKey ? provider.keyNames : setup.env));
  if (names.length > 0) return { ready: true, source: names.join(', ') };
  if (provider.keyIsOptional) return { ready: true, source: 'none is set, and this provider may not need one' };
  const message = `${cli.title} has no key${provider.signIn ? ' and no sign-in' : ''}.`;
  return { ready: false, problem: { message, remedy: keyRemedy(provider) } };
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
