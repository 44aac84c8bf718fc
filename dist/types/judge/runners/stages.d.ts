import type { Report, Stage } from './types.ts';
interface LoggedStage {
    id: string;
    parent?: string;
    kind: string;
    text: string;
    folder: string;
    exitCode?: number;
    /** The exit code that a runner in it gave up after reporting a failure, so that the rest could run. */
    sparedCode?: number;
    /** As `a || true`, `a; b` and `a | b` do. */
    hidesExitCode: boolean;
}
export interface StageLog {
    /** In the order in which they began. */
    stages: LoggedStage[];
    /** The stage of each probe's report, by the report's id. */
    ofReport: Map<string, string>;
}
/** The line to run in place of `command`. With `forgives`, a runner that has reported a failure exits with 0. */
export declare function stageCommand(command: string, { directory, folder, forgives }: {
    directory: string;
    folder: string;
    forgives: boolean;
}): Promise<string>;
/** Anything in the run can write to the pipe, but nothing can be taken out of it, so the worst ending stands. */
export declare function readStageLog(text: string, roots: readonly string[]): StageLog;
/** Whether all that had begun by this stage exited with 0, in a way that speaks for the runners in it. */
export declare function passedUpTo({ stages }: StageLog, id: string | undefined): boolean;
/** The stage that wrote a report file: the last one begun by then or, for a report of failures, the last that failed. */
export declare function findWriter({ stages }: StageLog, folder: string, writtenAt: bigint, hasFailure: boolean): Promise<string | undefined>;
/** By the clock of the file system, in nanoseconds. */
export declare function timeOf(folder: string, id: string, event: 'began' | 'ended'): Promise<bigint | undefined>;
/** The stages that did work of their own, each with what the reports say of it. */
export declare function toStages({ stages }: StageLog, reports: readonly Report[], roots: readonly string[]): (Stage & {
    id: string;
})[];
export {};
