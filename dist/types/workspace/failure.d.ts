import type { CommandResult } from '../process/types.ts';
import type { CommandPlan } from './commands.ts';
/** The command, where it came from, how it ended and the end of its output. */
export declare function describeFailure(command: string, source: string | undefined, result: CommandResult, limit?: number): string;
/** The same for a plan's tests. What kept a better guess from working is often the real cause. */
export declare function describeTestFailure({ test, testSource, passedOver }: CommandPlan, result: CommandResult, limit?: number): string;
/** A sentence and a space, or nothing where the output shows no common cause. */
export declare function likelyRemedy({ output, timedOut }: CommandResult): string;
/** The one line of a failed command's output that most likely says why. */
export declare function tellingLine({ output }: CommandResult): string;
