import type { RunRecord } from '../../record/schema.ts';
export declare const LONGEST_NAME = 80;
export declare function raceVerdictText(record: RunRecord): {
    headline: string;
    explanation: string;
};
/** What changes how the scoreboard is to be read, or asks the maintainer for a decision. */
export declare function raceCautions(record: RunRecord): string[];
