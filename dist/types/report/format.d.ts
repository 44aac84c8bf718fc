import type { Cost } from '../record/schema.ts';
/** Stands for a value that does not apply. */
export declare const NO_VALUE = "\u2013";
/** "$0.42", "~$0.42" for an estimate, or "unknown". A small cost never rounds to zero. */
export declare function formatCost({ usd, source }: Cost): string;
/** "$0.42 (reported)", or "unknown". */
export declare function formatCostWithSource(cost: Cost): string;
/** "4.2s", "42s", "3m 05s", "1h 02m". */
export declare function formatSeconds(seconds: number): string;
/** At most one decimal: "87.5", "100". */
export declare function formatScore(score: number | null): string;
/** "78%". Only all and none are shown as 100% and 0%. */
export declare function formatPercent(fraction: number): string;
/** "2026-01-31 14:05", in UTC. */
export declare function formatTime(isoTime: string): string;
