import { randomBytes } from 'node:crypto';
import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { rm, symlink } from 'node:fs/promises';
import { join, resolve } from 'node:path';

// A unix socket's path holds 104 bytes on macOS, and programs need about half for their own names.
const SHORT_PATH_BYTES = 56;

/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === '/' ? '/' : `${folder}/`);
}

export function isWithinAny(path: string, folders: readonly string[]): boolean {
  return folders.some((folder) => isWithin(path, folder));
}

/** The path with its links resolved, or merely normalised if it leads nowhere. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Undefined for a path that is missing, out of reach or not a path at all. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Empty for a folder that is missing or unreadable. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The existing paths below `root` that match, relative to it. A segment of the pattern may end in `*`. */
export function expandPattern(root: string, pattern: string): string[] {
  const namesIn = (folder: string, segment: string): string[] =>
    segment.endsWith('*')
      ? listFolder(join(root, folder))
          .map(({ name }) => name)
          .filter((name) => name.startsWith(segment.slice(0, -1)) && !name.startsWith('.'))
      : [segment];
  let matches = [''];
  for (const segment of pattern.split('/')) {
    matches = matches.flatMap((folder) => namesIn(folder, segment).map((name) => join(folder, name)));
  }
  return matches.filter((path) => statIfThere(join(root, path)));
}

export function leavesRoomForSockets(folder: string): boolean {
  return Buffer.byteLength(folder) <= SHORT_PATH_BYTES;
}

/** Calls `use` with a name for `folder` that is short enough to hold unix sockets, where /tmp allows one. */
export async function withShortPath<T>(folder: string, use: (path: string) => Promise<T>): Promise<T> {
  if (leavesRoomForSockets(folder)) return use(folder);
  const alias = `/tmp/patchrace-${randomBytes(6).toString('hex')}`;
  try {
    await symlink(folder, alias);
  } catch {
    return use(folder);
  }
  try {
    return await use(alias);
  } finally {
    await rm(alias, { recursive: true, force: true });
  }
}
