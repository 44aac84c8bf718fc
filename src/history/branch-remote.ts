// The network side of the results branch. It works in a private repository, so the checkout is only ever read.
import { resolve } from 'node:path';
import { simpleGit } from 'simple-git';
import { git, gitFields, type Repository } from '../git/run.ts';
import { errorMessage, PatchraceError } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';

export interface RemoteOptions {
  repository: Repository;
  /** A token for the server at `url`. Without it, git's own credentials are used. */
  auth?: { url: string; token: string };
  /** How long git may stay silent before it is stopped. */
  timeoutSeconds?: number;
}

/** Runs a git command in the private repository, where `origin` is the checkout's origin. */
export type RemoteGit = (args: string[]) => Promise<string>;

/** Origin could not be reached, or refused. */
export class RemoteError extends PatchraceError {}

type Setting = [key: string, value: string];

const DEFAULT_TIMEOUT_SECONDS = 120;
const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_ASKPASS: '',
  SSH_ASKPASS: 'false',
  SSH_ASKPASS_REQUIRE: 'force',
};
/** The other variables that start with GIT_ could point git at the checkout. */
const TRANSPORT_VARIABLE = /^GIT_(SSH|SSL|PROXY|HTTP|EXEC_PATH|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM))/;

/** The address of the checkout's `origin`, if it has one. */
export async function originAddress(repository: Repository): Promise<string | undefined> {
  const address = await git(repository, ['remote', 'get-url', 'origin'], { allowExit: [2] });
  if (address === '') return undefined;
  return /^[^/]+:/.test(address) ? address : resolve(repository.directory, address);
}

export async function connect(mirror: Repository, address: string, options: RemoteOptions): Promise<RemoteGit> {
  const { repository, auth, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const settings: Setting[] = [
    ['remote.origin.url', address],
    ['core.hooksPath', '/dev/null'],
    ['safe.bareRepository', 'all'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    ['push.gpgSign', 'false'],
    // Git's HTTP helper is a process of its own, and would outlive a git that is stopped.
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', String(Math.ceil(timeoutSeconds))],
    ...(auth === undefined ? await checkoutCredentials(repository) : tokenHeader(auth)),
  ];
  // In the environment a token is neither written to disk nor shown in the list of processes.
  const env = {
    ...Object.fromEntries(
      Object.entries(repository.env).filter(([name]) => !name.startsWith('GIT_') || TRANSPORT_VARIABLE.test(name)),
    ),
    ...NO_PROMPTS,
    LC_ALL: 'C',
    GIT_CONFIG_COUNT: String(settings.length),
    ...Object.fromEntries(settings.map(([key], index) => [`GIT_CONFIG_KEY_${index}`, key])),
    ...Object.fromEntries(settings.map(([, value], index) => [`GIT_CONFIG_VALUE_${index}`, value])),
  };
  const client = simpleGit({
    baseDir: mirror.directory,
    abort: repository.signal,
    timeout: { block: timeoutSeconds * 1000 },
    allowEnvironment: Object.keys(env),
    allowConfig: settings.map(([key]) => key),
  }).env(env);

  return async (args) => {
    try {
      return await client.raw(args);
    } catch (error) {
      throw new RemoteError(
        `git ${args[0] ?? ''} failed: ${describeFailure(errorMessage(error), timeoutSeconds)}.`,
        'Check that origin can be reached. To push results, a workflow needs `permissions: contents: write` and a branch that no rule protects.',
      );
    }
  };
}

function tokenHeader({ url, token }: { url: string; token: string }): Setting[] {
  const key = `http.${new URL(url).origin}/.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The empty value drops any header from the user's config: a server refuses two.
  return [
    [key, ''],
    [key, `Authorization: Basic ${credentials}`],
  ];
}

/** What lets the checkout itself fetch, such as the header that actions/checkout leaves in its config. */
async function checkoutCredentials(repository: Repository): Promise<Setting[]> {
  const args = ['config', '--local', '--includes', '-z', '--get-regexp', '^(http\\.|credential\\.|core\\.sshcommand$)'];
  const entries = await gitFields(repository, args, { allowExit: [1] });
  const settings = entries.map((entry): Setting => {
    const [key = '', ...lines] = entry.split('\n');
    return [key, lines.length === 0 ? 'true' : lines.join('\n')];
  });
  // An empty value first, so that no header is sent twice where git reads the checkout's config as well.
  const headers = settings.filter(([key]) => key.endsWith('.extraheader'));
  return [...headers.map(([key]): Setting => [key, '']), ...settings];
}

function describeFailure(output: string, timeoutSeconds: number): string {
  if (/block timeout/.test(output)) return `origin did not answer for ${timeoutSeconds} s`;
  const lines = output.split(/[\r\n]/).filter((line) => !/^(hint:|To |Done$)|\d+% \(|objects: |^Total /.test(line));
  return truncate(oneLine(lines.join(' ').replace(/\/\/[^/\s]*@/g, '//')), 600).replace(/\.$/, '');
}
