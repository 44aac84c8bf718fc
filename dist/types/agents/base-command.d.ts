import type { Command } from '../process/types.ts';
import type { AgentRequest } from './types.ts';
/** What the process of any agent gets: its tree, its tools and its time. A restricted network reaches `hosts` too. */
export declare function baseCommand(request: AgentRequest, home: string, hosts?: string[]): Omit<Command, 'command'>;
