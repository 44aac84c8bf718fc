import type { JobContext } from '../support/context.ts';
import type { RunRecord, SavedRun } from './schema.ts';
export interface RunFolder {
    directory: string;
    /** Atomic. The path is relative to the folder, with `/` between its parts. */
    write: (path: string, content: string | Uint8Array) => Promise<void>;
    /** Lists the digest of every file now in the folder, signs if there is a key, and writes record.json last. */
    finish: (record: RunRecord) => Promise<SavedRun>;
}
/** `PATCHRACE_HOME`, else `.patchrace` at the top of the repository, or in `cwd` outside one. */
export declare function storeDirectory(context: JobContext): Promise<string>;
/** The store's folder, made if need be and hidden from git. */
export declare function createStore(context: JobContext): Promise<string>;
/** A run's folder: in the store, or else in a temporary folder that is kept. An unfinished one is reopened. */
export declare function openRunFolder(context: JobContext, options: {
    id: string;
    save: boolean;
}): Promise<RunFolder>;
