import { createHash } from 'node:crypto';
import { checkRoster, type Entrant } from '../race/roster.ts';
import type { RunRecord } from '../record/schema.ts';
import { mergeSettings } from '../settings/merge.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { resolveTask, type SettingsLayers, type TaskSpec } from '../task/spec.ts';
import { splitByContext, type ContextFile } from './context-file.ts';
import { shareOfBudget, takeShard, type Shard } from './shards.ts';
import type { SuiteTask } from './suite.ts';

export interface BenchmarkOptions extends JobContext, SettingsLayers {
  tasks: SuiteTask[];
  /** Attempts per task and setup; `runs`, or else 1. */
  trials?: number;
  /** How many agents run at once; by default one for each setup. */
  concurrency?: number;
  /** Runs only this part. A budget from the settings file is divided; one in `overrides` is this shard's own. */
  shard?: Shard;
  /** Makes it an A/B test: every agent runs with this file and without it. */
  contextFile?: ContextFile;
  /** Keeps the finished attempts of the run with this id, or with `true` of the last run of the same benchmark. */
  resume?: string | true;
  save?: boolean;
  notes?: string[];
}

/** One task, and the trials of it that this run is to make with every setup. */
export interface Heat {
  spec: TaskSpec;
  trials: number[];
}

export interface Schedule {
  settings: Settings;
  entrants: Entrant[];
  heats: Heat[];
  /** Tasks × trials over all shards. */
  rounds: number;
  concurrency: number;
  maxCostUsd?: number;
  hidden: string[];
  description: NonNullable<RunRecord['benchmark']> & { planSha256: string };
}

/** Checks every task and agent, and lays out the attempts. Runs nothing of the project's. */
export async function drawSchedule(options: BenchmarkOptions, { probe }: { probe: boolean }): Promise<Schedule> {
  const { tasks, shard, contextFile } = options;
  const specs: TaskSpec[] = [];
  for (const task of tasks) specs.push(await resolveTask(options, task, options));
  assertDistinctNames(specs);

  const shared = mergeSettings(options.settings, options.overrides);
  const settings = { ...shared, agents: shared.agents ?? specs[0]?.settings.agents };
  const roster = await checkRoster(options, settings.agents, { probe });
  const { entrants, pairs } =
    contextFile === undefined ? { entrants: roster, pairs: undefined } : splitByContext(roster, contextFile);

  const trials = options.trials ?? settings.runs ?? 1;
  const rounds = specs.flatMap((spec) => Array.from({ length: trials }, (_, index) => ({ spec, trial: index + 1 })));
  const own = takeShard(rounds, shard);
  const heats = specs.map((spec) => ({
    spec,
    trials: own.filter((round) => round.spec === spec).map(({ trial }) => trial),
  }));
  const { max_cost_usd: maxUsd } = settings;
  const isShared = maxUsd !== undefined && shard !== undefined && options.overrides?.max_cost_usd === undefined;
  return {
    settings,
    entrants,
    heats: heats.filter((heat) => heat.trials.length > 0),
    rounds: rounds.length,
    concurrency: options.concurrency ?? (settings.parallel === false ? 1 : entrants.length),
    maxCostUsd: isShared ? shareOfBudget(maxUsd, rounds.length, shard) : maxUsd,
    hidden: [...new Set(specs.flatMap(({ hidden }) => hidden))],
    description: { trials, shard, contextFile: contextFile?.path, pairs, planSha256: digestOf(specs, entrants) },
  };
}

function assertDistinctNames(specs: TaskSpec[]): void {
  const seen = new Set<string>();
  for (const { name } of specs) {
    if (seen.has(name))
      throw new PatchraceError(`Two tasks are named "${name}".`, 'Results are kept by name, so rename one.');
    seen.add(name);
  }
  if (seen.size === 0) throw new PatchraceError('The benchmark has no tasks.', 'Give at least one.');
}

/** Covers what is tried and how it is judged, and leaves out what a resumed run or another shard may change. */
function digestOf(specs: TaskSpec[], entrants: Entrant[]): string {
  const tasks = specs.map(({ file, point, settings }) => [
    file,
    'start' in point ? point.start : undefined,
    [settings.setup_command, settings.test_command, settings.lint_command, settings.timeout, settings.scoring],
  ]);
  return createHash('sha256')
    .update(JSON.stringify([tasks, entrants.map(({ setup }) => setup)]))
    .digest('hex');
}
