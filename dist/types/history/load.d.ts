import type { JobContext } from '../support/context.ts';
import { type RunOutline } from './outline.ts';
export interface HistorySource {
    /** Read this branch of `origin` in place of the local store. */
    resultsBranch?: string;
    /** A token for the server at `url`. Without it, git's own credentials are used. */
    auth?: {
        url: string;
        token: string;
    };
}
export interface OpenStore {
    directory: string;
    /** Removes the temporary copy of a results branch. The folders of its runs go with it. */
    close: () => Promise<void>;
}
export interface History extends OpenStore {
    /** Oldest first. `readRun(runDirectory(history, id))` gives the whole of one. */
    records: RunOutline[];
    /** Records that are damaged or in a newer format. Each is also reported as a warning. */
    skipped: {
        id: string;
        reason: string;
    }[];
    /** Ids of runs that are still going, or were killed and not resumed. */
    unfinished: string[];
    /** Ratings count only the runs that started later. */
    ratingsResetAt?: string;
}
/** The local store, or a temporary copy of a results branch. */
export declare function openStore(context: JobContext, { resultsBranch, auth }?: HistorySource): Promise<OpenStore>;
/** Every readable record of a store. Call `close` when done with it. */
export declare function loadHistory(context: JobContext, source?: HistorySource): Promise<History>;
export declare function runDirectory(store: Pick<OpenStore, 'directory'>, id: string): string;
/** The names of a store's run folders, finished or not. A link is not one. */
export declare function listRunIds(store: Pick<OpenStore, 'directory'>): string[];
