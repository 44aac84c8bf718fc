import type { Repository } from '../git/run.ts';
import type { Environment } from '../support/context.ts';
export declare const VIRTUAL_ENVIRONMENTS: string[];
/** The checkout's node_modules and virtual environments, provided that they were installed for what `tree` asks for. */
export declare function findInstalled(store: Repository, checkout: string, tree: string): Promise<string[]>;
export interface Copied {
    /** What the copies link to outside the checkout. */
    outside: string[];
    /** The files and links in them that may now name the tree, relative to it. */
    rewritten: string[];
}
/** Copies those folders into a tree and points them at it. */
export declare function copyInstalled(checkout: string, folders: string[], directory: string, env: Environment): Promise<Copied>;
