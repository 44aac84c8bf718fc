import type { Entrant } from '../race/roster.ts';
import type { JobContext } from '../support/context.ts';
export interface ContextFile {
    /** Where it goes in the worktree. */
    path: string;
    content: string;
}
interface Pair {
    agent: string;
    baseline: string;
    treatment: string;
}
/** A file inside the repository keeps its place in the tree. Any other goes at the top. */
export declare function readContextFile(context: JobContext, given: string): Promise<ContextFile>;
/** Two setups for each agent, side by side so that their trials interleave: one lacks the file, and one loads it. */
export declare function splitByContext(roster: Entrant[], { path, content }: ContextFile): {
    entrants: Entrant[];
    pairs: Pair[];
};
export {};
