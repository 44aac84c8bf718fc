/** Keeps the first and last bytes of a stream of any length, in memory of a fixed size. */
export declare class BoundedOutput {
    #private;
    /** Copies what it keeps, so the caller may reuse the chunk. */
    write(chunk: Buffer): void;
    text(): string;
}
