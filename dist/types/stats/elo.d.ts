import { type Round } from './rounds.ts';
/** Elo ratings after the rounds, oldest first. A round's games all use the ratings from before that round. */
export declare function eloRatings(rounds: readonly Round[]): Map<string, number>;
