import type { RunOutline } from './outline.ts';
import { countedRuns, selectRaces, startedSince, type HistoryFilter } from './select.ts';

/** Runs of every kind, newest first. A shard is left out once its merged record is there. */
export function listRuns(
  records: readonly RunOutline[],
  filter: HistoryFilter & { limit?: number } = {},
): RunOutline[] {
  const { task, agent, since, limit } = filter;
  const runs =
    task === undefined && agent === undefined
      ? countedRuns(records).filter((run) => startedSince(run, since))
      : [...new Set(selectRaces(records, filter).map(({ run }) => run))];
  return runs.reverse().slice(0, limit);
}
