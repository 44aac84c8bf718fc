import { type Repository } from './run.ts';
/** The commits at which a shallow clone's history is cut off. A full clone has none. */
export declare function readBoundaries(repository: Repository): Promise<Set<string>>;
/** A commit's parents as it names them, also where the history is cut off and `commit^` does not resolve. */
export declare function readParents(repository: Repository, commit: string): Promise<string[]>;
