import { runRace, type RaceOptions } from '../race/race.ts';
import type { SavedRun } from '../record/schema.ts';
import { withReport } from './with-report.ts';

/** Races agents on one task, and saves the record with its patches and an HTML report. */
export async function race(options: RaceOptions): Promise<SavedRun> {
  return withReport(options, await runRace(options));
}
