import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readUnfinishedRun
} from "./chunk-FQFRBVKS.js";
import {
  countedRuns,
  runDirectory
} from "./chunk-S2I3QHZB.js";
import {
  taskNames
} from "./chunk-K3VPSSNJ.js";
import {
  readRun
} from "./chunk-2YQONQSF.js";
import {
  PatchraceError,
  listSome
} from "./chunk-MD3NMZMT.js";

// src/history/find-run.ts
async function findRun(history, wanted) {
  const unfinished = await Promise.all(history.unfinished.map((id) => readUnfinishedRun(runDirectory(history, id))));
  const open = (id) => unfinished.find(({ record }) => record.id === id) ?? readRun(runDirectory(history, id));
  const ids = [...history.records, ...history.skipped].map(({ id }) => id).concat(history.unfinished);
  if (wanted !== void 0 && ids.includes(wanted)) return open(wanted);
  const begun = unfinished.map(({ record }) => record).filter(({ attempts = [] }) => attempts.length > 0);
  const runs = countedRuns([...history.records, ...begun]);
  const last = runs.findLast((run) => wanted === void 0 || taskNames(run).includes(wanted));
  if (last !== void 0) return open(last.id);
  if (wanted === void 0 || ids.length === 0) return void 0;
  const [match, ...others] = ids.filter((id) => id.startsWith(wanted));
  if (match === void 0) {
    const tasks = [...new Set(runs.toReversed().flatMap(taskNames))];
    const known = tasks.length > 0 ? ` Recent tasks: ${listSome(tasks, 5)}.` : "";
    throw new PatchraceError(`No run has the id or task "${wanted}".`, `\`patchrace history\` lists them.${known}`);
  }
  if (others.length === 0) return open(match);
  throw new PatchraceError(`Several ids start with "${wanted}": ${listSome([match, ...others])}.`, "Give more of it.");
}

export {
  findRun
};
