/** `own` with the test-related parts of `authority`, which is empty if the file is not there. */
type Merge = (own: string, authority: string) => string;
export declare function mergeFor(path: string): Merge | undefined;
export {};
