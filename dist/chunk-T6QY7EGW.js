import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  EMPTY_HISTORY,
  NO_MATCH
} from "./chunk-E2U6K5C3.js";
import {
  loadHistory
} from "./chunk-S2I3QHZB.js";
import {
  InvalidArgumentError,
  print,
  printJson,
  printNote,
  withContext
} from "./chunk-MD3NMZMT.js";

// src/cli/history-source.ts
var HOUR_MS = 36e5;
var HOURS = { h: 1, d: 24, w: 168 };
function addHistoryFlags(command) {
  return command.option("--results-branch <name>", "read this branch of origin in place of the local store");
}
function historySource({ resultsBranch }, { env }) {
  const { GITHUB_SERVER_URL: url, GITHUB_TOKEN: token } = env;
  return { resultsBranch, auth: url && token ? { url, token } : void 0 };
}
function withHistory(flags, job) {
  return withContext(async (context) => {
    const history = await loadHistory(context, historySource(flags, context));
    try {
      return await job(history, context);
    } finally {
      await history.close();
    }
  });
}
function printAnswer(rows, options) {
  const { history, format, render, ifNone = NO_MATCH } = options;
  const explanation = history.records.length === 0 ? EMPTY_HISTORY : ifNone;
  if (format !== "json") {
    print(rows.length === 0 ? explanation : render(rows, format));
    return;
  }
  printJson(rows);
  if (rows.length === 0) printNote(explanation);
}
function parseCount(value) {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number, such as 10.");
  return Number(value);
}
function parsePositiveCount(value) {
  if (/^0+$/.test(value)) throw new InvalidArgumentError("Give a number of 1 or more.");
  return parseCount(value);
}
function timeAgo(amount, unit) {
  return new Date(Math.max(0, Date.now() - amount * HOURS[unit] * HOUR_MS));
}
function parseSince(value) {
  const [, amount, unit] = /^(\d+)([hdw])$/.exec(value) ?? [];
  if (amount !== void 0) return timeAgo(Number(amount), unit);
  const [, day = "", time = "T00:00", zone = "Z"] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(value) ?? [];
  const since = new Date(day + time + zone);
  if (Number.isNaN(since.getTime()) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError("Give an age such as 7d, or a date such as 2026-01-31.");
  }
  return since;
}

export {
  addHistoryFlags,
  historySource,
  withHistory,
  printAnswer,
  parseCount,
  parsePositiveCount,
  timeAgo,
  parseSince
};
