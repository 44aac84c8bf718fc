export interface TestEdit {
    /** All that is new is whole tests under new names, and the rest stands as it stood. */
    onlyAdds: boolean;
    /** The new lines could change how tests elsewhere fare. */
    reachesOut: boolean;
}
export declare function readTestEdit(path: string, before: string | undefined, after: string | undefined): TestEdit;
