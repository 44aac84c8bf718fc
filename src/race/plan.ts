import type { Problem } from '../support/errors.ts';
import { previewTask, type TaskPreview } from '../task/preview.ts';
import { resolveTask, type TaskSpec } from '../task/spec.ts';
import { withArena } from '../workspace/arena.ts';
import type { RaceOptions } from './race.ts';
import { checkRoster } from './roster.ts';

export interface RacePlan {
  task: TaskPreview;
  agents: { name: string; problem?: Problem }[];
  runs: number;
  parallel: boolean;
  maxCostUsd?: number;
  sandbox: string;
  /** Runs of the whole suite, if its tests can be selected and behave alone as they do together. */
  testRuns?: { beforeAgents: { least: number; most: number }; forEachPatch: number; patches: number };
  timeLimitSeconds?: number;
}

/** What a race would do. Runs no agent, setup or test. */
export async function planRace(options: RaceOptions): Promise<RacePlan> {
  const spec = await resolveTask(options, options.source, options);
  const { agents, runs = 1, parallel = true, max_cost_usd: maxCostUsd, sandbox = 'auto' } = spec.settings;
  const entrants = agents?.length ? await checkRoster(options, agents, { change: spec.change, probe: false }) : [];
  const task = await withArena(options, { settings: { sandbox: 'off' }, hidden: [] }, (arena) =>
    previewTask(arena, spec),
  );
  const noAgents = entrants.length === 0 ? ['No agents are named, so a real run would stop here.'] : [];
  return {
    task: { ...task, notes: [...(options.notes ?? []), ...task.notes, ...noAgents] },
    agents: entrants.map(({ setup, check }) => ({
      name: setup.name,
      problem: check.ready ? undefined : check.problem,
    })),
    runs,
    parallel,
    maxCostUsd,
    sandbox,
    testRuns: countTestRuns(task, spec, runs * entrants.filter(({ check }) => check.ready).length),
    timeLimitSeconds: spec.settings.time_limit,
  };
}

function countTestRuns(
  { mode, commands }: TaskPreview,
  { file, change }: TaskSpec,
  patches: number,
): RacePlan['testRuns'] {
  const hasHidden = commands.verify !== undefined || Object.keys(file?.verify_files ?? {}).length > 0;
  const forEachPatch = mode === 'replay' ? 1 : Number(commands.test !== undefined) + Number(hasHidden);
  // A replay also tests its solution. A change may need its base tested, or turn out to be a replay.
  const least = mode === 'replay' ? 2 : forEachPatch;
  return {
    beforeAgents: { least, most: least + Number(change !== undefined || mode === 'replay') },
    forEachPatch,
    patches,
  };
}
