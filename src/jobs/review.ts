import { runReview, type SavedReview } from '../review/review.ts';
import type { ReviewOptions } from '../review/spec.ts';
import { withReport } from './with-report.ts';

/** Has agents review a change in lanes and check each other's findings, and saves the record with their answers. */
export async function review(options: ReviewOptions): Promise<SavedReview> {
  return withReport(options, await runReview(options));
}
