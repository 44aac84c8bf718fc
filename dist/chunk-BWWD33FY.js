import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  realPath,
  statIfThere
} from "./chunk-O5SV2ZD4.js";
import {
  PatchraceError,
  errorCode,
  errorMessage
} from "./chunk-2N3633NG.js";

// src/process/scratch.ts
import { chmod, lstat, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
async function createScratch(env) {
  const system = process.platform === "win32" ? [env.TEMP, tmpdir()] : ["/tmp", "/var/tmp"];
  const parents = [env.TMPDIR, env.RUNNER_TEMP, ...system, env.HOME].filter((folder) => folder !== void 0).filter(isAbsolute).map(realPath);
  const ordered = [...parents.filter((folder) => !isInCheckout(folder)), ...parents.filter(isInCheckout)];
  const failures = [];
  for (const parent of new Set(ordered)) {
    try {
      return await mkdtemp(join(parent, "patchrace-"));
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
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(path);
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
function isInCheckout(folder) {
  if (statIfThere(join(folder, ".git"))) return true;
  return dirname(folder) !== folder && isInCheckout(dirname(folder));
}
async function makeWritable(folder) {
  try {
    if (!(await lstat(folder)).isDirectory()) return;
    await chmod(folder, 448);
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) await makeWritable(join(folder, entry.name));
    }
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
}

export {
  createScratch,
  removeFolder
};
