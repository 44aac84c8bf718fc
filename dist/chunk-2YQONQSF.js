import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RECORD_FILE,
  staysInside
} from "./chunk-5LZKCAXB.js";
import {
  ZodISODate,
  ZodISODateTime,
  ZodISODuration,
  ZodISOTime,
  _enum,
  _isoDate,
  _isoDateTime,
  _isoDuration,
  _isoTime,
  array,
  boolean,
  compile,
  literal,
  number,
  object,
  partialRecord,
  record,
  string
} from "./chunk-KX7FDV7F.js";
import {
  DIMENSIONS,
  DROPPABLE,
  OUTCOMES,
  PURPOSES,
  PatchraceError,
  REVIEW_SEVERITIES,
  SCHEMA_VERSION,
  SCORE_PARTS,
  closeSync,
  constants,
  errorCode,
  errorMessage,
  fstatSync,
  oneLine,
  openSync,
  readFileSync,
  readSync,
  truncate
} from "./chunk-MD3NMZMT.js";
import {
  __export
} from "./chunk-ZLRVVXF5.js";

// node_modules/zod/v4/classic/iso.js
var iso_exports = {};
__export(iso_exports, {
  ZodISODate: () => ZodISODate,
  ZodISODateTime: () => ZodISODateTime,
  ZodISODuration: () => ZodISODuration,
  ZodISOTime: () => ZodISOTime,
  date: () => date,
  datetime: () => datetime,
  duration: () => duration,
  time: () => time
});
function datetime(params) {
  return _isoDateTime(ZodISODateTime, params);
}
function date(params) {
  return _isoDate(ZodISODate, params);
}
function time(params) {
  return _isoTime(ZodISOTime, params);
}
function duration(params) {
  return _isoDuration(ZodISODuration, params);
}

