import { beginRecord } from '../record/begin.ts';
import { openRunFolder } from '../record/folder.ts';
import type { Attempt, RunRecord, SavedRun } from '../record/schema.ts';
import { sum } from '../stats/samples.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { compareText, listSome } from '../support/text.ts';
import { carryOver } from './carry-over.ts';
import { conclude } from './conclude.ts';
import { MOST_SHARDS } from './shards.ts';

export interface MergeOptions extends JobContext {
  runs: SavedRun[];
  save?: boolean;
}

export async function joinShards(options: MergeOptions): Promise<SavedRun> {
  const all = options.runs.toSorted((left, right) => compareText(left.record.startedAt, right.record.startedAt));
  const { first, total } = assertOneBenchmark(all.map(({ record }) => record));
  // A shard that was run again replaces its earlier record.
  const byIndex = new Map(all.map((run) => [run.record.benchmark?.shard?.index, run]));
  const records = [...byIndex.values()].map(({ record }) => record);
  const missing = Array.from({ length: total }, (_, position) => position + 1).filter((index) => !byIndex.has(index));

  const begun = beginRecord(first.kind);
  const folder = await openRunFolder(options, { id: begun.id, save: options.save ?? true });
  const attempts: Attempt[] = [];
  for (const run of byIndex.values()) {
    for (const attempt of run.record.attempts ?? []) attempts.push(await carryOver(attempt, run, folder));
  }

  const names = missing.map((index) => `${index}/${total}`);
  const gap =
    missing.length > 0 ? [`Missing shards, whose attempts are not counted: ${listSome(names, MOST_SHARDS)}.`] : [];
  const merged: RunRecord = {
    ...begun,
    seconds: sum(records.map(({ seconds }) => seconds)),
    benchmark: first.benchmark && {
      ...first.benchmark,
      shard: undefined,
      missingShards: missing.length > 0 ? missing : undefined,
    },
    supersedes: all.map(({ record }) => record.id),
    setups: first.setups,
    tasks: [...new Map(records.flatMap(({ tasks = [] }) => tasks).map((task) => [task.name, task])).values()],
    sandbox: (records.find(({ sandbox }) => sandbox?.kind === 'none') ?? first).sandbox,
    budget: sumBudgets(records),
    interrupted: records.some(({ interrupted }) => interrupted) || undefined,
    notes: [...gap, ...new Set(records.flatMap(({ notes }) => notes))],
  };
  return folder.finish(conclude(merged, attempts));
}

function assertOneBenchmark(records: RunRecord[]): { first: RunRecord; total: number } {
  const identity = ({ benchmark }: RunRecord): string =>
    `${benchmark?.planSha256} ${benchmark?.trials} ${benchmark?.shard?.total}`;
  const [first] = records;
  const shard = first?.benchmark?.shard;
  if (first === undefined || shard === undefined || shard.total > MOST_SHARDS) {
    throw new PatchraceError(
      'These records are not shards of a benchmark.',
      'Merge the records of runs that were given a shard.',
    );
  }
  const stranger = records.find((record) => identity(record) !== identity(first));
  if (stranger === undefined) return { first, total: shard.total };
  throw new PatchraceError(
    `The runs ${first.id} and ${stranger.id} are not shards of the same benchmark.`,
    'Give every shard the same tasks, agents, trials and settings, on the same commit.',
  );
}

function sumBudgets(records: RunRecord[]): RunRecord['budget'] {
  const budgets = records.flatMap(({ budget }) => budget ?? []);
  if (budgets.length === 0) return undefined;
  return {
    maxUsd: sum(budgets.map(({ maxUsd }) => maxUsd)),
    spentUsd: sum(budgets.map(({ spentUsd }) => spentUsd)),
    unknownCost: [...new Set(budgets.flatMap(({ unknownCost }) => unknownCost))],
  };
}
