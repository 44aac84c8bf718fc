import { relative } from 'node:path';
import { realPath } from '../process/paths.ts';
import { hintsAtTests } from '../roles/names.ts';
import { mixedFile } from '../roles/parts/index.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { listPlans, NO_COMMANDS, planAgain, type CommandPlan } from './commands.ts';
import { dependencyChanges } from './dependencies.ts';
import { openGround, type Installation } from './ground.ts';
import type { History } from './history.ts';
import type { TreeSource } from './lay.ts';
import { findFilesToCopy } from './local-files.ts';
import { changedEntries, treeOf } from './object-store.ts';
import { Pools } from './pools.ts';
import { findStart, replayPointOf, type StartingPoint } from './start.ts';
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

interface OpenOptions {
  /** With false worktrees hold the tracked files alone, for work that only reads them. */
  setup?: boolean;
  /** Shares setup and test runs with the arena's other workspaces of the same change. */
  isShared?: boolean;
  expectsReplay?: boolean;
}

/** Opens the likeliest workspace. */
export async function openWorkspace(...request: Parameters<typeof findCandidates>): Promise<Workspace> {
  const { plans, open } = await findCandidates(...request);
  return open(plans[0]);
}

export async function findCandidates(
  arena: Arena,
  point: StartingPoint,
  settings: Settings,
  { setup = true, isShared = false, expectsReplay = arena.expectsReplay }: OpenOptions = {},
): Promise<Candidates> {
  const { context } = arena;
  const { env } = context;
  const checkout = 'repository' in point ? point.repository.directory : undefined;
  const ground = await openGround(arena, point, settings, isShared);
  const { store, warnings } = ground;
  const start = await findStart(store, point);
  const trusted = (start.base ?? start).tree;
  const [solution] = ('later' in point && point.later) || [];
  const subject = solution === undefined ? start.tree : await treeOf(store, solution);
  const changed = (await changedEntries(store, trusted, subject)).map(({ path }) => path);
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
  const history = (): Promise<History> => ground.historyOf(point, start);
  const site: Site = { arena, settings, store, checkout, start, variables, variablesFor, warnings, source, history };

  // A setup that has seen the change cannot serve its replay, but one of the merge base may well serve the change.
  const mayReplay = expectsReplay && changed.some((path) => hintsAtTests(path) || mixedFile(path)?.holds === 'test');
  const replayPoint = mayReplay && 'repository' in point ? replayPointOf(point) : undefined;
  const first = replayPoint ? { point: replayPoint, start: await findStart(store, replayPoint) } : { point, start };

  const install = (commands: CommandPlan, prefix: string): Installation => {
    const history = (): Promise<History> => ground.historyOf(first.point, first.start);
    const build = async (slot: string, tree: string): Promise<Template> => {
      const isAlike = !setup || tree === subject || (await dependencyChanges(store, subject, tree)).length === 0;
      const plan = isAlike ? commands.setup : await planAgain({ ...request, tree }, commands);
      // What a change downloaded must not reach its base.
      const mayShare = tree !== first.start.tree && tree !== first.start.base?.tree;
      const downloadsFrom = mayShare ? (await pools.serving(first.start.tree))?.home : undefined;
      const place = { slot, tree, start: first.start, history: await history(), downloadsFrom };
      return createTemplate({ arena, settings, variablesFor, source, plan, localFiles, ...place });
    };
    const pools = new Pools({ arena, store, prefix, startTree: first.start.tree, build });
    return { pools, history, lineages: new Map(), byProducts: new Set(), hasAgents: false };
  };

  // Guesses that differ in their tests alone share one setup.
  const open = (commands: CommandPlan): Workspace => {
    const key = JSON.stringify({ ...commands.setup, source: undefined });
    const { installation, leave } = ground.use(`${first.start.commit} ${key}`, (prefix) => install(commands, prefix));
    return createWorkspace(site, installation, { commands, setupKey: ground.setupKey(key), close: leave });
  };
  return { plans, open, subject, trusted, changed };
}

/** The folder that the user stands in, from the top of the checkout. */
export function folderWithin(checkout: string, cwd: string): string | undefined {
  const folder = relative(realPath(checkout), realPath(cwd));
  return folder.startsWith('..') ? undefined : folder;
}
