import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/record/store-layout.ts
var RUNS_FOLDER = "runs";
var RECORD_FILE = "record.json";
var SIGNATURE_FILE = "record.sig";
var REPORT_FILE = "report.html";
var ATTEMPTS_FOLDER = "attempts";
var BRANCH_MARKER = "patchrace-results.txt";
var DRAFT_SUFFIX = ".patchrace-draft";
function hasDigest(path) {
  return ![RECORD_FILE, SIGNATURE_FILE, REPORT_FILE].includes(path) && !path.endsWith(DRAFT_SUFFIX);
}
function isTranscript({ attempts = [] }, path) {
  return path.startsWith("transcripts/") || attempts.some(({ transcriptFile }) => transcriptFile === path);
}
function staysInside(path) {
  return !/[\\\0]|^[a-z]:/i.test(path) && !/(^|\/)\.{0,2}(\/|$)/.test(path);
}

export {
  RUNS_FOLDER,
  RECORD_FILE,
  SIGNATURE_FILE,
  REPORT_FILE,
  ATTEMPTS_FOLDER,
  BRANCH_MARKER,
  DRAFT_SUFFIX,
  hasDigest,
  isTranscript,
  staysInside
};
