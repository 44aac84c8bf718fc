import type { GateResult, SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type SettingsLayers, type TaskSource } from '../task/spec.ts';
export interface RaceOptions extends JobContext, SettingsLayers {
    source: TaskSource;
    /** With false the run stays out of the history, in a temporary folder. */
    save?: boolean;
    /** A verdict on the same change, to go in the same record. */
    gate?: GateResult;
    notes?: string[];
}
/** Races agents on one task and saves the record. An aborted race still resolves, with what had finished. */
export declare function runRace(options: RaceOptions): Promise<SavedRun>;
