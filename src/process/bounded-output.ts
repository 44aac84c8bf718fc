const HEAD_BYTES = 256 * 1024;
const TAIL_BYTES = 768 * 1024;
const LONGEST_PARTIAL_LINE = 4096;

/** Keeps the first and last bytes of a stream of any length, in memory of a fixed size. */
export class BoundedOutput {
  readonly #head = Buffer.allocUnsafeSlow(HEAD_BYTES);
  /** Made on first use: most commands never fill the head. */
  #ring = Buffer.alloc(0);
  #total = 0;

  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk: Buffer): void {
    let taken = this.#total < HEAD_BYTES ? chunk.copy(this.#head, this.#total) : 0;
    if (taken < chunk.length && this.#ring.length === 0) this.#ring = Buffer.alloc(TAIL_BYTES);
    while (taken < chunk.length) {
      taken += chunk.copy(this.#ring, (this.#total + taken - HEAD_BYTES) % TAIL_BYTES, taken);
    }
    this.#total += chunk.length;
  }

  text(): string {
    const head = this.#head.subarray(0, this.#total);
    const afterHead = this.#total - head.length;
    if (afterHead <= TAIL_BYTES) return Buffer.concat([head, this.#ring.subarray(0, afterHead)]).toString();
    const oldest = afterHead % TAIL_BYTES;
    const tail = Buffer.concat([this.#ring.subarray(oldest), this.#ring.subarray(0, oldest)]);
    return `${withoutLastPart(head.toString())}\n[… output left out …]\n${withoutFirstPart(tail.toString())}`;
  }
}

// Cuts fall between lines where they can: half a secret would slip past the scrubber.
function withoutLastPart(text: string): string {
  const end = text.lastIndexOf('\n');
  return end >= text.length - LONGEST_PARTIAL_LINE ? text.slice(0, end) : text.replace(/\uFFFD$/, '');
}

function withoutFirstPart(text: string): string {
  const start = text.slice(0, LONGEST_PARTIAL_LINE).indexOf('\n');
  return start === -1 ? text.replace(/^\uFFFD+/, '') : text.slice(start + 1);
}
