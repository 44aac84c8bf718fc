import { statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createScrubber } from '../process/secrets.ts';
import type { Command, CommandResult } from '../process/types.ts';
import { baseCommand } from './base-command.ts';
import type { AgentCli, Launch, Provider, Report } from './clis/types.ts';
import { diagnose, gaveUpOnRateLimit, isHopeless } from './failures.ts';
import { installFolders } from './locate.ts';
import { parseMcpServers } from './mcp.ts';
import { composePrompt, unloadedContext } from './prompt.ts';
import { pick } from './provider.ts';
import { emptyReport, refineUsage } from './report.ts';
import { withoutPaths } from './set-aside.ts';
import { copySignIn, findSignIn, keepRefreshedTokens, type FoundSignIn } from './sign-in.ts';
import type { AgentRequest, Session } from './types.ts';

const RESUME_AFTER_SECONDS = [3, 15];

type CliCommand = Command & { command: string[] };

interface Prepared {
  provider: Provider;
  signIn?: FoundSignIn;
  launch: Launch;
  command: CliCommand;
}

/** Runs a built-in agent's CLI, found at `program`, in a private home. */
export async function runCli(cli: AgentCli, program: string, request: AgentRequest, home: string): Promise<Session> {
  const { provider, signIn, launch, command } = await prepare(cli, program, request, home);
  const report = emptyReport();

  if (launch.preflight) {
    const trial = await request.isolation.run({ ...command, command: [program, ...launch.preflight.args], input: '' });
    if (trial.exitCode !== 0)
      return { result: trial, report, problem: trial.aborted ? undefined : launch.preflight.problem };
  }

  const result = await withoutPaths(request.directory, cli.setAside ?? [], () =>
    runAndResume(cli, command, launch, request, report),
  );
  if (cli.readUsage) refineUsage(report, await cli.readUsage(home, report));
  const newTokens = signIn ? await keepRefreshedTokens(signIn, home) : [];
  if (newTokens.length > 0) {
    // The run's own scrubber was made before these existed.
    const scrub = createScrubber({}, { values: newTokens });
    result.output = scrub(result.output);
    report.answer = scrub(report.answer);
  }
  return { result, report, problem: result.aborted ? undefined : diagnose(cli, provider, report, result) };
}

async function prepare(cli: AgentCli, program: string, request: AgentRequest, home: string): Promise<Prepared> {
  const { setup, directory } = request;
  const provider = cli.provider(setup, request.env);
  const signIn = await findSignIn(provider);
  const instructions = cli.instructionFiles((path) => isFile(join(directory, path)));
  const prompt = composePrompt(request, unloadedContext(request, cli, instructions));
  const named = pick(request.env, setup.env);
  const mcpServers = setup.mcpConfig === undefined ? {} : parseMcpServers(setup.mcpConfig, `of ${setup.name}`, named);
  const launch = cli.launch({ ...request, prompt, home, provider, signedIn: !!signIn, instructions, mcpServers });

  for (const [path, text] of Object.entries(launch.files ?? {})) {
    await mkdir(dirname(join(home, path)), { recursive: true });
    await writeFile(join(home, path), text, { mode: 0o600 });
  }
  if (signIn) await copySignIn(signIn, home);

  const base = baseCommand(request, home, [...provider.hosts, ...(signIn?.hosts ?? [])]);
  const command: CliCommand = {
    ...base,
    command: [program, ...launch.args, ...setup.args],
    env: { ...base.env, ...provider.env, ...launch.env },
    readable: [...(base.readable ?? []), ...installFolders(program)],
    input: launch.input ?? prompt,
    stdoutToFile: launch.stdoutToFile,
  };
  return { provider, signIn, launch, command };
}

/** A rate limit that its rivals would wait out must not end the run of a CLI that does not. */
async function runAndResume(
  cli: AgentCli,
  command: CliCommand,
  { resumeArgs }: Launch,
  request: AgentRequest,
  report: Report,
): Promise<CommandResult> {
  let result = await watch(cli, command, request, report);
  if (!resumeArgs) return result;
  for (const wait of RESUME_AFTER_SECONDS) {
    const timeoutSeconds = command.timeoutSeconds - result.seconds - wait;
    if (!gaveUpOnRateLimit(report) || result.aborted || timeoutSeconds < 1) break;
    await sleep(wait * 1000, undefined, { signal: request.signal }).catch(() => undefined);
    const resumed = { ...command, command: [...command.command, ...resumeArgs], input: 'Continue.', timeoutSeconds };
    const next = await watch(cli, resumed, request, report);
    result = { ...next, seconds: result.seconds + wait + next.seconds, output: result.output + next.output };
  }
  return result;
}

/** Runs the command, fills the report from its output, and ends it early when its retries are hopeless. */
async function watch(cli: AgentCli, command: Command, request: AgentRequest, report: Report): Promise<CommandResult> {
  const giveUp = new AbortController();
  let failingSince: number | undefined;
  const result = await request.isolation.run({
    ...command,
    signal: request.signal ? AbortSignal.any([request.signal, giveUp.signal]) : giveUp.signal,
    onLine(line, stream) {
      cli.readLine(line, stream, report);
      failingSince = report.retries && (failingSince ?? Date.now());
      if (failingSince !== undefined && isHopeless(report, (Date.now() - failingSince) / 1000)) giveUp.abort();
    },
  });
  return { ...result, aborted: result.aborted && !giveUp.signal.aborted };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
