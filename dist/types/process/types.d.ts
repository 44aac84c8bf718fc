import type { Environment } from '../support/context.ts';
export interface IsolationOptions {
    /** The homes that each home was filled from, where several isolations use the same homes. */
    inheritedBy?: Map<string, string[]>;
    mode: 'auto' | 'required' | 'off';
    /** The caller's environment. Children see only its allow-listed variables. */
    env: Environment;
    /** The run's scratch folder. A sandboxed command sees only the parts of it that it is given. */
    scratch: string;
    /** Further files and folders that no sandboxed command may see: the checkout, results, task files. */
    hidden: string[];
    /** Further folders that every sandboxed command may read (`sandbox_paths`). */
    readable?: string[];
}
export interface Command {
    /** A shell line, or a program and its arguments. */
    command: string | string[];
    /**
     * Absolute paths in the command become readable in the sandbox. If the command also holds text from the change,
     * such as names of tests or files, this is the part that the user wrote, and only its paths do.
     */
    userText?: string;
    /** The working directory, which is writable. */
    cwd: string;
    /** A folder from `createHome`. It is the command's HOME, and holds its TMPDIR. */
    home: string;
    /** Names of the caller's variables to pass on, beyond the allow-list. */
    passEnv?: string[];
    /** Variables to set, which win over all others. */
    env?: Record<string, string>;
    /** Folders put before the rest of PATH. */
    pathPrefix?: string[];
    writable?: string[];
    readable?: string[];
    /** In the sandbox the network then reaches only these (`host`, `*.domain`, `host:port`). Unset, it is open. */
    allowedHosts?: string[];
    /** The whole of stdin. */
    input?: string;
    timeoutSeconds: number;
    signal?: AbortSignal;
    /** Sees every line as it comes; one over 8 MiB is cut. */
    onLine?: (line: string, stream: 'stdout' | 'stderr') => void;
    /** Gives the command a file as its stdout, for programs that exit before a pipe has drained. */
    stdoutToFile?: boolean;
}
export interface CommandResult {
    /** Null when we ended it; 127 when the program was not found. Another's signal gives null or 128 plus its number. */
    exitCode: number | null;
    timedOut: boolean;
    aborted: boolean;
    seconds: number;
    /** Each is the first 256 KiB and the last 768 KiB. `output` interleaves the two streams. */
    stdout: string;
    stderr: string;
    output: string;
}
export interface HomeOptions {
    /** What setup installed or cached under that home works in this one too. */
    inherit?: string;
    /** Paths in it that are not inherited. */
    without?: string[];
    /** The path of a home that was removed, to be used again. */
    path?: string;
}
/** Runs untrusted commands with an allow-listed environment, in the sandbox where there is one. */
export interface Isolation {
    /** What is in force, in the record's form. */
    readonly sandbox: {
        kind: 'bubblewrap' | 'none';
        note: string;
    };
    /** Makes a private home in which the user's toolchains work and none of their credentials are. */
    createHome(options?: HomeOptions): Promise<string>;
    removeHome(home: string): Promise<void>;
    /** Resolves once the command and every descendant are gone. A failing command does not throw. */
    run(command: Command): Promise<CommandResult>;
}
