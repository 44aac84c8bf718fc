import type { Template } from './template.ts';
/** What a command needs in order to use a worktree's tools and code. */
export interface Toolchain {
    env: Record<string, string>;
    pathPrefix: string[];
    readable: string[];
    home?: string;
}
/** Makes a tree's own tools and code come first. */
export declare function treeToolchain(directory: string, { pythonRoots, folders, home, readable }: Template): Toolchain;
/** Where setup is about to put programs. */
export declare function setupPathPrefix(directory: string, folders: readonly string[], home: string): string[];
