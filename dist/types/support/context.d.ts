export type Environment = Readonly<Record<string, string | undefined>>;
export type ProgressEvent = {
    type: 'step';
    message: string;
} | {
    type: 'warning';
    message: string;
}
/** One piece of parallel work changed state. Later events with the same `label` replace it. */
 | {
    type: 'activity';
    label: string;
    state: string;
    done: boolean;
};
/** What a job knows of its surroundings. The library reads no globals. */
export interface JobContext {
    /** Relative paths resolve from here, and the repository is the one that contains it. */
    cwd: string;
    env: Environment;
    signal?: AbortSignal;
    onProgress?: (event: ProgressEvent) => void;
}
