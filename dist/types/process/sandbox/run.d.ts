import type { Environment } from '../../support/context.ts';
import type { Command, CommandResult } from '../types.ts';
import type { Bubblewrap } from './probe.ts';
export interface SandboxedLaunch {
    bubblewrap: Bubblewrap;
    mounts: string[];
    argv: string[];
    env: Record<string, string>;
}
/** Runs a command in bubblewrap, in a network of its own if it lists allowed hosts. */
export declare function runSandboxed({ bubblewrap, mounts, argv, env }: SandboxedLaunch, command: Command, surroundings: {
    env: Environment;
    scratch: string;
}): Promise<CommandResult>;
