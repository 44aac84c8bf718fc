import { realpath, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { TITLE_LIMIT } from './cases.ts';
import type { TestRunRequest } from './types.ts';

/** Tests of one name are numbered by us, and their runner knows them without the number. */
const NUMBERED = / #\d+$/;

/** A case that stands for its file, or whose title was cut, can be had only by running the whole file. */
function asKnownToRunner(file: string, titles: readonly string[]): string[] {
  if (titles.some((title) => title === file || title.length >= TITLE_LIMIT - 1)) return [];
  return [...new Set(titles.flatMap((title) => [title, title.replace(NUMBERED, '')]))];
}

/** Tells the probes what to run, with real paths. assets/probes/selection.cjs reads it. */
export async function writeSelection({ selection, directory, reportDirectory }: TestRunRequest): Promise<void> {
  if (selection === undefined) return;
  const root = await realpath(directory);
  const tests = Object.entries(selection.tests).map(([file, titles]): [string, string[]] => [
    resolve(root, file),
    asKnownToRunner(file, titles),
  ]);
  const otherFiles = selection.otherFiles.map((file) => resolve(root, file));
  await writeFile(
    join(reportDirectory, 'selection.json'),
    JSON.stringify({ root, tests: Object.fromEntries(tests), otherFiles, skippedStages: selection.skippedStages }),
  );
}
