import { join } from 'node:path';
import { git, runGit, type Repository } from '../git/run.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';

interface PatchCommit {
  parent: string;
  patch: Uint8Array | string;
  message: string;
  reverse?: boolean;
}

/** A commit of the patch on top of `parent`, or undefined if it does not apply. No file, index or ref changes. */
export async function commitPatch(repository: Repository, options: PatchCommit): Promise<string | undefined> {
  const { parent, patch, message, reverse = false } = options;
  const scratch = await createScratch(repository.env);
  try {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    await git(repository, ['read-tree', parent], { env });
    const apply = ['apply', '--cached', '--whitespace=nowarn', ...(reverse ? ['--reverse'] : [])];
    const { exitCode } = await runGit(repository, apply, { env, input: patch, allowExit: [1, 128] });
    if (exitCode !== 0) return undefined;
    const tree = await git(repository, ['write-tree'], { env });
    return await git(repository, ['commit-tree', '-p', parent, tree], { input: message });
  } finally {
    await removeFolder(scratch);
  }
}
