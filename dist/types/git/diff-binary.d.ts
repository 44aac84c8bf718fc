import type { FileDiff } from './diff-types.ts';
import { type Repository } from './run.ts';
/** The files that git called binary although they hold text. */
export declare function findHiddenText(repository: Repository, files: FileDiff[]): Promise<FileDiff[]>;
/** The file as binary, if attributes made git print binary content as lines. */
export declare function withoutBinaryLines(file: FileDiff): FileDiff;
