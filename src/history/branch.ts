import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { git, runGit, type Repository } from '../git/run.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import type { SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError, toProblem } from '../support/errors.ts';
import { connect, originAddress, RemoteError, type RemoteGit, type RemoteOptions } from './branch-remote.ts';
import { checkHoldsResults, commitRun, notForResults, writeRunTree } from './branch-tree.ts';

export interface BranchOptions extends RemoteOptions {
  branch: string;
}

interface Workspace {
  /** A bare repository of our own. */
  mirror: Repository;
  /** For files on their way into or out of the mirror. It does not exist at first. */
  files: string;
  close: () => Promise<void>;
}

/** Each lost push means that another job's landed, so this is enough for the largest matrix. */
const MAX_PUSHES = 300;
/** Failures while the branch stays where it is are a refusal or an outage, not a rival. */
const MAX_REFUSALS = 3;
const MAX_PAUSE_MS = 5000;

/** Adds a run, without its transcripts, to a branch of `origin`. It never forces, and adding a run again does nothing. */
export async function appendToBranch(options: BranchOptions & { run: SavedRun }): Promise<{ commit: string }> {
  const { repository, branch, run } = options;
  const address = await originAddress(repository);
  if (address === undefined) {
    throw new PatchraceError('The repository has no remote named origin to push results to.', 'Add one.');
  }
  const { mirror, files, close } = await createWorkspace(options);
  try {
    const remote = await connect(mirror, address, options);
    const added = { id: run.record.id, tree: await writeRunTree(mirror, run, files) };
    let tip = await fetchTip(mirror, remote, branch, 'trees');
    for (let pushes = 1, refusals = 0; ; pushes += 1) {
      const commit = await commitRun(mirror, tip, added);
      if (commit === tip) return { commit };
      try {
        await remote(['push', '--progress', '--no-thin', 'origin', `${commit}:refs/heads/${branch}`]);
        return { commit };
      } catch (error) {
        // A random pause keeps the jobs that lost from colliding again.
        await sleep(Math.random() * Math.min(MAX_PAUSE_MS, 100 * 2 ** pushes), undefined, { signal: mirror.signal });
        const before = tip;
        tip = await fetchTip(mirror, remote, branch, 'trees');
        refusals = tip === before ? refusals + 1 : 0;
        if (refusals === MAX_REFUSALS || pushes === MAX_PUSHES) throw error;
      }
    }
  } finally {
    await close();
  }
}

/** A temporary copy of the branch, laid out as a store. It is empty if the branch does not exist yet. */
export async function readBranch(
  options: BranchOptions & Pick<JobContext, 'onProgress'>,
): Promise<{ directory: string; close: () => Promise<void> }> {
  const { mirror, files, close } = await createWorkspace(options);
  try {
    await mkdir(files);
    const tip = await fetchForReading(mirror, options);
    // Links are written as plain files, so nothing on the branch can lead out of the copy.
    const env = { GIT_WORK_TREE: files, GIT_DIR: mirror.directory };
    if (tip !== undefined) await git(mirror, ['read-tree', '--reset', '-u', tip], { env });
    return { directory: files, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** From origin, or failing that from the copy of the branch that the checkout has. */
async function fetchForReading(
  mirror: Repository,
  options: BranchOptions & Pick<JobContext, 'onProgress'>,
): Promise<string | undefined> {
  const { repository, branch, onProgress } = options;
  const address = await originAddress(repository);
  const patterns = [`refs/remotes/origin/${branch}`, `refs/heads/${branch}`];
  const refs = (await git(repository, ['for-each-ref', '--format=%(refname)', ...patterns])).split('\n');
  const localRef = patterns.find((ref) => refs.includes(ref));

  if (address !== undefined) {
    try {
      const tip = await fetchTip(mirror, await connect(mirror, address, options), branch, 'files');
      if (tip !== undefined) return tip;
    } catch (error) {
      if (localRef === undefined || !(error instanceof RemoteError) || repository.signal?.aborted) throw error;
      onProgress?.({
        type: 'warning',
        message: `${toProblem(error).message} Reading ${localRef}, which may be stale.`,
      });
    }
  }
  if (localRef === undefined) {
    onProgress?.({ type: 'step', message: `There is no branch named "${branch}" yet.` });
    return undefined;
  }
  await git(mirror, ['fetch', '--quiet', '--no-tags', '--depth=1', repository.directory, localRef]);
  return fetchedResults(mirror, branch);
}

/** The branch's newest commit, fetched with no history. Appending needs only its trees. */
async function fetchTip(
  mirror: Repository,
  remote: RemoteGit,
  branch: string,
  content: 'trees' | 'files',
): Promise<string | undefined> {
  const ref = `refs/heads/${branch}`;
  const listing = (await remote(['ls-remote', '--symref', 'origin', 'HEAD', ref])).split('\n');
  if (!listing.some((line) => line.endsWith(`\t${ref}`))) return undefined;
  if (listing.includes(`ref: ${ref}\tHEAD`)) throw notForResults(branch, 'is the default branch');
  const filter = content === 'trees' ? ['--filter=blob:none'] : [];
  await remote(['fetch', '--progress', '--no-tags', '--depth=1', ...filter, 'origin', ref]);
  return fetchedResults(mirror, branch);
}

async function fetchedResults(mirror: Repository, branch: string): Promise<string> {
  const tip = await git(mirror, ['rev-parse', 'FETCH_HEAD']);
  await checkHoldsResults(mirror, tip, branch);
  return tip;
}

async function createWorkspace({ repository, branch }: BranchOptions): Promise<Workspace> {
  const { exitCode } = await runGit(repository, ['check-ref-format', `refs/heads/${branch}`], { allowExit: [1] });
  if (exitCode !== 0 || /^(-|refs\/|HEAD$)/.test(branch)) {
    throw new PatchraceError(`"${branch}" is not a branch name.`, 'Use a plain name such as patchrace-results.');
  }
  const objectFormat = await git(repository, ['rev-parse', '--show-object-format']);
  const root = await createScratch(repository.env);
  const close = (): Promise<void> => removeFolder(root);
  const mirror = { directory: join(root, 'git'), env: repository.env, signal: repository.signal };
  try {
    await git({ ...mirror, directory: root }, [
      'init',
      '--bare',
      `--object-format=${objectFormat}`,
      '--template=',
      'git',
    ]);
    await git(mirror, ['config', 'core.symlinks', 'false']);
    // These outrank any .gitattributes on the branch, so bytes go in and out unchanged.
    await mkdir(join(mirror.directory, 'info'), { recursive: true });
    await writeFile(join(mirror.directory, 'info/attributes'), '* -text -ident -filter -working-tree-encoding\n');
    return { mirror, files: join(root, 'files'), close };
  } catch (error) {
    await close();
    throw error;
  }
}
