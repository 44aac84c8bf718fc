import { type RunFolder } from '../record/folder.ts';
import type { JobContext } from '../support/context.ts';
import { type Budget } from './budget.ts';
import type { Entrant } from './roster.ts';
/** What the attempts of one run share: where results go, the money, and the secrets to keep out of both. */
export interface Ledger {
    folder: RunFolder;
    budget: Budget;
    scrub: (text: string) => string;
}
interface LedgerOptions {
    id: string;
    save: boolean;
    entrants: Entrant[];
    maxCostUsd?: number;
}
export declare function openLedger(context: JobContext, { id, save, entrants, maxCostUsd }: LedgerOptions): Promise<Ledger>;
export {};
