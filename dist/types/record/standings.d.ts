import type { Attempt, RunRecord } from './schema.ts';
/** One setup's attempts at a task, taken together. */
export interface Standing {
    agent: string;
    attempts: Attempt[];
    best: Attempt;
    /** How many attempts count: those that are neither `error` nor `stopped`. */
    ranked: number;
    solved: number;
    meanScore: number | null;
    /** The sample standard deviation of the score; null with fewer than two ranked attempts. */
    deviation: number | null;
}
/** Better outcome first, then higher score. */
export declare function byMerit(left: Attempt, right: Attempt): number;
/** One row for each setup, best first: by best outcome, then by how often it reached that, then by mean score. */
export declare function standings(attempts: readonly Attempt[]): Standing[];
/** Whether an attempt can win. In `fix`, a change that no test asks for cannot. */
export declare function canWin({ agent, outcome }: Attempt, mode: string | undefined): boolean;
export declare function pickWinner(attempts: readonly Attempt[], mode: string | undefined): string | null;
/** The winner's best attempt, whose patch is the one to take. */
export declare function winningAttempt({ attempts, winner }: RunRecord): Attempt | undefined;
/** `pass` with a winner, `fail` without, and `unknown` when the race was cut short or no agent could be judged. */
export declare function raceVerdict({ attempts, winner, interrupted }: RunRecord): 'pass' | 'fail' | 'unknown';
/** Agents looked for bugs in a green change and none showed one, which is a good result. */
export declare function showsNoBug({ tasks, winner }: RunRecord): boolean;
