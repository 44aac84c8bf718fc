import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/history/empty.ts
var EMPTY_HISTORY = [
  "No runs yet. `patchrace run` and `patchrace benchmark` fill the history.",
  "To keep the runs of a workflow, set its `results-branch` input and read them with `--results-branch NAME`."
].join("\n");
var NO_MATCH = "No race in the history matches. `patchrace history` lists every run.";

export {
  EMPTY_HISTORY,
  NO_MATCH
};
