import { rmdir } from 'node:fs/promises';
import { rankAttempts } from '../judge/verdict/score.ts';
import { WEAK_EVIDENCE } from '../judge/verdict/summary.ts';
import { beginRecord, endRecord } from '../record/begin.ts';
import { storeDirectory } from '../record/folder.ts';
import type { GateResult, RunRecord, SavedRun } from '../record/schema.ts';
import { pickWinner } from '../record/standings.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { prepareTask } from '../task/prepare.ts';
import { resolveTask, type SettingsLayers, type TaskSource, type TaskSpec } from '../task/spec.ts';
import { withArena, type Arena } from '../workspace/arena.ts';
import { OUT_OF_TIME } from '../workspace/clock.ts';
import { failedToStart, judgeReference, type Entry } from './attempt.ts';
import { compareEntries } from './disagreements.ts';
import { interleave, keepAttempt, runHeat, type Start } from './heat.ts';
import { openLedger, type Ledger } from './ledger.ts';
import { checkRoster, summarizeSetup, type Entrant } from './roster.ts';

export interface RaceOptions extends JobContext, SettingsLayers {
  source: TaskSource;
  /** With false the run stays out of the history, in a temporary folder. */
  save?: boolean;
  /** A verdict on the same change, to go in the same record. */
  gate?: GateResult;
  notes?: string[];
}

type Results = Pick<RunRecord, 'tasks' | 'attempts' | 'winner' | 'sandbox' | 'notes' | 'time'>;

/** Races agents on one task and saves the record. An aborted race still resolves, with what had finished. */
export async function runRace(options: RaceOptions): Promise<SavedRun> {
  const begun = beginRecord('race');
  const spec = await resolveTask(options, options.source, options);
  const { settings, change } = spec;
  const entrants = await checkRoster(options, settings.agents, { change, probe: true });
  const ledger = await openLedger(options, {
    id: begun.id,
    save: options.save ?? true,
    entrants,
    maxCostUsd: settings.max_cost_usd,
  });
  const hidden = [...spec.hidden, await storeDirectory(options), ledger.folder.directory];

  const finish = ({ notes, ...results }: Results): Promise<SavedRun> => {
    const described = {
      change: change && {
        base: change.base,
        head: change.head,
        title: ledger.scrub(change.title),
        pullRequest: change.pullRequest,
      },
      notes: [...new Set([...(options.notes ?? []), ...notes].map(ledger.scrub))],
      interrupted: options.signal?.aborted ? true : undefined,
      budget: ledger.budget.summary(),
      gate: options.gate,
      setups: entrants.map(summarizeSetup),
    };
    return ledger.folder.finish(endRecord({ ...begun, ...described, ...results }));
  };

  if (entrants.every(({ check }) => !check.ready)) {
    const attempts = entrants.flatMap(({ setup, check }) =>
      check.ready ? [] : [failedToStart({ task: spec.name, agent: setup.name, trial: 1 }, check.problem)],
    );
    return finish({ attempts, winner: null, notes: ['No agent could start, so nothing was set up or tested.'] });
  }
  const seats = settings.parallel === false ? 1 : entrants.filter(({ check }) => check.ready).length;
  try {
    // The record is written before the worktrees are removed, which can take longer than a cancelled job has.
    return await withArena(options, { settings, hidden, seats, limitSeconds: settings.time_limit }, async (arena) => {
      const results = await compete(arena, spec, entrants, ledger).catch((error: unknown): Results => {
        if (error !== OUT_OF_TIME) throw error;
        return { attempts: [], winner: null, notes: ['No agent was started. Raise time_limit.'] };
      });
      return finish({ ...results, time: arena.clock.summary() });
    });
  } catch (error) {
    if (options.signal?.aborted)
      return finish({ attempts: [], winner: null, notes: ['The run was cancelled before any agent started.'] });
    // Fails, rightly, once the folder holds a result.
    await rmdir(ledger.folder.directory).catch(() => undefined);
    throw error instanceof PatchraceError
      ? new PatchraceError(ledger.scrub(error.problem.message), error.problem.remedy)
      : error;
  }
}

async function compete(arena: Arena, spec: TaskSpec, entrants: Entrant[], ledger: Ledger): Promise<Results> {
  const { runs = 1, parallel = true, first_to_pass: firstToPass } = spec.settings;
  const task = await prepareTask(arena, spec);
  const { mode, reason, weights } = task.summary;
  for (const message of [`Task ${spec.name}, mode ${mode}. ${reason ?? ''}`.trim(), ...task.notes]) {
    arena.context.onProgress?.({ type: 'step', message: ledger.scrub(message) });
  }

  const entries: Entry[] = [];
  if (task.referenceTree !== undefined) {
    const { attempt, tree } = await judgeReference(task, task.referenceTree, ledger);
    entries.push({ tree, attempt: await keepAttempt(task, attempt, ledger) });
  }
  const concurrency = parallel ? entrants.length : 1;
  const label = ({ entrant, trial }: Start): string => entrant.setup.name + (runs > 1 ? ` (run ${trial})` : '');
  entries.push(
    ...(await runHeat({ task, starts: interleave(entrants, runs), ledger, concurrency, firstToPass, label })),
  );

  const attempts = rankAttempts(
    entries.map(({ attempt }) => attempt),
    weights,
  );
  const { disagreements, notes } = firstToPass
    ? { disagreements: undefined, notes: [] }
    : await compareEntries(task, entries);
  const isByExitCode = attempts.some(({ tests }) => tests.evidence === 'exit-code');
  return {
    tasks: [{ ...task.summary, ...mapStrings({ commands: task.summary.commands, disagreements }, ledger.scrub) }],
    attempts,
    winner: pickWinner(attempts, mode),
    sandbox: arena.isolation.sandbox,
    notes: [
      ...task.notes,
      ...(isByExitCode && spec.settings.test_report === undefined ? [WEAK_EVIDENCE] : []),
      ...task.baseline.tester.workspace.warnings,
      ...ledger.budget.notes(concurrency),
      ...notes,
    ],
  };
}
