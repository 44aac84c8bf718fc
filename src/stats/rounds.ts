/** One task of one run: each setup's mean score. Every pair of them plays one game. */
export type Round = ReadonlyMap<string, number>;

export const START_RATING = 1500;
/** A lead of this many rating points means odds of ten to one. */
export const RATING_SCALE = 400;

/** One point, and the error of working out a mean. */
const DRAW_WITHIN = 1 + 1e-9;

/** 1 for a win, 0.5 for a draw, 0 for a loss. */
export function gameResult(ownScore: number, otherScore: number): number {
  return Math.abs(ownScore - otherScore) <= DRAW_WITHIN ? 0.5 : Number(ownScore > otherScore);
}
