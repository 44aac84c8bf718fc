import type { Workspace, Worktree } from './workspace.ts';
export interface AgentView {
    /** Agent settings, hooks and instructions are taken from this commit, so that a change cannot bring its own. */
    trustedCommit?: string;
    /** Files to add, or with null to remove. */
    contextFiles: Record<string, string | null>;
}
export interface Work {
    /** The start tree with the agent's work on it, be that committed, staged or untracked, and nothing else. */
    tree: string;
    /** The environments, caches and logs that it left beside its work. */
    leftOut: string[];
}
export interface AgentWorktree extends Worktree {
    collect(): Promise<Work>;
}
/** Lends a worktree of the start commit as one agent is to see it. */
export declare function withAgentWorktree<Result>(workspace: Workspace, view: AgentView, work: (worktree: AgentWorktree) => Promise<Result>): Promise<Result>;
