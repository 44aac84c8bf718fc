import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  listBuiltinTasks
} from "./chunk-4WTHFZYK.js";
import {
  looseName,
  nearestName
} from "./chunk-C3IAPWYF.js";
import {
  PatchraceError,
  compareText,
  listSome,
  readTaskFile
} from "./chunk-MD3NMZMT.js";

// src/benchmark/suite.ts
import { readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
async function loadSuite({ cwd }, { taskDir, names = [], difficulties = [] }, read = readTaskFile) {
  const all = taskDir === void 0 ? (await listBuiltinTasks()).map((task) => ({ task })) : await readFolder(resolve(cwd, taskDir), read);
  const known = all.map(({ task }) => task.name);
  const isAmong = (wanted, value = "") => wanted.some((each) => looseName(each) === looseName(value));
  const unknown = names.find((name) => !isAmong(known, name));
  if (unknown !== void 0) {
    const suggestion = nearestName(unknown, known);
    throw new PatchraceError(
      `There is no task named "${unknown}".`,
      suggestion ? `Did you mean ${suggestion}?` : `There are ${listSome(known, 8)}.`
    );
  }
  const chosen = all.filter(
    ({ task }) => (names.length === 0 || isAmong(names, task.name)) && (difficulties.length === 0 || isAmong(difficulties, task.difficulty))
  );
  if (chosen.length > 0) return chosen;
  const labels = [...new Set(all.flatMap(({ task }) => task.difficulty ?? []))];
  throw new PatchraceError(
    `No task has the difficulty ${difficulties.join(" or ")}.`,
    `The labels in use are: ${labels.join(", ") || "none"}.`
  );
}
async function readFolder(folder, read) {
  const names = await readdir(folder).catch(() => []);
  const tasks = [];
  for (const name of names.filter((file) => /\.ya?ml$/i.test(file)).sort(compareText)) {
    const path = join(folder, name);
    const task = await read(path);
    if (task !== void 0) tasks.push({ task, path });
  }
  if (tasks.length > 0) return tasks;
  throw new PatchraceError(
    `There are no task files (*.yaml) in ${folder}.`,
    "Check the path. `patchrace mine` writes tasks from your history."
  );
}

export {
  loadSuite
};
