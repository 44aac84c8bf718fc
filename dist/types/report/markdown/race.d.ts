import type { RunRecord } from '../../record/schema.ts';
import { type Links } from './links.ts';
import { type Section } from './section.ts';
/** What a race's report shows besides the record. */
export interface RaceExtras {
    links?: Links;
    /** The text of each patch, by its `patchFile`. */
    patches?: ReadonlyMap<string, string>;
    /** Each agent's record in this repository, in a few words. */
    agentRecords?: ReadonlyMap<string, string>;
    /** What became of the request to open a pull request with the winning patch. */
    offer?: {
        url: string;
    } | {
        refusal: string;
    };
}
export declare function raceSection(record: RunRecord, extras?: RaceExtras): Section;
