import type { Repository } from '../../git/run.ts';
import { type Reference } from '../../roles/references.ts';
export interface ReachedFile {
    text: string;
    references: Reference[];
}
export interface Reach {
    tracked: ReadonlySet<string>;
    /** From a test's file, or in Go its folder. Without one, it is all the code there is. '' is only what is loaded first. */
    from(file: string | undefined): Promise<Map<string, ReachedFile>>;
}
/** `loadedFirst` are the files that every test has behind it. */
export declare function openReach(store: Repository, tree: string, loadedFirst: ReadonlySet<string>): Promise<Reach>;
