export declare const EMPTY_HISTORY: string;
export declare const NO_MATCH = "No race in the history matches. `patchrace history` lists every run.";
