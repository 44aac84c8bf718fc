import type { Attempt, GateResult, ReviewResult, RunRecord, TaskSummary } from '../record/schema.ts';
import type { Trial } from '../stats/samples.ts';

export type AttemptOutline = Trial & Pick<Attempt, 'trial' | 'rank' | 'model'>;

/** What the questions read of a record, small enough to hold for every run at once. Every `RunRecord` is one. */
export interface RunOutline extends Pick<
  RunRecord,
  'id' | 'kind' | 'startedAt' | 'seconds' | 'change' | 'interrupted' | 'setups' | 'winner' | 'benchmark' | 'supersedes'
> {
  gate?: Pick<GateResult, 'verdict' | 'score'>;
  review?: Pick<ReviewResult, 'verdict' | 'cost'>;
  tasks?: Pick<TaskSummary, 'name' | 'mode' | 'promptSha256'>[];
  attempts?: AttemptOutline[];
}

export function outlineOf(record: RunRecord): RunOutline {
  const { id, kind, startedAt, seconds, change, interrupted, setups, winner, benchmark, supersedes } = record;
  return {
    id,
    kind,
    startedAt,
    seconds,
    change,
    interrupted,
    setups,
    winner,
    benchmark,
    supersedes,
    gate: record.gate && { verdict: record.gate.verdict, score: record.gate.score },
    review: record.review && { verdict: record.review.verdict, cost: record.review.cost },
    tasks: record.tasks?.map(({ name, mode, promptSha256 }) => ({ name, mode, promptSha256 })),
    attempts: record.attempts?.map(outlineOfAttempt),
  };
}

/** An unfinished run lists no tasks, and is known by its attempts alone. */
export function taskNames({ tasks = [], attempts = [] }: RunOutline): string[] {
  return [...new Set([...tasks.map(({ name }) => name), ...attempts.map(({ task }) => task)])];
}

function outlineOfAttempt(attempt: Attempt): AttemptOutline {
  const { task, agent, trial, outcome, rank, score, seconds, cost, tokens, model } = attempt;
  const tests = { fixed: attempt.tests.fixed, broken: attempt.tests.broken };
  return { task, agent, trial, outcome, rank, score, seconds, cost, tokens, model, tests };
}
