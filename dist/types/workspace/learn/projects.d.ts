import type { TreeReader } from '../../git/diff-types.ts';
import type { Environment } from '../../support/context.ts';
import type { Commands, Ecosystem } from '../detect/types.ts';
/** What one ecosystem makes of one folder. The top of the tree is ''. */
export interface Found {
    folder: string;
    ecosystem: Ecosystem;
    commands: Commands;
    /** A project below it that a change lies in. It may not be one of its members after all. */
    member?: Found;
    /** Another build system for the same code, as Gradle beside Maven. */
    twin?: Found;
}
export interface Choice {
    chosen: Found[];
    /** Changed code that none of them is written in. */
    unclaimed: string[];
}
export declare function isInside(path: string, folder: string): boolean;
export declare class Projects {
    #private;
    constructor(tree: TreeReader, paths: readonly string[], env: Environment);
    /** The projects of one folder, the one with most code first. */
    readonly at: (key: string) => Promise<Found[]>;
    /** The projects whose tests a change to these paths could break. With none, those around `from`, else those below it. */
    choose(changed: readonly string[], top: string, from?: string): Promise<Choice>;
    /** The projects that a user's own command runs, going by the programs and folders that it names. */
    namedIn(line: string, top: string): Promise<Found[]>;
    /** The outermost projects with tests that are not among `chosen`, by their manifests. */
    others(chosen: readonly Found[], top: string): Promise<Found[]>;
}
export declare function withoutDoubles(projects: Found[]): Found[];
