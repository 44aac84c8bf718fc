import type { Finding } from '../record/schema.ts';
import type { Dimension } from '../record/vocabulary.ts';
import type { Change } from './change/change.ts';
import type { ChangedFile } from './change/changed-file.ts';
/** One place where a rule found its fault. */
export interface Hit {
    file: ChangedFile;
    /** Into `file.after.lines`. Left out when the whole file is meant. */
    index?: number;
    /** What was found, with the evidence. */
    message: string;
    /** How far this goes toward the rule's `pile`; 1 by default. */
    amount?: number;
    /** Bad enough to take the score under 80 alone. */
    gross?: boolean;
    /** It has a likely innocent reading, so it warns where the rule would block. */
    doubtful?: boolean;
}
export interface Rule {
    id: string;
    description: string;
    harm: string;
    remedy: string;
    severity: Finding['severity'];
    dimension: Dimension;
    /** What a first warning costs in a small change. */
    points: number;
    /** The amount from which the hits together are a gross fault. */
    pile?: number;
    /** Whether a hit means that the tests check less than they did. */
    guardsTests?: boolean;
    check(change: Change): Hit[] | Promise<Hit[]>;
}
/** Checks the files side by side, so that their reads fall into one batch, and keeps their order. */
export declare function inEach<Item>(items: readonly Item[], check: (item: Item) => Hit[] | Promise<Hit[]>): Promise<Hit[]>;
