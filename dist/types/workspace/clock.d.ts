import type { RunRecord } from '../record/schema.ts';
import { type Droppable, type Purpose } from '../record/vocabulary.ts';
export declare const OUT_OF_TIME = "The time limit was reached.";
/** Where a run's time goes, and what `time_limit` leaves of it. */
export declare class Clock {
    #private;
    /** The seconds that work which cannot be dropped will still take. */
    owed: () => number;
    constructor(limitSeconds?: number);
    get signal(): AbortSignal;
    /** What is left once that which is owed has been done. */
    spareSeconds(): number;
    /** Whether there is time for something optional. If not, the record names it. */
    affords(what: Droppable, seconds: number): boolean;
    drop(what: Droppable): void;
    spend(purpose: Purpose, seconds: number, kind?: 'whole' | 'part'): void;
    summary(): RunRecord['time'];
    stop(): void;
}
