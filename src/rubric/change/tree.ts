import type { TreeEntry, TreeReader } from '../../git/diff-types.ts';

/** A commit as the rules see it. Each asks for what it needs, and requests made together go to git as one. */
export interface Tree {
  read(path: string): Promise<string | undefined>;
  list(folder: string): Promise<TreeEntry[]>;
  search: TreeReader['search'];
}

export function openTree(reader: TreeReader): Tree {
  const read = batched((paths) => reader.read(paths));
  const list = batched((folders) => reader.list(folders));
  let lastSearch: Promise<unknown> = Promise.resolve();
  return {
    read: async (path) => (await read(path))?.toString(),
    list: async (folder) => (await list(folder)) ?? [],
    // One at a time, since each search may keep every core busy.
    search: (strings, pathspecs) => {
      const search = lastSearch.then(() => reader.search(strings, pathspecs));
      lastSearch = search;
      return search;
    },
  };
}

function batched<Value>(
  load: (keys: string[]) => Promise<Map<string, Value>>,
): (key: string) => Promise<Value | undefined> {
  const batchOf = new Map<string, Promise<Map<string, Value>>>();
  let open: { keys: string[]; result: Promise<Map<string, Value>> } | undefined;
  const start = (): NonNullable<typeof open> => {
    const keys: string[] = [];
    const result = new Promise((resolve) => setImmediate(resolve)).then(() => {
      open = undefined;
      return load(keys);
    });
    return { keys, result };
  };
  return async (key) => {
    if (!batchOf.has(key)) {
      open ??= start();
      open.keys.push(key);
      batchOf.set(key, open.result);
    }
    return (await batchOf.get(key))?.get(key);
  };
}
