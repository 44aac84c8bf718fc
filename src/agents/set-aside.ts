import { lstat, mkdtemp, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Runs `work` while the paths are out of the tree. Whatever it puts in their place is dropped. */
export async function withoutPaths<Result>(
  tree: string,
  paths: string[],
  work: () => Promise<Result>,
): Promise<Result> {
  const present: string[] = [];
  for (const path of paths) {
    if (await lstat(join(tree, path)).catch(() => undefined)) present.push(path);
  }
  if (present.length === 0) return work();

  // Beside the tree, so that it is on the same disk and out of the sandbox's sight.
  const shelf = await mkdtemp(`${tree}-aside-`);
  const moved: string[] = [];
  try {
    for (const path of present) {
      if (!(await staysInTree(tree, path))) continue;
      await rename(join(tree, path), join(shelf, String(moved.length)));
      moved.push(path);
    }
    return await work();
  } finally {
    for (const [index, path] of moved.entries()) {
      if (!(await staysInTree(tree, path))) continue;
      await rm(join(tree, path), { recursive: true, force: true });
      await rename(join(shelf, String(index)), join(tree, path));
    }
    await rm(shelf, { recursive: true, force: true });
  }
}

/** False when a folder on the way is gone or is a link, which could lead to the user's own files. */
async function staysInTree(tree: string, path: string): Promise<boolean> {
  const parent = await realpath(dirname(join(tree, path))).catch(() => undefined);
  return parent !== undefined && parent === dirname(join(await realpath(tree), path));
}
