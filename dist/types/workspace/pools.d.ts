import type { Repository } from '../git/run.ts';
import type { Arena } from './arena.ts';
import { type Slot } from './slot.ts';
import { type Template } from './template.ts';
export interface PoolOptions {
    arena: Arena;
    store: Repository;
    /** Starts the path of each slot. */
    prefix: string;
    startTree: string;
    build: (slot: string, tree: string) => Promise<Template>;
}
/** Which idle copy a borrower would have, of their paths from the longest idle. With none it gets a new one. */
export type SlotChoice = (idle: string[]) => string | undefined;
export declare class Pools {
    #private;
    constructor(options: PoolOptions);
    /** Lends a clean copy of a template that serves `tree`. Throws a SetupError if setup fails on it. */
    lend<Result>(tree: string, choose: SlotChoice, work: (slot: Slot, template: Template) => Promise<Result>): Promise<Result>;
    /** Resolves to a template that serves `tree`. Throws a SetupError if setup fails on it. */
    setUp(tree: string): Promise<Template>;
    /** Undefined if no setup has run yet, or it fails. */
    serving(tree: string): Promise<Template | undefined>;
    /** Keeps one idle copy of each template. */
    thinOut(choose: SlotChoice): void;
    close(): Promise<void>;
}
