import type { ReviewResult, RunRecord, SavedRun } from '../record/schema.ts';
import { type ReviewOptions } from './spec.ts';
export interface SavedReview extends SavedRun {
    record: RunRecord & {
        review: ReviewResult;
    };
}
/** Has agents review a change and saves the record. An aborted review still resolves, with what had finished. */
export declare function runReview(options: ReviewOptions): Promise<SavedReview>;
