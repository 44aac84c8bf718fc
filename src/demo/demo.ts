import { writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { gate } from '../gate/gate.ts';
import { readChange } from '../git/change.ts';
import { git, type Repository } from '../git/run.ts';
import { race } from '../jobs/race.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import type { SavedRun } from '../record/schema.ts';
import type { AgentDefinition } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { shellWord } from '../support/shell.ts';
import { BASE_FILES, PULL_REQUEST, SCRIPTS, TEST_COMMAND } from './scenario.ts';

const DISCLAIMER =
  'These agents are scripted: each writes a fixed patch, and no model is called. The gate and the judge are the real ones.';

/** Makes a small repository with a red pull request, and runs the real gate and race on it with scripted agents. */
export async function demo({ env: callerEnv, signal, onProgress }: JobContext): Promise<SavedRun> {
  const env = { ...callerEnv, PATH: [dirname(process.execPath), callerEnv.PATH ?? ''].join(delimiter) };
  const directory = await createScratch(env);
  try {
    onProgress?.({
      type: 'step',
      message: `Demo: the pull request "${PULL_REQUEST.title}" has a failing test. ${DISCLAIMER}`,
    });
    const repository = { directory, env };
    await git(repository, ['init', '--quiet', '--template=']);
    await commit(repository, BASE_FILES, 'Add a cart');
    await commit(repository, PULL_REQUEST.files, PULL_REQUEST.title);

    const job = {
      cwd: directory,
      env,
      signal,
      onProgress,
      source: { change: await readChange(repository, 'HEAD~1', 'HEAD') },
      settings: { test_command: TEST_COMMAND, agents: Object.entries(SCRIPTS).map(scriptedAgent) },
    };
    return await race({ ...job, gate: (await gate(job)).gate, save: false, notes: [DISCLAIMER] });
  } finally {
    await removeFolder(directory);
  }
}

async function commit(repository: Repository, files: Record<string, string>, message: string): Promise<void> {
  for (const [path, content] of Object.entries(files)) await writeFile(join(repository.directory, path), content);
  await git(repository, ['add', '--all']);
  await git(repository, ['commit', '--quiet', '--message', message]);
}

function scriptedAgent([name, files]: [string, Record<string, string>]): AgentDefinition {
  const steps = Object.entries(files).map(([path, content]) => `printf %s ${shellWord(content)} > ${path}`);
  return { name, command: steps.join(' && ') || 'true' };
}
