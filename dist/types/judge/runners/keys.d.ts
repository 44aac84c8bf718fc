/**
 * Takes the key with which each probe signs its report, by the report's id, while `run` runs. A key that went down
 * the pipe cannot be read back or withdrawn, so the code under test can neither edit a report nor remove it unnoticed.
 * The command's stages tell of themselves down the same pipe. Where there are no named pipes, a file stands in.
 */
export declare function collectKeys<Result>(reportDirectory: string, run: () => Promise<Result>): Promise<{
    result: Result;
    keys: Map<string, string>;
    piped: string;
}>;
