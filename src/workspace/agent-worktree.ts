import { AGENT_LEFTOVERS, isAgentConfigPath } from '../agents/config-paths.ts';
import { runGit } from '../git/run.ts';
import { parentsOf } from '../roles/names.ts';
import { findLeftovers } from './leftovers.ts';
import {
  changedEntries,
  listEntries,
  storeFiles,
  treePath,
  withChanges,
  applyToTree,
  type EntryChange,
} from './object-store.ts';
import { snapshot, toIgnorePattern } from './snapshot.ts';
import type { Workspace, Worktree } from './workspace.ts';

export interface AgentView {
  /** Agent settings, hooks and instructions are taken from this commit, so that a change cannot bring its own. */
  trustedCommit?: string;
  /** Files to add, or with null to remove. */
  contextFiles: Record<string, string | null>;
}

export interface Work {
  /** The start tree with the agent's work on it, be that committed, staged or untracked, and nothing else. */
  tree: string;
  /** The environments, caches and logs that it left beside its work. */
  leftOut: string[];
}

export interface AgentWorktree extends Worktree {
  collect(): Promise<Work>;
}

/** Lends a worktree of the start commit as one agent is to see it. */
export async function withAgentWorktree<Result>(
  workspace: Workspace,
  view: AgentView,
  work: (worktree: AgentWorktree) => Promise<Result>,
): Promise<Result> {
  const { store, startTree } = workspace;
  const overlay = await viewChanges(workspace, view);
  const shown = await withChanges(store, startTree, overlay);
  const ours = new Set(overlay.map(({ path }) => path));

  return workspace.leaseToAgent(shown, (worktree) => {
    const { products, edits } = worktree.template;
    const collect = async (): Promise<Work> => {
      const before = await withChanges(
        store,
        shown,
        edits.filter(({ path }) => !ours.has(path)),
      );
      const { directory } = worktree;
      const trackedFolders = new Set([...(await listEntries(store, before)).keys()].flatMap(parentsOf)).add('.');
      let leftovers = new Map<string, string>();
      const after = await snapshot(store, directory, before, {
        ignored: [...products.map(toIgnorePattern), ...AGENT_LEFTOVERS],
        choose: (files) => {
          leftovers = findLeftovers({ ...files, directory, trackedFolders, byProducts: workspace.byProducts });
          return files.added.filter((path) => !leftovers.has(path));
        },
      });
      const changes = (await changedEntries(store, before, after)).filter(({ path }) => !ours.has(path));
      const editedBySetup = new Set(edits.map(({ path }) => path));
      let tree = await withChanges(
        store,
        startTree,
        changes.filter(({ path }) => !editedBySetup.has(path)),
      );
      for (const change of changes.filter(({ path }) => editedBySetup.has(path))) {
        tree = await withoutSetupEdits(workspace, tree, { before, after, change });
      }
      return { tree, leftOut: [...new Set(leftovers.values())] };
    };
    return work({ ...worktree, collect });
  });
}

async function viewChanges({ store, startTree }: Workspace, view: AgentView): Promise<EntryChange[]> {
  const untrusted = view.trustedCommit === undefined ? [] : await changedEntries(store, startTree, view.trustedCommit);
  const context = Object.entries(view.contextFiles);
  const added = context.flatMap(([path, content]) => (content === null ? [] : [[path, content] as const]));
  const removed = context.flatMap(([path, content]) => (content === null ? [treePath(path.replace(/\/$/, ''))] : []));
  const isRemoved = (path: string): boolean => removed.some((gone) => `${path}/`.startsWith(`${gone}/`));
  const present = removed.length === 0 ? [] : [...(await listEntries(store, startTree))];
  return [
    ...untrusted.filter(({ path }) => isAgentConfigPath(path) && !isRemoved(path)),
    ...present.filter(([path]) => isRemoved(path)).map(([path, before]) => ({ path, before })),
    ...(await storeFiles(store, Object.fromEntries(added))),
  ];
}

/** Takes the agent's lines alone from a file that setup edited too, or the whole file where the edits overlap. */
async function withoutSetupEdits(
  { store }: Workspace,
  tree: string,
  { before, after, change }: { before: string; after: string; change: EntryChange },
): Promise<string> {
  const patch = await runGit(store, [
    'diff-tree',
    '--patch',
    '--binary',
    '--unified=1',
    before,
    after,
    '--',
    `:(literal)${change.path}`,
  ]);
  return (await applyToTree(store, tree, patch.stdout, ['-C0'])) ?? withChanges(store, tree, [change]);
}
