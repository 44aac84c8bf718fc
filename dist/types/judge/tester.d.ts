import type { CommandResult } from '../process/types.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Suite } from './suite.ts';
/** Runs commands on trees, each time in a clean worktree with a new home. The same question is answered once. */
export interface Tester {
    workspace: Workspace;
    /** `round` counts the reruns of the same tree and command. */
    test(command: string, tree: string, round?: number): Promise<Suite>;
    run(command: string, tree: string): Promise<CommandResult>;
}
export declare function createTester(workspace: Workspace): Tester;