// src/record/schema.ts
var names = array(string());
var count = number().int().nonnegative();
var points = number().min(0).max(100);
var line = number().int().positive();
var problem = object({ message: string(), remedy: string() });
var finding = object({
  rule: string(),
  severity: _enum(["blocker", "warning", "note"]),
  dimension: _enum(DIMENSIONS).optional(),
  path: string(),
  line: line.optional(),
  message: string().describe("What was found, with its evidence."),
  harm: string().optional(),
  remedy: string().optional()
});
var rubric = object({
  score: points,
  dimensions: record(_enum(DIMENSIONS), points),
  findings: array(finding),
  notes: names.describe("What the rubric could not tell, such as languages judged by lines alone.")
});
var changeSize = object({ files: count, added: count, removed: count });
var testEvidence = object({
  fixed: names,
  broken: names.describe("Passed at the start, and now fails, is skipped or is gone."),
  stillFailing: names.describe("Tests that had to pass and do not."),
  notRun: names.optional().describe("Passed at the start, and another failure now keeps them from running."),
  inDoubt: names.optional().describe("Fail or are skipped, and it cannot be told whether the change is the cause."),
  flaky: names,
  preexisting: names.describe("Already failing before the change, and charged to nobody."),
  proof: names.describe("New tests that fail without the source change and pass with it."),
  passWithoutChange: names.describe("New tests that also pass without the source change."),
  passed: count,
  failed: count,
  skipped: count,
  evidence: _enum(["per-test", "exit-code", "none"])
});
var checkStatus = _enum(["pass", "fail", "not-run"]);
var gate = rubric.extend({
  verdict: _enum(["pass", "fail", "unknown"]),
  minScore: points,
  reasons: names.describe("Why the verdict is what it is, most important first."),
  size: changeSize,
  category: _enum(["empty", "docs", "tests", "ci", "code"]),
  sensitivePaths: array(object({ path: string(), kind: string() })),
  autoMergeEligible: boolean(),
  waiver: object({ label: string(), by: string(), commit: string() }).optional(),
  tests: testEvidence.optional(),
  lint: checkStatus.optional(),
  output: string().optional().describe("The head and tail of what failing tests or lint printed.")
});
var cost = object({
  usd: number().nonnegative().nullable().describe("Null when unknown, never zero."),
  source: _enum(["reported", "priced", "estimated", "unknown"])
});
var tokens = object({
  input: count.describe("All input tokens, cache reads and writes included."),
  cacheRead: count,
  cacheWrite: count,
  output: count.describe("All output tokens, reasoning included.")
});
var attempt = object({
  task: string(),
  agent: string().describe("The setup's name, such as `codex (gpt-5.4)`, or `pull-request`."),
  trial: number().int().positive(),
  outcome: _enum(OUTCOMES),
  rank: number().int().positive().nullable().describe("Within its task. Null for `error` and `stopped`."),
  score: points.nullable(),
  parts: partialRecord(_enum(SCORE_PARTS), points).describe("The parts of the score that apply."),
  reasons: names,
  patchFile: string().nullable().describe("Relative to the record's folder."),
  transcriptFile: string().optional(),
  size: changeSize,
  tests: testEvidence,
  verify: checkStatus,
  lint: checkStatus,
  rubric: rubric.optional(),
  outdatedTests: names.optional().describe("Test files in which the patch only updates expected values."),
  leftOut: names.optional().describe("Environments, caches and logs that the agent left, and that are not in its patch."),
  output: string().optional().describe("The head and tail of what failing tests printed."),
  answer: string().optional().describe("The start of the agent's final message."),
  error: problem.optional(),
  seconds: number().nonnegative(),
  exitCode: number().int().nullable(),
  timedOut: boolean(),
  cost,
  tokens: tokens.optional(),
  model: string().optional()
});
var task = object({
  name: string(),
  mode: _enum(["file", "fix", "improve", "replay"]),
  reason: string().optional().describe("Why this mode was chosen."),
  difficulty: string().optional(),
  startCommit: string().describe("The commit that the patches apply to."),
  mergedWith: string().optional().describe("The base's tip, where agents and tests had its merge with the start."),
  promptSha256: string(),
  commands: partialRecord(_enum(["setup", "test", "lint", "verify"]), string()),
  weights: record(_enum(SCORE_PARTS), number().nonnegative()),
  targets: names.describe("Tests that fail at the start and are to pass."),
  startsRed: boolean().optional().describe("Something fails at the start, be it only the exit code."),
  disagreements: array(object({ test: string(), author: string(), passes: names, fails: names })).optional().describe("One entry's new tests on which the other entries differ.")
});
var setup = object({
  name: string(),
  cli: string().describe("A built-in agent, or `command`."),
  model: string().optional(),
  cliVersion: string().optional()
});
var reviewFinding = object({
  path: string(),
  line,
  severity: _enum(REVIEW_SEVERITIES),
  lane: string(),
  message: string(),
  agents: names,
  lanes: names.optional().describe("Every lane in which it was found."),
  otherWordings: names.optional().describe("The messages of the findings that were merged into this one."),
  status: _enum(["reproduced", "confirmed", "unchecked", "disputed"]),
  checks: array(object({ agent: string(), verdict: _enum(["confirm", "dispute"]), reason: string() })),
  test: object({ path: string(), content: string(), result: string() }).optional()
});
var review = object({
  verdict: _enum(["pass", "fail", "unknown"]),
  failOn: _enum(REVIEW_SEVERITIES).optional(),
  findings: array(reviewFinding),
  lanes: array(
    object({
      lane: string(),
      agent: string(),
      status: _enum(["reviewed", "partly-reviewed", "not-reviewed"]),
      reason: string().optional()
    })
  ),
  dropped: count.describe("Findings whose file or line does not exist."),
  cost,
  reviewers: array(object({ agent: string(), seconds: number().nonnegative(), cost })).optional().describe("The sum of each agent's sessions."),
  cautions: names.optional().describe("What limited the review, besides lanes that were not reviewed.")
});
var benchmark = object({
  trials: number().int().positive(),
  shard: object({ index: number().int().positive(), total: number().int().positive() }).optional(),
  planSha256: string().optional().describe("Equal for runs of the same tasks and setups, which may be merged or resumed."),
  missingShards: array(number().int().positive()).optional().describe("In a merged record, the shards that it lacks."),
  contextFile: string().optional(),
  pairs: array(object({ agent: string(), baseline: string(), treatment: string() })).optional().describe("In a context evaluation, the two setups of each agent.")
});
var recordSchema = object({
  schemaVersion: literal(SCHEMA_VERSION),
  id: string().regex(/^\w[\w.-]{0,99}$/),
  kind: _enum(["gate", "race", "review", "benchmark", "context-eval"]),
  startedAt: iso_exports.datetime(),
  seconds: number().nonnegative(),
  version: string().describe("The version of patchrace that made it."),
  change: object({
    base: string(),
    head: string(),
    title: string().optional(),
    pullRequest: number().int().positive().optional()
  }).optional(),
  sandbox: object({ kind: _enum(["bubblewrap", "none"]), note: string() }).optional(),
  notes: names.describe("What was chosen, and what the reader should be warned of."),
  supersedes: names.optional().describe("Ids of runs whose attempts this one holds too: shards that it merges, or a run that it resumes."),
  interrupted: boolean().optional(),
  budget: object({ maxUsd: number(), spentUsd: number(), unknownCost: names }).optional(),
  time: object({
    steps: array(
      object({ purpose: _enum(PURPOSES), runs: number(), partialRuns: number(), seconds: number() })
    ),
    limitSeconds: number().optional(),
    dropped: array(_enum(DROPPABLE)).optional(),
    ranOut: boolean().optional()
  }).optional().describe("The commands that ran, by purpose, and what `time_limit` cost. Times of parallel work add up."),
  gate: gate.optional(),
  tasks: array(task).optional(),
  setups: array(setup).optional(),
  attempts: array(attempt).optional(),
  winner: string().nullable().optional(),
  review: review.optional(),
  benchmark: benchmark.optional(),
  files: record(string(), string()).optional().describe("The SHA-256 of each file beside the record.")
});
var attemptSchema = attempt;

