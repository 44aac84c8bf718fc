import { type Interval } from './intervals.ts';
import { type Round } from './rounds.ts';
export interface FittedRating {
    rating: number;
    interval: Interval;
}
/** Ratings fitted to all games at once, on Elo's scale and with a mean of 1500. */
export declare function bradleyTerryRatings(rounds: readonly Round[]): Map<string, FittedRating>;
