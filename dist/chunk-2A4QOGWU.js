import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findPythonRoots,
  isDependencyFile
} from "./chunk-TBIIHMYA.js";
import {
  packHistory,
  readBoundaries
} from "./chunk-I6S37A4B.js";
import {
  diffArrays
} from "./chunk-V7BZWISY.js";
import {
  TOOL_FOLDER,
  findMissingTools
} from "./chunk-LVPQQIH6.js";
import {
  Projects,
  children,
  execa,
  execaSync,
  findExecutable,
  isInside,
  parseXml,
  pathFolders,
  shellWord,
  subtree,
  textOf,
  toLine,
  withoutDoubles,
  withoutRepeats
} from "./chunk-ORERG3TO.js";
import {
  parse,
  stringify
} from "./chunk-36E5E6EN.js";
import {
  _enum,
  array,
  boolean,
  discriminatedUnion,
  literal,
  never,
  number,
  object,
  record,
  string,
  tuple,
  union,
  unknown
} from "./chunk-KX7FDV7F.js";
import {
  createScratch,
  expandPattern,
  isWithin,
  isWithinAny,
  leavesRoomForSockets,
  listFolder,
  realPath,
  removeFolder,
  statIfThere,
  withShortPath
} from "./chunk-SML4L5V2.js";
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import {
  Source,
  groupBy,
  hintsAtTests,
  isCodePath,
  isNamedAsTest,
  isProsePath,
  isRecord,
  isTestSide,
  isToolSettings,
  memoize,
  parentsOf,
  parseJsonObject,
  readRoles,
  takeInventory,
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  DEFAULT_CONFIG_PATHS,
  PURPOSES,
  PatchraceError,
  accessSync,
  assetPath,
  closeSync,
  compareText,
  constants,
  copyFileSync,
  decodeUtf16,
  errorCode,
  errorMessage,
  escapeRegExp,
  existsSync,
  findCommit,
  findRepository,
  git,
  gitFields,
  headAndTail,
  linkSync,
  listSome,
  lstatSync,
  lutimesSync,
  mkdirSync,
  oneLine,
  openSync,
  promisify,
  readDiff,
  readFileSync,
  readFiles,
  readSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  runGit,
  stripVTControlCharacters,
  truncate,
  utimesSync,
  visibleText,
  writeFileSync
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/process/secrets.ts
var MASK = "***";
var SECRET_NAME = /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|API_?KEY)S?($|[_-])|(^|[_-])(KEY|PAT|PASS|AUTH)$/i;
var SETTING_NAME = /(^|[_-])MAX[_-]|[_-](FILE|PATH|DIR|URL|ENDPOINT|TYPE|NAME|HELPER|LIMIT)$/i;
var URL_USER = /\b[a-z][a-z\d+.-]{0,20}:\/\/([^\s/@]+)@/gi;
var FILE_PATH = /^(\/[\w.@-]+)+\.\w{1,5}$/;
var SENSITIVE_NAME = /ACCESS_?KEY|PRIVATE_?KEY|(^|_)(WEBHOOK|COOKIE|SALT|JWT|PWD|KUBECONFIG|AUTHORIZATION)(_|$)/i;
var RANDOM_TEXT = /(?<![A-Za-z\d])(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20}|\b[\da-f]{8}(-[\da-f]{4}){3}-|[?&;](\w*(key|token|secret|password)|sig|pwd)=/i;
var PASSWORD_NAME = /^(\w*?)(?:ROOT_)?(?:PASSWORD|PASSWD|PASS|PWD)$/;
var LOOPBACK = String.raw`(localhost|127(\.\d+){3}|\[?::1\]?)(?=[:/?\s]|$)(?![^\s/]*@)`;
var LOOPBACK_HOST = new RegExp(String.raw`^(\S+://([^\s/@]+@)?)?${LOOPBACK}`);
var LOOPBACK_LOGIN = new RegExp(`${URL_USER.source}${LOOPBACK}`, "gi");
var SHORTEST_SECRET = 8;
var PLAIN_WORD = /^[a-z]{1,11}$/;
var SHORTEST_LINE = 20;
function createScrubber(env, extra = {}) {
  const guessed = Object.entries(env).flatMap(([name, value = ""]) => [
    ...looksSecret(name, value) ? [value] : [],
    ...urlSecrets(value)
  ]);
  const secrets = [
    ...guessed.filter((value) => !PLAIN_WORD.test(value)),
    ...(extra.names ?? []).map((name) => env[name] ?? ""),
    ...extra.values ?? []
  ].map((value) => value.trim()).filter((value) => value.length >= SHORTEST_SECRET);
  const forms = [...new Set(secrets.flatMap(writtenForms))];
  return (text) => mask(text, forms);
}
function mayBeSecret(name, env) {
  const value = env[name] ?? "";
  if (isLoopbackPassword(name, env)) return false;
  if (looksSecret(name, value) || SENSITIVE_NAME.test(name) || hasUrlCredentials(value)) return true;
  if (SECRET_NAME.test(name) && value.startsWith("/")) return true;
  const holdsAnother = Object.entries(env).some(
    ([other, secret = ""]) => secret.length >= SHORTEST_SECRET && !PLAIN_WORD.test(secret) && looksSecret(other, secret) && value.includes(secret)
  );
  return holdsAnother || value.includes("-----BEGIN") || !value.startsWith("/") && RANDOM_TEXT.test(value);
}
function isLoopbackPassword(name, env) {
  const value = env[name] ?? "";
  if (hasUrlCredentials(value))
    return !hasUrlCredentials(value.replace(LOOPBACK_LOGIN, "")) && !looksSecret(name, value);
  const service = PASSWORD_NAME.exec(name)?.[1];
  if (service === void 0) return false;
  const hosts = ["HOST", "HOSTNAME", "SERVER", "ADDR", "URL"].flatMap((part) => env[service + part] ?? []);
  if (hosts.length > 0) return hosts.every((host) => LOOPBACK_HOST.test(host));
  return Object.values(env).some(
    (other = "") => (other.match(LOOPBACK_LOGIN) ?? []).flatMap(urlSecrets).includes(value)
  );
}
function hasUrlCredentials(value) {
  return value.search(URL_USER) !== -1;
}
function looksSecret(name, value) {
  return SECRET_NAME.test(name) && !SETTING_NAME.test(name) && !FILE_PATH.test(value);
}
function urlSecrets(value) {
  return [...value.matchAll(URL_USER)].map(([, user = ""]) => user.slice(user.indexOf(":") + 1));
}
function writtenForms(secret) {
  const wellFormed = Buffer.from(secret).toString();
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= SHORTEST_LINE && !line.startsWith("-----"));
  return [
    secret,
    ...lines,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(wellFormed),
    ...base64Forms(secret)
  ];
}
function base64Forms(secret) {
  const bytes = Buffer.from(secret);
  return ["base64", "base64url"].flatMap((encoding) => [
    bytes.toString(encoding),
    ...[0, 1, 2].map(
      (offset) => Buffer.concat([Buffer.alloc(offset), bytes]).toString(encoding).slice(Math.ceil(offset * 4 / 3), Math.floor((offset + bytes.length) * 4 / 3))
    )
  ]);
}
function mask(text, forms) {
  const spans = [];
  for (const form of forms) {
    for (let start = text.indexOf(form); start !== -1; start = text.indexOf(form, start + 1)) {
      spans.push({ start, end: start + form.length });
    }
  }
  let masked = "";
  let position = 0;
  for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
    if (start >= position) masked += text.slice(position, start) + MASK;
    position = Math.max(position, end);
  }
  return masked + text.slice(position);
}

// src/judge/baseline/choose-commands.ts
import { posix as posix14 } from "node:path";

// src/workspace/failure.ts
var CAUSES = [
  [/([^\s:]+): (?:command )?not found/, (program) => `Install ${program} before patchrace runs.`],
  [
    /ENOTFOUND|EAI_AGAIN|could not (?:resolve host|reach|be resolved|transfer)|UnknownHost|name resolution|no such host|in offline mode/i,
    () => "A download failed: check the network and the registry settings, or install the dependencies before patchrace runs."
  ],
  [
    /\bE40[13]\b|40[13] (?:Unauthorized|Forbidden)/,
    () => "A registry refused a download: name its token in test_env, or install the dependencies before patchrace runs."
  ],
  [
    /EBADENGINE|version.* is not in the allowed range|unsupported (?:engine|class file)|requires (?:go|rustc|node|python|php|ruby|a different python)\b|(?:release version \d+|JDK version.*) not|invalid (?:source|target) release/i,
    () => "The project needs another version of its toolchain: set that up before patchrace runs."
  ],
  [
    /ECONNREFUSED|connection refused/i,
    () => "A service is not running: start it before patchrace runs, and name its variables in test_env."
  ]
];
function describeFailure(command, source, result, limit = 3e3) {
  const how = result.timedOut ? `was ended after ${Math.round(result.seconds)} s` : `exited with ${result.exitCode ?? "a signal"}`;
  return `"${command}"${source === void 0 ? "" : `, from ${source},`} ${how}.
${headAndTail(visibleText(result.output).trim(), limit)}
`;
}
function describeTestFailure({ test = "", testSource, passedOver = [] }, result, limit) {
  return describeFailure(test, testSource, result, limit) + passedOver.map((reason) => `${reason}
`).join("");
}
function likelyRemedy({ output, timedOut }) {
  if (timedOut) return "If it is only slow, raise test_timeout. ";
  const end = visibleText(output.slice(-2e4));
  for (const [pattern, remedy] of CAUSES) {
    const match = pattern.exec(end);
    if (match !== null) return `${remedy(match[1] ?? "")} `;
  }
  return "";
}
function tellingLine({ output }) {
  const lines = visibleText(output.slice(-2e4)).split("\n").map(oneLine).filter((line) => !/^(\S* ?warn|$)/i.test(line));
  const wordy = lines.filter((line) => line.split(" ").length > 4);
  const telling = lines.find((line) => CAUSES.some(([pattern]) => pattern.test(line))) ?? wordy.find((line) => /error|could not|cannot|missing|not found/i.test(line));
  return truncate(telling ?? lines.at(-1) ?? "It printed nothing.", 200);
}

// src/judge/baseline/command-started.ts
var NOT_THERE = /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
var SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;
function assertCommandStarted(kind, command, suite, source) {
  if (suite.run.setupFailed) throw suite.run.setupFailed;
  const complaint = findComplaint(command, suite);
  if (complaint === void 0) return;
  throw new PatchraceError(
    `The ${kind} command "${command}"${source === void 0 ? "" : `, from ${source},`} was not found or could not start: ${truncate(oneLine(complaint), 300)}.`,
    `${likelyRemedy(suite.run.result)}Correct ${kind}_command, or set a setup_command that installs what it needs.`
  );
}
function findComplaint(command, { run: { result, tests } }) {
  if (result.exitCode === 0 || tests.length > 0) return void 0;
  const refusedByShell = result.exitCode === 126 || result.exitCode === 127;
  const complaint = result.output.split("\n").find((line) => (refusedByShell ? SHELL_COMPLAINT : NOT_THERE).test(line.slice(0, 500)));
  if (complaint === void 0 && !refusedByShell) return void 0;
  const missing = SHELL_COMPLAINT.exec(complaint?.slice(0, 500) ?? "")?.[1] ?? "";
  return missing.startsWith("./") && !command.trim().startsWith(missing) ? void 0 : complaint ?? result.output;
}
function pathsNamedIn(output, tracked) {
  const words2 = new Set(visibleText(output).match(/[\w@+./-]*\.\w+/g));
  const endings = new Set(
    [...words2].filter((word) => !word.startsWith("/")).map((word) => word.replace(/^(\.\.?\/)+/, ""))
  );
  const inWorktree = new Set([...words2].flatMap((word) => /\/tree\/(.+)/.exec(word)?.[1] ?? []));
  return [...tracked].filter((path) => {
    const segments = path.split("/");
    return inWorktree.has(path) || segments.some(
      (_, index) => endings.has(segments.slice(index).join("/")) && (index === 0 || !tracked.has(segments.slice(index).join("/")))
    );
  });
}

