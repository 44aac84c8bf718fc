import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  MAX_DIFF_FILES,
  PatchraceError,
  errorCode,
  errorMessage,
  existsSync,
  formatDiff,
  git,
  gitFields,
  readdirSync,
  realpathSync,
  runGit,
  statSync,
  tooManyFiles
} from "./chunk-MD3NMZMT.js";

// src/process/scratch.ts
import { chmod, lstat, mkdtemp, readdir, rm as rm2 } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join as join2 } from "node:path";

// src/process/paths.ts
import { randomBytes } from "node:crypto";
import { rm, symlink } from "node:fs/promises";
import { join, resolve } from "node:path";
var SHORT_PATH_BYTES = 56;
function isWithin(path, folder) {
  return path === folder || path.startsWith(folder === "/" ? "/" : `${folder}/`);
}
function isWithinAny(path, folders) {
  return folders.some((folder) => isWithin(path, folder));
}
function realPath(path) {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
function statIfThere(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function listFolder(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function expandPattern(root, pattern) {
  const namesIn = (folder, segment) => segment.endsWith("*") ? listFolder(join(root, folder)).map(({ name }) => name).filter((name) => name.startsWith(segment.slice(0, -1)) && !name.startsWith(".")) : [segment];
  let matches = [""];
  for (const segment of pattern.split("/")) {
    matches = matches.flatMap((folder) => namesIn(folder, segment).map((name) => join(folder, name)));
  }
  return matches.filter((path) => statIfThere(join(root, path)));
}
function leavesRoomForSockets(folder) {
  return Buffer.byteLength(folder) <= SHORT_PATH_BYTES;
}
async function withShortPath(folder, use) {
  if (leavesRoomForSockets(folder)) return use(folder);
  const alias = `/tmp/patchrace-${randomBytes(6).toString("hex")}`;
  try {
    await symlink(folder, alias);
  } catch {
    return use(folder);
  }
  try {
    return await use(alias);
  } finally {
    await rm(alias, { recursive: true, force: true });
  }
}

// src/process/scratch.ts
async function createScratch(env) {
  const system = process.platform === "win32" ? [env.TEMP, tmpdir()] : ["/tmp", "/var/tmp"];
  const parents = [env.TMPDIR, env.RUNNER_TEMP, ...system, env.HOME].filter((folder) => folder !== void 0).filter(isAbsolute).map(realPath);
  const ordered = [...parents.filter((folder) => !isInCheckout(folder)), ...parents.filter(isInCheckout)];
  const failures = [];
  for (const parent of new Set(ordered)) {
    try {
      return await mkdtemp(join2(parent, "patchrace-"));
    } catch (error) {
      failures.push(`${parent} (${errorCode(error) ?? errorMessage(error)})`);
    }
  }
  throw new PatchraceError(
    `No scratch folder could be made in ${failures.join(", ")}.`,
    "Set TMPDIR to a writable folder with free space."
  );
}
async function removeFolder(path) {
  try {
    await rm2(path, { recursive: true, force: true });
  } catch {
    await makeWritable(path);
    await rm2(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
function isInCheckout(folder) {
  if (statIfThere(join2(folder, ".git"))) return true;
  return dirname(folder) !== folder && isInCheckout(dirname(folder));
}
async function makeWritable(folder) {
  try {
    if (!(await lstat(folder)).isDirectory()) return;
    await chmod(folder, 448);
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) await makeWritable(join2(folder, entry.name));
    }
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
}

// src/git/diff-apply.ts
var APPLY = ["apply", "--cached", "--whitespace=nowarn", "--no-ignore-whitespace"];
async function placeDiff({ repository }, commit, files) {
  const input = formatDiff(files.filter(({ kind }) => kind !== "binary"));
  if (input === "") return void 0;
  await git(repository, ["read-tree", commit]);
  const apply = async (...flags) => {
    const { exitCode } = await runGit(repository, [...APPLY, ...flags], { input, allowExit: [1, 128] });
    return exitCode === 0 ? git(repository, ["write-tree"]) : void 0;
  };
  const addsLines = files.some(({ hunks }) => hunks.some(({ lines }) => lines.some(({ kind }) => kind === "added")));
  for (const backwards of addsLines ? [true, false] : [false, true]) {
    const tree = await (backwards ? apply("--reverse") : apply());
    if (tree !== void 0) return backwards ? { base: tree, head: commit } : { base: commit, head: tree };
  }
  return void 0;
}

// src/git/working-tree.ts
import { copyFile, stat, utimes } from "node:fs/promises";
var HONOURED = "^(core\\.(autocrlf|eol|excludesfile|attributesfile)|filter\\..*\\.(clean|process))$";
var HOME_VARIABLES = ["HOME", "USERPROFILE", "XDG_CONFIG_HOME"];
var CONFIG_VARIABLES = [...HOME_VARIABLES, "GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "GIT_CONFIG_NOSYSTEM"];
async function snapshotWorkingTree({ repository, index, userIndex }) {
  const [config] = await Promise.all([readUserConfig(repository), copyIndex(userIndex, index)]);
  const filters = [...config.keys()].flatMap((key) => /^filter\.(.*)\.\w+$/.exec(key)?.slice(1) ?? []);
  const options = [
    ...[...config].map(([key, value]) => `${key}=${key.startsWith("filter.") ? "" : value}`),
    ...filters.map((name) => `filter.${name}.required=false`),
    "core.safecrlf=false"
  ].flatMap((setting) => ["-c", setting]);
  const env = userVariables(repository, HOME_VARIABLES);
  const run = async (args, paths = []) => {
    const input = Buffer.from(paths.map((path) => `${path}\0`).join(""), "latin1");
    const { stdout } = await runGit(repository, [...options, ...args], { input, env });
    return stdout.toString("latin1").split("\0").slice(0, -1);
  };
  const { changed, deleted } = await listUnstaged(run);
  const filtered = filters.length === 0 ? /* @__PURE__ */ new Set() : await findFiltered(run, changed, filters);
  const staged = changed.filter((path) => !filtered.has(path));
  if (deleted.length > 0) await run(["update-index", "--force-remove", "-z", "--stdin"], deleted);
  if (staged.length > 0) await run(["update-index", "--add", "--remove", "-z", "--stdin"], staged);
  return {
    tree: await git(repository, [...options, "write-tree"], { env }),
    filtered: [...filtered].map((path) => Buffer.from(path, "latin1").toString())
  };
}
async function listUnstaged(run) {
  const status = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignore-submodules=dirty"];
  const rows = (await run(status)).filter((row) => row[1] !== " " && !row.endsWith("/"));
  const isDeleted = (row) => /^[^UD]D/.test(row);
  const changed = rows.filter((row) => !isDeleted(row)).map((row) => row.slice(3));
  if (changed.length > MAX_DIFF_FILES) throw tooManyFiles();
  return { changed, deleted: rows.filter(isDeleted).map((row) => row.slice(3)) };
}
async function findFiltered(run, paths, filters) {
  const fields = await run(["check-attr", "-z", "--stdin", "filter"], paths);
  return new Set(paths.filter((_, position) => filters.includes(fields[position * 3 + 2] ?? "")));
}
async function copyIndex(from, to) {
  if (!existsSync(from)) return;
  const { atime, mtimeMs } = await stat(from);
  await copyFile(from, to);
  await utimes(to, atime, Math.floor(mtimeMs / 1e3));
}
async function readUserConfig(repository) {
  const env = userVariables(repository, CONFIG_VARIABLES);
  const args = ["config", "-z", "--show-scope", "--get-regexp", HONOURED];
  const fields = await gitFields(repository, args, { env, allowExit: [1] });
  const config = /* @__PURE__ */ new Map();
  for (let field = 0; field < fields.length; field += 2) {
    const [key = "", value = "true"] = (fields[field + 1] ?? "").split("\n");
    if (fields[field] !== "command") config.set(key, value);
  }
  return config;
}
function userVariables({ env }, names) {
  return Object.fromEntries(names.map((name) => [name, env[name]]));
}

// src/git/working-tree-overlay.ts
import { mkdir, writeFile } from "node:fs/promises";
import { join as join3, resolve as resolve2 } from "node:path";
async function openOverlay(repository, folder) {
  const paths = await git(repository, ["rev-parse", "--git-path", "objects", "--git-path", "index"]);
  const [userObjects = "", userIndex = ""] = paths.split("\n").map((path) => resolve2(repository.directory, path));
  const [objects, index] = [join3(folder, "objects"), join3(folder, "index")];
  await mkdir(join3(objects, "info"), { recursive: true });
  await writeFile(join3(objects, "info", "alternates"), `${userObjects}
`);
  const gitEnv = {
    ...repository.gitEnv,
    GIT_OBJECT_DIRECTORY: objects,
    GIT_INDEX_FILE: index,
    // A split index keeps half of itself in the git directory.
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.splitIndex",
    GIT_CONFIG_VALUE_0: "false"
  };
  return { repository: { ...repository, gitEnv }, index, userIndex };
}

// src/workspace/overlay.ts
async function withOverlay(repository, work) {
  const folder = await createScratch(repository.env);
  try {
    return await work(await openOverlay(repository, folder));
  } finally {
    await removeFolder(folder);
  }
}

export {
  isWithin,
  isWithinAny,
  realPath,
  statIfThere,
  listFolder,
  expandPattern,
  leavesRoomForSockets,
  withShortPath,
  createScratch,
  removeFolder,
  placeDiff,
  snapshotWorkingTree,
  withOverlay
};
