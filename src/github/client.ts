import { retry } from '@octokit/plugin-retry';
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { VERSION } from '../support/assets.ts';
import { LONGEST_WAIT_SECONDS, RETRIES } from './failures.ts';
import type { WorkflowRun } from './workflow-run.ts';

/** A client, and the repository that it is used on. */
export interface GitHub {
  api: Octokit;
  repo: WorkflowRun['repo'];
  graphqlUrl?: string;
}

interface ClientOptions extends Pick<WorkflowRun, 'repo' | 'apiUrl' | 'graphqlUrl'> {
  token: string;
  /** One that goes through the runner's proxy, if there is one. */
  fetch?: typeof fetch;
  onRateLimit?: (seconds: number) => void;
}

const REQUEST_TIMEOUT_MS = 30_000;

/**
 * The `request` option of a write. The client then never sends it again by itself, since a failed write may have been
 * applied, and a late one may be stale. `retryFromTheStart` repeats such writes together with the reads before them.
 */
export const SEND_ONCE = { retries: 0 };

export function createClient(options: ClientOptions): GitHub {
  const { repo, apiUrl, graphqlUrl, token, fetch: send = fetch } = options;
  const shouldWait: ThrottlingOptions['onRateLimit'] = (seconds, { request }, _, tries) => {
    const wait = request.retries !== SEND_ONCE.retries && tries < RETRIES && seconds <= LONGEST_WAIT_SECONDS;
    if (wait) options.onRateLimit?.(seconds);
    return wait;
  };
  const silent = (): void => undefined;
  const api = new (Octokit.plugin(retry, throttling))({
    auth: token || undefined,
    baseUrl: apiUrl.replace(/\/$/, ''),
    userAgent: `patchrace/${VERSION}`,
    // Callers report what failed, in the user's terms.
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: {
      fetch: (url: string, init: RequestInit) =>
        send(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }),
    },
    retry: { retries: RETRIES },
    throttle: { id: apiUrl, onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait },
  });
  return { api, repo, graphqlUrl };
}
