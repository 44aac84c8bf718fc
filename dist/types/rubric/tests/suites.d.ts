import { type Change } from '../change/change.ts';
import type { ChangedFile, CodeFile } from '../change/changed-file.ts';
import { type Inventory } from './inventory.ts';
/** A file with tests, before and after the change. */
export interface Suite {
    file: CodeFile;
    before: Inventory;
    after: Inventory;
}
/**
 * Runs a check over the change's suites if any file is worth it. The files in which their sketches show a fault
 * are then parsed, and the check is run again.
 */
export declare function checkSuites<Found extends {
    file: ChangedFile;
}>(change: Change, isWorthIt: (file: CodeFile) => boolean, check: (suite: Suite, all: Suite[]) => Found[]): Promise<Found[]>;
