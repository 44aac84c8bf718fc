import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  countedRuns,
  selectRaces,
  startedSince
} from "./chunk-S2I3QHZB.js";

// src/history/runs.ts
function listRuns(records, filter = {}) {
  const { task, agent, since, limit } = filter;
  const runs = task === void 0 && agent === void 0 ? countedRuns(records).filter((run) => startedSince(run, since)) : [...new Set(selectRaces(records, filter).map(({ run }) => run))];
  return runs.reverse().slice(0, limit);
}

export {
  listRuns
};
