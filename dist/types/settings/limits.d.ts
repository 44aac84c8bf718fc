import { PatchraceError } from '../support/errors.ts';
export declare const MAX_FILE_BYTES: number;
export declare function fileTooLarge(fileName: string): PatchraceError;