// src/judge/results/suite.ts
var COMMAND_CASE = "the test command";
var SETUP_CASE = "the setup command";
var STAGE_PREFIX = 'the stage "';
var THRESHOLD_MISSED = /^(?=.{0,400}$)(?=.*\bcoverage\b).*\b(not (been )?(met|meet|reached)|(is )?(below|less than|lower than|under) .*(threshold|minimum|required|fail-under|\d%)|threshold .*(fail|not)|incomplete \w+ coverage)/im;
var MEASURES_COVERAGE = /cov|\b(c8|nyc|tarpaulin)\b/;
function toSuite(run2) {
  const cases = new Map(run2.tests.map((test) => [test.name, test]));
  for (const stage of stageCases(run2)) {
    let name = stage.name;
    for (let count = 2; cases.has(name); count++) name = `${stage.name} #${count}`;
    cases.set(name, { ...stage, name, title: name });
  }
  return { cases, run: run2 };
}
function stageCases(run2) {
  const { result, tests, complete, stages } = run2;
  const testsFail = tests.some(({ status }) => status === "failed");
  const failed = (name, stage) => ({
    name,
    title: name,
    status: "failed",
    failure: { kind: "error", message: result.output },
    exitCode: stage?.exitCode ?? result.exitCode,
    group: stage === void 0 || stage.mayHideMore || !complete || tests.length === 0,
    ...complete && stage && missesThreshold(stage, run2) && { isThreshold: true }
  });
  if (run2.setupFailed) return [failed(SETUP_CASE)];
  const cases = stages.flatMap((stage) => {
    const name = stages.length === 1 ? COMMAND_CASE : nameOf(stage);
    if (stage.ending === "tests-failed") return [];
    return stage.ending === "failed" ? [failed(name, stage)] : [{ name, title: name, status: "passed" }];
  });
  const succeeded = result.exitCode === 0 && !result.timedOut && complete;
  if (testsFail || cases.some(({ status }) => status === "failed")) return cases;
  if (succeeded) return stages.length === 0 ? [{ name: COMMAND_CASE, title: COMMAND_CASE, status: "passed" }] : cases;
  return [...cases.filter(({ name }) => name !== COMMAND_CASE), failed(COMMAND_CASE)];
}
function nameOf({ text, folder: folder3 }) {
  return `${STAGE_PREFIX}${text}"${folder3 === "" ? "" : ` in ${folder3}`}`;
}
function stageNamed({ run: run2 }, name) {
  return run2.stages.find((stage) => nameOf(stage) === name);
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
function hasPerTestResults({ run: run2 }) {
  return run2.runners.length > 0;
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
function outputOf({ run: run2 }, limit = 4e3) {
  return headAndTail(visibleText(run2.result.output).trim(), limit);
}

// src/workspace/commands.ts
import { posix as posix7 } from "node:path";

// src/workspace/installed.ts
import { readFile as readFile2, readlink as readlink2, realpath } from "node:fs/promises";
import { dirname, isAbsolute, join as join3, posix as posix3, relative, resolve as resolve2 } from "node:path";

// src/workspace/system-tools.ts
import { execFile } from "node:child_process";
var run = promisify(execFile);
async function copyPath(from, to, env) {
  const flags = process.platform === "linux" ? ["-RP", "--preserve=mode,timestamps", "--reflink=auto"] : ["-RPp"];
  await run("cp", [...flags, "--", from, to], { env: toolEnvironment(env) });
}
async function removeLargeFolder(path, env) {
  await run("rm", ["-rf", "--", path], { env: toolEnvironment(env) }).catch(() => removeFolder(path));
}
function toolEnvironment({ PATH = "" }) {
  return { PATH: `${PATH}:/bin:/usr/bin`, LC_ALL: "C" };
}

// src/workspace/dependencies.ts
import { posix as posix2 } from "node:path";

// src/workspace/object-store.ts
import { randomUUID } from "node:crypto";
import { appendFile, mkdir, rm, writeFile } from "node:fs/promises";
import { delimiter, join, posix, resolve } from "node:path";
var FILE_MODE = "100644";
var SUBMODULE_MODE = "160000";
function objectFormat(repository) {
  return git(repository, ["rev-parse", "--show-object-format"]);
}
async function createStore(directory, { env }, source) {
  const store = { directory, env };
  const format = source === void 0 ? "sha1" : await objectFormat(source);
  await mkdir(directory, { recursive: true });
  await git(store, ["init", "--quiet", "--bare", "--template=", `--object-format=${format}`]);
  if (source === void 0) return store;
  await borrowObjects(store, source);
  const boundaries = [...await readBoundaries(source)];
  if (boundaries.length > 0) await writeFile(join(directory, "shallow"), `${boundaries.join("\n")}
`);
  return store;
}
async function borrowObjects(store, source) {
  const own = resolve(source.directory, await git(source, ["rev-parse", "--git-path", "objects"]));
  const further = source.gitEnv?.GIT_ALTERNATE_OBJECT_DIRECTORIES?.split(delimiter) ?? [];
  await appendFile(join(store.directory, "objects/info/alternates"), [own, ...further, ""].join("\n"));
}
function treeOf(store, commitOrTree) {
  return git(store, ["rev-parse", `${commitOrTree}^{tree}`]);
}
async function commitTree(store, tree, parents = []) {
  const latest = parents.length === 0 ? "946684800" : await git(store, ["log", "-1", "--format=%ct", ...parents, "--"]);
  const date = `@${latest} +0000`;
  const args = [
    "commit-tree",
    "-m",
    parents.length === 0 ? "Start" : "Under test",
    ...parents.flatMap((parent) => ["-p", parent]),
    tree
  ];
  return git(store, args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}
async function listEntries(store, tree) {
  const rows = await gitFields(store, ["ls-tree", "-r", "-z", tree]);
  return new Map(
    rows.map((row) => {
      const tab = row.indexOf("	");
      const [mode = "", , id = ""] = row.slice(0, tab).split(" ");
      return [row.slice(tab + 1), { mode, id }];
    })
  );
}
async function changedEntries(store, from, to) {
  if (from === to) return [];
  const fields = await gitFields(store, ["diff-tree", "-r", "-z", "--no-renames", from, to]);
  const entry = (mode = "", id = "") => mode === "000000" ? void 0 : { mode, id };
  const changes = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, newMode, oldId, newId] = (fields[index] ?? "").slice(1).split(" ");
    changes.push({ path: fields[index + 1] ?? "", before: entry(oldMode, oldId), after: entry(newMode, newId) });
  }
  return changes;
}
async function withIndex(store, { tree, workTree }, work) {
  const index = join(store.directory, `index-${randomUUID()}`);
  const indexed = {
    ...store,
    directory: workTree ?? store.directory,
    gitEnv: { GIT_DIR: store.directory, GIT_INDEX_FILE: index, ...workTree && { GIT_WORK_TREE: workTree } }
  };
  try {
    if (tree !== void 0) await git(indexed, ["read-tree", tree]);
    return await work(indexed);
  } finally {
    await rm(index, { force: true });
  }
}
async function withChanges(store, tree, changes) {
  if (tree !== void 0 && changes.length === 0) return tree;
  const removals = changes.flatMap(
    ({ path, before, after }) => after === void 0 && before !== void 0 ? [`0 ${before.id}	${path}\0`] : []
  );
  const additions = changes.flatMap(({ path, after }) => after ? [`${after.mode} ${after.id}	${path}\0`] : []);
  return withIndex(store, { tree }, async (indexed) => {
    await git(indexed, ["update-index", "-z", "--index-info"], { input: [...removals, ...additions].join("") });
    return git(indexed, ["write-tree"]);
  });
}
function applyToTree(store, tree, patch, flags = []) {
  return withIndex(store, { tree }, async (indexed) => {
    const { exitCode } = await runGit(indexed, ["apply", "--cached", "--whitespace=nowarn", ...flags], {
      input: patch,
      allowExit: [1, 128]
    });
    return exitCode === 0 ? git(indexed, ["write-tree"]) : void 0;
  });
}
async function storeFile(store, content, mode = FILE_MODE) {
  return { mode, id: await git(store, ["hash-object", "-w", "--stdin"], { input: content }) };
}
async function storeFiles(store, files) {
  const changes = [];
  for (const [path, content] of Object.entries(files)) {
    const after = await storeFile(store, content, content.startsWith("#!") ? "100755" : FILE_MODE);
    changes.push({ path: treePath(path), after });
  }
  return changes;
}
function treePath(path) {
  const normal = posix.normalize(path);
  if (normal.split("/").some((part) => /^(|\.|\.\.|\.git)$/i.test(part))) {
    throw new PatchraceError(
      `"${path}" is not a file inside the tree.`,
      'Give a relative path without ".." or ".git".'
    );
  }
  return normal;
}

// src/workspace/dependencies.ts
var PACKAGE_FIELDS = [
  "name",
  "bin",
  "workspaces",
  "packageManager",
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
  "overrides",
  "resolutions",
  "pnpm"
];
var LOCAL_PACKAGE = /(?:file:|link:|portal:|path = "|^(?:-e )?(?=\.\/))([\w@./-]+)/gm;
async function dependencyChanges(store, from, to) {
  const all = await changedEntries(store, from, to);
  const paths = all.map(({ path }) => path).filter(isDependencyFile);
  const [before, after] = await Promise.all([readFiles(store, from, paths), readFiles(store, to, paths)]);
  const manifests = paths.filter((path) => !installsTheSame(path, before.get(path), after.get(path)));
  const localPackages = manifests.flatMap(
    (manifest) => [...(after.get(manifest)?.toString() ?? "").matchAll(LOCAL_PACKAGE)].map(
      ([, target = ""]) => posix2.join(posix2.dirname(manifest), target, "/")
    )
  );
  const isNewLocalFile = ({ path, before: old }) => old === void 0 && localPackages.some((folder3) => `${path}/`.startsWith(folder3));
  return all.filter((change) => manifests.includes(change.path) || isNewLocalFile(change));
}
function installsTheSame(path, left, right) {
  return whatItInstalls(path, left) === whatItInstalls(path, right);
}
function whatItInstalls(path, content) {
  const text = content?.toString();
  const manifest = posix2.basename(path) === "package.json" ? parseJsonObject(text) : void 0;
  return manifest === void 0 ? text : JSON.stringify(PACKAGE_FIELDS.map((field) => manifest[field]));
}

// src/workspace/relocate.ts
import { chmod, lstat, readFile, readlink, rm as rm2, symlink, utimes, writeFile as writeFile2 } from "node:fs/promises";
import { join as join2 } from "node:path";
import { pathToFileURL } from "node:url";

// src/workspace/walk.ts
function* walk(root, folder3 = "") {
  for (const entry of readdirSync(`${root}/${folder3}`, { withFileTypes: true })) {
    const path = folder3 + entry.name;
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(root, `${path}/`);
  }
}

// src/workspace/relocate.ts
async function findSelfReferences(root, env) {
  const patterns = spellings(root).flatMap((spelling) => ["-e", spelling]);
  const { stdout } = await execa("grep", ["-rlIF", "--null", "-D", "skip", ...patterns, "."], {
    cwd: root,
    env: toolEnvironment(env),
    extendEnv: false,
    reject: false
  });
  const paths = stdout.split("\0").filter(Boolean).map((path) => path.slice("./".length));
  for (const [path, entry] of walk(root)) {
    if (entry.isSymbolicLink() && (await readlink(join2(root, path))).startsWith(root)) paths.push(path);
  }
  return paths;
}
async function relocate(path, from, to) {
  const status = await lstat(path);
  if (status.isSymbolicLink()) {
    const target = await readlink(path);
    await relink(path, replaceFolder(target, from, to));
    return target.startsWith(from);
  }
  const bytes = (text) => Buffer.from(text).toString("latin1");
  const original = await readFile(path, "latin1");
  const targets = spellings(to);
  const content = spellings(from).reduce(
    (text, spelling, index) => replaceFolder(text, bytes(spelling), bytes(targets[index] ?? to)),
    original
  );
  if (content === original) return false;
  await rm2(path);
  await writeFile2(path, content, "latin1");
  await chmod(path, status.mode);
  await utimes(path, status.atime, status.mtime);
  return true;
}
async function relink(path, target) {
  await rm2(path);
  await symlink(target, path);
}
function spellings(folder3) {
  return [pathToFileURL(folder3).href, folder3];
}
function replaceFolder(text, from, to) {
  const escaped2 = escapeRegExp(from);
  return text.replace(new RegExp(`(?<![\\w.])${escaped2}(?![\\w.-])`, "g"), () => to);
}

// src/workspace/installed.ts
var VIRTUAL_ENVIRONMENTS = [".venv", "venv"];
var LAUNCHER = /(^|\/)\.bin\/[^/]+$|^bin\/[^/]+$|\.(pth|egg-link)$|(^|\/)(__editable__[^/]*\.py|pyvenv\.cfg|direct_url\.json)$/;
async function findInstalled(store, checkout, tree) {
  const paths = [...(await listEntries(store, tree)).keys()];
  const manifests = paths.filter(isDependencyFile);
  const folders = [
    ...manifests.filter((path) => posix3.basename(path) === "package.json").map((path) => posix3.join(posix3.dirname(path), "node_modules")).filter((folder3) => holdsPackages(join3(checkout, folder3))),
    ...[.../* @__PURE__ */ new Set([".", ...manifests.map((path) => posix3.dirname(path))])].flatMap((folder3) => VIRTUAL_ENVIRONMENTS.map((name) => posix3.join(folder3, name))).filter((folder3) => existsSync(join3(checkout, folder3, "pyvenv.cfg")))
  ].filter((folder3) => !paths.some((path) => isWithin(path, folder3)));
  if (folders.length === 0) return [];
  for (const [path, wanted] of await readFiles(store, tree, manifests)) {
    const onDisk = await readFile2(join3(checkout, path)).catch(() => void 0);
    if (!installsTheSame(path, onDisk, wanted)) return [];
  }
  return folders;
}
function holdsPackages(folder3) {
  return existsSync(folder3) && readdirSync(folder3).some((name) => name === ".bin" || !name.startsWith("."));
}
async function copyInstalled(checkout, folders, directory, env) {
  const outside = /* @__PURE__ */ new Set();
  const rewritten = [];
  for (const folder3 of folders) {
    const [original, copy] = [await realpath(join3(checkout, folder3)), join3(directory, folder3)];
    const moves = [
      { from: original, to: copy },
      { from: checkout, to: directory }
    ];
    await copyPath(original, copy, env);
    for (const [path, entry] of walk(copy)) {
      if (entry.isFile() && LAUNCHER.test(path) && await relocate(join3(copy, path), checkout, directory)) {
        rewritten.push(`${folder3}/${path}`);
      }
      if (!entry.isSymbolicLink()) continue;
      const link = await readlink2(join3(copy, path));
      const target = resolve2(dirname(join3(original, path)), link);
      const move = moves.find(({ from }) => isWithin(target, from));
      if (move === void 0) {
        outside.add(/^.*?\/node_modules/.exec(target)?.[0] ?? target);
        await relink(join3(copy, path), target);
      } else if (isAbsolute(link)) {
        await relink(join3(copy, path), join3(move.to, relative(move.from, target)));
        rewritten.push(`${folder3}/${path}`);
      }
    }
  }
  return { outside: [...outside], rewritten };
}

// src/workspace/learn/survey.ts
import { posix as posix5 } from "node:path";

// src/workspace/learn/recipes.ts
import { posix as posix4 } from "node:path";
var PYTHON = /^(python3?|pip3?|uv|poetry|pdm|pipenv|pytest|tox|nox)$/;
function listRecipes(project, lessons) {
  const own = recipesOf(project, lessons);
  const twins = project?.twin === void 0 ? [] : recipesOf(project.twin, lessons);
  const usesCi = (recipes) => recipes.some(({ isFromCi }) => isFromCi);
  return usesCi(twins) && !usesCi(own) ? [...twins, ...own] : [...own, ...twins];
}
function recipesOf(project, lessons) {
  const manifests = project === void 0 ? [] : fromManifest(project);
  const [first, ...fallbacks] = manifests;
  const jobs = lessons?.jobsFor(project) ?? [];
  const fromJob = (job) => {
    const { source, ...setup } = setupOf(job, project, first);
    return { ...setup, test: job.test, sources: { setup: source, test: job.source }, isFromCi: true };
  };
  const whole = jobs.filter(({ varies }) => !varies).map(fromJob);
  const partial = jobs.filter(({ varies }) => varies).map(fromJob);
  const withSetup = (learnt, recipe) => {
    if (learnt === void 0) return [];
    const { source, id, build, ...setup } = setupOf(learnt, project, first);
    const { test = [], sources = {}, isFromCi = false } = recipe ?? {};
    const builds = [...build, ...recipe?.build ?? []];
    return [
      {
        ...setup,
        id: `${id} ${recipe?.id ?? ""}`,
        build: builds,
        test,
        isFromCi,
        sources: { ...sources, setup: source }
      }
    ];
  };
  return [
    ...withSetup(lessons?.copilot, whole[0] ?? first ?? partial[0]),
    ...whole.slice(0, 1),
    ...withSetup(lessons?.devContainer, first),
    ...first === void 0 ? [] : [first],
    ...partial.slice(0, 1),
    ...fallbacks,
    ...whole.slice(1),
    ...project?.member === void 0 ? [] : fromManifest(project.member).slice(0, 1)
  ];
}
function fromManifest({ folder: folder3, commands }) {
  const source = posix4.join(folder3, commands.evidence);
  const steps = (line) => line === void 0 ? [] : [{ line, folder: folder3 }];
  return [commands, ...commands.fallbacks ?? []].map(({ setup, test }, index) => ({
    id: `${source} ${index}`,
    install: steps(setup),
    build: [],
    test: steps(test),
    sources: { setup: source, test: source },
    refused: [],
    isFromCi: false
  }));
}
function setupOf(learnt, project, manifest) {
  const { source, install, build, test, refused } = learnt;
  const steps = [...install, ...build, ...test];
  const needsEnvironment = steps.some(({ programs }) => programs.some((name) => PYTHON.test(name))) && !steps.some(({ line }) => /\b(venv|virtualenv) \.venv\b/.test(line));
  const installsWithPip = steps.some(({ programs }) => programs.some((name) => /^pip3?$/.test(name)));
  const borrowed = install.length === 0 && !installsWithPip && manifest !== void 0 && manifest.install.length > 0;
  const own = borrowed ? manifest.install : install;
  const isMade = own.some(({ line }) => /\bvenv \.venv\b/.test(line));
  const environment = needsEnvironment && !isMade ? [{ line: "python3 -m venv .venv", folder: project?.folder ?? "" }] : [];
  return {
    id: source,
    install: [...environment, ...own],
    build,
    refused,
    source: borrowed ? manifest.sources.setup : source
  };
}

// src/workspace/learn/survey.ts
var TEACHES = /^\.(github\/workflows\/|devcontainer)/;
async function surveyProjects(request) {
  const { store, trusted, tree, settings, env } = request;
  const pathsOf = async (id) => [...(await listEntries(store, id)).keys()];
  const paths = await pathsOf(tree);
  const trustedPaths = trusted === tree ? paths : await pathsOf(trusted);
  const folder3 = readWorkingDirectory(settings.working_directory, [...paths, ...trustedPaths]);
  const now = new Projects(treeReader(store, tree), paths, env);
  const before = trusted === tree ? now : new Projects(treeReader(store, trusted), trustedPaths, env);
  const { chosen, unclaimed } = await choose(request, folder3, before, now);
  const isAllSet = settings.setup_command !== void 0 && settings.test_command !== void 0;
  const lessons = isAllSet ? void 0 : await learnFrom(treeReader(store, trusted), trustedPaths, request.changed);
  const projects = (chosen.length > 0 ? chosen : [void 0]).map((project) => ({
    project,
    recipes: listRecipes(project, lessons)
  }));
  return {
    folder: folder3,
    projects,
    unclaimed,
    unreadable: lessons?.unreadable ?? [],
    others: settings.test_command === void 0 ? await now.others(chosen, folder3) : []
  };
}
async function choose({ settings, changed, from }, folder3, before, now) {
  if (settings.test_command !== void 0) {
    return {
      chosen: await now.namedIn(`${settings.test_command} ${settings.lint_command ?? ""}`, folder3),
      unclaimed: []
    };
  }
  const [old, fresh] = [await before.choose(changed, folder3, from), await now.choose(changed, folder3, from)];
  const asItIs = async (found) => {
    const same = (await now.at(found.folder)).find(
      ({ ecosystem, commands }) => ecosystem === found.ecosystem && commands.test !== void 0
    );
    return { ...found, commands: same?.commands ?? found.commands };
  };
  const kept = await Promise.all(old.chosen.filter(({ commands }) => commands.test !== void 0).map(asItIs));
  const linted = settings.lint_command === void 0 ? [] : await now.namedIn(settings.lint_command, folder3);
  return { chosen: withoutDoubles([...kept, ...fresh.chosen, ...linted]), unclaimed: fresh.unclaimed };
}
async function learnFrom(tree, paths, changed) {
  return paths.some((path) => TEACHES.test(path)) ? (await import("./ci-5S5SETMX.js")).readLessons(tree, changed) : void 0;
}
function readWorkingDirectory(given, paths) {
  const folder3 = posix5.normalize(`${given?.replaceAll("\\", "/") ?? "."}/`).replace(/^\.\/$|\/$/, "");
  if (folder3 === "" || paths.some((path) => path !== folder3 && isInside(path, folder3))) return folder3;
  throw new PatchraceError(
    `The working_directory "${given ?? ""}" is not a folder of the repository.`,
    "Give it from the top of the repository, such as packages/web, and commit its files."
  );
}

// src/workspace/plan-notes.ts
import { posix as posix6 } from "node:path";
function describePlan({ setup, test, testSource }, settings, { refused, leftOut, unreadable }) {
  const notes = [];
  const detected = (what, line, source) => notes.push(`Detected the ${what} command${source ? ` from ${source}` : ""}: ${line}`);
  if (setup.tools !== void 0)
    notes.push(`Setup first installs ${setup.tools.names.join(" and ")}, for this run alone.`);
  if (setup.copy.length > 0) {
    const ran = setup.command === void 0 ? "No setup is run" : `Setup is only ${setup.command}`;
    notes.push(`${ran}: the checkout's ${listSome(setup.copy)} is copied. Set setup_command to install afresh.`);
  } else if (setup.command !== void 0 && settings.setup_command === void 0)
    detected("setup", setup.command, setup.source);
  if (test !== void 0 && settings.test_command === void 0) {
    detected("test", test, testSource);
    const manifests = leftOut.map(({ folder: folder3, commands }) => posix6.join(folder3, commands.evidence));
    if (manifests.length > 0)
      notes.push(`The tests of ${listSome(manifests)} are not run. Set test_command to have them run.`);
  }
  if (refused.length > 0) notes.push(`Steps that were not taken: ${listSome(refused)}.`);
  if (unreadable.length > 0)
    notes.push(`No command is taken from ${listSome(unreadable)}: not valid YAML or JSON in UTF-8 or UTF-16.`);
  return notes;
}

// src/workspace/commands.ts
var DEFAULT_TEST_TIMEOUT = 1800;
var NO_COMMANDS = {
  id: "",
  setup: { copy: [], pythonRoots: [], folders: [] },
  folder: "",
  isFromCi: false,
  leavesCodeOut: false,
  notes: []
};
function inFolder(folder3, line) {
  return line === void 0 ? void 0 : toLine([{ line, folder: folder3 }]);
}
async function listPlans(request) {
  const all = await allPlans(request);
  const key = ({ setup, test }) => JSON.stringify([setup.command, setup.copy, test]);
  const different = all.filter((plan, index) => all.findIndex((other) => key(other) === key(plan)) === index);
  const testing = different.filter(({ test }) => test !== void 0);
  const [first = NO_COMMANDS, ...rest] = testing.length > 0 ? testing : different.slice(0, 1);
  return [first, ...rest];
}
async function planAgain(request, plan) {
  return (await allPlans(request)).find(({ id }) => id === plan.id)?.setup ?? { ...plan.setup, copy: [] };
}
async function allPlans(request) {
  const { store, checkout, tree, settings } = request;
  const [survey, installed, pythonRoots] = await Promise.all([
    surveyProjects(request),
    checkout === void 0 || settings.setup_command !== void 0 ? [] : findInstalled(store, checkout, tree),
    findPythonRoots(treeReader(store, tree))
  ]);
  const { projects } = survey;
  const ranks = Array.from(
    { length: Math.max(...projects.map(({ recipes }) => recipes.length), 1) },
    (_, rank) => rank
  );
  const picks = ranks.map(
    (rank) => projects.map(({ project, recipes }) => ({ project, recipe: recipes[rank] ?? recipes.at(-1) }))
  );
  const alone = projects.length > 1 ? (projects[0]?.recipes ?? []).map((recipe) => [{ project: projects[0]?.project, recipe }]) : [];
  const asInstalled = settings.test_command !== void 0 && installed.length > 0 ? [projects.map(({ project }) => ({ project }))] : [];
  const guesses = [
    ...[...asInstalled, ...picks.slice(0, 3)].map((parts) => ({ parts, installed })),
    ...picks.slice(0, 1).map((parts) => ({ parts, installed: [] })),
    ...[...alone.slice(0, 2), ...picks.slice(3)].map((parts) => ({ parts, installed }))
  ];
  return Promise.all(guesses.map((guess) => toPlan(request, { survey, pythonRoots, ...guess })));
}
async function toPlan(request, guess) {
  const { store, tree, settings, env } = request;
  const { survey, parts, installed, pythonRoots } = guess;
  const { folder: folder3 } = survey;
  const recipes = parts.flatMap(({ recipe }) => recipe ?? []);
  const sourcesOf = (kind) => [...new Set(recipes.flatMap(({ sources }) => sources[kind] ?? []))].join(" and ") || void 0;
  const copy = parts.some(({ project }) => project?.commands.afterCopy === false) ? [] : installed;
  const hasSeveralEnvironments = parts.filter(({ project }) => project?.ecosystem.sources.test("a.py")).length > 1;
  const stepsOf2 = (pick3) => withoutRepeats(
    parts.flatMap((part) => [...hasSeveralEnvironments ? enterEnvironment(part.project) : [], ...pick3(part)])
  );
  const ownsTests = settings.test_command !== void 0;
  const setupSteps = stepsOf2(({ project, recipe }) => [
    ...isCopied(project, copy) ? afterCopy(project) : recipe?.install ?? [],
    ...ownsTests ? recipe?.build ?? [] : []
  ]);
  const testSteps = stepsOf2(({ recipe }) => recipe?.test.length ? [...recipe.build, ...recipe.test] : []);
  const command = inFolder(folder3, settings.setup_command) ?? toLine(setupSteps);
  const test = inFolder(folder3, settings.test_command) ?? (recipes.some((recipe) => recipe.test.length > 0) ? toLine(testSteps) : void 0);
  const lint = inFolder(folder3, settings.lint_command);
  const folders = [.../* @__PURE__ */ new Set([...parts.flatMap(({ project }) => project?.folder ?? []), folder3])];
  const lines = [command, test, lint].filter((line) => line !== void 0);
  const tools = await findMissingTools(treeReader(store, tree), folders, lines, env);
  const source = settings.setup_command === void 0 ? sourcesOf("setup") : void 0;
  const leftOut = [...survey.projects.flatMap(({ project }) => project ?? []).slice(parts.length), ...survey.others];
  const plan = {
    id: JSON.stringify(parts.map(({ recipe }, index) => (recipe ?? survey.projects[index]?.recipes[0])?.id)),
    setup: { command, source, copy, tools, pythonRoots, folders },
    test,
    testSource: ownsTests ? void 0 : sourcesOf("test"),
    lint,
    folder: folder3,
    isFromCi: recipes.some(({ isFromCi }) => isFromCi),
    leavesCodeOut: survey.unclaimed.length > 0 || parts.length < survey.projects.length,
    notes: []
  };
  const refused = command === void 0 && ownsTests ? [] : [...new Set(recipes.flatMap((recipe) => recipe.refused))];
  return { ...plan, notes: describePlan(plan, settings, { refused, leftOut, unreadable: survey.unreadable }) };
}
function isCopied(project, copy) {
  return copy.some((path) => {
    const sample = posix7.basename(path) === "node_modules" ? "a.js" : "a.py";
    return project === void 0 || isInside(path, project.folder) && project.ecosystem.sources.test(sample);
  });
}
function afterCopy(project) {
  return project?.commands.afterCopy ? [{ line: project.commands.afterCopy, folder: project.folder }] : [];
}
function enterEnvironment(project) {
  const line = 'export VIRTUAL_ENV="$PWD/.venv" PATH="$PWD/.venv/bin:$PATH"';
  return project?.ecosystem.sources.test("a.py") ? [{ line, folder: project.folder }] : [];
}

// src/judge/results/titles.ts
var Titles = class {
  /** Names that two runs of a tree have shared. They are never changed. */
  #steady = /* @__PURE__ */ new Set();
  #patterns = /* @__PURE__ */ new Map();
  /** How many patterns have been learnt. */
  get count() {
    return [...this.#patterns.values()].flat().length;
  }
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
  steady(run2) {
    if (this.#patterns.size === 0) return run2;
    const counts = /* @__PURE__ */ new Map();
    const renamed = /* @__PURE__ */ new Map();
    for (const test of run2.tests.toSorted((a, b) => Number(b.status === "failed") - Number(a.status === "failed"))) {
      const pattern = this.#patterns.get(test.file)?.find(({ matches }) => matches(test.title));
      if (pattern === void 0 || !isTest(test) || this.#steady.has(test.name)) continue;
      const prefix = test.file === void 0 ? "" : `${test.file} > `;
      const count = (counts.get(prefix + pattern.title) ?? 0) + 1;
      counts.set(prefix + pattern.title, count);
      const title = count === 1 ? pattern.title : `${pattern.title} #${count}`;
      renamed.set(test, { ...test, title, name: prefix + title });
    }
    return { ...run2, tests: run2.tests.map((test) => renamed.get(test) ?? test) };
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

// src/judge/experiments/run-on-tree.ts
import { delimiter as delimiter7 } from "node:path";

// src/support/progress.ts
var QUIET_MS = 1e4;
var REPEAT_MS = 6e4;
async function showProgress({ onProgress }, label, work) {
  const began = Date.now();
  const elapsed = () => `${Math.round((Date.now() - began) / 1e3)} s`;
  const remind = () => {
    onProgress?.({ type: "activity", label, state: `running for ${elapsed()}`, done: false });
    timer = setTimeout(remind, REPEAT_MS).unref();
  };
  const first = setTimeout(remind, QUIET_MS).unref();
  let timer = first;
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    if (timer !== first) onProgress?.({ type: "activity", label, state: `ended after ${elapsed()}`, done: true });
  }
}

// src/workspace/caches/lineage.ts
import { join as join13 } from "node:path";

// src/workspace/slot.ts
function fingerprintOf(status) {
  return status.isDirectory() ? `folder ${status.mode}` : `${status.ino} ${status.size} ${status.ctimeMs}`;
}
async function copyPart(from, to, env) {
  const status = lstatSync(from);
  if (!status.isFile()) return copyPath(from, to, env);
  copyFileSync(from, to, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  lutimesSync(to, status.atimeMs / 1e3, status.mtimeMs / 1e3);
}
async function createSlot(origin, path, env) {
  const takeImprint = (part, now) => {
    if (origin.sources.has(part.slice(1))) lutimesSync(path + part, now, now);
    const status = lstatSync(path + part);
    const names = status.isDirectory() ? readdirSync(path + part) : void 0;
    const children2 = names && new Map(names.map((name) => [name, takeImprint(`${part}/${name}`, now)]));
    return { fingerprint: fingerprintOf(status), ctimeMs: status.ctimeMs, children: children2 };
  };
  const restore2 = async (part) => {
    await copyPart(origin.slot + part, path + part, env);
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
  const whole = await restore2("");
  return {
    path,
    async reset() {
      const damage = { strays: [], changed: [] };
      survey("", whole, damage);
      for (const part of damage.strays) await removeFolder(path + part);
      for (const { part, imprint } of damage.changed) {
        await removeFolder(path + part);
        Object.assign(imprint, await restore2(part));
      }
    }
  };
}

// src/workspace/caches/seed.ts
import { dirname as dirname5, join as join11 } from "node:path";

// src/workspace/caches/cargo.ts
import { basename, dirname as dirname2, join as join5 } from "node:path";

// src/workspace/caches/plain-paths.ts
import { join as join4 } from "node:path";
function stepsOf(root, path) {
  const steps = [];
  let reached = root;
  for (const name of path.split("/")) {
    reached = join4(reached, name);
    const status = lstatSync(reached, { throwIfNoEntry: false });
    if (status !== void 0) steps.push(status);
    if (!status?.isDirectory()) break;
  }
  return steps;
}
function plainStatus(root, path) {
  const status = stepsOf(root, path)[path.split("/").length - 1];
  return status?.isFile() || status?.isDirectory() ? status : void 0;
}
function hasRoomFor(root, path) {
  return stepsOf(root, path).every((status) => status.isDirectory());
}
function readPlain(root, path) {
  return plainStatus(root, path)?.isFile() ? readFileSync(join4(root, path), "utf8") : "";
}

// src/workspace/caches/cargo.ts
var PROFILES = ["target/*", "target/*/*"];
var CONFIGURATION = /(^|\/)\.cargo\//;
var lockSchema = object({ package: array(object({ name: string(), source: string().optional() })) });
var manifestSchema = object({ package: object({ name: string() }) });
function findCargoCaches(run2) {
  const { directory, files } = run2;
  const projects = files.filter((path) => basename(path) === "Cargo.toml").map(dirname2);
  return projects.flatMap((project) => {
    const profiles = PROFILES.flatMap((pattern) => expandPattern(join5(directory, project), `${pattern}/.fingerprint`));
    if (profiles.length === 0) return [];
    const fetched = fetchedCrates(run2, project, projects);
    const isOfFetched = (path) => fetched.has(/^([^/]+)-[\da-f]{16}(\/|$)/.exec(path)?.[1] ?? "");
    const folders = { ".fingerprint": isOfFetched, build: isOfFetched, deps: isLibrary, incremental: void 0 };
    return profiles.flatMap(
      (marker) => Object.entries(folders).map(([name, keeps]) => ({
        root: "directory",
        paths: [join5(project, dirname2(marker), name)].filter((path) => plainStatus(directory, path)),
        keeps,
        holdsDespite: ({ changes }) => !changes.some(({ path }) => CONFIGURATION.test(path))
      }))
    );
  });
}
function isLibrary(path) {
  return /\.(rlib|rmeta|so|dylib|a|d)$/.test(path);
}
function fetchedCrates({ directory }, project, projects) {
  const read = (folder3, name) => {
    try {
      return parse(readPlain(directory, join5(folder3, name)));
    } catch {
      return void 0;
    }
  };
  const locked = lockSchema.safeParse(read(project, "Cargo.lock")).data?.package ?? [];
  const own = /* @__PURE__ */ new Set([
    ...locked.filter(({ source }) => source === void 0).map(({ name }) => name),
    ...projects.map((folder3) => manifestSchema.safeParse(read(folder3, "Cargo.toml")).data?.package.name)
  ]);
  return new Set(locked.map(({ name }) => name).filter((name) => !own.has(name)));
}

// src/workspace/caches/downloads.ts
import { dirname as dirname3, join as join6 } from "node:path";
var MAVEN = ".m2/repository";
var GRADLE = ".gradle/caches";
var FETCHED_WHOLE = ["go/pkg/mod", ".cargo/registry", ".cargo/git"];
function findDownloads({ home, setupHome }) {
  const cacheAt = (path, keeps) => plainStatus(home, path) ? [{ root: "home", paths: [path], keeps, holdsDespite: ({ isSameSetup }) => isSameSetup }] : [];
  const isInstalled = (path) => existsSync(join6(home, MAVEN, dirname3(path), "maven-metadata-local.xml"));
  return [
    // A note of a failed download would keep later runs from trying.
    ...cacheAt(MAVEN, (path) => !isInstalled(path) && !path.endsWith(".lastUpdated")),
    ...cacheAt(GRADLE, (path) => !path.startsWith("build-cache-")),
    ...FETCHED_WHOLE.filter((path) => setupHome === void 0 || !plainStatus(setupHome, path)).flatMap(
      (path) => cacheAt(path)
    )
  ];
}

// src/workspace/caches/go.ts
import { join as join7 } from "node:path";
var FOLDERS = [".cache/go-build", "Library/Caches/go-build"];
var ENTRY = /^([\da-f]{2}(\/[\da-f]{64}-[ad](\/[^/]+)?)?|trim\.txt)$/;
var NEVER_INCLUDED = /\.(go|md)$|(^|\/)(go\.(mod|sum)$|testdata\/)/;
var DAY_MS = 864e5;
async function findGoCaches(run2) {
  const paths = FOLDERS.filter((folder3) => plainStatus(run2.home, folder3));
  if (paths.length === 0) return [];
  const mayInclude = await includesFiles(run2);
  return [
    {
      root: "home",
      paths,
      keeps: (path) => ENTRY.test(path),
      holdsDespite: ({ changes, isSameSetup }) => !mayInclude || isSameSetup && changes.every(({ path }) => NEVER_INCLUDED.test(path)),
      finish
    }
  ];
}
async function includesFiles({ store, tree, files }) {
  if (files.some((path) => /\.swig(cxx)?$/.test(path))) return true;
  const pattern = '^[[:space:]]*((import[[:space:]]*[(]?[[:space:]]*)?"C"[[:space:]]*([)/]|$)|#include[[:space:]]*".*/)';
  const { exitCode } = await runGit(store, ["grep", "-qE", pattern, tree, "--", "*.go", "*.s"], { allowExit: [1] });
  return exitCode === 0;
}
function finish(copy) {
  const tomorrow = new Date(Date.now() + DAY_MS);
  for (const [path] of walk(copy)) utimesSync(join7(copy, path), tomorrow, tomorrow);
  writeFileSync(join7(copy, "testexpire.txt"), `${Date.now() + 1}000000
`);
}

// src/workspace/caches/python.ts
import { basename as basename2, join as join8, relative as relative2 } from "node:path";
function findBytecode({ directory, virtualEnvironment, files, startedAt }) {
  if (virtualEnvironment === void 0) return [];
  const library = relative2(directory, join8(virtualEnvironment, "lib"));
  if (!plainStatus(directory, library) || files.some((path) => path.startsWith(`${library}/`))) return [];
  const changedAt = (path) => plainStatus(directory, path)?.ctimeMs ?? NaN;
  const isNewlyCompiled = (folder3, name) => name.endsWith(".pyc") && changedAt(join8(folder3, name)) >= startedAt && changedAt(join8(folder3, "..", name.replace(/\..*/, ".py"))) < startedAt;
  const paths = [...walk(join8(directory, library))].filter(([path, entry]) => entry.isDirectory() && basename2(path) === "__pycache__").map(([path]) => join8(library, path)).filter((folder3) => listFolder(join8(directory, folder3)).every(({ name }) => isNewlyCompiled(folder3, name)));
  return [{ root: "directory", paths, holdsDespite: () => true }];
}

// src/workspace/caches/transforms.ts
import { basename as basename3, extname, join as join9 } from "node:path";
var TRANSFORMER = /"([^"\s]*(?:(?:babel|swc|jest)[-/](?:plugin|preset|transform)|[-/]jest(?:er)?(?=")|[./]macro)[^"\s]*)"\s*:/g;
var READS_ONE_FILE = /^(@babel\/.*|(@swc|@types)\/jest|(babel|eslint-plugin)-jest)$/;
var SETTINGS = /(^|\/)(\.[^/]*rc[^/]*|[^/]*config[^/]*|package\.json)$|babel|transform|preprocess/i;
function findTransformCaches(run2) {
  const tsx = {
    root: "home",
    paths: expandPattern(run2.home, "tmp/tsx-*"),
    holdsDespite: ({ isSameSetup }) => isSameSetup
  };
  const nyc = { ...tsx, root: "directory", paths: expandPattern(run2.directory, "node_modules/.cache/nyc") };
  return [tsx, nyc, ...findJestCache(run2)];
}
function findJestCache({ home, directory, files }) {
  const paths = expandPattern(home, "tmp/jest*/jest-transform-cache-*");
  if (paths.length === 0) return [];
  const manifests = files.filter((path) => basename3(path) === "package.json").map((path) => readPlain(directory, path));
  const transformers = manifests.flatMap((text) => [...text.matchAll(TRANSFORMER)].map(([, name = ""]) => name));
  if (!transformers.every((name) => READS_ONE_FILE.test(name))) return [];
  const entries = paths.flatMap((path) => [...walk(join9(home, path))]);
  const transformed = new Set(entries.map(([, { name }]) => name.replace(/_[\da-f]+(\.map)?$/, "")));
  const isLoaded = (path) => transformed.has(basename3(path, extname(path)).replace(/\W/g, ""));
  const holdsDespite = ({ changes, isSameSetup }) => isSameSetup && changes.every(
    ({ path, before }) => !SETTINGS.test(path) && (!before || isLoaded(path) || /\.(md|snap)$/.test(path))
  );
  return [{ root: "home", paths, holdsDespite }];
}

// src/workspace/caches/typescript.ts
import { basename as basename4, dirname as dirname4, join as join10, relative as relative3 } from "node:path";
var SETTINGS2 = /(^|\/)([^/]*tsconfig[^/]*|package)\.json$/;
var NOT_EMITTED = /(^|\/)node_modules\/|\.d\.[cm]?ts$/;
var flag = boolean().optional();
var programSchema = object({
  fileNames: array(string()),
  /** Positions in `fileNames`, from 1, and ranges of them. */
  root: array(union([number(), tuple([number(), number()])])).default([]),
  affectedFilesPendingEmit: array(unknown()).default([]),
  options: object({
    outDir: string().optional(),
    rootDir: string().optional(),
    declarationDir: never().optional(),
    outFile: never().optional(),
    assumeChangesOnlyAffectDirectDependencies: literal(false).optional(),
    composite: flag,
    declaration: flag,
    declarationMap: flag,
    emitDeclarationOnly: flag,
    sourceMap: flag
  })
});
function findTypeScriptCaches(run2) {
  if (!run2.files.some((path) => /tsconfig.*\.json$/.test(path))) return [];
  return findBuildInfo(run2.directory, "").filter((path) => (plainStatus(run2.directory, path)?.mtimeMs ?? 0) >= run2.startedAt).flatMap((path) => cacheOf(run2.directory, path) ?? []);
}
function findBuildInfo(directory, folder3) {
  return listFolder(join10(directory, folder3)).flatMap((entry) => {
    const path = join10(folder3, entry.name);
    if (!entry.isDirectory()) return path.endsWith(".tsbuildinfo") ? [path] : [];
    const isSkipped = basename4(folder3) === "node_modules" ? !/^\.(tmp|cache)$/.test(entry.name) : entry.name === ".git";
    return isSkipped ? [] : findBuildInfo(directory, path);
  });
}
function cacheOf(directory, info) {
  const json = parseJsonObject(readPlain(directory, info));
  const program = programSchema.safeParse(json?.program ?? json).data;
  if (program === void 0) return void 0;
  const sources = program.fileNames.filter((name) => name.startsWith(".") && !NOT_EMITTED.test(name));
  const holdsDespite = ({ changes }) => !changes.some(({ path }) => SETTINGS2.test(path));
  const code = sources.filter((name) => !name.endsWith(".json"));
  if (program.affectedFilesPendingEmit.length >= code.length) {
    return { root: "directory", paths: [info], holdsDespite, finish: backdate };
  }
  const emitted = emittedBy(program, sources, info);
  if (emitted === void 0) return void 0;
  const { folder: folder3, outputs } = emitted;
  const writtenAt = (path) => plainStatus(directory, path)?.mtimeMs ?? NaN;
  if (!outputs.every((path) => writtenAt(join10(folder3, path)) <= writtenAt(info))) return void 0;
  const kept = new Set([...outputs, relative3(folder3, info)].flatMap((path) => [path, ...parentsOf(path)]));
  return {
    root: "directory",
    paths: [folder3],
    keeps: (path) => kept.has(path),
    holdsDespite: (difference) => holdsDespite(difference) && difference.changes.every(({ after }) => after) && !existsSync(join10(directory, folder3)),
    finish: (copy) => backdate(join10(copy, relative3(folder3, info)))
  };
}
function emittedBy(program, sources, info) {
  const { fileNames, root, options } = program;
  if (options.outDir === void 0 || options.rootDir === void 0) return void 0;
  const folder3 = join10(dirname4(info), options.outDir, ".");
  const listed = new Set(
    root.map((ids) => [ids].flat()).flatMap((ids) => fileNames.slice(Math.min(...ids) - 1, Math.max(...ids)))
  );
  if (!isWithin(info, folder3) || !sources.every((name) => listed.has(name))) return void 0;
  const top = join10(dirname4(info), options.rootDir);
  const outputs = sources.flatMap((name) => outputsOf(relative3(top, join10(dirname4(info), name)), options));
  return outputs.some((path) => path.startsWith("..")) ? void 0 : { folder: folder3, outputs };
}
function outputsOf(source, options) {
  const [, stem, format = ""] = /^(.*)\.([cm]?)[jt]sx?$/.exec(source) ?? [];
  if (stem === void 0) return [source];
  const withMap = (path, hasMap = false) => hasMap ? [path, `${path}.map`] : [path];
  return [
    ...options.emitDeclarationOnly ? [] : withMap(`${stem}.${format}js`, options.sourceMap),
    ...options.declaration || options.composite ? withMap(`${stem}.d.${format}ts`, options.declarationMap) : []
  ];
}
function backdate(path) {
  utimesSync(path, 1, 1);
}

// src/workspace/caches/seed.ts
var FINDERS = [
  findGoCaches,
  findCargoCaches,
  findDownloads,
  findTypeScriptCaches,
  findTransformCaches,
  findBytecode
];
async function takeSeed(run2, folder3) {
  const caches = (await Promise.all(FINDERS.map(async (find) => find(run2)))).flat().filter(({ root, paths }) => paths.length > 0 && paths.every((path) => plainStatus(run2[root], path))).filter((cache) => !coversAny(cache, run2.files));
  if (caches.length === 0) return void 0;
  mkdirSync(folder3);
  for (const [index, cache] of caches.entries()) {
    for (const { root, path, name } of partsOf(cache, index)) {
      const copy = join11(folder3, name);
      linkFiles(run2[root], path, copy, cache.keeps);
      if (root === "home" && run2.setupHome !== void 0) linkFiles(run2.setupHome, path, copy);
      cache.finish?.(copy);
    }
  }
  return { folder: folder3, run: run2, caches };
}
async function usableParts({ run: run2, caches }, { tree, directory, setupHome }) {
  const changes = tree === run2.tree ? [] : await changedEntries(run2.store, run2.tree, tree);
  if (changes.some(({ before, after }) => before?.mode === SUBMODULE_MODE || after?.mode === SUBMODULE_MODE)) return [];
  const changed = changes.map(({ path }) => path);
  const fits = (cache) => cache.root === "home" || directory === run2.directory && !coversAny(cache, changed) && cache.paths.every((path) => hasRoomFor(directory, dirname5(path)));
  return caches.flatMap(
    (cache, index) => fits(cache) && cache.holdsDespite({ changes, isSameSetup: setupHome === run2.setupHome }) ? partsOf(cache, index) : []
  );
}
function partsOf({ root, paths }, index) {
  return paths.map((path, position) => ({ root, path, name: `${index}.${position}` }));
}
function coversAny({ root, paths }, files) {
  const own = new Set(root === "directory" ? paths : []);
  return files.some((file) => [file, ...parentsOf(file)].some((path) => own.has(path)));
}
function linkFiles(root, path, copy, keeps = () => true) {
  const visit = (below, status) => {
    const [from, to] = [join11(root, path, below), join11(copy, below)];
    if (status?.isFile() && !existsSync(to)) linkSync(from, to);
    if (!status?.isDirectory()) return;
    mkdirSync(to, { recursive: true });
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (keeps(join11(below, entry.name))) visit(join11(below, entry.name), entry);
    }
  };
  visit("", plainStatus(root, path));
}

// src/workspace/caches/view.ts
import { dirname as dirname6, join as join12 } from "node:path";
function moveIn(view, parts, roots) {
  const moved = parts.filter(({ root, path }) => hasRoomFor(roots[root], dirname6(path)));
  const displaced = /* @__PURE__ */ new Set();
  for (const part of moved) {
    const [place, own] = [join12(roots[part.root], part.path), join12(view.path, part.name)];
    mkdirSync(dirname6(place), { recursive: true });
    if (lstatSync(place, { throwIfNoEntry: false }) !== void 0) {
      renameSync(place, `${own}.displaced`);
      displaced.add(part);
    }
    renameSync(own, place);
  }
  return () => {
    for (const part of moved) {
      const [place, own] = [join12(roots[part.root], part.path), join12(view.path, part.name)];
      try {
        if (!plainStatus(roots[part.root], part.path)?.isDirectory()) continue;
        renameSync(place, own);
        if (displaced.has(part)) renameSync(`${own}.displaced`, place);
      } catch {
      }
    }
  };
}

// src/workspace/caches/lineage.ts
var Lineage = class {
  #arena;
  #store;
  #idleViews = [];
  #folder;
  #folderCount = 0;
  #seed;
  #isHomeFree = false;
  constructor(arena, store) {
    this.#arena = arena;
    this.#store = store;
  }
  /** The worktree in which the seed was built. Caches are keyed by paths, so it is where they serve best. */
  get directory() {
    return this.#seed?.run.directory;
  }
  /** Lends a new home, with the caches in place. With `seeds`, what the work builds is kept if nothing is yet. */
  run(place, seeds, work) {
    return this.#seed === void 0 ? this.#runCold(place, seeds, work) : this.#runWarm(this.#seed, place, work);
  }
  async close() {
    this.#seed = void 0;
    if (this.#folder !== void 0) await this.#arena.slots.discard(await this.#folder);
  }
  async #runCold(place, seeds, work) {
    const { isolation } = this.#arena;
    const home = await isolation.createHome({ inherit: place.setupHome });
    try {
      const startedAt = Date.now();
      const result = await work(home);
      if (seeds && !result.timedOut && !result.aborted) await this.#keep({ ...place, home, startedAt });
      return result;
    } finally {
      await this.#removeHome(home);
    }
  }
  async #keep(run2) {
    const store = this.#store;
    const files = [...(await listEntries(store, run2.tree)).keys()];
    const seed = await this.#inNewFolder((path) => takeSeed({ ...run2, store, files }, path)).catch(() => void 0);
    this.#seed ??= seed;
  }
  async #runWarm(seed, place, work) {
    const usable = await usableParts(seed, place);
    const view = usable.length === 0 ? void 0 : await this.#borrowView(seed).catch(() => void 0);
    if (view === void 0) return this.#runCold(place, false, work);
    const home = await this.#createHome(seed, place, usable);
    try {
      const moveOut = moveIn(view, usable, { home, directory: place.directory });
      return await work(home).finally(moveOut);
    } finally {
      this.#idleViews.push(view);
      await this.#removeHome(home);
    }
  }
  async #borrowView({ folder: folder3 }) {
    const used = this.#idleViews.pop();
    await used?.reset();
    const origin = { slot: folder3, selfReferences: [], sources: /* @__PURE__ */ new Set() };
    return used ?? this.#inNewFolder((path) => createSlot(origin, path, this.#arena.context.env));
  }
  /** Dependencies lie in the home and are compiled under their paths, so it is where the seed's was, if no other run is there. */
  #createHome({ run: run2 }, { setupHome }, parts) {
    const path = this.#isHomeFree ? run2.home : void 0;
    this.#isHomeFree = false;
    const without = parts.filter(({ root }) => root === "home").map((part) => part.path);
    return this.#arena.isolation.createHome({ inherit: setupHome, without, path });
  }
  async #removeHome(home) {
    await this.#arena.isolation.removeHome(home);
    if (home === this.#seed?.run.home) this.#isHomeFree = true;
  }
  async #inNewFolder(fill) {
    const path = join13(await (this.#folder ??= this.#arena.createFolder("caches")), String(++this.#folderCount));
    return this.#arena.slots.track(path, fill(path));
  }
};

// src/workspace/caches/setup-downloads.ts
import { mkdir as mkdir2 } from "node:fs/promises";
import { basename as basename5, dirname as dirname7, join as join14 } from "node:path";
var MAVEN2 = ".m2/repository";
var DOWNLOADS = [
  ...[".npm/_cacache", ".local/share/pnpm/store", "Library/pnpm/store", ".cache/pip/http", ".cache/pip/http-v2"],
  ...["go/pkg/mod", ".cargo/registry", ".cargo/git/db", MAVEN2, ".gradle/caches/modules-2"]
];
async function copyDownloads(source, home, env) {
  for (const path of DOWNLOADS) {
    if (!plainStatus(source, path)?.isDirectory() || !hasRoomFor(home, path) || plainStatus(home, path)) continue;
    const copy = join14(home, path);
    try {
      await mkdir2(dirname7(copy), { recursive: true });
      await copyPath(join14(source, path), copy, env);
      if (path === MAVEN2) await removeInstalled(copy);
    } catch {
      await removeFolder(copy);
    }
  }
}
async function removeInstalled(repository) {
  for (const [path] of [...walk(repository)]) {
    if (basename5(path) === "maven-metadata-local.xml") await removeFolder(join14(repository, dirname7(path)));
    else if (path.endsWith(".lastUpdated")) await removeFolder(join14(repository, path));
  }
}

// src/workspace/toolchain.ts
import { delimiter as delimiter2, join as join15 } from "node:path";
function treeToolchain(directory, { pythonRoots, folders, home, readable }) {
  const env = {};
  const pathPrefix = inEachProject(directory, folders, ["node_modules/.bin"]);
  const virtual = inEachProject(directory, folders, VIRTUAL_ENVIRONMENTS).find(
    (path) => existsSync(join15(path, "pyvenv.cfg"))
  );
  if (virtual !== void 0) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join15(virtual, "bin"));
  }
  if (home !== void 0 && existsSync(toolsIn(home))) pathPrefix.push(toolsIn(home));
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join15(directory, root)).join(delimiter2);
  return { env, pathPrefix, home, readable };
}
function setupPathPrefix(directory, folders, home) {
  return [...inEachProject(directory, folders, ["node_modules/.bin", ".venv/bin"]), toolsIn(home)];
}
function inEachProject(directory, folders, names) {
  return [.../* @__PURE__ */ new Set([...folders, ""])].flatMap((folder3) => names.map((name) => join15(directory, folder3, name)));
}
function toolsIn(home) {
  return join15(home, TOOL_FOLDER, "bin");
}

