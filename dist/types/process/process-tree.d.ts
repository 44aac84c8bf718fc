/**
 * A command's process and all that it started: those in its session, those that carry its marker,
 * and the children of any of them. Each is signalled by its own id.
 */
export declare class ProcessTree {
    #private;
    constructor(root: number, marker: string);
    /** Asks every member to end, then kills what is left. A supervisor at the root is not asked, since it would kill at once. */
    end(options: {
        rootIsSupervisor: boolean;
    }): Promise<void>;
    kill(): void;
}
