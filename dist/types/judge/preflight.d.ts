import type { CommandResult } from '../process/types.ts';
/** Throws if a command never started, since every patch would then look like a failure. */
export declare function assertCommandStarted(kind: 'test' | 'lint', command: string, result: CommandResult): void;
