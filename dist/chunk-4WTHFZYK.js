import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  nearestName
} from "./chunk-C3IAPWYF.js";
import {
  PatchraceError,
  builtinTasksPath,
  compareText,
  errorCode,
  oneLine,
  readTaskFile,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/task/builtin.ts
import { readdir, readFile } from "node:fs/promises";
import { join, posix } from "node:path";
var PYTHON_CACHE = "__pycache__";
var LONGEST_NAME = 80;
async function listBuiltinTasks() {
  return Promise.all((await taskNames()).map(readTaskFolder));
}
async function readBuiltinTask(name) {
  const names = await taskNames();
  if (names.includes(name)) return readTaskFolder(name);
  const suggestion = nearestName(name, names);
  throw new PatchraceError(
    `There is no built-in task named "${truncate(oneLine(name), LONGEST_NAME)}".`,
    `${suggestion ? `Did you mean ${suggestion}? ` : ""}Run \`patchrace tasks list\` to see them all.`
  );
}
async function taskNames() {
  try {
    const entries = await readdir(builtinTasksPath(), { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory());
    return folders.map(({ name }) => name).sort(compareText);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    throw new PatchraceError(
      `The built-in tasks are missing from ${builtinTasksPath()}.`,
      "Reinstall patchrace, or keep its tasks/ folder beside dist/.",
      { cause: error }
    );
  }
}
async function readTaskFolder(name) {
  const folder = join(builtinTasksPath(), name);
  const [task, files, hidden] = await Promise.all([
    readTaskFile(join(folder, "task.yaml")),
    readFiles(join(folder, "start")),
    readFiles(join(folder, "hidden"))
  ]);
  if (Object.keys(files).some((path) => path.endsWith(".py"))) files[".gitignore"] = `${PYTHON_CACHE}/
`;
  return { ...task, files, verify_files: hidden };
}
async function readFiles(root, folder = "") {
  const files = {};
  const entries = await readdir(join(root, folder), { withFileTypes: true });
  for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) files[path] = await readFile(join(root, path), "utf8");
    else if (entry.name !== PYTHON_CACHE) Object.assign(files, await readFiles(root, path));
  }
  return files;
}

export {
  listBuiltinTasks,
  readBuiltinTask
};
