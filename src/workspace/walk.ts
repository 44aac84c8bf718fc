import { readdirSync, type Dirent } from 'node:fs';

/** Everything under a folder by relative path, parents first. Links are not followed. */
export function* walk(root: string, folder = ''): Generator<[path: string, entry: Dirent]> {
  for (const entry of readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
    const path = folder + entry.name;
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(root, `${path}/`);
  }
}
