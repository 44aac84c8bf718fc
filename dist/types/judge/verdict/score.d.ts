import type { Attempt } from '../../record/schema.ts';
import { type ScorePart } from '../../record/vocabulary.ts';
import type { Settings } from '../../settings/schema.ts';
export type Weights = Record<ScorePart, number>;
export declare function weightsOf({ scoring }: Settings): Weights;
/** Scores and ranks the attempts at one task, best first. The outcome decides; the score only orders equal outcomes. */
export declare function rankAttempts(attempts: readonly Attempt[], weights: Weights): Attempt[];
