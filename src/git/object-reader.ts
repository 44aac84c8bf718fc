import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { startGit, type Repository } from './run.ts';

export interface StoredObject {
  id: string;
  type: string;
  content: Buffer;
}

interface Request {
  count: number;
  answers: (StoredObject | undefined)[];
  resolve: (answers: Request['answers']) => void;
  reject: (error: unknown) => void;
}

/** One `git cat-file --batch`, which answers any number of requests in the order in which they were made. */
export class ObjectReader {
  readonly #input: ChildProcessWithoutNullStreams['stdin'];
  readonly #ended: Promise<void>;
  readonly #waiting: Request[] = [];
  #chunks: Buffer[] = [];
  /** How many more bytes the next answer takes at the least. */
  #lacking = 0;
  #isOpen = true;

  constructor(repository: Repository) {
    const { child, finished } = startGit(repository, ['cat-file', '--batch']);
    this.#input = child.stdin;
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    this.#ended = finished.then(
      () => this.#abandon(new Error('git cat-file ended before it had answered.')),
      (error: unknown) => this.#abandon(error),
    );
  }

  /** False once it was closed, or git has gone. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** One answer for each name: undefined for what is missing. Give at least one name, and none with a line break. */
  read(names: readonly string[]): Promise<(StoredObject | undefined)[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ count: names.length, answers: [], resolve, reject });
      this.#input.write(`${names.join('\n')}\n`);
    });
  }

  /** What was already asked is still answered. */
  close(): Promise<void> {
    this.#isOpen = false;
    this.#input.end();
    return this.#ended;
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#lacking -= chunk.length;
    if (this.#lacking > 0) return;
    let rest = Buffer.concat(this.#chunks);
    for (let start = rest.indexOf('\n') + 1; start > 0; start = rest.indexOf('\n') + 1) {
      const [, id, type = '', size] = /^([\da-f]+) (\w+) (\d+)\n$/.exec(rest.toString('latin1', 0, start)) ?? [];
      const end = id === undefined ? start : start + Number(size) + 1;
      this.#lacking = end - rest.length;
      if (this.#lacking > 0) break;
      this.#answer(id === undefined ? undefined : { id, type, content: rest.subarray(start, end - 1) });
      rest = rest.subarray(end);
    }
    this.#chunks = [rest];
  }

  #answer(object: StoredObject | undefined): void {
    const [request] = this.#waiting;
    if (request === undefined || request.answers.push(object) < request.count) return;
    this.#waiting.shift();
    request.resolve(request.answers);
  }

  #abandon(error: unknown): void {
    this.#isOpen = false;
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }
}
