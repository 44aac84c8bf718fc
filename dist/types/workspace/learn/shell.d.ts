/** A line of a script, or one side of an `&&`. */
export interface Part {
    text: string;
    /** The words of each command in it, at any depth, without their quotes. Assignments are left out. */
    commands: string[][];
    /** Where it redirects output to. */
    writes: string[];
    /** It is one command that any POSIX shell reads as bash does. */
    isPlain: boolean;
}
/** Undefined for a script that does not parse, of which nothing can be said. */
export declare function readScript(script: string): Promise<Part[] | undefined>;
