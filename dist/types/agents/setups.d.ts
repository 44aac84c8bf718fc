import type { AgentEntry } from '../settings/schema.ts';
import type { AgentSetup } from './types.ts';
type Read = (path: string) => Promise<string>;
type Identity = Pick<AgentSetup, 'name' | 'cli' | 'model' | 'command'>;
/** Turns agent entries into setups, or refuses them. `read` gives the text of `add_context` and `mcp_config` files. */
export declare function resolveSetups(entries: AgentEntry[], read: Read): Promise<AgentSetup[]>;
/** Which agent an entry means and what it is called. Reads no file. */
export declare function identify(entry: AgentEntry): Identity;
export {};
