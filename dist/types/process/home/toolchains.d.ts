import type { Environment } from '../../support/context.ts';
/** Folders of HOME that keep programs next to sign-ins, history or other programs' data. They are never shared whole. */
export declare const MIXED_FOLDERS: string[];
export declare const CREDENTIALS: string[];
export interface Toolchains {
    /** The real HOME, to which the other paths are relative. */
    root: string;
    /** Linked into each private home. */
    linked: string[];
    /** What `pip install --user` has installed. */
    pythonSites: string[];
}
/** HOME as the environment gives it and as the user database does. */
export declare function userHomes(env: Environment): string[];
export declare function findToolchains(root: string, pathEntries: string[], hidden: string[]): Toolchains;
