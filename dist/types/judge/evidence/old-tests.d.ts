import type { Baseline, Check } from '../baseline/baseline.ts';
import { type Tested } from '../experiments/infer.ts';
import type { Patch } from './patch-tests.ts';
/** `tree` is the patch's source with the check's tests. */
export declare function testWithOldTests(baseline: Baseline, check: Check, patch: Patch, tree: string): Promise<Tested>;
