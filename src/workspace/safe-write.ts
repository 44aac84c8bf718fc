// Writing into a worktree, where a change or its setup may have left a link that leads out of it.
import { lstat, mkdir, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { removeFolder } from '../process/scratch.ts';

/** Makes a real folder at a relative path, in place of any file or link on the way. */
export async function makeFolderInside(root: string, folder: string): Promise<string> {
  let path = root;
  for (const name of folder.split('/')) {
    path = join(path, name);
    if ((await lstat(path).catch(() => undefined))?.isDirectory()) continue;
    await removeFolder(path);
    await mkdir(path);
  }
  return path;
}

export async function writeInside(
  root: string,
  path: string,
  content: string | Uint8Array,
  mode?: number,
): Promise<void> {
  await makeFolderInside(root, posix.dirname(path));
  await removeFolder(join(root, path));
  await writeFile(join(root, path), content, { flag: 'wx', mode });
}
