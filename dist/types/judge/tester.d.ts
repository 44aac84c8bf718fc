import type { Workspace } from '../workspace/workspace.ts';
import { type Suite } from './suite.ts';
/**
 * Runs commands on trees, each time in a clean worktree with a new home. The same question is answered once.
 * Where setup fails, the answer is a run that says so.
 */
export interface Tester {
    workspace: Workspace;
    /** `round` counts the reruns of the same tree and command. A rerun may rename tests, so ask again after one. */
    test(command: string, tree: string, round?: number): Promise<Suite>;
    /** A command of which only the stages count. */
    lint(command: string, tree: string): Promise<Suite>;
}
export declare function createTester(workspace: Workspace): Tester;
