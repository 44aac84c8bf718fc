import type { ReviewResult, RunRecord } from '../../record/schema.ts';
import { type Markup } from './markup.ts';
export declare function reviewCard(record: RunRecord, review: ReviewResult): Markup;
