import pLimit from 'p-limit';
import { attemptKey } from '../race/attempt.ts';
import { interleave, writeAttempt, type Start } from '../race/heat.ts';
import { openLedger, type Ledger } from '../race/ledger.ts';
import { summarizeSetup } from '../race/roster.ts';
import { beginRecord, endRecord } from '../record/begin.ts';
import { storeDirectory } from '../record/folder.ts';
import type { SavedRun } from '../record/schema.ts';
import { isRanked } from '../record/vocabulary.ts';
import { plural } from '../support/text.ts';
import { withArena } from '../workspace/arena.ts';
import { carryOver } from './carry-over.ts';
import { conclude } from './conclude.ts';
import { holdHeat, type Tally } from './hold-heat.ts';
import { findResumable, noteProgress } from './resume.ts';
import { drawSchedule, type BenchmarkOptions, type Schedule } from './schedule.ts';

/** Runs every setup on every task, `trials` times, and saves one record. An aborted run keeps what had finished. */
export async function runBenchmark(options: BenchmarkOptions): Promise<SavedRun> {
  const begun = beginRecord(options.contextFile ? 'context-eval' : 'benchmark');
  const schedule = await drawSchedule(options, { probe: true });
  const { entrants, settings, description: benchmark, concurrency } = schedule;
  const earlier = options.resume === undefined ? undefined : await findResumable(options, options.resume, benchmark);
  const ledger = await openLedger(options, {
    id: begun.id,
    save: options.save ?? true,
    entrants,
    maxCostUsd: schedule.maxCostUsd,
  });
  const tally: Tally = { attempts: new Map(), tasks: new Map(), notes: new Set(options.notes) };
  const supersedes = earlier && [earlier.record.id, ...(earlier.record.supersedes ?? [])];
  if (earlier !== undefined) await takeUp(earlier, schedule, ledger, tally);

  const inOrder = pLimit(1);
  const saveProgress = (): Promise<void> =>
    inOrder(() => noteProgress(ledger.folder, { benchmark, supersedes, tasks: [...tally.tasks.values()] }));
  await saveProgress();

  const hidden = [...schedule.hidden, await storeDirectory(options), ledger.folder.directory];
  return withArena(options, { settings, hidden }, async (arena) => {
    // Tasks overlap only where one of them cannot keep all the seats busy.
    const perTask = entrants.length * benchmark.trials;
    const takeTask = pLimit(Math.max(1, Math.floor(concurrency / perTask)));
    const heats = schedule.heats.map(({ spec, trials }) => {
      const isDue = ({ entrant, trial }: Start): boolean =>
        trials.includes(trial) &&
        !tally.attempts.has(attemptKey({ task: spec.name, agent: entrant.setup.name, trial }));
      const starts = interleave(entrants, benchmark.trials).filter(isDue);
      return takeTask(() => holdHeat({ arena, ledger, tally, concurrency, saveProgress }, spec, starts));
    });
    await Promise.allSettled(heats);
    await Promise.all(heats);

    const record = {
      ...begun,
      benchmark,
      supersedes,
      setups: entrants.map(summarizeSetup),
      tasks: [...tally.tasks.values()],
      sandbox: arena.isolation.sandbox,
      budget: ledger.budget.summary(),
      interrupted: options.signal?.aborted ? true : undefined,
      notes: [...tally.notes, ...ledger.budget.notes(concurrency)].map(ledger.scrub),
    };
    return ledger.folder.finish(endRecord(conclude(record, [...tally.attempts.values()])));
  });
}

/** Keeps an earlier run's judged attempts. Its errors and stopped attempts are made again, and all its spending counts. */
async function takeUp(earlier: SavedRun, { description }: Schedule, ledger: Ledger, tally: Tally): Promise<void> {
  for (const task of earlier.record.tasks ?? []) tally.tasks.set(task.name, task);
  for (const attempt of earlier.record.attempts ?? []) {
    if (attempt.seconds > 0) ledger.budget.charge(attempt.agent, attempt.cost);
    if (!isRanked(attempt.outcome) || attempt.trial > description.trials) continue;
    const kept = await carryOver(attempt, earlier, ledger.folder);
    await writeAttempt(ledger, kept);
    tally.attempts.set(attemptKey(kept), kept);
  }
  tally.notes.add(`Resumed ${earlier.record.id}, keeping ${plural(tally.attempts.size, 'finished attempt')}.`);
}
