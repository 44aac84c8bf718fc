import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  listRunIds,
  openStore,
  runDirectory
} from "./chunk-S2I3QHZB.js";
import {
  digestOfFile,
  listFolder,
  signatureMatches,
  signingKey
} from "./chunk-ABVT7Y3L.js";
import {
  readRecord,
  readRegularFile
} from "./chunk-2YQONQSF.js";
import {
  BRANCH_MARKER,
  RECORD_FILE,
  REPORT_FILE,
  RUNS_FOLDER,
  SIGNATURE_FILE,
  hasDigest,
  isTranscript
} from "./chunk-5LZKCAXB.js";
import {
  PatchraceError,
  existsSync,
  statSync
} from "./chunk-MD3NMZMT.js";

// src/history/verify.ts
import { basename as basename2, dirname, resolve } from "node:path";

// src/record/store-verify.ts
import { basename, join } from "node:path";
var MAX_SIGNATURE_BYTES = 1024;
async function verifyRun(directory, { key } = {}) {
  const id = basename(directory);
  const entries = await listFolder(directory);
  const has = (name) => entries.some(({ path }) => path === name);
  const unchecked = has(SIGNATURE_FILE) ? "unchecked" : "none";
  const reading = readRecord(join(directory, RECORD_FILE));
  if (reading.status === "absent") {
    const problems2 = has(REPORT_FILE) ? [missing(RECORD_FILE)] : [];
    return { id, status: problems2.length > 0 ? "altered" : "unfinished", signature: unchecked, problems: problems2 };
  }
  if (reading.status !== "whole") {
    const problems2 = [{ path: RECORD_FILE, kind: reading.status, message: reading.reason }];
    return { id, status: reading.status === "newer" ? "unknown" : "altered", signature: unchecked, problems: problems2 };
  }
  const problems = await checkFiles(directory, reading.record, entries);
  const isInStore = basename(join(directory, "..")) === RUNS_FOLDER;
  if (isInStore && reading.record.id !== id) {
    problems.push({ path: RECORD_FILE, kind: "altered", message: `is that of another run, ${reading.record.id}` });
  }
  let signature = unchecked;
  if (key !== void 0 && unchecked === "none") problems.push(missing(SIGNATURE_FILE));
  else if (key !== void 0) {
    const bytes = readRegularFile(join(directory, RECORD_FILE));
    signature = signatureMatches(bytes, readSignature(directory), key) ? "valid" : "invalid";
  }
  if (signature === "invalid") {
    const message = "does not match its signature: it was altered, or signed with another key";
    problems.push({ path: RECORD_FILE, kind: "altered", message });
  }
  return { id, status: problems.length > 0 ? "altered" : "intact", signature, problems };
}
async function checkFiles(directory, record, entries) {
  const expected = new Map(Object.entries(record.files ?? {}));
  const problems = [];
  for (const { path, regular } of entries.filter((entry) => hasDigest(entry.path))) {
    const digest = expected.get(path);
    if (digest === void 0) problems.push({ path, kind: "added", message: "was added" });
    else if (!regular) problems.push({ path, kind: "altered", message: "was altered: it is no longer a regular file" });
    else if (await digestOfFile(join(directory, path)) !== digest) {
      problems.push({ path, kind: "altered", message: "was altered" });
    }
    expected.delete(path);
  }
  const isBranchCopy = existsSync(join(directory, "..", "..", BRANCH_MARKER));
  const gone = [...expected.keys()].filter((path) => !(isBranchCopy && isTranscript(record, path)));
  return [...problems, ...gone.map(missing)];
}
function readSignature(directory) {
  try {
    return readRegularFile(join(directory, SIGNATURE_FILE), MAX_SIGNATURE_BYTES).toString();
  } catch {
    return "";
  }
}
function missing(path) {
  return { path, kind: "missing", message: "is missing" };
}

// src/history/verify.ts
async function verifyHistory(context, { targets = [], ...source } = {}) {
  const key = signingKey(context.env);
  const store = await openStore(context, source);
  try {
    const directories = targets.length === 0 ? runsOf(store) : targets.flatMap((name) => locate(name, store, context));
    const runs = [];
    for (const directory of directories) {
      if (context.signal?.aborted) throw new PatchraceError("Stopped before every run was checked.", "Run it again.");
      runs.push(await verifyRun(directory, { key }));
    }
    const any = (status) => runs.some((run) => run.status === status);
    if (any("altered")) return { verdict: "fail", runs };
    return { verdict: any("unknown") ? "unknown" : "pass", runs };
  } finally {
    await store.close();
  }
}
function runsOf(store) {
  return listRunIds(store).map((id) => runDirectory(store, id));
}
function locate(target, store, { cwd }) {
  if (listRunIds(store).includes(target)) return [runDirectory(store, target)];
  const path = resolve(cwd, target);
  const holds = (name) => statSync(resolve(path, name), { throwIfNoEntry: false }) !== void 0;
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isFile() && basename2(path) === RECORD_FILE) return [dirname(path)];
  if (found?.isDirectory()) {
    if (holds(RECORD_FILE) || basename2(dirname(path)) === RUNS_FOLDER) return [path];
    if (holds(RUNS_FOLDER)) return runsOf({ directory: path });
  }
  throw new PatchraceError(
    `"${target}" is not a run.`,
    `Give an id from \`patchrace history\`, a run's folder, its ${RECORD_FILE} or a store.`
  );
}

export {
  verifyHistory
};
