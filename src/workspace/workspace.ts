import type { Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { Lineage } from './caches/lineage.ts';
import { pointHead, worktreeIn, writeHistory } from './clone.ts';
import type { CommandPlan } from './commands.ts';
import type { Installation } from './ground.ts';
import type { History } from './history.ts';
import { layTree, type TreeSource } from './lay.ts';
import { listLocalFiles } from './local-files.ts';
import { listEntries } from './object-store.ts';
import type { SlotChoice } from './pools.ts';
import { listUntracked } from './snapshot.ts';
import type { Start } from './start.ts';
import { appendAgain, type Template } from './template.ts';
import { treeToolchain, type Toolchain } from './toolchain.ts';
import type { Variables } from './variables.ts';

/** A clone that holds one tree with the result of setup, and nothing that anyone left there. */
export interface Worktree {
  directory: string;
  toolchain: Toolchain;
  template: Pick<Template, 'products' | 'edits'>;
}

export interface Workspace {
  arena: Arena;
  settings: Settings;
  /** Holds every tree that `lease` can be given, and reads the user's objects. */
  store: Repository;
  checkout?: string;
  start: Start;
  startTree: string;
  commands: CommandPlan;
  /** The same object in workspaces where a command gives the same result on the same tree. */
  setupKey: object;
  variables: Variables;
  /** The caller's variables as setup, tests and lint get them in a worktree. */
  variablesFor: (directory: string) => Record<string, string>;
  /** What tests and lint wrote in their worktrees before any agent began. */
  byProducts: ReadonlySet<string>;
  /** Submodules that could not be filled, and the like. */
  warnings: Set<string>;
  /** Resolves once setup has worked at the start, and throws a SetupError otherwise. */
  setUp(): Promise<void>;
  /** Lends a worktree for checks. Setup runs at the first call, and again only where its result could differ. */
  lease<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>, lineage?: Lineage): Promise<Result>;
  /** The build caches that the runs under this name share. */
  lineage(name: string): Lineage;
  /** Lends a worktree with the start's setup, which has never seen another tree. */
  leaseToAgent<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>): Promise<Result>;
  /** The checkout's files and folders that worktrees neither get nor make for themselves. */
  listWithheldFiles(): Promise<string[]>;
  /** Says that leases will come one at a time from now on, so that spare worktrees can go while the tests run. */
  windDown(): void;
  /** Frees the disk early. The arena does it otherwise. */
  close(): Promise<void>;
}

/** What the workspaces of one starting point share. */
export interface Site extends Pick<
  Workspace,
  'arena' | 'settings' | 'store' | 'checkout' | 'start' | 'variables' | 'variablesFor' | 'warnings'
> {
  source: TreeSource;
  history: () => Promise<History>;
}

export function createWorkspace(
  site: Site,
  installation: Installation,
  own: Pick<Workspace, 'commands' | 'setupKey' | 'close'>,
): Workspace {
  const { source, history, ...shared } = site;
  const { pools, lineages, byProducts } = installation;
  const { settings, store, start } = site;

  const isWarmFor = (slot: string, lineage?: Lineage): boolean => worktreeIn(slot) === lineage?.directory;
  const isWarm = (slot: string): boolean => [...lineages.values()].some((lineage) => isWarmFor(slot, lineage));
  const warmest = (idle: string[], lineage?: Lineage): string | undefined =>
    idle.find((slot) => isWarmFor(slot, lineage)) ?? idle.find(isWarm) ?? idle.at(-1);

  const lend = <Result>(
    setUpFor: string,
    tree: string,
    choose: SlotChoice,
    work: (worktree: Worktree) => Promise<Result>,
  ): Promise<Result> =>
    pools.lend(setUpFor, choose, async ({ path }, template) => {
      const directory = worktreeIn(path);
      await appendAgain(template, directory, await layTree(source, directory, template.tree, tree));
      const wanted = await history();
      if (wanted !== (await installation.history())) await writeHistory(directory, wanted);
      await pointHead(store, start, path, tree);
      const readable = [wanted.objects, ...template.readable];
      return work({ directory, template, toolchain: treeToolchain(directory, { ...template, readable }) });
    });

  return {
    ...shared,
    startTree: start.tree,
    ...own,
    byProducts,
    async setUp() {
      await pools.setUp(start.tree);
    },
    lease: (tree, work, lineage) =>
      lend(
        tree,
        tree,
        (idle) => warmest(idle, lineage),
        async (worktree) => {
          const result = await work(worktree);
          // A patch's tests must have no say in what is left out of another's.
          const written = installation.hasAgents
            ? []
            : await listUntracked(store, worktree.directory, tree).catch(() => []);
          for (const path of written) byProducts.add(path);
          return result;
        },
      ),
    lineage(name) {
      const lineage = lineages.get(name) ?? new Lineage(site.arena, store);
      lineages.set(name, lineage);
      return lineage;
    },
    leaseToAgent(tree, work) {
      installation.hasAgents = true;
      // Where caches were built stays free for the tests of those that finish first.
      return lend(start.tree, tree, (idle) => idle.findLast((slot) => !isWarm(slot)), work);
    },
    async listWithheldFiles() {
      const [local, tracked, template] = await Promise.all([
        listLocalFiles(source),
        listEntries(store, start.tree),
        pools.serving(start.tree),
      ]);
      const present = [...byProducts, ...(template?.products ?? [])];
      return local.filter((path) => !tracked.has(path) && !present.some((made) => `${path}/`.startsWith(`${made}/`)));
    },
    windDown() {
      if (!settings.parallel_tests) pools.thinOut(warmest);
    },
  };
}
