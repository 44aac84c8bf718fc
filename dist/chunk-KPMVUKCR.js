import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  MAX_DIFF_BYTES,
  MAX_DIFF_FILES,
  MAX_DIFF_LINES,
  diffTooLarge,
  tooManyFiles,
  tooManyLines
} from "./chunk-TVIV5HHG.js";
import {
  decodeUtf16
} from "./chunk-Z3DQ46FV.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/git/diff-cursor.ts
var DiffCursor = class {
  /** Undefined past the end. */
  line;
  number = 0;
  nextOffset = 0;
  turnedCrlf = false;
  text;
  constructor(text) {
    this.text = text;
    this.advance();
  }
  /** Moves to the next line, and returns it. */
  advance() {
    const start = this.nextOffset;
    const newline = this.text.indexOf("\n", start);
    const end = newline === -1 ? this.text.length : newline;
    const dropReturn = this.turnedCrlf && this.text[end - 1] === "\r";
    this.line = start < this.text.length ? this.text.slice(start, dropReturn ? end - 1 : end) : void 0;
    this.nextOffset = end + 1;
    this.number += 1;
    return this.line;
  }
  nextStartsWith(prefix) {
    return this.text.startsWith(prefix, this.nextOffset);
  }
  /**
   * Takes a file's first header line. No diff tool ends one in a carriage return, so one there means that
   * the whole patch was turned to CRLF; otherwise carriage returns belong to the content.
   */
  takeHeader() {
    const header2 = (this.line ?? "").replace(/\r$/, "");
    this.turnedCrlf = this.text[this.nextOffset - 2] === "\r";
    this.advance();
    return header2;
  }
  damaged(cause) {
    return new PatchraceError(
      `The diff is damaged at line ${this.number}: ${cause}.`,
      "Make it again with git diff, and pass it on without editing, wrapping or cutting it."
    );
  }
};

// src/git/diff-hunk.ts
var HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
var STRAY_CHANGE = /^(\+|-(?!-(-|\s*$)))/;
function readHunks(cursor) {
  const hunks = [];
  while (cursor.line?.startsWith("@@")) {
    hunks.push(readHunk(cursor));
    while (cursor.line === "") cursor.advance();
  }
  return hunks;
}
function readHunk(cursor) {
  const header2 = HEADER.exec(cursor.line ?? "");
  if (header2 === null) throw cursor.damaged('a hunk must start like "@@ -1,3 +1,4 @@"');
  const hunk = { oldStart: Number(header2[1]), newStart: Number(header2[3]), lines: [] };
  const oldEnd = hunk.oldStart + Number(header2[2] ?? 1);
  const newEnd = hunk.newStart + Number(header2[4] ?? 1);
  let oldNumber = hunk.oldStart;
  let newNumber = hunk.newStart;
  for (let line = cursor.advance(); oldNumber < oldEnd || newNumber < newEnd; line = cursor.advance()) {
    if (line === void 0) {
      const missing = oldEnd - oldNumber;
      if (missing === newEnd - newNumber && missing <= 3 && hunk.lines.some(({ kind }) => kind !== "context")) break;
      throw cursor.damaged("it ends in the middle of a hunk");
    }
    const marker = line === "" || line === "\r" ? " " : line[0];
    const text = line === "\r" ? line : line.slice(1);
    if (marker === "+" && newNumber < newEnd) hunk.lines.push({ kind: "added", text, number: newNumber++ });
    else if (marker === "-" && oldNumber < oldEnd) hunk.lines.push({ kind: "removed", text, number: oldNumber++ });
    else if (marker === " " && oldNumber < oldEnd && newNumber < newEnd) {
      hunk.lines.push({ kind: "context", text, number: newNumber++ });
      oldNumber += 1;
    } else if (marker === "\\") markUnterminated(hunk.lines);
    else throw cursor.damaged("the hunk's lines do not match the counts in its header");
  }
  if (cursor.line?.startsWith("\\")) {
    markUnterminated(hunk.lines);
    cursor.advance();
  }
  if (STRAY_CHANGE.test(cursor.line ?? "")) throw cursor.damaged("the hunk has more lines than its header counts");
  return hunk;
}
function markUnterminated(lines) {
  const last = lines.at(-1);
  if (last !== void 0) last.unterminated = true;
}

