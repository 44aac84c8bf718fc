// What setup builds is stale once a file that it read has changed. The files' access times show which those are.
import { lstatSync, lutimesSync, readFileSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { isCodePath, parentsOf } from '../roles/names.ts';
import { SUBMODULE_MODE, type EntryChange } from './object-store.ts';

/** Linux records an access when the last one is older than the file, also where it otherwise spares the disk. */
const LONG_AGO = 1;

export interface Accesses {
  read: Set<string>;
  written: Set<string>;
  /** The folders that were there, and whether each was listed. */
  folders: Map<string, boolean>;
}

export interface SetupInputs {
  /** Undefined where the file system keeps no access times. */
  accesses?: Accesses;
  /** Whether setup made anything besides installed packages. */
  builds: boolean;
}

/** Git reads a file again if it is as young as the index, and would then seem to have built from it. */
export function backdate(directory: string, paths: Iterable<string>): void {
  const before = Math.floor(Date.now() / 1000) - 5;
  for (const path of paths) lutimesSync(join(directory, path), before, before);
}

/** Starts to watch tracked files. The function that it returns tells what has been done to them since. */
export function watchAccesses(directory: string, files: string[]): () => Accesses | undefined {
  if (!keepsAccessTimes(directory)) return () => undefined;
  const folders = [...new Set(files.flatMap(parentsOf))];
  const statusOf = (path: string): Stats | undefined => {
    try {
      return lstatSync(join(directory, path));
    } catch {
      return undefined;
    }
  };
  for (const path of [...files, ...folders])
    lutimesSync(join(directory, path), LONG_AGO, statusOf(path)?.mtime ?? LONG_AGO);
  const stamp = (path: string): string => [statusOf(path)?.ctimeMs, statusOf(path)?.mtimeMs].join();
  const stamps = new Map(files.map((path) => [path, stamp(path)]));

  return () => {
    const wasRead = (path: string): boolean => statusOf(path)?.atimeMs !== LONG_AGO * 1000;
    return {
      read: new Set(files.filter(wasRead)),
      written: new Set(files.filter((path) => stamp(path) !== stamps.get(path))),
      folders: new Map(folders.map((path) => [path, wasRead(path)])),
    };
  };
}

function keepsAccessTimes(directory: string): boolean {
  const canary = `${directory}.canary`;
  writeFileSync(canary, 'x');
  lutimesSync(canary, LONG_AGO, new Date());
  readFileSync(canary);
  const { atimeMs } = lstatSync(canary);
  rmSync(canary);
  return atimeMs !== LONG_AGO * 1000;
}

/** Whether setup could have given another result after this change. */
export function affectsSetup({ accesses, builds }: SetupInputs, { path, before, after }: EntryChange): boolean {
  if (accesses === undefined) return builds;
  const { read, written, folders } = accesses;
  if (read.has(path) || written.has(path)) return true;
  // What setup read inside a submodule is not watched.
  if ([before, after].some((entry) => entry?.mode === SUBMODULE_MODE)) return true;
  if (before !== undefined && after !== undefined) return false;

  const folder = parentsOf(path).find((parent) => folders.has(parent)) ?? '.';
  if (folders.get(folder) !== true) return false;
  // Installers list folders too, the top one above all, and then make nothing of most that they see.
  if (builds && (folder !== '.' || (isCodePath(path) && path.includes('/')))) return true;
  return [...read].some((other) => posix.extname(other) === posix.extname(path) && parentsOf(other).includes(folder));
}
