import type { CommandResult } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import type { Arena } from './arena.ts';
import { type SetupPlan } from './commands.ts';
export interface SetupContext {
    arena: Arena;
    settings: Settings;
    /** The caller's variables as a command in this worktree gets them. */
    variablesFor: (directory: string) => Record<string, string>;
}
export interface SetupOrder {
    plan: SetupPlan;
    directory: string;
    readable: string[];
    /** The home of an earlier setup, on a tree that neither an entry nor the change under judgement wrote. */
    downloadsFrom?: string;
}
/** Setup failed. At the start that stops the run; on a patched tree it is the patch's fault. */
export declare class SetupError extends PatchraceError {
    readonly result: CommandResult;
    constructor(command: string, source: string | undefined, result: CommandResult);
}
/** Resolves to the home that setup ran with. */
export declare function runSetup({ arena, settings, variablesFor }: SetupContext, { plan, directory, readable, downloadsFrom }: SetupOrder): Promise<string>;
