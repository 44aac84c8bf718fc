import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  git,
  gitFields,
  runGit
} from "./chunk-RSYVZ3MF.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/workspace/object-store.ts
import { randomUUID } from "node:crypto";
import { appendFile, mkdir, rm, writeFile } from "node:fs/promises";
import { delimiter, join, posix, resolve } from "node:path";
var FILE_MODE = "100644";
var SUBMODULE_MODE = "160000";
async function initBare(repository, objectFormat2) {
  await mkdir(join(repository.directory, "info"), { recursive: true });
  await git(repository, ["init", "--quiet", "--bare", "--template=", `--object-format=${objectFormat2}`]);
  await writeFile(join(repository.directory, "info/attributes"), "* -text -filter -ident -working-tree-encoding\n");
}
function objectFormat(repository) {
  return git(repository, ["rev-parse", "--show-object-format"]);
}
async function createStore(directory, { env }, source) {
  const store = { directory, env };
  await initBare(store, source === void 0 ? "sha1" : await objectFormat(source));
  if (source !== void 0) await borrowObjects(store, source);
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
function commitTree(store, tree) {
  const date = "2000-01-01T00:00:00Z";
  return git(store, ["commit-tree", "-m", "Start", tree], { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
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

export {
  SUBMODULE_MODE,
  initBare,
  objectFormat,
  createStore,
  borrowObjects,
  treeOf,
  commitTree,
  listEntries,
  changedEntries,
  withIndex,
  withChanges,
  applyToTree,
  storeFile,
  storeFiles,
  treePath
};
