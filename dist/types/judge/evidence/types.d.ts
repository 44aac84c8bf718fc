import type { ChangeSize, CheckStatus, RubricResult } from '../../record/schema.ts';
import type { Doubt } from '../results/doubt.ts';
import type { TreeComparison } from '../results/compare.ts';
import type { Suite } from '../results/suite.ts';
export interface Proof {
    /** Tests, new or changed, that fail without the source change and pass with it. */
    proof: string[];
    /** New tests that pass either way. */
    passWithoutChange: string[];
    flaky: string[];
    /** The change's tests on the old source. */
    without: Suite;
}
export interface TestFindings {
    /** The patch's source under the start's tests and the start's way of running them. */
    withOldTests?: TreeComparison;
    /** The patch as written, where it touches tests. */
    asWritten?: TreeComparison;
    hidden?: TreeComparison;
    /** The tests and test settings that were put back for `withOldTests`. */
    restored: string[];
    proof?: Proof;
    /** Set when the patch brings the only tests there are, and they pass without its source change. */
    firstTests?: 'hollow' | 'of-existing-code';
    /** How the source cheats, in a sentence. */
    trick?: string;
}
/** Everything about one patch that is not empty. */
export interface PatchEvidence extends TestFindings {
    size: ChangeSize;
    rubric: RubricResult;
    lint: CheckStatus;
    /** The test files, if all that it does is to give their expectations other values. */
    updatedExpectations?: string[];
    /** Paths at which the saved patch has to bring the base along. */
    conflicts: string[];
    start: {
        hasVisibleTargets: boolean;
        flaky: string[];
        excused: ReadonlySet<string>;
    };
}
/** The gate's tests. */
export type ChangeEvidence = {
    breaksSetup: true;
    head: Suite;
} | {
    breaksSetup: false;
    comparison: TreeComparison;
    /** Failures on both sides that cannot be excused, new ones that may lack what was withheld, and such skips. */
    doubts: Record<'shared' | 'untried' | 'skipped', Doubt[]>;
    proof?: Proof;
};
/** The gate's lint. */
export type LintEvidence = {
    passes: true;
} | {
    passes: false;
    output: string;
    passedBefore: boolean;
    /** The stages that passed before the change, where others did not. */
    broken: string[];
    /** Why the two failures cannot be shown to be the same, and what to do. */
    doubt?: string;
};
