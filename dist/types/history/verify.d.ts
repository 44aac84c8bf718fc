import { type RunCheck } from '../record/store-verify.ts';
import type { JobContext } from '../support/context.ts';
import { type HistorySource } from './load.ts';
export interface Verification {
    /** `fail` if any run was altered or is damaged, else `unknown` if any is in a newer format. */
    verdict: 'pass' | 'fail' | 'unknown';
    runs: RunCheck[];
}
/** Checks a store's runs, or only `targets`: ids, or paths of a run's folder, its record or another store. */
export declare function verifyHistory(context: JobContext, { targets, ...source }?: HistorySource & {
    targets?: string[];
}): Promise<Verification>;
