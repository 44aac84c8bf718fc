import type { Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { Environment } from '../support/context.ts';
export declare const DEFAULT_TEST_TIMEOUT = 600;
/** How a tree's dependencies get there: by a command, by copying the checkout's, or not at all. */
export interface SetupPlan {
    command?: string;
    copy: string[];
    pythonRoots: string[];
}
export interface CommandPlan {
    setup: SetupPlan;
    test?: string;
    lint?: string;
    /** What was chosen for the user, in words. */
    notes: string[];
}
/** Fills in the commands that the settings leave open, by looking at the tree. Runs none of the project's code. */
export declare function planCommands({ store, checkout }: {
    store: Repository;
    checkout?: string;
}, tree: string, settings: Settings, env: Environment): Promise<CommandPlan>;
