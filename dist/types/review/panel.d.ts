import type { AgentSetup } from '../agents/types.ts';
import type { Ledger } from '../race/ledger.ts';
import type { Cost } from '../record/schema.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Check } from './answer.ts';
import { type LineSource, type PlacedClaim } from './places.ts';
export declare const CANCELLED = "The run was cancelled.";
export interface Question {
    setup: AgentSetup;
    /** Such as the lane. Unique for one agent, since it names the session in progress reports and on disk. */
    topic: string;
    prompt: string;
}
export interface Reply {
    claims: PlacedClaim[];
    checks: Check[];
    /** Why the session did not do its job. What it said before that still counts. */
    fault?: string;
}
export interface Panel {
    /** Whatever the agent does, this resolves. */
    ask: (question: Question) => Promise<Reply>;
    /** Every session that has ended. */
    sessions: {
        agent: string;
        seconds: number;
        cost: Cost;
    }[];
    /** How many distinct findings had no place that exists. */
    countDropped: () => number;
}
interface PanelOptions {
    workspace: Workspace;
    ledger: Ledger;
    readLines: LineSource;
    /** The base, whose agent settings and instructions stand in for those of the change. */
    trustedCommit?: string;
    timeoutSeconds: number;
    concurrency: number;
}
export declare function createPanel(options: PanelOptions): Panel;
export {};
