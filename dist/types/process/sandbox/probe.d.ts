import type { Environment } from '../../support/context.ts';
import type { Problem } from '../../support/errors.ts';
/** A bubblewrap that works here, with the arguments that every sandbox starts from. */
export interface Bubblewrap {
    program: string;
    args: string[];
}
/** Starts an empty sandbox, to learn whether this machine allows one. */
export declare function probeBubblewrap(env: Environment): Promise<Bubblewrap | Problem>;
