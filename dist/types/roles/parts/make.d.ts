export declare const MAKEFILE: RegExp;
/** Whether all that `own` does to a Makefile is to name further files to compile, as a new source file needs. */
export declare function onlyAddsSources(own: string, authority: string): boolean;
