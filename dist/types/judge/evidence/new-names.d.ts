import type { FileDiff } from '../../git/diff-types.ts';
import { type Repository } from '../../git/run.ts';
import type { SplitChange } from '../experiments/swap-tests.ts';
export interface NewName {
    name: string;
    path: string;
}
export declare function linesOf(file: FileDiff, kind: 'added' | 'removed'): string[];
/** The names that a change's source introduces and its tests use: nobody could guess them. */
export declare function findNewNames(store: Repository, startTree: string, { sources, tests }: SplitChange): Promise<NewName[]>;
