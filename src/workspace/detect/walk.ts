import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';

const NOT_THE_PROJECT = /^(\..*|node_modules|vendor|third_party|venv|examples?|docs?|fixtures|testdata)$/;
const MOST_FOLDERS = 2000;

/** The project's own files in the top `depth` levels of the tree. */
export async function shallowFiles(tree: TreeReader, depth: number): Promise<string[]> {
  let files: string[] = [];
  let folders = [''];
  for (let level = 0; level < depth && folders.length > 0; level++) {
    const entries = [...(await tree.list(folders.slice(0, MOST_FOLDERS))).values()].flat();
    files = files.concat(entries.filter(({ type }) => type === 'file').map(({ path }) => path));
    folders = entries
      .filter(({ type, path }) => type === 'folder' && !NOT_THE_PROJECT.test(posix.basename(path)))
      .map(({ path }) => path);
  }
  return files;
}
