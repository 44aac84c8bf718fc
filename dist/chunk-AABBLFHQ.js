import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadSuite
} from "./chunk-2N33CQSG.js";
import {
  readTaskFile
} from "./chunk-DLGYSU5H.js";

// src/cli/task-paths.ts
import { statSync } from "node:fs";
import { resolve } from "node:path";
async function readTaskPaths(context, paths) {
  const tasks = [];
  for (const path of paths.map((given) => resolve(context.cwd, given))) {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    tasks.push(
      ...isFolder ? await loadSuite(context, { taskDir: path }) : [{ task: await readTaskFile(path), path }]
    );
  }
  return tasks;
}

export {
  readTaskPaths
};
