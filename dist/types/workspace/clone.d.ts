import { type Repository } from '../git/run.ts';
import type { History } from './history.ts';
import type { Start } from './start.ts';
/** The worktree in a slot. The slot's own folder keeps it apart from its neighbours' `..`. */
export declare function worktreeIn(slot: string): string;
/** Makes an empty folder a repository with this history. `pointHead` then says where it stands. */
export declare function createClone(store: Repository, directory: string, history: History): Promise<void>;
export declare function writeHistory(directory: string, { objects, refs, boundaries }: History): Promise<void>;
/** Makes HEAD and the index those of `tree`, which the worktree already holds. A tree that is no commit's gets one. */
export declare function pointHead(store: Repository, start: Start, slot: string, tree: string): Promise<void>;
