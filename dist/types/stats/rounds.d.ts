/** One task of one run: each setup's mean score. Every pair of them plays one game. */
export type Round = ReadonlyMap<string, number>;
export declare const START_RATING = 1500;
/** A lead of this many rating points means odds of ten to one. */
export declare const RATING_SCALE = 400;
/** 1 for a win, 0.5 for a draw, 0 for a loss. */
export declare function gameResult(ownScore: number, otherScore: number): number;
