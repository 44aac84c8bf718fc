import type { Environment } from '../../support/context.ts';
/** How to start a command in a network of its own. */
export interface FilteredNetwork {
    bubblewrapArgs: string[];
    /** Goes before the command. */
    relay: string[];
}
/** Keeps the only ways out of a sandbox open while `use` runs: a filtering proxy, and each allowed loopback port. */
export declare function withFilteredNetwork<T>(options: {
    allowedHosts: string[];
    env: Environment;
    scratch: string;
}, use: (network: FilteredNetwork) => Promise<T>): Promise<T>;
