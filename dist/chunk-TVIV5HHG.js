import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/git/diff-limits.ts
var MAX_DIFF_BYTES = 100 * 1024 * 1024;
var MAX_DIFF_FILES = 2e4;
var MAX_DIFF_LINES = 5e6;
var REMEDY = "Split the change, or check that it is compared with the right base.";
function diffTooLarge(subject = "The diff") {
  return new PatchraceError(`${subject} is larger than the limit of 100 MB.`, REMEDY);
}
function tooManyFiles() {
  return new PatchraceError("The diff touches more than the limit of 20,000 files.", REMEDY);
}
function tooManyLines() {
  return new PatchraceError("The diff is longer than the limit of 5,000,000 lines.", REMEDY);
}

export {
  MAX_DIFF_BYTES,
  MAX_DIFF_FILES,
  MAX_DIFF_LINES,
  diffTooLarge,
  tooManyFiles,
  tooManyLines
};
