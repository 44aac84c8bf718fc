import { findExecutable } from '../process/which.ts';
import type { Environment } from '../support/context.ts';
import type { Problem } from '../support/errors.ts';
import { findCli } from './clis/index.ts';
import { runCommand } from './command.ts';
import { costOf, sumTokens, UNKNOWN_COST } from './cost.ts';
import { pick } from './provider.ts';
import { notInstalled } from './remedies.ts';
import { runCli } from './run-cli.ts';
import { findSignIn, tokensIn } from './sign-in.ts';
import type { AgentRequest, AgentRun, AgentSetup, Session } from './types.ts';

/** Runs one agent in its worktree. Whatever the agent or its provider does, this resolves. */
export async function runAgent(request: AgentRequest): Promise<AgentRun> {
  const cli = findCli(request.setup.cli);
  if (!cli) return inPrivateHome(request, (home) => runCommand(request, home));
  // The caller's PATH, so that no program of the repository can stand in for the CLI.
  const program = findExecutable(cli.name, request.env);
  if (program === undefined) return neverStarted(notInstalled(cli));
  return inPrivateHome(request, (home) => runCli(cli, program, request, home));
}

/** The variables that hold these setups' keys and the tokens of their sign-ins, for the scrubber. */
export async function agentSecrets(
  setups: AgentSetup[],
  env: Environment,
): Promise<{ names: string[]; values: string[] }> {
  const providers = setups.flatMap((setup) => findCli(setup.cli)?.provider(setup, env) ?? []);
  const names = [...setups.flatMap((setup) => setup.env), ...providers.flatMap(({ keyNames }) => keyNames)];
  const signIns = await Promise.all(providers.map(findSignIn));
  return {
    names: Object.keys(pick(env, names)),
    values: [...new Set(signIns.flatMap((signIn) => tokensIn(signIn?.content)))],
  };
}

async function inPrivateHome(request: AgentRequest, start: (home: string) => Promise<Session>): Promise<AgentRun> {
  const { isolation, setup } = request;
  const home = await isolation.createHome({ inherit: request.toolchain.home });
  try {
    const { result, report, problem } = await start(home);
    return {
      answer: report.answer,
      transcript: result.output,
      exitCode: result.exitCode,
      timedOut: result.timedOut,
      aborted: result.aborted,
      overBudget: report.overBudget ?? false,
      seconds: result.seconds,
      problem,
      model: report.model ?? setup.model,
      tokens: sumTokens(report),
      cost: await costOf(report, setup, request.settings),
    };
  } finally {
    await isolation.removeHome(home);
  }
}

function neverStarted(problem: Problem): AgentRun {
  const flags = { timedOut: false, aborted: false, overBudget: false };
  return { answer: '', transcript: '', exitCode: null, ...flags, seconds: 0, problem, cost: UNKNOWN_COST };
}
