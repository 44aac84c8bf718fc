import { type Start } from '../race/heat.ts';
import type { Ledger } from '../race/ledger.ts';
import type { Attempt, TaskSummary } from '../record/schema.ts';
import type { TaskSpec } from '../task/spec.ts';
import type { Arena } from '../workspace/arena.ts';
/** What a benchmark has so far. */
export interface Tally {
    attempts: Map<string, Attempt>;
    tasks: Map<string, TaskSummary>;
    notes: Set<string>;
}
interface Meeting {
    arena: Arena;
    ledger: Ledger;
    tally: Tally;
    concurrency: number;
    saveProgress: () => Promise<void>;
}
/** Prepares one task of a benchmark, makes the attempts at it, and frees its worktrees. */
export declare function holdHeat(meeting: Meeting, spec: TaskSpec, starts: Start[]): Promise<void>;
export {};