// src/workspace/setup.ts
var REMEDY = "Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env and the ignored files in copy_files, or raise test_timeout.";
var SetupError = class extends PatchraceError {
  result;
  constructor(command, source, result) {
    super(`Setup failed: ${describeFailure(command, source, result)}`, `${likelyRemedy(result)}${REMEDY}`);
    this.result = result;
  }
};
async function runSetup({ arena, settings, variablesFor }, { plan, directory, readable, downloadsFrom }) {
  const { isolation, context } = arena;
  const home = await isolation.createHome();
  if (downloadsFrom !== void 0) await copyDownloads(downloadsFrom, home, context.env);
  const lines = [
    { command: plan.tools?.line, source: void 0 },
    { command: plan.command, source: plan.source }
  ];
  for (const { command, source } of lines) {
    if (command === void 0) continue;
    const what = command === plan.command ? `Running setup: ${command}` : `Installing ${plan.tools?.names.join(", ") ?? ""}`;
    context.onProgress?.({ type: "step", message: what });
    const running2 = isolation.run({
      command,
      cwd: directory,
      home,
      pathPrefix: setupPathPrefix(directory, plan.folders, home),
      passEnv: settings.test_env,
      env: variablesFor(directory),
      readable,
      timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
      signal: context.signal
    });
    const result = await showProgress(context, "setup", running2);
    arena.clock.spend("setup", result.seconds);
    context.signal?.throwIfAborted();
    if (result.exitCode !== 0 || result.timedOut) throw new SetupError(command, source, result);
  }
  return home;
}

// src/judge/runners/run-tests.ts
import { realpath as realpath5, writeFile as writeFile7 } from "node:fs/promises";
import { join as join26 } from "node:path";

// src/judge/runners/cases.ts
import { posix as posix8 } from "node:path";
import { pathToFileURL as pathToFileURL2 } from "node:url";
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
  const spellings2 = roots.flatMap((root) => [pathToFileURL2(root).href, root, asPytestId(root)]).sort((left, right) => right.length - left.length);
  return (text) => spellings2.reduce((rest, root) => rest.replaceAll(`${root}/`, "").replaceAll(root, "."), text);
}
function withoutDots(path) {
  return /(^|\/)\.\.?\//.test(path) ? posix8.normalize(path) : path;
}
function toCase(raw, runner, relative10) {
  const file = raw.file === void 0 ? void 0 : withoutDots(relative10(raw.file));
  const titles = raw.titles.map((title2) => oneLine(relative10(title2)));
  const path = truncate(titles.filter((title2, index) => title2 || index === titles.length - 1).join(" > "), TITLE_LIMIT);
  const title = raw.titles.length > 0 ? path : file ?? runner;
  const name = file === void 0 || raw.titles.length === 0 ? title : `${file} > ${title}`;
  const test = { name, title, ...file !== void 0 && { file }, status: raw.status };
  if (raw.status !== "failed") return test;
  const { kind, message } = raw.failure ?? { kind: "error", message: "Failed." };
  if (raw.group) test.group = true;
  const text = oneLine(relative10(message));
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
  const relative10 = relativiser(roots);
  const byName = /* @__PURE__ */ new Map();
  for (const { cases, runner, followsFailure } of reports) {
    for (const test of distinguish(cases.map((raw) => toCase(raw, runner, relative10)))) {
      const known = byName.get(test.name);
      if (!known || SEVERITY[test.status] > SEVERITY[known.status])
        byName.set(test.name, followsFailure ? { ...test, followsFailure } : test);
    }
  }
  return [...byName.values()].sort((left, right) => compareText(left.file ?? "", right.file ?? ""));
}
function filesOf(reports, roots) {
  const relative10 = relativiser(roots);
  const files = new Set(reports.flatMap(({ cases }) => cases.flatMap(({ file }) => file ?? [])));
  return [...files].map((file) => withoutDots(relative10(file)));
}

// src/judge/runners/keys.ts
import { writeFile as writeFile3 } from "node:fs/promises";
import { Socket } from "node:net";
import { join as join16 } from "node:path";

// src/judge/runners/report-file.ts
import { open } from "node:fs/promises";
var LIMIT_MEGABYTES = 64;
var DECLARED_ENCODING = /^<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.:-]+)/;
function decode(bytes) {
  const declared = DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 200))?.[1] ?? "utf-8";
  try {
    return decodeUtf16(bytes) ?? new TextDecoder(/^(utf|ucs|(us-)?ascii)/i.test(declared) ? "utf-8" : declared).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
function unreadableReport() {
  return { runner: "", cases: [], complete: false, replaced: [] };
}
function reportReader() {
  let remaining = LIMIT_MEGABYTES * 2 ** 20;
  return async (path) => {
    const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(() => null);
    if (!file) return void 0;
    try {
      const stats = await file.stat();
      if (!stats.isFile() || stats.size > remaining) return void 0;
      remaining -= stats.size;
      return decode(await file.readFile());
    } finally {
      await file.close();
    }
  };
}

// src/judge/runners/keys.ts
var LIMIT_BYTES = 4 * 2 ** 20;
var PIPE_BYTES = 2 ** 16;
function listen(path) {
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  let text = "";
  const socket = new Socket({ fd: descriptor, readable: true, writable: false });
  socket.on("data", (chunk) => {
    if (text.length < LIMIT_BYTES) text += chunk.toString();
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
async function collectKeys(reportDirectory, run2) {
  const path = join16(reportDirectory, "keys");
  const { failed } = await execa("mkfifo", [path], { env: { PATH: "/usr/bin:/bin" }, extendEnv: false, reject: false });
  if (failed) await writeFile3(path, "");
  const close = failed ? void 0 : listen(path);
  let result;
  let text;
  try {
    result = await run2();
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
import { lstat as lstat2, readdir, realpath as realpath2 } from "node:fs/promises";
import { isAbsolute as isAbsolute2, join as join17, posix as posix9, relative as relative4, sep } from "node:path";

// src/judge/runners/junit-titles.ts
var FILLER = /^(pytest|rspec\d*|(mocha|jest|vitest|bun) tests?|root suite|gradle test (executor|run)\b.*|test|undefined|null)$/i;
var dotted = (text) => text.replace(/^\.\//, "").replace(/[/\\]/g, ".");
function withoutFillers(test) {
  const file = dotted(test.file ?? "");
  const stem = file.replace(/\.\w+$/, "");
  const isRepeated = (title, next) => next.startsWith(title) && /^($|[ .$:#])/.test(next.slice(title.length));
  const titles = test.titles.filter((title, index, all) => index === all.length - 1 || !FILLER.test(title)).filter((title, index, all) => {
    const next = all[index + 1];
    return next === void 0 || !([file, stem].includes(dotted(title)) || isRepeated(dotted(title), dotted(next)));
  });
  return { ...test, titles };
}

// src/judge/runners/junit.ts
var THROWN = /(?:^|cause: )([\w.]{0,200}(?:Error|Exception)\b(?:: expect)?)/;
var ASSERTION = /assert|expect/i;
function outcome(testCase) {
  const lastOf = (tag, rerun) => children(testCase, rerun).findLast((again) => textOf(again, "@message")) ?? children(testCase, tag)[0];
  const error = lastOf("error", "rerunError");
  const problem = error ?? lastOf("failure", "rerunFailure");
  const notRun = /^(skipped|disabled|notrun|ignored)$/i.test(textOf(testCase, "@status"));
  const skips = children(testCase, "skipped");
  if (skips.some((skip) => textOf(skip, "@type") === "todo")) return { status: "skipped" };
  if (!problem) return { status: notRun || skips.length > 0 ? "skipped" : "passed" };
  const type = textOf(problem, "@type");
  const text = textOf(problem, "@message") || textOf(problem);
  const message = (text.includes(type) ? text : `${type}: ${text}`) || "Failed.";
  const thrown = THROWN.exec(`${message}
${textOf(problem)}`)?.[1];
  const kind = error || thrown !== void 0 && !ASSERTION.test(thrown) ? "error" : "assertion";
  return { status: "failed", failure: { kind, message } };
}
function casesIn(element2, suites, file) {
  const own = children(element2, "testcase").map((testCase) => ({
    file: textOf(testCase, "@file") || file || void 0,
    suites,
    className: textOf(testCase, "@classname"),
    name: textOf(testCase, "@name"),
    ...outcome(testCase)
  }));
  const nested = children(element2, "testsuite").flatMap(
    (suite) => casesIn(suite, [...suites, textOf(suite, "@name")], textOf(suite, "@file") || file)
  );
  return [...own, ...nested];
}
function readJunit(text) {
  const document = parseXml(text);
  if (!document) return { cases: [], complete: false };
  const cases = [document, ...children(document, "testsuites")].flatMap((top) => casesIn(top, [], ""));
  const markup = text.replace(/<!\[CDATA\[[^]*?(]]>|$)|<!--[^]*?(-->|$)/g, "");
  const tags = [...markup.matchAll(/<(\/?)testsuites?(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g)];
  const open3 = tags.reduce((count, [tag, slash]) => count + (slash ? -1 : tag.endsWith("/>") ? 0 : 1), 0);
  return { cases, complete: tags.length > 0 && open3 === 0 };
}
var junit = {
  name: "junit",
  recognises: (text) => /^\s*</.test(text) && text.includes("<testsuite"),
  parse(text) {
    const { cases, complete } = readJunit(text);
    const toCase4 = ({ suites, className, name, ...rest }) => ({
      ...rest,
      titles: [...suites, className, name].filter(Boolean).filter((title, index, all) => title !== all[index - 1])
    });
    return { cases: cases.map(toCase4), complete };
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
    const level = this.#levels.find((open3) => open3.indent === indent) ?? { indent, cases: [], points: 0 };
    this.#levels = [...this.#levels.filter((open3) => open3.indent < indent), level];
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
  recognises: (text) => /^(TAP version \d+|1\.\.\d+|(not )?ok\b)/m.test(stripVTControlCharacters(text)),
  parse(text) {
    const reader = new TapReader();
    for (const [line] of stripVTControlCharacters(text).matchAll(/[^\r\n]+/g)) reader.read(line);
    const cases = reader.finish();
    return { cases, complete: reader.complete };
  }
};

// src/judge/runners/trx.ts
var PASSED = /^(Passed|PassedButRunAborted|Completed|Warning)$/;
var SKIPPED = /^(NotExecuted|Inconclusive|Pending)$/;
var STOPPED = /^(Aborted|PassedButRunAborted|Error|Timeout|Disconnected|InProgress)$/;
var THROWN2 = /^(?:[^\n]{0,400} threw exception:\s*)?([\w.]{0,200}Exception) ?:/;
function outcome2(result) {
  const word = textOf(result, "@outcome");
  if (PASSED.test(word)) return { status: "passed" };
  if (SKIPPED.test(word)) return { status: "skipped" };
  const message = textOf(children(result, "Output", "ErrorInfo", "Message")[0]) || `${word || "Failed"}.`;
  const thrown = THROWN2.exec(message)?.[1];
  const isAssertion = word === "Failed" && (thrown === void 0 || /assert|^Xunit\./i.test(thrown));
  return { status: "failed", failure: { kind: isAssertion ? "assertion" : "error", message } };
}
function casesOf(result, methods, outer) {
  const method = methods.get(textOf(result, "@testId")) ?? outer;
  const rows = children(result, "InnerResults", "UnitTestResult").flatMap((row) => casesOf(row, methods, method));
  const [className = ""] = textOf(method, "@className").split(", ");
  const name = textOf(result, "@testName");
  const title = name.startsWith(`${className}.`) ? name.slice(className.length + 1) : name;
  const own = { className, titles: [className, title].filter(Boolean), ...outcome2(result) };
  const isExplained = own.status === "failed" ? rows.some(({ status }) => status === "failed") : rows.length > 0;
  return isExplained ? rows : [...rows, own];
}
function readTrx(text) {
  const [run2] = children(parseXml(text), "TestRun");
  const methods = new Map(
    children(run2, "TestDefinitions", "UnitTest").map((test) => [textOf(test, "@id"), children(test, "TestMethod")[0]])
  );
  const cases = children(run2, "Results", "UnitTestResult").flatMap((result) => casesOf(result, methods));
  const [summary] = children(run2, "ResultSummary");
  const ending = textOf(summary, "@outcome");
  const hasStopped = STOPPED.test(ending) || ending === "Failed" && !cases.some(({ status }) => status === "failed") || children(summary, "RunInfos", "RunInfo", "Text").some((info) => /test run was aborted/i.test(textOf(info)));
  return { cases, complete: summary !== void 0 && /<\/TestRun>\s*$/.test(text) && !hasStopped };
}
var trx = {
  name: "trx",
  recognises: (text) => /^\s*(<\?[^>]*>\s*)?<TestRun\b/.test(text),
  parse: readTrx
};

// src/judge/runners/named-reports.ts
var FORMATS = [trx, junit, tap];
var NEVER_ENTERED = /* @__PURE__ */ new Set([".git", "node_modules", ".venv"]);
var PROBLEMS = {
  none: "matches no file that the tests wrote. Have the test command write its report there, or correct the pattern.",
  empty: (path) => `matches ${path}, which is empty. See in the output why the runner did not fill it.`,
  unknown: (path) => `matches ${path}, which is not JUnit XML, TAP or TRX. Have the runner write one of those.`,
  cutShort: (path) => `matches ${path}, which stops before the run's end. See in the output why the runner did not finish.`,
  tooLarge: (path) => `matches ${path}, which cannot be opened or takes the reports past ${LIMIT_MEGABYTES} MB. Narrow the pattern, or keep the tests' output out of the report.`
};
async function filesUnder(root, folder3, depth) {
  const entries = await readdir(join17(root, folder3), { withFileTypes: true }).catch(() => []);
  let files = entries.filter((entry) => entry.isFile()).map(({ name }) => posix9.join(folder3, name));
  for (const entry of entries) {
    if (depth > 1 && entry.isDirectory() && !NEVER_ENTERED.has(entry.name)) {
      files = files.concat(await filesUnder(root, posix9.join(folder3, entry.name), depth - 1));
    }
  }
  return files;
}
async function stampedMatches(root, pattern) {
  const { base, glob, isGlob } = import_picomatch.default.scan(pattern);
  const folder3 = (isGlob ? base : posix9.dirname(pattern)).replace(/\\(.)/g, "$1");
  const real = await realpath2(join17(root, folder3)).catch(() => void 0);
  if (real === void 0 || relative4(root, real).split(sep)[0] === "..") return /* @__PURE__ */ new Map();
  const matches = (0, import_picomatch.default)(pattern, { dot: true });
  const files = await filesUnder(root, folder3, glob.includes("**") ? Infinity : glob.split("/").length);
  const stamps = /* @__PURE__ */ new Map();
  for (const path of files.filter((file) => matches(file)).sort()) {
    const { ino, ctimeNs, size } = await lstat2(join17(root, path), { bigint: true });
    stamps.set(path, [ino, ctimeNs, size].join());
  }
  return stamps;
}
function patternsFor(glob, workingDirectory) {
  const escaped2 = workingDirectory.replace(/[()[\]{}*?!]/g, String.raw`\$&`);
  const patterns = isAbsolute2(glob) ? [] : [posix9.join(escaped2, glob), posix9.normalize(glob)];
  const inside = [...new Set(patterns)].filter((pattern) => !pattern.startsWith("../"));
  if (inside.length > 0) return inside;
  throw new PatchraceError(
    `test_report (${glob}) points outside the repository.`,
    "Have the test command write its report inside it, and give a relative path such as reports/*.xml."
  );
}
function placer(root, workingDirectory, report) {
  const parts = report.split("/");
  const starts = [workingDirectory, ...parts.map((_, index) => parts.slice(0, -1 - index).join("/"))];
  return (test) => {
    const { file } = test;
    if (file === void 0 || isAbsolute2(file) || file.startsWith("file:")) return test;
    const start = starts.find((folder3) => existsSync(join17(root, folder3, file))) ?? workingDirectory;
    return { ...test, file: posix9.join(start, file) };
  };
}
async function readFiles2(root, workingDirectory, stamps) {
  const read = reportReader();
  const reports = [];
  const others = [];
  const extensions = /* @__PURE__ */ new Set();
  let problem;
  for (const [path, stamp] of stamps) {
    const text = await read(join17(root, path));
    const format = FORMATS.find(({ recognises }) => recognises(text ?? ""));
    const writtenAt = BigInt(stamp.split(",")[1] ?? 0);
    if (text === void 0) {
      reports.push({ ...unreadableReport(), writtenAt });
      problem ??= PROBLEMS.tooLarge(path);
    } else if (format) {
      const { cases, complete } = format.parse(text);
      const titled = format === junit ? cases.map(withoutFillers) : cases;
      const placed = titled.map(placer(root, workingDirectory, path));
      reports.push({ runner: format.name, replaced: [], writtenAt, cases: placed, complete });
      extensions.add(posix9.extname(path));
      if (!complete) problem ??= PROBLEMS.cutShort(path);
    } else others.push({ path, isEmpty: text.trim() === "" });
  }
  const unread = others.find(
    ({ path, isEmpty }) => reports.length === 0 || isEmpty && extensions.has(posix9.extname(path))
  );
  if (unread) problem ??= (unread.isEmpty ? PROBLEMS.empty : PROBLEMS.unknown)(unread.path);
  if (unread && reports[0]) reports[0].complete = false;
  return { reports, problem: stamps.length === 0 ? PROBLEMS.none : problem };
}
async function watchNamedReports({
  directory,
  reportGlob,
  workingDirectory = ""
}) {
  if (reportGlob === void 0) return () => Promise.resolve({ reports: [] });
  const patterns = patternsFor(reportGlob, workingDirectory);
  const root = await realpath2(directory);
  const look = async () => new Map(
    (await Promise.all(patterns.map((pattern) => stampedMatches(root, pattern)))).flatMap((found) => [...found])
  );
  const before = await look();
  return async () => {
    const written = [...await look()].filter(([path, stamp]) => before.get(path) !== stamp);
    const { reports, problem } = await readFiles2(root, workingDirectory, written);
    return { reports, problem: problem && `test_report (${reportGlob}) ${problem}` };
  };
}

// src/judge/runners/probe-reports.ts
import { createHmac } from "node:crypto";
import { readdir as readdir2 } from "node:fs/promises";
import { basename as basename6, join as join18 } from "node:path";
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
async function readProbeReports(folder3, keys, stderr, stages) {
  const unfinished = /\b\w{0,40}Error\b.{0,40}: .+/.exec(stderr)?.[0] ?? "The process ended before this file did.";
  const read = reportReader();
  const reports = [];
  for (const [id, key] of keys) {
    reports.push({
      ...parseReport(await read(join18(folder3, `${id}.log`)) ?? "", key, unfinished),
      stage: stages.get(id)
    });
  }
  const names = await readdir2(folder3).catch(() => []);
  const hasUnsigned = names.some((name) => name.endsWith(".log") && !keys.has(basename6(name, ".log")));
  return hasUnsigned ? [...reports, unreadableReport()] : reports;
}

// src/judge/runners/bun.ts
import { resolve as resolve3 } from "node:path";

// src/judge/runners/tool-reports.ts
import { lstat as lstat3, readdir as readdir3 } from "node:fs/promises";
import { join as join19 } from "node:path";
function newReportFile(runner) {
  const folder3 = `"$PATCHRACE_REPORTS/${runner}"`;
  return `mkdir -p ${folder3} && report=$(mktemp ${folder3}/XXXXXX)`;
}
async function readToolReports(probes, { reportDirectory, directory }) {
  const read = reportReader();
  const found = [];
  for (const { runner, parse: parse5 } of probes.flatMap(({ reports }) => reports ?? [])) {
    const folder3 = join19(reportDirectory, runner);
    if (!(await lstat3(folder3).catch(() => void 0))?.isDirectory()) continue;
    for (const name of await readdir3(folder3)) {
      const { ctimeNs: writtenAt } = await lstat3(join19(folder3, name), { bigint: true });
      const text = await read(join19(folder3, name));
      const runs = text ? [await parse5(text, directory)].flat() : [{}];
      found.push(...runs.map((parsed) => ({ ...unreadableReport(), runner, writtenAt, ...parsed })));
    }
  }
  return found.sort((left, right) => Number(left.writtenAt - right.writtenAt));
}

// src/judge/runners/bun.ts
var SCRIPT_SHELL = `#!/bin/sh
own=\${0%/*}
folder=\${own%/bin/*}
rest=":$PATH:"
while case $rest in *":$own:"*) true ;; *) false ;; esac; do rest="\${rest%%":$own:"*}:\${rest#*":$own:"}"; done
PATH=$folder/bin/bun\${rest%:}
if [ "$1:$#:$npm_config_script_shell" = "-c:2:$folder/shell" ] && [ -n "$npm_lifecycle_event" ]; then
  script=$(NODE_OPTIONS= ${[process.execPath, assetPath("probes/stages/script.cjs")].map(shellWord).join(" ")} "$folder" "$2") && set -- -c "$script"
fi
exec bash "$@"`;
var RUN_SCRIPTS = `runs_scripts=$(command -v bash)
case $1 in x | i | install | add | ci | build | -e | --eval) runs_scripts= ;; esac
for argument; do [ ! -f "$argument" ] || runs_scripts=; done
if [ -n "$runs_scripts" ]; then
  shell=$PATCHRACE_REPORTS/bin/bun-shell
  mkdir -p "$shell" && printf '%s\\n' ${shellWord(SCRIPT_SHELL)} >"$shell/$$" && chmod +x "$shell/$$" && mv "$shell/$$" "$shell/bash"
  PATH=$shell:$PATH
fi`;
var SELECT = `selecting=
if [ -f "$PATCHRACE_REPORTS/selection.json" ] && bun test --help 2>&1 | grep -q -e --path-ignore-patterns; then
  selecting=$(NODE_OPTIONS= ${[process.execPath, assetPath("probes/tools/bun-selection.cjs")].map(shellWord).join(" ")} "$@")
  set -f; IFS='
'; set -- "$@" $selecting; unset IFS; set +f
fi`;
var RUN_TESTS = `${newReportFile("bun")}
own=$(sed -n "s/^[[:space:]]*\\(reporter\\.\\)\\{0,1\\}junit[[:space:]]*=[[:space:]]*[\\"']\\([^\\"']*\\).*/\\2/p" bunfig.toml 2>/dev/null)
ending=all
grep -qs '^[[:space:]]*bail[[:space:]]*=' bunfig.toml && ending=bail
option= after_test=
for argument; do
  shift
  case $option$argument in
    --reporter | --reporter-outfile) option=$argument= ; continue ;;
    --reporter-outfile=*) argument=$option$argument; own=\${argument#*=} ;;
    --reporter=dots) set -- "$@" --dots ;;
    --reporter=junit) ;;
    --bail*) ending=bail; set -- "$@" "$argument" ;;
    *) set -- "$@" "$option$argument" ;;
  esac
  option=
  [ "$after_test:$argument" != :test ] || { after_test=1; set -- "$@" --reporter=junit "--reporter-outfile=$report"; }
done
${SELECT}
PATH=$(printf %s "$PATH" | tr : '\\n' | grep -vF "$PATCHRACE_REPORTS/" | paste -sd : -)
unset PATCHRACE_REPORTS
if [ -z "$selecting" ]; then
  bun "$@"
  code=$?
else
  { said=$(bun "$@" 2>&1 >&3); code=$?; } 3>&1
  printf '%s\\n' "$said" >&2
  case $code:$said in 0:*"No tests found"* | 0:*"did not match any test files"*) [ -s "$report" ] || exec rm "$report" ;; esac
fi
[ -z "$own" ] || cp "$report" "$own"
printf '\\n%s %s' $ending "$PWD" >>"$report"
exit $code`;
var SHIM = `command=
for argument; do case $argument in -*) ;; *) command=$argument; break ;; esac; done
if [ "$command" != test ]; then
${RUN_SCRIPTS}
elif bun test --help 2>&1 | grep -q -e --reporter-outfile; then
${RUN_TESTS}
fi`;
function toCase2({ suites, className, name, file, status, failure }, folder3) {
  const groups = suites.length > 1 ? suites.slice(1) : [className].filter(Boolean);
  const test = { file: resolve3(folder3, file ?? suites[0] ?? ""), titles: [...groups, name], status, failure };
  if (failure === void 0) return test;
  if (name === "(unhandled error)") return { ...test, titles: [], failure: { ...failure, kind: "load" } };
  return name === "(unnamed)" ? { ...test, group: true } : test;
}
function parse2(text) {
  const lastBreak = text.lastIndexOf("\n");
  const [, ending, folder3] = /^(all|bail) (\/.*)$/.exec(text.slice(lastBreak + 1)) ?? [];
  if (folder3 === void 0) return { cases: [], complete: false };
  const { cases, complete } = readJunit(text.slice(0, lastBreak));
  const hasBailed = ending === "bail" && cases.some(({ status }) => status === "failed");
  return { cases: cases.map((raw) => toCase2(raw, folder3)), complete: complete && !hasBailed };
}
var bunProbe = { shims: { bun: SHIM }, selects: ["bun"], reports: { runner: "bun", parse: parse2 } };

// src/judge/runners/noted-xml.ts
function splitNote(text) {
  const end = text.lastIndexOf("\n");
  return { xml: text.slice(0, Math.max(end, 0)), note: parseJsonObject(text.slice(end + 1)) };
}

// src/judge/runners/nextest.ts
var noteSchema = object({
  /** The root source file of each test binary, by its id. */
  sources: record(string(), string()),
  loadFailures: array(object({ file: string().optional(), message: string() })),
  finished: boolean()
});
function outcome3(testCase) {
  const problem = ["rerunFailure", "rerunError", "failure", "error"].map((tag) => children(testCase, tag).at(-1)).find(Boolean);
  if (problem) {
    const message = (textOf(problem) || textOf(problem, "@type")).replace(/^thread .*?panicked/, "panicked").replace(/\n(stack backtrace:|note: run with)[^]*/, "");
    const kind = /\bassertion\b|did not panic/.test(message) ? "assertion" : "error";
    return { status: "failed", failure: { kind, message } };
  }
  if (children(testCase, "skipped").length > 0) return { status: "skipped" };
  const output = children(testCase, "system-out").map((element2) => textOf(element2)).join();
  if (!/^running 1 test$/m.test(output) || /^test result: /m.test(output)) return { status: "passed" };
  return { status: "failed", failure: { kind: "error", message: "The process ended before the test did." } };
}
var nextestReports = {
  runner: "nextest",
  parse(text) {
    const { xml, note: written } = splitNote(text);
    const note = noteSchema.safeParse(written).data;
    if (!note) return { cases: [], complete: false };
    const sources = new Map(Object.entries(note.sources));
    const suites = children(parseXml(xml), "testsuites", "testsuite");
    const tests = suites.flatMap((suite) => {
      const binary = textOf(suite, "@name");
      const file = sources.get(binary);
      const groups = file === void 0 ? [binary] : [];
      return children(suite, "testcase").map((test) => ({
        file,
        titles: [...groups, textOf(test, "@name")],
        ...outcome3(test)
      }));
    });
    const unbuilt = note.loadFailures.map(({ file, message }) => ({
      file,
      titles: [],
      status: "failed",
      failure: { kind: "load", message }
    }));
    return {
      cases: [...tests, ...unbuilt],
      complete: unbuilt.length > 0 || note.finished && readJunit(xml).complete
    };
  }
};

// src/judge/runners/shims.ts
import { mkdir as mkdir3, writeFile as writeFile4 } from "node:fs/promises";
import { delimiter as delimiter3, join as join20, resolve as resolve4 } from "node:path";
function shimScript(program, folder3, reportDirectory, lines) {
  return `#!/bin/sh
shim=${shellWord(folder3)}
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
  return [".venv/bin", ...env.PATH.split(delimiter3)].some((folder3) => existsSync(resolve4(directory, folder3, program)));
}
async function writeShims(probes, request) {
  const shims = probes.flatMap((probe) => Object.entries(probe.shims)).filter(([name]) => mayExist(name, request));
  return Promise.all(
    shims.map(async ([program, lines]) => {
      const folder3 = join20(request.reportDirectory, "bin", program);
      await mkdir3(folder3, { recursive: true });
      await writeFile4(join20(folder3, program), shimScript(program, folder3, request.reportDirectory, lines), {
        mode: 493
      });
      return folder3;
    })
  );
}
function standIn(script) {
  return `exec ${shellWord(process.execPath)} ${shellWord(assetPath(`probes/tools/${script}`))} "$@"`;
}

// src/judge/runners/cargo.ts
var cargoProbe = {
  selects: ["cargo test", "nextest"],
  shims: {
    cargo: `case " $* " in
  *" --no-run "* | *" --list "* | *" --help "* | *" -h "*) ;;
  " nextest"*" run "* | " nextest r "* | " "[+-]*" nextest"*" run "*)
    ${newReportFile(nextestReports.runner)} && export PATCHRACE_REPORT="$report" && ${standIn("nextest.cjs")} ;;
  *" --format"* | *" --message-format"*) ;;
  " test "* | " t "* | " "[+-]*" test "*) ${standIn("cargo.cjs")} ;;
esac`
  },
  reports: nextestReports
};

// src/judge/runners/leave-shims.ts
function leaveShims(programs = [""]) {
  const patterns = programs.map((program) => `-e "$PATCHRACE_REPORTS/bin/${program}"`).join(" ");
  return `PATH=$(printf '%s\\n' "$PATH" | tr : '\\n' | grep -vF ${patterns} | paste -sd : -)`;
}

// src/judge/runners/ctest.ts
var observe = (kind, program) => `set -- ${kind} ${program} "$@"; ${standIn("ctest.cjs")}`;
var TEST_TARGET = '*" test "* | *" tests "* | *" check "* | *"=test "* | *"=check "*';
var buildTool = (program) => `case " $* " in ${TEST_TARGET})
  for folder in . "$@"; do
    if [ -f "\${folder#-C}/CTestTestfile.cmake" ] && [ ! -f "\${folder#-C}/CMakeLists.txt" ]; then ${observe("generated", program)}; fi
  done
  if [ -f CMakeLists.txt ]; then ${observe("handwritten", program)}; fi ;;
esac`;
var ctestProbe = {
  shims: {
    ctest: `case " $* " in
  *" -N "* | *" --show-only"* | *" --help"* | *" --version "* | *" --list-presets"* | *" --print-labels "*) ;;
  *) ${observe("generated", "ctest")} ;;
esac`,
    // CMake writes down where it found each program, and a shim must not be among them.
    cmake: `case " $* " in
  " -"[EP]" "* | *" -P "*) ;;
  " --workflow "*) ${observe("generated", "cmake")} ;;
  " --build "*) case " $* " in ${TEST_TARGET}) ${observe("generated", "cmake")} ;; esac ;;
  *) ${leaveShims()} ;;
