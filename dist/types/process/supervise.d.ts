import type { Command, CommandResult } from './types.ts';
export interface Launch {
    program: string;
    args: string[];
    env: Record<string, string>;
    /** The program only watches over the command, as bubblewrap does. */
    isSupervisor: boolean;
}
/** Runs a process to its end, its timeout or an abort, and leaves nothing of it running. */
export declare function supervise(launch: Launch, command: Command, scratch: string): Promise<CommandResult>;
