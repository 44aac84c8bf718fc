import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage, PatchraceError } from '../support/errors.ts';
import { truncate } from '../support/text.ts';

export const RETRIES = 3;

/** A longer wait would hold a runner for a comment whose content is already in the step summary. */
export const LONGEST_WAIT_SECONDS = 120;

interface RequestFailure {
  /** 500 also stands for a connection that failed. */
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

export function statusOf(error: unknown): number | undefined {
  return (error as RequestFailure | undefined)?.status;
}

/** How long GitHub wants us to wait, if the failure is a rate limit. A limit and a lack of permission are both 403. */
function rateLimitSeconds(error: unknown): number | undefined {
  const { status, response } = error as RequestFailure;
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0') {
    return Math.max(0, Number(headers['x-ratelimit-reset']) - Date.now() / 1000) + 1;
  }
  return status === 429 || /rate limit/i.test(errorMessage(error)) ? 60 : undefined;
}

/** Repeats a read and the write that follows from it, after a rate limit or a fault of the server or the network. */
export async function retryFromTheStart<Result>(readAndWrite: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await readAndWrite();
    } catch (error) {
      const seconds = rateLimitSeconds(error) ?? ((statusOf(error) ?? 0) >= 500 ? tries ** 2 : Infinity);
      // The client has been through its own retries if the failed request was a read.
      const wasRead = (error as { request?: { method: string } }).request?.method === 'GET';
      if (wasRead || tries > RETRIES || !(seconds <= LONGEST_WAIT_SECONDS)) throw error;
      await sleep(seconds * 1000);
    }
  }
}

/** A failed request in the user's terms. `goal` reads "write the comment", and `permission` "pull-requests: write". */
export function explainFailure(error: unknown, goal: string, permission: string): PatchraceError {
  if (error instanceof PatchraceError) return error;
  const status = statusOf(error);
  const explained = (reason: string, remedy: string): PatchraceError =>
    new PatchraceError(`Could not ${goal}: ${reason}.`, remedy, { cause: error });
  const detail = truncate(errorMessage(error).replace(/ - https?:\S+$/, ''), 300).replace(/\.$/, '');
  if (status === 401) return explained('GitHub does not accept the token', 'Check the `github-token` input.');
  if (rateLimitSeconds(error) !== undefined) return explained('the rate limit is used up', 'Re-run the job later.');
  if (status === 403 || status === 404) {
    return explained(
      `GitHub answered ${status} (${detail})`,
      `The job needs the permission \`${permission}\`; on a pull request from a fork, GitHub makes the token read-only.`,
    );
  }
  return explained(detail, 'Re-run the job; if that fails too, check that the runner can reach GitHub.');
}
