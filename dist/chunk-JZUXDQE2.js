import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  WORKTREE_LINKS,
  createPrivateRepository,
  slotPaths
} from "./chunk-4J5OPMWS.js";
import {
  DEFAULT_TEST_TIMEOUT,
  VIRTUAL_ENVIRONMENTS,
  copyInstalled,
  copyPath,
  dependencyChanges,
  findSelfReferences,
  openIsolation,
  planCommands,
  relocate,
  removeLargeFolder
} from "./chunk-Z7SF7BET.js";
import {
  SUBMODULE_MODE,
  borrowObjects,
  changedEntries,
  commitTree,
  createStore,
  listEntries,
  storeFile,
  storeFiles,
  treeOf,
  withChanges,
  withIndex
} from "./chunk-CFQ4E2ZR.js";
import {
  execa,
  shellWord
} from "./chunk-SBSDRYVH.js";
import {
  readFiles
} from "./chunk-MYC753KZ.js";
import {
  XMLParser
} from "./chunk-WTK666KO.js";
import {
  isCodePath,
  isTestPath
} from "./chunk-7WWUEIGX.js";
import {
  isRecord,
  parseJsonObject
} from "./chunk-P5BUSH6A.js";
import {
  findCommit
} from "./chunk-2PM5HXJT.js";
import {
  findRepository
} from "./chunk-TSQ3QU36.js";
import {
  createScratch,
  removeFolder
} from "./chunk-BA7HOKUK.js";
import {
  git,
  gitFields
} from "./chunk-RSYVZ3MF.js";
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
  oneLine,
  truncate,
  visibleText
} from "./chunk-R4CMX7PY.js";
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import {
  parse,
  stringify
} from "./chunk-36E5E6EN.js";
import {
  assetPath
} from "./chunk-KXEN67UP.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/workspace/template.ts
import { existsSync } from "node:fs";
import { delimiter, join as join3 } from "node:path";

// src/workspace/lay.ts
import { lstat, mkdir, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
async function layTree(source, directory, from, to) {
  const changes = await changedEntries(source.store, from, to);
  for (const { path, before } of changes) {
    if (before !== void 0) await removePath(directory, path);
  }
  const entries = new Map(changes.flatMap(({ path, after }) => after ? [[path, after]] : []));
  if (entries.size === 0) return;
  await withIndex(
    source.store,
    { tree: to, workTree: directory },
    (indexed) => git(indexed, ["checkout-index", "--force", "-z", "--stdin"], { input: [...entries.keys(), ""].join("\0") })
  );
  await fillSubmodules(source, directory, entries);
}
async function fillSubmodules(source, directory, entries) {
  for (const [path, { mode, id }] of entries) {
    if (mode !== SUBMODULE_MODE) continue;
    const checkout = source.checkout === void 0 ? void 0 : join(source.checkout, path);
    if (!await findSubmoduleCommit(source.store, checkout, id)) {
      source.warn(`The submodule ${path} is left empty: its commit is not here. Check out with submodules: recursive.`);
      continue;
    }
    const workTree = join(directory, path);
    await mkdir(workTree, { recursive: true });
    await withIndex(
      source.store,
      { tree: id, workTree },
      (indexed) => git(indexed, ["checkout-index", "--all", "--force"])
    );
    await fillSubmodules({ ...source, checkout }, workTree, await listEntries(source.store, id));
  }
}
async function findSubmoduleCommit(store, checkout, id) {
  if (await findCommit(store, id)) return true;
  if (checkout === void 0 || !await lstat(join(checkout, ".git")).catch(() => false)) return false;
  const submodule = await findRepository({ cwd: checkout, env: store.env });
  if (submodule !== void 0) await borrowObjects(store, submodule);
  return await findCommit(store, id) !== void 0;
}
async function removePath(directory, path) {
  const parents = [];
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) parents.push(join(directory, parent));
  for (const parent of parents) {
    if (!(await lstat(parent).catch(() => void 0))?.isDirectory()) return;
  }
  await removeFolder(join(directory, path));
  for (const parent of parents) await rmdir(parent).catch(() => void 0);
}

