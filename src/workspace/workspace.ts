import { join } from 'node:path';
import { git, type Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { planCommands, type CommandPlan } from './commands.ts';
import { dependencyChanges } from './dependencies.ts';
import { layTree, type TreeSource } from './lay.ts';
import { commitTree, createStore, storeFiles, treeOf, withChanges } from './object-store.ts';
import { slotPaths } from './private-repository.ts';
import { createSlot, type Slot } from './slot.ts';
import { createTemplate, treeToolchain, type Template } from './template.ts';

/** Where work starts: a commit or tree of a repository, or a set of files. `base` is also put in each worktree's repository. */
export type StartingPoint =
  { repository: Repository; start: string; base?: string } | { files: Record<string, string> };

/** A worktree that holds one tree with the result of setup, and nothing that anyone left there. */
export interface Worktree {
  directory: string;
  gitDirectory: string;
  /** What a command needs in order to use this tree's tools and code. */
  toolchain: { env: Record<string, string>; pathPrefix: string[]; readable: string[]; home?: string };
  template: Pick<Template, 'products' | 'edits'>;
}

export interface Workspace {
  arena: Arena;
  settings: Settings;
  /** Holds every tree that `lease` can be given, and reads the user's objects. */
  store: Repository;
  startCommit: string;
  startTree: string;
  commands: CommandPlan;
  /** Submodules that could not be filled, and the like. */
  warnings: Set<string>;
  /** Lends a worktree of `tree`. Setup runs at the first call, and again only for other dependencies. */
  lease<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>): Promise<Result>;
  /** Says that leases will come one at a time from now on, so that spare worktrees can go while the tests run. */
  windDown(): void;
  /** Frees the disk early. The arena does it otherwise. */
  close(): Promise<void>;
}

interface Pool {
  template: Promise<Template>;
  idle: Slot[];
  /** Copies begun ahead of need. Undefined until the first lease. */
  coming?: Promise<Slot>[];
}

/** With `setup: false` worktrees hold the tracked files alone, for work that only reads them. */
export async function openWorkspace(
  arena: Arena,
  point: StartingPoint,
  settings: Settings,
  { setup = true } = {},
): Promise<Workspace> {
  const { context } = arena;
  const root = await arena.createFolder('task');
  const repository = 'repository' in point ? point.repository : undefined;
  const store = await createStore(join(root, 'store'), context, repository);
  const commits = await findCommits(store, point);
  const startTree = await treeOf(store, commits.start);
  const warnings = new Set<string>();
  const source: TreeSource = { store, checkout: repository?.directory, warn: (message) => warnings.add(message) };
  const plan = async (tree: string): Promise<CommandPlan> =>
    setup ? planCommands(source, tree, settings, context.env) : { setup: { copy: [], pythonRoots: [] }, notes: [] };
  const commands = await plan(startTree);

  let slotCount = 0;
  const inNewSlot = <Result>(fill: (path: string) => Promise<Result>): Promise<Result> => {
    const path = join(root, String(++slotCount));
    return arena.slots.track(path, fill(path));
  };
  const copy = (template: Template): Promise<Slot> => inNewSlot((path) => createSlot(template, path, context.env));
  const pools = new Map<string, Pool>();

  // A template has the start's code whichever patch asked for it, so that no patch is tested on another's build.
  const buildTemplate = async (tree: string): Promise<Template> => {
    const planned = tree === startTree ? commands : await plan(tree);
    return inNewSlot((slot) => createTemplate({ arena, source, slot, commits, tree, plan: planned.setup, settings }));
  };
  const poolFor = async (tree: string): Promise<Pool> => {
    const key = await withChanges(store, startTree, await dependencyChanges(store, startTree, tree));
    const pool = pools.get(key) ?? { template: buildTemplate(key), idle: [] };
    pools.set(key, pool);
    return pool;
  };

  return {
    arena,
    settings,
    store,
    startCommit: commits.start,
    startTree,
    commands,
    warnings,
    async lease(tree, work) {
      const pool = await poolFor(tree);
      const template = await pool.template;
      const used = pool.idle.pop();
      await used?.reset();
      const slot = used ?? (await (pool.coming?.shift() ?? copy(template)));
      // The first lease is for the tests at the start, and the agents' worktrees are copied while those run.
      pool.coming ??= Array.from({ length: pools.size === 1 ? arena.seats - 1 : 0 }, () => copy(template));
      try {
        const paths = slotPaths(slot.path);
        await layTree(source, paths.directory, template.tree, tree);
        const { home, readable, pythonRoots } = template;
        return await work({
          ...paths,
          template,
          toolchain: { ...treeToolchain(paths.directory, pythonRoots), home, readable },
        });
      } finally {
        pool.idle.push(slot);
      }
    },
    windDown() {
      if (settings.parallel_tests) return;
      const spares = [...pools.values()].flatMap(({ idle }) => idle.splice(1));
      for (const { path } of spares) void arena.slots.discard(path);
    },
    async close() {
      for (const pool of pools.values()) {
        const home = (await pool.template.catch(() => undefined))?.home;
        if (home !== undefined) await arena.isolation.removeHome(home);
      }
      await arena.slots.discard(root);
      await removeFolder(root);
    },
  };
}

async function findCommits(store: Repository, point: StartingPoint): Promise<{ start: string; base?: string }> {
  if ('files' in point) {
    return {
      start: await commitTree(store, await withChanges(store, undefined, await storeFiles(store, point.files))),
    };
  }
  const isTree = (await git(store, ['cat-file', '-t', point.start])) === 'tree';
  return { start: isTree ? await commitTree(store, point.start) : point.start, base: point.base };
}
