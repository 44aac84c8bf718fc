import type { Failure, Report, Usage } from './clis/types.ts';
export declare function emptyReport(): Report;
/** The model answered, so whatever failed before has passed. */
export declare function noteResponse(report: Report): void;
export declare function noteAnswer(report: Report, text: string): void;
export declare function appendAnswer(report: Report, text: string): void;
export declare function noteRetry(report: Report, failure: Failure): void;
/** A later note with the same `id` replaces the earlier one. */
export declare function noteUsage(report: Report, usage: Usage, id?: string): void;
/**
 * Splits the totals that a CLI printed into the requests that it logged, which can each be priced at their own rate.
 * What the totals hold beyond them stays. With no totals, the requests are all there is.
 */
export declare function refineUsage(report: Report, logged: Map<string, Usage>): void;
