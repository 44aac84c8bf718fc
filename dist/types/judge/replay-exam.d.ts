import { PatchraceError } from '../support/errors.ts';
import { type Check, type Exam } from './exam.ts';
import type { Tester } from './tester.ts';
/** The change cannot be replayed, because its tests could not tell a solution from none. */
export declare class NotReplayableError extends PatchraceError {
    /** The cause in a sentence, without the output that shows it. */
    readonly reason: string;
    constructor(reason: string, remedy: string, shown?: string);
}
export interface ReplayExam extends Exam {
    hidden: Check;
    referenceTree: string;
}
/** An exam whose hidden tests are those of a later commit. They must fail at the start and pass with its source. */
export declare function setReplayExam(tester: Tester, reference: string): Promise<ReplayExam>;
