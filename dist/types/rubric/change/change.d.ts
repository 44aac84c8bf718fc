import type { FileDiff, TreeReader } from '../../git/diff-types.ts';
import { type Roles } from '../../roles/roles.ts';
import type { Settings } from '../../settings/schema.ts';
import { type ChangedFile, type CodeFile } from './changed-file.ts';
import { type Tree } from './tree.ts';
export interface ChangeInput {
    files: FileDiff[];
    /** Both are absent for a bare diff. */
    base?: TreeReader;
    head?: TreeReader;
    settings?: Pick<Settings, 'rubric' | 'allowed_paths' | 'test_paths' | 'source_paths'>;
    /** For a caller that has them already, or knows more than the trees show. */
    roles?: Roles | Promise<Roles>;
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
    roles: Roles;
}
/** The roles of a change's paths, old and new. The base has the first word. */
export declare function readChangeRoles({ files, base, head, settings }: ChangeInput): Promise<Roles>;
export declare function readChange(input: ChangeInput): Promise<Change>;
/** Computes something once for each change, however many rules ask. */
export declare function perChange<Value>(compute: (change: Change) => Value): (change: Change) => Value;
