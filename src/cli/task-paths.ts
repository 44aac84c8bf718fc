import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadSuite, type SuiteTask } from '../benchmark/suite.ts';
import { readTaskFile } from '../settings/load.ts';
import type { JobContext } from '../support/context.ts';

/** The tasks in the given files and folders. */
export async function readTaskPaths(context: JobContext, paths: string[]): Promise<SuiteTask[]> {
  const tasks: SuiteTask[] = [];
  for (const path of paths.map((given) => resolve(context.cwd, given))) {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    tasks.push(
      ...(isFolder ? await loadSuite(context, { taskDir: path }) : [{ task: await readTaskFile(path), path }]),
    );
  }
  return tasks;
}
