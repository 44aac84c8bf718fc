import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { runTests } from '../../src/judge/runners/run-tests.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder, writeFiles } from './scratch.ts';

/** A tree with a space and an accent in its path, in which jest, vitest and mocha resolve. */
export function createTree(files) {
  const parent = scratchFolder('tree é');
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), join(parent, 'node_modules'));
  writeFiles(join(parent, 'app'), { 'package.json': '{}', ...files });
  return join(parent, 'app');
}

/** Runs a real command in a tree of `files`. `statuses` maps each name to its status, or to its failure's kind. */
export async function runIn(
  files,
  command,
  { path = [], env: extra, reportGlob, workingDirectory, selection, directory = createTree(files) } = {},
) {
  const env = cleanEnv(extra);
  env.PATH = [...path, env.PATH, join(PROJECT_ROOT, 'node_modules/.bin')].join(delimiter);
  const execute = async (step) => {
    const PATH = [...step.pathPrefix, env.PATH].join(delimiter);
    const options = { cwd: directory, env: { ...env, ...step.env, PATH }, extendEnv: false, stdin: 'ignore' };
    const { exitCode, stdout, stderr, all } = await execa(step.command, {
      ...options,
      shell: true,
      all: true,
      reject: false,
    });
    return { exitCode: exitCode ?? null, timedOut: false, aborted: false, seconds: 0, stdout, stderr, output: all };
  };
  const reportDirectory = scratchFolder("report's é");
  const run = await runTests({
    command,
    directory,
    reportDirectory,
    reportGlob,
    workingDirectory,
    selection: selection && { otherFiles: [], skippedStages: [], ...selection },
    env,
    execute,
  });
  return {
    ...run,
    statuses: Object.fromEntries(run.tests.map((test) => [test.name, test.failure?.kind ?? test.status])),
    groups: run.tests.filter((test) => test.group).map((test) => test.name),
    messageOf: (name) => run.tests.find((test) => test.name === name)?.failure?.message,
  };
}
