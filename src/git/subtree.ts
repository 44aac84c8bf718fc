import { posix } from 'node:path';
import type { TreeReader } from './diff-types.ts';

/** A folder of a tree, read as if it were the whole. */
export function subtree(tree: TreeReader, folder: string): TreeReader {
  if (folder === '') return tree;
  const outer = (path: string): string => (path === '' ? folder : posix.join(folder, path));
  const inner = (path: string): string => posix.relative(`/${folder}`, `/${path}`);
  const asPathspec = (pathspec: string): string =>
    pathspec.replace(/^(:\([^)]*\)|:!)?/, (magic) => `${magic}${folder.replace(/[*?[\\]/g, '\\$&')}/`);
  return {
    read: async (paths) => new Map([...(await tree.read(paths.map(outer)))].map(([path, text]) => [inner(path), text])),
    async list(folders) {
      const listed = [...(await tree.list(folders.map(outer)))];
      return new Map(
        listed.map(([path, entries]) => [inner(path), entries.map((entry) => ({ ...entry, path: inner(entry.path) }))]),
      );
    },
    search: async (strings, pathspecs) =>
      (await tree.search(strings, (pathspecs.length > 0 ? pathspecs : ['']).map(asPathspec))).map(inner),
  };
}
