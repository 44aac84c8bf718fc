import type { TreeEntry, TreeReader } from './diff-types.ts';
import { readFiles, readObjects } from './objects.ts';
import { gitFields, type Repository } from './run.ts';

const TYPES: Record<string, TreeEntry['type'] | undefined> = {
  40000: 'folder',
  120000: 'symlink',
  160000: 'submodule',
};

/** Reads a commit or tree from git's objects, one batch a call. */
export function treeReader(repository: Repository, tree: string): TreeReader {
  return {
    read: (paths) => readFiles(repository, tree, paths),
    list: (folders) => listFolders(repository, tree, folders),
    search: (strings, pathspecs) => searchFiles(repository, tree, strings, pathspecs),
  };
}

async function listFolders(
  repository: Repository,
  tree: string,
  folders: readonly string[],
): Promise<Map<string, TreeEntry[]>> {
  const objects = await readObjects(repository, tree, [...new Set(folders)], 'tree');
  return new Map(objects.map(({ path, id, content }) => [path, parseTree(content, path, id.length / 2)]));
}

/** A tree object is a run of `<mode> <name>\0<raw id>`. */
function parseTree(content: Buffer, folder: string, idBytes: number): TreeEntry[] {
  const entries: TreeEntry[] = [];
  for (let offset = 0; offset < content.length;) {
    const modeEnd = content.indexOf(0x20, offset);
    const nameEnd = content.indexOf(0, modeEnd);
    const name = content.toString('utf8', modeEnd + 1, nameEnd);
    const type = TYPES[Number(content.toString('latin1', offset, modeEnd))] ?? 'file';
    offset = nameEnd + 1 + idBytes;
    const id = content.toString('hex', nameEnd + 1, offset);
    entries.push({ path: folder === '' ? name : `${folder}/${name}`, type, id });
  }
  return entries;
}

async function searchFiles(
  repository: Repository,
  tree: string,
  strings: readonly string[],
  pathspecs: readonly string[],
): Promise<string[]> {
  // An empty pattern would match every file.
  const patterns = strings.filter((text) => text !== '' && !/[\n\0]/.test(text));
  if (patterns.length === 0) return [];
  const args = ['grep', '-lzF', '--text', '--no-color', '--no-recurse-submodules', '-f', '-', tree, '--', ...pathspecs];
  const names = await gitFields(repository, args, { input: `${patterns.join('\n')}\n`, allowExit: [1] });
  return names.map((name) => name.slice(tree.length + 1));
}
