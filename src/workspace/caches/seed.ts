// A seed is the build caches of one trusted run. No command ever runs in it: each gets a copy.
import { existsSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentsOf } from '../../roles/names.ts';
import { changedEntries, SUBMODULE_MODE } from '../object-store.ts';
import { findCargoCaches } from './cargo.ts';
import { findDownloads } from './downloads.ts';
import { findGoCaches } from './go.ts';
import { hasRoomFor, plainStatus } from './plain-paths.ts';
import { findBytecode } from './python.ts';
import { findTransformCaches } from './transforms.ts';
import type { Cache, CacheFinder, Place, SeedingRun } from './types.ts';
import { findTypeScriptCaches } from './typescript.ts';

const FINDERS: CacheFinder[] = [
  findGoCaches,
  findCargoCaches,
  findDownloads,
  findTypeScriptCaches,
  findTransformCaches,
  findBytecode,
];

export interface Seed {
  folder: string;
  run: SeedingRun;
  caches: Cache[];
}

/** One path of a cache. */
export interface Part {
  root: Cache['root'];
  path: string;
  /** Its name in the seed and in each copy. */
  name: string;
}

/** Keeps the run's caches in `folder`. Undefined if it left none. */
export async function takeSeed(run: SeedingRun, folder: string): Promise<Seed | undefined> {
  const caches = (await Promise.all(FINDERS.map(async (find) => find(run))))
    .flat()
    .filter(({ root, paths }) => paths.length > 0 && paths.every((path) => plainStatus(run[root], path)))
    .filter((cache) => !coversAny(cache, run.files));
  if (caches.length === 0) return undefined;
  mkdirSync(folder);
  for (const [index, cache] of caches.entries()) {
    for (const { root, path, name } of partsOf(cache, index)) {
      const copy = join(folder, name);
      linkFiles(run[root], path, copy, cache.keeps);
      // The run's home had only links to much of what setup fetched or built.
      if (root === 'home' && run.setupHome !== undefined) linkFiles(run.setupHome, path, copy);
      cache.finish?.(copy);
    }
  }
  return { folder, run, caches };
}

/** The parts of the seed that cannot change the result of a run in this place. */
export async function usableParts({ run, caches }: Seed, { tree, directory, setupHome }: Place): Promise<Part[]> {
  const changes = tree === run.tree ? [] : await changedEntries(run.store, run.tree, tree);
  // What changed inside a submodule is not listed.
  if (changes.some(({ before, after }) => before?.mode === SUBMODULE_MODE || after?.mode === SUBMODULE_MODE)) return [];
  const changed = changes.map(({ path }) => path);
  const fits = (cache: Cache): boolean =>
    cache.root === 'home' ||
    (directory === run.directory &&
      !coversAny(cache, changed) &&
      cache.paths.every((path) => hasRoomFor(directory, dirname(path))));
  return caches.flatMap((cache, index) =>
    fits(cache) && cache.holdsDespite({ changes, isSameSetup: setupHome === run.setupHome })
      ? partsOf(cache, index)
      : [],
  );
}

function partsOf({ root, paths }: Cache, index: number): Part[] {
  return paths.map((path, position) => ({ root, path, name: `${index}.${position}` }));
}

function coversAny({ root, paths }: Cache, files: string[]): boolean {
  const own = new Set(root === 'directory' ? paths : []);
  return files.some((file) => [file, ...parentsOf(file)].some((path) => own.has(path)));
}

/** Hard links cost no copy, and the originals are never written again. Links and what `copy` has already are left out. */
function linkFiles(root: string, path: string, copy: string, keeps: Cache['keeps'] = () => true): void {
  const visit = (below: string, status: { isFile(): boolean; isDirectory(): boolean } | undefined): void => {
    const [from, to] = [join(root, path, below), join(copy, below)];
    if (status?.isFile() && !existsSync(to)) linkSync(from, to);
    if (!status?.isDirectory()) return;
    mkdirSync(to, { recursive: true });
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (keeps(join(below, entry.name))) visit(join(below, entry.name), entry);
    }
  };
  visit('', plainStatus(root, path));
}
