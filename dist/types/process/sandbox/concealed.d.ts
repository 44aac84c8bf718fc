import type { Environment } from '../../support/context.ts';
/** What the sandbox covers. */
export interface Concealed {
    /** Emptied, but for what the user points at inside them. */
    personal: string[];
    /** Shown only in part, however the user points at them. */
    neverWhole: string[];
    /** Shown only through `sandbox_paths` or a variable that the user passes on. */
    credentials: string[];
    /** Shown only as far as a command is given them. */
    hidden: string[];
    /** Not secret: these write to their toolchain, and so would fail. */
    hooks: string[];
}
export declare function findConcealed(from: {
    env: Environment;
    homes: string[];
    personal: string[];
    hidden: string[];
}): Concealed;
