import type { RawCase } from './types.ts';
/** Leaves out the titles that name the runner, spell the file again, or are repeated at the start of the next. */
export declare function withoutFillers(test: RawCase): RawCase;
