import { PatchraceError } from '../support/errors.ts';

/** Walks a diff line by line without splitting it, which would double its memory. */
export class DiffCursor {
  /** Undefined past the end. */
  line: string | undefined;
  private number = 0;
  private nextOffset = 0;
  private turnedCrlf = false;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  /** Moves to the next line, and returns it. */
  advance(): string | undefined {
    const start = this.nextOffset;
    const newline = this.text.indexOf('\n', start);
    const end = newline === -1 ? this.text.length : newline;
    const dropReturn = this.turnedCrlf && this.text[end - 1] === '\r';
    this.line = start < this.text.length ? this.text.slice(start, dropReturn ? end - 1 : end) : undefined;
    this.nextOffset = end + 1;
    this.number += 1;
    return this.line;
  }

  nextStartsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.nextOffset);
  }

  /**
   * Takes a file's first header line. No diff tool ends one in a carriage return, so one there means that
   * the whole patch was turned to CRLF; otherwise carriage returns belong to the content.
   */
  takeHeader(): string {
    const header = (this.line ?? '').replace(/\r$/, '');
    this.turnedCrlf = this.text[this.nextOffset - 2] === '\r';
    this.advance();
    return header;
  }

  damaged(cause: string): PatchraceError {
    return new PatchraceError(
      `The diff is damaged at line ${this.number}: ${cause}.`,
      'Make it again with git diff, and pass it on without editing, wrapping or cutting it.',
    );
  }
}
