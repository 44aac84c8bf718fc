import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ALPHA,
  normalQuantile
} from "./chunk-EAGGS6XZ.js";
import {
  countSolved,
  meanOrNull,
  scoresOf,
  sum
} from "./chunk-FMQFKZ24.js";
import {
  careersIn,
  selectRaces
} from "./chunk-S2I3QHZB.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  isRanked,
  plural
} from "./chunk-MD3NMZMT.js";

// src/stats/drift.ts
var LARGE_DROP = 0.25;
function detectDrift(earlier, recent) {
  const tasks = countSharedTasks(earlier, recent);
  if (tasks.length === 0) {
    const reason = "no task was tried both recently and before";
    return { answer: "cannot tell", reason, tasks: 0, change: null, pValue: null };
  }
  const weight = sum(tasks.map((task) => task.recent * (task.all - task.recent) / task.all));
  const change = sum(tasks.map((task) => task.recentSolved - task.recent * task.allSolved / task.all)) / weight;
  const error = Math.sqrt(sum(tasks.map(varianceOfSolved)) + 1) / weight;
  const figures = { tasks: tasks.length, change, pValue: chanceOfSoFew(tasks) };
  const where = `on ${plural(tasks.length, "repeated task")}`;
  if (figures.pValue <= ALPHA) {
    return { answer: "dropped", reason: `solve rate down ${Math.round(-change * 100)} points ${where}`, ...figures };
  }
  if (tasks.every((task) => task.allSolved === 0)) {
    return { answer: "cannot tell", reason: `nothing was ever solved ${where}`, ...figures };
  }
  if (change - normalQuantile(1 - ALPHA) * error > -LARGE_DROP) {
    return { answer: "steady", reason: `a drop of ${LARGE_DROP * 100} points is ruled out ${where}`, ...figures };
  }
  return { answer: "cannot tell", reason: `too few attempts ${where}`, ...figures };
}
function countSharedTasks(earlier, recent) {
  const before = groupBy(earlier, ({ task }) => task);
  return [...groupBy(recent, ({ task }) => task)].flatMap(([task, own]) => {
    const all = before.get(task)?.concat(own);
    if (all === void 0) return [];
    return { recent: own.length, recentSolved: countSolved(own), all: all.length, allSolved: countSolved(all) };
  });
}
function varianceOfSolved({ recent, all, allSolved }) {
  return recent * (all - recent) * allSolved * (all - allSolved) / (all ** 2 * (all - 1));
}
function chanceOfSoFew(tasks) {
  const seen = sum(tasks.map(({ recentSolved }) => recentSolved));
  let chances = new Float64Array(seen + 1).fill(1, 0, 1);
  for (const task of tasks) {
    const next = new Float64Array(seen + 1);
    for (const { solved, chance } of hypergeometric(task)) {
      for (let total = solved; total <= seen; total += 1) {
        next[total] = (next[total] ?? 0) + chance * (chances[total - solved] ?? 0);
      }
    }
    chances = next;
  }
  return Math.min(1, sum([...chances]));
}
function hypergeometric({ recent, all, allSolved }) {
  const failed = all - allSolved;
  const logs = [];
  let log = 0;
  for (let solved = Math.max(0, recent - failed); solved <= Math.min(recent, allSolved); solved += 1) {
    logs.push({ solved, log });
    log += Math.log((allSolved - solved) * (recent - solved) / ((solved + 1) * (failed - recent + solved + 1)));
  }
  const peak = logs.reduce((most, entry) => Math.max(most, entry.log), 0);
  const total = sum(logs.map((entry) => Math.exp(entry.log - peak)));
  return logs.map((entry) => ({ solved: entry.solved, chance: Math.exp(entry.log - peak) / total }));
}

// src/history/trend.ts
var RECENT_RUNS = { fewest: 10, most: 50 };
function trend(records, filter = {}) {
  return careersIn(selectRaces(records, filter), filter.agent).map((career) => ({ ...career.contender, points: rankedByRun(career).map(toPoint), drift: driftOf(career) })).filter(({ points }) => points.length > 0);
}
function driftOf(career) {
  const runs = rankedByRun(career);
  const quarter = Math.min(Math.max(runs.length / 4, RECENT_RUNS.fewest), RECENT_RUNS.most);
  const split = runs.length - Math.floor(Math.min(quarter, runs.length / 2));
  const recent = runs.slice(split);
  const repeated = new Set(recent.flatMap(([, attempts]) => attempts.map(({ task }) => task)));
  const earlier = runs.slice(0, split).filter(([, attempts]) => attempts.some(({ task }) => repeated.has(task)));
  return detectDrift(earlier.flatMap(resultsByPrompt), recent.flatMap(resultsByPrompt));
}
function resultsByPrompt([run, attempts]) {
  const prompts = new Map(run.tasks?.map(({ name, promptSha256 }) => [name, promptSha256]));
  return attempts.map(({ task, outcome }) => ({ task: `${task}\0${prompts.get(task) ?? ""}`, outcome }));
}
function rankedByRun({ entered }) {
  const byRun = /* @__PURE__ */ new Map();
  for (const { race, attempts } of entered) {
    const ranked = byRun.get(race.run) ?? [];
    ranked.push(...attempts.filter(({ outcome }) => isRanked(outcome)));
    if (ranked.length > 0) byRun.set(race.run, ranked);
  }
  return [...byRun];
}
function toPoint([run, attempts]) {
  return {
    run: run.id,
    startedAt: run.startedAt,
    tasks: [...new Set(attempts.map(({ task }) => task))],
    attempts: attempts.length,
    solved: countSolved(attempts),
    meanScore: meanOrNull(scoresOf(attempts))
  };
}

export {
  trend,
  driftOf
};
