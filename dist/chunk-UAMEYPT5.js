import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/record/vocabulary.ts
var SCHEMA_VERSION = 1;
var OUTCOMES = ["solved", "passed", "failed", "no-change", "disqualified", "error", "stopped"];
function isRanked(outcome) {
  return outcome !== "error" && outcome !== "stopped";
}
var SCORE_PARTS = ["tests", "verify", "rubric", "lint", "exit", "time", "lines"];
var DIMENSIONS = [
  "minimal-diff",
  "convention-adherence",
  "dependency-hygiene",
  "scope-discipline",
  "idiomatic-patterns"
];
var REVIEW_SEVERITIES = ["critical", "error", "warning", "info"];
var PULL_REQUEST_ENTRY = "pull-request";

export {
  SCHEMA_VERSION,
  OUTCOMES,
  isRanked,
  SCORE_PARTS,
  DIMENSIONS,
  REVIEW_SEVERITIES,
  PULL_REQUEST_ENTRY
};
