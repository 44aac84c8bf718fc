import { setTimeout as sleep } from 'node:timers/promises';
import { createScrubber } from '../process/secrets.ts';
import type { Command, CommandResult, Isolation } from '../process/types.ts';
import type { AgentCli, Report } from './clis/types.ts';
import { diagnose, isHopeless } from './failures.ts';
import { prepareCli, type PreparedCli } from './prepare.ts';
import { emptyReport, refineUsage } from './report.ts';
import { withoutPaths } from './set-aside.ts';
import { keepRefreshedTokens } from './sign-in.ts';
import type { AgentRequest, Session } from './types.ts';

const RESUME_AFTER_SECONDS = [3, 15];
const WEIGH_UP_EVERY_MS = 500;

/** Runs a built-in agent's CLI, found at `program`, in a private home. */
export async function runCli(cli: AgentCli, program: string, request: AgentRequest, home: string): Promise<Session> {
  const { isolation, directory, toolchain, timeoutSeconds, signal } = request;
  const prepared = await prepareCli(cli, program, request, home);
  const { provider, signIn, launch, command } = prepared;
  const report = emptyReport();

  if (launch.preflight) {
    const { args, problem } = launch.preflight;
    const result = await isolation.run({ ...command, command: [program, ...args], input: '' });
    if (result.exitCode !== 0) return { result, report, problem: result.aborted ? undefined : problem };
  }

  const run = (line: string): Promise<CommandResult> =>
    isolation.run({ command: line, cwd: directory, home, readable: toolchain.readable, timeoutSeconds, signal });
  const result = await withoutPaths({ directory, run }, cli.setAside ?? [], () =>
    runAndResume(prepared, isolation, report),
  );
  const newTokens = signIn ? await keepRefreshedTokens(signIn, home) : [];
  if (cli.readUsage) refineUsage(report, await cli.readUsage(home, report));
  // The run's own scrubber was made before these tokens existed.
  const scrub = createScrubber({}, { values: newTokens });
  return {
    result: { ...result, output: scrub(result.output) },
    report: { ...report, answer: scrub(report.answer) },
    problem: result.aborted ? undefined : diagnose(cli, provider, report, result),
  };
}

/** A rate limit that its rivals would wait out must not end the run of a CLI that does not. */
async function runAndResume(
  { cli, launch, command }: PreparedCli,
  isolation: Isolation,
  report: Report,
): Promise<CommandResult> {
  let result = await watch(cli, command, isolation, report);
  for (const wait of RESUME_AFTER_SECONDS) {
    const timeoutSeconds = command.timeoutSeconds - result.seconds - wait;
    if (!launch.resumeArgs || report.failure?.status !== 429 || result.aborted || timeoutSeconds < 1) break;
    await sleep(wait * 1000, undefined, { signal: command.signal }).catch(() => undefined);
    const resumed = {
      ...command,
      command: [...command.command, ...launch.resumeArgs],
      input: 'Continue.',
      timeoutSeconds,
    };
    const next = await watch(cli, resumed, isolation, report);
    result = { ...next, seconds: result.seconds + wait + next.seconds, output: result.output + next.output };
  }
  return result;
}

/** Runs the command, fills the report from its output, and ends it early when its retries are hopeless. */
async function watch(cli: AgentCli, command: Command, isolation: Isolation, report: Report): Promise<CommandResult> {
  const giveUp = new AbortController();
  let failingSince: number | undefined;
  const weighUp = (): void => {
    failingSince = report.retries && (failingSince ?? Date.now());
    if (failingSince !== undefined && isHopeless(report, (Date.now() - failingSince) / 1000)) giveUp.abort();
  };
  // A CLI that backs off prints less and less often, so its next line may be long in coming.
  const timer = setInterval(weighUp, WEIGH_UP_EVERY_MS);
  const running = isolation.run({
    ...command,
    signal: AbortSignal.any([giveUp.signal, ...(command.signal ? [command.signal] : [])]),
    onLine(line, stream) {
      // What a CLI says of being stopped would replace the cause.
      if (giveUp.signal.aborted) return;
      cli.readLine(line, stream, report);
      weighUp();
    },
  });
  const result = await running.finally(() => clearInterval(timer));
  return { ...result, aborted: result.aborted && !giveUp.signal.aborted };
}
