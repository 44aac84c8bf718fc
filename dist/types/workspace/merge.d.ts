import { type Repository } from '../git/run.ts';
export interface Merged {
    tree: string;
    /** Paths that did not merge. The tree holds them as `theirs` has them. */
    conflicts: string[];
}
/** What changed from `base` to `theirs`, carried over to `ours`. `merge-tree` would need git 2.40 to take a base. */
export declare function mergeTrees(store: Repository, { base, ours, theirs }: Record<'base' | 'ours' | 'theirs', string>): Promise<Merged>;
