const LONGEST_LINE_BYTES = 8 * 1024 * 1024;
const NEWLINE = 0x0a;

/** Turns chunks of bytes into lines without their endings. The excess of an overlong line is dropped. */
export class LineSplitter {
  readonly #onLine: (line: string) => void;
  #pending = Buffer.alloc(0);
  #pendingLength = 0;

  constructor(onLine: (line: string) => void) {
    this.#onLine = onLine;
  }

  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk: Buffer): void {
    const first = chunk.indexOf(NEWLINE);
    const last = first === -1 ? -1 : chunk.lastIndexOf(NEWLINE);
    if (first !== -1) {
      this.#hold(chunk.subarray(0, first));
      this.#emitPending();
    }
    if (last > first) {
      for (const line of chunk.toString('utf8', first + 1, last).split('\n')) this.#emit(line);
    }
    this.#hold(chunk.subarray(last + 1));
  }

  end(): void {
    if (this.#pendingLength > 0) this.#emitPending();
  }

  #hold(part: Buffer): void {
    const needed = this.#pendingLength + part.length;
    if (needed > this.#pending.length && this.#pending.length < LONGEST_LINE_BYTES) {
      this.#pending = Buffer.concat([this.#pending], Math.min(2 * needed, LONGEST_LINE_BYTES));
    }
    this.#pendingLength += part.copy(this.#pending, this.#pendingLength);
  }

  #emitPending(): void {
    const line = this.#pending.toString('utf8', 0, this.#pendingLength);
    this.#pendingLength = 0;
    this.#emit(line);
  }

  #emit(line: string): void {
    this.#onLine(line.endsWith('\r') ? line.slice(0, -1) : line);
  }
}
