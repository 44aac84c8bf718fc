/** `own` with the test-side parts of `authority`, which is empty if the file is not there. */
export type Merge = (own: string, authority: string) => string | Promise<string>;
export interface MixedFile {
    /** What its test-side parts are. */
    holds: 'test' | 'harness';
    /** The parsers are loaded only when there is something to merge. */
    merge: Merge;
}
export declare function mixedFile(path: string): MixedFile | undefined;
/** Whether two versions of a source file differ in the tests that they hold. */
export declare function differInInlineTests(path: string, before: string, after: string): Promise<boolean>;
