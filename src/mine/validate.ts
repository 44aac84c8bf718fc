import { namesWith, withoutStages } from '../judge/results/suite.ts';
import { createScrubber } from '../process/secrets.ts';
import { storeDirectory } from '../record/folder.ts';
import type { TaskFile } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError, type Problem } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { prepareTask } from '../task/prepare.ts';
import type { PreparedTask } from '../task/prepared.ts';
import { resolveTask, type SettingsLayers } from '../task/spec.ts';
import { withArena } from '../workspace/arena.ts';

export interface Validation {
  name: string;
  /** Why agents should not be given this task. */
  problem?: Problem;
  /** Tests that fail at the start and that a solution has to pass. */
  failToPass: string[];
  /** Tests that pass at the start and have to keep passing. */
  passToPass: string[];
  notes: string[];
}

export interface ValidateOptions extends JobContext, SettingsLayers {
  task: TaskFile;
  path?: string;
}

/** Checks a task as a race would before its first agent starts. With a reference commit, both sides are tested twice. */
export async function validateTask(options: ValidateOptions): Promise<Validation> {
  const blank = { name: options.task.name, failToPass: [], passToPass: [], notes: [] };
  const scrub = createScrubber(options.env);
  try {
    const spec = await resolveTask(options, options, options);
    const hidden = [...spec.hidden, await storeDirectory(options)];
    const task = await withArena(options, { settings: spec.settings, hidden }, (arena) => prepareTask(arena, spec));
    return mapStrings({ ...blank, ...describe(task) }, scrub);
  } catch (error) {
    if (!(error instanceof PatchraceError)) throw error;
    return { ...blank, problem: mapStrings(error.problem, scrub) };
  }
}

function describe({ summary, baseline, notes }: PreparedTask): Omit<Validation, 'name'> {
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== undefined);
  const passing = checks.flatMap(({ atStart, excused }) =>
    namesWith(atStart, 'passed').filter((name) => !excused.has(name)),
  );
  const found = { failToPass: summary.targets, passToPass: withoutStages(new Set(passing)), notes };
  if (summary.startsRed) return found;
  if (baseline.hidden === undefined) {
    return {
      ...found,
      notes: [...notes, 'Nothing fails at the start, so only a patch that brings its own proof can be solved.'],
    };
  }
  const problem = {
    message: 'The hidden tests already pass at the start.',
    remedy: 'Add one that fails until the task is done.',
  };
  return { ...found, problem };
}
