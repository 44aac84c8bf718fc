import type { Command } from '../process/types.ts';
import type { AgentCli, Launch, Provider } from './clis/types.ts';
import { type FoundSignIn } from './sign-in.ts';
import type { AgentRequest } from './types.ts';
/** A CLI that is ready to start. */
export interface PreparedCli {
    cli: AgentCli;
    provider: Provider;
    signIn?: FoundSignIn;
    launch: Launch;
    command: Omit<Command, 'command'> & {
        command: string[];
    };
}
/** Fills the private home of the CLI at `program`, and works out its command. */
export declare function prepareCli(cli: AgentCli, program: string, request: AgentRequest, home: string): Promise<PreparedCli>;
