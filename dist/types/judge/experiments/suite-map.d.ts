import type { Selection, TestRun } from '../runners/types.ts';
import { type Scope } from '../results/scope.ts';
/** It only ever learns that more has to run, so no patch can have a stage left out for another. */
export declare class SuiteMap {
    #private;
    get canSelect(): boolean;
    learn({ canSelect, tests, stages }: TestRun): void;
    /** A wrapper may keep the selection from the runner, and a few tests then cost as much as all. */
    learnFromPart({ tests }: TestRun, { otherFiles }: Selection): void;
    select({ tests, everyStage }: Scope): Selection;
}
