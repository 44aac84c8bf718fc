import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import type { Arena } from './arena.ts';
import { type SetupPlan } from './commands.ts';
import { type TreeSource } from './lay.ts';
import { type EntryChange } from './object-store.ts';
import type { SlotOrigin } from './slot.ts';
export interface Template extends SlotOrigin {
    tree: string;
    /** The home that setup ran with, and filled with caches. */
    home?: string;
    pythonRoots: string[];
    /** What installed packages link to outside the tree. */
    readable: string[];
    /** Ignore patterns for the files that setup made. */
    products: string[];
    /** What setup did to tracked files. */
    edits: EntryChange[];
}
export interface TemplateRequest {
    arena: Arena;
    source: TreeSource;
    slot: string;
    commits: {
        start: string;
        base?: string;
    };
    /** The start commit's tree, or that tree with other manifests. */
    tree: string;
    plan: SetupPlan;
    settings: Settings;
}
/** Setup failed. At the start that stops the run; after a patch changed the dependencies it is the patch's fault. */
export declare class SetupError extends PatchraceError {
}
export declare function createTemplate(request: TemplateRequest): Promise<Template>;
/** The variables and PATH entries that make a tree's own tools and code come first. */
export declare function treeToolchain(directory: string, pythonRoots: string[]): {
    env: Record<string, string>;
    pathPrefix: string[];
};
