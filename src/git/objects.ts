import { runGit, type Repository } from './run.ts';

interface GitObject {
  path: string;
  id: string;
  content: Buffer;
}

/** The objects of one type at these paths of a commit or tree, read by one process. Other paths are left out. */
export async function readObjects(
  repository: Repository,
  tree: string,
  paths: readonly string[],
  wantedType: 'blob' | 'tree',
): Promise<GitObject[]> {
  // The batch protocol is line-based.
  const wanted = paths.filter((path) => !/[\r\n]/.test(path));
  if (wanted.length === 0) return [];
  const input = wanted.map((path) => `${tree}:${path}\n`).join('');
  const { stdout } = await runGit(repository, ['cat-file', '--batch'], { input });
  const objects: GitObject[] = [];
  let offset = 0;
  for (const path of wanted) {
    const headerEnd = stdout.indexOf('\n', offset);
    const [, id, type, size] = /^([\da-f]+) (\w+) (\d+)$/.exec(stdout.toString('utf8', offset, headerEnd)) ?? [];
    offset = headerEnd + 1;
    if (id === undefined) continue;
    const content = stdout.subarray(offset, offset + Number(size));
    if (type === wantedType) objects.push({ path, id, content });
    offset += content.length + 1;
  }
  return objects;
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
