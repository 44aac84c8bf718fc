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
export declare class Pools {
    #private;
    constructor(options: PoolOptions);
    /** Lends a clean copy of a template that serves `tree`. Throws a SetupError if setup fails on it. */
    lend<Result>(tree: string, work: (slot: Slot, template: Template) => Promise<Result>): Promise<Result>;
    setUp(): Promise<void>;
    /** The start's template, if its setup has run and worked. */
    first(): Promise<Template | undefined>;
    /** Keeps one idle copy of each template. */
    thinOut(): void;
    close(): Promise<void>;
}
