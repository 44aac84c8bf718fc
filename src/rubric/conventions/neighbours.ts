import { isNamedAsTest } from '../../roles/names.ts';
import { perChange, type Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { hasGeneratedHeader, hasMachineMadeName } from '../change/machine-made.ts';
import { extensionOf, folderOf, foldersAbove } from '../change/paths.ts';
import type { Tree } from '../change/tree.ts';
import { Source } from '../syntax/source.ts';

const MOST_NEIGHBOURS = 8;
/** With fewer than these in its own folder, a file's neighbours are also sought in the folders above. */
const ENOUGH_NEIGHBOURS = 3;

const caches = perChange(() => ({
  peers: new Map<string, Promise<string[]>>(),
  sources: new Map<string, Promise<Source | undefined>>(),
}));

/** The base's files of the same kind that lie closest to a file: tests for a test, and product code otherwise. */
export async function neighboursOf(change: Change, file: ChangedFile): Promise<Source[]> {
  const { base } = change;
  if (base === undefined) return [];
  const { peers, sources } = caches(change);
  const kind = [folderOf(file.path), extensionOf(file.path), file.isTest].join('\0');
  const paths = await remembered(peers, kind, () => peersOf(base, file));
  const start = Math.max(
    0,
    Math.min(positionOf(file.path, paths) - MOST_NEIGHBOURS / 2, paths.length - MOST_NEIGHBOURS),
  );
  const nearest = paths.slice(start, start + MOST_NEIGHBOURS + 1).filter((path) => path !== file.oldPath);
  const read = await Promise.all(nearest.map((path) => remembered(sources, path, () => readSource(base, path))));
  return read.filter((source) => source !== undefined);
}

async function peersOf(base: Tree, file: ChangedFile): Promise<string[]> {
  const extension = extensionOf(file.path);
  let peers: string[] = [];
  for (const entries of await Promise.all(foldersAbove(file.path).map((folder) => base.list(folder)))) {
    if (peers.length > ENOUGH_NEIGHBOURS) break;
    const paths = entries.filter(({ type }) => type === 'file').map(({ path }) => path);
    peers = peers.concat(
      paths.filter(
        (path) => extensionOf(path) === extension && isNamedAsTest(path) === file.isTest && !hasMachineMadeName(path),
      ),
    );
  }
  return peers.sort();
}

async function readSource(base: Tree, path: string): Promise<Source | undefined> {
  const source = new Source(path, (await base.read(path))?.replace(/\n$/, '').split('\n') ?? []);
  return source.isTooLarge || hasGeneratedHeader(source.fullLines) ? undefined : source;
}

/** Where a path would stand among sorted ones. */
function positionOf(path: string, sorted: readonly string[]): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

function remembered<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}
