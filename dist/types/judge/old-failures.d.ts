import type { Problem } from '../support/errors.ts';
import type { Trial } from './settle.ts';
import type { Tester } from './tester.ts';
import { type Suspect, type Withheld } from './withheld.ts';
/** A failure that cannot be charged to the change, and cannot be shown to be older either. */
export interface Doubt extends Problem {
    name: string;
    /** It fails in another way than before, and nothing that was withheld explains that. */
    hasChanged?: boolean;
}
export declare function withoutIncidentals(text: string): string;
/** Of the named failures of the earlier run, which the later one shares, those that cannot be excused. */
export declare function findDoubts(tester: Tester, trial: Trial, names: string[], withheld: Withheld): Promise<Doubt[]>;
export declare function withSuspects(message: string, remedy: string, suspects: Suspect[]): Problem;
/** A doubt about a test, if there is anything to suspect. */
export declare function doubtFrom(name: string, what: string, suspects: Suspect[]): Doubt[];
/** A few doubts in full, and the rest by name. */
export declare function describeDoubts(doubts: Doubt[]): string[];
