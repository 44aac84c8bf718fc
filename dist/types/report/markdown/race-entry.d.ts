import type { Standing } from '../../record/standings.ts';
export interface EntryDetail {
    items: number;
    /** Characters of test output, and of the agent's answer. */
    output: number;
    /** Characters of the patch. */
    patch: number;
}
interface EntryFacts {
    patch?: string;
    /** The agent's record in this repository, in a few words. */
    history?: string;
}
/** One agent's folded section: its best run in full, and its other runs in a line each. */
export declare function raceEntry(standing: Standing, { patch, history }: EntryFacts, detail: EntryDetail): string;
export {};
