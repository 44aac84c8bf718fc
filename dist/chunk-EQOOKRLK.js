import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  attemptKey,
  failedToStart,
  makeAttempt,
  stopReason,
  unstarted,
  withoutEvidence
} from "./chunk-JRELUZLK.js";
import {
  rankAttempts
} from "./chunk-PWHQYBSF.js";
import {
  pLimit
} from "./chunk-2A4QOGWU.js";
import {
  canWin
} from "./chunk-IMPAG4EP.js";
import {
  ATTEMPTS_FOLDER
} from "./chunk-5LZKCAXB.js";
import {
  mapStrings
} from "./chunk-56O5VIGJ.js";

// src/race/heat.ts
var RERUN_ALLOWANCE = 0.5;
function interleave(entrants, trials) {
  return Array.from(
    { length: trials },
    (_, index) => entrants.map((entrant) => ({ entrant, trial: index + 1 }))
  ).flat();
}
async function runHeat({
  task,
  starts,
  ledger,
  concurrency,
  firstToPass,
  label
}) {
  const { workspace } = task.baseline.tester;
  const { context, clock } = workspace.arena;
  const finishLine = new AbortController();
  const signal = AbortSignal.any([finishLine.signal, ...context.signal ? [context.signal] : []]);
  const takeSeat = pLimit(concurrency);
  let agentsToGo = starts.filter(({ entrant }) => entrant.check.ready).length;
  let unjudged = agentsToGo;
  const runsForEach = [task.baseline.visible, task.baseline.hidden].filter(Boolean).length + RERUN_ALLOWANCE;
  clock.owed = () => unjudged * runsForEach * task.baseline.tester.secondsFor("whole");
  const attempt = async (start, leaveSeat) => {
    const { setup, check } = start.entrant;
    const id = { task: task.summary.name, agent: setup.name, trial: start.trial };
    const show = (state) => context.onProgress?.({ type: "activity", label: label(start), state, done: false });
    if (!check.ready) return { attempt: failedToStart(id, check.problem) };
    if (signal.aborted) return { attempt: unstarted(id, withoutEvidence("stopped", stopReason(signal))) };
    if (ledger.budget.isSpent())
      return { attempt: unstarted(id, withoutEvidence("stopped", "The budget was spent before its turn.")) };
    const timeoutSeconds = Math.min(task.timeoutSeconds, Math.floor(clock.spareSeconds()));
    if (timeoutSeconds <= 0)
      return { attempt: unstarted(id, withoutEvidence("stopped", "time_limit leaves no time to judge it. Raise it.")) };
    show("working");
    const onAgentDone = () => {
      show("being judged");
      agentsToGo -= 1;
      if (agentsToGo === 0) workspace.windDown();
      if (!firstToPass && concurrency > 1) leaveSeat();
    };
    return makeAttempt({ task, setup, id, ledger, signal, timeoutSeconds, onAgentDone });
  };
  const enter = async (start) => {
    const leaveSeat = await new Promise(
      (seated) => void takeSeat(() => new Promise((leave) => seated(leave)))
    );
    try {
      const entry = await attempt(start, leaveSeat);
      const kept = await keepAttempt(task, entry.attempt, ledger);
      context.onProgress?.({ type: "activity", label: label(start), state: kept.outcome, done: true });
      if (firstToPass && canWin(kept, task.summary.mode)) finishLine.abort(`${kept.agent} passed first.`);
      return { ...entry, attempt: kept };
    } catch (error) {
      finishLine.abort("Results could no longer be saved.");
      throw error;
    } finally {
      if (start.entrant.check.ready) unjudged -= 1;
      leaveSeat();
    }
  };
  const entries = starts.map(enter);
  await Promise.allSettled(entries);
  return Promise.all(entries);
}
async function keepAttempt(task, attempt, ledger) {
  const [alone = attempt] = rankAttempts([attempt], task.summary.weights);
  const { task: name, agent, outcome, patchFile, transcriptFile } = alone;
  const kept = { ...mapStrings(alone, ledger.scrub), task: name, agent, outcome, patchFile, transcriptFile };
  await writeAttempt(ledger, kept);
  return kept;
}
function writeAttempt({ folder }, attempt) {
  return folder.write(`${ATTEMPTS_FOLDER}/${attemptKey(attempt)}.json`, `${JSON.stringify(attempt, null, 2)}
`);
}

export {
  interleave,
  runHeat,
  keepAttempt,
  writeAttempt
};