// src/workspace/snapshot.ts
import { join as join2 } from "node:path";
var BY_PRODUCTS = [
  "node_modules",
  ".venv",
  "__pycache__",
  "*.pyc",
  "*.egg-info",
  ".pytest_cache",
  ".mypy_cache",
  ".ruff_cache",
  ".nyc_output",
  ".coverage",
  "/target/debug",
  "/target/.rustc_info.json",
  "/target/CACHEDIR.TAG"
];
async function untrackedPatterns(store, workTree, tree) {
  const paths = await withIndex(
    store,
    { tree, workTree },
    (indexed) => gitFields(indexed, ["ls-files", "-z", "--others", "--directory", "--no-empty-directory"])
  );
  return paths.map((path) => `/${path.replace(/[\\*?[ ]/g, "\\$&")}`);
}
function snapshot(store, workTree, before, ignored) {
  return withIndex(store, { tree: before, workTree }, async (indexed) => {
    const update = async (flags, paths) => {
      if (paths.length === 0) return;
      await git(indexed, ["update-index", ...flags, "-z", "--stdin"], { input: [...paths, ""].join("\0") });
    };
    const tracked = (filter) => gitFields(indexed, ["diff-files", "-z", "--name-only", "--ignore-submodules=all", `--diff-filter=${filter}`]);
    await git(indexed, ["update-index", "-q", "--ignore-submodules", "--refresh"], { allowExit: [1] });
    await update(["--force-remove"], await tracked("D"));
    await update(["--add", "--replace"], [...await tracked("d"), ...await newFiles(indexed, ignored)]);
    return git(indexed, ["write-tree"]);
  });
}
async function newFiles(indexed, ignored) {
  const excludes = [...BY_PRODUCTS, ...ignored].map((pattern) => `--exclude=${pattern}`);
  const paths = await gitFields(indexed, ["ls-files", "-z", "--others", "--exclude-standard", ...excludes]);
  const nested = paths.filter((path) => path.endsWith("/"));
  if (nested.length === 0) return paths;
  for (const folder2 of nested) await removeFolder(join2(indexed.directory, folder2, ".git"));
  return newFiles(indexed, ignored);
}

// src/workspace/template.ts
var SetupError = class extends PatchraceError {
};
async function createTemplate(request) {
  const { arena, source, slot, commits, tree, plan } = request;
  const { store, checkout } = source;
  const { env } = arena.context;
  const { directory } = slotPaths(slot);
  await createPrivateRepository(store, slot, commits);
  await fillSubmodules(source, directory, await listEntries(store, commits.start));
  await layTree(source, directory, commits.start, tree);
  const copied = checkout === void 0 ? void 0 : await copyInstalled(checkout, plan.copy, directory, env);
  const home = plan.command === void 0 ? void 0 : await runSetup(request, plan.command);
  const untouched = home === void 0 && plan.copy.length === 0;
  const products = untouched ? [] : await untrackedPatterns(store, directory, tree);
  return {
    slot,
    tree,
    home,
    readable: copied?.outside ?? [],
    products,
    pythonRoots: plan.pythonRoots,
    sources: new Set([...(await listEntries(store, tree)).keys()].map((path) => `tree/${path}`)),
    // Only a setup command can have written the path where we do not know of it.
    selfReferences: home === void 0 ? [...WORKTREE_LINKS, ...(copied?.rewritten ?? []).map((path) => `tree/${path}`)] : await findSelfReferences(slot, env),
    edits: home === void 0 ? [] : await changedEntries(store, tree, await snapshot(store, directory, tree, products))
  };
}
function treeToolchain(directory, pythonRoots) {
  const env = {};
  const pathPrefix = [join3(directory, "node_modules/.bin")];
  const virtual = VIRTUAL_ENVIRONMENTS.map((name) => join3(directory, name)).find(
    (path) => existsSync(join3(path, "pyvenv.cfg"))
  );
  if (virtual !== void 0) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join3(virtual, "bin"));
  }
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join3(directory, root)).join(delimiter);
  return { env, pathPrefix };
}
async function runSetup({ arena, slot, settings }, command) {
  const { isolation, context } = arena;
  const { directory, gitDirectory } = slotPaths(slot);
  const timeoutSeconds = settings.test_timeout ?? DEFAULT_TEST_TIMEOUT;
  context.onProgress?.({ type: "step", message: `Running setup: ${command}` });
  const home = await isolation.createHome();
  const result = await isolation.run({
    command,
    cwd: directory,
    home,
    pathPrefix: [join3(directory, "node_modules/.bin"), join3(directory, ".venv/bin")],
    passEnv: settings.test_env,
    writable: [gitDirectory],
    timeoutSeconds,
    signal: context.signal
  });
  context.signal?.throwIfAborted();
  if (result.exitCode === 0 && !result.timedOut) return home;
  const how = result.timedOut ? `took more than ${timeoutSeconds} s` : `exited with ${result.exitCode ?? "a signal"}`;
  throw new SetupError(
    `Setup failed: "${command}" ${how}.
${headAndTail(visibleText(result.output).trim(), 3e3)}
`,
    "Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env, or raise test_timeout."
  );
}

