import { rankAttempts, weightsOf } from '../judge/verdict/score.ts';
import type { Attempt, RunRecord } from '../record/schema.ts';
import { groupBy } from '../support/groups.ts';
import { summarizeRecord } from '../stats/summary.ts';
import { compareText } from '../support/text.ts';

/** Scores the attempts task by task and names a winner if the evidence supports one. Their order changes nothing. */
export function conclude(record: RunRecord, attempts: Attempt[]): RunRecord {
  const tasks = (record.tasks ?? []).toSorted((left, right) => compareText(left.name, right.name));
  const ranked = [...groupBy(attempts, ({ task }) => task)].flatMap(([name, own]) =>
    rankAttempts(own, tasks.find((task) => task.name === name)?.weights ?? weightsOf({})),
  );
  const concluded = { ...record, tasks, attempts: ranked };
  return { ...concluded, winner: summarizeRecord(concluded).winner };
}
