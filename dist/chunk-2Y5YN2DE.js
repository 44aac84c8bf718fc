import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadSuite
} from "./chunk-CIFNLIDH.js";
import {
  readTaskFile,
  statSync
} from "./chunk-MD3NMZMT.js";

// src/cli/task-paths.ts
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
