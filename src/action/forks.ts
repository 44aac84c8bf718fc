import { createScrubber, isLoopbackPassword } from '../process/secrets.ts';
import type { Step } from './step.ts';

/** Every job has these, and on a fork's `pull_request` they can only read. */
const RUNNER_VARIABLE = /^(ACTIONS_\w+|GITHUB_TOKEN|GH_TOKEN|INPUT_GITHUB-TOKEN)$/;

export const OPT_IN = 'Set `allow-fork-code: true` to accept that risk.';

export function isBarredFork({ pullRequest, inputs }: Step): boolean {
  return pullRequest?.fromFork === true && !inputs.allowForkCode;
}

/** What a fork's code could steal here, if anything. A private repository can send its secrets to forks' workflows. */
export function describeSecrets({ run, context }: Step): string | undefined {
  if (run.eventName !== 'pull_request') return `a ${run.eventName} job has the repository's secrets`;
  const holdsSecret = ([name, value = '']: [string, string | undefined]): boolean =>
    !RUNNER_VARIABLE.test(name) &&
    !isLoopbackPassword(name, context.env) &&
    createScrubber({ [name]: value })(value) !== value;
  const [name] = Object.entries(context.env).find(holdsSecret) ?? [];
  return name && `this step has a secret in ${name}`;
}
