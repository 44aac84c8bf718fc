import type { Baseline } from './baseline/baseline.ts';
import type { EvidenceOptions } from './evidence/patch-tests.ts';
import { type Judgement } from './verdict/judgement.ts';
/** Judges the start tree with a patch on it, whoever wrote that patch. Equal patches share all their runs. */
export declare function judgePatch(baseline: Baseline, tree: string, options: EvidenceOptions): Promise<Judgement>;
