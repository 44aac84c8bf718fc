import type { SwapRules } from '../judge/experiments/swap-tests.ts';
import type { TaskFile } from '../settings/schema.ts';
import type { Arena } from '../workspace/arena.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Preparation, type PreparedTask } from './prepared.ts';
import type { TaskSpec } from './spec.ts';
/** Runs setup and the tests at the start, and writes the prompt. Throws if an agent's money would be wasted. */
export declare function prepareTask(arena: Arena, spec: TaskSpec): Promise<PreparedTask>;
/** What agents are told of a task file, and what its author should know about that. */
export declare function briefFile(workspace: Workspace, { description, mode, reference_commit: reference }: TaskFile, known?: SwapRules): Promise<Pick<Preparation, 'mode' | 'prompt'> & {
    notes: string[];
}>;
