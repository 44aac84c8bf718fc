import type { CommandResult } from '../process/types.ts';
import type { Problem } from '../support/errors.ts';
import type { AgentCli, Provider, Report } from './clis/types.ts';
/**
 * Whether waiting is pointless, where a CLI would retry for minutes.
 * Once the model has answered there is paid work to lose, and an outage gets the CLI's full patience.
 */
export declare function isHopeless({ retries, answered }: Report, secondsFailing: number): boolean;
/** The fault that ended a run, unless it ended well or by the agent's own doing. */
export declare function diagnose(cli: AgentCli, provider: Provider, report: Report, result: CommandResult): Problem | undefined;
