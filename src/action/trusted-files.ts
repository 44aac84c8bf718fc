// A change does not judge itself. Settings and task files come from the base commit, or from the workflow's own steps.
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { checkRules } from '../gate/rule-settings.ts';
import { readFiles } from '../git/objects.ts';
import { git, type Repository } from '../git/run.ts';
import {
  DEFAULT_CONFIG_PATH,
  DEFAULT_CONFIG_PATHS,
  readBaseSettings,
  readSettingsFile,
  readTaskFile,
} from '../settings/load.ts';
import { parseTaskFile } from '../settings/parse.ts';
import type { Settings, TaskFile } from '../settings/schema.ts';
import { errorMessage, PatchraceError } from '../support/errors.ts';

export interface Commits {
  repository: Repository;
  /** Where trusted files are read. */
  trusted: string;
  /** The change, whose own copies are only checked. */
  base: string;
  head: string;
}

export async function readTrustedSettings(
  commits: Commits,
  path: string,
): Promise<{ settings: Settings; notes: string[] }> {
  const { repository, trusted, head } = commits;
  if (await isWrittenByWorkflow(commits, path)) {
    return { settings: await readSettingsFile(resolve(repository.directory, path)), notes: [] };
  }
  const inTree = fromTop(repository, path);
  // A branch that is merely behind also differs from the trusted commit, and has proposed nothing.
  const proposes = await touches(commits, inTree === DEFAULT_CONFIG_PATH ? DEFAULT_CONFIG_PATHS : [inTree]);
  return readBaseSettings(repository, {
    base: trusted,
    head: proposes ? head : trusted,
    path: inTree,
    check: checkRules,
  });
}

/** The task is undefined when only the change itself has the file. */
export async function readTrustedTask(commits: Commits, path: string): Promise<{ task?: TaskFile; notes: string[] }> {
  const { repository, trusted, head } = commits;
  if (await isWrittenByWorkflow(commits, path)) {
    return { task: await readTaskFile(resolve(repository.directory, path)), notes: [] };
  }
  const inTree = fromTop(repository, path);
  const read = async (commit: string): Promise<Buffer | undefined> =>
    (await readFiles(repository, commit, [inTree])).get(inTree);
  const inForce = await read(trusted);
  const proposed = (await touches(commits, [inTree])) ? await read(head) : undefined;
  if (inForce === undefined && proposed === undefined) {
    throw new PatchraceError(`The task file ${path} does not exist.`, 'Check the path, and that it is committed.');
  }
  const instead = inForce === undefined ? 'derived its task from the change' : "used the base commit's copy";
  const notes =
    proposed === undefined
      ? []
      : [`${checkProposed(proposed, inTree)} It applies after the merge; this run ${instead}.`];
  return { task: inForce && parseTaskFile(inForce, inTree), notes };
}

function checkProposed(bytes: Buffer, path: string): string {
  try {
    parseTaskFile(bytes, path);
    return `This change's copy of ${path} is valid.`;
  } catch (error) {
    return `This change's copy of ${path} is invalid. ${errorMessage(error)}`;
  }
}

function fromTop({ directory }: Repository, path: string): string {
  return relative(directory, resolve(directory, path)).split(sep).join('/');
}

/** Whether the file lies outside the checkout, or untracked in it with no committed copy to take its place. */
async function isWrittenByWorkflow({ repository, trusted }: Commits, path: string): Promise<boolean> {
  const inTree = fromTop(repository, path);
  if (inTree.startsWith('../') || isAbsolute(inTree)) return true;
  // This lists nothing behind a link or in a submodule, both of which a change could supply.
  const untracked = await git(repository, ['--literal-pathspecs', 'ls-files', '--others', '--', inTree]);
  return (
    untracked === inTree && (await git(repository, ['--literal-pathspecs', 'ls-tree', trusted, '--', inTree])) === ''
  );
}

async function touches({ repository, base, head }: Commits, paths: string[]): Promise<boolean> {
  return (
    (await git(repository, ['--literal-pathspecs', 'diff-tree', '-r', '--name-only', base, head, '--', ...paths])) !==
    ''
  );
}
