import { type Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { Source } from '../syntax/source.ts';
/** The base's files of the same kind that lie closest to a file: tests for a test, and product code otherwise. */
export declare function neighboursOf(change: Change, file: ChangedFile): Promise<Source[]>;
