import { runOnTree } from '../../../src/judge/experiments/run-on-tree.ts';
import { withArena } from '../../../src/workspace/arena.ts';
import { listEntries, storeFiles, withChanges } from '../../../src/workspace/object-store.ts';
import { openWorkspace } from '../../../src/workspace/open.ts';
import { cleanEnv, scratchFolder } from '../../support/scratch.ts';

/**
 * Opens a project and gives `work` a function that runs a command on it with some files changed, or deleted by `null`.
 * The first such run seeds the caches.
 */
export function withProject({ files, command, env, ...given }, work) {
  const settings = { sandbox: 'required', test_command: command, ...given };
  const context = { cwd: scratchFolder(), env: cleanEnv(env) };
  return withArena(context, { settings, hidden: [] }, async (arena) => {
    const workspace = await openWorkspace(arena, { files }, settings);
    const { store, startTree } = workspace;
    const tracked = await listEntries(store, startTree);
    let isFirst = true;
    const run = async (changes = {}, order = {}) => {
      const seeds = isFirst;
      isFirst = false;
      const written = Object.fromEntries(Object.entries(changes).filter(([, text]) => text !== null));
      const deleted = Object.keys(changes).filter((path) => !(path in written));
      const entries = [
        ...(await storeFiles(store, written)),
        ...deleted.map((path) => ({ path, before: tracked.get(path) })),
      ];
      const tree = await withChanges(store, startTree, entries);
      const wanted = { command, timeoutSeconds: 150, lineage: 'start', seeds, ...order };
      const { result, tests } = await runOnTree(workspace, tree, wanted);
      return {
        ...result,
        statuses: Object.fromEntries(tests.map((test) => [test.name.split(' > ').at(-1), test.status])),
      };
    };
    return work(run, workspace);
  });
}
