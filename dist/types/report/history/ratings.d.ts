import type { RatingRow } from '../../history/ratings.ts';
import { type Sheet, type SheetFormat } from '../sheet.ts';
export declare function renderRatings(rows: readonly RatingRow[], format: SheetFormat): string;
export declare function ratingsSheet(rows: readonly RatingRow[]): Sheet<RatingRow>;
