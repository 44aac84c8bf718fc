import type { Change } from '../git/change.ts';
import type { FileDiff } from '../git/diff-types.ts';
import type { Repository } from '../git/run.ts';
import { type SwapRules } from '../judge/experiments/swap-tests.ts';
import { type NewName } from '../judge/evidence/new-names.ts';
import type { Arena } from '../workspace/arena.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Preparation } from './prepared.ts';
import { type ChangeFacts } from './prompt.ts';
import { type ChangeSpec } from './spec.ts';
export declare function readChangeFacts(repository: Repository, change: Change): Promise<ChangeFacts>;
export declare function deriveTask(arena: Arena, spec: ChangeSpec): Promise<Preparation>;
/** What agents are told in a replay, and what the maintainer should know about it. */
export declare function briefReplay(workspace: Workspace, change: Change, rules?: SwapRules): Promise<{
    prompt: string;
    notes: string[];
}>;
/** The source of a later commit, and the names that it brings and its tests use. Without `rules` no test has run. */
export declare function readSolution(workspace: Workspace, reference: string, rules?: SwapRules): Promise<{
    newNames: NewName[];
    sources: FileDiff[];
}>;
