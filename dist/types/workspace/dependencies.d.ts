import type { Repository } from '../git/run.ts';
import { type EntryChange } from './object-store.ts';
/** The changes between two trees that would install something else: manifests, lock files and new local packages. */
export declare function dependencyChanges(store: Repository, from: string, to: string): Promise<EntryChange[]>;
/** Whether two versions of a manifest or lock file install the same things. `undefined` is a missing file. */
export declare function installsTheSame(path: string, left: Buffer | undefined, right: Buffer | undefined): boolean;
