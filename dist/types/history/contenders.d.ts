import type { AttemptOutline, RunOutline } from './outline.ts';
/** Who a row is about. */
export interface Contender {
    /** The setup's name, followed by `[model]` if it has run with more than one. */
    agent: string;
    /** The setup's name in the records. */
    setup: string;
    cli: string | null;
    model: string | null;
}
export interface CreditedAttempt {
    attempt: AttemptOutline;
    contender: Contender;
}
/** The agents' attempts of each run, oldest run first. Attempts by one contender share one `Contender` object. */
export declare function identifyContenders(runs: readonly RunOutline[]): {
    run: RunOutline;
    attempts: CreditedAttempt[];
}[];
