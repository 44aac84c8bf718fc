export interface Step {
    line: string;
    /** Where it runs, relative to the top of the tree. */
    folder: string;
    env?: Record<string, string>;
}
/** One shell line, to be run at the top of the tree, that runs each step in its folder and with its variables. */
export declare function toLine(steps: readonly Step[]): string | undefined;
/** Leaves out the steps that an earlier one, or one of `done`, has run already. */
export declare function withoutRepeats<Item extends Step>(steps: readonly Item[], done?: readonly Step[]): Item[];
