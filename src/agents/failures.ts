import type { CommandResult } from '../process/types.ts';
import type { Problem } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';
import type { AgentCli, Failure, Provider, Report } from './clis/types.ts';
import { keyRemedy } from './remedies.ts';

type Cause = 'key' | 'model' | 'limit' | 'network' | 'outage';

const WORDING: [Cause, RegExp][] = [
  ['limit', /rate.?limit|quota|usage limit|too many requests|credit balance|billing/i],
  ['key', /api.?key|not logged in|authenticat|unauthori[sz]ed|credential|sign in/i],
  ['model', /model.{0,80}not (found|available|supported|exist)|ModelNotFound|unknown model/i],
  ['network', /connect|fetch failed|network|ENOTFOUND|timed out|stream disconnected/i],
  ['outage', /overloaded|high demand|server error|unavailable/i],
];

// One refusal may only mean that a sign-in needs its refresh.
const REFUSAL = { statuses: [401, 403, 404], failures: 2 };
const OUTAGE = { failures: 3, seconds: 15 };

/**
 * Whether waiting is pointless, where a CLI would retry for minutes.
 * Once the model has answered there is paid work to lose, and an outage gets the CLI's full patience.
 */
export function isHopeless({ retries, answered }: Report, secondsFailing: number): boolean {
  if (!retries) return false;
  if (REFUSAL.statuses.includes(retries.last.status ?? 0)) return retries.count >= REFUSAL.failures;
  return !answered && retries.count >= OUTAGE.failures && secondsFailing >= OUTAGE.seconds;
}

/** The fault that ended a run, unless it ended well or by the agent's own doing. */
export function diagnose(
  cli: AgentCli,
  provider: Provider,
  report: Report,
  result: CommandResult,
): Problem | undefined {
  const failure = report.failure ?? report.retries?.last;
  const cause = failure && causeOf(failure);
  if (failure && cause) return explain(cause, failure, cli, provider);
  if (report.answered || report.overBudget || result.aborted || result.timedOut) return undefined;
  if (!failure && result.exitCode === 0) return undefined;

  const message = failure?.message ?? result.stderr.trim().slice(-400);
  const startCause = causeOf({ message });
  if (startCause) return explain(startCause, { message }, cli, provider);
  return {
    message: `${cli.title} ended before its model answered: ${quote(message || `exit code ${String(result.exitCode)}`)}`,
    remedy: `Read the transcript, and check the agent's model and args. The tested version is ${cli.release.version}.`,
  };
}

function causeOf({ status, message }: Failure): Cause | undefined {
  if (status === 401 || status === 403) return 'key';
  if (status === 404) return 'model';
  if (status === 402 || status === 429) return 'limit';
  if (status !== undefined && status >= 500) return 'outage';
  return WORDING.find(([, pattern]) => pattern.test(message))?.[0];
}

function explain(cause: Cause, { status, message }: Failure, { title }: AgentCli, provider: Provider): Problem {
  const detail = `${status === undefined ? '' : ` (HTTP ${status})`}: ${quote(message)}`;
  const problems: Record<Cause, Problem> = {
    key: { message: `${title} could not authenticate${detail}`, remedy: keyRemedy(provider) },
    model: {
      message: `${title} could not find its model${detail}`,
      remedy: "Check the model's name, and that this key or sign-in may use it.",
    },
    limit: {
      message: `${title} hit a rate limit or quota${detail}`,
      remedy: "Try again later or with fewer agents at once, and check the account's limits and balance.",
    },
    network: {
      message: `${title} could not reach its provider${detail}`,
      remedy: `Check the network, any proxy, and that ${provider.hosts[0] ?? 'the base URL'} is right.`,
    },
    outage: { message: `The provider of ${title} is failing${detail}`, remedy: 'Try again when it has recovered.' },
  };
  return problems[cause];
}

function quote(message: string): string {
  return truncate(oneLine(message), 400).replace(/(?<![.!?…])$/, '.');
}
