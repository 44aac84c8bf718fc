import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { readTaskFile } from '../settings/load.ts';
import type { TaskFile } from '../settings/schema.ts';
import { looseName, nearestName } from '../settings/spelling.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { compareText, listSome } from '../support/text.ts';
import { listBuiltinTasks } from '../task/builtin.ts';

/** A task file and, unless it is built in, where it was read. */
export interface SuiteTask {
  task: TaskFile;
  path?: string;
}

export interface SuiteChoice {
  /** A folder of task files. Without it, the built-in tasks. */
  taskDir?: string;
  /** Only the tasks with these names. */
  names?: string[];
  /** Only the tasks with one of these labels. */
  difficulties?: string[];
}

/** The tasks of a benchmark. `read` may pass over a file by giving undefined. */
export async function loadSuite(
  { cwd }: Pick<JobContext, 'cwd'>,
  { taskDir, names = [], difficulties = [] }: SuiteChoice,
  read: (path: string) => Promise<TaskFile | undefined> = readTaskFile,
): Promise<SuiteTask[]> {
  const all: SuiteTask[] =
    taskDir === undefined
      ? (await listBuiltinTasks()).map((task) => ({ task }))
      : await readFolder(resolve(cwd, taskDir), read);
  const known = all.map(({ task }) => task.name);
  const isAmong = (wanted: string[], value = ''): boolean =>
    wanted.some((each) => looseName(each) === looseName(value));

  const unknown = names.find((name) => !isAmong(known, name));
  if (unknown !== undefined) {
    const suggestion = nearestName(unknown, known);
    throw new PatchraceError(
      `There is no task named "${unknown}".`,
      suggestion ? `Did you mean ${suggestion}?` : `There are ${listSome(known, 8)}.`,
    );
  }
  const chosen = all.filter(
    ({ task }) =>
      (names.length === 0 || isAmong(names, task.name)) &&
      (difficulties.length === 0 || isAmong(difficulties, task.difficulty)),
  );
  if (chosen.length > 0) return chosen;
  const labels = [...new Set(all.flatMap(({ task }) => task.difficulty ?? []))];
  throw new PatchraceError(
    `No task has the difficulty ${difficulties.join(' or ')}.`,
    `The labels in use are: ${labels.join(', ') || 'none'}.`,
  );
}

async function readFolder(folder: string, read: (path: string) => Promise<TaskFile | undefined>): Promise<SuiteTask[]> {
  const names = await readdir(folder).catch(() => []);
  const tasks: SuiteTask[] = [];
  for (const name of names.filter((file) => /\.ya?ml$/i.test(file)).sort(compareText)) {
    const path = join(folder, name);
    const task = await read(path);
    if (task !== undefined) tasks.push({ task, path });
  }
  if (tasks.length > 0) return tasks;
  throw new PatchraceError(
    `There are no task files (*.yaml) in ${folder}.`,
    'Check the path. `patchrace mine` writes tasks from your history.',
  );
}
