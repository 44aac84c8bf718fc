export interface FileProblem {
    path: string;
    kind: 'altered' | 'missing' | 'added' | 'damaged' | 'newer';
    /** Follows the path in a sentence. */
    message: string;
}
export interface RunCheck {
    id: string;
    /** `unknown` is a record in a newer format. `unfinished` has no record yet, which is no fault. */
    status: 'intact' | 'altered' | 'unknown' | 'unfinished';
    /** `unchecked` is a signature for which no key was given, or whose record cannot be read. */
    signature: 'valid' | 'invalid' | 'unchecked' | 'none';
    problems: FileProblem[];
}
/** Holds a run's folder against its record, and with a key the record against its signature. It changes nothing. */
export declare function verifyRun(directory: string, { key }?: {
    key?: string;
}): Promise<RunCheck>;
