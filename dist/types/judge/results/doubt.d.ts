import type { Problem } from '../../support/errors.ts';
/** A failure that cannot be charged to the change, and cannot be shown to be older either. */
export interface Doubt extends Problem {
    name: string;
    /** It fails in another way than before, and nothing that was withheld explains that. */
    hasChanged?: boolean;
}
/** A few doubts in full, and the rest by name. */
export declare function describeDoubts(doubts: Doubt[]): string[];
