// The runs of a lineage start from the caches of its first trusted run, and never from one another's.
import { join } from 'node:path';
import type { Repository } from '../../git/run.ts';
import type { CommandResult } from '../../process/types.ts';
import type { Arena } from '../arena.ts';
import { listEntries } from '../object-store.ts';
import { createSlot, type Slot } from '../slot.ts';
import { takeSeed, usableParts, type Part, type Seed } from './seed.ts';
import type { Place, SeedingRun } from './types.ts';
import { moveIn } from './view.ts';

type Work = (home: string) => Promise<CommandResult>;

export class Lineage {
  readonly #arena: Arena;
  readonly #store: Repository;
  readonly #idleViews: Slot[] = [];
  #folder?: Promise<string>;
  #folderCount = 0;
  #seed?: Seed;
  #isHomeFree = false;

  constructor(arena: Arena, store: Repository) {
    this.#arena = arena;
    this.#store = store;
  }

  /** The worktree in which the seed was built. Caches are keyed by paths, so it is where they serve best. */
  get directory(): string | undefined {
    return this.#seed?.run.directory;
  }

  /** Lends a new home, with the caches in place. With `seeds`, what the work builds is kept if nothing is yet. */
  run(place: Place, seeds: boolean, work: Work): Promise<CommandResult> {
    return this.#seed === undefined ? this.#runCold(place, seeds, work) : this.#runWarm(this.#seed, place, work);
  }

  async close(): Promise<void> {
    this.#seed = undefined;
    if (this.#folder !== undefined) await this.#arena.slots.discard(await this.#folder);
  }

  async #runCold(place: Place, seeds: boolean, work: Work): Promise<CommandResult> {
    const { isolation } = this.#arena;
    const home = await isolation.createHome({ inherit: place.setupHome });
    try {
      const startedAt = Date.now();
      const result = await work(home);
      // A tool that was ended may have left a file half written.
      if (seeds && !result.timedOut && !result.aborted) await this.#keep({ ...place, home, startedAt });
      return result;
    } finally {
      await this.#removeHome(home);
    }
  }

  async #keep(run: Omit<SeedingRun, 'store' | 'files'>): Promise<void> {
    const store = this.#store;
    const files = [...(await listEntries(store, run.tree)).keys()];
    // Caches only save time, so runs go on without those that cannot be kept.
    const seed = await this.#inNewFolder((path) => takeSeed({ ...run, store, files }, path)).catch(() => undefined);
    this.#seed ??= seed;
  }

  async #runWarm(seed: Seed, place: Place, work: Work): Promise<CommandResult> {
    const usable = await usableParts(seed, place);
    const view = usable.length === 0 ? undefined : await this.#borrowView(seed).catch(() => undefined);
    if (view === undefined) return this.#runCold(place, false, work);
    const home = await this.#createHome(seed, place, usable);
    try {
      const moveOut = moveIn(view, usable, { home, directory: place.directory });
      return await work(home).finally(moveOut);
    } finally {
      this.#idleViews.push(view);
      await this.#removeHome(home);
    }
  }

  async #borrowView({ folder }: Seed): Promise<Slot> {
    const used = this.#idleViews.pop();
    await used?.reset();
    const origin = { slot: folder, selfReferences: [], sources: new Set<string>() };
    return used ?? this.#inNewFolder((path) => createSlot(origin, path, this.#arena.context.env));
  }

  /** Dependencies lie in the home and are compiled under their paths, so it is where the seed's was, if no other run is there. */
  #createHome({ run }: Seed, { setupHome }: Place, parts: Part[]): Promise<string> {
    const path = this.#isHomeFree ? run.home : undefined;
    this.#isHomeFree = false;
    const without = parts.filter(({ root }) => root === 'home').map((part) => part.path);
    return this.#arena.isolation.createHome({ inherit: setupHome, without, path });
  }

  async #removeHome(home: string): Promise<void> {
    await this.#arena.isolation.removeHome(home);
    if (home === this.#seed?.run.home) this.#isHomeFree = true;
  }

  async #inNewFolder<Result>(fill: (path: string) => Promise<Result>): Promise<Result> {
    const path = join(await (this.#folder ??= this.#arena.createFolder('caches')), String(++this.#folderCount));
    return this.#arena.slots.track(path, fill(path));
  }
}