esac`,
    make: buildTool("make"),
    ninja: buildTool("ninja")
  }
};

// src/judge/runners/dotnet.ts
import { posix as posix11 } from "node:path";

// src/judge/runners/class-files.ts
import { readdir as readdir4, readFile as readFile3 } from "node:fs/promises";
import { join as join21, posix as posix10 } from "node:path";
var SOURCE = /\.(java|kt|groovy|scala|cs|fs|vb)$/;
var NEVER_ENTERED2 = /^(\..*|node_modules)$/;
var NOT_SOURCES = /^(?:(?!src\/)[^/]+\/)*(target|build|obj|bin|src\/[^/]+\/resources)$/;
var MOST_SEARCHED = 300;
async function sourcesUnder(tree, folder3) {
  const entries = await readdir4(join21(tree, folder3), { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const path = posix10.join(folder3, entry.name);
    if (entry.isFile()) return SOURCE.test(path) ? [path] : [];
    const isEntered = entry.isDirectory() && !NEVER_ENTERED2.test(entry.name) && !NOT_SOURCES.test(path);
    return isEntered ? sourcesUnder(tree, path) : [];
  });
  return (await Promise.all(found)).flat();
}
function classFinder(tree) {
  const rank = (path) => Number(path.includes("src/main/"));
  const sourcesOf = memoize(
    async (module) => (await sourcesUnder(tree, module)).sort(
      (left, right) => rank(left) - rank(right) || left.length - right.length || compareText(left, right)
    )
  );
  const textOf2 = memoize((path) => readFile3(join21(tree, path), "utf8").catch(() => ""));
  const find = memoize(async (key) => {
    const [outer = "", module = ""] = key.split("\0");
    const sources = await sourcesOf(module);
    const wanted = `/${outer.replaceAll(".", "/")}`;
    const { dir, base } = posix10.parse(wanted);
    const exact = sources.find((path) => `/${path}`.replace(SOURCE, "").endsWith(wanted));
    if (exact !== void 0) return exact;
    const namesakes = sources.filter((path) => posix10.parse(path).name === base);
    const neighbours = sources.filter((path) => dir !== "/" && `/${posix10.dirname(path)}`.endsWith(dir));
    const declaration = new RegExp(String.raw`\b(class|object|record|type)\s+${base}\b`, "i");
    const space = dir.slice(1).replaceAll("/", ".");
    for (const path of [.../* @__PURE__ */ new Set([...namesakes, ...neighbours, ...sources])].slice(0, MOST_SEARCHED)) {
      const text = await textOf2(path);
      if (declaration.test(text) && text.includes(space)) return path;
    }
    return void 0;
  });
  return (className, module) => {
    const outer = /^[\p{L}\p{N}_.]+(?=$|[$+(`[])/u.exec(className)?.[0];
    return outer === void 0 ? Promise.resolve(void 0) : find(`${outer}\0${module}`);
  };
}
function classTitles(className, file, module) {
  if (file === void 0) return [module, className].filter(Boolean);
  return className.replace(/^([\p{L}\p{N}_]+\.)+/u, "").split(/[$+]/).filter(Boolean);
}

// src/judge/runners/tree-reports.ts
var bundleSchema = object({
  complete: boolean(),
  testsFail: boolean(),
  failsOtherwise: boolean(),
  obstacles: array(object({ title: string(), message: string() })),
  files: array(object({ path: string().refine((path) => !path.split("/").includes("..")), text: string() }))
});
function obstacleCase(title, message) {
  return { titles: [title], status: "failed", failure: { kind: "load", message } };
}
async function readBundle(text, readFiles5) {
  const bundle = bundleSchema.safeParse(parseJsonObject(text)).data;
  if (!bundle) return [{ cases: [], complete: false }];
  const runs = await readFiles5(bundle);
  const cases = bundle.obstacles.map(({ title, message }) => obstacleCase(title, message));
  const lostFailure = bundle.testsFail && !runs.some((run2) => run2.cases.some(({ status }) => status === "failed"));
  return [...runs, { cases, complete: bundle.complete && !lostFailure, failsOtherwise: bundle.failsOtherwise }];
}

// src/judge/runners/dotnet.ts
async function readFiles3({ files }, tree) {
  const find = classFinder(tree);
  const runs = [];
  for (const { path, text } of files) {
    const { cases, complete } = readTrx(text);
    const project = posix11.dirname(path).replace(/(^|\/)[^/]*$/, "");
    const named = [];
    for (const { className, titles, ...test } of cases) {
      const file = await find(className, project) ?? await find(className, "");
      named.push({ ...test, file, titles: [...classTitles(className, file, ""), ...titles.slice(-1)] });
    }
    runs.push({ cases: named, complete });
  }
  return runs;
}
var dotnetProbe = {
  shims: {
    dotnet: `case " $* " in
  *" --list-tests "* | *" -"[th]" "* | *" --help "*) ;;
  " test "*) ${standIn("dotnet.cjs")} ;;
esac`
  },
  reports: { runner: "dotnet test", parse: (text, tree) => readBundle(text, (bundle) => readFiles3(bundle, tree)) }
};

// src/judge/runners/go.ts
var launcher = shellWord(`-exec=/bin/sh "${assetPath("probes/tools/go-run.sh")}"`);
var mergeTries = (program) => `case $PATCHRACE_GO_TRIES:${program}" $* " in
  :*gotestsum*" --rerun-fails"[\\ =]*) set -- "$shim/${program}" "$@"; ${standIn("go-tries.cjs")} ;;
esac`;
var goProbe = {
  selects: ["go test"],
  shims: {
    gotestsum: mergeTries("gotestsum"),
    go: `${mergeTries("go")}
case "$1 $2 $3" in
  "-C "*) cd "$2" && shift 2 || exit ;;
  "test -C "*) cd "$3" && shift 3 && set -- test "$@" || exit ;;
esac
case " $* " in
  " run gotest.tools/gotestsum"*) shift; export PATCHRACE_PATH="$shim:$PATH"; set -- run ${launcher} "$@" ;;
  " tool gotestsum "* | " tool gotest.tools/gotestsum "*)
    go tool "$2" --version >/dev/null && tool=$(go tool -n "$2") && shift 2 && PATH="$shim:$PATH" exec "$tool" "$@" ;;
  *" -"[cCnh]" "* | *" -list"[\\ =]*) ;;
  " test "*) ${standIn("go.cjs")} ;;
esac`
  }
};

// src/judge/runners/gradle.ts
import { realpath as realpath3 } from "node:fs/promises";
import { relative as relative5 } from "node:path";

// src/judge/runners/jvm-cases.ts
var HOOK = /^(|classMethod|(initialization|execution)Error|<?(before|after)(All|Class)>?)$/;
var ADDRESS = /(?<=[\w;])@[\da-f]{5,8}\b|(?<=\$\$Lambda)(\$\d+)?\/(0x)?[\da-f]+/g;
async function toJvmCase({ module, className, name, status, failure }, find) {
  const file = await find(className, module);
  const titles = classTitles(className, file, module);
  const isHook = status === "failed" && (HOOK.test(name) || name === className);
  return isHook ? { file, titles, status, failure, group: true } : { file, titles: [...titles, name.replace(ADDRESS, "")], status, failure };
}

// src/judge/runners/retries.ts
function withoutEarlierTries(cases, runnerPassed) {
  const byName = /* @__PURE__ */ new Map();
  for (const test of cases) {
    const name = JSON.stringify([test.file, test.titles]);
    const tries = byName.get(name) ?? [];
    byName.set(name, tries);
    tries.push(test);
  }
  const earlier = [...byName.values()].flatMap((tries) => {
    const [before, last] = [tries.slice(0, -1), tries.at(-1)?.status];
    const isRetried = last === "failed" || last === "passed" && runnerPassed;
    return isRetried && before.every(({ status }) => status === "failed") ? before : [];
  });
  const dropped = new Set(earlier);
  return cases.filter((test) => !dropped.has(test));
}

// src/judge/runners/gradle.ts
var eventSchema2 = discriminatedUnion("event", [
  object({ event: literal("plan"), task: string() }),
  object({
    event: literal("test"),
    task: string(),
    module: string(),
    className: string(),
    name: string(),
    result: _enum(["SUCCESS", "FAILURE", "SKIPPED"]),
    message: string()
  }),
  object({
    event: literal("end"),
    task: string(),
    kind: _enum(["test", "stopped", "compile", "other"]),
    failure: string()
  })
]);
var OPTIONS = ["daemon=false", "configuration-cache=false", "warning.mode=summary"];
var STATUSES = { SUCCESS: "passed", FAILURE: "failed", SKIPPED: "skipped" };
var ASSERTION2 = /^[\w.$]*(Assert|ComparisonFailure|MultipleFailures|NotSatisfied|\.verification\.)/;
async function toCase3(event, tree, find) {
  const { task, className, name, result, message } = event;
  const path = relative5(tree, event.module);
  const failure = { kind: ASSERTION2.test(message) ? "assertion" : "error", message };
  const module = path.startsWith("..") ? "" : path;
  const test = await toJvmCase({ module, className, name, status: STATUSES[result], failure }, find);
  const taskName = task.replace(/.*:/, "");
  return taskName === "test" ? test : { ...test, titles: [taskName, ...test.titles] };
}
async function parse3(text, directory) {
  const tree = await realpath3(directory);
  const find = classFinder(tree);
  const running2 = /* @__PURE__ */ new Map();
  let cases = [];
  let complete = true;
  let failsOtherwise = false;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const event = eventSchema2.safeParse(parseJsonObject(line)).data;
    if (event === void 0) complete = false;
    else if (event.event === "plan") running2.set(event.task, []);
    else if (event.event === "test") running2.get(event.task)?.push(await toCase3(event, tree, find));
    else {
      const { task, kind, failure } = event;
      const own = withoutEarlierTries(running2.get(task) ?? [], kind === "test" && failure === "");
      running2.delete(task);
      cases = cases.concat(own);
      if (kind === "compile" || kind === "stopped") cases.push(obstacleCase(task, failure));
      else if (failure !== "" && !own.some(({ status }) => status === "failed")) failsOtherwise = true;
      if (kind === "stopped") complete = false;
    }
  }
  return { cases: cases.concat(...running2.values()), complete: complete && running2.size === 0, failsOtherwise };
}
var gradleProbe = {
  selects: ["gradle"],
  shims: {},
  env: ({ GRADLE_OPTS = "" }) => ({
    GRADLE_OPTS: [GRADLE_OPTS, ...OPTIONS.map((option) => `-Dorg.gradle.${option}`)].join(" ").trim()
  }),
  prelude: () => `export GRADLE_USER_HOME="\${GRADLE_USER_HOME:-$HOME/.gradle}"
mkdir -p "$HOME/.gradle/init.d" && cp -f ${shellWord(assetPath("probes/tools/patchrace.gradle"))} "$HOME/.gradle/init.d"`,
  reports: { runner: "gradle", parse: parse3 }
};

// src/judge/runners/maven.ts
import { join as join22, posix as posix12 } from "node:path";
var TESTING_GOALS = ["test", "package", "verify", "install", "deploy", "integration-test"];
function prelude({ reportDirectory }) {
  const hook = `
patchrace_goals=default
for patchrace_word; do case $patchrace_word in
  -[hv] | --help | --version | -DskipTests | -DskipTests=true | -Dmaven.test.skip | -Dmaven.test.skip=true) patchrace_goals=other; break ;;
  ${TESTING_GOALS.flatMap((goal) => [goal, `*:${goal}`, `*:${goal}@*`]).join(" | ")}) patchrace_goals=tests ;;
  *:* | clean | validate | *compile) [ $patchrace_goals = tests ] || patchrace_goals=other ;;
esac; done
if [ $patchrace_goals != other ] && [ -z "\${PATCHRACE_IN_MAVEN-}" ]; then
  export PATCHRACE_IN_MAVEN=1 PATCHRACE_REPORTS=${shellWord(reportDirectory)}
  set -- "$0" "$@"
  ${standIn("maven.cjs")}
fi`;
  return `printf '%s\\n' ${shellWord(hook)} >>"$HOME/.mavenrc"`;
}
function moduleOf(path, tree) {
  const folder3 = posix12.dirname(path);
  if (folder3 === "." || folder3 === "/") return "";
  return existsSync(join22(tree, folder3, "pom.xml")) ? folder3 : moduleOf(folder3, tree);
}
async function readFiles4({ files, testsFail }, tree) {
  const find = classFinder(tree);
  const runs = [];
  for (const { path, text } of files) {
    const { cases, complete } = readJunit(text);
    const module = moduleOf(path, tree);
    const named = [];
    for (const { suites, className, ...test } of cases) {
      const own = await toJvmCase({ ...test, module, className: className || (suites.at(-1) ?? "") }, find);
      named.push({ ...own, file: own.file ?? await find(suites.at(-1) ?? "", module) });
    }
    runs.push({ cases: named, complete });
  }
  const kept = new Set(
    withoutEarlierTries(
      runs.flatMap(({ cases }) => cases),
      !testsFail
    )
  );
  return runs.map(({ cases, complete }) => ({ cases: cases.filter((test) => kept.has(test)), complete }));
}
var mavenProbe = {
  selects: ["maven"],
  shims: {},
  prelude,
  reports: { runner: "maven", parse: (text, tree) => readBundle(text, (bundle) => readFiles4(bundle, tree)) }
};

// src/judge/runners/node.ts
var preload = `--require "${assetPath("probes/node/preload.cjs").replace(/["\\]/g, "\\$&")}"`;
var nodeProbe = {
  env: (env) => ({ NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ""}`.trim() }),
  selects: ["node:test", "jest", "vitest", "mocha", "ava", "tap", "tape", "uvu"],
  shims: {
    node: `preload=${shellWord(preload)}
case $NODE_OPTIONS in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac`
  }
};

// src/judge/runners/phpunit.ts
import { delimiter as delimiter4 } from "node:path";
var noteSchema2 = object({
  stopsOn: array(string()),
  loadFailure: object({ file: string(), message: string() }).nullable()
});
var RISKY = /^PHPUnit\\Framework\\(RiskyTestError|OutputError|UnintentionallyCoveredCodeError|(MissingCoversAnnotation|CoveredCodeNotExecuted)Exception)$/;
var CLASS_HOOK = /^(setUpBeforeClass|tearDownAfterClass)$/;
function outcome4(testCase) {
  const error = children(testCase, "error").find((each) => !RISKY.test(textOf(each, "@type")));
  const problem = error ?? children(testCase, "failure")[0];
  if (problem) {
    const message = textOf(problem).replace(/^[\w\\]+::.*\n/, "") || textOf(problem, "@type");
    return { status: "failed", failure: { kind: error ? "error" : "assertion", message } };
  }
  const wasCutShort = children(testCase, "warning").length > 0 && textOf(testCase, "@assertions") === "0";
  return { status: wasCutShort || children(testCase, "skipped").length > 0 ? "skipped" : "passed" };
}
function casesIn2(suite, outerFile) {
  const fileOf = (element2) => textOf(element2, "@file").replace(/::.*/s, "");
  const suiteFile = fileOf(suite) || outerFile;
  const own = children(suite, "testcase").map((testCase) => {
    const [className, name] = [textOf(testCase, "@class"), textOf(testCase, "@name")];
    const isStandIn = /^(Error|Warning)$/.test(name);
    const titles = isStandIn ? textOf(suite, "@name").split("::") : [className, name].filter(Boolean);
    const file = suiteFile || fileOf(testCase) || void 0;
    return { file, titles, ...outcome4(testCase), group: isStandIn || CLASS_HOOK.test(name) };
  });
  return [...own, ...children(suite, "testsuite").flatMap((inner) => casesIn2(inner, suiteFile))];
}
function mayHaveStopped(stopsOn, cases, xml) {
  const has = (status) => cases.some((each) => each.status === status);
  return stopsOn.some((kind) => {
    if (kind === "skipped" || kind === "incomplete") return has("skipped");
    if (kind === "error") return cases.some(({ failure }) => failure?.kind === "error");
    return kind === "failure" ? has("failed") : has("failed") || /<(error|warning) /.test(xml);
  });
}
function parse4(text) {
  const { xml, note: written } = splitNote(text);
  const note = noteSchema2.safeParse(written).data;
  if (note?.loadFailure) {
    const { file, message } = note.loadFailure;
    return { cases: [{ file, titles: [], status: "failed", failure: { kind: "load", message } }], complete: false };
  }
  const cases = children(parseXml(xml), "testsuites").flatMap((top) => casesIn2(top, ""));
  return {
    cases,
    complete: note !== void 0 && readJunit(xml).complete && !mayHaveStopped(note.stopsOn, cases, xml)
  };
}
var phpunitProbe = {
  env: (env) => ({
    // An empty entry stands for the folder that PHP would have scanned.
    PHP_INI_SCAN_DIR: `${env.PHP_INI_SCAN_DIR ?? ""}${delimiter4}${assetPath("probes/php")}`,
    PATCHRACE_PHP_PROBE: assetPath("probes/php/prepend.php")
  }),
  selects: ["phpunit"],
  shims: {},
  reports: { runner: "phpunit", parse: parse4 }
};

// src/judge/runners/python.ts
import { delimiter as delimiter5 } from "node:path";
var folder = assetPath("probes/python");
var restorePath = `probe=${shellWord(folder)}
case :$PYTHONPATH: in *":$probe:"*) ;; *) export PYTHONPATH="$probe\${PYTHONPATH:+:$PYTHONPATH}" ;; esac`;
var pythonProbe = {
  env: (env) => ({ PYTHONPATH: [folder, env.PYTHONPATH].filter(Boolean).join(delimiter5) }),
  selects: ["pytest", "unittest"],
  shims: Object.fromEntries(
    ["python", "python3", "pytest", "coverage", "uv", "poetry", "django-admin", "tox", "nox", "hatch"].map((name) => [
      name,
      restorePath
    ])
  )
};

// src/judge/runners/ruby.ts
import { delimiter as delimiter6 } from "node:path";
var folder2 = assetPath("probes/ruby");
var needsLoadPath = /\s/.test(folder2);
var preload2 = needsLoadPath ? "-rpatchrace_probe" : `-r${folder2}/patchrace_probe`;
var restoreOptions = `preload=${shellWord(preload2)}
case $RUBYOPT in *"$preload"*) ;; *) export RUBYOPT="$preload $RUBYOPT" ;; esac`;
var restoreLoadPath = `probe=${shellWord(folder2)}
case :$RUBYLIB: in *":$probe:"*) ;; *) export RUBYLIB="\${RUBYLIB:+$RUBYLIB:}$probe" ;; esac`;
var AS_RUBY = `: <<'__END__'
#!ruby
ENV['PATH'] = (ENV['PATH'].split(':') - [File.dirname(__FILE__)]).join(':')
load $0 = ENV['PATH'].split(':').map { |folder| File.join(folder, File.basename(__FILE__)) }.find { |path| File.file?(path) }
__END__`;
var restore = [restoreOptions, ...needsLoadPath ? [restoreLoadPath] : [], AS_RUBY].join("\n");
var PROGRAMS = ["rake", "rspec", "rails"];
var rubyProbe = {
  env: (env) => ({
    RUBYOPT: `${preload2} ${env.RUBYOPT ?? ""}`.trim(),
    ...needsLoadPath && { RUBYLIB: [env.RUBYLIB, folder2].filter(Boolean).join(delimiter6) }
  }),
  selects: ["rspec", "minitest", "test unit"],
  shims: {
    ...Object.fromEntries(["ruby", ...PROGRAMS].map((name) => [name, restore])),
    // `bundle exec` loads a Ruby program itself, but would hand a shim's path to a shell, unquoted.
    bundle: `${leaveShims(PROGRAMS)}
${restore}`
  }
};

// src/judge/runners/probes.ts
var PROBES = [
  nodeProbe,
  bunProbe,
  pythonProbe,
  goProbe,
  cargoProbe,
  mavenProbe,
  gradleProbe,
  dotnetProbe,
  rubyProbe,
  phpunitProbe,
  ctestProbe
];

// src/judge/runners/selection-file.ts
import { realpath as realpath4, writeFile as writeFile5 } from "node:fs/promises";
import { join as join23, resolve as resolve5 } from "node:path";
var NUMBERED = / #\d+$/;
function asKnownToRunner(file, titles) {
  if (titles.some((title) => title === file || title.length >= TITLE_LIMIT - 1)) return [];
  return [...new Set(titles.flatMap((title) => [title, title.replace(NUMBERED, "")]))];
}
async function writeSelection({ selection, directory, reportDirectory }) {
  if (selection === void 0) return;
  const root = await realpath4(directory);
  const tests = Object.entries(selection.tests).map(([file, titles]) => [
    resolve5(root, file),
    asKnownToRunner(file, titles)
  ]);
  const otherFiles = selection.otherFiles.map((file) => resolve5(root, file));
  await writeFile5(
    join23(reportDirectory, "selection.json"),
    JSON.stringify({ root, tests: Object.fromEntries(tests), otherFiles, skippedStages: selection.skippedStages })
  );
}

// src/judge/runners/stages.ts
import { lstat as lstat4, readFile as readFile4, writeFile as writeFile6 } from "node:fs/promises";
import { createRequire } from "node:module";
import { join as join24, relative as relative6 } from "node:path";
var SCRIPT = assetPath("probes/stages/script.cjs");
var OWN_SHELL = /script-?shell|shell-?emulator/i;
var EVENT = /^(?:begin (\w+) (\S+) (\w+) ([\da-f]+) (.*)|end (\w+) (\d+)|went-on (\w+) (\d+)|([\da-f]{16}) [\da-f]{32}(?: (\w+))?)$/gm;
async function stageCommand(command, { directory, folder: folder3, forgives }) {
  const settings = await Promise.all(
    [".npmrc", ".yarnrc", "pnpm-workspace.yaml"].map(async (name) => {
      const path = join24(directory, name);
      return (await lstat4(path).catch(() => void 0))?.isFile() ? readFile4(path, "utf8") : "";
    })
  );
  const shell = `#!/bin/sh
case $1:$PWD in -c:*/node_modules/* | [!-]*) exec /bin/sh "$@" ;; esac
script=$(NODE_OPTIONS= ${[process.execPath, SCRIPT, folder3].map(shellWord).join(" ")} "$2") || exec /bin/sh "$@"
exec /bin/sh -c "$script"
`;
  await writeFile6(join24(folder3, "shell"), shell, { mode: 493 });
  const rewriter = createRequire(import.meta.url)(SCRIPT);
  const splitsScripts = !settings.some((text) => OWN_SHELL.test(text));
  return rewriter.toStagedScript(command, { folder: folder3, isPackageScript: false, splitsScripts, forgives });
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
    folder3 = "",
    ended,
    code,
    wentOn,
    spared,
    report,
    within
  ] of text.matchAll(EVENT)) {
    const open3 = () => [...stages.values()].findLast(({ exitCode }) => exitCode === void 0);
    const stage = stages.get(ended ?? wentOn ?? within ?? "");
    if (id !== void 0 && !stages.has(id)) {
      const written = roots.reduce((line, root) => line.replaceAll(root, "."), Buffer.from(hex, "hex").toString());
      const inside = roots.map((root) => relative6(root, folder3)).find((path) => !path.startsWith("..")) ?? "";
      const hidesExitCode = kind === "pipeline" || kind === "script" && /[|;]/.test(written);
      stages.set(id, { id, parent, kind, text: truncate(oneLine(written), 120), folder: inside, hidesExitCode });
    } else if (ended !== void 0 && stage) stage.exitCode = stage.exitCode || Number(code);
    else if (wentOn !== void 0 && stage) stage.sparedCode ??= Number(spared) || 1;
    else if (report !== void 0) ofReport.set(report, (stage ?? open3())?.id ?? "");
  }
  return { stages: [...stages.values()], ofReport };
}
function passedUpTo({ stages }, id) {
  const begun = stages.slice(0, stages.findIndex((stage) => stage.id === id) + 1);
  return begun.length > 0 && begun.every((stage) => !hasFailed(stage)) && !begun.some(({ hidesExitCode }) => hidesExitCode);
}
function hasFailed({ exitCode, sparedCode }) {
  return exitCode !== 0 || sparedCode !== void 0;
}
async function findWriter({ stages }, folder3, writtenAt, hasFailure2) {
  const candidates = stages.filter((stage) => !hasFailure2 || hasFailed(stage));
  const times = await Promise.all(candidates.map(async ({ id }) => await timeOf(folder3, id, "began") ?? 0n));
  const before = candidates.findLast((_, index) => (times[index] ?? 0n) < writtenAt);
  return (before ?? candidates.find((_, index) => times[index] === writtenAt))?.id;
}
async function timeOf(folder3, id, event) {
  return (await lstat4(join24(folder3, `${id}.${event}`), { bigint: true }).catch(() => void 0))?.ctimeNs;
}
function toStages({ stages }, reports, roots) {
  const around = (id, before) => {
    const index = before.findIndex((stage) => stage.id === id);
    const found = before[index];
    return found ? [{ text: found.text, folder: found.folder }, ...around(found.parent, before.slice(0, index))] : [];
  };
  const parents = new Set(stages.map(({ parent }) => parent));
  return stages.filter(({ id, kind, exitCode }) => exitCode !== 0 || !(parents.has(id) || kind === "setting")).map(({ id, parent, kind, text, folder: folder3, exitCode, sparedCode }) => {
    const own = reports.filter(({ stage }) => stage === id);
    const testsFail = own.some(({ cases }) => cases.some(({ status }) => status === "failed"));
    const isExplained = testsFail && sparedCode === void 0 && !own.some(({ failsOtherwise }) => failsOtherwise);
    return {
      id,
      text,
      folder: folder3,
      exitCode: exitCode ?? null,
      ending: exitCode !== 0 && !isExplained ? "failed" : testsFail ? "tests-failed" : "passed",
      hasTests: own.length > 0,
      mayHideMore: exitCode !== 0 && kind !== "plain" && kind !== "pipeline",
      files: filesOf(own, roots),
      within: around(parent, stages)
    };
  });
}

// src/judge/runners/writes.ts
import { join as join25, posix as posix13 } from "node:path";
var CACHE = /^\.git$|^\..*cache|^__pycache__$|\.tsbuildinfo$/i;
var INSTALLED = /^(node_modules|\.?venv|\.tox|\.nox)$/;
async function findWrites(directory, reportDirectory, { stages }) {
  const spans = await Promise.all(
    stages.map(async ({ id }) => ({
      id,
      began: await timeOf(reportDirectory, id, "began"),
      ended: await timeOf(reportDirectory, id, "ended")
    }))
  );
  const since = spans[0]?.began;
  if (since === void 0) return void 0;
  const writes = [...writtenSince(since, directory, "")];
  const writers = spans.filter(
    ({ began = since, ended }) => ended === void 0 || writes.some(({ times }) => times.some((time) => time >= began && time <= ended))
  );
  return { paths: writes.map(({ path }) => path), writers: new Set(writers.map(({ id }) => id)) };
}
function* writtenSince(since, root, folder3) {
  for (const name of namesIn(join25(root, folder3))) {
    const path = posix13.join(folder3, name);
    const status = CACHE.test(name) ? void 0 : lstatSync(join25(root, path), { bigint: true, throwIfNoEntry: false });
    if (status === void 0) continue;
    const isInstalled = INSTALLED.test(posix13.basename(folder3));
    const times = status.isDirectory() && !isInstalled ? [status.birthtimeNs] : [status.birthtimeNs, status.ctimeNs];
    if (times.some((time) => time >= since)) yield { path, times };
    if (status.isDirectory() && !isInstalled) yield* writtenSince(since, root, path);
  }
}
function namesIn(folder3) {
  try {
    accessSync(folder3, constants.X_OK);
    return readdirSync(folder3);
  } catch {
    return [];
  }
}

// src/judge/runners/run-tests.ts
function hasFailure(reports) {
  return reports.some(({ cases }) => cases.some(({ status }) => status === "failed"));
}
async function runTests(request) {
  const { command, directory, reportDirectory: folder3, reportGlob } = request;
  const probes = request.readsTests === false ? [] : PROBES;
  const roots = [directory, await realpath5(directory)];
  const variables = probes.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const readNamedReports = await watchNamedReports(request);
  await writeFile7(join26(folder3, "tree"), await realpath5(directory));
  await writeSelection(request);
  const pathPrefix = await writeShims(probes, request);
  const staged = await stageCommand(command, { directory, folder: folder3, forgives: reportGlob === void 0 });
  const { result, keys, piped } = await collectKeys(
    folder3,
    () => request.execute({
      command: [...probes.flatMap((probe) => probe.prelude?.(request) ?? []), staged].join("\n"),
      userText: command,
      env: { ...Object.fromEntries(variables), ...probes.length > 0 && { PATCHRACE_REPORTS: folder3 } },
      pathPrefix,
      writable: [folder3],
      readable: [assetPath("probes"), process.execPath]
    })
  );
  const log = readStageLog(piped, roots);
  const inStage = async ({ writtenAt, ...report }) => ({
    ...report,
    stage: await findWriter(log, folder3, writtenAt, hasFailure([report]))
  });
  const probed = [
    ...await readProbeReports(folder3, keys, result.stderr, log.ofReport),
    ...await Promise.all((await readToolReports(probes, request)).map(inStage))
  ];
  const lastTries = async (report) => {
    const passed = passedUpTo(log, await findWriter(log, folder3, report.writtenAt, false));
    return { ...report, cases: withoutEarlierTries(report.cases, passed) };
  };
  const { reports: written, problem } = await readNamedReports();
  const named = await Promise.all(written.map(async (report) => inStage(await lastTries(report))));
  const reports = named.length > 0 && (hasFailure(named) || !hasFailure(probed)) ? named : probed;
  const isWhole = probes.length > 0 && request.selection === void 0;
  const writes = isWhole ? await findWrites(directory, folder3, log) : void 0;
  const stages = toStages(log, reports, roots).map((stage) => ({ ...stage, writes: writes?.writers.has(stage.id) }));
  const firstFailure = stages.findIndex(({ ending }) => ending === "failed");
  const later = new Set(firstFailure === -1 ? [] : stages.slice(firstFailure + 1).map(({ id }) => id));
  const marked = reports.map((report) => ({ ...report, followsFailure: later.has(report.stage ?? "") }));
  return {
    result: asWritten(result, stages, log.stages.find(({ sparedCode }) => sparedCode)?.sparedCode),
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    canSelect: probed.some(({ runner }) => probes.some(({ selects }) => selects?.includes(runner))),
    tests: mergeCases(marked, roots),
    stages,
    complete: !result.timedOut && !result.aborted && [...probed, ...named].every(({ complete }) => complete),
    replaced: [...new Set(probed.flatMap(({ replaced }) => replaced))].sort(),
    written: writes?.paths,
    ...problem !== void 0 && { reportProblem: problem }
  };
}
function asWritten(result, stages, sparedCode = 0) {
  if (result.exitCode !== 0) return result;
  const failed = stages.find(({ exitCode }) => exitCode !== 0);
  return { ...result, exitCode: failed === void 0 ? sparedCode : failed.exitCode ?? 1 };
}

// src/judge/experiments/run-on-tree.ts
function runOnTree(workspace, tree, order) {
  const { arena, settings, store } = workspace;
  const { timeoutSeconds, lineage: name, seeds = false, ...what } = order;
  const lineage = name === void 0 ? new Lineage(arena, store) : workspace.lineage(name);
  const inWorktree = async (worktree) => {
    const reportDirectory = await arena.createFolder("report");
    const env = variablesIn(workspace, worktree);
    const { PATH } = arena.context.env;
    const { directory, toolchain } = worktree;
    const place = { tree, directory, setupHome: toolchain.home, virtualEnvironment: toolchain.env.VIRTUAL_ENV };
    const running2 = runTests({
      ...what,
      directory,
      workingDirectory: workspace.commands.folder,
      reportDirectory,
      env: { ...PATH && { PATH: [...toolchain.pathPrefix, PATH].join(delimiter7) }, ...env },
      execute: (extra) => lineage.run(
        place,
        seeds && name !== void 0,
        (home) => execute(workspace, worktree, { ...extra, home, timeoutSeconds, env: { ...env, ...extra.env } })
      )
    }).finally(() => removeFolder(reportDirectory));
    return showProgress(
      arena.context,
      `${what.readsTests === false ? "lint" : "tests"} on ${tree.slice(0, 7)}`,
      running2
    );
  };
  const leased = async () => {
    arena.context.signal?.throwIfAborted();
    const run2 = await workspace.lease(tree, inWorktree, lineage).catch((error) => {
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
    return run2;
  };
  return settings.parallel_tests ? leased() : arena.takeTurn(leased);
}
function variablesIn({ variablesFor }, { directory, toolchain }) {
  const passed = variablesFor(directory);
  const PYTHONPATH = [toolchain.env.PYTHONPATH, passed.PYTHONPATH].filter(Boolean).join(delimiter7);
  return { ...passed, ...toolchain.env, ...PYTHONPATH && { PYTHONPATH } };
}
function execute({ arena, settings }, { directory, toolchain }, extra) {
  return arena.isolation.run({
    ...extra,
    cwd: directory,
    passEnv: settings.test_env,
    pathPrefix: [...extra.pathPrefix ?? [], ...toolchain.pathPrefix],
    readable: [...toolchain.readable, ...extra.readable ?? []],
    signal: arena.context.signal
  });
}

// src/judge/results/scope.ts
var MOST_TITLES = 100;
function scopeOfFiles(files, everyStage = false) {
  return { tests: new Map([...files].map((file) => [file, []])), everyStage };
}
function scopeOf(names, suites) {
  const tests = [];
  let everyStage = false;
  for (const name of names) {
    const suite = suites.find(({ cases }) => cases.has(name));
    const test = suite?.cases.get(name);
    if (suite === void 0 || test === void 0) return void 0;
    if (isStage(name)) {
      const stage = stageNamed(suite, name);
      if (stage === void 0 || needsAllTests(stage)) return void 0;
      everyStage = true;
    } else if (test.file === void 0) return void 0;
    else tests.push({ ...test, file: test.file });
  }
  const titlesOf = (own) => own.length > MOST_TITLES || own.some((test) => hidesTests(test) || test.title === test.file) ? [] : own.map(({ title }) => title);
  return {
    tests: new Map([...groupBy(tests, ({ file }) => file)].map(([file, own]) => [file, titlesOf(own)])),
    everyStage
  };
}
function joinScopes(one, other) {
  const tests = new Map(one.tests);
  for (const [file, titles] of other.tests) {
    const known = tests.get(file);
    tests.set(file, known?.length === 0 || titles.length === 0 ? [] : [.../* @__PURE__ */ new Set([...known ?? [], ...titles])]);
  }
  return { tests, everyStage: one.everyStage || other.everyStage };
}
function widenings(scope) {
  if (scope === void 0) return [];
  const isWidest = scope.everyStage && [...scope.tests.values()].every((titles) => titles.length === 0);
  return isWidest ? [scope] : [scope, scopeOfFiles(scope.tests.keys(), true)];
}
function isInScope({ tests }, { file, title }) {
  const titles = file === void 0 ? void 0 : tests.get(file);
  return titles !== void 0 && (titles.length === 0 || titles.includes(title));
}
function needsAllTests({ hasTests, text }) {
  return hasTests || MEASURES_COVERAGE.test(text);
}
function stageKey({ text, folder: folder3 }) {
  return JSON.stringify([folder3, text]);
}

