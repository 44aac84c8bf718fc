import { withoutEvidence } from '../judge/verdict/judgement.ts';
import { attemptKey, failedToStart, unstarted, type AttemptId } from '../race/attempt.ts';
import { runHeat, type Start } from '../race/heat.ts';
import type { Ledger } from '../race/ledger.ts';
import type { Attempt, TaskSummary } from '../record/schema.ts';
import { toProblem } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { prepareTask } from '../task/prepare.ts';
import type { PreparedTask } from '../task/prepared.ts';
import type { TaskSpec } from '../task/spec.ts';
import type { Arena } from '../workspace/arena.ts';

/** What a benchmark has so far. */
export interface Tally {
  attempts: Map<string, Attempt>;
  tasks: Map<string, TaskSummary>;
  notes: Set<string>;
}

interface Meeting {
  arena: Arena;
  ledger: Ledger;
  tally: Tally;
  concurrency: number;
  saveProgress: () => Promise<void>;
}

/** Prepares one task of a benchmark, makes the attempts at it, and frees its worktrees. */
export async function holdHeat(meeting: Meeting, spec: TaskSpec, starts: Start[]): Promise<void> {
  for (const attempt of await makeAttempts(meeting, spec, starts))
    meeting.tally.attempts.set(attemptKey(attempt), attempt);
}

async function makeAttempts(meeting: Meeting, spec: TaskSpec, starts: Start[]): Promise<Attempt[]> {
  const { arena, ledger, tally } = meeting;
  const { signal, onProgress } = arena.context;
  const withoutRunning = (instead: (id: AttemptId) => Attempt): Attempt[] =>
    starts.map(({ entrant: { setup, check }, trial }) => {
      const id = { task: spec.name, agent: setup.name, trial };
      return check.ready ? instead(id) : failedToStart(id, check.problem);
    });
  const stopped = (): Attempt[] =>
    withoutRunning((id) =>
      unstarted(
        id,
        withoutEvidence(
          'stopped',
          signal?.aborted ? 'The run was cancelled.' : 'The budget was spent before its turn.',
        ),
      ),
    );
  if (signal?.aborted || ledger.budget.isSpent() || !starts.some(({ entrant }) => entrant.check.ready))
    return stopped();

  let task: PreparedTask;
  try {
    task = await prepareTask(arena, spec);
  } catch (error) {
    if (arena.context.signal?.aborted) return stopped();
    // One task that cannot be set up must not cost the others.
    const problem = mapStrings(toProblem(error), ledger.scrub);
    onProgress?.({ type: 'warning', message: `${spec.name} is left out. ${problem.message} ${problem.remedy}` });
    tally.notes.add(`${spec.name} could not be prepared, so its attempts are errors. ${problem.message}`);
    return withoutRunning((id) => failedToStart(id, problem));
  }
  const { workspace } = task.baseline.tester;
  tally.tasks.set(spec.name, { ...task.summary, commands: mapStrings(task.summary.commands, ledger.scrub) });
  await meeting.saveProgress();
  const label = ({ entrant, trial }: Start): string => `${spec.name}, ${entrant.setup.name}, trial ${trial}`;
  const entries = await runHeat({ task, starts, ledger, concurrency: meeting.concurrency, label });
  for (const warning of workspace.warnings) tally.notes.add(warning);
  await workspace.close();
  return entries.map(({ attempt }) => attempt);
}
