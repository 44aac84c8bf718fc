import type { Environment } from '../support/context.ts';
import type { AgentCheck, AgentRequest, AgentSetup, Session } from './types.ts';
export declare function checkCommand(setup: AgentSetup, env: Environment): AgentCheck;
/** The program that a shell line starts with, if it is surely not there. Only a run can tell of one in the tree. */
export declare function missingFirstProgram(line: string, env: Environment): string | undefined;
export declare function runCommand(request: AgentRequest, home: string): Promise<Session>;
