import type { Template } from './template.ts';
/** What a command needs in order to use a worktree's tools and code. */
export interface Toolchain {
    env: Record<string, string>;
    pathPrefix: string[];
    readable: string[];
    home?: string;
}
/** Makes a tree's own tools and code come first. */
export declare function treeToolchain(directory: string, { pythonRoots, home, readable }: Template): Toolchain;
