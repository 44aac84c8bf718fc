import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { createTree, runIn } from './run-tests.ts';
import { scratchFolder } from './scratch.ts';

/**
 * A project whose files and tests add a line to the file `$MARKS` when they run. `select` runs a part of it, checks that
 * a run that loads is complete, and returns those marks with the statuses of the tests that were not skipped.
 */
export function markingProject(files, { otherFiles = [], env, ...options } = {}) {
  const directory = createTree(files);
  const MARKS = join(scratchFolder('marks'), 'marks');
  const select = async (command, tests) => {
    rmSync(MARKS, { force: true });
    const selection = { tests, otherFiles: otherFiles.filter((file) => !(file in tests)) };
    const run = await runIn({}, command, { ...options, directory, env: { ...env, MARKS }, selection });
    const hasLoaded = run.tests.every(({ failure }) => failure?.kind !== 'load');
    if (hasLoaded) expect(run.complete ? 'complete' : run.result.output).toBe('complete');
    const marks = existsSync(MARKS) ? readFileSync(MARKS, 'utf8').split('\n').filter(Boolean) : [];
    return {
      statuses: Object.fromEntries(Object.entries(run.statuses).filter(([, status]) => status !== 'skipped')),
      marks: [...new Set(marks)].sort(),
      exitCode: run.result.exitCode,
    };
  };
  return { directory, select };
}

/** What `select` returns when nothing is selected. A script around the runner then goes on. */
export const NOTHING = { statuses: {}, marks: [], exitCode: 0 };
