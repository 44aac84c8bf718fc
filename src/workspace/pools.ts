// Templates with their idle copies. A tree gets the first template that serves it, and else one of its own.
import type { Repository } from '../git/run.ts';
import type { Arena } from './arena.ts';
import { SetupError } from './setup.ts';
import { createSlot, type Slot } from './slot.ts';
import { servesTree, type Template } from './template.ts';

/** Besides one for each agent, since each template is as large as an install. */
const SPARE_TEMPLATES = 3;

interface Pool {
  tree: string;
  template: Promise<Template>;
  idle: Slot[];
  /** Copies begun ahead of need. Undefined until the first loan. */
  coming?: Promise<Slot>[];
  loans: number;
  hasFailed?: boolean;
}

export interface PoolOptions {
  arena: Arena;
  store: Repository;
  /** Starts the path of each slot. */
  prefix: string;
  startTree: string;
  build: (slot: string, tree: string) => Promise<Template>;
}

/** Which idle copy a borrower would have, of their paths from the longest idle. With none it gets a new one. */
export type SlotChoice = (idle: string[]) => string | undefined;

export class Pools {
  readonly #options: PoolOptions;
  /** The start's is first, and the others follow from the least recently used. */
  #pools: Pool[] = [];
  #slotCount = 0;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** Lends a clean copy of a template that serves `tree`. Throws a SetupError if setup fails on it. */
  async lend<Result>(
    tree: string,
    choose: SlotChoice,
    work: (slot: Slot, template: Template) => Promise<Result>,
  ): Promise<Result> {
    const pool = await this.#borrow(tree);
    try {
      const template = await pool.template;
      const chosen = choose(pool.idle.map(({ path }) => path));
      const used = pool.idle.find(({ path }) => path === chosen);
      pool.idle = pool.idle.filter((slot) => slot !== used);
      await used?.reset();
      const slot = used ?? (await (pool.coming?.shift() ?? this.#copy(template)));
      // The first loan is for the tests at the start, and the agents' worktrees are copied while those run.
      const ahead = pool === this.#pools[0] ? this.#options.arena.seats - 1 : 0;
      pool.coming ??= Array.from({ length: ahead }, () => this.#copy(template));
      return await work(slot, template).finally(() => pool.idle.push(slot));
    } finally {
      pool.loans -= 1;
    }
  }

  /** Resolves to a template that serves `tree`. Throws a SetupError if setup fails on it. */
  async setUp(tree: string): Promise<Template> {
    const pool = await this.#borrow(tree);
    return pool.template.finally(() => (pool.loans -= 1));
  }

  /** Undefined if no setup has run yet, or it fails. */
  async serving(tree: string): Promise<Template | undefined> {
    return this.#pools.length === 0 ? undefined : this.setUp(tree).catch(() => undefined);
  }

  /** Keeps one idle copy of each template. */
  thinOut(choose: SlotChoice): void {
    for (const pool of this.#pools) {
      const kept = choose(pool.idle.map(({ path }) => path));
      for (const { path } of pool.idle) if (path !== kept) void this.#options.arena.slots.discard(path);
      pool.idle = pool.idle.filter(({ path }) => path === kept);
    }
  }

  async close(): Promise<void> {
    for (const pool of this.#pools.splice(0)) {
      await Promise.allSettled(pool.coming ?? []);
      await this.#remove(pool);
    }
  }

  async #borrow(tree: string): Promise<Pool> {
    const { store, startTree } = this.#options;
    if (this.#pools.length === 0) this.#open(startTree);
    const serves = (pool: Pool): Promise<boolean> =>
      pool.template.then(
        (template) => servesTree(store, template, tree),
        (error: unknown) => {
          if (error instanceof SetupError) return false;
          throw error;
        },
      );
    const exact = (): Pool | undefined => this.#pools.find((pool) => pool.tree === tree);
    let found = exact();
    for (const pool of [...this.#pools])
      found ??= (await serves(pool)) && this.#pools.includes(pool) ? pool : undefined;
    const chosen = found ?? exact() ?? this.#open(tree);
    chosen.loans += 1;
    if (chosen !== this.#pools[0]) this.#pools = [...this.#pools.filter((pool) => pool !== chosen), chosen];
    return chosen;
  }

  #open(tree: string): Pool {
    const { arena, build } = this.#options;
    const others = this.#pools.slice(1).filter(({ hasFailed }) => !hasFailed);
    const oldest = others.length < arena.seats + SPARE_TEMPLATES ? undefined : others.find(({ loans }) => loans === 0);
    this.#pools = this.#pools.filter((pool) => pool !== oldest);
    const template = this.#inNewSlot(async (slot) => {
      if (oldest !== undefined) await this.#remove(oldest);
      return build(slot, tree);
    });
    const pool: Pool = { tree, template, idle: [], loans: 0 };
    template.catch(() => (pool.hasFailed = true));
    this.#pools.push(pool);
    return pool;
  }

  async #remove({ template: building, idle }: Pool): Promise<void> {
    const { slots, isolation } = this.#options.arena;
    const template = await building.catch(() => undefined);
    if (template === undefined) return;
    if (template.home !== undefined) await isolation.removeHome(template.home);
    await Promise.all([...idle.map(({ path }) => path), template.slot].map((path) => slots.discard(path)));
  }

  #copy(template: Template): Promise<Slot> {
    return this.#inNewSlot((path) => createSlot(template, path, this.#options.arena.context.env));
  }

  #inNewSlot<Result>(fill: (path: string) => Promise<Result>): Promise<Result> {
    const path = this.#options.prefix + String(++this.#slotCount);
    return this.#options.arena.slots.track(path, fill(path));
  }
}
