export declare function isRecord(value: unknown): value is Record<string, unknown>;
/** The object that a text holds, or undefined when it holds anything else. */
export declare function parseJsonObject(text: string | undefined): Record<string, unknown> | undefined;
/** A copy of JSON data with every string passed through `change`. */
export declare function mapStrings<Data>(data: Data, change: (text: string) => string): Data;
