import type { Attempt } from '../record/schema.ts';
import type { PreparedTask } from '../task/prepared.ts';
import { type Entry } from './attempt.ts';
import type { Ledger } from './ledger.ts';
import type { Entrant } from './roster.ts';
export interface Start {
    entrant: Entrant;
    trial: number;
}
export interface HeatOptions {
    task: PreparedTask;
    starts: Start[];
    ledger: Ledger;
    /** How many agents run at once. */
    concurrency: number;
    firstToPass?: boolean;
    /** Names an attempt in progress reports. */
    label: (start: Start) => string;
}
/** Every entrant's first trial, then every second one, so that none has the provider's better hour to itself. */
export declare function interleave(entrants: Entrant[], trials: number): Start[];
/** Makes and judges the attempts, saving each as it ends. They come back unscored, since scores are relative. */
export declare function runHeat({ task, starts, ledger, concurrency, firstToPass, label, }: HeatOptions): Promise<Entry[]>;
/** Scrubs an attempt and writes it to disk at once, with the score that it would have alone. */
export declare function keepAttempt(task: PreparedTask, attempt: Attempt, ledger: Ledger): Promise<Attempt>;
export declare function writeAttempt({ folder }: Ledger, attempt: Attempt): Promise<void>;
