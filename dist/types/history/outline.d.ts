import type { Attempt, GateResult, ReviewResult, RunRecord, TaskSummary } from '../record/schema.ts';
import type { Trial } from '../stats/samples.ts';
export type AttemptOutline = Trial & Pick<Attempt, 'trial' | 'rank' | 'model'>;
/** What the questions read of a record, small enough to hold for every run at once. Every `RunRecord` is one. */
export interface RunOutline extends Pick<RunRecord, 'id' | 'kind' | 'startedAt' | 'seconds' | 'change' | 'interrupted' | 'setups' | 'winner' | 'benchmark' | 'supersedes'> {
    gate?: Pick<GateResult, 'verdict' | 'score'>;
    review?: Pick<ReviewResult, 'verdict' | 'cost'>;
    tasks?: Pick<TaskSummary, 'name' | 'mode' | 'promptSha256'>[];
    attempts?: AttemptOutline[];
}
export declare function outlineOf(record: RunRecord): RunOutline;
/** An unfinished run lists no tasks, and is known by its attempts alone. */
export declare function taskNames({ tasks, attempts }: RunOutline): string[];
