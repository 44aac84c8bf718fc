import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { resolveCommit, type Change } from '../git/change.ts';
import { diffTooLarge, MAX_DIFF_BYTES } from '../git/diff-limits.ts';
import { formatDiff, parseDiff } from '../git/diff-parse.ts';
import { findRepository, openRepository } from '../git/repository.ts';
import { commitPatch } from '../github/commit-patch.ts';
import { findNamedChange } from '../github/diff-source.ts';
import { findEventChange } from '../github/event-change.ts';
import { ensureFiles, type Origin } from '../github/origin.ts';
import type { LocatedChange } from '../github/ranges.ts';
import { DEFAULT_CONFIG_PATH, readSettingsFile, readTaskFile } from '../settings/load.ts';
import type { Settings, TaskFile } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { readInput } from '../support/input.ts';
import { workspaceFolder } from './environment.ts';
import type { Step } from './step.ts';
import { readTrustedSettings, readTrustedTask, type Commits } from './trusted-files.ts';

/** What a step judges, and by which rules. */
export interface Subject {
  source: { change: Change } | { diff: Buffer };
  /** The settings file's. The task file's come on top, and then `inputs.overrides`. */
  settings: Settings;
  task?: TaskFile;
  notes: string[];
}

export async function readSubject(step: Step): Promise<Subject> {
  const { inputs, context, auth } = step;
  const { diffSource, config } = inputs;
  const diff =
    diffSource.kind === 'file'
      ? await readInput(resolve(workspaceFolder(), diffSource.path), MAX_DIFF_BYTES, diffTooLarge)
      : undefined;
  if (diff !== undefined && (await findRepository(context)) === undefined) return withoutCheckout(step, diff);

  const repository = await openRepository(context);
  const { change, settingsCommit } = await locateChange(step, { repository, auth });
  await ensureFiles({ repository, auth }, [change.base, change.head, settingsCommit]);
  const commits = { repository, trusted: settingsCommit, base: change.base, head: change.head };
  const file = await readTrustedSettings(commits, config);
  const own = await readTask(step, commits);
  return {
    source: diff === undefined ? { change } : { diff },
    settings: file.settings,
    task: own.task,
    notes: [...file.notes, ...own.notes],
  };
}

async function readTask(step: Step, commits: Commits): ReturnType<typeof readTrustedTask> {
  const { task: path } = step.inputs;
  if (path === undefined) return { notes: [] };
  if (isProposal(step)) return readTrustedTask(commits, path);
  return { task: await readTaskFile(resolve(step.context.cwd, path)), notes: [] };
}

/** Whether the checkout may hold what nobody has accepted yet. */
export function isProposal({ pullRequest, run }: Step): boolean {
  return pullRequest !== undefined || run.eventName === 'merge_group';
}

async function locateChange(step: Step, origin: Origin): Promise<LocatedChange> {
  const { diffSource } = step.inputs;
  const ofEvent = (): Promise<LocatedChange> => findEventChange(origin, step.run, step.pullRequest);
  if (diffSource.kind === 'event' || diffSource.kind === 'file') return ofEvent();
  const named = await findNamedChange(origin, diffSource);
  // The parent of one of a pull request's commits is the pull request's own work too.
  return isProposal(step) ? { ...named, settingsCommit: (await ofEvent()).settingsCommit } : named;
}

async function withoutCheckout({ inputs, context }: Step, diff: Buffer): Promise<Subject> {
  const path = resolve(context.cwd, inputs.config);
  const hasFile = inputs.config !== DEFAULT_CONFIG_PATH || existsSync(path);
  const task = inputs.task === undefined ? undefined : await readTaskFile(resolve(context.cwd, inputs.task));
  return { source: { diff }, settings: hasFile ? await readSettingsFile(path) : {}, task, notes: [] };
}

/** The subject as commits, which agents need. A diff is laid on the checked-out commit, or taken to be part of it. */
export async function changeOf(step: Step, { source }: Subject): Promise<Change> {
  if ('change' in source) return source.change;
  const repository = await openRepository(step.context);
  const checkedOut = await resolveCommit(repository, 'HEAD');
  const { title = 'The given diff', body = '' } = step.pullRequest ?? {};
  // Git's own form may hold binary content. Any other, such as UTF-16, has to be read first.
  for (const patch of [source.diff, formatDiff(parseDiff(source.diff))]) {
    const options = { parent: checkedOut, patch, message: title };
    const without = await commitPatch(repository, { ...options, reverse: true });
    if (without !== undefined) return { base: without, head: checkedOut, title, body };
    const applied = await commitPatch(repository, options);
    if (applied !== undefined) return { base: checkedOut, head: applied, title, body };
  }
  throw new PatchraceError(
    'The diff in `diff-source` neither applies to the checkout nor is part of it.',
    'Check out the commit that it was made from.',
  );
}
