import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  rankAttempts
} from "./chunk-XGRJNVT3.js";
import {
  attemptKey,
  failedToStart,
  makeAttempt,
  stopReason,
  unstarted,
  withoutEvidence
} from "./chunk-WJR4DDMB.js";
import {
  canWin
} from "./chunk-QWED6MXP.js";
import {
  pLimit
} from "./chunk-7IPVA53G.js";
import {
  ATTEMPTS_FOLDER
} from "./chunk-5LZKCAXB.js";
import {
  mapStrings
} from "./chunk-P5BUSH6A.js";

// src/race/heat.ts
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
  const { workspace } = task.exam.tester;
  const { context } = workspace.arena;
  const finishLine = new AbortController();
  const signal = AbortSignal.any([finishLine.signal, ...context.signal ? [context.signal] : []]);
  const takeSeat = pLimit(concurrency);
  let agentsToGo = starts.filter(({ entrant }) => entrant.check.ready).length;
  const attempt = async (start, leaveSeat) => {
    const { setup, check } = start.entrant;
    const id = { task: task.summary.name, agent: setup.name, trial: start.trial };
    const show = (state) => context.onProgress?.({ type: "activity", label: label(start), state, done: false });
    if (!check.ready) return { attempt: failedToStart(id, check.problem) };
    if (signal.aborted) return { attempt: unstarted(id, withoutEvidence("stopped", stopReason(signal))) };
    if (ledger.budget.isSpent())
      return { attempt: unstarted(id, withoutEvidence("stopped", "The budget was spent before its turn.")) };
    show("working");
    const onAgentDone = () => {
      show("being judged");
      agentsToGo -= 1;
      if (agentsToGo === 0) workspace.windDown();
      if (!firstToPass && concurrency > 1) leaveSeat();
    };
    return makeAttempt({ task, setup, id, ledger, signal, onAgentDone });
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
