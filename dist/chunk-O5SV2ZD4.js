import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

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

export {
  isWithin,
  isWithinAny,
  realPath,
  statIfThere,
  listFolder,
  expandPattern,
  leavesRoomForSockets,
  withShortPath
};
