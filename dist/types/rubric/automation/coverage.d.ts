import type { ChangedFile } from '../change/changed-file.ts';
import type { Hit } from '../rule.ts';
/** Coverage thresholds that a change lowers, or removes without setting them elsewhere. */
export declare function loweredCoverage(file: ChangedFile, others: readonly ChangedFile[]): Hit[];
