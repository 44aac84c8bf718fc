// A heat is the attempts at one task. A race is one heat, and a benchmark many.
import pLimit from 'p-limit';
import { withoutEvidence } from '../judge/verdict/judgement.ts';
import { rankAttempts } from '../judge/verdict/score.ts';
import type { Attempt } from '../record/schema.ts';
import { canWin } from '../record/standings.ts';
import { ATTEMPTS_FOLDER } from '../record/store-layout.ts';
import { mapStrings } from '../support/json.ts';
import type { PreparedTask } from '../task/prepared.ts';
import { attemptKey, failedToStart, makeAttempt, stopReason, unstarted, type Entry } from './attempt.ts';
import type { Ledger } from './ledger.ts';
import type { Entrant } from './roster.ts';

/** What reruns and lint may add to a patch's whole run, as a share of it. */
const RERUN_ALLOWANCE = 0.5;

export interface Start {
  entrant: Entrant;
  trial: number;
}

export interface HeatOptions {
  task: PreparedTask;
  starts: Start[];
  ledger: Ledger;
  /** How many agents run at once. */
  concurrency: number;
  firstToPass?: boolean;
  /** Names an attempt in progress reports. */
  label: (start: Start) => string;
}

/** Every entrant's first trial, then every second one, so that none has the provider's better hour to itself. */
export function interleave(entrants: Entrant[], trials: number): Start[] {
  return Array.from({ length: trials }, (_, index) =>
    entrants.map((entrant) => ({ entrant, trial: index + 1 })),
  ).flat();
}

/** Makes and judges the attempts, saving each as it ends. They come back unscored, since scores are relative. */
export async function runHeat({
  task,
  starts,
  ledger,
  concurrency,
  firstToPass,
  label,
}: HeatOptions): Promise<Entry[]> {
  const { workspace } = task.baseline.tester;
  const { context, clock } = workspace.arena;
  const finishLine = new AbortController();
  const signal = AbortSignal.any([finishLine.signal, ...(context.signal ? [context.signal] : [])]);
  const takeSeat = pLimit(concurrency);
  let agentsToGo = starts.filter(({ entrant }) => entrant.check.ready).length;
  let unjudged = agentsToGo;
  const runsForEach = [task.baseline.visible, task.baseline.hidden].filter(Boolean).length + RERUN_ALLOWANCE;
  clock.owed = () => unjudged * runsForEach * task.baseline.tester.secondsFor('whole');

  const attempt = async (start: Start, leaveSeat: () => void): Promise<Entry> => {
    const { setup, check } = start.entrant;
    const id = { task: task.summary.name, agent: setup.name, trial: start.trial };
    const show = (state: string): void =>
      context.onProgress?.({ type: 'activity', label: label(start), state, done: false });
    if (!check.ready) return { attempt: failedToStart(id, check.problem) };
    if (signal.aborted) return { attempt: unstarted(id, withoutEvidence('stopped', stopReason(signal))) };
    if (ledger.budget.isSpent())
      return { attempt: unstarted(id, withoutEvidence('stopped', 'The budget was spent before its turn.')) };
    const timeoutSeconds = Math.min(task.timeoutSeconds, Math.floor(clock.spareSeconds()));
    if (timeoutSeconds <= 0)
      return { attempt: unstarted(id, withoutEvidence('stopped', 'time_limit leaves no time to judge it. Raise it.')) };
    show('working');
    const onAgentDone = (): void => {
      show('being judged');
      agentsToGo -= 1;
      if (agentsToGo === 0) workspace.windDown();
      // The next agent need not wait for the verdict, unless that verdict may make it needless or they were asked to take turns.
      if (!firstToPass && concurrency > 1) leaveSeat();
    };
    return makeAttempt({ task, setup, id, ledger, signal, timeoutSeconds, onAgentDone });
  };

  const enter = async (start: Start): Promise<Entry> => {
    const leaveSeat = await new Promise<() => void>(
      (seated) => void takeSeat(() => new Promise<void>((leave) => seated(leave))),
    );
    try {
      const entry = await attempt(start, leaveSeat);
      const kept = await keepAttempt(task, entry.attempt, ledger);
      context.onProgress?.({ type: 'activity', label: label(start), state: kept.outcome, done: true });
      if (firstToPass && canWin(kept, task.summary.mode)) finishLine.abort(`${kept.agent} passed first.`);
      return { ...entry, attempt: kept };
    } catch (error) {
      finishLine.abort('Results could no longer be saved.');
      throw error;
    } finally {
      if (start.entrant.check.ready) unjudged -= 1;
      leaveSeat();
    }
  };

  // Even after a failure every agent is waited for, so that none outlives its worktree.
  const entries = starts.map(enter);
  await Promise.allSettled(entries);
  return Promise.all(entries);
}

/** Scrubs an attempt and writes it to disk at once, with the score that it would have alone. */
export async function keepAttempt(task: PreparedTask, attempt: Attempt, ledger: Ledger): Promise<Attempt> {
  const [alone = attempt] = rankAttempts([attempt], task.summary.weights);
  const { task: name, agent, outcome, patchFile, transcriptFile } = alone;
  const kept = { ...mapStrings(alone, ledger.scrub), task: name, agent, outcome, patchFile, transcriptFile };
  await writeAttempt(ledger, kept);
  return kept;
}

export function writeAttempt({ folder }: Ledger, attempt: Attempt): Promise<void> {
  return folder.write(`${ATTEMPTS_FOLDER}/${attemptKey(attempt)}.json`, `${JSON.stringify(attempt, null, 2)}\n`);
}
