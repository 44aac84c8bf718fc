import type { Cost, Tokens } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { Report } from './clis/types.ts';
import type { AgentSetup } from './types.ts';
export declare const UNKNOWN_COST: Cost;
/** The total, under the weakest source among its parts. With some parts unknown it is `estimated`, and a lower bound. */
export declare function sumCosts(costs: Cost[]): Cost;
/** Undefined when nothing was counted. */
export declare function sumTokens(report: Report): Tokens | undefined;
/** The user's own prices come first, then the CLI's figure, then list prices. */
export declare function costOf(report: Report, setup: AgentSetup, { cost, pricing }: Pick<Settings, 'cost' | 'pricing'>): Promise<Cost>;
