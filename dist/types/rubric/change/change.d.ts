import type { FileDiff, TreeReader } from '../../git/diff-types.ts';
import type { Settings } from '../../settings/schema.ts';
import { type ChangedFile, type CodeFile } from './changed-file.ts';
import { type Tree } from './tree.ts';
export interface ChangeInput {
    files: FileDiff[];
    /** Both are absent for a bare diff. */
    base?: TreeReader;
    head?: TreeReader;
    settings?: Pick<Settings, 'rubric' | 'allowed_paths'>;
}
export interface Change {
    /** Every file that the settings do not ignore, lock files and generated ones included. */
    all: ChangedFile[];
    /** Those that people write. */
    files: ChangedFile[];
    /** Those of `files` that are source code, fixtures and templates aside. */
    code: CodeFile[];
    /** Every path in the diff, old or new, ignored or not. */
    touched: Set<string>;
    /** How many lines of code are new. */
    newLines: number;
    base: Tree | undefined;
    head: Tree | undefined;
    allowedPaths: readonly string[];
}
export declare function readChange({ files: diffs, settings, ...readers }: ChangeInput): Promise<Change>;
/** Computes something once for each change, however many rules ask. */
export declare function perChange<Value>(compute: (change: Change) => Value): (change: Change) => Value;
