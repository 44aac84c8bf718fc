import { runGit, type Repository } from './run.ts';

/** The content of each of the files in a commit or tree, read by one process. Missing paths are left out. */
export async function readFiles(
  repository: Repository,
  tree: string,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  // The batch protocol is line-based.
  const wanted = paths.filter((path) => !/[\r\n]/.test(path));
  const files = new Map<string, Buffer>();
  if (wanted.length === 0) return files;
  const input = wanted.map((path) => `${tree}:${path}\n`).join('');
  const { stdout } = await runGit(repository, ['cat-file', '--batch'], { input });
  let offset = 0;
  for (const path of wanted) {
    const headerEnd = stdout.indexOf('\n', offset);
    const header = /^[\da-f]+ (\w+) (\d+)$/.exec(stdout.toString('utf8', offset, headerEnd));
    offset = headerEnd + 1;
    if (header === null) continue;
    const size = Number(header[2]);
    if (header[1] === 'blob') files.set(path, stdout.subarray(offset, offset + size));
    offset += size + 1;
  }
  return files;
}

export async function readText(repository: Repository, tree: string, path: string): Promise<string | undefined> {
  return (await readFiles(repository, tree, [path])).get(path)?.toString();
}