// src/git/diff-paths.ts
var NO_FILE = "/dev/null";
var ESCAPES = new Map(Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" }));
var QUOTED = /^"((?:[^"\\]|\\.)*)"$/s;
function unquotePath(name) {
  const inner = QUOTED.exec(name)?.[1];
  if (inner === void 0) return name;
  const bytes = Buffer.from(inner).toString("latin1").replace(
    /\\([0-3][0-7]{2}|.)/gs,
    (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : ESCAPES.get(code) ?? code
  );
  return Buffer.from(bytes, "latin1").toString();
}
function quotePath(path) {
  const escaped = path.replace(/["\\]/g, "\\$&").replace(new RegExp("\\p{Cc}", "gu"), (control) => {
    return [...Buffer.from(control)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  });
  return escaped === path ? path : `"${escaped}"`;
}
function sideName(line) {
  const [name = ""] = line.slice(4).split(/\t| \d{4}-\d\d-\d\d \d\d:\d\d/);
  return unquotePath(line.includes("	") ? name : name.trimEnd());
}
function commonPath(oldName, newName) {
  if (oldName === NO_FILE) return newName.replace(/^(b|\.)\//, "");
  if (newName === NO_FILE) return oldName.replace(/^(a|\.)\//, "");
  if (oldName === newName) return newName.replace(/^\.\//, "");
  if (oldName.startsWith("a/") && newName.startsWith("b/")) return newName.slice(2);
  return sharedEnding(oldName, newName) || newName.replace(/^\.\//, "");
}
function headerPath(names) {
  const middle = (names.length - 1) / 2;
  const spaces = [...names.matchAll(/ /g)].map(({ index }) => index);
  for (const space of names[middle] === " " ? [middle, ...spaces] : spaces.slice(0, 100)) {
    const oldName = unquotePath(names.slice(0, space));
    const newName = unquotePath(names.slice(space + 1));
    if (sharedEnding(oldName, newName) !== "") return commonPath(oldName, newName);
  }
  return void 0;
}
function sharedEnding(left, right) {
  const leftParts = left.split("/").reverse();
  const rightParts = right.split("/").reverse();
  const differs = rightParts.findIndex((part, position) => part !== leftParts[position]);
  return (differs === -1 ? rightParts : rightParts.slice(0, differs)).reverse().join("/");
}

// src/git/diff-file.ts
var GIT_FIELD = /^(old mode|new mode|new file mode|deleted file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)$/s;
var BINARY_NOTICE = /^Binary files (.+) and (.+) differ\r?$/s;
var SUBMODULE_NOTICE = /^Submodule (.+) [\da-f]{7,}\.{2,3}[\da-f]{7,}/;
var EPOCH = /\s(1970-01-01|1969-12-31) /;
var KINDS = { 12e4: "symlink", 16e4: "submodule" };
function readFileSection(cursor) {
  const line = cursor.line ?? "";
  if (line.startsWith("diff --git ")) return readGitSection(cursor);
  if (atSideNames(cursor)) return readPlainSection(cursor);
  if (/^diff --(cc|combined) /.test(line)) {
    throw new PatchraceError(
      "This is the combined diff of a merge, which leaves out most of the change.",
      "Compare the merge with its first parent: git diff MERGE^ MERGE."
    );
  }
  if (/^@@ -\d+(,\d+)? \+\d/.test(line)) throw cursor.damaged('a hunk has no "---" and "+++" lines to name its file');
  return readNotice(cursor);
}
function atSideNames(cursor) {
  return cursor.line?.startsWith("--- ") === true && cursor.nextStartsWith("+++ ");
}
function readGitSection(cursor) {
  const names = cursor.takeHeader().slice("diff --git ".length);
  const fields = /* @__PURE__ */ new Map();
  for (let field; field = GIT_FIELD.exec(cursor.line ?? ""); cursor.advance()) {
    fields.set(field[1] ?? "", field[2] ?? "");
  }
  const isBinary = /^(GIT binary patch|Binary files )/.test(cursor.line ?? "");
  if (isBinary) cursor.advance();
  const content = atSideNames(cursor) ? readPlainSection(cursor) : void 0;
  const hunks = content?.hunks ?? readHunks(cursor);
  if (fields.size === 0 && hunks.length === 0 && !isBinary) throw cursor.damaged('nothing follows "diff --git"');
  const source = fields.get("rename from") ?? fields.get("copy from");
  const target = fields.get("rename to") ?? fields.get("copy to");
  const path = target === void 0 ? headerPath(names) ?? content?.path ?? names.replace(/^.* b\//, "") : unquotePath(target);
  const [, oldBlob, blob, sameMode] = /^([\da-f]+)\.\.([\da-f]+)(?: (\d+))?/.exec(fields.get("index") ?? "") ?? [];
  const oldMode = fields.get("old mode") ?? fields.get("deleted file mode") ?? sameMode;
  const mode = fields.get("new mode") ?? fields.get("new file mode") ?? sameMode;
  return {
    path,
    oldPath: source === void 0 ? path : unquotePath(source),
    status: gitStatus(fields) ?? content?.status ?? "modified",
    kind: KINDS[mode ?? oldMode ?? ""] ?? (isBinary ? "binary" : "text"),
    ...isObjectId(blob) && { blob },
    ...isObjectId(oldBlob) && { oldBlob },
    ...mode !== void 0 && { mode },
    ...oldMode !== void 0 && { oldMode },
    hunks
  };
}
function gitStatus(fields) {
  if (fields.has("new file mode")) return "added";
  if (fields.has("deleted file mode")) return "deleted";
  if (fields.has("rename to")) return "renamed";
  return fields.has("copy to") ? "copied" : void 0;
}
function isObjectId(id) {
  return id !== void 0 && /[^0]/.test(id);
}
function readPlainSection(cursor) {
  const oldLine = cursor.takeHeader();
  const newLine = cursor.takeHeader();
  const hunks = readHunks(cursor);
  const [first] = hunks;
  if (first === void 0) throw cursor.damaged('no hunk follows the "+++" line');
  const [oldName, newName] = [sideName(oldLine), sideName(newLine)];
  const path = commonPath(oldName, newName);
  let status = "modified";
  if (oldName === NO_FILE || EPOCH.test(oldLine) && first.oldStart === 0) status = "added";
  else if (newName === NO_FILE || EPOCH.test(newLine) && first.newStart === 0) status = "deleted";
  return { path, oldPath: path, status, kind: "text", hunks };
}
function readNotice(cursor) {
  const binary = BINARY_NOTICE.exec(cursor.line ?? "");
  const path = binary ? commonPath(binary[1] ?? "", binary[2] ?? "") : SUBMODULE_NOTICE.exec(cursor.line ?? "")?.[1];
  if (path === void 0) return void 0;
  cursor.advance();
  return { path, oldPath: path, status: "modified", kind: binary ? "binary" : "submodule", hunks: [] };
}

// src/git/diff-series.ts
function sumSeries(sections) {
  const files = [];
  const places = /* @__PURE__ */ new Map();
  for (const section of sections) {
    const place = section.status === "copied" ? void 0 : places.get(section.oldPath);
    const earlier = place === void 0 ? void 0 : files[place];
    if (place === void 0 || earlier === void 0 || !continues(earlier, section)) {
      places.set(section.path, files.push(section) - 1);
      continue;
    }
    files[place] = sumFile(earlier, section);
    places.delete(section.oldPath);
    places.set(section.path, place);
  }
  return files.filter((file) => file !== void 0);
}
function continues(earlier, later) {
  if (earlier.status === "deleted") return later.status === "added" && earlier.kind === later.kind;
  if (earlier.blob === void 0 || later.oldBlob === void 0) return later.status !== "added";
  return later.status !== "renamed" || earlier.blob.slice(0, 7) === later.oldBlob.slice(0, 7);
}
function sumFile(earlier, later) {
  const isNew = earlier.status === "added" || earlier.status === "copied";
  if (isNew && later.status === "deleted") return void 0;
  const kind = later.kind === "text" && earlier.status !== "deleted" ? earlier.kind : later.kind;
  const sum = {
    ...earlier,
    path: later.path,
    kind,
    blob: later.blob ?? earlier.blob,
    mode: later.mode ?? earlier.mode,
    hunks: kind === "binary" ? [] : sumHunks(earlier.hunks, later.hunks)
  };
  if (earlier.status === "added") return { ...sum, oldPath: sum.path };
  if (earlier.status === "copied") return sum;
  if (later.status === "deleted") return { ...sum, status: "deleted", path: sum.oldPath, blob: void 0 };
  if (sum.path !== sum.oldPath) return { ...sum, status: "renamed" };
  const isUndone = kind === "binary" ? sum.blob !== void 0 && sum.blob === sum.oldBlob : sum.hunks.length === 0;
  return isUndone && sum.mode === (sum.oldMode ?? sum.mode) ? void 0 : { ...sum, status: "modified" };
}
function sumHunks(earlier, later) {
  const stretches = [];
  let oldShift = 0;
  let newShift = 0;
  let reached = -1;
  let lines = [];
  for (const [number, { removedBefore, addedBefore, line, inOld, inNew }] of mapMiddle(earlier, later)) {
    if (number !== reached) {
      lines = [];
      stretches.push({ oldStart: number + oldShift, newStart: number + newShift, lines });
    }
    for (const changed of [...removedBefore, ...addedBefore]) lines.push(changed);
    oldShift += removedBefore.length - Number(!inOld);
    newShift += addedBefore.length - Number(!inNew);
    if (line === void 0) continue;
    reached = number + 1;
    if (inOld) lines.push({ ...line, kind: inNew ? "context" : "removed" });
    else if (inNew) lines.push({ ...line, kind: "added" });
  }
  return stretches.map(tidyHunk).filter((hunk) => hunk.lines.some(({ kind }) => kind !== "context"));
}
function mapMiddle(earlier, later) {
  const middle = /* @__PURE__ */ new Map();
  const at = (number) => {
    const known = middle.get(number) ?? { removedBefore: [], addedBefore: [], inOld: true, inNew: true };
    middle.set(number, known);
    return known;
  };
  for (const { newStart, lines } of earlier) {
    let number = newStart + Number(lines.every(({ kind }) => kind === "removed"));
    for (const line of lines) {
      if (line.kind === "removed") at(number).removedBefore.push(line);
      else Object.assign(at(number++), { line, inOld: line.kind === "context" });
    }
  }
  for (const { oldStart, lines } of later) {
    let number = oldStart + Number(lines.every(({ kind }) => kind === "added"));
    for (const line of lines) {
      if (line.kind === "added") at(number).addedBefore.push(line);
      else Object.assign(at(number++), { line, inNew: line.kind === "context" });
    }
  }
  return [...middle].sort(([left], [right]) => left - right);
}
function tidyHunk({ oldStart, newStart, lines }) {
  const runs = [];
  let start = 0;
  lines.forEach((line, position) => {
    if (line.kind !== "context") return;
    runs.push(cancelRestored(lines.slice(start, position)), [line]);
    start = position + 1;
  });
  runs.push(cancelRestored(lines.slice(start)));
  let oldNumber = oldStart;
  let newNumber = newStart;
  const numbered = runs.flat().map((line) => {
    if (line.kind === "context") oldNumber += 1;
    return { ...line, number: line.kind === "removed" ? oldNumber++ : newNumber++ };
  });
  return {
    oldStart: oldStart - Number(oldNumber === oldStart),
    newStart: newStart - Number(newNumber === newStart),
    lines: numbered
  };
}
function cancelRestored(run) {
  const removed = run.filter(({ kind }) => kind === "removed");
  const added = run.filter(({ kind }) => kind === "added");
  const sameAt = (index) => removed.at(index)?.text === added.at(index)?.text && removed.at(index)?.unterminated === added.at(index)?.unterminated;
  const shortest = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shortest && sameAt(head)) head += 1;
  let tail = 0;
  while (head + tail < shortest && sameAt(-1 - tail)) tail += 1;
  const asContext = (line) => ({ ...line, kind: "context" });
  return [
    ...added.slice(0, head).map(asContext),
    ...removed.slice(head, removed.length - tail),
    ...added.slice(head, added.length - tail),
    ...added.slice(added.length - tail).map(asContext)
  ];
}

// src/git/diff-format.ts
var MARKERS = { added: "+", removed: "-", context: " " };
var MODES = { text: "100644", binary: "100644", symlink: "120000", submodule: "160000" };
function formatDiff(files) {
  return files.map((file) => [...header(file), ...file.hunks.map(formatHunk), ""].join("\n")).join("");
}
function header(file) {
  const { path, oldPath, status, kind, mode, oldMode, blob, oldBlob } = file;
  const [oldName, newName] = [quotePath(`a/${oldPath}`), quotePath(`b/${path}`)];
  const lines = [`diff --git ${oldName} ${newName}`];
  const keepsMode = status !== "added" && status !== "deleted" && (oldMode ?? mode) === (mode ?? oldMode);
  if (status === "added") lines.push(`new file mode ${mode ?? MODES[kind]}`);
  else if (status === "deleted") lines.push(`deleted file mode ${oldMode ?? MODES[kind]}`);
  else if (!keepsMode) lines.push(`old mode ${oldMode ?? ""}`, `new mode ${mode ?? ""}`);
  if (status === "renamed" || status === "copied") {
    const verb = status === "renamed" ? "rename" : "copy";
    lines.push(`${verb} from ${quotePath(oldPath)}`, `${verb} to ${quotePath(path)}`);
  }
  const known = blob ?? oldBlob;
  if (known !== void 0) {
    const none = "0".repeat(known.length);
    lines.push(`index ${oldBlob ?? none}..${blob ?? none}${keepsMode ? ` ${mode ?? MODES[kind]}` : ""}`);
  }
  const from = status === "added" ? NO_FILE : oldName;
  const to = status === "deleted" ? NO_FILE : newName;
  if (kind === "binary") lines.push(`Binary files ${from} and ${to} differ`);
  else if (file.hunks.length > 0) lines.push(`--- ${from}`, `+++ ${to}`);
  return lines;
}
function formatHunk({ oldStart, newStart, lines }) {
  const oldCount = lines.filter(({ kind }) => kind !== "added").length;
  const newCount = lines.filter(({ kind }) => kind !== "removed").length;
  const body = lines.map(
    ({ kind, text, unterminated }) => `${MARKERS[kind]}${text}${unterminated ? "\n\\ No newline at end of file" : ""}`
  );
  return `@@ -${oldStart},${oldCount} +${newStart},${newCount} @@
${body.join("\n")}`;
}

// src/git/diff-parse.ts
var ESCAPE = "\x1B";
var COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, "g");
var ENCODED_MAIL = /^Content-Transfer-Encoding: (quoted-printable|base64)/i;
function parseDiff(input) {
  if (input.length > MAX_DIFF_BYTES) throw diffTooLarge();
  const text = plainText(input);
  const sections = parseSections(text);
  if (sections.length === 0 && /\S/.test(text)) {
    throw new PatchraceError(
      'The input is not a diff: it has no "diff --git" line, and no "---" and "+++" lines.',
      "Give the output of git diff, git format-patch or diff -u."
    );
  }
  return sumSeries(isNewestFirst(sections) ? sections.toReversed() : sections);
}
function parseSections(text) {
  refuseLongText(text);
  const cursor = new DiffCursor(text);
  const sections = [];
  const paths = /* @__PURE__ */ new Set();
  while (cursor.line !== void 0) {
    if (ENCODED_MAIL.test(cursor.line)) {
      throw new PatchraceError("The patch is inside an encoded mail.", "Decode it first with git mailinfo or git am.");
    }
    const section = readFileSection(cursor);
    if (section === void 0) cursor.advance();
    else if (paths.add(section.path).size > MAX_DIFF_FILES) throw tooManyFiles();
    else sections.push(section);
  }
  return sections;
}
function plainText(input) {
  const decoded = typeof input === "string" ? input : decodeUtf16(input) ?? new TextDecoder().decode(input);
  const unmarked = decoded.replace(/^\uFEFF/, "");
  const text = unmarked.includes("\n") ? unmarked : unmarked.replaceAll("\r", "\n");
  return text.startsWith(ESCAPE) || text.includes(`
${ESCAPE}`) ? text.replace(COLOUR, "") : text;
}
function refuseLongText(text) {
  if (text.length <= MAX_DIFF_LINES) return;
  let lines = 0;
  for (let offset = text.indexOf("\n"); offset !== -1; offset = text.indexOf("\n", offset + 1)) {
    if (++lines > MAX_DIFF_LINES) throw tooManyLines();
  }
}
function isNewestFirst(sections) {
  const previous = /* @__PURE__ */ new Map();
  for (const section of sections) {
    const above = previous.get(section.path);
    if (above !== void 0 && above.blob === section.oldBlob !== (above.oldBlob === section.blob)) {
      return above.oldBlob === section.blob;
    }
    previous.set(section.path, section);
  }
  return false;
}

export {
  formatDiff,
  parseDiff,
  parseSections
};
