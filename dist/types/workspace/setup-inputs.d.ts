import { type EntryChange } from './object-store.ts';
export interface Accesses {
    read: Set<string>;
    written: Set<string>;
    /** The folders that were there, and whether each was listed. */
    folders: Map<string, boolean>;
}
export interface SetupInputs {
    /** Undefined where the file system keeps no access times. */
    accesses?: Accesses;
    /** Whether setup made anything besides installed packages. */
    builds: boolean;
}
/** Git reads a file again if it is as young as the index, and would then seem to have built from it. */
export declare function backdate(directory: string, paths: Iterable<string>): void;
/** Starts to watch tracked files. The function that it returns tells what has been done to them since. */
export declare function watchAccesses(directory: string, files: string[]): () => Accesses | undefined;
/** Whether setup could have given another result after this change. */
export declare function affectsSetup({ accesses, builds }: SetupInputs, { path, before, after }: EntryChange): boolean;
