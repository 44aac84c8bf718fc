import type { FileDiff } from '../git/diff-types.ts';
/** The test files, if all that a patch does is to give their expectations other values. */
export declare function findUpdatedExpectations(files: FileDiff[]): string[] | undefined;
