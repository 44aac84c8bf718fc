import { runAgent } from '../../src/agents/run.ts';
import { resolveSetups } from '../../src/agents/setups.ts';
import { openIsolation } from '../../src/process/isolation.ts';
import { createRepository } from './repository.ts';
import { cleanEnv, scratchFolder } from './scratch.ts';

/**
 * Runs one agent entry through the library, in a new repository that holds `files`.
 * `sources` has the files that the entry names, and any other option goes into the request.
 */
export async function runEntry(entry, options = {}) {
  const {
    env = cleanEnv(),
    sandbox = 'off',
    files = { 'README.md': 'A project.\n' },
    sources = {},
    ...request
  } = options;
  const [setup] = await resolveSetups([entry], async (path) => sources[path]);
  const repository = createRepository({ ...files, ...setup.contextFiles });
  const isolation = await openIsolation({ mode: sandbox, env, scratch: scratchFolder('scratch'), hidden: [] });
  const run = await runAgent({
    setup,
    prompt: 'Write hello.txt.',
    directory: repository.directory,
    access: 'write',
    restrictNetwork: false,
    env,
    isolation,
    toolchain: { env: {}, pathPrefix: [] },
    settings: {},
    timeoutSeconds: 150,
    ...request,
  });
  // A fresh index, as the judge has, in which nothing is marked to be skipped.
  repository.write({ '.git/index': null });
  repository.git('reset', '--quiet');
  return { ...run, changes: repository.git('status', '--porcelain', '--ignored') };
}
