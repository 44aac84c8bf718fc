/** Where a report may point. Outside a workflow it has neither, and links nothing. */
export interface Links {
    /** The repository's web address. */
    repository?: string;
    /** The web address of the workflow run. */
    run?: string;
}
export declare function runLink({ run }: Links): string | undefined;
export declare function shortCommit(commit: string): string;
/** `path:line`, linked to that line at the commit when both the commit and the repository are known. */
export declare function placeLink({ path, line }: {
    path: string;
    line?: number;
}, links: Links, commit?: string): string;
