import type { Repository } from '../git/run.ts';
import type { SetupPlan } from './commands.ts';
import type { History } from './history.ts';
import { type TreeSource } from './lay.ts';
import { type EntryChange } from './object-store.ts';
import { type SetupInputs } from './setup-inputs.ts';
import { type SetupContext, type SetupOrder } from './setup.ts';
import type { SlotOrigin } from './slot.ts';
import type { Start } from './start.ts';
export interface Template extends SlotOrigin {
    tree: string;
    /** The home that setup ran with, and filled with caches. */
    home?: string;
    pythonRoots: string[];
    /** The projects' folders. */
    folders: string[];
    /** What the worktree links to outside itself. */
    readable: string[];
    /** The files and folders that setup made, or that were copied from the checkout. */
    products: string[];
    /** How tracked files differ from the tree, by setup's doing or because their attributes convert them. */
    edits: EntryChange[];
    /** Undefined if no setup ran. */
    inputs?: SetupInputs;
    /** What setup added to the end of files that it did not read, which holds for any version of them. */
    appended: Map<string, Buffer>;
}
export interface TemplateRequest extends SetupContext, Pick<SetupOrder, 'downloadsFrom'> {
    source: TreeSource;
    slot: string;
    start: Start;
    history: History;
    tree: string;
    plan: SetupPlan;
    localFiles: string[];
}
export declare function createTemplate(request: TemplateRequest): Promise<Template>;
/** Whether laying `tree` over a copy of the template gives what a fresh clone and setup would. */
export declare function servesTree(store: Repository, { tree: own, inputs }: Template, tree: string): Promise<boolean>;
/** Adds setup's lines again to the files that were just laid. */
export declare function appendAgain({ appended }: Template, directory: string, laid: EntryChange[]): Promise<void>;
