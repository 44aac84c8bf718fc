import { ObjectReader, type StoredObject } from './object-reader.ts';
import type { Repository } from './run.ts';

interface GitObject {
  path: string;
  id: string;
  content: Buffer;
}

const shared = new WeakMap<Repository, { reader?: ObjectReader }>();

/** Until `work` is done, one git process serves every read of this repository's objects. Otherwise each starts its own. */
export async function withSharedReader<Result>(
  repository: Repository | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (repository === undefined || shared.has(repository)) return work();
  const share: { reader?: ObjectReader } = {};
  shared.set(repository, share);
  try {
    return await work();
  } finally {
    shared.delete(repository);
    await share.reader?.close();
  }
}

async function readNamed(repository: Repository, names: string[]): Promise<(StoredObject | undefined)[]> {
  const share = shared.get(repository);
  if (share === undefined) {
    const reader = new ObjectReader(repository);
    return (await Promise.all([reader.read(names), reader.close()]))[0];
  }
  if (share.reader?.isOpen !== true) share.reader = new ObjectReader(repository);
  return share.reader.read(names);
}

/** The objects of one type at these paths of a commit or tree, read in one batch. Other paths are left out. */
export async function readObjects(
  repository: Repository,
  tree: string,
  paths: readonly string[],
  wantedType: 'blob' | 'tree',
): Promise<GitObject[]> {
  // The batch protocol is line-based.
  const wanted = paths.filter((path) => !/[\r\n]/.test(path));
  if (wanted.length === 0) return [];
  const objects = await readNamed(
    repository,
    wanted.map((path) => `${tree}:${path}`),
  );
  return wanted.flatMap((path, index) => {
    const object = objects[index];
    return object?.type === wantedType ? { path, id: object.id, content: object.content } : [];
  });
}

/** The content of each of the files in a commit or tree. Missing paths are left out. */
export async function readFiles(
  repository: Repository,
  tree: string,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  return new Map((await readObjects(repository, tree, paths, 'blob')).map(({ path, content }) => [path, content]));
}

export async function readText(repository: Repository, tree: string, path: string): Promise<string | undefined> {
  return (await readFiles(repository, tree, [path])).get(path)?.toString();
}
