import { resolve } from 'node:path';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { git, runGit, type Repository } from './run.ts';

/** For `rev-parse`, whose last line is then the folder. Without a work tree the second fails, after the first is answered. */
export const LOCATION_FLAGS = ['--absolute-git-dir', '--show-toplevel'];

/** The repository that contains `cwd`, bare or not, if there is one. */
export async function findRepository({ cwd, env, signal }: JobContext): Promise<Repository | undefined> {
  const args = ['rev-parse', ...LOCATION_FLAGS];
  const { stdout } = await runGit({ directory: cwd, env, signal }, args, { allowExit: [128] });
  const directory = stdout.toString().split('\n').findLast(Boolean);
  return directory === undefined ? undefined : { directory, env, signal };
}

export async function openRepository(context: JobContext): Promise<Repository> {
  const repository = await findRepository(context);
  if (repository !== undefined) return repository;
  throw new PatchraceError(
    `${context.cwd} is not inside a git repository.`,
    'Run this from a checkout; in a workflow, add actions/checkout before this step.',
  );
}

/** The checkout and its git directory, which lies elsewhere when the checkout is itself a worktree. */
export async function repositoryPaths(repository: Repository): Promise<string[]> {
  const common = resolve(repository.directory, await git(repository, ['rev-parse', '--git-common-dir']));
  return common.startsWith(`${repository.directory}/`)
    ? [repository.directory]
    : [...new Set([repository.directory, common])];
}