// src/judge/experiments/suite-map.ts
var SuiteMap = class {
  #stages = /* @__PURE__ */ new Map();
  #files = /* @__PURE__ */ new Set();
  #selects = false;
  #ignoresSelection = false;
  get canSelect() {
    return this.#selects && !this.#ignoresSelection;
  }
  learn({ canSelect, tests, stages }) {
    this.#selects ||= canSelect === true && tests.filter(({ file }) => file !== void 0).length > tests.length / 2;
    for (const { file, failure } of tests) if (file !== void 0 && failure?.kind !== "load") this.#files.add(file);
    const lastWithTests = stages.findLastIndex(({ hasTests }) => hasTests);
    for (const [index, stage] of stages.entries()) this.#add(stage, index < lastWithTests && stage.writes !== false);
  }
  /** A wrapper may keep the selection from the runner, and a few tests then cost as much as all. */
  learnFromPart({ tests }, { otherFiles }) {
    const ran = new Set(tests.filter(({ status }) => status !== "skipped").map(({ file }) => file));
    this.#ignoresSelection ||= otherFiles.filter((file) => ran.has(file)).length > Math.max(1, otherFiles.length / 2);
  }
  select({ tests, everyStage }) {
    const stages = [...this.#stages.values()];
    const wanted = [...tests.keys()].sort();
    const isInNoStage = wanted.some((file) => !stages.some(({ files }) => files.has(file)));
    const hasBearing = ({ isOfTests, files, builds }) => isOfTests ? isInNoStage || wanted.some((file) => files.has(file)) || everyStage && builds : everyStage || builds;
    const needed = new Set(stages.filter(hasBearing).flatMap(({ names }) => names.map(stageKey)));
    const skipped = stages.flatMap(({ names }) => names).filter((name) => !needed.has(stageKey(name)));
    return {
      tests: Object.fromEntries(wanted.map((file) => [file, [...tests.get(file) ?? []].sort()])),
      otherFiles: [...this.#files].filter((file) => !tests.has(file)),
      skippedStages: [...new Map(skipped.map((name) => [stageKey(name), name])).values()]
    };
  }
  #add(stage, builds) {
    const { text, folder: folder3, within = [], files = [] } = stage;
    const known = this.#stages.get(stageKey(stage));
    this.#stages.set(stageKey(stage), {
      names: [...known?.names ?? [], { text, folder: folder3 }, ...within],
      files: /* @__PURE__ */ new Set([...known?.files ?? [], ...files]),
      isOfTests: known?.isOfTests === true || needsAllTests(stage),
      builds: known?.builds === true || builds
    });
  }
};

// src/judge/experiments/tester.ts
var HANG = { leastSeconds: 600, timesTheSuite: 3 };
var memories = /* @__PURE__ */ new WeakMap();
function memoryOf({ setupKey }) {
  const memory = memories.get(setupKey) ?? {
    runs: /* @__PURE__ */ new Map(),
    mapOf: memoize(() => new SuiteMap()),
    titles: new Titles(),
    seconds: {}
  };
  memories.set(setupKey, memory);
  return memory;
}
function createTester(workspace) {
  const { settings, start, arena } = workspace;
  const { runs, mapOf, titles, seconds } = memoryOf(workspace);
  const trusted = /* @__PURE__ */ new Set([start.tree, start.base?.tree]);
  const once2 = (question, find) => {
    const answer = runs.get(JSON.stringify(question)) ?? find();
    runs.set(JSON.stringify(question), answer);
    return answer;
  };
  const earlier = (question) => runs.get(JSON.stringify(question));
  const timeoutSeconds = () => settings.test_timeout ?? (seconds.whole === void 0 ? DEFAULT_TEST_TIMEOUT : Math.max(HANG.leastSeconds, HANG.timesTheSuite * seconds.whole));
  const run2 = async (purpose, tree, order) => {
    const done = await runOnTree(workspace, tree, {
      ...order,
      timeoutSeconds: timeoutSeconds(),
      // A change must have no say in how its base fares.
      lineage: tree === start.base?.tree ? tree : start.tree,
      // What a part builds is little, and a replay would then start from that.
      seeds: trusted.has(tree) && order.readsTests !== false && !(order.selection && arena.expectsReplay)
    });
    if (!done.setupFailed) arena.clock.spend(purpose, done.result.seconds, order.selection ? "part" : "whole");
    return done;
  };
  const reportGlob = settings.test_report;
  const whole = (purpose, command, tree, round) => once2([command, tree, round], async () => {
    const first = round === 0 ? void 0 : await whole(purpose, command, tree, 0);
    const done = await run2(purpose, tree, { command, reportGlob });
    if (first !== void 0) titles.learn(first, done);
    mapOf(command).learn(done);
    const isTelling = trusted.has(tree) && done.complete && done.tests.some(({ status }) => status === "passed");
    seconds.last = done.result.seconds;
    if (isTelling) seconds.whole = Math.max(seconds.whole ?? 0, done.result.seconds);
    return done;
  });
  const part = (purpose, command, tree, scope, round) => {
    const selection = mapOf(command).select(scope);
    const question = [command, tree, selection.tests, selection.skippedStages];
    return once2([...question, round], async () => {
      const done = await run2(purpose, tree, { command, reportGlob, selection });
      const isByFile = Object.values(selection.tests).every((wanted) => wanted.length === 0);
      const first = earlier([command, tree, 0]) ?? (round > 0 ? earlier([...question, round - 1]) : void 0);
      if (isByFile && first !== void 0) titles.learn(await first, done);
      mapOf(command).learnFromPart(done, selection);
      if (done.complete) seconds.part = done.result.seconds;
      return done;
    });
  };
  const view = (purpose) => ({
    workspace,
    test: async (command, tree, round = 0) => toSuite(titles.steady(await whole(purpose, command, tree, round))),
    testPart: async (command, tree, scope, round = 0) => mapOf(command).canSelect ? toSuite(titles.steady(await part(purpose, command, tree, scope, round))) : void 0,
    lint: async (command, tree) => toSuite(await once2([command, tree, "lint"], () => run2("lint", tree, { command, readsTests: false }))),
    hasTested: (command, tree) => earlier([command, tree, 0]) !== void 0,
    canSelect: (command) => mapOf(command).canSelect,
    secondsFor: (kind) => seconds[kind] ?? seconds.whole ?? seconds.last ?? 0,
    titlesLearnt: () => titles.count,
    trust: (tree) => void trusted.add(tree),
    for: view
  });
  return view("start");
}

// src/judge/baseline/choose-commands.ts
var MOST_WHOLE_RUNS = 3;
async function chooseCommands({ plans, open: open3, subject, trusted, changed }, by = "test") {
  const trials = [];
  let chosen;
  for (const [index, plan] of plans.entries()) {
    const { [by]: command, setup } = plan;
    const isRepeat = trials.some((trial2) => trial2.suite.run.setupFailed && sameSetup(trial2.plan.setup, setup));
    if (isRepeat || trials.filter(({ suite: suite2 }) => passCount(suite2) > 0).length >= MOST_WHOLE_RUNS) continue;
    const tester = createTester(open3(plan));
    if (plans.length === 1 || command === void 0) return tester;
    const { onProgress } = tester.workspace.arena.context;
    if (index > 0) onProgress?.({ type: "step", message: `Trying ${describeSource(plan)}: ${command}` });
    const suite = await tester[by](command, subject);
    const trial = { tester, plan, command, suite, seesTheChange: seesAny(suite, changed) };
    trials.push(trial);
    const laterCi = plans.slice(index + 1).some(({ isFromCi }) => isFromCi);
    if (works(trial, { laterCi })) break;
    if (!isGreen(suite) && trusted !== subject && doesBetter(await tester[by](command, trusted), suite)) {
      chosen = trial;
      break;
    }
  }
  chosen ??= trials.reduce(
    (earlier, later) => outdoes(later, earlier) && !failsNoLess(later, earlier) ? later : earlier
  );
  const rejected = trials.filter((trial) => trial !== chosen);
  for (const { tester } of rejected) await tester.workspace.close();
  if (trials.length > 1 && !trials.some(hasStarted)) throw noneWorks(trials);
  chosen.plan.passedOver = trials.slice(0, trials.indexOf(chosen)).map(describeRejection);
  chosen.plan.notes.push(...chosen.plan.passedOver);
  return chosen.tester;
}
function sameSetup(one, other) {
  return one.command === other.command && one.copy.length === other.copy.length && one.tools?.line === other.tools?.line;
}
function passCount(suite) {
  return withoutStages(namesWith(suite, "passed")).length;
}
function hasStarted({ command, suite }) {
  return suite.run.setupFailed === void 0 && findComplaint(command, suite) === void 0;
}
function works({ plan, suite, seesTheChange }, { laterCi }) {
  if (plan.testSource === void 0 && isGreen(suite)) return true;
  const failures = [...suite.cases.values()].flatMap(({ failure }) => failure ?? []);
  const areAssertions = !laterCi && suite.run.complete && failures.every(({ kind }) => kind === "assertion");
  return passCount(suite) > 0 && seesTheChange && (failures.length === 0 || areAssertions);
}
function doesBetter(base, change) {
  if (base.run.setupFailed) return false;
  if (change.run.setupFailed) return isGreen(base) || passCount(base) > 0;
  const isNew = (name) => base.cases.get(name)?.status === "passed";
  return isGreen(base) || namesWith(change, "failed").some(isNew);
}
function seesAny({ run: run2 }, changed) {
  const files = new Set(run2.tests.flatMap(({ file }) => file ?? []));
  const tests = changed.filter(
    (path) => isNamedAsTest(path) && isCodePath(path) && /test|spec/i.test(posix14.basename(path))
  );
  return files.size === 0 || tests.length === 0 || tests.some((path) => files.has(path) || files.has(posix14.dirname(path)));
}
function failsNoLess(later, { suite, seesTheChange }) {
  const isWhole = seesTheChange && passCount(suite) > 0 && suite.run.complete && ![...suite.cases.values()].some(hidesTests);
  return isWhole && namesWith(later.suite, "failed").length >= namesWith(suite, "failed").length;
}
function outdoes(one, other) {
  const isOpaque = ({ plan, suite }) => plan.isFromCi && isGreen(suite) && !hasPerTestResults(suite);
  if (isOpaque(other) && one.plan.leavesCodeOut) return false;
  if (isOpaque(one) && other.plan.leavesCodeOut) return true;
  const merits = (trial) => [
    Number(hasStarted(trial)),
    Number(passCount(trial.suite) > 0 && trial.seesTheChange),
    passCount(trial.suite),
    Number(isGreen(trial.suite))
  ];
  const theirs = merits(other);
  return (merits(one).map((merit, index) => merit - (theirs[index] ?? 0)).find(Boolean) ?? 0) > 0;
}
function describeSource({ setup, testSource }) {
  const sources = [...new Set([setup.command && setup.source, testSource].filter(Boolean))];
  return sources.length === 0 ? "the checkout's installed packages" : `the commands from ${sources.join(" and ")}`;
}
function describeRejection({ plan, command, suite, seesTheChange }) {
  const { setupFailed, result } = suite.run;
  const said = tellingLine(result);
  let why = passCount(suite) > 0 ? `"${command}" fails ${listSome(namesWith(suite, "failed"))}.` : `"${command}" passed no test: ${said}`;
  if (setupFailed) why = `setup failed: ${said}`;
  else if (!seesTheChange) why = `"${command}" ran none of the change's tests.`;
  else if (isGreen(suite)) why = `"${command}" named no test.`;
  return `Passed over ${describeSource(plan)}, as ${why}`;
}
function noneWorks(trials) {
  const failures = trials.map(
    ({ plan, command, suite: { run: run2 } }) => run2.setupFailed ? run2.setupFailed.problem.message : describeFailure(command, plan.testSource, run2.result, 1500)
  );
  const remedies = new Set(trials.map(({ suite }) => likelyRemedy(suite.run.result)));
  return new PatchraceError(
    `The tests could not be run in any of ${trials.length} ways.

${failures.join("\n")}`,
    `${[...remedies].join("")}Set setup_command and test_command to lines that work in a fresh clone. \`patchrace doctor --run\` tries them.`
  );
}

// src/workspace/open.ts
import { relative as relative7 } from "node:path";

