// What the workspaces of one change stand on. Its head and its merge base share a store, and a setup where that serves both.
import { join } from 'node:path';
import type { Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import type { Settings } from '../settings/schema.ts';
import { memoize } from '../support/memoize.ts';
import type { Arena } from './arena.ts';
import type { Lineage } from './caches/lineage.ts';
import { packHistory, type History } from './history.ts';
import { createStore } from './object-store.ts';
import type { Pools } from './pools.ts';
import type { RepositoryPoint, Start, StartingPoint } from './start.ts';

/** One setup's worktrees, and what the runs in them have left. */
export interface Installation {
  pools: Pools;
  /** That of its templates. */
  history: () => Promise<History>;
  lineages: Map<string, Lineage>;
  byProducts: Set<string>;
  hasAgents: boolean;
}

export class Ground {
  readonly store: Repository;
  readonly warnings = new Set<string>();
  /** The same object for the same setup. */
  readonly setupKey = memoize((setup) => ({ setup }));
  readonly #root: string;
  readonly #remove: () => Promise<void>;
  readonly #histories = new Map<string, Promise<History>>();
  readonly #installations = new Map<string, { installation: Installation; users: number }>();
  #installationCount = 0;

  constructor(root: string, store: Repository, remove: () => Promise<void>) {
    this.#root = root;
    this.store = store;
    this.#remove = remove;
  }

  historyOf(point: StartingPoint, start: Start): Promise<History> {
    const key = `${start.commit} ${start.base?.commit ?? ''}`;
    const folder = join(this.#root, `history-${this.#histories.size}`);
    const history = this.#histories.get(key) ?? packHistory(this.store, folder, point, start);
    this.#histories.set(key, history);
    return history;
  }

  /** `create` is given the start of its slots' paths. The last user to leave frees the disk. */
  use(
    key: string,
    create: (prefix: string) => Installation,
  ): { installation: Installation; leave: () => Promise<void> } {
    const used = this.#installations.get(key) ?? {
      installation: create(join(this.#root, `${this.#installationCount++}-`)),
      users: 0,
    };
    this.#installations.set(key, used);
    used.users += 1;
    const { installation } = used;
    let hasLeft = false;
    const leave = async (): Promise<void> => {
      if (hasLeft) return;
      hasLeft = true;
      if (--used.users > 0) return;
      this.#installations.delete(key);
      const isLast = this.#installations.size === 0;
      await Promise.all([...installation.lineages.values()].map((lineage) => lineage.close()));
      await installation.pools.close();
      if (isLast) await this.#remove();
    };
    return { installation, leave };
  }
}

/** With `isShared`, the ground of an earlier job on the same change, if nothing that bears on a test run differs. */
export function openGround(arena: Arena, point: StartingPoint, settings: Settings, isShared: boolean): Promise<Ground> {
  const repository = 'repository' in point ? point.repository : undefined;
  const key = isShared && 'repository' in point ? keyOf(point, settings) : undefined;
  const create = async (): Promise<Ground> => {
    const root = await arena.createFolder('task');
    return new Ground(root, await createStore(join(root, 'store'), arena.context, repository), async () => {
      arena.grounds.delete(key ?? '');
      await arena.slots.discard(root);
      await removeFolder(root);
    });
  };
  if (key === undefined) return create();
  const ground = arena.grounds.get(key) ?? create();
  arena.grounds.set(key, ground);
  return ground;
}

function keyOf({ repository, start, base, later }: RepositoryPoint, settings: Settings): string {
  const ends = later === undefined ? [base, start] : [start, ...later];
  const conditions = [
    'working_directory',
    'test_report',
    'test_env',
    'copy_files',
    'test_timeout',
    'sandbox',
    'sandbox_paths',
  ] as const;
  return JSON.stringify([repository.directory, ends, conditions.map((name) => settings[name])]);
}
