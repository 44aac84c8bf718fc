import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readDiff } from '../git/diff.ts';
import { openRepository } from '../git/repository.ts';
import { git, type Repository } from '../git/run.ts';
import { treeReader } from '../git/tree-reader.ts';
import { writeAtomically } from '../record/folder-files.ts';
import { isSourceCode } from '../roles/roles.ts';
import { readChangeRoles } from '../rubric/change/change.ts';
import { mergeSettings } from '../settings/merge.ts';
import type { Settings, TaskFile } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError, toProblem } from '../support/errors.ts';
import { oneLine, plural, truncate } from '../support/text.ts';
import { formatTaskFile } from '../task/from-diff.ts';
import { quoteText } from '../task/quote.ts';
import { findQuotedSolution } from '../task/replay-text.ts';
import type { SettingsLayers } from '../task/spec.ts';
import { findCandidates, type Candidate } from './candidates.ts';
import { readCommitText, type TextLookUp } from './text.ts';
import { validateTask } from './validate.ts';

const DEFAULT_DEPTH = 300;
const DEFAULT_LIMIT = 20;
const DEEPEN = 'Run git fetch --unshallow, or check out with fetch-depth: 0.';

export interface AssessOptions extends JobContext, SettingsLayers {
  /** The branch whose history is read; HEAD by default. */
  ref?: string;
  /** How many of its commits. */
  depth?: number;
}

export interface MineOptions extends AssessOptions {
  /** The folder for the task files. Files that are already there are kept and counted. */
  output: string;
  /** Stops at this many tasks. */
  limit?: number;
  lookUp?: TextLookUp;
}

export interface MinedChange extends Candidate {
  /** The task file, for a change that was kept. */
  file?: string;
  notes?: string[];
}

export interface Mining {
  changes: MinedChange[];
  notes: string[];
}

/** Which changes in the history touch both source and tests. Reads git alone, and runs nothing. */
export async function assessHistory(options: AssessOptions): Promise<Mining> {
  const repository = await openRepository(options);
  const changes = await findCandidates(
    repository,
    options.ref ?? 'HEAD',
    options.depth ?? DEFAULT_DEPTH,
    mergeSettings(options.settings, options.overrides),
  );
  const isShallow = (await git(repository, ['rev-parse', '--is-shallow-repository'])) === 'true';
  if (isShallow && changes.length === 0)
    throw new PatchraceError('This is a shallow clone, with no history to read.', DEEPEN);
  return { changes, notes: isShallow ? [`This is a shallow clone, so older changes are out of sight. ${DEEPEN}`] : [] };
}

/** Writes a task file for each merged change that can be replayed, and says why each other one was dropped. */
export async function mineTasks(options: MineOptions): Promise<Mining> {
  const repository = await openRepository(options);
  const { changes: candidates, notes } = await assessHistory(options);
  const changes: MinedChange[] = [];
  let lookUp = options.lookUp;
  const lookUpOrGiveUp: TextLookUp = async (commit) =>
    lookUp?.(commit).catch((error: unknown) => {
      notes.push(`Commit messages stand in for pull requests' text. ${toProblem(error).message}`);
      return (lookUp = undefined);
    });

  for (const candidate of candidates) {
    if (options.signal?.aborted || changes.filter(({ file }) => file).length >= (options.limit ?? DEFAULT_LIMIT)) break;
    if (candidate.dropped !== undefined) {
      changes.push(candidate);
      continue;
    }
    const label = `${candidate.head.slice(0, 7)} ${truncate(oneLine(candidate.subject), 60)}`;
    options.onProgress?.({ type: 'activity', label, state: 'checking', done: false });
    const change = await mineOne(repository, candidate, { ...options, lookUp: lookUpOrGiveUp }).catch(
      (error: unknown) => {
        if (options.signal?.aborted) return { ...candidate, dropped: 'The run was cancelled.' };
        if (error instanceof PatchraceError) return { ...candidate, dropped: error.problem.message };
        throw error;
      },
    );
    options.onProgress?.({
      type: 'activity',
      label,
      state: change.dropped === undefined ? 'kept' : 'dropped',
      done: true,
    });
    changes.push(change);
  }
  return { changes, notes };
}

async function mineOne(repository: Repository, candidate: Candidate, options: MineOptions): Promise<MinedChange> {
  const { base, head } = candidate;
  const name = `${basename(repository.directory).replace(/[^\w.-]+/g, '-')}-${head.slice(0, 7)}`;
  const file = join(resolve(options.cwd, options.output), `${name}.yaml`);
  if (existsSync(file)) return { ...candidate, file, notes: ['Its file was already there.'] };

  const text = (await options.lookUp?.(head)) ?? (await readCommitText(repository, candidate));
  const files = await readDiff(repository, base, head);
  const settings = mergeSettings(options.settings, options.overrides);
  const roles = await readChangeRoles({ files, head: treeReader(repository, head), settings });
  const quoted = findQuotedSolution(
    `${text.title}\n${text.body}`,
    files.filter(({ path }) => isSourceCode(roles, path)),
  );
  if (quoted !== undefined) return { ...candidate, dropped: `Its text quotes the solution (lines of ${quoted}).` };

  const task: TaskFile = {
    name,
    description: `Implement the change described in this quoted text.\n\n${quoteText(text)}\n`,
    start_commit: base,
    reference_commit: head,
    timeout: 900,
    ...givenCommands(options.overrides),
  };
  const { problem, failToPass, notes } = await validateTask({ ...options, onProgress: undefined, task });
  options.signal?.throwIfAborted();
  if (problem !== undefined) return { ...candidate, dropped: truncate(oneLine(problem.message), 300) };
  await writeAtomically(file, formatTaskFile(task));
  return {
    ...candidate,
    file,
    notes: [`${plural(failToPass.length, 'test')} to fix.`, ...notes.filter((note) => note.includes('is thin'))],
  };
}

/** A command given for this run has to hold when the task is used, unlike one that the settings file will still supply. */
function givenCommands(given: Settings = {}): Settings {
  const keys = [
    'working_directory',
    'setup_command',
    'test_command',
    'lint_command',
    'test_env',
    'copy_files',
    'test_paths',
    'source_paths',
  ] as const;
  return Object.fromEntries(keys.map((key) => [key, given[key]]));
}
