import type { Problem } from '../support/errors.ts';
import type { AgentCli, Provider } from './clis/types.ts';
export declare function installCommand({ release }: AgentCli): string;
export declare function notInstalled(cli: AgentCli): Problem;
export declare function keyRemedy({ keyNames, signIn }: Provider): string;
