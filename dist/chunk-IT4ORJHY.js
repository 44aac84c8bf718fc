import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createScratch,
  removeFolder
} from "./chunk-BWWD33FY.js";
import {
  MAX_DIFF_FILES,
  tooManyFiles
} from "./chunk-TVIV5HHG.js";
import {
  git,
  gitFields,
  runGit
} from "./chunk-RSYVZ3MF.js";

// src/git/working-tree.ts
import { existsSync } from "node:fs";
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
import { join, resolve } from "node:path";
async function openOverlay(repository, folder) {
  const paths = await git(repository, ["rev-parse", "--git-path", "objects", "--git-path", "index"]);
  const [userObjects = "", userIndex = ""] = paths.split("\n").map((path) => resolve(repository.directory, path));
  const [objects, index] = [join(folder, "objects"), join(folder, "index")];
  await mkdir(join(objects, "info"), { recursive: true });
  await writeFile(join(objects, "info", "alternates"), `${userObjects}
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
  snapshotWorkingTree,
  withOverlay
};
