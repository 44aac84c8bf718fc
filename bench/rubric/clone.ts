import { spawn } from 'node:child_process';
import type { TreeEntry, TreeReader } from '../../src/git/diff-types.ts';
import type { Repository } from '../../src/git/run.ts';
import { treeReader } from '../../src/git/tree-reader.ts';

/** Reads a clone through one git process. The benchmark judges thousands of changes, each with many small reads. */
export class Clone {
  readonly repository: Repository;
  readonly #git;
  readonly #waiting: ((content: Buffer | undefined) => void)[] = [];
  #unread = Buffer.alloc(0);

  constructor(directory: string) {
    this.repository = { directory, env: process.env };
    this.#git = spawn('git', ['cat-file', '--batch'], { cwd: directory, stdio: ['pipe', 'pipe', 'inherit'] });
    this.#git.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
  }

  /** A reader that answers a repeated question from memory, since each spoiler asks much the same. */
  reader(commit: string): TreeReader {
    const plain = treeReader(this.repository, commit);
    const objects = new Map<string, Promise<Buffer | undefined>>();
    const searches = new Map<string, Promise<string[]>>();
    const readAll = async <Value>(
      paths: readonly string[],
      decode: (content: Buffer, path: string) => Value,
    ): Promise<Map<string, Value>> => {
      const contents = await Promise.all(
        paths.map((path) => once(objects, path, () => this.#request(`${commit}:${path}`))),
      );
      return new Map(
        paths.flatMap((path, at) => (contents[at] === undefined ? [] : [[path, decode(contents[at], path)]])),
      );
    };
    return {
      read: (paths) => readAll(paths, (content) => content),
      list: (folders) => readAll(folders, entriesOf),
      search: (strings, pathspecs) =>
        once(searches, JSON.stringify([strings, pathspecs]), () => plain.search(strings, pathspecs)),
    };
  }

  close(): void {
    this.#git.stdin.end();
  }

  #request(name: string): Promise<Buffer | undefined> {
    this.#git.stdin.write(`${name}\n`);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #receive(chunk: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let end = this.#unread.indexOf('\n'); end !== -1; end = this.#unread.indexOf('\n')) {
      const size = /^[\da-f]+ \w+ (\d+)$/.exec(this.#unread.toString('utf8', 0, end))?.[1];
      const next = size === undefined ? end + 1 : end + Number(size) + 2;
      if (next > this.#unread.length) return;
      this.#waiting.shift()?.(size === undefined ? undefined : this.#unread.subarray(end + 1, next - 1));
      this.#unread = this.#unread.subarray(next);
    }
  }
}

function once<Value>(known: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}

function entriesOf(tree: Buffer, folder: string): TreeEntry[] {
  return [...tree.toString('latin1').matchAll(/(\d+) ([^\0]+)\0([^]{20})/gy)].map(
    ([, mode = '', name = '', id = '']) => ({
      path: (folder === '' ? '' : `${folder}/`) + Buffer.from(name, 'latin1').toString(),
      type: ({ 40000: 'folder', 120000: 'symlink', 160000: 'submodule' } as const)[mode] ?? 'file',
      id: Buffer.from(id, 'latin1').toString('hex'),
    }),
  );
}
