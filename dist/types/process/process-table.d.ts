export interface ProcessEntry {
    pid: number;
    parent: number;
    /** The session on Linux, and the process group elsewhere. A command is started as the leader of both. */
    leader: number;
    /** Tells a process from a later one with the same id. */
    started: number;
    /** Whether its environment, or the name of what it writes to, holds the text. */
    carries(marker: string): boolean;
}
/** The live processes, without zombies. */
export declare function listProcesses(): ProcessEntry[];
/** No descendant of the process has a lower `started`. */
export declare function earliestStart(pid: number): number;
/** Reads the output of `ps -o pid=,ppid=,pgid=,stat=,lstart=,command=` with the environment shown. */
export declare function parsePs(output: string): ProcessEntry[];
