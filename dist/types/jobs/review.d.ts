import { type SavedReview } from '../review/review.ts';
import type { ReviewOptions } from '../review/spec.ts';
/** Has agents review a change in lanes and check each other's findings, and saves the record with their answers. */
export declare function review(options: ReviewOptions): Promise<SavedReview>;
