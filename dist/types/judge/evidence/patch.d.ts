import type { Baseline } from '../baseline/baseline.ts';
import { type EvidenceOptions } from './patch-tests.ts';
import type { PatchEvidence } from './types.ts';
/** Reads and tests the start tree with a patch on it. */
export declare function gatherEvidence(baseline: Baseline, tree: string, options: EvidenceOptions): Promise<PatchEvidence>;
