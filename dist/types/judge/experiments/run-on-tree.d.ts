import type { Workspace } from '../../workspace/workspace.ts';
import type { TestRun, TestRunRequest } from '../runners/types.ts';
export interface RunOrder extends Pick<TestRunRequest, 'command' | 'reportGlob' | 'readsTests' | 'selection'> {
    timeoutSeconds: number;
    /** Runs share build caches only within a lineage. A run that has none starts cold. */
    lineage?: string;
    /** This run's tree is trusted within its lineage, so what it builds is kept, unless the lineage has a seed. */
    seeds?: boolean;
}
/** Runs a command in a clean worktree with a new home. Where setup fails, the answer is a run that says so. */
export declare function runOnTree(workspace: Workspace, tree: string, order: RunOrder): Promise<TestRun>;
