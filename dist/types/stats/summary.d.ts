import type { RunRecord } from '../record/schema.ts';
import { type Comparison } from './compare.ts';
import { type Statistics } from './describe.ts';
import { type Trial } from './samples.ts';
export interface SetupStatistics extends Statistics {
    agent: string;
}
export interface CellStatistics extends SetupStatistics {
    task: string;
}
export interface Summary {
    /** Highest solve rate first. */
    setups: SetupStatistics[];
    /** One per task and setup, in order of task and then of setup name. */
    cells: CellStatistics[];
    comparisons: Comparison[];
    /** The setup that is shown to solve more than each of the others. */
    winner: string | null;
    /** The finding in a sentence or two. It holds setups' names as they are, so escape it like any other text. */
    conclusion: string;
}
export interface SummaryOptions {
    /** Compare only these, as in a context evaluation's `[treatment, baseline]`. By default, every pair. */
    pairs?: readonly (readonly [string, string])[];
}
/** The statistics of a benchmark. The order of the attempts changes nothing. */
export declare function summarize(attempts: readonly Trial[], options?: SummaryOptions): Summary;
export declare function describeCells(trials: readonly Trial[]): CellStatistics[];
/** The statistics of a saved benchmark. A context evaluation compares each agent with itself alone. */
export declare function summarizeRecord({ attempts, benchmark, }: Pick<RunRecord, 'benchmark'> & {
    attempts?: readonly Trial[];
}): Summary;
