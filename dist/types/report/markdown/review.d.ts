import type { ReviewResult, RunRecord } from '../../record/schema.ts';
import { type Links } from './links.ts';
import { type Section } from './section.ts';
export declare function reviewSection(record: RunRecord, review: ReviewResult, links?: Links): Section;
