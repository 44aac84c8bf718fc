import type { FileDiff } from './diff-types.ts';
/** Joins the sections that change the same file, each in the place of the first. */
export declare function sumSeries(sections: FileDiff[]): FileDiff[];
