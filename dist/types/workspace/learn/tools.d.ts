import type { TreeReader } from '../../git/diff-types.ts';
import type { Environment } from '../../support/context.ts';
/** Within setup's home. Its `bin` leads the PATH of every later command. */
export declare const TOOL_FOLDER = ".patchrace-tools";
export interface Tools {
    names: string[];
    /** Installs them. It runs at the top of the tree, and may end in another folder. */
    line: string;
}
/** A step such as `npm install -g pnpm` or `pip install -U pip poetry`, which is done here in another way or not at all. */
export declare function onlyInstallsTools(words: readonly string[]): boolean;
/** The package managers that these lines call, themselves or through a package script, and that the machine lacks. */
export declare function findMissingTools(tree: TreeReader, folders: readonly string[], lines: readonly string[], env: Environment): Promise<Tools | undefined>;
