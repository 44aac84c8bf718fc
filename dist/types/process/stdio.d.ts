/** The chunk is valid only during the call. */
type OnChunk = (chunk: Buffer) => void;
export interface OutputChannel {
    /** The end that the child writes to. */
    fd: number;
    /** Delivers what is left and releases the channel. In a hurry, a large backlog is skipped. */
    close(options: {
        hurry: boolean;
    }): Promise<void>;
}
/** A descriptor from which `input` can be read. The caller closes it. */
export declare function openInput(path: string, input: string | undefined): Promise<number>;
/** Makes named pipes where the system allows it. */
export declare function makePipes(paths: string[]): Promise<void>;
/** Reads from the pipe at `path`, or else follows a new file there. */
export declare function openOutput(path: string, onChunk: OnChunk): Promise<OutputChannel>;
export {};
