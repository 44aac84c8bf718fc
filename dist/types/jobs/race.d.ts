import { type RaceOptions } from '../race/race.ts';
import type { SavedRun } from '../record/schema.ts';
/** Races agents on one task, and saves the record with its patches and an HTML report. */
export declare function race(options: RaceOptions): Promise<SavedRun>;
