/** The JSON object on a line of output. Plain text is turned away before it costs an exception. */
export declare function parseEvent(line: string): Record<string, unknown> | undefined;
/** The value at a dotted path. */
export declare function valueAt(value: unknown, path: string): unknown;
export declare function textAt(value: unknown, path: string): string | undefined;
/** A number that can be a count, a price or a status. */
export declare function numberAt(value: unknown, path: string): number | undefined;
export declare function countAt(value: unknown, path: string): number;
export declare function entriesAt(value: unknown, path: string): [string, unknown][];
