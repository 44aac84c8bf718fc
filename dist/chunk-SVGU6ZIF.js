import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  git
} from "./chunk-RSYVZ3MF.js";
import {
  errorCode
} from "./chunk-2N3633NG.js";

// src/git/shallow.ts
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
async function readBoundaries(repository) {
  const path = resolve(repository.directory, await git(repository, ["rev-parse", "--git-path", "shallow"]));
  try {
    return new Set((await readFile(path, "utf8")).split("\n").filter(Boolean));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return /* @__PURE__ */ new Set();
    throw error;
  }
}
async function readParents(repository, commit) {
  const [header = ""] = (await git(repository, ["cat-file", "commit", commit])).split("\n\n");
  return header.split("\n").flatMap((line) => /^parent ([\da-f]+)$/.exec(line)?.[1] ?? []);
}

export {
  readBoundaries,
  readParents
};
