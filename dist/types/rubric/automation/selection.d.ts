import type { ChangedFile } from '../change/changed-file.ts';
import type { Hit } from '../rule.ts';
/** Patterns newly excluded from the tests, and patterns of tests replaced by narrower ones. */
export declare function narrowedSelection(file: ChangedFile, newPaths: readonly string[]): Hit[];
