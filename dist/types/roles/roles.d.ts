import type { TreeReader } from '../git/diff-types.ts';
import type { Settings } from '../settings/schema.ts';
/** `test` includes helpers. `harness` decides how checks run. `other` is what nothing shows a use for, such as docs. */
export type Role = 'source' | 'test' | 'test-data' | 'harness' | 'other';
export interface Roles {
    /** A path that was not asked about gets the role that its name suggests. */
    of(path: string): Role;
    /** Whether a file is on the tests' side although its name or a manifest says otherwise. */
    isDisputed(path: string): boolean;
}
export interface RoleEvidence {
    /** The most trusted first. A path is judged in the first that holds it, so a change cannot recast a file. */
    trees: readonly TreeReader[];
    settings?: Pick<Settings, 'test_paths' | 'source_paths'>;
    /** The files in which a runner found tests. */
    collected?: ReadonlySet<string>;
    /** The files that the test and lint commands run or load first. */
    commandFiles?: ReadonlySet<string>;
    /** The commands' own lines, which may name the file to compare with. */
    commands?: readonly string[];
}
export declare function isTestSide(role: Role): boolean;
/** Tests, their helpers and their data. A harness file counts where it lives among them, as conftest.py does. */
export declare function isTestFile(roles: Roles, path: string): boolean;
export declare function isSourceCode(roles: Roles, path: string): boolean;
export declare function roleByName(path: string): Role;
/** For a diff that comes without its repository. */
export declare const ROLES_BY_NAME: Roles;
/** Runs none of the project's code, and searches a tree only for paths that their name and text leave in doubt. */
export declare function readRoles(paths: readonly string[], evidence: RoleEvidence): Promise<Roles>;
