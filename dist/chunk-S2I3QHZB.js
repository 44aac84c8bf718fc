import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  outlineOf
} from "./chunk-K3VPSSNJ.js";
import {
  createStore,
  storeDirectory,
  writeAtomically
} from "./chunk-ABVT7Y3L.js";
import {
  readRecord
} from "./chunk-2YQONQSF.js";
import {
  RECORD_FILE,
  RUNS_FOLDER
} from "./chunk-5LZKCAXB.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  compareText,
  errorCode,
  openRepository,
  readdirSync
} from "./chunk-MD3NMZMT.js";

// src/history/reset.ts
import { readFile } from "node:fs/promises";
import { join } from "node:path";
async function readRatingsReset(context, resultsBranch) {
  const file = join(await storeDirectory(context), resetFileName(resultsBranch));
  const text = await readFile(file, "utf8").catch(() => void 0);
  if (text === void 0) return void 0;
  const time = Date.parse(text.trim());
  if (!Number.isNaN(time)) return new Date(time).toISOString();
  context.onProgress?.({ type: "warning", message: `${file} holds no date, so the ratings count every run.` });
  return void 0;
}
async function resetRatings(context, records, resultsBranch) {
  const latest = records.reduce((time, { startedAt }) => Math.max(time, Date.parse(startedAt)), Date.now());
  const resetAt = new Date(latest).toISOString();
  await writeAtomically(join(await createStore(context), resetFileName(resultsBranch)), `${resetAt}
`);
  return resetAt;
}
function resetFileName(resultsBranch) {
  return resultsBranch === void 0 ? "ratings-reset" : `ratings-reset@${encodeURIComponent(resultsBranch)}`;
}

// src/history/load.ts
import { join as join2 } from "node:path";

// src/history/contenders.ts
function identifyContenders(runs) {
  const described = runs.map((run) => ({ run, attempts: describeAttempts(run) }));
  const reported = /* @__PURE__ */ new Map();
  for (const { attempt, setupKey } of described.flatMap(({ attempts }) => attempts)) {
    if (attempt.model !== void 0 && !reported.has(setupKey)) reported.set(setupKey, attempt.model);
  }
  const bySetup = /* @__PURE__ */ new Map();
  const credited = described.map(({ run, attempts }) => ({
    run,
    attempts: attempts.map(({ attempt, setup, setupKey }) => {
      if (attempt.model !== void 0) reported.set(setupKey, attempt.model);
      const model = reported.get(setupKey) ?? setup?.model ?? null;
      const name = attempt.agent;
      const byModel = bySetup.get(name) ?? /* @__PURE__ */ new Map();
      const contender = byModel.get(model) ?? { agent: name, setup: name, cli: setup?.cli ?? null, model };
      bySetup.set(name, byModel.set(model, contender));
      return { attempt, contender };
    })
  }));
  for (const byModel of bySetup.values()) {
    for (const [model, contender] of byModel) {
      if (byModel.size > 1 && model !== null) contender.agent = `${contender.setup} [${model}]`;
    }
  }
  return credited;
}
function describeAttempts({ attempts = [], setups = [] }) {
  return attempts.filter(({ agent }) => agent !== PULL_REQUEST_ENTRY).map((attempt) => {
    const setup = setups.find(({ name }) => name === attempt.agent);
    return { attempt, setup, setupKey: `${attempt.agent}\0${setup?.model ?? ""}` };
  });
}

