/** Turns chunks of bytes into lines without their endings. The excess of an overlong line is dropped. */
export declare class LineSplitter {
    #private;
    constructor(onLine: (line: string) => void);
    /** Copies what it keeps, so the caller may reuse the chunk. */
    write(chunk: Buffer): void;
    end(): void;
}
