import type { Isolation, IsolationOptions } from './types.ts';
/** Looks at the machine once: its toolchains, and whether it allows a sandbox. */
export declare function openIsolation(options: IsolationOptions): Promise<Isolation>;
