import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseSections
} from "./chunk-KPMVUKCR.js";
import {
  MAX_DIFF_BYTES,
  diffTooLarge
} from "./chunk-TVIV5HHG.js";
import {
  runGit
} from "./chunk-RSYVZ3MF.js";

// src/git/diff-binary.ts
var SAMPLE_BYTES = 8e3;
var BATCH_BYTES = 16 * 1024 * 1024;
var ALWAYS_TEXT = /\.([cm]?[jt]sx?|py|go|rs|java|cs|rb|php|sh|md|ya?ml)$/;
function isText(path, start) {
  const zeros = start.split("\0").length - 1;
  return zeros === 0 || ALWAYS_TEXT.test(path) && zeros <= 8 && !start.includes("\uFFFD");
}
async function findHiddenText(repository, files) {
  const suspects = files.filter(({ kind }) => kind === "binary");
  const shownBlob = (file) => file.blob ?? file.oldBlob ?? "";
  const samples = await readSamples(repository, suspects.map(shownBlob));
  return suspects.filter((file) => {
    const sample = samples.get(shownBlob(file));
    if (sample === void 0 || !isText(file.path, sample.start.toString().replace(/\uFFFD$/, ""))) return false;
    if (sample.size > MAX_DIFF_BYTES) throw diffTooLarge(`The text file ${file.path} in the diff`);
    return true;
  });
}
function withoutBinaryLines(file) {
  const [first] = file.hunks;
  if (file.kind !== "text" || first === void 0) return file;
  const hiddenSide = file.status === "deleted" ? "added" : "removed";
  let start = "";
  for (const { kind, text } of first.lines) {
    if (start.length >= SAMPLE_BYTES) break;
    if (kind !== hiddenSide) start += `${text}
`;
  }
  const isFromTop = Math.max(first.oldStart, first.newStart) <= 1;
  return isFromTop && !isText(file.path, start.slice(0, SAMPLE_BYTES)) ? { ...file, kind: "binary", hunks: [] } : file;
}
async function readSamples(repository, ids) {
  const samples = /* @__PURE__ */ new Map();
  for (let waiting = [...new Set(ids)]; waiting.length > 0; ) {
    const input = waiting.map((id) => `${id}
`).join("");
    const { stdout } = await runGit(repository, ["cat-file", "--batch"], { input, maxBytes: BATCH_BYTES });
    let seen = 0;
    for (let offset = 0; offset < stdout.length; seen += 1) {
      const bodyStart = stdout.indexOf("\n", offset) + 1;
      const [id = "", , length] = stdout.toString("latin1", offset, bodyStart).split(" ");
      const size = Number(length);
      const sampleEnd = bodyStart + Math.min(size, SAMPLE_BYTES);
      if (bodyStart === 0 || !(sampleEnd <= stdout.length)) break;
      samples.set(id, { size, start: Buffer.from(stdout.subarray(bodyStart, sampleEnd)) });
      offset = bodyStart + size + 1;
    }
    waiting = waiting.slice(Math.max(seen, 1));
  }
  return samples;
}

// src/git/diff.ts
var DIFF_TREE = [
  "diff-tree",
  "-r",
  "--patch",
  "--full-index",
  "--find-renames",
  "-l1000",
  "--diff-algorithm=myers",
  "--indent-heuristic",
  "--no-ext-diff",
  "--no-textconv",
  "--ignore-submodules=none"
];
var DIFF_ENV = {
  GIT_LITERAL_PATHSPECS: "1",
  GIT_CONFIG_COUNT: "2",
  GIT_CONFIG_KEY_0: "diff.suppressBlankEmpty",
  GIT_CONFIG_VALUE_0: "false",
  // Git does not load a file above this size.
  GIT_CONFIG_KEY_1: "core.bigFileThreshold",
  GIT_CONFIG_VALUE_1: String(MAX_DIFF_BYTES)
};
var FILES_PER_COMMAND = 100;
async function readDiff(repository, base, head) {
  const patch = await runDiff(repository, [base, head, "--"]);
  const files = parseSections(patch.toString());
  const hidden = await findHiddenText(repository, files);
  const revealed = /* @__PURE__ */ new Map();
  const identity = ({ status, path }) => `${status} ${path}`;
  let room = MAX_DIFF_BYTES - patch.length;
  for (let start = 0; start < hidden.length; start += FILES_PER_COMMAND) {
    const paths = hidden.slice(start, start + FILES_PER_COMMAND).flatMap(({ oldPath, path }) => [oldPath, path]);
    const text = await runDiff(repository, ["--text", base, head, "--", ...new Set(paths)], room);
    room -= text.length;
    for (const file of parseSections(text.toString())) revealed.set(identity(file), file);
  }
  return files.map((file) => revealed.get(identity(file)) ?? withoutBinaryLines(file));
}
function diffText(repository, base, head, { binary = false } = {}) {
  return runDiff(repository, [...binary ? ["--binary"] : [], base, head, "--"]);
}
function changeSize(files) {
  const counts = { added: 0, removed: 0, context: 0 };
  for (const { hunks } of files) {
    for (const { lines } of hunks) for (const { kind } of lines) counts[kind] += 1;
  }
  return { files: files.length, added: counts.added, removed: counts.removed };
}
async function runDiff(repository, args, maxBytes = MAX_DIFF_BYTES) {
  const { stdout, truncated } = await runGit(repository, [...DIFF_TREE, ...args], { env: DIFF_ENV, maxBytes });
  if (truncated) throw diffTooLarge();
  return stdout;
}

export {
  readDiff,
  diffText,
  changeSize
};
