// Plumbing goes through node:child_process: it needs bytes on stdin and stdout, exit codes, and a quick start.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Environment } from '../support/context.ts';
import { errorCode, PatchraceError } from '../support/errors.ts';

export interface Repository {
  /** The top of the work tree, or the git directory of a bare repository. */
  directory: string;
  /** The caller's environment. Only what git needs to start is taken from it. */
  env: Environment;
  /** Variables for every git command, such as a private object directory. */
  gitEnv?: Record<string, string>;
  signal?: AbortSignal;
}

export interface GitOptions {
  input?: string | Uint8Array;
  /** Further variables. `undefined` unsets one. */
  env?: Environment;
  /** Exit codes other than 0 that are an answer, not a failure. */
  allowExit?: number[];
  /** Git is stopped once its output passes this size, and `truncated` is set. */
  maxBytes?: number;
}

export interface GitResult {
  exitCode: number;
  stdout: Buffer;
  truncated: boolean;
}

interface RunningGit {
  child: ChildProcessWithoutNullStreams;
  /** The exit code. It rejects for a failure, which being stopped by the caller is not. */
  finished: Promise<number>;
}

const NULL_DEVICE = '/dev/null';
// HOME is only for a `~` in the repository's own config.
const INHERITED = ['HOME', 'PATH', 'Path', 'SystemRoot', 'TMPDIR', 'TEMP', 'TMP', 'GIT_EXEC_PATH', 'DEVELOPER_DIR'];

// A repository's own config is still read, so whatever in it could run a program or alter bytes is overridden.
const NEUTRAL_CONFIG = Object.entries({
  'safe.directory': '*',
  'core.hooksPath': NULL_DEVICE,
  'core.fsmonitor': 'false',
  'core.autocrlf': 'false',
  'core.quotePath': 'false',
  'color.ui': 'false',
  'commit.gpgSign': 'false',
  'log.showSignature': 'false',
  'i18n.logOutputEncoding': 'UTF-8',
  'gc.auto': '0',
  'user.name': 'patchrace',
  'user.email': 'patchrace@users.noreply.github.com',
}).flatMap(([key, value]) => ['-c', `${key}=${value}`]);

/** Starts git so that neither the user's config nor the locale changes what it prints. */
export function startGit(
  repository: Repository,
  args: string[],
  { env, allowExit = [] }: Pick<GitOptions, 'env' | 'allowExit'> = {},
): RunningGit {
  const child = spawn('git', [...NEUTRAL_CONFIG, ...args], {
    cwd: repository.directory,
    env: { ...gitEnvironment(repository), ...env },
    signal: repository.signal,
  });
  const finished = new Promise<number>((resolve, reject) => {
    let stderr = '';
    child.on('error', (error) => reject(errorCode(error) === 'ENOENT' ? startFailure(repository) : error));
    child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-2000)));
    // Git may exit without reading its input; the exit code tells why.
    child.stdin.on('error', () => undefined);
    child.on('close', (code) => {
      if (code === 0 || child.killed || allowExit.includes(code ?? -1)) resolve(code ?? -1);
      else reject(commandFailure(args, stderr));
    });
  });
  return { child, finished };
}

export async function runGit(repository: Repository, args: string[], options: GitOptions = {}): Promise<GitResult> {
  const { input, maxBytes = Infinity } = options;
  const { child, finished } = startGit(repository, args, options);
  const chunks: Buffer[] = [];
  let size = 0;
  child.stdout.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size > maxBytes) child.kill();
    else chunks.push(chunk);
  });
  child.stdin.end(input);
  const exitCode = await finished;
  return { exitCode, stdout: Buffer.concat(chunks), truncated: size > maxBytes };
}

/** Git's output as text, without the final newline. */
export async function git(repository: Repository, args: string[], options?: GitOptions): Promise<string> {
  return (await runGit(repository, args, options)).stdout.toString().replace(/\n$/, '');
}

/** The fields of a command that was given `-z`. */
export async function gitFields(repository: Repository, args: string[], options?: GitOptions): Promise<string[]> {
  return (await runGit(repository, args, options)).stdout.toString().split('\0').slice(0, -1);
}

function gitEnvironment({ env, gitEnv }: Repository): Record<string, string | undefined> {
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, env[name]])),
    LC_ALL: 'C',
    XDG_CONFIG_HOME: NULL_DEVICE,
    GIT_CONFIG_GLOBAL: NULL_DEVICE,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    ...gitEnv,
  };
}

function startFailure({ directory }: Repository): PatchraceError {
  return existsSync(directory)
    ? new PatchraceError('git was not found on PATH.', 'Install git 2.31 or later.')
    : new PatchraceError(`The folder ${directory} does not exist.`, 'Check the path.');
}

function commandFailure(args: string[], stderr: string): PatchraceError {
  const remedy = /no space left|out of diskspace/i.test(stderr)
    ? 'The disk is full: free some space, or point TMPDIR at a larger disk.'
    : 'Check that the repository is whole and holds the commits named.';
  const command = args.find((word, index) => word !== '-c' && args[index - 1] !== '-c') ?? '';
  return new PatchraceError(`git ${command} failed: ${stderr.trim() || 'it printed no reason'}.`, remedy);
}
