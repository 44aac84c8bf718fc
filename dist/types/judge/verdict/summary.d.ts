import type { TestEvidence } from '../../record/schema.ts';
import type { Proof } from '../evidence/types.ts';
import type { TreeComparison } from '../results/compare.ts';
import { type Suite } from '../results/suite.ts';
export declare const WEAK_EVIDENCE = "The test runner is not one that patchrace can read, so only its exit code counts, which is weaker evidence. Set test_report to a JUnit or TAP file for results per test.";
/** Says so if a run's report could not be read, or its exit code is all there is. */
export declare function describeWeakness(suite: Suite): string[];
interface Sources {
    /** Every comparison made. The first one gives the totals. */
    comparisons: TreeComparison[];
    proof?: Proof;
    /** Known to be flaky beforehand. */
    flaky?: string[];
    excused?: ReadonlySet<string>;
}
/** Test results in the record's form. */
export declare function summarizeTests({ comparisons, proof, flaky, excused }: Sources): TestEvidence;
export {};