// src/roles/parts/index.ts
import { posix as posix15 } from "node:path";
var BUILD_FILE = /^(CMakeLists\.txt|.*\.cmake|meson\.build|pom\.xml|.*\.gradle(\.kts)?|gradle\.properties|Rakefile|.*\.(csproj|props|targets))$/;
function withInlineTests(sign, load) {
  return {
    holds: "test",
    merge: async (own, authority) => sign.test(own) || sign.test(authority) ? (await load())(own, authority) : own
  };
}
var RUST = withInlineTests(/test|```|~~~/, async () => (await import("./rust-74WHT73D.js")).mergeRust);
var PYTHON2 = withInlineTests(/>>>/, async () => (await import("./python-6526B5FM.js")).mergePython);
var JAVASCRIPT = withInlineTests(/import\.meta\.vitest/, async () => (await import("./vitest-E6EHZO2L.js")).mergeVitest);
function mixedFile(path) {
  const name = posix15.basename(path);
  if (name.endsWith(".rs")) return RUST;
  if (name.endsWith(".py")) return PYTHON2;
  if (/\.[cm]?[jt]sx?$/.test(name)) return JAVASCRIPT;
  if (BUILD_FILE.test(name)) {
    return {
      holds: "harness",
      merge: async (own, authority) => (await import("./build-files-MMPTC3DP.js")).mergeBuildFile(own, authority)
    };
  }
  if (!/^((package|composer|[jt]sconfig[\w.-]*|CMakePresets)\.json|(pyproject|Cargo)\.toml|setup\.cfg)$/.test(name))
    return void 0;
  return {
    holds: "harness",
    merge: async (own, authority) => (await import("./manifests-N46HEOIQ.js")).mergeManifest(name, own, authority)
  };
}
async function differInInlineTests(path, before, after) {
  const mixed = mixedFile(path);
  return mixed?.holds === "test" && await mixed.merge(after, before) !== after;
}

// src/workspace/ground.ts
import { join as join27 } from "node:path";
var Ground = class {
  store;
  warnings = /* @__PURE__ */ new Set();
  /** The same object for the same setup. */
  setupKey = memoize((setup) => ({ setup }));
  #root;
  #remove;
  #histories = /* @__PURE__ */ new Map();
  #installations = /* @__PURE__ */ new Map();
  #installationCount = 0;
  constructor(root, store, remove) {
    this.#root = root;
    this.store = store;
    this.#remove = remove;
  }
  historyOf(point, start) {
    const key = `${start.commit} ${start.base?.commit ?? ""}`;
    const folder3 = join27(this.#root, `history-${this.#histories.size}`);
    const history = this.#histories.get(key) ?? packHistory(this.store, folder3, point, start);
    this.#histories.set(key, history);
    return history;
  }
  /** `create` is given the start of its slots' paths. The last user to leave frees the disk. */
  use(key, create) {
    const used = this.#installations.get(key) ?? {
      installation: create(join27(this.#root, `${this.#installationCount++}-`)),
      users: 0
    };
    this.#installations.set(key, used);
    used.users += 1;
    const { installation } = used;
    let hasLeft = false;
    const leave = async () => {
      if (hasLeft) return;
      hasLeft = true;
      if (--used.users > 0) return;
      this.#installations.delete(key);
      const isLast = this.#installations.size === 0;
      await Promise.all([...installation.lineages.values()].map((lineage) => lineage.close()));
      await installation.pools.close();
      if (isLast) await this.#remove();
    };
    return { installation, leave };
  }
};
function openGround(arena, point, settings, isShared2) {
  const repository = "repository" in point ? point.repository : void 0;
  const key = isShared2 && "repository" in point ? keyOf(point, settings) : void 0;
  const create = async () => {
    const root = await arena.createFolder("task");
    return new Ground(root, await createStore(join27(root, "store"), arena.context, repository), async () => {
      arena.grounds.delete(key ?? "");
      await arena.slots.discard(root);
      await removeFolder(root);
    });
  };
  if (key === void 0) return create();
  const ground = arena.grounds.get(key) ?? create();
  arena.grounds.set(key, ground);
  return ground;
}
function keyOf({ repository, start, base, later }, settings) {
  const ends = later === void 0 ? [base, start] : [start, ...later];
  const conditions = [
    "working_directory",
    "test_report",
    "test_env",
    "copy_files",
    "test_timeout",
    "sandbox",
    "sandbox_paths"
  ];
  return JSON.stringify([repository.directory, ends, conditions.map((name) => settings[name])]);
}

// src/workspace/local-files.ts
import { readFile as readFile5, stat } from "node:fs/promises";
import { join as join29 } from "node:path";

// src/workspace/safe-write.ts
import { lstat as lstat5, mkdir as mkdir4, writeFile as writeFile8 } from "node:fs/promises";
import { join as join28, posix as posix16 } from "node:path";
async function makeFolderInside(root, folder3) {
  let path = root;
  for (const name of folder3.split("/")) {
    path = join28(path, name);
    if ((await lstat5(path).catch(() => void 0))?.isDirectory()) continue;
    await removeFolder(path);
    await mkdir4(path);
  }
  return path;
}
async function writeInside(root, path, content, mode) {
  await makeFolderInside(root, posix16.dirname(path));
  await removeFolder(join28(root, path));
  await writeFile8(join28(root, path), content, { flag: "wx", mode });
}

// src/workspace/local-files.ts
var INCLUDE_FILE = ".worktreeinclude";
var OURS = /^\.patchrace\//;
async function listLocalFiles(source) {
  return (await listUntracked(source, ["--directory", "--no-empty-directory"])).map((path) => path.replace(/\/$/, ""));
}
async function findFilesToCopy(source, trustedTree, globs = []) {
  const { store, checkout } = source;
  if (checkout === void 0) return [];
  let list = (await readFiles(store, trustedTree, [INCLUDE_FILE])).get(INCLUDE_FILE);
  if (list === void 0 && existsSync(join29(checkout, INCLUDE_FILE))) {
    const isLocal = (await listUntracked(source, ["--", INCLUDE_FILE])).length > 0;
    list = isLocal ? await readFile5(join29(checkout, INCLUDE_FILE)) : void 0;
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
    const status = await stat(join29(checkout, path)).catch(() => void 0);
    if (!status?.isFile() || [path, ...parentsOf(path)].some((name) => tracked.has(name))) continue;
    await writeInside(directory, path, await readFile5(join29(checkout, path)), status.mode);
  }
}
async function listUntracked({ store, checkout }, flags) {
  if (checkout === void 0 || !existsSync(join29(checkout, ".git"))) return [];
  const repository = { directory: checkout, env: store.env };
  return (await gitFields(repository, ["ls-files", "-z", "--others", ...flags])).filter((path) => !OURS.test(path));
}

// src/workspace/template.ts
import { appendFile as appendFile3 } from "node:fs/promises";
import { join as join34 } from "node:path";

// src/workspace/clone.ts
import { appendFile as appendFile2, mkdir as mkdir5, readFile as readFile6 } from "node:fs/promises";
import { join as join30 } from "node:path";
var BRANCH = "refs/heads/work";
function worktreeIn(slot) {
  return join30(slot, "tree");
}
async function createClone(store, directory, history) {
  await mkdir5(directory, { recursive: true });
  const format = `--object-format=${await objectFormat(store)}`;
  await git({ directory, env: store.env }, ["init", "--quiet", "--template=", format]);
  const inGit = (path) => join30(directory, ".git", path);
  await Promise.all(["hooks", "info"].map((folder3) => mkdir5(inGit(folder3))));
  await appendFile2(inGit("config"), "[core]\n	trustctime = false\n");
  await writeHistory(directory, history);
}
async function writeHistory(directory, { objects, refs, boundaries }) {
  await writeInside(directory, ".git/objects/info/alternates", `${objects}
`);
  const others = [...refs].filter(([name]) => !`${name}/`.startsWith(`${BRANCH}/`));
  await writeInside(directory, ".git/packed-refs", others.map(([name, id]) => `${id} ${name}
`).join(""));
  if (boundaries.length > 0) await writeInside(directory, ".git/shallow", `${boundaries.join("\n")}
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
    await git(store, ["pack-objects", "--quiet", "--revs", "--window=0", join30(packs, "pack")], { input });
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
  await writeInside(directory, ".git/index", await readFile6(index));
  await writeInside(directory, `.git/${BRANCH}`, `${commit}
`);
  await writeInside(directory, ".git/HEAD", `ref: ${BRANCH}
`);
}

// src/workspace/lay.ts
import { lstat as lstat6, mkdir as mkdir6, rmdir } from "node:fs/promises";
import { dirname as dirname8, join as join31 } from "node:path";
async function checkOut(source, workTree, tree) {
  await mkdir6(workTree, { recursive: true });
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
    const checkout = source.checkout === void 0 ? void 0 : join31(source.checkout, path);
    if (!await findSubmoduleCommit(source.store, checkout, id)) {
      source.warn(`The submodule ${path} is left empty: its commit is not here. Check out with submodules: recursive.`);
      continue;
    }
    await checkOut({ ...source, checkout }, join31(directory, path), id);
  }
}
async function findSubmoduleCommit(store, checkout, id) {
  if (await findCommit(store, id)) return true;
  if (checkout === void 0 || !await lstat6(join31(checkout, ".git")).catch(() => false)) return false;
  const submodule = await findRepository({ cwd: checkout, env: store.env });
  if (submodule !== void 0) await borrowObjects(store, submodule);
  return await findCommit(store, id) !== void 0;
}
async function removePath(directory, path) {
  const parents = [];
  for (let parent = dirname8(path); parent !== "."; parent = dirname8(parent)) parents.push(join31(directory, parent));
  for (const parent of parents) {
    if (!(await lstat6(parent).catch(() => void 0))?.isDirectory()) return;
  }
  await removeFolder(join31(directory, path));
  for (const parent of parents) await rmdir(parent).catch(() => void 0);
}

// src/workspace/setup-inputs.ts
import { join as join32, posix as posix17 } from "node:path";
var LONG_AGO = 1;
function backdate2(directory, paths) {
  const before = Math.floor(Date.now() / 1e3) - 5;
  for (const path of paths) lutimesSync(join32(directory, path), before, before);
}
function watchAccesses(directory, files) {
  if (!keepsAccessTimes(directory)) return () => void 0;
  const folders = [...new Set(files.flatMap(parentsOf))];
  const statusOf2 = (path) => {
    try {
      return lstatSync(join32(directory, path));
    } catch {
      return void 0;
    }
  };
  for (const path of [...files, ...folders])
    lutimesSync(join32(directory, path), LONG_AGO, statusOf2(path)?.mtime ?? LONG_AGO);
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
  lutimesSync(canary, LONG_AGO, /* @__PURE__ */ new Date());
  readFileSync(canary);
  const { atimeMs } = lstatSync(canary);
  rmSync(canary);
  return atimeMs !== LONG_AGO * 1e3;
}
function affectsSetup({ accesses, builds }, { path, before, after }) {
  if (accesses === void 0) return builds;
  const { read, written, folders } = accesses;
  if (read.has(path) || written.has(path)) return true;
  if ([before, after].some((entry) => entry?.mode === SUBMODULE_MODE)) return true;
  if (before !== void 0 && after !== void 0) return false;
  const folder3 = parentsOf(path).find((parent) => folders.has(parent)) ?? ".";
  if (folders.get(folder3) !== true) return false;
  if (builds && (folder3 !== "." || isCodePath(path) && path.includes("/"))) return true;
  return [...read].some((other) => posix17.extname(other) === posix17.extname(path) && parentsOf(other).includes(folder3));
}

// src/workspace/snapshot.ts
import { mkdtemp } from "node:fs/promises";
import { join as join33 } from "node:path";
async function listUntracked2(store, workTree, tree) {
  const paths = await withIndex(
    store,
    { tree, workTree },
    (indexed) => gitFields(indexed, ["ls-files", "-z", "--others", "--directory", "--no-empty-directory"])
  );
  return paths.map((path) => path.replace(/\/$/, ""));
}
async function isAnyIgnored(store, tree, paths) {
  const workTree = await mkdtemp(`${store.directory}-ignore-`);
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
function snapshot(store, workTree, before, { ignored, choose: choose2 }) {
  return withIndex(store, { tree: before, workTree }, async (indexed) => {
    const update = async (flags, paths) => {
      if (paths.length === 0) return;
      await git(indexed, ["update-index", ...flags, "-z", "--stdin"], { input: [...paths, ""].join("\0") });
    };
    const tracked = (filter) => gitFields(indexed, ["diff-files", "-z", "--name-only", "--ignore-submodules=all", `--diff-filter=${filter}`]);
    await git(indexed, ["update-index", "-q", "--ignore-submodules", "--refresh"], { allowExit: [1] });
    await update(["--force-remove"], await tracked("D"));
    const [changed, added] = [await tracked("d"), await newFiles(indexed, ignored)];
    await update(["--add", "--replace"], [...changed, ...choose2?.({ added, changed }) ?? added]);
    return git(indexed, ["write-tree"]);
  });
}
async function newFiles(indexed, ignored) {
  const excludes = ignored.map((pattern) => `--exclude=${pattern}`);
  const paths = await gitFields(indexed, ["ls-files", "-z", "--others", "--exclude-standard", ...excludes]);
  const nested = paths.filter((path) => path.endsWith("/"));
  if (nested.length === 0) return paths;
  for (const folder3 of nested) await removeFolder(join33(indexed.directory, folder3, ".git"));
  return newFiles(indexed, ignored);
}

// src/workspace/template.ts
var INSTALLED2 = /(^|\/)(node_modules|vendor|\.bundle|\.yarn|\.pnp\.\w+|__pycache__|[^/]+\.egg-info|\.husky\/_)$/;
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
  const ran = (plan.command ?? plan.tools) === void 0 ? void 0 : await watchSetup(request, files);
  const products = ran === void 0 ? brought : await listUntracked2(store, directory, tree);
  const mayDiffer = ran !== void 0 || files.some((path) => ATTRIBUTES.test(path));
  const ignored = products.map(toIgnorePattern);
  const edits = mayDiffer ? await changedEntries(store, tree, await snapshot(store, directory, tree, { ignored })) : [];
  const appended = await findAppended(store, tree, edits, ran?.accesses);
  for (const path of appended.keys()) ran?.accesses?.written.delete(path);
  const isBuilt = (path) => !brought.includes(path) && !INSTALLED2.test(path) && !isDependencyFile(path) && !existsSync(join34(directory, path, "pyvenv.cfg"));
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
    folders: plan.folders,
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
    if (addition !== void 0 && after?.mode.startsWith("100")) await appendFile3(join34(directory, path), addition);
  }
}
async function watchSetup(request, files) {
  const { source, start, slot, tree, history, plan, downloadsFrom } = request;
  const directory = worktreeIn(slot);
  backdate2(directory, files);
  await pointHead(source.store, start, slot, tree);
  const readAccesses = watchAccesses(directory, files);
  const home = await runSetup(request, { plan, directory, readable: [history.objects], downloadsFrom });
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
  async lend(tree, choose2, work) {
    const pool = await this.#borrow(tree);
    try {
      const template = await pool.template;
      const chosen = choose2(pool.idle.map(({ path }) => path));
      const used = pool.idle.find(({ path }) => path === chosen);
      pool.idle = pool.idle.filter((slot2) => slot2 !== used);
      await used?.reset();
      const slot = used ?? await (pool.coming?.shift() ?? this.#copy(template));
      const ahead = pool === this.#pools[0] ? this.#options.arena.seats - 1 : 0;
      pool.coming ??= Array.from({ length: ahead }, () => this.#copy(template));
      return await work(slot, template).finally(() => pool.idle.push(slot));
    } finally {
      pool.loans -= 1;
    }
  }
  /** Resolves to a template that serves `tree`. Throws a SetupError if setup fails on it. */
  async setUp(tree) {
    const pool = await this.#borrow(tree);
    return pool.template.finally(() => pool.loans -= 1);
  }
  /** Undefined if no setup has run yet, or it fails. */
  async serving(tree) {
    return this.#pools.length === 0 ? void 0 : this.setUp(tree).catch(() => void 0);
  }
  /** Keeps one idle copy of each template. */
  thinOut(choose2) {
    for (const pool of this.#pools) {
      const kept = choose2(pool.idle.map(({ path }) => path));
      for (const { path } of pool.idle) if (path !== kept) void this.#options.arena.slots.discard(path);
      pool.idle = pool.idle.filter(({ path }) => path === kept);
    }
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
    const others = this.#pools.slice(1).filter(({ hasFailed: hasFailed2 }) => !hasFailed2);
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
    const path = this.#options.prefix + String(++this.#slotCount);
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
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
async function mergeTrees(store, { base, ours, theirs }) {
  const workTree = await mkdtemp2(`${store.directory}-merge-`);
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
function replayPointOf({
  repository,
  start,
  base,
  baseBranch,
  later
}) {
  return base === void 0 || later !== void 0 ? void 0 : { repository, start: base, baseBranch, later: [start] };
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

// src/workspace/variables.ts
import { delimiter as delimiter9, isAbsolute as isAbsolute4 } from "node:path";

// src/process/environment.ts
import { delimiter as delimiter8, isAbsolute as isAbsolute3, join as join35 } from "node:path";
var MARKER_PREFIX = "PATCHRACE_COMMAND_";
var words = (text) => text.trim().split(/\s+/);
var CERTIFICATE_VARIABLES = words(`
  SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO GIT_SSL_CAPATH PIP_CERT
  CARGO_HTTP_CAINFO AWS_CA_BUNDLE NIX_SSL_CERT_FILE DENO_CERT GRPC_DEFAULT_SSL_ROOTS_FILE_PATH HTTPLIB2_CA_CERTS
  NPM_CONFIG_CAFILE npm_config_cafile`);
var PROXY_VARIABLES = words("HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY").flatMap((name) => [
  name,
  name.toLowerCase()
]);
var TOOLCHAIN_VARIABLES = words(`
  RUSTUP_HOME PYENV_ROOT VIRTUAL_ENV CONDA_PREFIX UV_PYTHON_INSTALL_DIR NVM_DIR NVM_BIN VOLTA_HOME FNM_DIR ASDF_DIR
  ASDF_DATA_DIR MISE_DATA_DIR GOROOT JAVA_HOME M2_HOME MAVEN_HOME GRADLE_HOME SDKMAN_DIR RBENV_ROOT GEM_PATH DOTNET_ROOT
  ANDROID_HOME ANDROID_SDK_ROOT PLAYWRIGHT_BROWSERS_PATH PUPPETEER_EXECUTABLE_PATH CHROME_BIN CYPRESS_CACHE_FOLDER
  LD_LIBRARY_PATH LIBRARY_PATH CPATH PKG_CONFIG_PATH SDKROOT DEVELOPER_DIR LOCALE_ARCHIVE PIP_FIND_LINKS`);
var SETTINGS3 = words(`
  USER LOGNAME SHELL TERM TZ LANG LANGUAGE CI RUNNER_TRACKING_ID SOURCE_DATE_EPOCH CC CXX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS
  NODE_USE_SYSTEM_CA NODE_USE_ENV_PROXY NPM_CONFIG_REGISTRY npm_config_registry YARN_REGISTRY YARN_NPM_REGISTRY_SERVER
  COREPACK_NPM_REGISTRY COREPACK_INTEGRITY_KEYS COREPACK_DEFAULT_TO_LATEST
  PYENV_VERSION PYTHONUNBUFFERED PYTHONDONTWRITEBYTECODE PYTHONUTF8 PYTHONIOENCODING PYTHONHASHSEED
  PIP_INDEX_URL PIP_EXTRA_INDEX_URL PIP_NO_INDEX PIP_TRUSTED_HOST PIP_DEFAULT_TIMEOUT PIP_DISABLE_PIP_VERSION_CHECK
  PIP_BREAK_SYSTEM_PACKAGES UV_INDEX_URL UV_DEFAULT_INDEX UV_EXTRA_INDEX_URL UV_NATIVE_TLS UV_PYTHON
  GOPROXY GONOPROXY GOPRIVATE GOSUMDB GONOSUMDB GOINSECURE GOFLAGS GOTOOLCHAIN GOEXPERIMENT CGO_ENABLED
  RUSTUP_TOOLCHAIN RUSTUP_AUTO_INSTALL RUSTUP_DIST_SERVER RUSTFLAGS RUST_BACKTRACE CARGO_INCREMENTAL CARGO_NET_OFFLINE
  RBENV_VERSION`);
var ALLOWED_NAMES = /* @__PURE__ */ new Set([...SETTINGS3, ...TOOLCHAIN_VARIABLES]);
var ALLOWED_PATTERN = new RegExp(`^(LC_[A-Z]+|COREPACK_ENABLE_\\w+|(ASDF|MISE)_\\w+_VERSION|${MARKER_PREFIX}\\w+)$`);
var HOME_PROGRAM_FOLDERS = [".local/bin", "go/bin", ".cargo/bin"];
function isAlwaysPassed(name) {
  return ALLOWED_NAMES.has(name) || ALLOWED_PATTERN.test(name) || [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES].includes(name);
}
function allowedEnvironment(env, hidden) {
  const isHidden = (path) => isAbsolute3(path) && isWithinAny(realPath(path), hidden);
  const allowed = pick(env, [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES]);
  for (const [name, value] of Object.entries(env)) {
    if (value === void 0 || !(ALLOWED_NAMES.has(name) || ALLOWED_PATTERN.test(name))) continue;
    const parts = value.split(delimiter8).filter((part) => !isHidden(part));
    if (parts.length > 0 && !hasUrlCredentials(value)) allowed[name] = parts.join(delimiter8);
  }
  const folders = pathFolders(env).filter((folder3) => !isHidden(folder3));
  return { ...allowed, PATH: folders.join(delimiter8) };
}
function commandEnvironment(command, from) {
  const { home, pathPrefix = [] } = command;
  const folders = [
    ...pathFolders({ PATH: command.env?.PATH ?? from.allowed.PATH }),
    ...HOME_PROGRAM_FOLDERS.map((folder3) => join35(home, folder3))
  ];
  const given = { ...pick(from.caller, command.passEnv ?? []), ...command.env };
  const gradleOptions = `-Dorg.gradle.daemon=false "-Dmaven.repo.local=${join35(home, ".m2/repository")}"`;
  return {
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    // Java takes its home from the user database, not from HOME.
    GRADLE_USER_HOME: join35(home, ".gradle"),
    // Maven splits its options at spaces. Java's own variable takes quotes, but makes every JVM print a line.
    .../\s/.test(home) ? { JAVA_TOOL_OPTIONS: `"-Duser.home=${home}"` } : { MAVEN_OPTS: `-Duser.home=${home}` },
    ...from.allowed,
    ...pick(from.caller, command.passEnv ?? []),
    HOME: home,
    TMPDIR: from.temporaryFolder,
    PWD: command.cwd,
    ...command.env,
    GRADLE_OPTS: `${gradleOptions} ${given.GRADLE_OPTS ?? ""}`.trim(),
    PATH: [...pathPrefix, ...folders].join(delimiter8)
  };
}
function pick(env, names) {
  return Object.fromEntries(names.flatMap((name) => typeof env[name] === "string" ? [[name, env[name]]] : []));
}

// src/workspace/variables.ts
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
  const personal = [env.HOME, env.RUNNER_TEMP].filter((folder3) => Boolean(folder3) && folder3 !== "/");
  const pointsOutside = (value = "") => value.split(delimiter9).some((path) => isAbsolute4(path) && isWithinAny(path, personal) && !isWithin(path, checkout ?? ""));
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
function createWorkspace(site, installation, own) {
  const { source, history, ...shared } = site;
  const { pools, lineages, byProducts } = installation;
  const { settings, store, start } = site;
  const isWarmFor = (slot, lineage) => worktreeIn(slot) === lineage?.directory;
  const isWarm = (slot) => [...lineages.values()].some((lineage) => isWarmFor(slot, lineage));
  const warmest = (idle, lineage) => idle.find((slot) => isWarmFor(slot, lineage)) ?? idle.find(isWarm) ?? idle.at(-1);
  const lend = (setUpFor, tree, choose2, work) => pools.lend(setUpFor, choose2, async ({ path }, template) => {
    const directory = worktreeIn(path);
    await appendAgain(template, directory, await layTree(source, directory, template.tree, tree));
    const wanted = await history();
    if (wanted !== await installation.history()) await writeHistory(directory, wanted);
    await pointHead(store, start, path, tree);
    const readable = [wanted.objects, ...template.readable];
    return work({ directory, template, toolchain: treeToolchain(directory, { ...template, readable }) });
  });
  return {
    ...shared,
    startTree: start.tree,
    ...own,
    byProducts,
    async setUp() {
      await pools.setUp(start.tree);
    },
    lease: (tree, work, lineage) => lend(
      tree,
      tree,
      (idle) => warmest(idle, lineage),
      async (worktree) => {
        const result = await work(worktree);
        const written = installation.hasAgents ? [] : await listUntracked2(store, worktree.directory, tree).catch(() => []);
        for (const path of written) byProducts.add(path);
        return result;
      }
    ),
    lineage(name) {
      const lineage = lineages.get(name) ?? new Lineage(site.arena, store);
      lineages.set(name, lineage);
      return lineage;
    },
    leaseToAgent(tree, work) {
      installation.hasAgents = true;
      return lend(start.tree, tree, (idle) => idle.findLast((slot) => !isWarm(slot)), work);
    },
    async listWithheldFiles() {
      const [local, tracked, template] = await Promise.all([
        listLocalFiles(source),
        listEntries(store, start.tree),
        pools.serving(start.tree)
      ]);
      const present = [...byProducts, ...template?.products ?? []];
      return local.filter((path) => !tracked.has(path) && !present.some((made) => `${path}/`.startsWith(`${made}/`)));
    },
    windDown() {
      if (!settings.parallel_tests) pools.thinOut(warmest);
    }
  };
}

// src/workspace/open.ts
async function openWorkspace(...request) {
  const { plans, open: open3 } = await findCandidates(...request);
  return open3(plans[0]);
}
async function findCandidates(arena, point, settings, { setup = true, isShared: isShared2 = false, expectsReplay = arena.expectsReplay } = {}) {
  const { context } = arena;
  const { env } = context;
  const checkout = "repository" in point ? point.repository.directory : void 0;
  const ground = await openGround(arena, point, settings, isShared2);
  const { store, warnings } = ground;
  const start = await findStart(store, point);
  const trusted = (start.base ?? start).tree;
  const [solution] = "later" in point && point.later || [];
  const subject = solution === void 0 ? start.tree : await treeOf(store, solution);
  const changed = (await changedEntries(store, trusted, subject)).map(({ path }) => path);
  const source = { store, checkout, warn: (message) => warnings.add(message) };
  const from = checkout && folderWithin(checkout, context.cwd);
  const request = { store, checkout, settings, env, trusted, changed, from };
  const [plans, variables, localFiles] = await Promise.all([
    setup ? listPlans({ ...request, tree: subject }) : [NO_COMMANDS],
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
  const history = () => ground.historyOf(point, start);
  const site = { arena, settings, store, checkout, start, variables, variablesFor, warnings, source, history };
  const mayReplay = expectsReplay && changed.some((path) => hintsAtTests(path) || mixedFile(path)?.holds === "test");
  const replayPoint = mayReplay && "repository" in point ? replayPointOf(point) : void 0;
  const first = replayPoint ? { point: replayPoint, start: await findStart(store, replayPoint) } : { point, start };
  const install = (commands, prefix) => {
    const history2 = () => ground.historyOf(first.point, first.start);
    const build = async (slot, tree) => {
      const isAlike = !setup || tree === subject || (await dependencyChanges(store, subject, tree)).length === 0;
      const plan = isAlike ? commands.setup : await planAgain({ ...request, tree }, commands);
      const mayShare = tree !== first.start.tree && tree !== first.start.base?.tree;
      const downloadsFrom = mayShare ? (await pools.serving(first.start.tree))?.home : void 0;
      const place = { slot, tree, start: first.start, history: await history2(), downloadsFrom };
      return createTemplate({ arena, settings, variablesFor, source, plan, localFiles, ...place });
    };
    const pools = new Pools({ arena, store, prefix, startTree: first.start.tree, build });
    return { pools, history: history2, lineages: /* @__PURE__ */ new Map(), byProducts: /* @__PURE__ */ new Set(), hasAgents: false };
  };
  const open3 = (commands) => {
    const key = JSON.stringify({ ...commands.setup, source: void 0 });
    const { installation, leave } = ground.use(`${first.start.commit} ${key}`, (prefix) => install(commands, prefix));
    return createWorkspace(site, installation, { commands, setupKey: ground.setupKey(key), close: leave });
  };
  return { plans, open: open3, subject, trusted, changed };
}
function folderWithin(checkout, cwd) {
  const folder3 = relative7(realPath(checkout), realPath(cwd));
  return folder3.startsWith("..") ? void 0 : folder3;
}

// src/workspace/clock.ts
var OUT_OF_TIME = "The time limit was reached.";
var LONGEST_MS = 2 ** 31 - 1;
var Clock = class {
  #limitSeconds;
  #began = performance.now();
  #steps = /* @__PURE__ */ new Map();
  #dropped = /* @__PURE__ */ new Set();
  #expiry = new AbortController();
  #timer;
  /** The seconds that work which cannot be dropped will still take. */
  owed = () => 0;
  constructor(limitSeconds) {
    this.#limitSeconds = limitSeconds;
    if (limitSeconds !== void 0)
      this.#timer = setTimeout(
        () => this.#expiry.abort(OUT_OF_TIME),
        Math.min(limitSeconds * 1e3, LONGEST_MS)
      ).unref();
  }
  get signal() {
    return this.#expiry.signal;
  }
  /** What is left once that which is owed has been done. */
  spareSeconds() {
    return (this.#limitSeconds ?? Infinity) - (performance.now() - this.#began) / 1e3 - this.owed();
  }
  /** Whether there is time for something optional. If not, the record names it. */
  affords(what, seconds) {
    const fits = seconds === 0 || seconds <= this.spareSeconds();
    if (!fits) this.drop(what);
    return fits;
  }
  drop(what) {
    this.#dropped.add(what);
  }
  spend(purpose, seconds, kind = "whole") {
    const step = this.#steps.get(purpose) ?? { purpose, runs: 0, partialRuns: 0, seconds: 0 };
    step[kind === "whole" ? "runs" : "partialRuns"] += 1;
    step.seconds += seconds;
    this.#steps.set(purpose, step);
  }
  summary() {
    const steps = PURPOSES.flatMap((purpose) => this.#steps.get(purpose) ?? []);
    return {
      steps: steps.map((step) => ({ ...step, seconds: Math.round(step.seconds * 10) / 10 })),
      ...this.#limitSeconds !== void 0 && { limitSeconds: this.#limitSeconds, dropped: [...this.#dropped] },
      ...this.signal.aborted && { ranOut: true }
    };
  }
  stop() {
    clearTimeout(this.#timer);
  }
};

// src/workspace/arena.ts
import { mkdtemp as mkdtemp5 } from "node:fs/promises";
import { join as join47 } from "node:path";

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
  const run2 = async (function_, resolve7, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve7(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve7, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run2.bind(void 0, function_, resolve7, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve7, reject) => {
    enqueue(function_, resolve7, reject, arguments_);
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

// src/process/home/create.ts
import { mkdir as mkdir8, mkdtemp as mkdtemp3, symlink as symlink3, writeFile as writeFile9 } from "node:fs/promises";
import { dirname as dirname11, join as join40 } from "node:path";

// src/process/home/download-caches.ts
import { readFile as readFile7 } from "node:fs/promises";
import { dirname as dirname9, isAbsolute as isAbsolute5, join as join36 } from "node:path";

// src/process/home/maven-settings.ts
import { pathToFileURL as pathToFileURL3 } from "node:url";
var CACHE_ID = "patchrace-user-cache";
var POLICY = { enabled: true, updatePolicy: true, checksumPolicy: true };
var REPOSITORY = { id: true, url: true, layout: true, releases: POLICY, snapshots: POLICY };
var LISTS = {
  mirrors: { mirror: { id: true, url: true, mirrorOf: true, layout: true, blocked: true } },
  proxies: { proxy: { id: true, active: true, protocol: true, host: true, port: true, nonProxyHosts: true } },
  profiles: {
    profile: {
      id: true,
      activation: { activeByDefault: true },
      repositories: { repository: REPOSITORY },
      pluginRepositories: { pluginRepository: REPOSITORY }
    }
  },
  activeProfiles: { activeProfile: true },
  pluginGroups: { pluginGroup: true }
};
var element = (tag, content) => `<${tag}>${content}</${tag}>`;
var escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
function isPlain(entry) {
  return children(entry, "url").every((url) => !hasUrlCredentials(textOf(url)) && !/\$\{|\?/.test(textOf(url)));
}
function keep(parent, shape) {
  return Object.entries(shape).flatMap(
    ([tag, parts]) => children(parent, tag).filter(isPlain).map((child) => element(tag, parts === true ? escaped(textOf(child)) : keep(child, parts)))
  ).join("");
}
function cacheEntries(folder3) {
  const id = element("id", CACHE_ID);
  const place = id + element("url", escaped(pathToFileURL3(folder3).href));
  const policy = element("checksumPolicy", "ignore");
  const repository = place + element("releases", policy) + element("snapshots", policy);
  const repositories = element("repositories", element("repository", repository)) + element("pluginRepositories", element("pluginRepository", repository));
  return {
    mirrors: element("mirror", place + element("mirrorOf", CACHE_ID)),
    // The last profile's repositories are asked first.
    profiles: element("profile", id + element("activation", element("jdk", "!0")) + repositories)
  };
}
function settingsIn(text) {
  return children(parseXml(text), "settings")[0];
}
function localRepositoryOf(text, home) {
  const [path] = children(settingsIn(text), "localRepository");
  return textOf(path).replace(/^~(?=\/)|\$\{(user\.home|env\.HOME)}/, () => home) || void 0;
}
function mavenSettings(text, cache) {
  const settings = settingsIn(text);
  if (settings === void 0 && cache === void 0) return void 0;
  const added = cache === void 0 ? {} : cacheEntries(cache);
  const lists = Object.entries(LISTS).map(
    ([tag, shape]) => element(tag, keep(children(settings, tag)[0], shape) + (added[tag] ?? ""))
  );
  return `${element("settings", keep(settings, { offline: true }) + lists.join("\n"))}
`;
}

// src/process/home/download-caches.ts
var MAVEN_RC = `case $HOME in *' '*) ;; *) MAVEN_OPTS="-Duser.home=$HOME \${MAVEN_OPTS-}" ;; esac
MAVEN_OPTS="-Daether.offline.protocols=file \${MAVEN_OPTS-}"
`;
async function findDownloadCaches(home, env, hidden) {
  const usable = (path) => isAbsolute5(path) && statIfThere(path)?.isDirectory() && !hidden.some((folder3) => isWithin(realPath(path), folder3)) ? path : void 0;
  const given = await readFile7(join36(home, ".m2/settings.xml"), "utf8").catch(() => "");
  const maven = usable(localRepositoryOf(given, home) ?? join36(home, ".m2/repository"));
  const gradle = usable(join36(env.GRADLE_USER_HOME ?? join36(home, ".gradle"), "caches/modules-2"));
  const nuget = usable(env.NUGET_PACKAGES ?? join36(home, ".nuget/packages"));
  const settings = mavenSettings(given, maven);
  return {
    folders: [maven, gradle, nuget].filter((folder3) => folder3 !== void 0),
    files: { ".mavenrc": MAVEN_RC, ...settings && { ".m2/settings.xml": settings } },
    variables: {
      ...gradle && { GRADLE_RO_DEP_CACHE: dirname9(gradle) },
      ...nuget && { NUGET_FALLBACK_PACKAGES: nuget }
    }
  };
}

// src/process/home/inherit.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
import { copyFile, lstat as lstat7, mkdir as mkdir7, readdir as readdir5, symlink as symlink2 } from "node:fs/promises";
import { dirname as dirname10, join as join37, relative as relative8 } from "node:path";
var isShared = (0, import_picomatch2.default)(
  [
    ".cargo/registry/{src,cache}/*/*",
    ".cargo/git/checkouts/*/*",
    "go/pkg/mod/**/?*@v*",
    "{.cache,Library/Caches}/go-build/*/*-d",
    ".local/lib/python*/site-packages/!(*.pth)",
    ".local/share/{uv/python,virtualenvs}/*",
    "{.cache,Library/Caches}/{ms-playwright,Cypress,pypoetry/virtualenvs}/!(.*|*.toml)",
    ".cache/{puppeteer,node/corepack/v1}/*/*",
    "{.rustup/toolchains,.yarn/berry/cache,.nuget/packages/*}/*",
    "{.m2/wrapper/dists/*/*,.gradle/wrapper/dists/*/*/!(*.lck|*.part|*.ok)}",
    "{go,.cargo,.m2,.gradle}/**/*.{zip,pack,jar}"
  ],
  { dot: true }
);
var isLeftBehind = (0, import_picomatch2.default)(
  [
    // Only an install reads these, and they are large.
    "{tmp,.npm,.pnpm-store,.bun/install,.local/share/pnpm/store,Library/pnpm/store}",
    "{.cache,Library/Caches}/{pip,uv,yarn,Yarn,pnpm,node-gyp,pypoetry/cache,pypoetry/artifacts}",
    // Commands reach these where they are, through PATH.
    ".patchrace-tools",
    ".gradle/{daemon,.tmp,workers,caches/build-cache-*}",
    // Setup runs the change's code, which must not get to configure an agent, its shell or its git.
    ".{claude,codex,gemini,copilot,opencode,agents,aider,mcp,env}*",
    "{.config,.cache,.local/share,.local/state}/{opencode,claude*,copilot,github-copilot,git,gh,fish}",
    "{.mavenrc,.profile,.bash*,.zsh*,.zprofile,.zlogin,.gitconfig,AGENTS.md,CLAUDE.md,GEMINI.md}"
  ],
  { dot: true }
);
async function inheritHome(homes, folder3 = "") {
  const entries = await readdir5(join37(homes.source, folder3), { withFileTypes: true }).catch(skipUnreadable);
  await Promise.all((entries ?? []).map((entry) => inheritEntry(homes, join37(folder3, entry.name), entry)));
}
async function inheritEntry(homes, path, entry) {
  const { source, target, without } = homes;
  if (isLeftBehind(path) || without.includes(path)) return;
  const from = join37(source, path);
  const to = join37(target, path);
  if (isShared(path) && !isInstalledByMaven(source, path)) {
    await symlink2(from, to);
  } else if (entry.isDirectory()) {
    await mkdir7(to, { mode: (await lstat7(from)).mode | 448 });
    await inheritHome(homes, path);
  } else if (entry.isFile()) {
    await copyFile(from, to, constants.COPYFILE_FICLONE).catch(skipUnreadable);
  } else if (entry.isSymbolicLink()) {
    const destination = linkDestination(from, source, target);
    if (destination !== void 0) await symlink2(destination, to);
  }
}
function isInstalledByMaven(home, path) {
  return path.startsWith(".m2/repository/") && statIfThere(join37(home, path, "../../maven-metadata-local.xml")) !== void 0;
}
function linkDestination(link, source, target) {
  const stats = statIfThere(link);
  if (!stats) return void 0;
  const real = realPath(link);
  const path = relative8(source, real);
  if (isWithin(real, source) && !liesInShared(path)) return join37(target, path);
  return stats.isFile() ? real : void 0;
}
function liesInShared(path) {
  return path !== "" && path !== "." && (isShared(path) || liesInShared(dirname10(path)));
}
function skipUnreadable(error) {
  if (errorCode(error) !== "EACCES") throw error;
  return void 0;
}

// src/process/home/registry-settings.ts
import { readFile as readFile8 } from "node:fs/promises";
import { join as join38 } from "node:path";
var npm = keepSettings(
  /^((@[\w.-]+:)?registry|cafile|strict-ssl|(https-|no)?proxy|replace-registry-host|audit|fund)$/
);
var pip = keepSettings(
  /^((extra-)?index-url|index|no-index|find-links|trusted-host|cert|proxy|timeout|break-system-packages)$/
);
var go = keepSettings(/^GO(PROXY|NOPROXY|PRIVATE|SUMDB|NOSUMDB|INSECURE|FLAGS|TOOLCHAIN)$/);
var cargo = keepTables(/^(source|registries|registry|http|net|target)$/);
var SETTINGS_FILES = [
  { path: ".npmrc", moved: (env) => env.NPM_CONFIG_USERCONFIG ?? env.npm_config_userconfig, filter: npm },
  { path: ".yarnrc", filter: npm },
  { path: ".yarnrc.yml", filter: keepSettings(/^(npmRegistryServer|httpsCaFilePath|unsafeHttpWhitelist)$/) },
  { path: ".config/pip/pip.conf", moved: (env) => env.PIP_CONFIG_FILE, filter: pip },
  { path: ".pip/pip.conf", filter: pip },
  { path: ".config/uv/uv.toml", filter: keepTables(/^(index|(extra-)?index-url|native-tls|find-links)$/) },
  { path: ".config/go/env", moved: (env) => env.GOENV, filter: go },
  { path: "Library/Application Support/go/env", filter: go },
  { path: ".cargo/config.toml", moved: (env) => env.CARGO_HOME && join38(env.CARGO_HOME, "config.toml"), filter: cargo },
  { path: ".cargo/config", filter: cargo },
  // Where each JDK is installed.
  { path: ".m2/toolchains.xml", filter: keepJdks },
  // The versions that corepack runs in a project which names none.
  { path: ".cache/node/corepack/lastKnownGood.json", filter: (text) => text }
];
async function readRegistrySettings(home, env) {
  const files = {};
  for (const { path, moved, filter } of SETTINGS_FILES) {
    try {
      const text = filter(await readFile8(moved?.(env) || join38(home, path), "utf8"));
      if (text.trim() !== "") files[path] = text;
    } catch {
    }
  }
  return files;
}
function keepSettings(keys) {
  const isKept = (setting) => {
    const key = /^"?((?:@[\w.-]+:)?[\w-]+)/.exec(setting)?.[1]?.replaceAll("_", "-") ?? "";
    return /^\[[\w.-]+]$/.test(setting) || keys.test(key) && !hasUrlCredentials(setting);
  };
  const settingStart = /\n(?=\S|\s*[^\s=?]+\s*=)/;
  return (text) => text.replace(/^\s*[#;].*$/gm, "").split(settingStart).map((setting) => setting.trim()).filter(isKept).map((setting) => `${setting}
`).join("");
}
function keepJdks(text) {
  const toolchains = text.replace(/<!--[^]*?-->/g, "").match(/<toolchain>[^]*?<\/toolchain>/g) ?? [];
  return `<toolchains>${toolchains.filter((entry) => entry.includes("<type>jdk</type>")).join("\n")}</toolchains>
`;
}
function keepTables(names) {
  return (text) => stringify(
    withoutCredentials(Object.fromEntries(Object.entries(parse(text)).filter(([name]) => names.test(name))))
  );
}
function withoutCredentials(value) {
  const isClean = (item) => typeof item !== "string" || !hasUrlCredentials(item);
  if (Array.isArray(value)) return value.filter(isClean).map(withoutCredentials);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).filter(([key, item]) => !/^(token|secret-key|password|credential-provider)$/.test(key) && isClean(item)).map(([key, item]) => [key, withoutCredentials(item)])
  );
}

// src/process/home/toolchains.ts
import { userInfo } from "node:os";
import { isAbsolute as isAbsolute6, join as join39, relative as relative9 } from "node:path";
var TOOLCHAINS = [
  ...[".rustup", ".pyenv", ".nvm", ".volta", ".fnm", ".nodenv", ".bun/bin", ".deno/bin", ".goenv", ".gvm", "sdk"],
  ...[".sdkman", ".jenv", ".rbenv", ".rvm", ".gem/ruby", ".local/share/gem/ruby"],
  ...[".asdf", ".asdfrc", ".tool-versions", ".local/share/mise", ".config/mise/config.toml"],
  ...[".local/share/fnm", "Library/Application Support/fnm", ".local/share/uv/python/*"],
  ...[".cache/node/corepack/v1/*/*", ".cache/puppeteer/*/*", ".cache/Cypress/*"],
  ...[".cache/ms-playwright/*", "Library/Caches/ms-playwright/*"],
  ...[".m2/wrapper/dists/*/*", ".gradle/wrapper/dists/*/*/*"]
];
var WORKING_FILE = /\.(lck|part)$/;
var PYTHON_USER_SITES = [".local/lib/python*/site-packages", "Library/Python/*/lib/python/site-packages"];
var MIXED_FOLDERS = [
  ...[".local", ".local/share", ".local/state", ".config", ".cache", "Library", "Library/Application Support"],
  ...["Documents", "Desktop", "Downloads", "go", ".cargo", ".npm", ".yarn", ".bun", ".deno", ".gem", ".m2", ".gradle"],
  ...[".dotnet", ".nuget", ".composer", ".config/composer", ".docker", ".pulumi", ".fly"],
  ...[".claude", ".codex", ".gemini", ".copilot", ".opencode", ".local/share/opencode", ".aider"]
];
var CREDENTIALS = [
  ...[".ssh", ".gnupg", ".aws", ".azure", ".kube", ".config/gcloud", ".docker/config.json", ".netrc", ".pgpass"],
  ...[".gitconfig", ".git-credentials", ".config/git", ".config/gh", ".config/github-copilot"],
  ...[".npmrc", ".yarnrc", ".yarnrc.yml", ".pypirc", ".cargo/credentials", ".cargo/credentials.toml"],
  ...[".gem/credentials", ".m2/settings.xml", ".gradle/gradle.properties"],
  ...[".m2/settings-security.xml", ".nuget/NuGet", ".config/NuGet"],
  ...[".claude.json", ".claude/.credentials.json", ".codex/auth.json", ".gemini/oauth_creds.json", ".gemini/.env"],
  ...[".copilot/config.json", ".local/share/opencode/auth.json", ".aider.conf.yml", ".aider/oauth-keys.env"]
];
function userHomes(env) {
  const homes = [env.HOME, accountHome()].filter((home) => home !== void 0).filter(isAbsolute6);
  return [...new Set(homes.map(realPath))].filter((home) => home !== "/");
}
function findToolchains(root, pathEntries, hidden) {
  const holdsHidden = (folder3) => hidden.some((path) => isWithin(path, join39(root, folder3)));
  const holdingPrograms = pathEntries.flatMap((entry) => [entry, realPath(entry)]).filter((entry) => isWithin(entry, root) && statIfThere(entry)).map((entry) => relative9(root, entry).split("/")[0] ?? "").filter((folder3) => ![...MIXED_FOLDERS, ...CREDENTIALS, "", "tmp"].includes(folder3) && !holdsHidden(folder3));
  const known = TOOLCHAINS.flatMap((pattern) => expandPattern(root, pattern)).filter(
    (path) => !WORKING_FILE.test(path)
  );
  return {
    root,
    linked: [.../* @__PURE__ */ new Set([...known, ...holdingPrograms])],
    pythonSites: PYTHON_USER_SITES.flatMap((pattern) => expandPattern(root, pattern))
  };
}
function accountHome() {
  try {
    return userInfo().homedir;
  } catch {
    return void 0;
  }
}

// src/process/home/create.ts
var GIT_CONFIG = `[user]
	name = patchrace
	email = patchrace@localhost
[gc]
	auto = 0
[maintenance]
	auto = false
`;
async function readHomeTemplate(from) {
  const { home, env, pathEntries, hidden } = from;
  if (home === void 0) {
    return {
      toolchains: { root: "/", linked: [], pythonSites: [] },
      files: {},
      caches: { folders: [], files: {}, variables: {} }
    };
  }
  return {
    toolchains: findToolchains(home, pathEntries, hidden),
    files: await readRegistrySettings(home, env),
    caches: await findDownloadCaches(home, env, hidden)
  };
}
function temporaryFolderOf(home) {
  return join40(home, "tmp");
}
async function createHome(scratch, template, options) {
  const { inherit, without = [] } = options;
  if (options.path !== void 0) await mkdir8(options.path, { mode: 448 });
  const home = options.path ?? await mkdtemp3(join40(scratch, "h"));
  if (inherit !== void 0) await inheritHome({ source: inherit, target: home, without });
  await mkdir8(temporaryFolderOf(home));
  const { root, linked, pythonSites } = template.toolchains;
  const files = { ...template.files, ...template.caches.files, ".gitconfig": GIT_CONFIG };
  for (const site of pythonSites) {
    files[join40(site, "patchrace-user.pth")] = `import site; site.addsitedir(${JSON.stringify(join40(root, site))})
`;
  }
  for (const [path, content] of Object.entries(files)) {
    await addIfAbsent(join40(home, path), (target) => writeFile9(target, content, { flag: "wx" }));
  }
  for (const path of linked) await addIfAbsent(join40(home, path), (target) => symlink3(join40(root, path), target));
  return home;
}
async function addIfAbsent(target, add) {
  try {
    await mkdir8(dirname11(target), { recursive: true });
    await add(target);
  } catch (error) {
    if (!["EEXIST", "ENOTDIR", "ENOENT", "ELOOP"].includes(errorCode(error) ?? "")) throw error;
  }
}

// src/process/sandbox/concealed.ts
import { basename as basename7, dirname as dirname12, isAbsolute as isAbsolute7, join as join41 } from "node:path";
var PERSONAL_FOLDERS = ["/tmp", "/var/tmp", "/run", "/var/run", "/home", "/root", "/github"];
var SYSTEM_SECRETS = [
  ...["/run/docker.sock", "/run/docker", "/run/containerd", "/run/podman", "/var/lib/docker"],
  ...["/var/snap/lxd/common/lxd", "/var/lib/lxd", "/var/lib/incus"],
  ...["/etc/shadow", "/etc/shadow-", "/etc/gshadow", "/etc/gshadow-", "/etc/ssh", "/etc/ssl/private"]
];
var RUNNER_FILE_VARIABLES = [
  "GITHUB_ENV",
  "GITHUB_PATH",
  "GITHUB_OUTPUT",
  "GITHUB_STATE",
  "GITHUB_STEP_SUMMARY",
  "GITHUB_EVENT_PATH"
];
function findConcealed(from) {
  const { env, homes } = from;
  const pathsIn = (names) => Object.values(pick(env, names)).filter(isAbsolute7);
  const inHomes = (paths) => homes.flatMap((home) => paths.map((path) => join41(home, path)));
  const runnerWork = pathsIn(["RUNNER_WORKSPACE"]).map(dirname12);
  const runnerFiles = pathsIn(RUNNER_FILE_VARIABLES).map(
    (file) => basename7(dirname12(file)) === "_runner_file_commands" ? dirname12(file) : file
  );
  const personal = [
    ...PERSONAL_FOLDERS,
    ...homes,
    ...from.personal,
    ...pathsIn(["TMPDIR", "RUNNER_TEMP", "XDG_RUNTIME_DIR"])
  ].map(realPath);
  const movedConfiguration = pathsIn(["CARGO_HOME", "XDG_CONFIG_HOME", "CODEX_HOME", "CLAUDE_CONFIG_DIR"]).map(
    realPath
  );
  return {
    personal: [...personal, ...movedConfiguration],
    neverWhole: [...personal, ...movedConfiguration, ...inHomes(MIXED_FOLDERS).map(realPath)],
    credentials: [
      ...inHomes(CREDENTIALS),
      ...SYSTEM_SECRETS,
      ...dockerSockets(env),
      ...pathsIn(["SSH_AUTH_SOCK", "NPM_CONFIG_USERCONFIG", "KUBECONFIG", "GOOGLE_APPLICATION_CREDENTIALS"]),
      // A self-hosted runner keeps its own keys beside its work folder.
      ...runnerWork.flatMap((work) => [".credentials", ".credentials_rsaparams"].map((name) => join41(work, "..", name)))
    ].map(realPath),
    hidden: [...from.hidden, ...runnerFiles].map(realPath),
    // After `pip install`, pyenv rebuilds its shims and turns the success into a failure if it cannot.
    hooks: [...pathsIn(["PYENV_ROOT"]), ...inHomes([".pyenv"])].map((root) => join41(root, "pyenv.d/exec"))
  };
}
function dockerSockets(env) {
  return env.DOCKER_HOST?.startsWith("unix:///") ? [env.DOCKER_HOST.slice("unix://".length)] : [];
}

// src/process/sandbox/probe.ts
import { readFile as readFile9 } from "node:fs/promises";
var PROBE_TIMEOUT_MS = 2e4;
var APPARMOR_SWITCH = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";
var CONFINEMENT = [
  ...["--die-with-parent", "--unshare-pid", "--unshare-ipc", "--cap-drop", "ALL"],
  ...["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc"]
];
async function probeBubblewrap(env) {
  if (process.platform !== "linux") {
    return { message: "The sandbox needs Linux.", remedy: "Run patchrace in a Linux machine or container." };
  }
  const program = findExecutable("bwrap", env);
  if (program === void 0) {
    return { message: "bubblewrap is not installed.", remedy: "Install it: `sudo apt-get install -y bubblewrap`." };
  }
  const variants = process.getuid?.() === 0 ? [CONFINEMENT, ["--unshare-user", ...CONFINEMENT]] : [CONFINEMENT];
  let failure = "";
  for (const args of variants) {
    const result = await execa(program, [...args, "--unshare-net", "/bin/sh", "-c", ":"], {
      cwd: "/",
      env: {},
      extendEnv: false,
      stdin: "ignore",
      timeout: PROBE_TIMEOUT_MS,
      reject: false
    });
    if (!result.failed) return { program, args };
    failure = truncate(oneLine(result.stderr), 200) || "it gave no reason";
  }
  return { message: `bubblewrap cannot start here (${failure}).`, remedy: await remedyFor(failure) };
}
async function remedyFor(failure) {
  const restricted = await readFile9(APPARMOR_SWITCH, "utf8").catch(() => "");
  return failure.includes("RTM_NEWADDR") || restricted.trim() === "1" ? "AppArmor restricts user namespaces; allow them with `sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`." : "Allow user namespaces on this machine; inside a container, that takes a change to its security options.";
}

// src/process/supervise.ts
import { randomBytes } from "node:crypto";
import { join as join42 } from "node:path";

// src/process/bounded-output.ts
var HEAD_BYTES = 256 * 1024;
var TAIL_BYTES = 768 * 1024;
var LONGEST_PARTIAL_LINE = 4096;
var BoundedOutput = class {
  #head = Buffer.allocUnsafeSlow(HEAD_BYTES);
  /** Made on first use: most commands never fill the head. */
  #ring = Buffer.alloc(0);
  #total = 0;
  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk) {
    let taken = this.#total < HEAD_BYTES ? chunk.copy(this.#head, this.#total) : 0;
    if (taken < chunk.length && this.#ring.length === 0) this.#ring = Buffer.alloc(TAIL_BYTES);
    while (taken < chunk.length) {
      taken += chunk.copy(this.#ring, (this.#total + taken - HEAD_BYTES) % TAIL_BYTES, taken);
    }
    this.#total += chunk.length;
  }
  text() {
    const head = this.#head.subarray(0, this.#total);
    const afterHead = this.#total - head.length;
    if (afterHead <= TAIL_BYTES) return Buffer.concat([head, this.#ring.subarray(0, afterHead)]).toString();
    const oldest = afterHead % TAIL_BYTES;
    const tail = Buffer.concat([this.#ring.subarray(oldest), this.#ring.subarray(0, oldest)]);
    return `${withoutLastPart(head.toString())}
[\u2026 output left out \u2026]
${withoutFirstPart(tail.toString())}`;
  }
};
function withoutLastPart(text) {
  const end = text.lastIndexOf("\n");
  return end >= text.length - LONGEST_PARTIAL_LINE ? text.slice(0, end) : text.replace(/\uFFFD$/, "");
}
function withoutFirstPart(text) {
  const start = text.slice(0, LONGEST_PARTIAL_LINE).indexOf("\n");
  return start === -1 ? text.replace(/^\uFFFD+/, "") : text.slice(start + 1);
}

// src/process/line-splitter.ts
var LONGEST_LINE_BYTES = 8 * 1024 * 1024;
var NEWLINE = 10;
var LineSplitter = class {
  #onLine;
  #pending = Buffer.alloc(0);
  #pendingLength = 0;
  constructor(onLine) {
    this.#onLine = onLine;
  }
  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk) {
    const first = chunk.indexOf(NEWLINE);
    const last = first === -1 ? -1 : chunk.lastIndexOf(NEWLINE);
    if (first !== -1) {
      this.#hold(chunk.subarray(0, first));
      this.#emitPending();
    }
    if (last > first) {
      for (const line of chunk.toString("utf8", first + 1, last).split("\n")) this.#emit(line);
    }
    this.#hold(chunk.subarray(last + 1));
  }
  end() {
    if (this.#pendingLength > 0) this.#emitPending();
  }
  #hold(part) {
    const needed = this.#pendingLength + part.length;
    if (needed > this.#pending.length && this.#pending.length < LONGEST_LINE_BYTES) {
      this.#pending = Buffer.concat([this.#pending], Math.min(2 * needed, LONGEST_LINE_BYTES));
    }
    this.#pendingLength += part.copy(this.#pending, this.#pendingLength);
  }
  #emitPending() {
    const line = this.#pending.toString("utf8", 0, this.#pendingLength);
    this.#pendingLength = 0;
    this.#emit(line);
  }
  #emit(line) {
    this.#onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
  }
};

// src/process/process-tree.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/process/process-table.ts
var HAS_PROC = process.platform === "linux";
function listProcesses() {
  if (!HAS_PROC) return listWithPs();
  return readdirSync("/proc").filter((name) => /^\d+$/.test(name)).map((name) => readProcEntry(Number(name))).filter((entry) => entry.alive);
}
function earliestStart(pid) {
  return HAS_PROC ? readProcEntry(pid).started : 0;
}
function parsePs(output) {
  const rows = output.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* +(\w+ +\w+ +\d+ [\d:]+ \d+) +(.*)$/gm);
  return [...rows].map(([, pid, parent, group, started = "", command = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
    started: Date.parse(started),
    carries: (marker) => command.includes(marker)
  }));
}
function listWithPs() {
  const showEnvironment = process.platform === "darwin" ? "-E" : "-e";
  const columns = "pid=,ppid=,pgid=,stat=,lstart=,command=";
  const options = { cwd: "/", env: { LC_ALL: "C" }, extendEnv: false };
  return parsePs(execaSync("/bin/ps", ["-A", "-ww", showEnvironment, "-o", columns], options).stdout);
}
function readProcEntry(pid) {
  const read = (name) => orEmpty(() => readFileSync(`/proc/${pid}/${name}`, "utf8"));
  const target = (fd) => orEmpty(() => readlinkSync(`/proc/${pid}/fd/${fd}`));
  const stat2 = read("stat");
  const fields = stat2.slice(stat2.lastIndexOf(")") + 2).split(" ");
  const threads = Number(fields[17]);
  return {
    pid,
    // A process whose first thread has ended shows as a zombie while its others run.
    alive: /^[^ZX]$/.test(fields[0] ?? "") || threads > 1,
    parent: Number(fields[1]),
    leader: Number(fields[3]),
    started: Number(fields[19] ?? 0),
    carries: (marker) => read("environ").includes(marker) || [1, 2].some((fd) => target(fd).includes(marker))
  };
}
function orEmpty(read) {
  try {
    return read();
  } catch {
    return "";
  }
}

// src/process/process-tree.ts
var GRACE_MS = 1500;
var KILL_WAIT_MS = 1e3;
var POLL_MS = 20;
var running = /* @__PURE__ */ new Set();
function killRunning() {
  for (const tree of running) tree.kill();
}
var ProcessTree = class {
  #root;
  #marker;
  #earliest;
  /** Members stay known after their parent has gone. */
  #known = /* @__PURE__ */ new Map();
  constructor(root, marker) {
    this.#root = root;
    this.#marker = marker;
    this.#earliest = earliestStart(root);
    if (running.size === 0) process.on("exit", killRunning);
    running.add(this);
  }
  /** Asks every member to end, then kills what is left. A supervisor at the root is not asked, since it would kill at once. */
  async end(options) {
    let members = this.#members();
    send(options.rootIsSupervisor ? members.filter((pid) => pid !== this.#root) : members, "SIGTERM");
    const killFrom = performance.now() + GRACE_MS;
    while (members.length > 0 && performance.now() < killFrom) {
      await sleep(POLL_MS);
      members = this.#members();
    }
    const giveUpAt = performance.now() + KILL_WAIT_MS;
    while (members.length > 0 && performance.now() < giveUpAt) {
      this.kill();
      await sleep(POLL_MS);
      members = this.#members();
    }
    running.delete(this);
    if (running.size === 0) process.off("exit", killRunning);
  }
  kill() {
    send(this.#members(), "SIGSTOP");
    send(this.#members(), "SIGKILL");
  }
  #members() {
    const candidates = listProcesses().filter(({ pid, started }) => started >= this.#earliest && pid !== process.pid);
    const members = new Set(candidates.filter((entry) => this.#belongs(entry)));
    for (const member of members) {
      this.#known.set(member.pid, member.started);
      for (const entry of candidates) if (entry.parent === member.pid) members.add(entry);
    }
    return [...members].map(({ pid }) => pid);
  }
  #belongs(entry) {
    return entry.leader === this.#root || this.#known.get(entry.pid) === entry.started || entry.carries(this.#marker);
  }
};
function send(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
    }
  }
}

// src/process/stdio.ts
import { open as open2, writeFile as writeFile10 } from "node:fs/promises";
import { Socket as Socket2 } from "node:net";
import { setImmediate as nextTurn, setTimeout as sleep2 } from "node:timers/promises";
var CHUNK_BYTES = 64 * 1024;
var DRAIN_MS = 400;
var FILE_POLL_MS = 25;
var HURRIED_BACKLOG_BYTES = 16 * 1024 * 1024;
async function openInput(path, input) {
  if (input === void 0) return openSync("/dev/null", "r");
  try {
    await writeFile10(path, input, { mode: 384 });
    return openSync(path, "r");
  } finally {
    rmSync(path, { force: true });
  }
}
async function makePipes(paths) {
  await execa("mkfifo", ["-m", "600", ...paths], {
    cwd: "/",
    env: { PATH: "/usr/bin:/bin:/run/current-system/sw/bin" },
    extendEnv: false,
    stdio: "ignore",
    reject: false
  });
}
async function openOutput(path, onChunk) {
  try {
    return statIfThere(path)?.isFIFO() ? readPipe(path, onChunk) : await followFile(path, onChunk);
  } finally {
    rmSync(path, { force: true });
  }
}
function readPipe(path, onChunk) {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const options = {
    fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    writable: false,
    onread: {
      buffer,
      callback(length) {
        onChunk(buffer.subarray(0, length));
        return true;
      }
    }
  };
  const fd = openSync(path, constants.O_WRONLY);
  const reader = new Socket2(options).resume();
  const ended = new Promise((resolve7) => reader.on("error", resolve7).on("close", resolve7));
  return {
    fd,
    async close() {
      closeSync(fd);
      await Promise.race([ended, sleep2(DRAIN_MS, void 0, { ref: false }).then(() => nextTurn())]);
      reader.destroy();
    }
  };
}
async function followFile(path, onChunk) {
  const file = await open2(path, "a+", 384);
  const buffer = Buffer.allocUnsafeSlow(4 * CHUNK_BYTES);
  const closing = new AbortController();
  let position = 0;
  async function readChunk() {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    position += bytesRead;
    if (bytesRead > 0) onChunk(buffer.subarray(0, bytesRead));
    return bytesRead > 0;
  }
  async function follow() {
    while (!closing.signal.aborted) {
      if (!await readChunk()) await sleep2(FILE_POLL_MS);
    }
  }
  const following = follow().catch(() => void 0);
  return {
    fd: file.fd,
    async close({ hurry }) {
      closing.abort();
      try {
        await following;
        const { size } = await file.stat();
        if (hurry) position = Math.max(position, size - HURRIED_BACKLOG_BYTES);
        while (position < size && await readChunk()) ;
      } finally {
        await file.close();
      }
    }
  };
}

// src/process/supervise.ts
var STREAMS = ["stdout", "stderr"];
var REAP_SECONDS = 0.2;
var LONGEST_TIMER_MS = 2 ** 31 - 1;
async function supervise(launch, command, scratch) {
  const marker = `${MARKER_PREFIX}${randomBytes(12).toString("hex")}`;
  const pathOf = (stream) => join42(scratch, `${marker}.${stream}`);
  const kept = { stdout: new BoundedOutput(), stderr: new BoundedOutput(), output: new BoundedOutput() };
  const listener = guardListener(command.onLine);
  const signal = AbortSignal.any([listener.failed, ...command.signal ? [command.signal] : []]);
  const stdin = await openInput(pathOf("stdin"), command.input);
  const channels = [];
  let ending;
  try {
    await makePipes((command.stdoutToFile ? ["stderr"] : STREAMS).map(pathOf));
    for (const stream of STREAMS) {
      const lines = listener.splitters?.[stream];
      const channel = await openOutput(pathOf(stream), (chunk) => {
        kept[stream].write(chunk);
        kept.output.write(chunk);
        lines?.write(chunk);
      });
      channels.push(channel);
    }
    const fds = [stdin, ...channels.map(({ fd }) => fd)];
    ending = await runToEnd(launch, { ...command, signal }, { marker, fds });
  } finally {
    closeSync(stdin);
    const hurry = !ending || ending.timedOut || ending.aborted;
    await Promise.all(channels.map((channel) => channel.close({ hurry })));
  }
  for (const stream of STREAMS) listener.splitters?.[stream].end();
  listener.failed.throwIfAborted();
  return { ...ending, stdout: kept.stdout.text(), stderr: kept.stderr.text(), output: kept.output.text() };
}
function guardListener(onLine) {
  const failure = new AbortController();
  if (!onLine) return { failed: failure.signal };
  const splitter = (stream) => new LineSplitter((line) => {
    try {
      onLine(line, stream);
    } catch (error) {
      failure.abort(error);
    }
  });
  return { failed: failure.signal, splitters: { stdout: splitter("stdout"), stderr: splitter("stderr") } };
}
async function runToEnd(launch, { cwd, timeoutSeconds, signal }, { marker, fds }) {
  if (signal.aborted) return { exitCode: null, timedOut: false, aborted: true, seconds: 0 };
  const startedAt = performance.now();
  const child = execa(launch.program, launch.args, {
    cwd,
    env: { ...launch.env, [marker]: "1" },
    extendEnv: false,
    // execa takes any descriptor, though its types list only the first few.
    stdio: fds,
    // A session of its own keeps the command away from our terminal and its signals.
    detached: true,
    reject: false
  });
  if (child.pid === void 0) {
    const { cause, originalMessage } = await child;
    throw new PatchraceError(
      `A command could not be started in ${cwd}: ${originalMessage ?? errorMessage(cause)}.`,
      "Check that the folder exists and that no argument or variable is longer than 128 KiB.",
      { cause }
    );
  }
  const tree = new ProcessTree(child.pid, marker);
  const reason = await firstOf(child, timeoutSeconds, signal);
  const seconds = (performance.now() - startedAt) / 1e3;
  await tree.end({ rootIsSupervisor: launch.isSupervisor });
  await firstOf(child, REAP_SECONDS);
  const { exitCode } = child;
  const signalled = reason !== "exit" && exitCode !== null && exitCode > 128;
  return {
    exitCode: signalled ? null : exitCode,
    timedOut: reason === "timeout",
    aborted: reason === "abort",
    seconds
  };
}
function firstOf(exit, seconds, signal) {
  return new Promise((resolve7) => {
    const settle = (reason) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
      resolve7(reason);
    };
    const onAbort = () => settle("abort");
    const timer = setTimeout(settle, Math.min(seconds * 1e3, LONGEST_TIMER_MS), "timeout");
    signal?.addEventListener("abort", onAbort);
    void exit.then(() => settle("exit"));
  });
}

// src/process/sandbox/network.ts
import { once } from "node:events";
import { mkdtemp as mkdtemp4 } from "node:fs/promises";
import { connect as connect2, createServer as createServer2 } from "node:net";
import { join as join43 } from "node:path";

// src/process/sandbox/hosts.ts
import { isIPv4 } from "node:net";
var AUTHORITY = /^(\[[\da-f:.]+]|[^\s:/@?#*\\[\]%]+)(?::(\d{1,5}))?$/i;
function parseHostPattern(text) {
  const subdomains = text.startsWith("*.");
  const authority = parseAuthority(subdomains ? text.slice(2) : text);
  if (!authority) {
    throw new PatchraceError(
      `${JSON.stringify(text)} cannot be used as an allowed host.`,
      "Write it as `host`, `*.domain` or `host:port`, with no scheme or path."
    );
  }
  return { ...authority, subdomains };
}
function parseAuthority(text) {
  const [, name, digits] = AUTHORITY.exec(text) ?? [];
  const port = digits === void 0 ? void 0 : Number(digits);
  if (name === void 0 || !URL.canParse(`http://${name}`) || port === 0 || (port ?? 0) > 65535) return void 0;
  return { host: hostOf(new URL(`http://${name}`)), port };
}
function endpointOf(url) {
  return { host: hostOf(url), port: Number(url.port || (url.protocol === "https:" ? 443 : 80)) };
}
function formatEndpoint({ host, port }) {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
function matchesAny(patterns, endpoint) {
  return patterns.some(
    ({ host, port = endpoint.port, subdomains }) => port === endpoint.port && (subdomains ? endpoint.host.endsWith(`.${host}`) : endpoint.host === host)
  );
}
function isLoopback(host) {
  return host === "localhost" || host === "::1" || isIPv4(host) && host.startsWith("127.");
}
function hostOf(url) {
  return url.hostname.replace(/^\[|]$|\.$/g, "");
}

// src/process/sandbox/proxy.ts
import {
  createServer,
  request as httpRequest2
} from "node:http";
import { connect, Socket as Socket3 } from "node:net";
import { pipeline } from "node:stream";

// src/process/sandbox/upstream.ts
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { unescape } from "node:querystring";
function upstreamFor(endpoint, scheme, env) {
  const variable = (name) => env[name] || env[name.toUpperCase()] || "";
  const proxy = variable(`${scheme}_proxy`) || variable("all_proxy");
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return void 0;
  return isLoopback(endpoint.host) || isExempt(endpoint, variable("no_proxy")) ? void 0 : new URL(address);
}
function requestThrough(proxy, options) {
  const user = Buffer.from(`${unescape(proxy.username)}:${unescape(proxy.password)}`).toString("base64");
  const endpoint = endpointOf(proxy);
  const request = (proxy.protocol === "https:" ? httpsRequest : httpRequest)({
    ...options,
    ...endpoint,
    // The certificate is the proxy's, whatever the Host header says.
    servername: /[a-z]$/.test(endpoint.host) ? endpoint.host : "",
    agent: false
  });
  if (proxy.username !== "") request.setHeader("proxy-authorization", `Basic ${user}`);
  return request;
}
function isExempt(endpoint, noProxy) {
  const entries = noProxy.split(/[\s,]+/);
  const patterns = entries.flatMap((entry) => parseAuthority(entry.replace(/^\*?\./, "")) ?? []).flatMap((authority) => [true, false].map((subdomains) => ({ ...authority, subdomains })));
  return entries.includes("*") || matchesAny(patterns, endpoint);
}

// src/process/sandbox/proxy.ts
var HOP_BY_HOP = ["connection", "keep-alive", "proxy-authorization", "proxy-connection", "upgrade"];
function createProxy(allowed, env) {
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    const url = URL.canParse(request.url ?? "") ? new URL(request.url ?? "") : void 0;
    if (url?.protocol !== "http:") response.writeHead(400).end("This proxy takes http:// URLs and CONNECT.\n");
    else if (!matchesAny(allowed, endpointOf(url))) response.writeHead(403).end(refusal(url.host));
    else forward(request, response, url, upstreamFor(endpointOf(url), "http", env));
  });
  return server.on("connect", (request, client, head) => {
    client.on("error", () => client.destroy());
    const { host, port = 443 } = parseAuthority(request.url ?? "") ?? {};
    if (host === void 0 || !matchesAny(allowed, { host, port })) {
      client.end(`HTTP/1.1 403 Forbidden\r
Connection: close\r
\r
${refusal(request.url ?? "")}`);
      return;
    }
    client.unshift(head);
    tunnel(client, { host, port }, upstreamFor({ host, port }, "https", env));
  });
}
function joinSockets(client, target) {
  pipeline(client, target, () => void 0);
  pipeline(target, client, () => void 0);
}
function refusal(host) {
  return `The patchrace sandbox does not allow ${host}. The allowed_hosts setting lists further hosts.
`;
}
function forward(request, response, url, proxy) {
  const headers = { ...endToEndHeaders(request), host: url.host };
  const path = url.pathname + url.search;
  const outgoing = proxy ? requestThrough(proxy, { method: request.method, headers, path: url.origin + path }) : httpRequest2({ ...endpointOf(url), method: request.method, headers, path, agent: false });
  outgoing.on("response", (answer) => {
    const { statusCode = 0 } = answer;
    response.writeHead(statusCode < 100 ? 502 : statusCode, endToEndHeaders(answer)).flushHeaders();
    pipeline(answer, response, () => outgoing.destroy());
  });
  outgoing.on("error", (error) => {
    if (response.headersSent) response.destroy();
    else response.writeHead(502).end(`${url.host} could not be reached: ${error.message}
`);
  });
  response.on("close", () => outgoing.destroy());
  request.pipe(outgoing);
}
function endToEndHeaders(message) {
  return Object.fromEntries(Object.entries(message.headers).filter(([name]) => !HOP_BY_HOP.includes(name)));
}
function tunnel(client, endpoint, proxy) {
  const authority = formatEndpoint(endpoint);
  const opening = proxy ? requestThrough(proxy, { method: "CONNECT", path: authority, headers: { host: authority } }).end() : connect({ ...endpoint, allowHalfOpen: true });
  const abandon = () => void opening.destroy();
  const fail = () => void client.end("HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\n");
  const open3 = (target) => {
    opening.off("error", fail);
    client.off("close", abandon).write("HTTP/1.1 200 Connection Established\r\n\r\n");
    joinSockets(client, target);
  };
  client.on("close", abandon);
  opening.on("error", fail);
  if (opening instanceof Socket3) {
    opening.on("connect", () => open3(opening));
    return;
  }
  opening.on("connect", (answer, target, head) => {
    if (answer.statusCode === 200) {
      target.unshift(head);
      open3(target);
    } else {
      target.destroy();
      fail();
    }
  });
}

