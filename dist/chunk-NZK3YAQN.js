import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_TEST_TIMEOUT,
  SUBMODULE_MODE,
  VIRTUAL_ENVIRONMENTS,
  borrowObjects,
  changedEntries,
  commitTree,
  copyInstalled,
  copyPath,
  createStore,
  dependencyChanges,
  findSelfReferences,
  isAlwaysPassed,
  listEntries,
  mayBeSecret,
  objectFormat,
  openIsolation,
  planCommands,
  relocate,
  removeLargeFolder,
  storeFile,
  storeFiles,
  treeOf,
  withChanges,
  withIndex
} from "./chunk-FVXIRWEH.js";
import {
  execa,
  isDependencyFile,
  shellWord
} from "./chunk-YZKREDU6.js";
import {
  packHistory
} from "./chunk-L3LKQ242.js";
import {
  findCommit
} from "./chunk-GROOUAUX.js";
import {
  readFiles,
  treeReader
} from "./chunk-MYC753KZ.js";
import {
  DEFAULT_CONFIG_PATHS
} from "./chunk-EQ32NJVI.js";
import {
  readDiff
} from "./chunk-E6WZQDJ5.js";
import {
  createScratch,
  isWithin,
  isWithinAny,
  removeFolder
} from "./chunk-BA7HOKUK.js";
import {
  findRepository
} from "./chunk-TSQ3QU36.js";
import {
  git,
  gitFields,
  runGit
} from "./chunk-RSYVZ3MF.js";
import {
  XMLParser
} from "./chunk-WTK666KO.js";
import {
  isTestSide,
  isToolSettings,
  readRoles
} from "./chunk-BCGKBC63.js";
import {
  isCodePath,
  isProsePath,
  parentsOf
} from "./chunk-4NQ72HUL.js";
import {
  isRecord,
  parseJsonObject
} from "./chunk-P5BUSH6A.js";
import {
  decodeUtf16
} from "./chunk-Z3DQ46FV.js";
import {
  _enum,
  array,
  boolean,
  discriminatedUnion,
  literal,
  object,
  string
} from "./chunk-NI7SGXKO.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  compareText,
  headAndTail,
  listSome,
  oneLine,
  truncate,
  visibleText
} from "./chunk-R4CMX7PY.js";
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import {
  assetPath
} from "./chunk-KXEN67UP.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/workspace/arena.ts
import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";

// node_modules/yocto-queue/index.js
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run = async (function_, resolve2, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve2(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve2, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve2, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve2, reject) => {
    enqueue(function_, resolve2, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}

// src/workspace/slot-folders.ts
var SlotFolders = class {
  #env;
  #folders = /* @__PURE__ */ new Map();
  constructor(env) {
    this.#env = env;
  }
  /** Notes that a folder is being filled, and gives the same promise back. Nobody has to wait for it. */
  track(path, filling) {
    this.#folders.set(path, { filled: filling.catch(() => void 0) });
    return filling;
  }
  /** Removes the folders at or under a path, each once it is filled. What will not go is left to the parent's removal. */
  async discard(root) {
    const removals = [...this.#folders].filter(([path]) => `${path}/`.startsWith(`${root}/`)).map(([path, folder2]) => folder2.removed ??= folder2.filled.then(() => removeLargeFolder(path, this.#env)));
    await Promise.allSettled(removals);
  }
};

// src/workspace/arena.ts
async function withArena(context, { settings, hidden, seats = 1 }, work) {
  const scratch = await createScratch(context.env);
  const slots = new SlotFolders(context.env);
  try {
    const isolation = await openIsolation({
      mode: settings.sandbox ?? "auto",
      env: context.env,
      scratch,
      hidden,
      readable: settings.sandbox_paths
    });
    const createFolder = (prefix) => mkdtemp(join(scratch, `${prefix}-`));
    return await work({ context, isolation, createFolder, slots, seats, takeTurn: pLimit(1) });
  } finally {
    await slots.discard(scratch);
    await removeFolder(scratch);
  }
}

// src/judge/tester.ts
import { delimiter as delimiter3 } from "node:path";

// src/workspace/setup.ts
import { join as join2 } from "node:path";
var SetupError = class extends PatchraceError {
  result;
  constructor(command, result, timeoutSeconds) {
    const how = result.timedOut ? `took more than ${timeoutSeconds} s` : `exited with ${result.exitCode ?? "a signal"}`;
    super(
      `Setup failed: "${command}" ${how}.
${headAndTail(visibleText(result.output).trim(), 3e3)}
`,
      "Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env and the ignored files in copy_files, or raise test_timeout."
    );
    this.result = result;
  }
};
async function runSetup({ arena, settings, variablesFor }, { command, directory, readable }) {
  const { isolation, context } = arena;
  const timeoutSeconds = settings.test_timeout ?? DEFAULT_TEST_TIMEOUT;
  context.onProgress?.({ type: "step", message: `Running setup: ${command}` });
  const home = await isolation.createHome();
  const result = await isolation.run({
    command,
    cwd: directory,
    home,
    pathPrefix: [join2(directory, "node_modules/.bin"), join2(directory, ".venv/bin")],
    passEnv: settings.test_env,
    env: variablesFor(directory),
    readable,
    timeoutSeconds,
    signal: context.signal
  });
  context.signal?.throwIfAborted();
  if (result.exitCode === 0 && !result.timedOut) return home;
  throw new SetupError(command, result, timeoutSeconds);
}

// src/judge/runners/run-tests.ts
import { realpath as realpath2 } from "node:fs/promises";

// src/judge/runners/shims.ts
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { delimiter, join as join3, resolve } from "node:path";
function shimScript(program, folder2, reportDirectory, lines) {
  return `#!/bin/sh
shim=${shellWord(folder2)}
rest=":$PATH:"
while case $rest in *":$shim:"*) true ;; *) false ;; esac; do rest="\${rest%%":$shim:"*}:\${rest#*":$shim:"}"; done
rest=\${rest#:}
PATH=\${rest%:}
export PATCHRACE_REPORTS=${shellWord(reportDirectory)}
${lines}
exec ${program} "$@"
`;
}
function mayExist(program, { env, directory }) {
  if (env.PATH === void 0) return true;
  return [".venv/bin", ...env.PATH.split(delimiter)].some((folder2) => existsSync(resolve(directory, folder2, program)));
}
async function writeShims(probes, request) {
  const shims = probes.flatMap((probe) => Object.entries(probe.shims)).filter(([name]) => mayExist(name, request));
  return Promise.all(
    shims.map(async ([program, lines]) => {
      const folder2 = join3(request.reportDirectory, "bin", program);
      await mkdir(folder2, { recursive: true });
      await writeFile(join3(folder2, program), shimScript(program, folder2, request.reportDirectory, lines), {
        mode: 493
      });
      return folder2;
    })
  );
}
function standIn(script) {
  return `exec ${shellWord(process.execPath)} ${shellWord(assetPath(`probes/tools/${script}`))} "$@"`;
}

// src/judge/runners/cargo.ts
var cargoProbe = {
  shims: {
    cargo: `case " $* " in
  *" --no-run "* | *" --list "* | *" --help "* | *" --format"* | *" --message-format"*) ;;
  " test "* | " t "* | " "[+-]*" test "*) ${standIn("cargo.cjs")} ;;
esac`
  }
};

// src/judge/runners/cases.ts
import { pathToFileURL } from "node:url";
var TITLE_LIMIT = 1e3;
var MESSAGE_LIMIT = 400;
var DETAIL_LIMIT = 2e3;
var SEVERITY = { passed: 0, skipped: 1, failed: 2 };
function asPytestId(text) {
  return text.replace(/[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    if (hex.length <= 2) return `\\x${hex.padStart(2, "0")}`;
    return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
  });
}
function relativiser(roots) {
  const spellings = roots.flatMap((root) => [pathToFileURL(root).href, root, asPytestId(root)]).sort((left, right) => right.length - left.length);
  return (text) => spellings.reduce((rest, root) => rest.replaceAll(`${root}/`, "").replaceAll(root, "."), text);
}
function toCase(raw, runner, relative3) {
  const file = raw.file === void 0 ? void 0 : relative3(raw.file);
  const path = truncate(raw.titles.map((title2) => oneLine(relative3(title2))).join(" > "), TITLE_LIMIT);
  const title = raw.titles.length > 0 ? path : file ?? runner;
  const name = file === void 0 || raw.titles.length === 0 ? title : `${file} > ${title}`;
  const test = { name, title, ...file !== void 0 && { file }, status: raw.status };
  if (raw.status !== "failed") return test;
  const { kind, message } = raw.failure ?? { kind: "error", message: "Failed." };
  if (raw.group) test.group = true;
  const text = oneLine(relative3(message));
  const detail = text.length > MESSAGE_LIMIT ? { detail: truncate(text, DETAIL_LIMIT) } : {};
  return { ...test, failure: { kind, message: truncate(text, MESSAGE_LIMIT), ...detail } };
}
function distinguish(tests) {
  const taken = /* @__PURE__ */ new Map();
  return tests.flatMap((test) => {
    let count = taken.get(test.name);
    if (count === void 0) {
      taken.set(test.name, 1);
      return [test];
    }
    if (test.failure?.kind === "load") return [];
    do
      count++;
    while (taken.has(`${test.name} #${count}`));
    taken.set(test.name, count).set(`${test.name} #${count}`, 1);
    return [{ ...test, name: `${test.name} #${count}`, title: `${test.title} #${count}` }];
  });
}
function mergeCases(reports, roots) {
  const relative3 = relativiser(roots);
  const byName = /* @__PURE__ */ new Map();
  for (const { cases, runner, followsFailure } of reports) {
    for (const test of distinguish(cases.map((raw) => toCase(raw, runner, relative3)))) {
      const known = byName.get(test.name);
      if (!known || SEVERITY[test.status] > SEVERITY[known.status])
        byName.set(test.name, followsFailure ? { ...test, followsFailure } : test);
    }
  }
  return [...byName.values()].sort((left, right) => compareText(left.file ?? "", right.file ?? ""));
}

// src/judge/runners/go.ts
var goProbe = {
  shims: {
    go: `case " $* " in
  *" -"[cCnh]" "* | *" -list"[\\ =]*) ;;
  " test "*) ${standIn("go.cjs")} ;;
esac`
  }
};

// src/judge/runners/keys.ts
import { constants as constants2, openSync, readSync } from "node:fs";
import { writeFile as writeFile2 } from "node:fs/promises";
import { Socket } from "node:net";
import { join as join4 } from "node:path";

// src/judge/runners/report-file.ts
import { constants } from "node:fs";
import { open } from "node:fs/promises";
var LIMIT_BYTES = 64 * 2 ** 20;
function unreadableReport() {
  return { runner: "", cases: [], complete: false, replaced: [] };
}
function reportReader() {
  let remaining = LIMIT_BYTES;
  return async (path) => {
    const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(() => null);
    if (!file) return void 0;
    try {
      const stats = await file.stat();
      if (!stats.isFile() || stats.size > remaining) return void 0;
      remaining -= stats.size;
      return await file.readFile("utf8");
    } finally {
      await file.close();
    }
  };
}

// src/judge/runners/keys.ts
var LIMIT_BYTES2 = 4 * 2 ** 20;
var PIPE_BYTES = 2 ** 16;
function listen(path) {
  const descriptor = openSync(path, constants2.O_RDWR | constants2.O_NONBLOCK);
  let text = "";
  const socket = new Socket({ fd: descriptor, readable: true, writable: false });
  socket.on("data", (chunk) => {
    if (text.length < LIMIT_BYTES2) text += chunk.toString();
  });
  return () => {
    const rest = Buffer.alloc(PIPE_BYTES);
    try {
      return text + rest.toString("utf8", 0, readSync(descriptor, rest));
    } catch {
      return text;
    } finally {
      socket.destroy();
    }
  };
}
async function collectKeys(reportDirectory, run) {
  const path = join4(reportDirectory, "keys");
  const { failed } = await execa("mkfifo", [path], { env: { PATH: "/usr/bin:/bin" }, extendEnv: false, reject: false });
  if (failed) await writeFile2(path, "");
  const close = failed ? void 0 : listen(path);
  let result;
  let text;
  try {
    result = await run();
  } finally {
    text = close ? close() : await reportReader()(path);
  }
  const keys = /* @__PURE__ */ new Map();
  for (const [, id = "", key = ""] of (text ?? "").matchAll(/^([\da-f]{16}) ([\da-f]{32})\b/gm)) {
    if (!keys.has(id)) keys.set(id, key);
  }
  return { result, keys, piped: text ?? "" };
}

// src/judge/runners/named-reports.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { lstat, readdir, realpath } from "node:fs/promises";
import { isAbsolute, join as join5, posix, relative, sep } from "node:path";

// src/judge/runners/junit.ts
var ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
var THROWN = /(?:^|cause: )([\w.]{0,200}(?:Error|Exception)\b(?:: expect)?)/;
var ASSERTION = /assert|expect/i;
var parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  alwaysCreateTextNode: true,
  parseTagValue: false,
  processEntities: false,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  stopNodes: ["*.system-out", "*.system-err"]
});
function textOf(element, key) {
  const value = element[key];
  if (typeof value !== "string") return "";
  return value.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (entity, code, name) => {
    if (name !== void 0) return ENTITIES[name] ?? entity;
    const point = Number(`0${code ?? ""}`);
    return point <= 1114111 ? String.fromCodePoint(point) : entity;
  });
}
function children(element, tag) {
  return Array.isArray(element[tag]) ? element[tag] : [];
}
function outcome(testCase) {
  const [error] = children(testCase, "error");
  const problem = error ?? children(testCase, "failure")[0];
  const notRun = /^(skipped|disabled|notrun|ignored)$/i.test(textOf(testCase, "@status"));
  const skips = children(testCase, "skipped");
  if (skips.some((skip) => textOf(skip, "@type") === "todo")) return { status: "skipped" };
  if (!problem) return { status: notRun || skips.length > 0 ? "skipped" : "passed" };
  const type = textOf(problem, "@type");
  const text = textOf(problem, "@message") || textOf(problem, "#text");
  const message = (text.includes(type) ? text : `${type}: ${text}`) || "Failed.";
  const thrown = THROWN.exec(`${message}
${textOf(problem, "#text")}`)?.[1];
  const kind = error || thrown !== void 0 && !ASSERTION.test(thrown) ? "error" : "assertion";
  return { status: "failed", failure: { kind, message } };
}
function casesIn(element, groups, file) {
  const own = children(element, "testcase").map((testCase) => {
    const titles = [...groups, textOf(testCase, "@classname"), textOf(testCase, "@name")];
    return {
      file: textOf(testCase, "@file") || file || void 0,
      titles: titles.filter((title, index) => title !== "" && title !== titles[index - 1]),
      ...outcome(testCase)
    };
  });
  const nested = children(element, "testsuite").flatMap(
    (suite) => casesIn(suite, [...groups, textOf(suite, "@name")], textOf(suite, "@file") || file)
  );
  return own.concat(nested);
}
var junit = {
  name: "junit",
  recognises: (text) => /^\s*</.test(text) && text.includes("<testsuite"),
  parse(text) {
    try {
      const document = parser.parse(text);
      const cases = [document, ...children(document, "testsuites")].flatMap((top) => casesIn(top, [], ""));
      const root = /<(testsuites?)\b/.exec(text)?.[1] ?? "";
      return { cases, complete: text.includes(`</${root}>`) || cases.length === 0 && /\/>\s*$/.test(text) };
    } catch {
      return { cases: [], complete: false };
    }
  }
};

