import { type Entrant } from '../race/roster.ts';
import type { RunRecord } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type SettingsLayers, type TaskSpec } from '../task/spec.ts';
import { type ContextFile } from './context-file.ts';
import { type Shard } from './shards.ts';
import type { SuiteTask } from './suite.ts';
export interface BenchmarkOptions extends JobContext, SettingsLayers {
    tasks: SuiteTask[];
    /** Attempts per task and setup; `runs`, or else 1. */
    trials?: number;
    /** How many agents run at once; by default one for each setup. */
    concurrency?: number;
    /** Runs only this part. A budget from the settings file is divided; one in `overrides` is this shard's own. */
    shard?: Shard;
    /** Makes it an A/B test: every agent runs with this file and without it. */
    contextFile?: ContextFile;
    /** Keeps the finished attempts of the run with this id, or with `true` of the last run of the same benchmark. */
    resume?: string | true;
    save?: boolean;
    notes?: string[];
}
/** One task, and the trials of it that this run is to make with every setup. */
export interface Heat {
    spec: TaskSpec;
    trials: number[];
}
export interface Schedule {
    settings: Settings;
    entrants: Entrant[];
    heats: Heat[];
    /** Tasks × trials over all shards. */
    rounds: number;
    concurrency: number;
    maxCostUsd?: number;
    hidden: string[];
    description: NonNullable<RunRecord['benchmark']> & {
        planSha256: string;
    };
}
/** Checks every task and agent, and lays out the attempts. Runs nothing of the project's. */
export declare function drawSchedule(options: BenchmarkOptions, { probe }: {
    probe: boolean;
}): Promise<Schedule>;