// src/judge/harness-files.ts
import { posix } from "node:path";
var HARNESS_FILES = [
  /^(jest|vitest|vite|babel|ava|nyc|karma|playwright)\.(config|conf|workspace|setup)\b/,
  /^(setup-?tests?|tests?[.-]?setup)\.[cm]?[jt]sx?$/i,
  /^\.(mocharc|babelrc|nycrc|c8rc|taprc|swcrc|npmrc|yarnrc|pnpmfile|coveragerc)\b/,
  /^(mocha\.opts|bunfig\.toml|node\.config\.json|\.?pytest\.(ini|toml)|tox\.ini|noxfile\.py)$/,
  // Python imports these before the tests, or in place of the runner.
  /^(conftest|sitecustomize|usercustomize)\.py$|\.pth$/
];
var HARNESS_PATHS = /(^|\/)(node_modules|\.venv|\.yarn\/(releases|plugins))\/|(^|\/)\.cargo\/config|^(src\/)?(_?pytest|unittest|pluggy)(\.py$|\/)|\.(dist|egg)-info\//;
var LOADED_FIRST = /(?:--require|--import|--loader|--config|--file|--setup\w*|--test-reporter|--reporter|\s-[rc]|setupFiles\w*|globalSetup|\brequire"?:|\bfile"?:)\W+((?:<rootDir>\/)?[\w@./-]+)/g;
var EXECUTED = /(?:\b(?:node|tsx|ts-node|bun|sh|bash|python[\d.]*|ruby|perl|php|source)\s+(?:-\S+\s+)*|^|[;&|(\n]\s*)["']?(?=([\w@./-]+))/g;
var RUNNER_NAME = /test|check|verify|spec|assert|(^|\/)(run|ci)\b|^(scripts?|tools|ci)\//i;
function isHarnessName(path) {
  return HARNESS_PATHS.test(path) || HARNESS_FILES.some((pattern) => pattern.test(posix.basename(path)));
}
async function findCommandFiles(store, tree, commands) {
  const tracked = await listEntries(store, tree);
  const configs = [...tracked.keys()].filter(
    (path) => !path.includes("/") && (isHarnessName(path) || path === "package.json")
  );
  const contents = await readFiles(store, tree, configs);
  const { scripts, jest, mocha } = parseJsonObject(contents.get("package.json")?.toString()) ?? {};
  contents.delete("package.json");
  const found = /* @__PURE__ */ new Set();
  const named = (text, pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => posix.normalize(name.replace("<rootDir>/", ""))).flatMap((name) => [name, `${name}.js`, `${name}.ts`]).filter((path) => tracked.has(path) && !found.has(path));
  for (const config of [JSON.stringify({ jest, mocha }), ...contents.values()]) {
    for (const path of named(config.toString(), LOADED_FIRST)) found.add(path);
  }
  const lines = new Set(commands);
  for (const line of lines) {
    for (const script of packageScripts(line, scripts)) lines.add(script);
    for (const path of named(line, LOADED_FIRST)) found.add(path);
    const makefiles = /\b(make|just)\b/.test(line) ? ["Makefile", "GNUmakefile", "makefile", "justfile"] : [];
    for (const [path, bytes] of await readFiles(store, tree, [...named(line, EXECUTED), ...makefiles])) {
      const content = bytes.toString();
      if (!makefiles.includes(path) && !RUNNER_NAME.test(path)) continue;
      found.add(path);
      if (makefiles.includes(path) || /\.(ba)?sh$/.test(path) || /^#!.*sh\b/.test(content)) lines.add(content);
    }
  }
  return found;
}
function packageScripts(line, scripts) {
  if (!isRecord(scripts)) return [];
  return [...line.matchAll(/\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g)].flatMap(([, name = ""]) => [`pre${name}`, name, `post${name}`].map((script) => scripts[script])).filter((script) => typeof script === "string");
}
async function findReportedTestFiles(store, tree, suite) {
  const files = [
    ...new Set(suite.run.tests.flatMap(({ file, failure }) => file && failure?.kind !== "load" ? [file] : []))
  ];
  const holdsOnlyTests = (path, content) => path.endsWith(".py") ? /^\s*(async )?def test/m.test(content) : /\.[cm]?[jt]sx?$/.test(path) && !/import\.meta\.vitest|^export |^module\.exports/m.test(content);
  return [...await readFiles(store, tree, files)].filter(([path, bytes]) => holdsOnlyTests(path, bytes.toString())).map(([path]) => path);
}

// src/judge/guard.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// src/judge/mixed-files.ts
import { posix as posix2 } from "node:path";
import { isDeepStrictEqual } from "node:util";
var PACKAGE_HARNESS = [
  "scripts",
  "config",
  "packageManager",
  "jest",
  "mocha",
  "vitest",
  "ava",
  "tap",
  "nyc",
  "c8",
  "babel"
];
var PACKAGE_DEPENDENCIES = ["dependencies", "devDependencies", "optionalDependencies", "overrides", "resolutions"];
var TEST_TOOLS = [
  "jest",
  "vitest",
  "mocha",
  "ava",
  "tap",
  "chai",
  "expect",
  "should",
  "supertest",
  "assert",
  "node",
  "npm"
];
var PYTEST_SECTION = /^\[tool:pytest\][^]*?(?=^\[|(?![^]))/m;
var RUST_TEST_MODULE = /^#\[cfg\(test\)\]\s*(?:#\[.*\]\s*)*mod \w+ \{(?:.*\}$|[^]*?^\})\r?\n?/gm;
function mergeFor(path) {
  if (path.endsWith(".rs")) return (own, authority) => swapMatches(own, authority, RUST_TEST_MODULE);
  switch (posix2.basename(path)) {
    case "package.json":
      return mergePackage;
    case "pyproject.toml":
      return mergePyproject;
    case "setup.cfg":
      return (own, authority) => swapMatches(own, authority, PYTEST_SECTION);
    default:
      return void 0;
  }
}
function swapMatches(own, authority, pattern) {
  const parts = (text) => text.match(pattern)?.join("\n") ?? "";
  return parts(own) === parts(authority) ? own : `${own.replace(pattern, "").trimEnd()}

${parts(authority)}`;
}
function mergePackage(own, authority) {
  const [original, merged] = [parseJsonObject(own), parseJsonObject(own)];
  if (merged === void 0) return own;
  const trusted = parseJsonObject(authority) ?? {};
  for (const key of PACKAGE_HARNESS) merged[key] = trusted[key];
  for (const group of PACKAGE_DEPENDENCIES) {
    const [versions, trustedVersions] = [merged[group], trusted[group]];
    if (!isRecord(versions)) continue;
    for (const tool of TEST_TOOLS.filter((name) => /[:/]/.test(JSON.stringify(versions[name] ?? "")))) {
      versions[tool] = isRecord(trustedVersions) ? trustedVersions[tool] : void 0;
    }
  }
  const text = `${JSON.stringify(merged, null, 2)}
`;
  return isDeepStrictEqual(parseJsonObject(text), original) ? own : text;
}
function mergePyproject(own, authority) {
  try {
    const [document, trusted] = [parse(own), parse(authority)];
    const copied = [
      copyTable(document, trusted, ["tool", "pytest"]),
      copyTable(document, trusted, ["tool", "tox"]),
      copyTable(document, trusted, ["project", "entry-points", "pytest11"])
    ];
    return copied.includes(true) ? stringify(document) : own;
  } catch {
    return own;
  }
}
function copyTable(to, from, [key = "", ...rest]) {
  const wanted = isRecord(from) ? from[key] : void 0;
  if (rest.length === 0) {
    if (isDeepStrictEqual(to[key], wanted)) return false;
    to[key] = wanted;
    return true;
  }
  const inner = isRecord(to[key]) ? to[key] : {};
  const changed = copyTable(inner, wanted, rest);
  if (changed) to[key] = inner;
  return changed;
}

// src/judge/guard.ts
function isExpected({ expected = [] }) {
  const globs = expected.flatMap((glob) => [glob, `${glob.replace(/\/$/, "")}/**`]);
  return globs.length === 0 ? () => false : (0, import_picomatch.default)(globs, { dot: true });
}
function isTestSide(path, { knownFiles }) {
  return isTestPath(path) || isHarnessName(path) || knownFiles.has(path);
}
async function testChanges(store, tree, authority, rules) {
  const mayChange = isExpected(rules);
  const mayStay = ({ path, after }) => after === void 0 && (rules.keepNew === "tests-and-harness" || rules.keepNew === "tests" && !isHarnessName(path) && isTestPath(path));
  const candidates = (await changedEntries(store, tree, authority)).filter(
    (change) => !mayChange(change.path) && !mayStay(change)
  );
  const whole = candidates.filter(({ path }) => isTestSide(path, rules));
  const mixed = candidates.filter(({ path, before }) => before && !isTestSide(path, rules) && mergeFor(path));
  const paths = mixed.map(({ path }) => path);
  const [own, trusted] = await Promise.all([readFiles(store, tree, paths), readFiles(store, authority, paths)]);
  for (const { path, before } of mixed) {
    const content = own.get(path)?.toString() ?? "";
    const merged = mergeFor(path)?.(content, trusted.get(path)?.toString() ?? "") ?? content;
    if (merged !== content) whole.push({ path, before, after: await storeFile(store, merged, before?.mode) });
  }
  return whole;
}
async function withTestsOf(store, tree, authority, rules) {
  return withChanges(store, tree, await testChanges(store, tree, authority, rules));
}

// src/judge/suite.ts
var COMMAND_CASE = "the test command";
function toSuite(run) {
  const cases = new Map(run.tests.map((test) => [test.name, test]));
  const command = { name: COMMAND_CASE, title: COMMAND_CASE };
  if (!run.tests.some(({ status }) => status === "failed")) {
    const succeeded = run.result.exitCode === 0 && !run.result.timedOut && run.complete;
    const failure = { kind: "error", message: run.result.output };
    cases.set(COMMAND_CASE, succeeded ? { ...command, status: "passed" } : { ...command, status: "failed", failure });
  }
  return { cases, run };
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
function hidesTests(test) {
  return test.status === "failed" && (test.name === COMMAND_CASE || test.failure?.kind === "load" || test.group === true);
}
function withoutCommand(names) {
  return [...names].filter((name) => name !== COMMAND_CASE);
}
function outputOf({ run }, limit = 4e3) {
  return headAndTail(visibleText(run.result.output).trim(), limit);
}

// src/judge/compare.ts
function compareSuites(before, after, options = {}) {
  const comparison = { fixed: [], broken: [], stillFailing: [] };
  const { successors, newcomers } = matchTests(before, after, options.testsDiffer ?? false);
  const obstacles = [...before.cases.values()].filter(hidesTests);
  const nothingRan = obstacles.length === before.cases.size;
  const lostRunner = hasPerTestResults(before) && !hasPerTestResults(after) && !options.testsDiffer;
  const gone = [];
  for (const old of before.cases.values()) {
    const now = successors.get(old.name);
    if (now === void 0 && old.name === COMMAND_CASE) continue;
    if (now?.status === "passed" && !(old.name === COMMAND_CASE && lostRunner)) {
      if (old.status === "failed") comparison.fixed.push(old.name);
    } else if (now?.status !== "failed" && options.mayVanish?.(old)) {
      continue;
    } else if (old.status === "failed") {
      const cleared = now === void 0 && hidesTests(old) && after.run.complete && newcomers.some(
        (test) => test.name !== COMMAND_CASE && test.status !== "skipped" && (nothingRan || wasBehind(old, test))
      );
      if (!cleared) comparison.stillFailing.push(old.name);
    } else if (old.status === "passed" && now === void 0) {
      gone.push(old.name);
    } else if (old.status === "passed" || now?.status === "failed") {
      comparison.broken.push(old.name);
    }
  }
  let newlyPassing = 0;
  for (const test of newcomers) {
    const wasUnreached = obstacles.some((obstacle) => nothingRan || wasBehind(obstacle, test));
    if (test.status === "failed") comparison[wasUnreached ? "stillFailing" : "broken"].push(test.name);
    if (test.status !== "passed" || test.name === COMMAND_CASE) continue;
    if (wasUnreached) comparison.fixed.push(test.name);
    else newlyPassing += 1;
  }
  const wereRenamed = options.testsDiffer === true && newlyPassing >= gone.length;
  if (!wereRenamed) comparison.broken = comparison.broken.concat(gone);
  const isCharged = (name) => !options.excused?.has(name);
  return {
    fixed: comparison.fixed,
    broken: comparison.broken.filter(isCharged),
    stillFailing: comparison.stillFailing.filter(isCharged)
  };
}
function matchTests(before, after, mayHaveMoved) {
  const successors = /* @__PURE__ */ new Map();
  const unmatched = /* @__PURE__ */ new Map();
  for (const test of after.cases.values()) {
    if (before.cases.has(test.name)) successors.set(test.name, test);
    else unmatched.set(test.title, [...unmatched.get(test.title) ?? [], test]);
  }
  for (const { name, title } of mayHaveMoved ? before.cases.values() : []) {
    const moved = successors.has(name) ? void 0 : unmatched.get(title)?.shift();
    if (moved !== void 0) successors.set(name, moved);
  }
  return { successors, newcomers: [...unmatched.values()].flat() };
}
function wasBehind(obstacle, test) {
  return obstacle.file === void 0 || test.file === void 0 || obstacle.file === test.file;
}

// src/judge/settle.ts
function breaksMuch({ broken, before }) {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}
async function settle(tester, trial) {
  const { command, beforeTree, afterTree } = trial;
  const before = await tester.test(command, beforeTree);
  const after = await tester.test(command, afterTree);
  let comparison = compareSuites(before, after, trial);
  const flaky = /* @__PURE__ */ new Set();
  for (let round = 1; needsRerun({ ...comparison, before, after }, round); round++) {
    const beforeAgain = await tester.test(command, beforeTree, round);
    const afterAgain = await tester.test(command, afterTree, round);
    const wavers = (name) => statusOf(before, name) !== statusOf(beforeAgain, name) || statusOf(after, name) !== statusOf(afterAgain, name);
    const steady = (names) => {
      for (const name of names.filter(wavers)) flaky.add(name);
      return names.filter((name) => !wavers(name));
    };
    for (const name of [...flipped(before, beforeAgain), ...flipped(after, afterAgain)]) flaky.add(name);
    comparison = {
      fixed: steady(comparison.fixed),
      broken: steady(comparison.broken),
      stillFailing: steady(comparison.stillFailing)
    };
  }
  return { ...comparison, flaky: [...flaky], before, after };
}
function flipped(first, second) {
  const passedThenFailed = (one, other) => namesWith(one, "passed").filter((name) => statusOf(other, name) === "failed");
  return [...passedThenFailed(first, second), ...passedThenFailed(second, first)];
}
function needsRerun(state, round) {
  const { fixed, broken, stillFailing, before, after } = state;
  if (before.run.result.timedOut || after.run.result.timedOut) return false;
  if (round === 1) return fixed.length + broken.length > 0;
  return round === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}

// src/workspace/arena.ts
import { mkdtemp } from "node:fs/promises";
import { join as join4 } from "node:path";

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
    const createFolder = (prefix) => mkdtemp(join4(scratch, `${prefix}-`));
    return await work({ context, isolation, createFolder, slots, seats, takeTurn: pLimit(1) });
  } finally {
    await slots.discard(scratch);
    await removeFolder(scratch);
  }
}

// src/judge/preflight.ts
var NOT_THERE = /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
var SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;
function assertCommandStarted(kind, command, result) {
  if (result.exitCode === 0) return;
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

// src/judge/runners/run-tests.ts
import { realpath as realpath2 } from "node:fs/promises";

// src/judge/runners/shims.ts
import { existsSync as existsSync2 } from "node:fs";
import { mkdir as mkdir2, writeFile } from "node:fs/promises";
import { delimiter as delimiter2, join as join5, resolve } from "node:path";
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
  return [".venv/bin", ...env.PATH.split(delimiter2)].some((folder2) => existsSync2(resolve(directory, folder2, program)));
}
async function writeShims(probes, request) {
  const shims = probes.flatMap((probe) => Object.entries(probe.shims)).filter(([name]) => mayExist(name, request));
  return Promise.all(
    shims.map(async ([program, lines]) => {
      const folder2 = join5(request.reportDirectory, "bin", program);
      await mkdir2(folder2, { recursive: true });
      await writeFile(join5(folder2, program), shimScript(program, folder2, request.reportDirectory, lines), {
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
function toCase(raw, runner, relative2) {
  const file = raw.file === void 0 ? void 0 : relative2(raw.file);
  const path = truncate(raw.titles.map((title2) => oneLine(relative2(title2))).join(" > "), TITLE_LIMIT);
  const title = raw.titles.length > 0 ? path : file ?? runner;
  const name = file === void 0 || raw.titles.length === 0 ? title : `${file} > ${title}`;
  const test = { name, title, ...file !== void 0 && { file }, status: raw.status };
  if (raw.status !== "failed") return test;
  const { kind, message } = raw.failure ?? { kind: "error", message: "Failed." };
  if (raw.group) test.group = true;
  return { ...test, failure: { kind, message: truncate(oneLine(relative2(message)), MESSAGE_LIMIT) } };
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
  const relative2 = relativiser(roots);
  const byName = /* @__PURE__ */ new Map();
  for (const { cases, runner } of reports) {
    for (const test of distinguish(cases.map((raw) => toCase(raw, runner, relative2)))) {
      const known = byName.get(test.name);
      if (!known || SEVERITY[test.status] > SEVERITY[known.status]) byName.set(test.name, test);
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
import { join as join6 } from "node:path";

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
  const path = join6(reportDirectory, "keys");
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
  for (const [, id = "", key = ""] of (text ?? "").matchAll(/^([\da-f]{16}) ([\da-f]{32})$/gm)) {
    if (!keys.has(id)) keys.set(id, key);
  }
  return { result, keys };
}

// src/judge/runners/named-reports.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
import { lstat as lstat2, readdir, realpath } from "node:fs/promises";
import { isAbsolute, join as join7, posix as posix3, relative, sep } from "node:path";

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
  const entries = await readdir(join7(root, folder2), { withFileTypes: true }).catch(() => []);
  let files = entries.filter((entry) => entry.isFile()).map(({ name }) => posix3.join(folder2, name));
  for (const entry of entries) {
    if (depth > 1 && entry.isDirectory() && !NEVER_ENTERED.has(entry.name)) {
      files = files.concat(await filesUnder(root, posix3.join(folder2, entry.name), depth - 1));
    }
  }
  return files;
}
async function stampedMatches(root, pattern) {
  const { base, glob, isGlob } = import_picomatch2.default.scan(pattern);
  const folder2 = isGlob ? base : posix3.dirname(pattern);
  const real = await realpath(join7(root, folder2)).catch(() => void 0);
  if (real === void 0 || relative(root, real).split(sep)[0] === "..") return /* @__PURE__ */ new Map();
  const matches = (0, import_picomatch2.default)(pattern, { dot: true });
  const files = await filesUnder(root, folder2, glob.includes("**") ? Infinity : glob.split("/").length);
  const stamps = /* @__PURE__ */ new Map();
  for (const path of files.filter((file) => matches(file)).sort()) {
    const { ino, ctimeNs, size } = await lstat2(join7(root, path), { bigint: true });
    stamps.set(path, [ino, ctimeNs, size].join());
  }
  return stamps;
}
async function watchNamedReports(directory, glob) {
  if (glob === void 0) return () => Promise.resolve([]);
  const pattern = posix3.normalize(glob);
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
      const text = await read(join7(root, path));
      const format = FORMATS.find(({ recognises }) => recognises(text ?? ""));
      if (text === void 0) reports.push(unreadableReport());
      else if (format) reports.push({ runner: format.name, replaced: [], ...format.parse(text) });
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
import { basename, join as join8 } from "node:path";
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
async function readProbeReports(folder2, keys, stderr) {
  const unfinished = /\b\w{0,40}Error\b.{0,40}: .+/.exec(stderr)?.[0] ?? "The process ended before this file did.";
  const read = reportReader();
  const reports = [];
  for (const [id, key] of keys) {
    reports.push(parseReport(await read(join8(folder2, `${id}.log`)) ?? "", key, unfinished));
  }
  const names = await readdir2(folder2).catch(() => []);
  const hasUnsigned = names.some((name) => name.endsWith(".log") && !keys.has(basename(name, ".log")));
  return hasUnsigned ? [...reports, unreadableReport()] : reports;
}

// src/judge/runners/python.ts
import { delimiter as delimiter3 } from "node:path";
var folder = assetPath("probes/python");
var restorePath = `probe=${shellWord(folder)}
case :$PYTHONPATH: in *":$probe:"*) ;; *) export PYTHONPATH="$probe\${PYTHONPATH:+:$PYTHONPATH}" ;; esac`;
var pythonProbe = {
  env: (env) => ({ PYTHONPATH: [folder, env.PYTHONPATH].filter(Boolean).join(delimiter3) }),
  shims: Object.fromEntries(
    ["python", "python3", "pytest", "coverage", "uv", "poetry"].map((name) => [name, restorePath])
  )
};

// src/judge/runners/run-tests.ts
var PROBES = [nodeProbe, pythonProbe, goProbe, cargoProbe];
function hasFailure(reports) {
  return reports.some(({ cases }) => cases.some(({ status }) => status === "failed"));
}
async function runTests(request) {
  const { command, directory, reportDirectory } = request;
  const roots = [directory, await realpath2(directory)];
  const variables = PROBES.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const readNamedReports = await watchNamedReports(directory, request.reportGlob);
  const pathPrefix = await writeShims(PROBES, request);
  const { result, keys } = await collectKeys(
    reportDirectory,
    () => request.execute({
      command,
      env: { ...Object.fromEntries(variables), PATCHRACE_REPORTS: reportDirectory },
      pathPrefix,
      writable: [reportDirectory],
      readable: [assetPath("probes"), process.execPath]
    })
  );
  const probed = await readProbeReports(reportDirectory, keys, result.stderr);
  const named = await readNamedReports();
  const reports = named.length > 0 && (hasFailure(named) || !hasFailure(probed)) ? named : probed;
  return {
    result,
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    tests: mergeCases(reports, roots),
    complete: !result.timedOut && !result.aborted && [...probed, ...named].every(({ complete }) => complete),
    replaced: [...new Set(probed.flatMap(({ replaced }) => replaced))].sort()
  };
}

// src/judge/tester.ts
function createTester(workspace) {
  const { arena, settings } = workspace;
  const inTree = (tree, work) => {
    const leased = async () => {
      arena.context.signal?.throwIfAborted();
      const result = await workspace.lease(
        tree,
        (worktree) => work(worktree, (extra) => execute(workspace, worktree, extra))
      );
      arena.context.signal?.throwIfAborted();
      return result;
    };
    return settings.parallel_tests ? leased() : arena.takeTurn(leased);
  };
  const test = (command, tree) => inTree(tree, async ({ directory, toolchain }, execute2) => {
    const reportDirectory = await arena.createFolder("report");
    const request = {
      command,
      directory,
      reportDirectory,
      reportGlob: settings.test_report,
      env: { ...passedVariables(workspace), ...toolchain.env },
      execute: execute2
    };
    return toSuite(await runTests(request).finally(() => removeFolder(reportDirectory)));
  });
  const suites = /* @__PURE__ */ new Map();
  const results = /* @__PURE__ */ new Map();
  return {
    workspace,
    test: (command, tree, round = 0) => remember(suites, `${tree} ${round} ${command}`, () => test(command, tree)),
    run: (command, tree) => remember(results, `${tree} ${command}`, () => inTree(tree, (_, execute2) => execute2({ command })))
  };
}
function passedVariables({ arena, settings }) {
  const names = ["PATH", ...settings.test_env ?? []];
  return Object.fromEntries(
    names.flatMap((name) => arena.context.env[name] ? [[name, arena.context.env[name]]] : [])
  );
}
function remember(answers, question, find) {
  const answer = answers.get(question) ?? find();
  answers.set(question, answer);
  return answer;
}
async function execute({ arena, settings }, { directory, gitDirectory, toolchain }, extra) {
  const home = await arena.isolation.createHome({ inherit: toolchain.home });
  const command = {
    ...extra,
    cwd: directory,
    home,
    passEnv: settings.test_env,
    env: { ...toolchain.env, ...extra.env },
    pathPrefix: [...extra.pathPrefix ?? [], ...toolchain.pathPrefix],
    writable: [gitDirectory, ...extra.writable ?? []],
    readable: [...toolchain.readable, ...extra.readable ?? []],
    timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
    signal: arena.context.signal
  };
  return arena.isolation.run(command).finally(() => arena.isolation.removeHome(home));
}

// src/workspace/workspace.ts
import { join as join9 } from "node:path";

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

// src/workspace/workspace.ts
async function openWorkspace(arena, point, settings, { setup = true } = {}) {
  const { context } = arena;
  const root = await arena.createFolder("task");
  const repository = "repository" in point ? point.repository : void 0;
  const store = await createStore(join9(root, "store"), context, repository);
  const commits = await findCommits(store, point);
  const startTree = await treeOf(store, commits.start);
  const warnings = /* @__PURE__ */ new Set();
  const source = { store, checkout: repository?.directory, warn: (message) => warnings.add(message) };
  const plan = async (tree) => setup ? planCommands(source, tree, settings, context.env) : { setup: { copy: [], pythonRoots: [] }, notes: [] };
  const commands = await plan(startTree);
  let slotCount = 0;
  const inNewSlot = (fill) => {
    const path = join9(root, String(++slotCount));
    return arena.slots.track(path, fill(path));
  };
  const copy = (template) => inNewSlot((path) => createSlot(template, path, context.env));
  const pools = /* @__PURE__ */ new Map();
  const buildTemplate = async (tree) => {
    const planned = tree === startTree ? commands : await plan(tree);
    return inNewSlot((slot) => createTemplate({ arena, source, slot, commits, tree, plan: planned.setup, settings }));
  };
  const poolFor = async (tree) => {
    const key = await withChanges(store, startTree, await dependencyChanges(store, startTree, tree));
    const pool = pools.get(key) ?? { template: buildTemplate(key), idle: [] };
    pools.set(key, pool);
    return pool;
  };
  return {
    arena,
    settings,
    store,
    startCommit: commits.start,
    startTree,
    commands,
    warnings,
    async lease(tree, work) {
      const pool = await poolFor(tree);
      const template = await pool.template;
      const used = pool.idle.pop();
      await used?.reset();
      const slot = used ?? await (pool.coming?.shift() ?? copy(template));
      pool.coming ??= Array.from({ length: pools.size === 1 ? arena.seats - 1 : 0 }, () => copy(template));
      try {
        const paths = slotPaths(slot.path);
        await layTree(source, paths.directory, template.tree, tree);
        const { home, readable, pythonRoots } = template;
        return await work({
          ...paths,
          template,
          toolchain: { ...treeToolchain(paths.directory, pythonRoots), home, readable }
        });
      } finally {
        pool.idle.push(slot);
      }
    },
    windDown() {
      if (settings.parallel_tests) return;
      const spares = [...pools.values()].flatMap(({ idle }) => idle.splice(1));
      for (const { path } of spares) void arena.slots.discard(path);
    },
    async close() {
      for (const pool of pools.values()) {
        const home = (await pool.template.catch(() => void 0))?.home;
        if (home !== void 0) await arena.isolation.removeHome(home);
      }
      await arena.slots.discard(root);
      await removeFolder(root);
    }
  };
}
async function findCommits(store, point) {
  if ("files" in point) {
    return {
      start: await commitTree(store, await withChanges(store, void 0, await storeFiles(store, point.files)))
    };
  }
  const isTree = await git(store, ["cat-file", "-t", point.start]) === "tree";
  return { start: isTree ? await commitTree(store, point.start) : point.start, base: point.base };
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
async function findNewNames(store, startTree, files) {
  const testText = files.filter(({ path }) => isTestPath(path)).flatMap((file) => linesOf(file, "added"));
  const usedByTests = new Set(testText.join("\n").match(NAME));
  const sources = files.filter(({ path }) => !isTestPath(path) && isCodePath(path));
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

export {
  pLimit,
  snapshot,
  SetupError,
  isHarnessName,
  findCommandFiles,
  findReportedTestFiles,
  isExpected,
  isTestSide,
  testChanges,
  withTestsOf,
  linesOf,
  findNewNames,
  COMMAND_CASE,
  namesWith,
  statusOf,
  hasPerTestResults,
  hidesTests,
  withoutCommand,
  outputOf,
  matchTests,
  breaksMuch,
  settle,
  withArena,
  assertCommandStarted,
  createTester,
  openWorkspace
};
