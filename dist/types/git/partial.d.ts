import { type Repository } from './run.ts';
/** Has `fetch` bring the objects that these commits' trees lack. Resolves to whether they are whole. */
export declare function completeTrees(repository: Repository, commits: readonly string[], fetch: (objects: string[]) => Promise<unknown>): Promise<boolean>;
/** The flags with which git itself fetches a missing object. No ref moves. */
export declare const FETCH_OBJECTS: string[];
/** Fetches as the user's own git would, with their credentials. A failure shows in what is still missing. */
export declare function fetchAsUser(repository: Repository, objects: string[]): Promise<void>;
