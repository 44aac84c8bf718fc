import type { Problem } from '../../support/errors.ts';
import type { Sides } from '../experiments/compare-trees.ts';
import type { Doubt } from '../results/doubt.ts';
import type { Tester } from '../experiments/tester.ts';
import { type Suspect, type Withheld } from './withheld.ts';
export declare function withoutIncidentals(text: string): string;
/** Of the named failures of the earlier run, which the later one shares, those that cannot be excused. */
export declare function findDoubts(tester: Tester, sides: Sides, names: string[], withheld: Withheld): Promise<Doubt[]>;
export declare function withSuspects(message: string, remedy: string, suspects: Suspect[]): Problem;
/** A doubt about a test, if there is anything to suspect. */
export declare function doubtFrom(name: string, what: string, suspects: Suspect[]): Doubt[];
