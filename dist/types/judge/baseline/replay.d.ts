import { PatchraceError } from '../../support/errors.ts';
import { type Check, type Baseline } from './baseline.ts';
import type { Tester } from '../experiments/tester.ts';
/** The change cannot be replayed, because its tests could not tell a solution from none. */
export declare class NotReplayableError extends PatchraceError {
    /** The cause in a sentence, without the output that shows it. */
    readonly reason: string;
    constructor(reason: string, remedy: string, shown?: string);
}
export interface ReplayBaseline extends Baseline {
    hidden: Check;
    referenceTree: string;
}
/** A baseline whose hidden tests are those of a later commit. They must fail at the start and pass with its source. */
export declare function setReplayBaseline(tester: Tester, reference: string): Promise<ReplayBaseline>;
