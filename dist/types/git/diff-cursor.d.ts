import { PatchraceError } from '../support/errors.ts';
/** Walks a diff line by line without splitting it, which would double its memory. */
export declare class DiffCursor {
    /** Undefined past the end. */
    line: string | undefined;
    private number;
    private nextOffset;
    private turnedCrlf;
    private readonly text;
    constructor(text: string);
    /** Moves to the next line, and returns it. */
    advance(): string | undefined;
    nextStartsWith(prefix: string): boolean;
    /**
     * Takes a file's first header line. No diff tool ends one in a carriage return, so one there means that
     * the whole patch was turned to CRLF; otherwise carriage returns belong to the content.
     */
    takeHeader(): string;
    damaged(cause: string): PatchraceError;
}
