import { type Tested } from '../experiments/infer.ts';
import { type SplitChange, type SwapRules } from '../experiments/swap-tests.ts';
import type { Tester } from '../experiments/tester.ts';
import type { Proof } from './types.ts';
export interface ProofRequest {
    command: string;
    before: Tested;
    afterTree: string;
    rules: SwapRules;
    /** An outcome hangs on it, so it is never dropped for time, and is looked for further before it is given up. */
    isDecisive: boolean;
}
export declare const MISSING_NAME: RegExp;
/** Runs a change's tests without its source change. Undefined if there was no time. */
export declare function findProof(outer: Tester, request: ProofRequest): Promise<Proof | undefined>;
/** The proof that shows a bug. A test that fails only because it uses something new shows a feature. */
export declare function proofOfBug(tester: Tester, { proof, without }: Proof, change: SplitChange): Promise<string[]>;
