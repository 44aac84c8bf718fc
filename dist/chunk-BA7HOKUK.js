import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError,
  errorCode,
  errorMessage
} from "./chunk-2N3633NG.js";

// src/process/scratch.ts
import { chmod, lstat, mkdtemp, readdir, rm as rm2 } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join as join2 } from "node:path";

// src/process/paths.ts
import { randomBytes } from "node:crypto";
import { readdirSync, realpathSync, statSync } from "node:fs";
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
  removeFolder
};
