import { join, relative } from 'node:path';
import { realPath } from '../process/paths.ts';
import { removeFolder } from '../process/scratch.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { listPlans, NO_COMMANDS, planAgain, type CommandPlan } from './commands.ts';
import { dependencyChanges } from './dependencies.ts';
import { packHistory, type History } from './history.ts';
import type { TreeSource } from './lay.ts';
import { findFilesToCopy } from './local-files.ts';
import { changedEntries, createStore, treeOf } from './object-store.ts';
import { Pools } from './pools.ts';
import { findStart, type StartingPoint } from './start.ts';
import { createTemplate, type Template } from './template.ts';
import { sortVariables, valuesFor } from './variables.ts';
import { createWorkspace, type Site, type Workspace } from './workspace.ts';

/** The workspaces that could be opened at one point, which differ in their commands. */
export interface Candidates {
  /** The likeliest first. */
  plans: [CommandPlan, ...CommandPlan[]];
  open: (plan: CommandPlan) => Workspace;
  /** The tree whose tests matter: a replay's solution, or else the start. */
  subject: string;
  /** The tree without the change. */
  trusted: string;
  changed: string[];
}

/** Opens the likeliest workspace. With `setup: false` worktrees hold the tracked files alone, for work that only reads them. */
export async function openWorkspace(...request: Parameters<typeof findCandidates>): Promise<Workspace> {
  const { plans, open } = await findCandidates(...request);
  return open(plans[0]);
}

export async function findCandidates(
  arena: Arena,
  point: StartingPoint,
  settings: Settings,
  { setup = true } = {},
): Promise<Candidates> {
  const { context } = arena;
  const { env } = context;
  const root = await arena.createFolder('task');
  const repository = 'repository' in point ? point.repository : undefined;
  const checkout = repository?.directory;
  const store = await createStore(join(root, 'store'), context, repository);
  const start = await findStart(store, point);
  const trusted = (start.base ?? start).tree;
  const [solution] = ('later' in point && point.later) || [];
  const subject = solution === undefined ? start.tree : await treeOf(store, solution);
  const changed = (await changedEntries(store, trusted, subject)).map(({ path }) => path);
  const warnings = new Set<string>();
  const source: TreeSource = { store, checkout, warn: (message) => warnings.add(message) };

  const from = checkout && folderWithin(checkout, context.cwd);
  const request = { store, checkout, settings, env, trusted, changed, from };
  const [plans, variables, localFiles] = await Promise.all([
    setup ? listPlans({ ...request, tree: subject }) : ([NO_COMMANDS] satisfies [CommandPlan]),
    sortVariables({
      store,
      checkout: setup ? checkout : undefined,
      env,
      trees: { trusted, start: start.tree },
      testEnv: settings.test_env,
    }),
    setup ? findFilesToCopy(source, trusted, settings.copy_files) : [],
  ]);

  const variablesFor = (directory: string): Record<string, string> =>
    valuesFor([...variables.passed, ...(settings.test_env ?? [])], env, checkout, directory);
  const site: Site = { arena, settings, store, checkout, start, variables, variablesFor, warnings, source };

  let packing: Promise<History> | undefined;
  const poolsFor = (commands: CommandPlan): Pools => {
    const build = async (slot: string, tree: string): Promise<Template> => {
      const history = await (packing ??= packHistory(store, join(root, 'history'), point, start));
      const isAlike = !setup || tree === subject || (await dependencyChanges(store, subject, tree)).length === 0;
      const plan = isAlike ? commands.setup : await planAgain({ ...request, tree }, commands);
      return createTemplate({ arena, settings, variablesFor, source, slot, start, history, tree, plan, localFiles });
    };
    return new Pools({ arena, store, prefix: join(root, `${plans.indexOf(commands)}-`), startTree: start.tree, build });
  };

  // Guesses that differ in their tests alone share one setup.
  const opened = new Set<{ key: string; pools: Pools }>();
  const open = (commands: CommandPlan): Workspace => {
    const key = JSON.stringify({ ...commands.setup, source: undefined });
    const findSame = (): Pools | undefined => [...opened].find((other) => other.key === key)?.pools;
    const own = { key, pools: findSame() ?? poolsFor(commands) };
    opened.add(own);
    return createWorkspace(site, commands, own.pools, async () => {
      opened.delete(own);
      const [isLastOfSetup, isLast] = [findSame() === undefined, opened.size === 0];
      if (isLastOfSetup) await own.pools.close();
      if (!isLast) return;
      await arena.slots.discard(root);
      await removeFolder(root);
    });
  };
  return { plans, open, subject, trusted, changed };
}

/** The folder that the user stands in, from the top of the checkout. */
export function folderWithin(checkout: string, cwd: string): string | undefined {
  const folder = relative(realPath(checkout), realPath(cwd));
  return folder.startsWith('..') ? undefined : folder;
}
