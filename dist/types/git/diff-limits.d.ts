import { PatchraceError } from '../support/errors.ts';
export declare const MAX_DIFF_BYTES: number;
export declare const MAX_DIFF_FILES = 20000;
/** Each line is held as an object, so bytes alone do not bound memory. */
export declare const MAX_DIFF_LINES = 5000000;
export declare function diffTooLarge(subject?: string): PatchraceError;
export declare function tooManyFiles(): PatchraceError;
export declare function tooManyLines(): PatchraceError;
