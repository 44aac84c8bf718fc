import { type GuardRules, type SplitChange } from './guard.ts';
import { type Suite } from './suite.ts';
import type { Tester } from './tester.ts';
export interface Proof {
    /** Tests, new or changed, that fail without the source change and pass with it. */
    proof: string[];
    /** New tests that pass either way. */
    passWithoutChange: string[];
    flaky: string[];
    /** The run of the change's tests on the old source. */
    without: Suite;
}
export interface ProofRequest {
    command: string;
    beforeTree: string;
    afterTree: string;
    rules: GuardRules;
}
export declare const MISSING_NAME: RegExp;
/** Runs a change's tests without its source change. */
export declare function findProof(tester: Tester, { command, beforeTree, afterTree, rules }: ProofRequest): Promise<Proof>;
/** The proof that shows a bug. A test that fails only because it uses something new shows a feature. */
export declare function proofOfBug(tester: Tester, { proof, without }: Proof, change: SplitChange): Promise<string[]>;