// src/history/select.ts
function oldestFirst(left, right) {
  const [first, second] = [left.startedAt, right.startedAt];
  const byTime = first.length === second.length ? compareText(first, second) : Date.parse(first) - Date.parse(second);
  return byTime || compareText(left.id, right.id);
}
function countedRuns(records) {
  const superseded = new Set(records.flatMap(({ id, supersedes = [] }) => supersedes.filter((other) => other !== id)));
  const byId = new Map(records.map((record) => [record.id, record]));
  const standing = [...byId.values()].filter(({ id }) => !superseded.has(id)).sort(oldestFirst);
  const heirs = new Map(standing.flatMap((run) => (run.supersedes ?? []).map((id) => [id, run])));
  return standing.filter((run) => (run.supersedes ?? []).every((id) => heirs.get(id) === run));
}
function selectRaces(records, filter = {}) {
  return identifyContenders(countedRuns(records)).filter(({ run }) => startedSince(run, filter.since)).flatMap(
    ({ run, attempts }) => [...groupBy(attempts, ({ attempt }) => attempt.task)].map(([task, own]) => ({
      run,
      task,
      entries: toEntries(own)
    }))
  ).filter(({ task }) => filter.task === void 0 || task === filter.task).filter(({ entries }) => entries.some(({ contender }) => isAskedFor(contender, filter.agent)));
}
function toEntries(attempts) {
  return [...new Set(attempts.map(({ contender }) => contender))].map((contender) => ({
    contender,
    attempts: attempts.filter((credited) => credited.contender === contender).map(({ attempt }) => attempt)
  }));
}
function careersIn(races, agent) {
  const byContender = /* @__PURE__ */ new Map();
  for (const race of races) {
    for (const { contender, attempts } of race.entries) {
      const entered = byContender.get(contender) ?? [];
      entered.push({ race, attempts });
      byContender.set(contender, entered);
    }
  }
  return [...byContender].filter(([contender]) => isAskedFor(contender, agent)).map(([contender, entered]) => ({ contender, entered })).sort((left, right) => compareText(left.contender.agent, right.contender.agent));
}
function startedSince(run, since) {
  return since === void 0 || Date.parse(run.startedAt) >= since.getTime();
}
function isAskedFor({ agent, setup, cli }, wanted) {
  if (wanted === void 0) return true;
  const asShown = wanted.replace(/^([^:]+):(.+)$/, "$1 ($2)");
  return [agent, setup, cli].includes(wanted) || setup === asShown || setup.startsWith(`${wanted} (`);
}

// src/history/load.ts
async function openStore(context, { resultsBranch, auth } = {}) {
  if (resultsBranch === void 0) return { directory: await storeDirectory(context), close: () => Promise.resolve() };
  const { readBranch } = await import("./branch-3XJGSW74.js");
  const repository = await openRepository(context);
  return readBranch({ repository, branch: resultsBranch, auth, onProgress: context.onProgress });
}
async function loadHistory(context, source = {}) {
  const ratingsResetAt = await readRatingsReset(context, source.resultsBranch);
  const store = await openStore(context, source);
  const history = { ...store, records: [], skipped: [], unfinished: [], ratingsResetAt };
  const skip = (id, reason) => {
    history.skipped.push({ id, reason });
    context.onProgress?.({ type: "warning", message: `Passed over ${RUNS_FOLDER}/${id}: its record ${reason}.` });
  };
  for (const id of listRunIds(store)) {
    const reading = readRecord(join2(runDirectory(store, id), RECORD_FILE));
    if (reading.status === "absent") history.unfinished.push(id);
    else if (reading.status !== "whole") skip(id, reading.reason);
    else if (reading.record.id !== id) skip(id, `belongs in ${RUNS_FOLDER}/${reading.record.id}`);
    else history.records.push(outlineOf(reading.record));
  }
  history.records.sort(oldestFirst);
  const resumed = new Set(history.records.flatMap(({ supersedes = [] }) => supersedes));
  history.unfinished = history.unfinished.filter((id) => !resumed.has(id));
  return history;
}
function runDirectory(store, id) {
  return join2(store.directory, RUNS_FOLDER, id);
}
function listRunIds(store) {
  try {
    const entries = readdirSync(join2(store.directory, RUNS_FOLDER), { withFileTypes: true });
    return entries.flatMap((entry) => entry.isDirectory() ? entry.name : []).sort(compareText);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw error;
  }
}

export {
  resetRatings,
  countedRuns,
  selectRaces,
  careersIn,
  startedSince,
  openStore,
  loadHistory,
  runDirectory,
  listRunIds
};
