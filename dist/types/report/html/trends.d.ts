import type { TrendRow } from '../../history/trend.ts';
import { type Markup } from './markup.ts';
export declare function trendCards(rows: readonly TrendRow[]): Markup;