// src/record/store.ts
import { createHash } from "node:crypto";
import { realpath, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
var MAX_FILE_BYTES = 256 * 2 ** 20;
var compiledSchema;
var textBuffer = Buffer.allocUnsafe(2 ** 18);
var REMEDIES = {
  damaged: "Restore it from a copy, or delete its folder.",
  newer: "Upgrade patchrace to read it."
};
async function readRun(directoryOrRecordFile) {
  const path = resolve(directoryOrRecordFile);
  const found = await stat(path).catch(() => void 0);
  const file = found?.isFile() ? await realpath(path) : join(path, RECORD_FILE);
  const reading = readRecord(file);
  if (reading.status === "whole") return { record: reading.record, directory: dirname(file) };
  if (reading.status === "absent") {
    throw new PatchraceError(`There is no record at ${path}.`, `Name a finished run's folder or its ${RECORD_FILE}.`);
  }
  throw new PatchraceError(`${file} ${reading.reason}.`, REMEDIES[reading.status]);
}
function readRecord(file) {
  let document;
  try {
    document = JSON.parse(withRegularFile(file, MAX_FILE_BYTES, readText));
  } catch (error2) {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error2) ?? "")) return { status: "absent" };
    return damaged(error2 instanceof SyntaxError ? "it is not whole JSON" : errorMessage(error2));
  }
  const version = document?.schemaVersion;
  if (typeof version === "number" && version > SCHEMA_VERSION) {
    const reason = `is in a newer format, version ${version}, and this patchrace reads version ${SCHEMA_VERSION}`;
    return { status: "newer", reason };
  }
  compiledSchema ??= compile(recordSchema);
  const { data: record2, error } = compiledSchema.safeParse(document);
  if (record2 === void 0) {
    const [issue] = error.issues;
    return damaged(`${issue?.path.join(".") || "the document"}: ${issue?.message ?? "invalid"}`);
  }
  const outside = pathsOf(record2).find((path) => !staysInside(path));
  if (outside !== void 0) return damaged(`the path "${outside}" leads out of its folder`);
  return { status: "whole", record: record2 };
}
async function readRunFile(run, path, { maxBytes = MAX_FILE_BYTES } = {}) {
  const { id, files = {} } = run.record;
  const refusal = (reason) => new PatchraceError(`Cannot read "${path}" of run ${id}: ${reason}.`, "Check the run with `patchrace verify`.");
  if (!staysInside(path)) throw refusal("it leads out of its folder");
  let bytes;
  try {
    const file = join(await realpath(run.directory), path);
    if (await realpath(file) !== file) throw new Error("it is reached through a link");
    bytes = readRegularFile(file, maxBytes);
  } catch (error) {
    throw refusal(errorCode(error) === "ENOENT" ? "it is missing" : errorMessage(error));
  }
  if (Object.hasOwn(files, path) && createHash("sha256").update(bytes).digest("hex") !== files[path]) {
    throw refusal("it was altered after the run");
  }
  return bytes;
}
function readRegularFile(file, maxBytes = MAX_FILE_BYTES) {
  return withRegularFile(file, maxBytes, (descriptor) => readFileSync(descriptor));
}
function readText(descriptor, size) {
  if (size > textBuffer.length) return readFileSync(descriptor, "utf8");
  return textBuffer.toString("utf8", 0, readSync(descriptor, textBuffer, 0, size, 0));
}
function withRegularFile(file, maxBytes, read) {
  let descriptor;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch (error) {
    throw errorCode(error) === "ELOOP" ? new Error("it is a link") : error;
  }
  try {
    const status = fstatSync(descriptor);
    if (!status.isFile()) throw new Error("it is not a regular file");
    if (status.size > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes`);
    return read(descriptor, status.size);
  } finally {
    closeSync(descriptor);
  }
}
function damaged(detail) {
  return { status: "damaged", reason: `is damaged: ${truncate(oneLine(detail), 200)}` };
}
function pathsOf({ files = {}, attempts = [] }) {
  const named = attempts.flatMap(({ patchFile, transcriptFile }) => [patchFile, transcriptFile]);
  return [...Object.keys(files), ...named.filter((path) => typeof path === "string")];
}

export {
  recordSchema,
  attemptSchema,
  readRun,
  readRecord,
  readRunFile,
  readRegularFile
};
