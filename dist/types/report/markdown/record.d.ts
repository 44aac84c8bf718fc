import type { RunRecord, SavedRun } from '../../record/schema.ts';
import { type RaceExtras } from './race.ts';
import { type Section } from './section.ts';
/** A record of any kind as the Markdown of its comment. Given a saved run, it shows a race's patches too. */
export declare function renderMarkdown(source: RunRecord | SavedRun): Promise<string>;
/** What a record has to say. A new kind of record adds its line here. */
export declare function recordSections(record: RunRecord, extras?: RaceExtras): Section[];
/** The patch of each agent's best attempt in a race, by its `patchFile`. */
export declare function readShownPatches(saved: SavedRun): Promise<Map<string, string>>;
