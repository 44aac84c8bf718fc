import type { AgentCli } from './clis/types.ts';
import type { AgentRequest } from './types.ts';
/** The prompt behind its preamble and `context` files. It never starts with what a CLI takes for a command. */
export declare function composePrompt({ setup, prompt }: AgentRequest, context?: [string, string][]): string;
/** The context files that a setup adds and that the CLI would not show its model, as path and content. */
export declare function unloadedContext(request: AgentRequest, cli: AgentCli, instructions: string[]): [string, string][];
