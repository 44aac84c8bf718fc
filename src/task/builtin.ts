// Reads tasks/<name>/. A task's solution/ and wrong/ folders are never opened here, so no agent can be given them.
import { readdir, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { readTaskFile } from '../settings/load.ts';
import type { TaskFile } from '../settings/schema.ts';
import { nearestName } from '../settings/spelling.ts';
import { builtinTasksPath } from '../support/assets.ts';
import { errorCode, PatchraceError } from '../support/errors.ts';
import { compareText, oneLine, truncate } from '../support/text.ts';

const PYTHON_CACHE = '__pycache__';
const LONGEST_NAME = 80;

/** Every built-in task, in order of name. */
export async function listBuiltinTasks(): Promise<TaskFile[]> {
  return Promise.all((await taskNames()).map(readTaskFolder));
}

/** One built-in task, with its starting files in `files` and its hidden tests in `verify_files`. */
export async function readBuiltinTask(name: string): Promise<TaskFile> {
  const names = await taskNames();
  if (names.includes(name)) return readTaskFolder(name);
  const suggestion = nearestName(name, names);
  throw new PatchraceError(
    `There is no built-in task named "${truncate(oneLine(name), LONGEST_NAME)}".`,
    `${suggestion ? `Did you mean ${suggestion}? ` : ''}Run \`patchrace tasks list\` to see them all.`,
  );
}

async function taskNames(): Promise<string[]> {
  try {
    const entries = await readdir(builtinTasksPath(), { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory());
    return folders.map(({ name }) => name).sort(compareText);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new PatchraceError(
      `The built-in tasks are missing from ${builtinTasksPath()}.`,
      'Reinstall patchrace, or keep its tasks/ folder beside dist/.',
      { cause: error },
    );
  }
}

async function readTaskFolder(name: string): Promise<TaskFile> {
  const folder = join(builtinTasksPath(), name);
  const [task, files, hidden] = await Promise.all([
    readTaskFile(join(folder, 'task.yaml')),
    readFiles(join(folder, 'start')),
    readFiles(join(folder, 'hidden')),
  ]);
  // npm leaves .gitignore files out of a package, so a task cannot ship this one.
  if (Object.keys(files).some((path) => path.endsWith('.py'))) files['.gitignore'] = `${PYTHON_CACHE}/\n`;
  return { ...task, files, verify_files: hidden };
}

/** The text of each file under `root`, by its path from there. */
async function readFiles(root: string, folder = ''): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  const entries = await readdir(join(root, folder), { withFileTypes: true });
  for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) files[path] = await readFile(join(root, path), 'utf8');
    else if (entry.name !== PYTHON_CACHE) Object.assign(files, await readFiles(root, path));
  }
  return files;
}
