import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { resolveCommit, type Change } from '../git/change.ts';
import { openRepository, repositoryPaths } from '../git/repository.ts';
import { git, type Repository } from '../git/run.ts';
import { checkRuleNames } from '../rubric/assess.ts';
import { mergeSettings } from '../settings/merge.ts';
import { settingsSchema, type Settings, type TaskFile } from '../settings/schema.ts';
import { builtinTasksPath } from '../support/assets.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { replayPointOf, type RepositoryPoint, type StartingPoint } from '../workspace/start.ts';

const DEFAULT_TIMEOUT = { change: 900, file: 300 };

/** A change to derive a task from, or a task file. With both, the task starts at the change's head. */
export type TaskSource = { change: Change; task?: undefined } | { task: TaskFile; path?: string; change?: Change };

export interface SettingsLayers {
  /** From the settings file. A task file overrides it. */
  settings?: Settings;
  /** From flags or inputs. They override a task file. */
  overrides?: Settings;
}

interface SpecBase {
  name: string;
  settings: Settings & { timeout: number };
  /** What agents and tests must not see. */
  hidden: string[];
  notes: string[];
}

export interface ChangeSpec extends SpecBase {
  file?: undefined;
  change: Change;
  point: RepositoryPoint;
}

interface FileSpec extends SpecBase {
  file: TaskFile;
  change?: Change;
  point: StartingPoint;
}

/** A task with its commits found and its settings merged. Nothing has run yet. */
export type TaskSpec = ChangeSpec | FileSpec;

export async function resolveTask(
  context: JobContext,
  source: TaskSource,
  layers: SettingsLayers = {},
): Promise<TaskSpec> {
  const own = source.task && settingsOf(source.task);
  const merged = mergeSettings(layers.settings, own, layers.overrides);
  const settings = { ...merged, timeout: merged.timeout ?? DEFAULT_TIMEOUT[source.task ? 'file' : 'change'] };
  await checkRuleNames(Object.keys(settings.rubric?.rules ?? {}));

  if (source.task === undefined) {
    const { change } = source;
    const repository = await openRepository(context);
    const name = change.pullRequest === undefined ? `change-${change.head.slice(0, 7)}` : `pr-${change.pullRequest}`;
    const point = { repository, start: change.head, ...baseOf(change) };
    return { name, settings, change, point, hidden: await repositoryPaths(repository), notes: [] };
  }

  const { task: file, change, path } = source;
  const secretFiles = [
    builtinTasksPath(),
    ...(path === undefined || path.startsWith('/dev/') ? [] : [resolve(context.cwd, path)]),
  ];
  if (file.files !== undefined)
    return { name: file.name, settings, file, change, point: { files: file.files }, hidden: secretFiles, notes: [] };

  const repository = await openTaskRepository(context, file);
  const isOwnRepository = resolve(context.cwd, file.repo ?? '.') === resolve(context.cwd);
  const raced = file.start_commit === undefined && isOwnRepository ? change : undefined;
  const start = await resolveCommit(repository, file.start_commit ?? raced?.head ?? 'HEAD');
  const reference = file.reference_commit && (await resolveCommit(repository, file.reference_commit));
  const point = reference
    ? { repository, start, base: raced?.base, later: [reference] }
    : { repository, start, ...(raced && baseOf(raced)) };
  const leavesWorkOut =
    file.start_commit === undefined && change === undefined && (await hasUncommittedWork(repository));
  return {
    name: file.name,
    settings,
    file: { ...file, reference_commit: reference },
    change,
    point,
    hidden: [...(await repositoryPaths(repository)), ...secretFiles],
    notes: leavesWorkOut ? ['Agents start from HEAD. The uncommitted changes in the checkout are left out.'] : [],
  };
}

export function replayPoint({ point }: ChangeSpec): RepositoryPoint {
  return replayPointOf(point) ?? point;
}

function baseOf({ base, baseTip, baseBranch }: Change): Pick<RepositoryPoint, 'base' | 'baseTip' | 'baseBranch'> {
  return { base, baseTip, baseBranch };
}

function settingsOf(task: TaskFile): Settings {
  return Object.fromEntries(Object.entries(task).filter(([key]) => key in settingsSchema.shape));
}

function openTaskRepository(context: JobContext, { name, repo = '.' }: TaskFile): Promise<Repository> {
  const cwd = resolve(context.cwd, repo);
  if (existsSync(cwd)) return openRepository({ ...context, cwd });
  throw new PatchraceError(
    `The repo of the task "${name}", ${cwd}, does not exist.`,
    'Give it relative to the working directory.',
  );
}

async function hasUncommittedWork(repository: Repository): Promise<boolean> {
  return (await git(repository, ['status', '--porcelain', '--untracked-files=no'], { allowExit: [128] })) !== '';
}