// src/judge/runners/tap.ts
var POINT = /^(not )?ok\b(?: +\d+)?(?: +-)? *(.*)$/;
var DIRECTIVE = /(?<!\\)# *(skip|todo|time=)/i;
var DIAGNOSTIC_LIMIT = 2e3;
function describe(diagnostics) {
  const field = (key) => new RegExp(String.raw`^${key}: (?:[|>]-?\n)?['"]?(.*?)['"]?$`, "m").exec(diagnostics)?.[1];
  const name = field("name");
  const text = field("(?:error|message)") ?? (diagnostics.trim() || "Failed.");
  const kind = name === void 0 || /assert/i.test(name) ? "assertion" : "error";
  return { kind, message: name === void 0 ? text : `${name}: ${text}` };
}
var TapReader = class {
  complete = true;
  #levels = [];
  #finished = [];
  #last;
  #diagnostics = "";
  #yamlIndent;
  read(line) {
    const text = line.trim();
    const indent = line.length - line.trimStart().length;
    if (this.#yamlIndent !== void 0) {
      if (text === "..." && indent === this.#yamlIndent) this.#yamlIndent = void 0;
      else this.#note(text);
      return;
    }
    const point = POINT.exec(text);
    const plan = /^1\.\.(\d+)/.exec(text);
    if (point) this.#addPoint(indent, point[1] === void 0, point[2] ?? "");
    else if (plan) this.#levelAt(indent).level.planned = Number(plan[1]);
    else if (text === "---" && this.#last) this.#yamlIndent = indent;
    else if (/^Bail out!/i.test(text)) this.complete = false;
    else if (line.startsWith("TAP version")) this.#finished = this.finish();
    else if (!text.startsWith("# Subtest")) this.#note(text.replace(/^# */, ""));
  }
  /** Ends one stream. A file holds several when commands append to it. */
  finish() {
    this.#describeLast();
    const levels = this.#levels.splice(0);
    const [top] = levels;
    if (top && (levels.length > 1 || top.planned !== top.points)) this.complete = false;
    return this.#finished.concat(levels.flatMap(({ cases }) => cases));
  }
  #levelAt(indent) {
    const deeper = this.#levels.filter((level2) => level2.indent > indent);
    if (deeper.some(({ planned, points }) => planned !== void 0 && planned !== points)) this.complete = false;
    const level = this.#levels.find((open2) => open2.indent === indent) ?? { indent, cases: [], points: 0 };
    this.#levels = [...this.#levels.filter((open2) => open2.indent < indent), level];
    return { level, inner: deeper.flatMap(({ cases }) => cases) };
  }
  #addPoint(indent, ok, rest) {
    this.#describeLast();
    const { level, inner } = this.#levelAt(indent);
    level.points++;
    const directive = DIRECTIVE.exec(rest);
    const description = rest.slice(0, directive?.index).replace(/\\([\\#])/g, "$1");
    const title = description.replace(/ \{$/, "").trim() || `test ${level.points}`;
    const skipped = directive !== null && directive[1] !== "time=";
    this.#last = { titles: [title], status: skipped ? "skipped" : ok ? "passed" : "failed" };
    if (inner.length > 0) this.#last.group = true;
    for (const test of inner) {
      test.titles.unshift(title);
      level.cases.push(test);
    }
    const explained = ok ? inner.length > 0 : inner.some(({ status }) => status === "failed");
    if (!explained) level.cases.push(this.#last);
  }
  #note(text) {
    if (this.#diagnostics.length < DIAGNOSTIC_LIMIT) this.#diagnostics += `${text.slice(0, DIAGNOSTIC_LIMIT)}
`;
  }
  #describeLast() {
    if (this.#last?.status === "failed") this.#last.failure = describe(this.#diagnostics);
    this.#last = void 0;
    this.#diagnostics = "";
  }
};
var tap = {
  name: "tap",
  recognises: (text) => /^(TAP version \d+|1\.\.\d+|(not )?ok\b)/m.test(text),
  parse(text) {
    const reader = new TapReader();
    for (const [line] of text.matchAll(/[^\r\n]+/g)) reader.read(line);
    const cases = reader.finish();
    return { cases, complete: reader.complete };
  }
};

// src/judge/runners/named-reports.ts
var FORMATS = [junit, tap];
var NEVER_ENTERED = /* @__PURE__ */ new Set([".git", "node_modules", ".venv"]);
async function filesUnder(root, folder2, depth) {
  const entries = await readdir(join5(root, folder2), { withFileTypes: true }).catch(() => []);
  let files = entries.filter((entry) => entry.isFile()).map(({ name }) => posix.join(folder2, name));
  for (const entry of entries) {
    if (depth > 1 && entry.isDirectory() && !NEVER_ENTERED.has(entry.name)) {
      files = files.concat(await filesUnder(root, posix.join(folder2, entry.name), depth - 1));
    }
  }
  return files;
}
async function stampedMatches(root, pattern) {
  const { base, glob, isGlob } = import_picomatch.default.scan(pattern);
  const folder2 = isGlob ? base : posix.dirname(pattern);
  const real = await realpath(join5(root, folder2)).catch(() => void 0);
  if (real === void 0 || relative(root, real).split(sep)[0] === "..") return /* @__PURE__ */ new Map();
  const matches = (0, import_picomatch.default)(pattern, { dot: true });
  const files = await filesUnder(root, folder2, glob.includes("**") ? Infinity : glob.split("/").length);
  const stamps = /* @__PURE__ */ new Map();
  for (const path of files.filter((file) => matches(file)).sort()) {
    const { ino, ctimeNs, size } = await lstat(join5(root, path), { bigint: true });
    stamps.set(path, [ino, ctimeNs, size].join());
  }
  return stamps;
}
async function watchNamedReports(directory, glob) {
  if (glob === void 0) return () => Promise.resolve([]);
  const pattern = posix.normalize(glob);
  if (isAbsolute(pattern) || pattern.startsWith("../")) {
    throw new PatchraceError(
      `test_report (${glob}) points outside the repository.`,
      "Have the test command write its report inside it, and give a relative path such as reports/*.xml."
    );
  }
  const root = await realpath(directory);
  const before = await stampedMatches(root, pattern);
  return async () => {
    const read = reportReader();
    const reports = [];
    for (const [path, stamp] of await stampedMatches(root, pattern)) {
      if (before.get(path) === stamp) continue;
      const text = await read(join5(root, path));
      const format = FORMATS.find(({ recognises }) => recognises(text ?? ""));
      const writtenAt = BigInt(stamp.split(",")[1] ?? 0);
      if (text === void 0) reports.push({ ...unreadableReport(), writtenAt });
      else if (format) reports.push({ runner: format.name, replaced: [], writtenAt, ...format.parse(text) });
    }
    return reports;
  };
}

// src/judge/runners/node.ts
var preload = `--require "${assetPath("probes/node/preload.cjs").replace(/["\\]/g, "\\$&")}"`;
var nodeProbe = {
  env: (env) => ({ NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ""}`.trim() }),
  shims: {
    node: `preload=${shellWord(preload)}
case $NODE_OPTIONS in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac`
  }
};

// src/judge/runners/probe-reports.ts
import { createHmac } from "node:crypto";
import { readdir as readdir2 } from "node:fs/promises";
import { basename, join as join6 } from "node:path";
var eventSchema = discriminatedUnion("event", [
  object({ event: literal("start"), runner: string().regex(/^[\w :]{1,20}$/) }),
  object({ event: _enum(["enter", "leave"]), file: string() }),
  object({
    event: literal("test"),
    file: string().optional(),
    titles: array(string()),
    group: boolean().optional(),
    status: _enum(["passed", "failed", "skipped"]),
    failure: object({ kind: _enum(["assertion", "error", "load"]), message: string() }).optional()
  }),
  object({ event: literal("replaced"), name: string().max(300) }),
  object({ event: literal("end") })
]);
function parseEvent(line, position, key) {
  const json = line.slice(line.indexOf(" ") + 1);
  const signature = createHmac("sha256", key).update(`${position} ${json}`).digest("hex");
  return line.startsWith(`${signature} `) ? eventSchema.safeParse(parseJsonObject(json)).data : void 0;
}
function parseReport(text, key, unfinished) {
  const report = unreadableReport();
  const entered = /* @__PURE__ */ new Set();
  let position = 0;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const event = parseEvent(line, position++, key);
    if (event === void 0) {
      report.complete = false;
      break;
    }
    if (event.event === "start") report.runner = event.runner;
    else if (event.event === "enter") entered.add(event.file);
    else if (event.event === "leave") entered.delete(event.file);
    else if (event.event === "test") report.cases.push(event);
    else if (event.event === "replaced") report.replaced.push(event.name);
    else report.complete = true;
  }
  const failure = { kind: "load", message: unfinished };
  const abandoned = [...entered].map((file) => ({ file, titles: [], status: "failed", failure }));
  return { ...report, cases: report.cases.concat(abandoned) };
}
async function readProbeReports(folder2, keys, stderr, stages) {
  const unfinished = /\b\w{0,40}Error\b.{0,40}: .+/.exec(stderr)?.[0] ?? "The process ended before this file did.";
  const read = reportReader();
  const reports = [];
  for (const [id, key] of keys) {
    reports.push({
      ...parseReport(await read(join6(folder2, `${id}.log`)) ?? "", key, unfinished),
      stage: stages.get(id)
    });
  }
  const names = await readdir2(folder2).catch(() => []);
  const hasUnsigned = names.some((name) => name.endsWith(".log") && !keys.has(basename(name, ".log")));
  return hasUnsigned ? [...reports, unreadableReport()] : reports;
}

// src/judge/runners/python.ts
import { delimiter as delimiter2 } from "node:path";
var folder = assetPath("probes/python");
var restorePath = `probe=${shellWord(folder)}
case :$PYTHONPATH: in *":$probe:"*) ;; *) export PYTHONPATH="$probe\${PYTHONPATH:+:$PYTHONPATH}" ;; esac`;
var pythonProbe = {
  env: (env) => ({ PYTHONPATH: [folder, env.PYTHONPATH].filter(Boolean).join(delimiter2) }),
  shims: Object.fromEntries(
    ["python", "python3", "pytest", "coverage", "uv", "poetry"].map((name) => [name, restorePath])
  )
};

// src/judge/runners/stages.ts
import { lstat as lstat2, readFile, writeFile as writeFile3 } from "node:fs/promises";
import { createRequire } from "node:module";
import { join as join7, relative as relative2 } from "node:path";
var SCRIPT = assetPath("probes/stages/script.cjs");
var OWN_SHELL = /script-?shell|shell-?emulator/i;
var EVENT = /^(?:begin (\w+) (\S+) (\w+) ([\da-f]+) (.*)|end (\w+) (\d+)|went-on (\w+) (\d+)|([\da-f]{16}) [\da-f]{32}(?: (\w+))?)$/gm;
async function stageCommand(command, { directory, folder: folder2, forgives }) {
  const settings = await Promise.all(
    [".npmrc", ".yarnrc", "pnpm-workspace.yaml"].map(async (name) => {
      const path = join7(directory, name);
      return (await lstat2(path).catch(() => void 0))?.isFile() ? readFile(path, "utf8") : "";
    })
  );
  const shell = `#!/bin/sh
case $1:$PWD in -c:*/node_modules/* | [!-]*) exec /bin/sh "$@" ;; esac
script=$(NODE_OPTIONS= ${[process.execPath, SCRIPT, folder2].map(shellWord).join(" ")} "$2") || exec /bin/sh "$@"
exec /bin/sh -c "$script"
`;
  await writeFile3(join7(folder2, "shell"), shell, { mode: 493 });
  const rewriter = createRequire(import.meta.url)(SCRIPT);
  const splitsScripts = !settings.some((text) => OWN_SHELL.test(text));
  return rewriter.toStagedScript(command, { folder: folder2, isPackageScript: false, splitsScripts, forgives });
}
function readStageLog(text, roots) {
  const stages = /* @__PURE__ */ new Map();
  const ofReport = /* @__PURE__ */ new Map();
  for (const [
    ,
    id,
    parent,
    kind = "",
    hex = "",
    folder2 = "",
    ended,
    code,
    wentOn,
    spared,
    report,
    within
  ] of text.matchAll(EVENT)) {
    const open2 = () => [...stages.values()].findLast(({ exitCode }) => exitCode === void 0);
    const stage = stages.get(ended ?? wentOn ?? within ?? "");
    if (id !== void 0 && !stages.has(id)) {
      const written = roots.reduce((line, root) => line.replaceAll(root, "."), Buffer.from(hex, "hex").toString());
      const inside = roots.map((root) => relative2(root, folder2)).find((path) => !path.startsWith("..")) ?? "";
      stages.set(id, { id, parent, kind, text: truncate(oneLine(written), 120), folder: inside });
    } else if (ended !== void 0 && stage) stage.exitCode = stage.exitCode || Number(code);
    else if (wentOn !== void 0 && stage) stage.sparedCode ??= Number(spared) || 1;
    else if (report !== void 0) ofReport.set(report, (stage ?? open2())?.id ?? "");
  }
  return { stages: [...stages.values()], ofReport };
}
async function findWriter({ stages }, folder2, writtenAt, hasFailure2) {
  const candidates = stages.filter(({ exitCode }) => !hasFailure2 || exitCode !== 0);
  const times = await Promise.all(
    candidates.map(
      async ({ id }) => (await lstat2(join7(folder2, `${id}.began`), { bigint: true }).catch(() => void 0))?.ctimeNs ?? 0n
    )
  );
  const before = candidates.findLast((_, index) => (times[index] ?? 0n) < writtenAt);
  return (before ?? candidates.find((_, index) => times[index] === writtenAt))?.id;
}
function toStages({ stages }, reports) {
  const parents = new Set(stages.map(({ parent }) => parent));
  return stages.filter(({ id, kind, exitCode }) => exitCode !== 0 || !(parents.has(id) || kind === "setting")).map(({ id, kind, text, folder: folder2, exitCode, sparedCode }) => {
    const own = reports.filter(({ stage }) => stage === id);
    const testsFail = own.some(({ cases }) => cases.some(({ status }) => status === "failed"));
    const hasFailed = exitCode !== 0 && (sparedCode !== void 0 || !testsFail);
    return {
      id,
      text,
      folder: folder2,
      exitCode: exitCode ?? null,
      ending: hasFailed ? "failed" : testsFail ? "tests-failed" : "passed",
      hasTests: own.length > 0,
      mayHideMore: exitCode !== 0 && kind !== "plain" && kind !== "pipeline"
    };
  });
}

// src/judge/runners/run-tests.ts
var PROBES = [nodeProbe, pythonProbe, goProbe, cargoProbe];
function hasFailure(reports) {
  return reports.some(({ cases }) => cases.some(({ status }) => status === "failed"));
}
async function runTests(request) {
  const { command, directory, reportDirectory: folder2, reportGlob } = request;
  const probes = request.readsTests === false ? [] : PROBES;
  const roots = [directory, await realpath2(directory)];
  const variables = probes.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const readNamedReports = await watchNamedReports(directory, reportGlob);
  const pathPrefix = await writeShims(probes, request);
  const staged = await stageCommand(command, { directory, folder: folder2, forgives: reportGlob === void 0 });
  const { result, keys, piped } = await collectKeys(
    folder2,
    () => request.execute({
      command: staged,
      userText: command,
      env: { ...Object.fromEntries(variables), ...probes.length > 0 && { PATCHRACE_REPORTS: folder2 } },
      pathPrefix,
      writable: [folder2],
      readable: [assetPath("probes"), process.execPath]
    })
  );
  const log = readStageLog(piped, roots);
  const probed = await readProbeReports(folder2, keys, result.stderr, log.ofReport);
  const named = [];
  for (const { writtenAt, ...report } of await readNamedReports()) {
    named.push({ ...report, stage: await findWriter(log, folder2, writtenAt, hasFailure([report])) });
  }
  const reports = named.length > 0 && (hasFailure(named) || !hasFailure(probed)) ? named : probed;
  const stages = toStages(log, reports);
  const firstFailure = stages.findIndex(({ ending }) => ending === "failed");
  const later = new Set(firstFailure === -1 ? [] : stages.slice(firstFailure + 1).map(({ id }) => id));
  const marked = reports.map((report) => ({ ...report, followsFailure: later.has(report.stage ?? "") }));
  return {
    result: asWritten(result, stages, log.stages.find(({ sparedCode }) => sparedCode)?.sparedCode),
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    tests: mergeCases(marked, roots),
    stages,
    complete: !result.timedOut && !result.aborted && [...probed, ...named].every(({ complete }) => complete),
    replaced: [...new Set(probed.flatMap(({ replaced }) => replaced))].sort()
  };
}
function asWritten(result, stages, sparedCode = 0) {
  if (result.exitCode !== 0) return result;
  const failed = stages.find(({ exitCode }) => exitCode !== 0);
  return { ...result, exitCode: failed === void 0 ? sparedCode : failed.exitCode ?? 1 };
}

// src/judge/suite.ts
var COMMAND_CASE = "the test command";
var SETUP_CASE = "the setup command";
var STAGE_PREFIX = 'the stage "';
var THRESHOLD_MISSED = /^(?=.{0,400}$)(?=.*\bcoverage\b).*\b(not (been )?(met|meet|reached)|(is )?(below|less than|lower than|under) .*(threshold|minimum|required|fail-under|\d%)|threshold .*(fail|not)|incomplete \w+ coverage)/im;
var MEASURES_COVERAGE = /cov|\b(c8|nyc|tarpaulin)\b/;
function toSuite(run) {
  const cases = new Map(run.tests.map((test) => [test.name, test]));
  for (const stage of stageCases(run)) {
    let name = stage.name;
    for (let count = 2; cases.has(name); count++) name = `${stage.name} #${count}`;
    cases.set(name, { ...stage, name, title: name });
  }
  return { cases, run };
}
function stageCases(run) {
  const { result, tests, complete, stages } = run;
  const testsFail = tests.some(({ status }) => status === "failed");
  const failed = (name, stage) => ({
    name,
    title: name,
    status: "failed",
    failure: { kind: "error", message: result.output },
    exitCode: stage?.exitCode ?? result.exitCode,
    group: stage === void 0 || stage.mayHideMore || !complete || tests.length === 0,
    ...complete && stage && missesThreshold(stage, run) && { isThreshold: true }
  });
  if (run.setupFailed) return [failed(SETUP_CASE)];
  const cases = stages.flatMap((stage) => {
    const place = stage.folder === "" ? "" : ` in ${stage.folder}`;
    const name = stages.length === 1 ? COMMAND_CASE : `${STAGE_PREFIX}${stage.text}"${place}`;
    if (stage.ending === "tests-failed") return [];
    return stage.ending === "failed" ? [failed(name, stage)] : [{ name, title: name, status: "passed" }];
  });
  const succeeded = result.exitCode === 0 && !result.timedOut && complete;
  if (testsFail || cases.some(({ status }) => status === "failed")) return cases;
  if (succeeded) return stages.length === 0 ? [{ name: COMMAND_CASE, title: COMMAND_CASE, status: "passed" }] : cases;
  return [...cases.filter(({ name }) => name !== COMMAND_CASE), failed(COMMAND_CASE)];
}
function missesThreshold({ hasTests, text }, { result }) {
  return (hasTests || MEASURES_COVERAGE.test(text)) && THRESHOLD_MISSED.test(visibleText(result.output));
}
function isStage(name) {
  return name === COMMAND_CASE || name === SETUP_CASE || name.startsWith(STAGE_PREFIX);
}
function withoutStages(names) {
  return [...names].filter((name) => !isStage(name));
}
function namesWith(suite, status) {
  return [...suite.cases.values()].filter((test) => test.status === status).map(({ name }) => name);
}
function statusOf(suite, name) {
  return suite.cases.get(name)?.status;
}
function hasPerTestResults({ run }) {
  return run.runners.length > 0;
}
function isGreen(suite) {
  return namesWith(suite, "failed").length === 0;
}
function passesAny(suite) {
  return hasPerTestResults(suite) ? withoutStages(namesWith(suite, "passed")).length > 0 : isGreen(suite);
}
function hidesTests(test) {
  return test.status === "failed" && (test.failure?.kind === "load" || test.group === true);
}
function outputOf({ run }, limit = 4e3) {
  return headAndTail(visibleText(run.result.output).trim(), limit);
}

// src/judge/titles.ts
var Titles = class {
  /** Names that two runs of a tree have shared. They are never changed. */
  #steady = /* @__PURE__ */ new Set();
  #patterns = /* @__PURE__ */ new Map();
  /** Compares two runs of the same command on the same tree. */
  learn(first, second) {
    const [inFirst, inSecond] = [
      new Set(first.tests.map(({ name }) => name)),
      new Set(second.tests.map(({ name }) => name))
    ];
    for (const name of inFirst) if (inSecond.has(name)) this.#steady.add(name);
    const onlyFirst = first.tests.filter((test) => isTest(test) && !inSecond.has(test.name));
    const onlySecond = second.tests.filter((test) => isTest(test) && !inFirst.has(test.name));
    for (const file of new Set(onlyFirst.map((test) => test.file))) {
      const [left, right] = [
        onlyFirst.filter((test) => test.file === file),
        onlySecond.filter((test) => test.file === file)
      ];
      if (left.length !== right.length) continue;
      const patterns = this.#patterns.get(file) ?? [];
      for (const [index, { title }] of left.entries()) {
        const other = right[index]?.title ?? "";
        if (!patterns.some(({ matches }) => matches(title) && matches(other))) patterns.push(patternOf(title, other));
      }
      this.#patterns.set(file, patterns);
    }
  }
  /** The run with names that are the same from run to run, as far as that has been learnt. */
  settle(run) {
    if (this.#patterns.size === 0) return run;
    const counts = /* @__PURE__ */ new Map();
    const renamed = /* @__PURE__ */ new Map();
    for (const test of run.tests.toSorted((a, b) => Number(b.status === "failed") - Number(a.status === "failed"))) {
      const pattern = this.#patterns.get(test.file)?.find(({ matches }) => matches(test.title));
      if (pattern === void 0 || !isTest(test) || this.#steady.has(test.name)) continue;
      const prefix = test.file === void 0 ? "" : `${test.file} > `;
      const count = (counts.get(prefix + pattern.title) ?? 0) + 1;
      counts.set(prefix + pattern.title, count);
      const title = count === 1 ? pattern.title : `${pattern.title} #${count}`;
      renamed.set(test, { ...test, title, name: prefix + title });
    }
    return { ...run, tests: run.tests.map((test) => renamed.get(test) ?? test) };
  }
};
function isTest({ failure, group }) {
  return failure?.kind !== "load" && group !== true;
}
function patternOf(one, other) {
  const [left, right] = [one, other].map((title) => title.split(/(?<=[\s[(/=])|(?=[\s\])])/));
  const most = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < most && left[start] === right[start]) start++;
  while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
  while (start > 0 && /^\d/.test(left[start - 1] ?? "")) start--;
  const [head, tail] = [left.slice(0, start).join(""), left.slice(left.length - end).join("")];
  return {
    title: `${head}*${tail}`,
    matches: (title) => title.startsWith(head) && title.slice(head.length).endsWith(tail)
  };
}

// src/judge/tester.ts
function createTester(workspace) {
  const runs = /* @__PURE__ */ new Map();
  const titles = new Titles();
  const once = (question, find) => {
    const answer = runs.get(question) ?? find();
    runs.set(question, answer);
    return answer;
  };
  const test = (command, tree, round) => once(`${tree} ${round} ${command}`, async () => {
    const earlier = round === 0 ? void 0 : await test(command, tree, round - 1);
    const run = await runOnTree(workspace, tree, { command, reportGlob: workspace.settings.test_report });
    if (earlier !== void 0) titles.learn(earlier, run);
    return run;
  });
  return {
    workspace,
    test: async (command, tree, round = 0) => toSuite(titles.settle(await test(command, tree, round))),
    lint: async (command, tree) => toSuite(await once(`${tree} lint ${command}`, () => runOnTree(workspace, tree, { command, readsTests: false })))
  };
}
function runOnTree(workspace, tree, what) {
  const { arena, settings } = workspace;
  const inWorktree = async (worktree) => {
    const reportDirectory = await arena.createFolder("report");
    const env = variablesIn(workspace, worktree);
    const { PATH } = arena.context.env;
    return runTests({
      ...what,
      directory: worktree.directory,
      reportDirectory,
      env: { ...PATH && { PATH }, ...env },
      execute: (extra) => execute(workspace, worktree, { ...extra, env: { ...env, ...extra.env } })
    }).finally(() => removeFolder(reportDirectory));
  };
  const leased = async () => {
    arena.context.signal?.throwIfAborted();
    const run = await workspace.lease(tree, inWorktree).catch((error) => {
      if (!(error instanceof SetupError)) throw error;
      return {
        result: error.result,
        setupFailed: error,
        runners: [],
        tests: [],
        stages: [],
        complete: false,
        replaced: []
      };
    });
    arena.context.signal?.throwIfAborted();
    return run;
  };
  return settings.parallel_tests ? leased() : arena.takeTurn(leased);
}
function variablesIn({ variablesFor }, { directory, toolchain }) {
  const passed = variablesFor(directory);
  const PYTHONPATH = [toolchain.env.PYTHONPATH, passed.PYTHONPATH].filter(Boolean).join(delimiter3);
  return { ...passed, ...toolchain.env, ...PYTHONPATH && { PYTHONPATH } };
}
async function execute({ arena, settings }, { directory, toolchain }, extra) {
  const home = await arena.isolation.createHome({ inherit: toolchain.home });
  const command = {
    ...extra,
    cwd: directory,
    home,
    passEnv: settings.test_env,
    pathPrefix: [...extra.pathPrefix ?? [], ...toolchain.pathPrefix],
    readable: [...toolchain.readable, ...extra.readable ?? []],
    timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
    signal: arena.context.signal
  };
  return arena.isolation.run(command).finally(() => arena.isolation.removeHome(home));
}

// src/workspace/workspace.ts
import { join as join17 } from "node:path";

// src/workspace/clone.ts
import { appendFile, mkdir as mkdir3, readFile as readFile2, writeFile as writeFile5 } from "node:fs/promises";
import { join as join9 } from "node:path";

// src/workspace/safe-write.ts
import { lstat as lstat3, mkdir as mkdir2, writeFile as writeFile4 } from "node:fs/promises";
import { join as join8, posix as posix2 } from "node:path";
async function makeFolderInside(root, folder2) {
  let path = root;
  for (const name of folder2.split("/")) {
    path = join8(path, name);
    if ((await lstat3(path).catch(() => void 0))?.isDirectory()) continue;
    await removeFolder(path);
    await mkdir2(path);
  }
  return path;
}
async function writeInside(root, path, content, mode) {
  await makeFolderInside(root, posix2.dirname(path));
  await removeFolder(join8(root, path));
  await writeFile4(join8(root, path), content, { flag: "wx", mode });
}

// src/workspace/clone.ts
var BRANCH = "refs/heads/work";
function worktreeIn(slot) {
  return join9(slot, "tree");
}
async function createClone(store, directory, { objects, refs, boundaries }) {
  await mkdir3(directory, { recursive: true });
  const format = `--object-format=${await objectFormat(store)}`;
  await git({ directory, env: store.env }, ["init", "--quiet", "--template=", format]);
  const inGit = (path) => join9(directory, ".git", path);
  await Promise.all(["hooks", "info"].map((folder2) => mkdir3(inGit(folder2))));
  await writeFile5(inGit("objects/info/alternates"), `${objects}
`);
  await appendFile(inGit("config"), "[core]\n	trustctime = false\n");
  const others = [...refs].filter(([name]) => !`${name}/`.startsWith(`${BRANCH}/`));
  await writeFile5(inGit("packed-refs"), others.map(([name, id]) => `${id} ${name}
`).join(""));
  if (boundaries.length > 0) await writeFile5(inGit("shallow"), `${boundaries.join("\n")}
`);
}
async function pointHead(store, start, slot, tree) {
  const directory = worktreeIn(slot);
  let commit = [start, start.base].find((revision) => revision?.tree === tree)?.commit;
  if (commit === void 0) {
    commit = await commitTree(store, tree, [start.commit]);
    const packs = await makeFolderInside(directory, ".git/objects/pack");
    const input = `${commit}
^${start.commit}
`;
    await git(store, ["pack-objects", "--quiet", "--revs", "--window=0", join9(packs, "pack")], { input });
  }
  const index = `${slot}.index`;
  const indexed = {
    ...store,
    directory,
    gitEnv: { GIT_DIR: store.directory, GIT_WORK_TREE: directory, GIT_INDEX_FILE: index }
  };
  await git(indexed, ["read-tree", "--reset", tree]);
  await git(indexed, ["update-index", "-q", "--ignore-submodules", "--ignore-missing", "--refresh"], {
    allowExit: [1]
  });
  await writeInside(directory, ".git/index", await readFile2(index));
  await writeInside(directory, `.git/${BRANCH}`, `${commit}
`);
  await writeInside(directory, ".git/HEAD", `ref: ${BRANCH}
`);
}

// src/workspace/lay.ts
import { lstat as lstat4, mkdir as mkdir4, rmdir } from "node:fs/promises";
import { dirname, join as join10 } from "node:path";
async function checkOut(source, workTree, tree) {
  await mkdir4(workTree, { recursive: true });
  await withIndex(source.store, { tree, workTree }, (indexed) => git(indexed, ["checkout-index", "--all", "--force"]));
  await fillSubmodules(source, workTree, await listEntries(source.store, tree));
}
async function layTree(source, directory, from, to) {
  const changes = await changedEntries(source.store, from, to);
  for (const { path, before } of changes) {
    if (before !== void 0) await removePath(directory, path);
  }
  const entries = new Map(changes.flatMap(({ path, after }) => after ? [[path, after]] : []));
  if (entries.size === 0) return changes;
  await withIndex(
    source.store,
    { tree: to, workTree: directory },
    (indexed) => git(indexed, ["checkout-index", "--force", "-z", "--stdin"], { input: [...entries.keys(), ""].join("\0") })
  );
  await fillSubmodules(source, directory, entries);
  return changes;
}
async function fillSubmodules(source, directory, entries) {
  for (const [path, { mode, id }] of entries) {
    if (mode !== SUBMODULE_MODE) continue;
    const checkout = source.checkout === void 0 ? void 0 : join10(source.checkout, path);
    if (!await findSubmoduleCommit(source.store, checkout, id)) {
      source.warn(`The submodule ${path} is left empty: its commit is not here. Check out with submodules: recursive.`);
      continue;
    }
    await checkOut({ ...source, checkout }, join10(directory, path), id);
  }
}
async function findSubmoduleCommit(store, checkout, id) {
  if (await findCommit(store, id)) return true;
  if (checkout === void 0 || !await lstat4(join10(checkout, ".git")).catch(() => false)) return false;
  const submodule = await findRepository({ cwd: checkout, env: store.env });
  if (submodule !== void 0) await borrowObjects(store, submodule);
  return await findCommit(store, id) !== void 0;
}
async function removePath(directory, path) {
  const parents = [];
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) parents.push(join10(directory, parent));
  for (const parent of parents) {
    if (!(await lstat4(parent).catch(() => void 0))?.isDirectory()) return;
  }
  await removeFolder(join10(directory, path));
  for (const parent of parents) await rmdir(parent).catch(() => void 0);
}

// src/workspace/local-files.ts
import { existsSync as existsSync2 } from "node:fs";
import { readFile as readFile3, stat } from "node:fs/promises";
import { join as join11 } from "node:path";
var INCLUDE_FILE = ".worktreeinclude";
var OURS = /^\.patchrace\//;
async function listLocalFiles(source) {
  return (await listUntracked(source, ["--directory", "--no-empty-directory"])).map((path) => path.replace(/\/$/, ""));
}
async function findFilesToCopy(source, trustedTree, globs = []) {
  const { store, checkout } = source;
  if (checkout === void 0) return [];
  let list = (await readFiles(store, trustedTree, [INCLUDE_FILE])).get(INCLUDE_FILE);
  if (list === void 0 && existsSync2(join11(checkout, INCLUDE_FILE))) {
    const isLocal = (await listUntracked(source, ["--", INCLUDE_FILE])).length > 0;
    list = isLocal ? await readFile3(join11(checkout, INCLUDE_FILE)) : void 0;
  }
  const listed = (list === void 0 ? "" : decodeUtf16(list) ?? list.toString()).split(/\r\n?|\n/).map((line) => line.trim());
  const patterns = [...listed, ...globs].filter((line) => line !== "" && !line.startsWith("#"));
  if (patterns.length === 0) return [];
  const flags = patterns.map((pattern) => `--exclude=${pattern.replace(/^\.\//, "/")}`);
  const files = (await listUntracked(source, ["--ignored", ...flags])).filter((path) => !path.endsWith("/"));
  if (files.length === 0 && globs.length > 0) source.warn("copy_files matches no untracked file of the checkout.");
  return files;
}
async function copyLocalFiles(checkout, files, directory, tracked) {
  for (const path of files) {
    const status = await stat(join11(checkout, path)).catch(() => void 0);
    if (!status?.isFile() || [path, ...parentsOf(path)].some((name) => tracked.has(name))) continue;
    await writeInside(directory, path, await readFile3(join11(checkout, path)), status.mode);
  }
}
async function listUntracked({ store, checkout }, flags) {
  if (checkout === void 0 || !existsSync2(join11(checkout, ".git"))) return [];
  const repository = { directory: checkout, env: store.env };
  return (await gitFields(repository, ["ls-files", "-z", "--others", ...flags])).filter((path) => !OURS.test(path));
}

// src/workspace/pools.ts
import { join as join15 } from "node:path";

// src/workspace/slot.ts
import { lstatSync, lutimesSync, readdirSync } from "node:fs";
function fingerprintOf(status) {
  return status.isDirectory() ? `folder ${status.mode}` : `${status.ino} ${status.size} ${status.ctimeMs}`;
}
async function createSlot(origin, path, env) {
  const takeImprint = (part, now) => {
    if (origin.sources.has(part.slice(1))) lutimesSync(path + part, now, now);
    const status = lstatSync(path + part);
    const names = status.isDirectory() ? readdirSync(path + part) : void 0;
    const children2 = names && new Map(names.map((name) => [name, takeImprint(`${part}/${name}`, now)]));
    return { fingerprint: fingerprintOf(status), ctimeMs: status.ctimeMs, children: children2 };
  };
  const restore = async (part) => {
    await copyPath(origin.slot + part, path + part, env);
    for (const reference of origin.selfReferences) {
      if (`/${reference}/`.startsWith(`${part}/`)) await relocate(`${path}/${reference}`, origin.slot, path);
    }
    return takeImprint(part, /* @__PURE__ */ new Date());
  };
  const survey = (part, imprint, damage) => {
    const status = lstatSync(path + part, { throwIfNoEntry: false });
    if (status === void 0 || fingerprintOf(status) !== imprint.fingerprint) {
      damage.changed.push({ part, imprint });
      return;
    }
    const { children: children2 } = imprint;
    if (children2 === void 0) return;
    if (status.ctimeMs !== imprint.ctimeMs) {
      for (const name of readdirSync(path + part)) if (!children2.has(name)) damage.strays.push(`${part}/${name}`);
    }
    for (const [name, child] of children2) survey(`${part}/${name}`, child, damage);
  };
  const whole = await restore("");
  return {
    path,
    async reset() {
      const damage = { strays: [], changed: [] };
      survey("", whole, damage);
      for (const part of damage.strays) await removeFolder(path + part);
      for (const { part, imprint } of damage.changed) {
        await removeFolder(path + part);
        Object.assign(imprint, await restore(part));
      }
    }
  };
}

// src/workspace/template.ts
import { existsSync as existsSync3 } from "node:fs";
import { appendFile as appendFile2 } from "node:fs/promises";
import { join as join14 } from "node:path";

// src/workspace/setup-inputs.ts
import { lstatSync as lstatSync2, lutimesSync as lutimesSync2, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join as join12, posix as posix3 } from "node:path";
var LONG_AGO = 1;
function backdate(directory, paths) {
  const before = Math.floor(Date.now() / 1e3) - 5;
  for (const path of paths) lutimesSync2(join12(directory, path), before, before);
}
function watchAccesses(directory, files) {
  if (!keepsAccessTimes(directory)) return () => void 0;
  const folders = [...new Set(files.flatMap(parentsOf))];
  const statusOf2 = (path) => {
    try {
      return lstatSync2(join12(directory, path));
    } catch {
      return void 0;
    }
  };
  for (const path of [...files, ...folders])
    lutimesSync2(join12(directory, path), LONG_AGO, statusOf2(path)?.mtime ?? LONG_AGO);
  const stamp = (path) => [statusOf2(path)?.ctimeMs, statusOf2(path)?.mtimeMs].join();
  const stamps = new Map(files.map((path) => [path, stamp(path)]));
  return () => {
    const wasRead = (path) => statusOf2(path)?.atimeMs !== LONG_AGO * 1e3;
    return {
      read: new Set(files.filter(wasRead)),
      written: new Set(files.filter((path) => stamp(path) !== stamps.get(path))),
      folders: new Map(folders.map((path) => [path, wasRead(path)]))
    };
  };
}
function keepsAccessTimes(directory) {
  const canary = `${directory}.canary`;
  writeFileSync(canary, "x");
  lutimesSync2(canary, LONG_AGO, /* @__PURE__ */ new Date());
  readFileSync(canary);
  const { atimeMs } = lstatSync2(canary);
  rmSync(canary);
  return atimeMs !== LONG_AGO * 1e3;
}
function affectsSetup({ accesses, builds }, { path, before, after }) {
  if (accesses === void 0) return builds;
  const { read, written, folders } = accesses;
  if (read.has(path) || written.has(path)) return true;
  if ([before, after].some((entry) => entry?.mode === SUBMODULE_MODE)) return true;
  if (before !== void 0 && after !== void 0) return false;
  const folder2 = parentsOf(path).find((parent) => folders.has(parent)) ?? ".";
  if (folders.get(folder2) !== true) return false;
  if (builds && (folder2 !== "." || isCodePath(path) && path.includes("/"))) return true;
  return [...read].some((other) => posix3.extname(other) === posix3.extname(path) && parentsOf(other).includes(folder2));
}

// src/workspace/snapshot.ts
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { join as join13 } from "node:path";
async function listUntracked2(store, workTree, tree) {
  const paths = await withIndex(
    store,
    { tree, workTree },
    (indexed) => gitFields(indexed, ["ls-files", "-z", "--others", "--directory", "--no-empty-directory"])
  );
  return paths.map((path) => path.replace(/\/$/, ""));
}
async function isAnyIgnored(store, tree, paths) {
  const workTree = await mkdtemp2(`${store.directory}-ignore-`);
  return withIndex(store, { tree, workTree }, async (indexed) => {
    const input = (await gitFields(indexed, ["ls-files", "-z", ".gitignore", "*/.gitignore"])).map((path) => `${path}\0`).join("");
    await git(indexed, ["checkout-index", "-z", "--stdin"], { input });
    const options = { input: `${paths.join("\0")}\0`, allowExit: [1, 128] };
    return await git(indexed, ["check-ignore", "-z", "--stdin"], options) !== "";
  }).finally(() => removeFolder(workTree));
}
function toIgnorePattern(path) {
  return `/${path.replace(/[\\*?[ ]/g, "\\$&")}`;
}
function snapshot(store, workTree, before, { ignored, choose }) {
  return withIndex(store, { tree: before, workTree }, async (indexed) => {
    const update = async (flags, paths) => {
      if (paths.length === 0) return;
      await git(indexed, ["update-index", ...flags, "-z", "--stdin"], { input: [...paths, ""].join("\0") });
    };
    const tracked = (filter) => gitFields(indexed, ["diff-files", "-z", "--name-only", "--ignore-submodules=all", `--diff-filter=${filter}`]);
    await git(indexed, ["update-index", "-q", "--ignore-submodules", "--refresh"], { allowExit: [1] });
    await update(["--force-remove"], await tracked("D"));
    const [changed, added] = [await tracked("d"), await newFiles(indexed, ignored)];
    await update(["--add", "--replace"], [...changed, ...choose?.({ added, changed }) ?? added]);
    return git(indexed, ["write-tree"]);
  });
}
async function newFiles(indexed, ignored) {
  const excludes = ignored.map((pattern) => `--exclude=${pattern}`);
  const paths = await gitFields(indexed, ["ls-files", "-z", "--others", "--exclude-standard", ...excludes]);
  const nested = paths.filter((path) => path.endsWith("/"));
  if (nested.length === 0) return paths;
  for (const folder2 of nested) await removeFolder(join13(indexed.directory, folder2, ".git"));
  return newFiles(indexed, ignored);
}

// src/workspace/template.ts
var INSTALLED = /(^|\/)(node_modules|vendor|\.bundle|\.yarn|\.pnp\.\w+|__pycache__|[^/]+\.egg-info|\.husky\/_)$/;
var ATTRIBUTES = /(^|\/)\.gitattributes$/;
async function createTemplate(request) {
  const { arena, source, slot, history, tree, plan, localFiles } = request;
  const { store, checkout } = source;
  const { env } = arena.context;
  const directory = worktreeIn(slot);
  const files = [...(await listEntries(store, tree)).keys()];
  await createClone(store, directory, history);
  await checkOut(source, directory, tree);
  const copied = checkout === void 0 ? void 0 : await copyInstalled(checkout, plan.copy, directory, env);
  if (checkout !== void 0) await copyLocalFiles(checkout, localFiles, directory, new Set(files));
  const brought = plan.copy.length + localFiles.length === 0 ? [] : await listUntracked2(store, directory, tree);
  const ran = plan.command === void 0 ? void 0 : await watchSetup(request, plan.command, files);
  const products = ran === void 0 ? brought : await listUntracked2(store, directory, tree);
  const mayDiffer = ran !== void 0 || files.some((path) => ATTRIBUTES.test(path));
  const ignored = products.map(toIgnorePattern);
  const edits = mayDiffer ? await changedEntries(store, tree, await snapshot(store, directory, tree, { ignored })) : [];
  const appended = await findAppended(store, tree, edits, ran?.accesses);
  for (const path of appended.keys()) ran?.accesses?.written.delete(path);
  const isBuilt = (path) => !brought.includes(path) && !INSTALLED.test(path) && !isDependencyFile(path) && !existsSync3(join14(directory, path, "pyvenv.cfg"));
  return {
    slot,
    tree,
    home: ran?.home,
    readable: [history.objects, ...copied?.outside ?? []],
    products,
    edits,
    appended,
    inputs: ran && { accesses: ran.accesses, builds: [...products, ...edits.map(({ path }) => path)].some(isBuilt) },
    pythonRoots: plan.pythonRoots,
    sources: new Set(files.map((path) => `tree/${path}`)),
    // Only a setup command can have written the path where we do not know of it.
    selfReferences: ran === void 0 ? (copied?.rewritten ?? []).map((path) => `tree/${path}`) : await findSelfReferences(slot, env)
  };
}
async function servesTree(store, { tree: own, inputs }, tree) {
  const changes = await changedEntries(store, own, tree);
  if (changes.some((change) => ATTRIBUTES.test(change.path) || inputs && affectsSetup(inputs, change))) return false;
  return !changes.some(({ path }) => isDependencyFile(path)) || (await dependencyChanges(store, own, tree)).length === 0;
}
async function appendAgain({ appended }, directory, laid) {
  for (const { path, after } of laid) {
    const addition = appended.get(path);
    if (addition !== void 0 && after?.mode.startsWith("100")) await appendFile2(join14(directory, path), addition);
  }
}
async function watchSetup(request, command, files) {
  const { source, start, slot, tree, history } = request;
  const directory = worktreeIn(slot);
  backdate(directory, files);
  await pointHead(source.store, start, slot, tree);
  const readAccesses = watchAccesses(directory, files);
  const home = await runSetup(request, { command, directory, readable: [history.objects] });
  return { home, accesses: readAccesses() };
}
async function findAppended(store, tree, edits, accesses) {
  const unread = edits.filter(({ path, before: before2, after: after2 }) => before2 && after2 && accesses?.read.has(path) === false);
  const paths = unread.map(({ path }) => path);
  const [before, after] = [
    await readFiles(store, tree, paths),
    await readFiles(store, await withChanges(store, tree, unread), paths)
  ];
  return new Map(
    [...before].flatMap(([path, old]) => {
      const now = after.get(path);
      return old.length > 0 && now?.subarray(0, old.length).equals(old) ? [[path, now.subarray(old.length)]] : [];
    })
  );
}

// src/workspace/pools.ts
var SPARE_TEMPLATES = 3;
var Pools = class {
  #options;
  /** The start's is first, and the others follow from the least recently used. */
  #pools = [];
  #slotCount = 0;
  constructor(options) {
    this.#options = options;
  }
  /** Lends a clean copy of a template that serves `tree`. Throws a SetupError if setup fails on it. */
  async lend(tree, work) {
    const pool = await this.#borrow(tree);
    try {
      const template = await pool.template;
      const used = pool.idle.pop();
      await used?.reset();
      const slot = used ?? await (pool.coming?.shift() ?? this.#copy(template));
      const ahead = pool === this.#pools[0] ? this.#options.arena.seats - 1 : 0;
      pool.coming ??= Array.from({ length: ahead }, () => this.#copy(template));
      return await work(slot, template).finally(() => pool.idle.push(slot));
    } finally {
      pool.loans -= 1;
    }
  }
  async setUp() {
    await (this.#pools[0] ?? this.#open(this.#options.startTree)).template;
  }
  /** The start's template, if its setup has run and worked. */
  async first() {
    return this.#pools[0]?.template.catch(() => void 0);
  }
  /** Keeps one idle copy of each template. */
  thinOut() {
    for (const { path } of this.#pools.flatMap(({ idle }) => idle.splice(1)))
      void this.#options.arena.slots.discard(path);
  }
  async close() {
    for (const pool of this.#pools.splice(0)) {
      await Promise.allSettled(pool.coming ?? []);
      await this.#remove(pool);
    }
  }
  async #borrow(tree) {
    const { store, startTree } = this.#options;
    if (this.#pools.length === 0) this.#open(startTree);
    const serves = (pool) => pool.template.then(
      (template) => servesTree(store, template, tree),
      (error) => {
        if (error instanceof SetupError) return false;
        throw error;
      }
    );
    const exact = () => this.#pools.find((pool) => pool.tree === tree);
    let found = exact();
    for (const pool of [...this.#pools])
      found ??= await serves(pool) && this.#pools.includes(pool) ? pool : void 0;
    const chosen = found ?? exact() ?? this.#open(tree);
    chosen.loans += 1;
    if (chosen !== this.#pools[0]) this.#pools = [...this.#pools.filter((pool) => pool !== chosen), chosen];
    return chosen;
  }
  #open(tree) {
    const { arena, build } = this.#options;
    const others = this.#pools.slice(1).filter(({ hasFailed }) => !hasFailed);
    const oldest = others.length < arena.seats + SPARE_TEMPLATES ? void 0 : others.find(({ loans }) => loans === 0);
    this.#pools = this.#pools.filter((pool2) => pool2 !== oldest);
    const template = this.#inNewSlot(async (slot) => {
      if (oldest !== void 0) await this.#remove(oldest);
      return build(slot, tree);
    });
    const pool = { tree, template, idle: [], loans: 0 };
    template.catch(() => pool.hasFailed = true);
    this.#pools.push(pool);
    return pool;
  }
  async #remove({ template: building, idle }) {
    const { slots, isolation } = this.#options.arena;
    const template = await building.catch(() => void 0);
    if (template === void 0) return;
    if (template.home !== void 0) await isolation.removeHome(template.home);
    await Promise.all([...idle.map(({ path }) => path), template.slot].map((path) => slots.discard(path)));
  }
  #copy(template) {
    return this.#inNewSlot((path) => createSlot(template, path, this.#options.arena.context.env));
  }
  #inNewSlot(fill) {
    const path = join15(this.#options.root, String(++this.#slotCount));
    return this.#options.arena.slots.track(path, fill(path));
  }
};

// src/git/partial.ts
var MOST_ROUNDS = 3;
async function completeTrees(repository, commits, fetch) {
  const args = ["config", "--get-regexp", String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`];
  if (await git(repository, args, { allowExit: [1] }) === "") return true;
  for (let round = 0; ; round++) {
    const listing = await git(repository, ["rev-list", "--objects", "--no-walk", "--missing=print", ...commits, "--"]);
    const missing = listing.split("\n").flatMap((line) => line.startsWith("?") ? line.slice(1) : []);
    if (missing.length === 0 || round === MOST_ROUNDS) return missing.length === 0;
    await fetch(missing);
  }
}
var FETCH_OBJECTS = [
  ...["-c", "fetch.negotiationAlgorithm=noop", "fetch"],
  ...["--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--filter=blob:none"]
];
async function fetchAsUser(repository, objects) {
  const promisors = await git(repository, ["config", "--name-only", "--get-regexp", String.raw`\.promisor$`], {
    allowExit: [1]
  });
  const remote = /^remote\.(.+)\.promisor$/m.exec(promisors)?.[1] ?? "origin";
  const { env } = repository;
  const own = Object.entries(env).filter(
    ([name]) => !name.startsWith("GIT_") || /^GIT_(SSH|SSL|PROXY|HTTP)/.test(name)
  );
  const config = ["XDG_CONFIG_HOME", "GIT_CONFIG_GLOBAL", "GIT_CONFIG_NOSYSTEM"].map(
    (name) => [name, env[name]]
  );
  await git({ ...repository, gitEnv: void 0 }, [...FETCH_OBJECTS, "--stdin", "--", remote], {
    input: `${objects.join("\n")}
`,
    env: Object.fromEntries([...own, ...config]),
    allowExit: [1, 128]
  });
}

// src/workspace/merge.ts
import { mkdtemp as mkdtemp3 } from "node:fs/promises";
async function mergeTrees(store, { base, ours, theirs }) {
  const workTree = await mkdtemp3(`${store.directory}-merge-`);
  try {
    const { clean, conflicts } = await withIndex(store, { tree: ours, workTree }, async (indexed) => {
      const merge = ["-c", "merge.directoryRenames=false", "merge-recursive", base, "--", ours, theirs];
      await runGit(indexed, merge, { allowExit: [1] });
      const rows = await gitFields(indexed, ["ls-files", "-z", "--unmerged"]);
      const conflicts2 = [...new Set(rows.map((row) => row.slice(row.indexOf("	") + 1)))];
      await git(indexed, ["update-index", "--force-remove", "-z", "--stdin"], {
        input: conflicts2.map((path) => `${path}\0`).join("")
      });
      return { clean: await git(indexed, ["write-tree"]), conflicts: conflicts2 };
    });
    if (conflicts.length === 0) return { tree: clean, conflicts };
    const entries = await listEntries(store, theirs);
    const taken = conflicts.map((path) => ({ path, after: entries.get(path) }));
    return { tree: await withChanges(store, clean, taken), conflicts };
  } finally {
    await removeFolder(workTree);
  }
}

// src/workspace/start.ts
async function findStart(store, point) {
  if ("files" in point) {
    const only = await toRevision(store, await withChanges(store, void 0, await storeFiles(store, point.files)));
    return { ...only, branch: only, conflicts: [] };
  }
  await assertWhole(point);
  const branch = await toRevision(store, point.start, point.parent);
  const base = point.base === void 0 ? void 0 : await toRevision(store, point.base);
  const alone = { ...branch, branch, base, conflicts: [] };
  if (base === void 0 || point.baseTip === void 0 || point.baseTip === base.commit) return alone;
  const tip = await toRevision(store, point.baseTip);
  const name = `${point.baseBranch ?? "the base"} at ${tip.commit.slice(0, 7)}`;
  const { tree, conflicts } = await mergeTrees(store, { base: base.tree, ours: tip.tree, theirs: branch.tree });
  if (conflicts.length > 0) {
    const note = `The change conflicts with ${name} in ${listSome(conflicts)}, so its branch was tested and not their merge. Merge the base into it, or rebase it.`;
    return { ...alone, conflicts, note };
  }
  const commit = await commitTree(store, tree, [tip.commit, branch.commit]);
  return { commit, tree, branch, base: tip, conflicts, note: `The change was tested as merged with ${name}.` };
}
function onBranch(store, { tree: merged, branch }, tree) {
  return carry(store, { base: merged, ours: branch.tree, theirs: tree });
}
function onStart(store, { tree: merged, branch }, tree) {
  return carry(store, { base: branch.tree, ours: merged, theirs: tree });
}
async function carry(store, sides) {
  return sides.base === sides.ours ? { tree: sides.theirs, conflicts: [] } : mergeTrees(store, sides);
}
async function toRevision(store, id, parent) {
  const tree = await treeOf(store, id);
  if (await git(store, ["cat-file", "-t", id]) !== "tree") return { commit: id, tree };
  if (parent === void 0) return { commit: await commitTree(store, tree), tree };
  return { commit: await treeOf(store, parent) === tree ? parent : await commitTree(store, tree, [parent]), tree };
}
async function assertWhole({ repository, start, base, baseTip, later = [] }) {
  const commits = [start, base, baseTip, ...later].filter((commit) => commit !== void 0);
  if (await completeTrees(repository, commits, (objects) => fetchAsUser(repository, objects))) return;
  throw new PatchraceError(
    "This is a partial clone, and the files that it lacks could not be fetched.",
    "Check that its origin can be reached, or clone without a filter."
  );
}

// src/workspace/toolchain.ts
import { existsSync as existsSync4 } from "node:fs";
import { delimiter as delimiter4, join as join16 } from "node:path";
function treeToolchain(directory, { pythonRoots, home, readable }) {
  const env = {};
  const pathPrefix = [join16(directory, "node_modules/.bin")];
  const virtual = VIRTUAL_ENVIRONMENTS.map((name) => join16(directory, name)).find(
    (path) => existsSync4(join16(path, "pyvenv.cfg"))
  );
  if (virtual !== void 0) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join16(virtual, "bin"));
  }
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join16(directory, root)).join(delimiter4);
  return { env, pathPrefix, home, readable };
}

// src/workspace/variables.ts
import { delimiter as delimiter5, isAbsolute as isAbsolute2 } from "node:path";
var NOT_THE_JOBS = /^(_|HOME|PATH|PWD|OLDPWD|SHLVL|TMPDIR|TEMP|TMP|HOSTNAME|MAIL|NODE|INIT_CWD|COLOR|MAVEN_OPTS|GRADLE_USER_HOME|CARGO_HOME|GOPATH|GOCACHE|NODE_TEST_CONTEXT|JEST_WORKER_ID)$|^(GITHUB|RUNNER|ACTIONS|INPUT|STATE|PATCHRACE|GIT|XDG|SSH|npm)_/;
var ABOUT_THE_RUN = /^(GITHUB_(ACTIONS|WORKSPACE|REPOSITORY|EVENT_NAME|BASE_REF|HEAD_REF|REF|REF_NAME|TOKEN)|RUNNER_(OS|ARCH))$/;
var MOST_BYTES = 2 ** 25;
async function sortVariables({
  store,
  checkout,
  env,
  trees,
  testEnv = []
}) {
  const names = Object.keys(env).filter(
    (name) => /^[A-Za-z]\w+$/.test(name) && Boolean(env[name]) && !testEnv.includes(name) && !isAlwaysPassed(name) && (!NOT_THE_JOBS.test(name) || ABOUT_THE_RUN.test(name))
  );
  const mentions = checkout === void 0 ? [] : await findMentions(store, trees, names);
  const personal = [env.HOME, env.RUNNER_TEMP].filter((folder2) => Boolean(folder2) && folder2 !== "/");
  const pointsOutside = (value = "") => value.split(delimiter5).some((path) => isAbsolute2(path) && isWithinAny(path, personal) && !isWithin(path, checkout ?? ""));
  const named = new Set(mentions.map((mention) => mention.name));
  const unnamed = names.filter((name) => !named.has(name) && !ABOUT_THE_RUN.test(name));
  const variables = { passed: [], withheld: [], unnamed };
  for (const name of named) {
    const own = mentions.filter((mention) => mention.name === name);
    let why;
    if (mayBeSecret(name, env) || own.some(isSetFromSecret)) why = "secret";
    else if (env.GITHUB_ACTIONS !== "true") why = "own-machine";
    else if (pointsOutside(env[name])) why = "outside";
    else if (!own.some(({ isTrusted }) => isTrusted)) why = "new";
    if (why === void 0) variables.passed.push(name);
    else variables.withheld.push({ name, why, readers: [...new Set(own.filter(readsIt).map(({ path }) => path))] });
  }
  return variables;
}
function valuesFor(names, env, checkout, directory) {
  const moved = (value) => checkout === void 0 ? value : value.split(checkout).reduce((text, rest) => text + (/^[\w.-]/.test(rest) || /[\w.-]$/.test(text) ? checkout : directory) + rest);
  return Object.fromEntries(names.flatMap((name) => env[name] === void 0 ? [] : [[name, moved(env[name])]]));
}
async function findMentions(store, trees, names) {
  if (names.length === 0) return [];
  const ours = DEFAULT_CONFIG_PATHS.map((path) => `:!${path}`);
  const args = ["grep", "-I", "-w", "-F", "-z", "-f", "-", .../* @__PURE__ */ new Set([trees.trusted, trees.start]), "--", ...ours];
  const { stdout } = await runGit(store, args, {
    input: `${names.join("\n")}
`,
    allowExit: [1],
    maxBytes: MOST_BYTES
  });
  const isName = new RegExp(String.raw`\b(${names.join("|")})\b`, "g");
  return [...stdout.toString().matchAll(/^(\w+):([^\0\n]*)\0(.*)/gm)].flatMap(
    ([, tree, path = "", text = ""]) => [...text.matchAll(isName)].map(({ 0: name, index }) => ({
      name,
      path,
      isTrusted: tree === trees.trusted,
      line: text.slice(Math.max(0, index - 200), index + 200)
    }))
  );
}
function isSetFromSecret({ name, path, line }) {
  return path.startsWith(".github/") && new RegExp(
    String.raw`\b${name}['"]?\s*[:=].*\b(secrets[.[]|github\.token|outputs\.[\w-]*(token|secret|password|key))`
  ).test(line);
}
function readsIt({ name, path, line }) {
  if (isProsePath(path) || path.startsWith(".github/")) return false;
  return /env/i.test(line) || new RegExp(String.raw`(\$[{(]?|['"])${name}\b|^\s*${name},?$`).test(line);
}

// src/workspace/workspace.ts
async function openWorkspace(arena, point, settings, { setup = true } = {}) {
  const { context } = arena;
  const { env } = context;
  const root = await arena.createFolder("task");
  const repository = "repository" in point ? point.repository : void 0;
  const checkout = repository?.directory;
  const store = await createStore(join17(root, "store"), context, repository);
  const start = await findStart(store, point);
  const trusted = (start.base ?? start).tree;
  const warnings = /* @__PURE__ */ new Set();
  const source = { store, checkout, warn: (message) => warnings.add(message) };
  const plan = async (tree) => setup ? planCommands(source, tree, settings, env) : { setup: { copy: [], pythonRoots: [] }, notes: [] };
  const [commands, variables, localFiles] = await Promise.all([
    plan(start.tree),
    sortVariables({
      store,
      checkout: setup ? checkout : void 0,
      env,
      trees: { trusted, start: start.tree },
      testEnv: settings.test_env
    }),
    setup ? findFilesToCopy(source, trusted, settings.copy_files) : []
  ]);
  const variablesFor = (directory) => valuesFor([...variables.passed, ...settings.test_env ?? []], env, checkout, directory);
  let packing;
  const build = async (slot, tree) => {
    const history = await (packing ??= packHistory(store, join17(root, "history"), point, start));
    const planned = tree === start.tree ? commands : await plan(tree);
    return createTemplate({
      arena,
      settings,
      variablesFor,
      source,
      slot,
      start,
      history,
      tree,
      plan: planned.setup,
      localFiles
    });
  };
  const pools = new Pools({ arena, store, root, startTree: start.tree, build });
  const lend = (setUpFor, tree, work) => pools.lend(setUpFor, async ({ path }, template) => {
    const directory = worktreeIn(path);
    await appendAgain(template, directory, await layTree(source, directory, template.tree, tree));
    await pointHead(store, start, path, tree);
    return work({ directory, template, toolchain: treeToolchain(directory, template) });
  });
  const byProducts = /* @__PURE__ */ new Set();
  let hasAgents = false;
  return {
    arena,
    settings,
    store,
    checkout,
    start,
    startTree: start.tree,
    commands,
    variables,
    variablesFor,
    byProducts,
    warnings,
    setUp: () => pools.setUp(),
    lease: (tree, work) => lend(tree, tree, async (worktree) => {
      const result = await work(worktree);
      const written = hasAgents ? [] : await listUntracked2(store, worktree.directory, tree).catch(() => []);
      for (const path of written) byProducts.add(path);
      return result;
    }),
    leaseToAgent(tree, work) {
      hasAgents = true;
      return lend(start.tree, tree, work);
    },
    async listWithheldFiles() {
      const [local, tracked, template] = await Promise.all([
        listLocalFiles(source),
        listEntries(store, start.tree),
        pools.first()
      ]);
      const present = [...byProducts, ...template?.products ?? []];
      return local.filter((path) => !tracked.has(path) && !present.some((made) => `${path}/`.startsWith(`${made}/`)));
    },
    windDown() {
      if (!settings.parallel_tests) pools.thinOut();
    },
    async close() {
      await pools.close();
      await arena.slots.discard(root);
      await removeFolder(root);
    }
  };
}

// src/judge/guard.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);

// src/roles/command-files.ts
import { posix as posix4 } from "node:path";
var LOADED_FIRST = /(?:--require|--import|--loader|--config|--file|--setup\w*|--test-reporter|--reporter|\s-[rc]|setupFiles\w*|globalSetup|\brequire"?:|\bfile"?:)\W+((?:<rootDir>\/)?[\w@./-]+)/g;
var EXECUTED = /(?:\b(?:node|tsx|ts-node|bun|sh|bash|python[\d.]*|ruby|perl|php|source)\s+(?:-\S+\s+)*|^|[;&|(\n]\s*)["']?(?=([\w@./-]+))/g;
var RUNNER_NAME = /test|check|verify|spec|assert|lint|(^|\/)(run|ci)\b|^(scripts?|tools|ci)\//i;
var TASK_FILES = [
  [/\bmake\b/, ["Makefile", "GNUmakefile", "makefile"]],
  [/\bjust\b/, ["justfile", "Justfile"]],
  [/\brake\b/, ["Rakefile"]],
  [/(^|[;&|]\s*)task\b/, ["Taskfile.yml", "Taskfile.yaml"]]
];
async function findCommandFiles(tree, tracked, commands) {
  const configs = [...tracked].filter(
    (path) => !path.includes("/") && (isToolSettings(path) || path === "package.json")
  );
  const contents = await tree.read(configs);
  const { scripts, jest, mocha } = parseJsonObject(contents.get("package.json")?.toString()) ?? {};
  contents.delete("package.json");
  const found = /* @__PURE__ */ new Set();
  const named = (text, pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => posix4.normalize(name.replace("<rootDir>/", ""))).flatMap((name) => [name, `${name}.js`, `${name}.ts`]).filter((path) => tracked.has(path) && !found.has(path));
  const ofRunners = [...contents].flatMap(
    ([path, text]) => /lint|ruff|flake8|mypy|rubocop|knip/.test(path) ? [] : text
  );
  for (const config of [JSON.stringify({ jest, mocha }), ...ofRunners]) {
    for (const path of named(config.toString(), LOADED_FIRST)) found.add(path);
  }
  const lines = new Set(commands);
  for (const line of lines) {
    for (const script of packageScripts(line, scripts)) lines.add(script);
    for (const path of named(line, LOADED_FIRST)) found.add(path);
    const taskFiles = TASK_FILES.flatMap(([runner, files]) => runner.test(line) ? files : []);
    for (const [path, bytes] of await tree.read([...named(line, EXECUTED), ...taskFiles])) {
      const content = bytes.toString();
      if (!taskFiles.includes(path) && !RUNNER_NAME.test(path)) continue;
      found.add(path);
      if (taskFiles.includes(path) || /\.(ba)?sh$/.test(path) || /^#!.*sh\b/.test(content)) lines.add(content);
    }
  }
  return found;
}
function packageScripts(line, scripts) {
  if (!isRecord(scripts)) return [];
  return [...line.matchAll(/\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g)].flatMap(([, name = ""]) => [`pre${name}`, name, `post${name}`].map((script) => scripts[script])).filter((script) => typeof script === "string");
}

// src/roles/parts/index.ts
import { posix as posix5 } from "node:path";
var BUILD_FILE = /^(CMakeLists\.txt|.*\.cmake|meson\.build|pom\.xml|.*\.gradle(\.kts)?|gradle\.properties|Rakefile|.*\.(csproj|props|targets))$/;
function withInlineTests(sign, load) {
  return {
    holds: "test",
    merge: async (own, authority) => sign.test(own) || sign.test(authority) ? (await load())(own, authority) : own
  };
}
var RUST = withInlineTests(/test|```|~~~/, async () => (await import("./rust-WRNOPSWQ.js")).mergeRust);
var PYTHON = withInlineTests(/>>>/, async () => (await import("./python-FQHHMB4V.js")).mergePython);
var JAVASCRIPT = withInlineTests(/import\.meta\.vitest/, async () => (await import("./vitest-QURFS2CY.js")).mergeVitest);
function mixedFile(path) {
  const name = posix5.basename(path);
  if (name.endsWith(".rs")) return RUST;
  if (name.endsWith(".py")) return PYTHON;
  if (/\.[cm]?[jt]sx?$/.test(name)) return JAVASCRIPT;
  if (BUILD_FILE.test(name)) {
    return {
      holds: "harness",
      merge: async (own, authority) => (await import("./build-files-XUX52CYG.js")).mergeBuildFile(own, authority)
    };
  }
  if (!/^((package|composer|[jt]sconfig[\w.-]*|CMakePresets)\.json|(pyproject|Cargo)\.toml|setup\.cfg)$/.test(name))
    return void 0;
  return {
    holds: "harness",
    merge: async (own, authority) => (await import("./manifests-W37XBUKN.js")).mergeManifest(name, own, authority)
  };
}
async function differInInlineTests(path, before, after) {
  const mixed = mixedFile(path);
  return mixed?.holds === "test" && await mixed.merge(after, before) !== after;
}

// src/roles/parts/make.ts
var MAKEFILE = /(^|\/)(GNUm|[Mm])akefile$/;
var SOURCE_FILE = /^[\w$(){}/.-]+\.(o|[ch](c|pp)?|s)$/;
function onlyAddsSources(own, authority) {
  const wordsOf = (text) => text.replaceAll("\\\n", " ").match(/\S+|\n/g) ?? [];
  const original = wordsOf(authority);
  let matched = 0;
  let previous = "";
  for (const word of wordsOf(own)) {
    if (word === original[matched]) matched += 1;
    else if (!SOURCE_FILE.test(word) || !SOURCE_FILE.test(previous)) return false;
    previous = word;
  }
  return matched === original.length;
}

// src/judge/guard.ts
async function readRules({ store, settings, commands }, trusted, { suite, moreCommands = [] } = {}) {
  const tracked = new Set((await listEntries(store, trusted)).keys());
  const lines = [commands.test, commands.lint, ...moreCommands].filter((line) => line !== void 0);
  const files = suite?.run.tests.flatMap(({ file, failure }) => file && failure?.kind !== "load" ? file : []);
  return {
    trusted,
    settings,
    collected: new Set(files),
    commandFiles: await findCommandFiles(treeReader(store, trusted), tracked, lines),
    commands: lines
  };
}
function rolesIn(store, rules, paths, others) {
  const trees = [.../* @__PURE__ */ new Set([rules.trusted, ...others])].map((tree) => treeReader(store, tree));
  return readRoles(paths, { ...rules, trees });
}
function isExpected({ expected = [] }) {
  const globs = expected.flatMap((glob) => [glob, `${glob.replace(/\/$/, "")}/**`]);
  return globs.length === 0 ? () => false : (0, import_picomatch2.default)(globs, { dot: true });
}
async function testChanges(store, tree, authority, rules) {
  const mayChange = isExpected(rules);
  const changes = (await changedEntries(store, tree, authority)).filter(({ path }) => !mayChange(path));
  const roles = await rolesIn(
    store,
    rules,
    changes.map(({ path }) => path),
    [authority, tree]
  );
  const isKept = ({ after }, isHarness) => rules.harnessOnly === true && !isHarness || after === void 0 && (rules.keepNew === "tests-and-harness" || rules.keepNew === "tests" && !isHarness);
  const isCurbed = (change) => {
    const role = roles.of(change.path);
    const holds = isTestSide(role) ? role : change.before?.mode.startsWith("100") ? mixedFile(change.path)?.holds : void 0;
    return holds !== void 0 && !isKept(change, holds === "harness");
  };
  const curbed = changes.filter(isCurbed);
  const isWhole = ({ path }) => isTestSide(roles.of(path));
  const paths = curbed.filter((change) => !isWhole(change) || MAKEFILE.test(change.path)).map(({ path }) => path);
  const [own, trusted] = await Promise.all([readFiles(store, tree, paths), readFiles(store, authority, paths)]);
  const restored = [];
  for (const change of curbed) {
    const { path, before } = change;
    const [content, original] = [own.get(path)?.toString() ?? "", trusted.get(path)?.toString() ?? ""];
    if (isWhole(change)) {
      if (!(MAKEFILE.test(path) && onlyAddsSources(content, original))) restored.push(change);
      continue;
    }
    const merged = await mixedFile(path)?.merge(content, original) ?? content;
    if (merged !== content) restored.push({ path, before, after: await storeFile(store, merged, before?.mode) });
  }
  return restored;
}
async function withTestsOf(store, tree, authority, rules) {
  return withChanges(store, tree, await testChanges(store, tree, authority, rules));
}
async function splitChange(store, from, to, rules) {
  const sourceOnly = await withTestsOf(store, to, from, { ...rules, expected: void 0 });
  const [changed, tests] = await Promise.all([readDiff(store, from, sourceOnly), readDiff(store, sourceOnly, to)]);
  return { sources: changed.filter(({ path }) => isCodePath(path)), tests };
}

// src/judge/compare.ts
function compareSuites(before, after, options = {}) {
  const comparison = { fixed: [], broken: [], stillFailing: [], notRun: [] };
  const { successors, newcomers } = matchTests(before, after, options.testsDiffer ?? false);
  const [wasUnreached, isUnreached] = [findUnreached(before), findUnreached(after)];
  const lostRunner = hasPerTestResults(before) && !hasPerTestResults(after) && !options.testsDiffer;
  const hasBrokenStage = [...after.cases.values()].some(
    ({ name, status }) => isStage(name) && status === "failed" && before.cases.get(name)?.status !== "failed"
  );
  const isKnockOn = (test) => hasBrokenStage && test?.followsFailure === true;
  const gone = [];
  for (const old of before.cases.values()) {
    const now = successors.get(old.name);
    const isMissing = now === void 0 || now.status === "skipped";
    if (now === void 0 && isStage(old.name)) {
      if (old.status === "failed" && isGreen(after) && !lostRunner) comparison.fixed.push(old.name);
    } else if (now?.status === "passed" && !(isStage(old.name) && lostRunner)) {
      if (old.status === "failed") comparison.fixed.push(old.name);
    } else if (old.status === "passed" && (isMissing ? isUnreached(old) : isKnockOn(now))) {
      comparison.notRun.push(old.name);
    } else if (now?.status !== "failed" && options.mayVanish?.(old)) {
      continue;
    } else if (old.status === "failed") {
      if (now !== void 0 || !isCleared(old, before, after, newcomers)) comparison.stillFailing.push(old.name);
    } else if (old.status === "passed" && now === void 0) {
      gone.push(old.name);
    } else if (old.status === "passed" || now?.status === "failed") {
      comparison.broken.push(old.name);
    }
  }
  let newlyPassing = 0;
  for (const test of newcomers) {
    if (test.status === "failed" && !isKnockOn(test))
      comparison[wasUnreached(test) ? "stillFailing" : "broken"].push(test.name);
    if (test.status !== "passed" || isStage(test.name)) continue;
    if (wasUnreached(test)) comparison.fixed.push(test.name);
    else newlyPassing += 1;
  }
  const wereRenamed = options.testsDiffer === true && newlyPassing >= gone.length;
  if (!wereRenamed) comparison.broken = comparison.broken.concat(gone);
  const isCharged = (name) => !options.excused?.has(name);
  return {
    fixed: comparison.fixed,
    broken: comparison.broken.filter(isCharged),
    stillFailing: comparison.stillFailing.filter(isCharged),
    notRun: comparison.notRun.filter(isCharged)
  };
}
function matchTests(before, after, mayHaveMoved) {
  const successors = /* @__PURE__ */ new Map();
  const unmatched = /* @__PURE__ */ new Map();
  const keyOf = ({ name, title, status }) => isStage(name) && status === "failed" ? "" : title;
  for (const test of after.cases.values()) {
    if (before.cases.has(test.name)) successors.set(test.name, test);
    else unmatched.set(keyOf(test), [...unmatched.get(keyOf(test)) ?? [], test]);
  }
  for (const test of mayHaveMoved ? before.cases.values() : []) {
    const moved = successors.has(test.name) ? void 0 : unmatched.get(keyOf(test))?.shift();
    if (moved !== void 0) successors.set(test.name, moved);
  }
  return { successors, newcomers: [...unmatched.values()].flat() };
}
function findUnreached(suite) {
  const obstacles = [...suite.cases.values()].filter(hidesTests);
  const hidesAll = ranNothing(suite) || !suite.run.complete && obstacles.length === 0 && !isGreen(suite);
  return (test) => hidesAll || obstacles.some((obstacle) => wasBehind(obstacle, test));
}
function ranNothing({ cases }) {
  const all = [...cases.values()];
  return all.some(hidesTests) && all.every((test) => hidesTests(test) || isStage(test.name));
}
function isCleared(obstacle, before, after, newcomers) {
  const isRevealed = (test) => !isStage(test.name) && test.status !== "skipped" && (ranNothing(before) || wasBehind(obstacle, test));
  return hidesTests(obstacle) && after.run.complete && newcomers.some(isRevealed);
}
function wasBehind(obstacle, test) {
  return obstacle.file === void 0 || test.file === void 0 || obstacle.file === test.file;
}

// src/judge/settle.ts
function breaksMuch({ broken, before }) {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}
function faultsOf({ broken, stillFailing, notRun }) {
  return [...stillFailing, ...broken, ...notRun];
}
async function settle(tester, trial) {
  const { command, beforeTree, afterTree } = trial;
  for (let reruns = 0; ; reruns++) {
    for (const tree of [beforeTree, afterTree]) await tester.test(command, tree, reruns);
    const rounds = Array.from({ length: reruns + 1 }, (_, round) => round);
    const runsOf = (tree) => Promise.all(rounds.map((round) => tester.test(command, tree, round)));
    const [[before, ...beforeAgain], [after, ...afterAgain]] = [await runsOf(beforeTree), await runsOf(afterTree)];
    const pairs = [
      ...beforeAgain.map((again) => [before, again]),
      ...afterAgain.map((again) => [after, again])
    ];
    const settled = { ...withoutFlaky(compareSuites(before, after, trial), pairs), before, after };
    if (!needsRerun(settled, reruns + 1)) return settled;
  }
}
function withoutFlaky(comparison, pairs) {
  const flaky = new Set(
    pairs.flatMap(([first, again]) => [...passedThenFailed(first, again), ...passedThenFailed(again, first)])
  );
  const steady = (names) => names.filter((name) => {
    if (pairs.some(([first, again]) => wavers(name, first, again))) flaky.add(name);
    return !flaky.has(name);
  });
  const { fixed, broken, stillFailing, notRun } = comparison;
  const lists = {
    fixed: steady(fixed),
    broken: steady(broken),
    stillFailing: steady(stillFailing),
    notRun: steady(notRun)
  };
  return { ...lists, flaky: [...flaky] };
}
function passedThenFailed(one, other) {
  return namesWith(one, "passed").filter((name) => statusOf(other, name) === "failed");
}
function wavers(name, first, again) {
  const [earlier, later] = [statusOf(first, name), statusOf(again, name)];
  const failsAnew = () => !isGreen(again) && namesWith(again, "failed").some((other) => statusOf(first, other) !== "failed");
  return earlier !== later && !(earlier === "failed" && later === void 0 && failsAnew());
}
function needsRerun(state, round) {
  const { fixed, broken, stillFailing, notRun, before, after } = state;
  if ([before, after].some(({ run }) => run.result.timedOut || run.setupFailed)) return false;
  if (round === 1) return fixed.length + broken.length + notRun.length > 0;
  return round === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}

// src/judge/new-names.ts
var STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:^|\s)(?:\/\/|#|\/?\*).*/g;
var NAME = /[A-Za-z_]\w{2,}/g;
var KEYWORDS = new Set(
  `and async await class const def else except false False for from function import lambda let new None not null raise
  return throw true True try typeof undefined var while with Error TypeError RangeError ValueError Infinity NaN`.split(
    /\s+/
  )
);
var MOST_NAMES = 500;
function linesOf(file, kind) {
  return file.hunks.flatMap(({ lines }) => lines.filter((line) => line.kind === kind).map(({ text }) => text));
}
async function findNewNames(store, startTree, { sources, tests }) {
  const testText = tests.flatMap((file) => linesOf(file, "added"));
  const usedByTests = new Set(testText.join("\n").match(NAME));
  const candidates = /* @__PURE__ */ new Map();
  for (const file of sources) {
    const code = linesOf(file, "added").map((line) => line.slice(0, 1e3).replace(STRING_OR_COMMENT, " "));
    const module = file.status === "modified" ? void 0 : /([^/.]+)\.\w+$/.exec(file.path)?.[1];
    for (const name of [...module?.match(NAME) ?? [], ...code.join("\n").match(NAME) ?? []]) {
      if (usedByTests.has(name) && !candidates.has(name) && candidates.size < MOST_NAMES)
        candidates.set(name, file.path);
    }
  }
  if (candidates.size === 0) return [];
  const patterns = [...candidates.keys()].flatMap((name) => ["-e", name]);
  const found = await git(
    store,
    ["grep", "-I", "-w", "-F", "-o", "-h", ...patterns, startTree, "--", ":!*.md", ":!*.rst"],
    { allowExit: [1] }
  );
  const known = new Set(found.split("\n"));
  return [...candidates].filter(([name]) => !known.has(name) && !KEYWORDS.has(name)).map(([name, path]) => ({ name, path }));
}

// src/judge/proof.ts
var MISSING_NAME = /is not a (function|constructor)|is not defined|has no attribute|cannot import|does not provide an export|unexpected keyword|cannot find|no module named|undefined: /i;
async function findProof(tester, { command, beforeTree, afterTree, rules }) {
  const { store } = tester.workspace;
  const installed = await withChanges(store, beforeTree, await dependencyChanges(store, beforeTree, afterTree));
  const testsOnly = await withTestsOf(store, installed, afterTree, { ...rules, expected: void 0 });
  const start = await tester.test(command, beforeTree);
  const { fixed, flaky, before: without, after } = await settle(tester, { command, beforeTree: testsOnly, afterTree });
  const newcomers = matchTests(start, after, true).newcomers;
  const isNew = new Set(newcomers.map(({ name }) => name));
  const startWasBlocked = [...start.cases.values()].some((test) => hidesTests(test) && !isStage(test.name));
  const isTheOnlyWitness = !hasPerTestResults(after) || after.run.stages.length > 1 && fixed.every(isStage);
  const isEvidence = (name) => {
    if (isStage(name))
      return isTheOnlyWitness && statusOf(start, name) === "passed" && !without.cases.get(name)?.isThreshold;
    return isNew.has(name) ? !startWasBlocked || without.cases.has(name) : statusOf(start, name) === "passed" && statusOf(without, name) === "failed";
  };
  return {
    proof: fixed.filter(isEvidence),
    passWithoutChange: [...isNew].filter(
      (name) => !isStage(name) && statusOf(after, name) === "passed" && statusOf(without, name) === "passed"
    ),
    flaky,
    without
  };
}
async function proofOfBug(tester, { proof, without }, change) {
  const { store, startTree } = tester.workspace;
  const newNames = await findNewNames(store, startTree, change);
  const onlyAdds = change.sources.every((file) => linesOf(file, "removed").length === 0);
  if (onlyAdds && newNames.length > 0) return [];
  return proof.filter((name) => {
    const failure = without.cases.get(name)?.failure;
    if (failure === void 0 || failure.kind === "load") return false;
    return !(MISSING_NAME.test(failure.message) && newNames.some((added) => failure.message.includes(added.name)));
  });
}

// src/judge/preflight.ts
var NOT_THERE = /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
var SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;
function assertCommandStarted(kind, command, { run }) {
  if (run.setupFailed) throw run.setupFailed;
  const { result, tests } = run;
  if (result.exitCode === 0 || tests.length > 0) return;
  const refusedByShell = result.exitCode === 126 || result.exitCode === 127;
  const complaint = result.output.split("\n").find((line) => (refusedByShell ? SHELL_COMPLAINT : NOT_THERE).test(line.slice(0, 500)));
  if (complaint === void 0 && !refusedByShell) return;
  const missing = SHELL_COMPLAINT.exec(complaint?.slice(0, 500) ?? "")?.[1] ?? "";
  if (missing.startsWith("./") && !command.trim().startsWith(missing)) return;
  throw new PatchraceError(
    `The ${kind} command "${command}" was not found or could not start: ${truncate(oneLine(complaint ?? result.output), 300)}.`,
    `Correct ${kind}_command, or set a setup_command that installs what it needs.`
  );
}
function pathsNamedIn(output, tracked) {
  const words = new Set(visibleText(output).match(/[\w@+./-]*\.\w+/g));
  const endings = new Set(
    [...words].filter((word) => !word.startsWith("/")).map((word) => word.replace(/^(\.\.?\/)+/, ""))
  );
  const inWorktree = new Set([...words].flatMap((word) => /\/tree\/(.+)/.exec(word)?.[1] ?? []));
  return [...tracked].filter((path) => {
    const segments = path.split("/");
    return inWorktree.has(path) || segments.some(
      (_, index) => endings.has(segments.slice(index).join("/")) && (index === 0 || !tracked.has(segments.slice(index).join("/")))
    );
  });
}

export {
  completeTrees,
  FETCH_OBJECTS,
  pLimit,
  onBranch,
  onStart,
  mixedFile,
  differInInlineTests,
  readRules,
  rolesIn,
  isExpected,
  testChanges,
  withTestsOf,
  splitChange,
  linesOf,
  findNewNames,
  COMMAND_CASE,
  isStage,
  withoutStages,
  namesWith,
  statusOf,
  hasPerTestResults,
  isGreen,
  passesAny,
  hidesTests,
  outputOf,
  compareSuites,
  matchTests,
  breaksMuch,
  faultsOf,
  settle,
  MISSING_NAME,
  findProof,
  proofOfBug,
  isAnyIgnored,
  toIgnorePattern,
  snapshot,
  withArena,
  assertCommandStarted,
  pathsNamedIn,
  SetupError,
  createTester,
  openWorkspace
};