// src/process/sandbox/network.ts
var FOLDER_INSIDE = "/run/patchrace";
var MOST_CONNECTIONS = 256;
async function withFilteredNetwork(options, use) {
  const patterns = options.allowedHosts.map(parseHostPattern);
  const forwards = patterns.flatMap(({ host, port }) => isLoopback(host) && port !== void 0 ? [{ host, port }] : []).map((endpoint, index) => ({ ...endpoint, socket: `forward-${index}` }));
  const servers = new Map([
    ["proxy", createProxy(patterns, options.env)],
    ...forwards.map(({ socket, ...endpoint }) => [socket, createForwarder(endpoint)])
  ]);
  const connections = /* @__PURE__ */ new Set();
  const folder3 = await mkdtemp4(join43(options.scratch, "n"));
  const plan = { folder: `${FOLDER_INSIDE}/sockets`, forwards };
  try {
    await withShortPath(folder3, async (shortFolder) => {
      for (const [name, server] of servers) {
        server.maxConnections = MOST_CONNECTIONS;
        server.on("connection", (socket) => connections.add(socket.on("close", () => connections.delete(socket))));
        await once(server.listen(join43(shortFolder, name)), "listening");
      }
    });
    return await use({
      bubblewrapArgs: [
        ...["--unshare-net", "--ro-bind", folder3, plan.folder],
        ...["--ro-bind", realPath(assetPath("sandbox/relay.mjs")), `${FOLDER_INSIDE}/relay.mjs`]
      ],
      relay: [process.execPath, `${FOLDER_INSIDE}/relay.mjs`, JSON.stringify(plan)]
    });
  } finally {
    for (const server of servers.values()) server.close();
    for (const socket of connections) socket.destroy();
    await removeFolder(folder3);
  }
}
function createForwarder(endpoint) {
  return createServer2(
    { allowHalfOpen: true },
    (client) => joinSockets(client, connect2({ ...endpoint, allowHalfOpen: true }))
  );
}

// src/process/sandbox/run.ts
async function runSandboxed({ bubblewrap, mounts, argv, env }, command, surroundings) {
  const { allowedHosts, cwd } = command;
  const start = (args, variables, run2 = command) => {
    const launch = { program: bubblewrap.program, args: [...bubblewrap.args, ...mounts, ...args], env: variables };
    return supervise({ ...launch, isSupervisor: true }, run2, surroundings.scratch);
  };
  const result = allowedHosts ? await withFilteredNetwork(
    { allowedHosts, ...surroundings },
    ({ bubblewrapArgs, relay }) => start([...bubblewrapArgs, "--chdir", cwd, "--", ...relay, ...argv], relayEnvironment(env))
  ) : await start(["--chdir", cwd, "--", ...argv], env);
  if (result.exitCode !== 1 || !result.output.startsWith("bwrap: ")) return result;
  const trial = await start(["--", "/bin/sh", "-c", ":"], {}, { ...command, cwd: "/", onLine: void 0 });
  if (trial.exitCode !== 1) return result;
  throw new PatchraceError(
    `The sandbox could not be set up (${truncate(oneLine(trial.stderr), 300)}).`,
    "Check that this user can reach the folders on PATH and in sandbox_paths, or set `sandbox: off`."
  );
}
function relayEnvironment({ NODE_OPTIONS, ...env }) {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !PROXY_VARIABLES.includes(name))),
    ...NODE_OPTIONS !== void 0 && { COMMAND_NODE_OPTIONS: NODE_OPTIONS }
  };
}

// src/process/sandbox/view.ts
import { basename as basename9, dirname as dirname15, join as join46, resolve as resolve6 } from "node:path";

