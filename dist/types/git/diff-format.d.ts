import type { FileDiff } from './diff-types.ts';
/** A diff in git's form. A binary file is only named. */
export declare function formatDiff(files: FileDiff[]): string;