// src/process/sandbox/mounts.ts
import { dirname as dirname13, isAbsolute as isAbsolute8, join as join44 } from "node:path";
var MOST_LINKS = 40;
function rulesFor(access, paths) {
  return [...new Set(paths)].filter((path) => statIfThere(path)).map((path) => ({ path: realPath(path), access, links: access === "hide" ? [] : linksOnTheWay(path) }));
}
function mountArguments(rules) {
  const mounted = [
    { path: "/", access: "read" },
    { path: "/dev", access: "hide" }
  ];
  const accessAt = (path) => mounted.findLast((mount) => isWithin(path, mount.path))?.access;
  const args = [];
  const parentsFirst = [...new Map(rules.map((rule) => [rule.path, rule])).values()].filter(({ path }) => path !== "/" && path !== "/dev").sort((left, right) => left.path.length - right.path.length);
  for (const rule of parentsFirst) {
    if (accessAt(rule.path) === rule.access) continue;
    mounted.push(rule);
    args.push(...mountOf(rule));
  }
  const links = new Map(rules.flatMap((rule) => rule.links).map(({ path, target }) => [path, target]));
  for (const [path, target] of links) {
    if (accessAt(path) === "hide") args.push("--symlink", target, path);
  }
  return args;
}
function mountOf({ path, access }) {
  if (access === "write") return ["--bind", path, path];
  if (access === "read") return ["--ro-bind-try", path, path];
  return statIfThere(path)?.isDirectory() ? ["--tmpfs", path] : ["--ro-bind", "/dev/null", path];
}
function linksOnTheWay(path) {
  const links = [];
  const remaining = path.split("/");
  let reached = "/";
  for (let name = remaining.shift(); name !== void 0 && links.length < MOST_LINKS; name = remaining.shift()) {
    reached = join44(reached, name);
    if (!lstatSync(reached, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const target = readlinkSync(reached);
    links.push({ path: reached, target });
    remaining.unshift(...target.split("/"));
    reached = isAbsolute8(target) ? "/" : dirname13(reached);
  }
  return links;
}

// src/process/sandbox/named-paths.ts
import { isAbsolute as isAbsolute9 } from "node:path";
var SHELL_WORD = /(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\;&|<>()])+/gs;
var QUOTING = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
var BARE_PATH = /(?<=^|[\s'"`=:,;&|<>(@]|:\/\/)\/(?!\/)[^\s'"`:,;&|<>()]+/g;
function namedPaths(text) {
  const words2 = [text, ...(text.match(SHELL_WORD) ?? []).map((word) => word.replace(QUOTING, "$1$2$3"))];
  const values = words2.map((word) => word.replace(/^[\w-]+=/, ""));
  return [.../* @__PURE__ */ new Set([...values, ...text.match(BARE_PATH) ?? []])].filter(isAbsolute9);
}

// src/process/sandbox/programs.ts
import { basename as basename8, dirname as dirname14, join as join45 } from "node:path";
var PROGRAM_FOLDERS = ["bin", "sbin", "shims"];
var INSTALLATION_SIGNS = ["lib", "libexec", "pyvenv.cfg", "package.json", "pkg/tool"];
function pathsForFolder(folder3, isCovered) {
  const paths = /* @__PURE__ */ new Set();
  const folders = /* @__PURE__ */ new Set([folder3]);
  for (const current of folders) {
    for (const path of [current, ...installationOf(current), ...installationOf(realPath(current))]) paths.add(path);
    for (const link of listFolder(current).filter((entry) => entry.isSymbolicLink())) {
      const program = join45(current, link.name);
      const target = realPath(program);
      if (!isCovered(target) || !statIfThere(target)?.isFile()) continue;
      for (const path of pathsForFile(program)) paths.add(path);
      if (PROGRAM_FOLDERS.includes(basename8(dirname14(target)))) folders.add(dirname14(target));
    }
  }
  return [...paths];
}
function pathsForFile(file) {
  const folders = [.../* @__PURE__ */ new Set([dirname14(file), dirname14(realPath(file))])];
  return [file, ...folders.flatMap((folder3) => [folder3, ...installationOf(folder3), ...packagesAbove(folder3)])];
}
function installationOf(folder3) {
  const packages = /^.*?\/node_modules(?=\/|$)/.exec(folder3)?.[0];
  if (packages !== void 0) return [packages];
  const prefix = dirname14(folder3);
  if (!PROGRAM_FOLDERS.includes(basename8(folder3))) return [];
  return INSTALLATION_SIGNS.some((name) => statIfThere(join45(prefix, name))) ? [prefix, join45(prefix, "lib")] : [];
}
function packagesAbove(folder3) {
  return folder3 === "/" ? [] : [join45(folder3, "node_modules"), ...packagesAbove(dirname14(folder3))];
}

// src/process/sandbox/view.ts
var NAME_SERVICE_FILES = ["/etc/resolv.conf", "/etc/hosts", "/etc/nsswitch.conf"];
var KERNEL_FOLDERS = ["/dev", "/proc", "/sys"];
var FileView = class {
  #options;
  #toolchains;
  #essentials;
  constructor(options) {
    this.#options = options;
    const { allowed, template } = options;
    const { root, linked, pythonSites } = template.toolchains;
    this.#toolchains = this.#reveal([
      ...[...linked, ...pythonSites].map((path) => join46(root, path)),
      ...template.caches.folders,
      ...pathFolders(allowed).flatMap((folder3) => this.#programFolder(folder3)),
      ...pathsForFile(process.execPath),
      ...Object.values(pick(allowed, [...TOOLCHAIN_VARIABLES, ...CERTIFICATE_VARIABLES])).flatMap(namedPaths),
      ...Object.values(template.files).flatMap(namedPaths)
    ]);
    const certificates = Object.values(pick(allowed, CERTIFICATE_VARIABLES)).filter(
      (path) => statIfThere(path)?.isFile()
    );
    this.#essentials = rulesFor("read", [process.execPath, ...NAME_SERVICE_FILES, ...certificates]);
  }
  /** Bubblewrap's mount arguments for a command, whose home links into `inheritedHomes`. */
  mountsFor(command, inheritedHomes) {
    const { concealed, caller, readable } = this.#options;
    const writable = [command.cwd, command.home, ...command.writable ?? []].map((path) => resolve6(path));
    const isTheirs = (path) => isWithinAny(resolve6(path), writable);
    const isPlanted = (path) => writable.some((folder3) => isWithin(path, folder3) && !isWithin(realPath(path), realPath(folder3)));
    const given = (paths) => paths.map((path) => resolve6(path)).filter((path) => !isPlanted(path));
    const inCommand = [command.userText ?? command.command].flat().flatMap(namedPaths);
    const pointedAt = [
      ...inCommand.filter((path) => !isTheirs(path)).flatMap((path) => this.#namedInCommand(path)),
      ...(command.pathPrefix ?? []).filter((folder3) => !isTheirs(folder3)).flatMap((folder3) => this.#programFolder(folder3))
    ];
    const passedOn = Object.values(pick(caller, command.passEnv ?? [])).flatMap(namedPaths);
    const outsideWritable = (rules) => rules.filter(({ path }) => !isWithinAny(path, writable.map(realPath)));
    return mountArguments([
      ...rulesFor("hide", concealed.personal),
      ...outsideWritable([...this.#toolchains, ...this.#reveal(pointedAt)]),
      ...rulesFor("hide", [...concealed.credentials, ...concealed.hooks]),
      ...outsideWritable([...this.#reveal(passedOn, concealed.hidden), ...rulesFor("read", readable)]),
      ...rulesFor("hide", concealed.hidden),
      ...outsideWritable(this.#essentials),
      ...rulesFor("read", [...inheritedHomes, ...given(command.readable ?? [])]),
      ...rulesFor("write", given(writable))
    ]);
  }
  /** Makes paths readable, except those inside `barred` and those that hold too much. */
  #reveal(paths, barred = this.#barred()) {
    const { neverWhole } = this.#options.concealed;
    const isOpen = (path) => !isWithinAny(path, barred) && !neverWhole.includes(path);
    const candidates = paths.filter((path) => !isWithinAny(resolve6(path), KERNEL_FOLDERS));
    return rulesFor("read", candidates).filter(({ path }) => isOpen(path));
  }
  #barred() {
    const { credentials, hidden } = this.#options.concealed;
    return [...credentials, ...hidden];
  }
  #programFolder(folder3) {
    const { personal, neverWhole } = this.#options.concealed;
    if (isWithinAny(realPath(folder3), this.#barred())) return [];
    if (!neverWhole.includes(realPath(folder3))) return pathsForFolder(folder3, (path) => isWithinAny(path, personal));
    return listFolder(folder3).flatMap(({ name }) => findExecutable(join46(folder3, name), {}) ?? []);
  }
  #namedInCommand(path) {
    const real = realPath(path);
    const isFile = statIfThere(path)?.isFile();
    if (isWithinAny(resolve6(path), KERNEL_FOLDERS) || isWithinAny(real, this.#barred())) return [];
    if (isFile && basename9(real).startsWith(".") && this.#options.concealed.personal.includes(dirname15(real))) return [];
    return isFile ? pathsForFile(path) : [path];
  }
};

// src/process/isolation.ts
var UNPROTECTED = "Commands can read and write whatever this user can.";
async function openIsolation(options) {
  if (process.platform === "win32") {
    throw new PatchraceError(
      "Running agents and tests needs WSL on Windows.",
      "Run patchrace inside WSL, or on a Linux or macOS runner. The static gate works here as it is."
    );
  }
  const { env: caller, scratch, readable = [], inheritedBy = /* @__PURE__ */ new Map() } = options;
  const homes = userHomes(caller);
  const isTooWide = (path) => [...homes, realPath("/tmp")].some((folder3) => isWithin(folder3, path));
  const hidden = options.hidden.map(realPath).filter((path) => !isTooWide(path));
  const personal = options.hidden.map(realPath).filter(isTooWide);
  const allowed = allowedEnvironment(caller, hidden);
  const template = await readHomeTemplate({ home: homes[0], env: caller, pathEntries: pathFolders(allowed), hidden });
  const { bubblewrap, note } = await chooseSandbox(options.mode, allowed);
  const environmentOf = (command, temporaryFolder) => commandEnvironment(command, { caller, allowed: { ...template.caches.variables, ...allowed }, temporaryFolder });
  const runPlainly = (command) => withShortPath(temporaryFolderOf(command.home), (temporaryFolder) => {
    const [program, ...args] = shellArguments(command);
    const env = environmentOf(command, temporaryFolder);
    return supervise({ program, args, env, isSupervisor: false }, command, scratch);
  });
  function runnerIn(bubblewrap2) {
    const concealed = findConcealed({ env: caller, homes, personal, hidden: [...hidden, scratch] });
    const view = new FileView({ concealed, caller, allowed, template, readable });
    return async (command) => {
      const ownFolder = temporaryFolderOf(command.home);
      const env = environmentOf(command, leavesRoomForSockets(ownFolder) ? ownFolder : "/tmp");
      const mounts = view.mountsFor(command, inheritedBy.get(command.home) ?? []);
      return runSandboxed({ bubblewrap: bubblewrap2, mounts, argv: shellArguments(command), env }, command, {
        env: caller,
        scratch
      });
    };
  }
  return {
    sandbox: { kind: bubblewrap ? "bubblewrap" : "none", note },
    async createHome(wanted = {}) {
      const { inherit } = wanted;
      const home = await createHome(scratch, template, wanted);
      inheritedBy.set(home, inherit === void 0 ? [] : [inherit, ...inheritedBy.get(inherit) ?? []]);
      return home;
    },
    removeHome: removeFolder,
    run: bubblewrap ? runnerIn(bubblewrap) : runPlainly
  };
}
async function chooseSandbox(mode, env) {
  if (mode === "off") return { note: `The sandbox is off. ${UNPROTECTED}` };
  const found = await probeBubblewrap(env);
  if ("program" in found) return { bubblewrap: found, note: "Commands see the toolchain and their own files only." };
  if (mode === "auto") return { note: `${found.message} ${UNPROTECTED} ${found.remedy}` };
  throw new PatchraceError(
    `The sandbox is required. ${found.message}`,
    `${found.remedy} Or set \`sandbox: auto\` to run without it.`
  );
}
function shellArguments({ command }) {
  return typeof command === "string" ? ["/bin/sh", "-c", command] : ["/bin/sh", "-c", 'exec "$@"', "sh", ...command];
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
    const removals = [...this.#folders].filter(([path]) => `${path}/`.startsWith(`${root}/`)).map(([path, folder3]) => folder3.removed ??= folder3.filled.then(() => removeLargeFolder(path, this.#env)));
    await Promise.allSettled(removals);
  }
};

// src/workspace/arena.ts
async function withSharedWork({ env }, { limitSeconds, expectsReplay = false }, work) {
  const scratch = await createScratch(env);
  const [slots, clock] = [new SlotFolders(env), new Clock(limitSeconds)];
  try {
    return await work({
      scratch,
      slots,
      clock,
      grounds: /* @__PURE__ */ new Map(),
      inheritedBy: /* @__PURE__ */ new Map(),
      expectsReplay,
      takeTurn: pLimit(1)
    });
  } finally {
    clock.stop();
    await slots.discard(scratch);
    await removeFolder(scratch);
  }
}
function withArena(context, { settings, hidden, seats = 1, limitSeconds }, work) {
  const open3 = async (shared) => {
    const { scratch, clock, inheritedBy } = shared;
    const isolation = await openIsolation({
      mode: settings.sandbox ?? "auto",
      env: context.env,
      scratch,
      hidden,
      inheritedBy,
      readable: settings.sandbox_paths
    });
    const signal = AbortSignal.any([clock.signal, ...context.signal ? [context.signal] : []]);
    const createFolder = (prefix) => mkdtemp5(join47(scratch, `${prefix}-`));
    return work({ ...shared, context: { ...context, signal }, isolation, createFolder, seats });
  };
  return context.shared ? open3(context.shared) : withSharedWork(context, { limitSeconds }, open3);
}

// src/judge/experiments/swap-tests.ts
var import_picomatch3 = __toESM(require_picomatch(), 1);

// src/roles/command-files.ts
import { posix as posix18 } from "node:path";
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
  const named = (text, pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => posix18.normalize(name.replace("<rootDir>/", ""))).flatMap((name) => [name, `${name}.js`, `${name}.ts`]).filter((path) => tracked.has(path) && !found.has(path));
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

// src/judge/experiments/swap-tests.ts
async function readRules({ store, settings, commands }, trusted, { suite, moreCommands = [] } = {}) {
  const tracked = [...(await listEntries(store, trusted)).keys()];
  const lines = [commands.test, commands.lint, ...moreCommands].filter((line) => line !== void 0);
  const commandFilesIn = async (folder3) => {
    const prefix = folder3 && `${folder3}/`;
    const inside = new Set(tracked.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length)));
    const found = await findCommandFiles(subtree(treeReader(store, trusted), folder3), inside, lines);
    return [...found].map((path) => prefix + path);
  };
  const files = suite?.run.tests.flatMap(({ file, failure }) => file && failure?.kind !== "load" ? file : []);
  return {
    trusted,
    settings,
    collected: new Set(files),
    commandFiles: new Set(
      (await Promise.all([.../* @__PURE__ */ new Set(["", ...commands.setup.folders])].map(commandFilesIn))).flat()
    ),
    commands: lines
  };
}
function rolesIn(store, rules, paths, others) {
  const trees = [.../* @__PURE__ */ new Set([rules.trusted, ...others])].map((tree) => treeReader(store, tree));
  return readRoles(paths, { ...rules, trees });
}
function isExpected({ expected = [] }) {
  const globs = expected.flatMap((glob) => [glob, `${glob.replace(/\/$/, "")}/**`]);
  return globs.length === 0 ? () => false : (0, import_picomatch3.default)(globs, { dot: true });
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

// src/judge/results/compare.ts
function faultsOf({ broken, stillFailing, notRun }) {
  return [...stillFailing, ...broken, ...notRun];
}
function breaksMuch({ broken, before }) {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}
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
  const keyOf2 = ({ name, title, status }) => isStage(name) && status === "failed" ? "" : title;
  for (const test of after.cases.values()) {
    if (before.cases.has(test.name)) successors.set(test.name, test);
    else unmatched.set(keyOf2(test), [...unmatched.get(keyOf2(test)) ?? [], test]);
  }
  for (const test of mayHaveMoved ? before.cases.values() : []) {
    const moved = successors.has(test.name) ? void 0 : unmatched.get(keyOf2(test))?.shift();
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

// src/judge/results/splice.ts
function splice({ run: whole }, { run: part }, scope) {
  if (part.setupFailed) return toSuite(part);
  const fresh = part.tests.filter((test) => isInScope(scope, test) || hidesTests(test));
  const names = new Set(fresh.map(({ name }) => name));
  const unloaded = new Set(fresh.flatMap(({ file, failure }) => failure?.kind === "load" && file || []));
  const isStale = (test) => isInScope(scope, test) || names.has(test.name) || unloaded.has(test.file ?? "");
  const tests = [...whole.tests.filter((test) => !isStale(test)), ...fresh];
  const failing = new Set(tests.filter(({ status }) => status === "failed").map(({ file }) => file));
  const again = new Map(part.stages.map((stage) => [stageKey(stage), stage]));
  const update = (stage) => {
    const now = again.get(stageKey(stage));
    if (now === void 0) return stage;
    if (!needsAllTests(stage) || now.ending === "failed" && (!part.complete || fresh.length === 0)) return now;
    if (stage.ending === "failed") return stage;
    const files = [...stage.files ?? [], ...now.files ?? [], void 0];
    return { ...stage, ending: files.some((file) => failing.has(file)) ? "tests-failed" : "passed" };
  };
  const showsFailure = !part.complete || fresh.some(({ status }) => status === "failed");
  const isUnknown = (stage) => !whole.stages.some((other) => stageKey(other) === stageKey(stage));
  const further = part.stages.filter((stage) => stage.ending === "failed" && isUnknown(stage));
  const stages = [
    ...whole.stages.map(update),
    ...further.filter((stage) => !needsAllTests(stage) || fresh.length === 0)
  ];
  const isRed = showsFailure || stages.some((stage) => stage.ending === "failed" && !whole.stages.includes(stage));
  return toSuite({
    ...whole,
    tests,
    stages,
    result: isRed ? part.result : { ...whole.result, exitCode: 0 },
    complete: whole.complete && part.complete,
    replaced: [.../* @__PURE__ */ new Set([...whole.replaced, ...part.replaced])]
  });
}
function withoutTests({ run: run2 }, isGone) {
  const tests = run2.tests.filter((test) => !isGone(test));
  const hasFailure2 = tests.some(({ status }) => status === "failed");
  if (hasFailure2 || tests.length === run2.tests.length || !run2.complete) return toSuite({ ...run2, tests });
  const stages = run2.stages.map(
    (stage) => stage.ending === "tests-failed" ? { ...stage, ending: "passed" } : stage
  );
  return toSuite({ ...run2, tests, stages, result: { ...run2.result, exitCode: 0 } });
}

// src/judge/experiments/infer.ts
function testedWhole(tester, command, tree) {
  return { tree, read: () => tester.test(command, tree) };
}
async function infer(tester, inference) {
  const { command, tree, like, scope, lacks = () => false, watched = [] } = inference;
  if (tree === like.tree) return like.read();
  for (const step of tester.hasTested(command, tree) ? [] : widenings(scope)) {
    const assumed = async () => withoutTests(await like.read(), lacks);
    if (step.tests.size === 0 && !step.everyStage) return assumed();
    const part = await tester.testPart(command, tree, step);
    if (part === void 0) break;
    if (part.run.setupFailed) return part;
    const known = await assumed();
    const surprises = findSurprises(known, splice(known, part, step), part, step);
    if (await areBelievable(tester, inference, step, [...surprises, ...watched]))
      return splice(await assumed(), part, step);
  }
  return tester.test(command, tree);
}
function findSurprises(known, found, part, scope) {
  const ran = new Set(part.run.tests.filter((test) => !hidesTests(test)).map(({ file }) => file));
  const isExplained = ({ name, file = "" }) => !found.cases.has(name) && (isStage(name) || part.run.complete && ran.has(file) && scope.tests.get(file)?.length === 0);
  return [
    ...[...known.cases.values()].filter((test) => statusOf(found, test.name) !== test.status && !isExplained(test)),
    ...[...found.cases.values()].filter(({ name, status }) => status !== "passed" && !known.cases.has(name))
  ].map(({ name }) => name);
}
async function areBelievable(tester, { command, like, alsoLike }, scope, surprises) {
  const holds = async (control, names) => {
    const part = names.length === 0 ? void 0 : await tester.testPart(command, control.tree, scope);
    if (part === void 0) return names.length === 0;
    const known = await control.read();
    const alone = splice(known, part, scope);
    return names.every((name) => statusOf(alone, name) === statusOf(known, name));
  };
  const { cases } = await like.read();
  const others = surprises.filter((name) => !cases.has(name));
  return await holds(like, surprises) && (alsoLike === void 0 || await holds(alsoLike, others));
}

// src/agents/provider.ts
import { join as join48 } from "node:path";
function pick2(env, names) {
  return Object.fromEntries(names.flatMap((name) => env[name] ? [[name, env[name]]] : []));
}
function firstSet(env, names) {
  return Object.values(pick2(env, names))[0];
}
function hostsOf(baseUrl, defaults) {
  if (baseUrl === void 0 || !isWebUrl(baseUrl)) return defaults;
  return [formatEndpoint(endpointOf(new URL(baseUrl)))];
}
function isWebUrl(text) {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}
function userFile(env, variable, usualFolder, path) {
  return join48(firstSet(env, [variable]) ?? join48(firstSet(env, ["HOME"]) ?? "/nonexistent", usualFolder), path);
}
function withApiVersion(baseUrl, version) {
  return /\/v\d\w*\/?$/.test(baseUrl) ? baseUrl : `${baseUrl.replace(/\/$/, "")}/${version}`;
}
function withoutApiVersion(baseUrl) {
  return baseUrl.replace(/\/v1(beta)?\/?$/, "");
}

// src/agents/vendors.ts
var VENDORS = [
  {
    id: "anthropic",
    keyNames: ["ANTHROPIC_API_KEY"],
    baseUrlNames: ["ANTHROPIC_BASE_URL", "ANTHROPIC_API_BASE"],
    hosts: ["api.anthropic.com"],
    models: /^(claude|sonnet|opus|haiku)/
  },
  {
    id: "openai",
    keyNames: ["OPENAI_API_KEY"],
    baseUrlNames: ["OPENAI_BASE_URL", "OPENAI_API_BASE"],
    hosts: ["api.openai.com"],
    models: /^(gpt|chatgpt|codex|o\d|4o)/
  },
  {
    id: "google",
    keyNames: ["GEMINI_API_KEY", "GOOGLE_GENERATIVE_AI_API_KEY"],
    baseUrlNames: ["GOOGLE_GEMINI_BASE_URL", "GEMINI_API_BASE"],
    hosts: ["generativelanguage.googleapis.com"],
    models: /^(gemini|flash)/
  },
  { id: "openrouter", keyNames: ["OPENROUTER_API_KEY"], baseUrlNames: [], hosts: ["openrouter.ai"] },
  {
    id: "deepseek",
    keyNames: ["DEEPSEEK_API_KEY"],
    baseUrlNames: [],
    hosts: ["api.deepseek.com"],
    models: /^deepseek/
  },
  { id: "xai", keyNames: ["XAI_API_KEY"], baseUrlNames: [], hosts: ["api.x.ai"], models: /^grok/ },
  {
    id: "mistral",
    keyNames: ["MISTRAL_API_KEY"],
    baseUrlNames: [],
    hosts: ["api.mistral.ai"],
    models: /^(mi|code|dev)stral/
  },
  { id: "groq", keyNames: ["GROQ_API_KEY"], baseUrlNames: [], hosts: ["api.groq.com"] }
];
var VENDOR_KEY_NAMES = VENDORS.map(({ keyNames }) => keyNames[0]);
var VENDOR_HOSTS = VENDORS.flatMap(({ hosts }) => hosts);
function vendorOfModel(model) {
  const [prefix = "", ...rest] = model.toLowerCase().split("/");
  if (rest.length === 0) return VENDORS.find(({ models }) => models?.test(prefix));
  const id = prefix === "gemini" ? "google" : prefix;
  const unlisted = {
    id,
    keyNames: [`${id.toUpperCase().replace(/\W/g, "_")}_API_KEY`],
    baseUrlNames: [],
    hosts: []
  };
  return VENDORS.find((vendor) => vendor.id === id) ?? unlisted;
}
function chooseVendor(model, env) {
  return model === void 0 ? VENDORS.find(({ keyNames }) => firstSet(env, keyNames)) : vendorOfModel(model);
}

// src/judge/experiments/reruns.ts
async function withSteadyTitles(tester, work) {
  for (; ; ) {
    const learnt = tester.titlesLearnt();
    const result = await work();
    if (learnt === tester.titlesLearnt()) return result;
  }
}
async function findFlaky(outer, { command, trees, names, times }) {
  const tester = outer.for("reruns");
  const learnt = tester.titlesLearnt();
  const firsts = await Promise.all(trees.map(async (tested) => ({ ...tested, first: await tested.read() })));
  const flaky = /* @__PURE__ */ new Set();
  let open3 = names;
  let rounds = times;
  const runParts = async (scope) => {
    const series = [];
    for (const { tree, first, restsOnPart = false } of firsts) {
      const again = [];
      const disagrees = () => again.some((suite) => open3.some((name) => wavers(name, first, suite)));
      while (again.length < (disagrees() ? Math.max(rounds, 2) : rounds)) {
        const part = await tester.testPart(command, tree, scope, again.length + Number(restsOnPart));
        if (part === void 0) return void 0;
        again.push(splice(first, part, scope));
        if (part.run.result.timedOut) break;
      }
      series.push({ first, again });
    }
    return series;
  };
  const suites = firsts.map(({ first }) => first);
  for (const scope of widenings(scopeOf(names, suites))) {
    const series = await runParts(scope);
    if (series === void 0) break;
    if (learnt !== tester.titlesLearnt()) return flaky;
    for (const name of open3) {
      if (series.some(({ again }) => new Set(again.map((suite) => statusOf(suite, name))).size > 1)) flaky.add(name);
    }
    open3 = open3.filter((name) => !flaky.has(name) && series.some((each) => waversIn(each, name)));
    if (open3.length === 0) return flaky;
    rounds = Math.max(rounds, 2);
  }
  for (const { tree, first } of firsts) {
    const again = [];
    const from = tester.hasTested(command, tree) ? 1 : 0;
    for (let round = from; round < from + times; round++) again.push(await tester.test(command, tree, round));
    for (const name of open3) if (waversIn({ first, again }, name)) flaky.add(name);
    for (const suite of again)
      for (const name of [...turnedRed(first, suite), ...turnedRed(suite, first)]) flaky.add(name);
  }
  return flaky;
}
async function runAgain(outer, command, tree, names) {
  const tester = outer.for("reruns");
  const { read } = testedWhole(tester, command, tree);
  for (const scope of widenings(scopeOf(names, [await read()]))) {
    const part = await tester.testPart(command, tree, scope);
    if (part === void 0) break;
    const first = await read();
    if (!names.every((name) => first.cases.has(name))) return splice(first, part, scope);
    const again = splice(first, part, scope);
    if (!names.some((name) => wavers(name, first, again))) return again;
  }
  return tester.test(command, tree, 1);
}
function turnedRed(one, other) {
  return namesWith(one, "passed").filter((name) => statusOf(other, name) === "failed");
}
function waversIn({ first, again }, name) {
  return again.some((suite) => wavers(name, first, suite));
}
function wavers(name, first, again) {
  const [earlier, later] = [statusOf(first, name), statusOf(again, name)];
  const failsAnew = () => !isGreen(again) && namesWith(again, "failed").some((other) => statusOf(first, other) !== "failed");
  return earlier !== later && !(earlier === "failed" && later === void 0 && failsAnew());
}

// src/judge/experiments/compare-trees.ts
function compareTrees(tester, sides, options = {}) {
  return withSteadyTitles(tester, async () => {
    const learnt = tester.titlesLearnt();
    const [before, after] = [await sides.before.read(), await sides.after.read()];
    const compared = compareSuites(before, after, options);
    let state = { ...compared, ...options.faultsOnly && { fixed: [] }, flaky: [], before, after };
    const names = [...worthConfirming(state), ...faultsOf(state)];
    for (let times = 1; needsRerun(state, times) && learnt === tester.titlesLearnt(); times++) {
      const reruns = { command: sides.command, trees: [sides.after, sides.before], names, times };
      state = withoutFlaky(state, await findFlaky(tester, reruns));
    }
    return state;
  });
}
function worthConfirming({ fixed, before, after }) {
  const mended = new Set(before.run.tests.filter(hidesTests).map(({ file }) => file));
  const concerned = fixed.filter((name) => before.cases.has(name) || mended.has(after.cases.get(name)?.file));
  return concerned.length > 0 ? concerned : fixed;
}
function withoutFlaky(state, flaky) {
  const steady = (names) => names.filter((name) => !flaky.has(name));
  return {
    ...state,
    fixed: steady(state.fixed),
    broken: steady(state.broken),
    stillFailing: steady(state.stillFailing),
    notRun: steady(state.notRun),
    flaky: [.../* @__PURE__ */ new Set([...state.flaky, ...flaky])]
  };
}
function needsRerun(state, times) {
  const { fixed, broken, stillFailing, notRun, before, after } = state;
  if ([before, after].some(({ run: run2 }) => run2.result.timedOut || run2.setupFailed)) return false;
  if (times === 1) return fixed.length + broken.length + notRun.length > 0;
  return times === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}

// src/judge/experiments/test-edits.ts
import { posix as posix19 } from "node:path";

// src/judge/experiments/test-file-edit.ts
var MOST_EDITS = 2e3;
var REACHES_OUT = /\b(globalThis|builtins|prototype|__proto__|Reflect|defineProperty|Object\.assign|require\.cache|eval|exec|setattr|delattr|globals|__dict__|sys\.(modules|path|meta_path)|environ|putenv|os\.(Setenv|Chdir)|chdir|set_var|setProperty|reload|class_eval|define_method|stub|spyOn|pytest_\w+|setUpModule|TestMain|linkname)\b|^\s*(global|del|delete)\b|^func init\(|\.start\(\)|^(before|after)\w*\(/;
var MEMBER_ASSIGNMENT = /([\w$]+)\s*(?:\([^()]*\))?(?:\.[\w$]+|\[[^\]]*\])+\s*(?:[-+*|&?]{1,2})?=(?![=>~])/g;
var LOCAL = /([\w$]+)\s*(?::[^=]+)?:?=\s*(?:new |[[{&'"`\d]|(?!require|import|await)[\w.$]+[({])/g;
var CALL_ON_LOADING = /^(await )?(?!(describe|suite|context|test|it|RSpec|import|require|if|for)\b)[\w$.]+\(|^require\(.*\)[.(]/;
var GO_IMPORT = /^(import \(|\)|(import |\t)([a-z]\w* )?"\s*")$/;
function readTestEdit(path, before, after) {
  if (after === void 0) return { onlyAdds: false, reachesOut: false };
  const [old, now] = [readVersion(path, before ?? ""), readVersion(path, after)];
  const parts = old && now && diffArrays(old.lines, now.lines, { maxEditLength: MOST_EDITS });
  if (old === void 0 || now === void 0 || parts === void 0) return { onlyAdds: false, reachesOut: true };
  const added = [];
  let index = 0;
  for (const part of parts.filter(({ removed }) => !removed)) {
    if (part.added) added.push(...now.outline.code.slice(index, index + part.count));
    index += part.count;
  }
  return { onlyAdds: before === void 0 || onlyAddsTests(path, old, now), reachesOut: reachesOut(added) };
}
function readVersion(path, text) {
  const source = new Source(path, text.split("\n"));
  if (source.language === void 0 || source.isTooLarge) return void 0;
  return { ...takeInventory(source.sketch, source.language), lines: source.fullLines.map((line) => line.trimEnd()) };
}
function reachesOut(code) {
  const locals = /* @__PURE__ */ new Set([
    "self",
    "this",
    ...code.flatMap((line) => [...line.matchAll(LOCAL)].map(([, name]) => name))
  ]);
  return code.some(
    (line) => REACHES_OUT.test(line) || CALL_ON_LOADING.test(line) || [...line.matchAll(MEMBER_ASSIGNMENT)].some(([, owner]) => !locals.has(owner))
  );
}
function onlyAddsTests(path, old, now) {
  const names = new Set(old.tests.map(({ name }) => name));
  const isNested = (test) => now.tests.some(({ header, end }) => header < test.header && test.end <= end);
  const fresh = now.tests.filter((test) => !names.has(test.name) && !isNested(test));
  const rest = ({ lines, outline }, without) => lines.filter((_, index) => {
    const code = outline.code[index] ?? "";
    const isIdle = code === "" && !outline.continued.has(index) || path.endsWith(".go") && GO_IMPORT.test(code);
    const isDirective = /^\W*go:|\+build/.test(outline.comments.get(index) ?? "");
    return (!isIdle || isDirective) && !without.some(({ start, end }) => index >= start && index <= end);
  }).join("\n");
  return rest(old, []) === rest(now, fresh);
}

// src/judge/experiments/test-edits.ts
var ISOLATING = /^(node:test|jest|vitest|ava|tap|go test|cargo test|nextest)$/;
var SETTINGS4 = ["*.config.*", "*package.json"];
async function findTestEdits(request) {
  const { store, rules, from, to, suites } = request;
  const changes = request.changes ?? await changedEntries(store, from, to);
  const paths = changes.map(({ path }) => path);
  const collected = new Set(suites.flatMap(({ run: run2 }) => run2.tests.flatMap(({ file }) => file ?? [])));
  const code = paths.filter(isCodePath);
  const [roles, before, after] = await Promise.all([
    rolesIn(store, rules, paths, [from, to]),
    readFiles(store, from, code),
    readFiles(store, to, code)
  ]);
  const [edited, extended] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  let isBounded = true;
  for (const change of changes) {
    const { path } = change;
    const files = filesHolding(path, collected);
    const isNew = change.before === void 0;
    const isLink = change.after?.mode.startsWith("100") === false;
    const edit = isCodePath(path) ? readTestEdit(path, before.get(path)?.toString(), after.get(path)?.toString()) : { onlyAdds: isNew, reachesOut: false };
    const isContained = files.length > 0 ? !edit.reachesOut || await isolatesFiles(request) : isNew && !edit.reachesOut;
    if (!isContained || isLink || roles.of(path) === "harness" || path.includes("__mocks__/")) isBounded = false;
    const keepsOldTests = edit.onlyAdds && !edit.reachesOut;
    for (const file of files) (keepsOldTests ? extended : edited).add(file);
    if (!keepsOldTests && !isNew) for (const file of await findImporters(request, path, collected)) edited.add(file);
  }
  return { edited: [...edited], extended: [...extended].filter((file) => !edited.has(file)), isBounded };
}
function filesHolding(path, collected) {
  if (collected.has(path)) return [path];
  const snapshotted = /^(.*)__snapshots__\/(.+)\.snap$/.exec(path)?.slice(1).join("");
  const owner = snapshotted ?? (path.endsWith("_test.go") ? posix19.dirname(path) : void 0);
  if (owner !== void 0) return collected.has(owner) ? [owner] : [];
  const folders = path.endsWith(".rs") ? parentsOf(path) : [];
  return [...collected].filter((file) => file.endsWith(".rs") && folders.includes(posix19.dirname(file)));
}
async function isolatesFiles({ store, from, suites, rules }) {
  return suites.every(({ run: run2 }) => run2.runners.every((runner) => ISOLATING.test(runner))) && !rules.commands.some((command) => command.includes("isolat")) && (await treeReader(store, from).search(["isolate:", "-isolat"], SETTINGS4)).length === 0;
}
async function findImporters({ store, from }, path, collected) {
  const { name, ext } = posix19.parse(path);
  const candidates = await treeReader(store, from).search([name], [`*${ext}`]);
  const imports = new RegExp(String.raw`\b(import|require\w*|from|extends|use)\b.*\b${escapeRegExp(name)}\b`);
  const texts = await readFiles(
    store,
    from,
    candidates.filter((file) => collected.has(file))
  );
  return [...texts].filter(([, text]) => imports.test(text.toString())).map(([file]) => file);
}

// src/judge/evidence/new-names.ts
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

// src/judge/evidence/proof.ts
var RUNS_FOR_PROOF = 3;
var MISSING_NAME = /is not a (function|constructor)|is not defined|has no attribute|cannot import|does not provide an export|unexpected keyword|cannot find|no module named|undefined: /i;
async function findProof(outer, request) {
  const { command, before, afterTree, rules, isDecisive } = request;
  const tester = outer.for("proof");
  const { store, arena } = tester.workspace;
  const seconds = RUNS_FOR_PROOF * tester.secondsFor(tester.canSelect(command) ? "part" : "whole");
  if (!isDecisive && !arena.clock.affords("proof", seconds)) return void 0;
  const installed = await withChanges(store, before.tree, await dependencyChanges(store, before.tree, afterTree));
  const changes = await testChanges(store, installed, afterTree, { ...rules, expected: void 0 });
  const tree = await withChanges(store, installed, changes);
  const like = testedWhole(tester, command, afterTree);
  const [start, after] = [await before.read(), await like.read()];
  const edits = await findTestEdits({ store, rules, from: installed, to: tree, suites: [start, after], changes });
  const newcomers = withoutStages(matchTests(start, after, true).newcomers.map(({ name }) => name));
  const ofNewcomers = scopeOf(newcomers, [after]);
  const within = async (scope) => {
    const read = () => infer(tester, { command, tree, like, scope, watched: newcomers });
    const comparison = await compareTrees(tester, { command, before: { tree, read, restsOnPart: true }, after: like });
    return toProof(await before.read(), comparison);
  };
  const narrow = ofNewcomers && joinScopes(ofNewcomers, scopeOfFiles(edits.edited));
  const found = await within(narrow?.tests.size === 0 && !edits.isBounded ? void 0 : narrow);
  if (found.proof.length > 0 || !isDecisive || narrow === void 0) return found;
  return within(edits.isBounded ? scopeOfFiles([...narrow.tests.keys(), ...edits.extended], true) : void 0);
}
function toProof(start, { fixed, flaky, before: without, after }) {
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

export {
  createScrubber,
  isLoopbackPassword,
  linesOf,
  findNewNames,
  mixedFile,
  differInInlineTests,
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
  treeOf,
  listEntries,
  changedEntries,
  withChanges,
  applyToTree,
  storeFile,
  storeFiles,
  treePath,
  dependencyChanges,
  inFolder,
  listPlans,
  readRules,
  rolesIn,
  isExpected,
  testChanges,
  withTestsOf,
  splitChange,
  describeFailure,
  describeTestFailure,
  likelyRemedy,
  assertCommandStarted,
  pathsNamedIn,
  faultsOf,
  breaksMuch,
  compareSuites,
  matchTests,
  scopeOfFiles,
  scopeOf,
  joinScopes,
  widenings,
  testedWhole,
  infer,
  withSteadyTitles,
  findFlaky,
  runAgain,
  pick2 as pick,
  firstSet,
  hostsOf,
  isWebUrl,
  userFile,
  withApiVersion,
  withoutApiVersion,
  VENDOR_KEY_NAMES,
  VENDOR_HOSTS,
  vendorOfModel,
  chooseVendor,
  findTestEdits,
  isAnyIgnored,
  toIgnorePattern,
  snapshot,
  compareTrees,
  MISSING_NAME,
  findProof,
  proofOfBug,
  SetupError,
  chooseCommands,
  completeTrees,
  FETCH_OBJECTS,
  replayPointOf,
  onBranch,
  onStart,
  openWorkspace,
  findCandidates,
  folderWithin,
  pLimit,
  openIsolation,
  OUT_OF_TIME,
  withSharedWork,
  withArena
};
