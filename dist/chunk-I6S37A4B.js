import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  errorCode,
  findDefaultBranch,
  findMergeBase,
  git,
  runGit
} from "./chunk-MD3NMZMT.js";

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

// src/workspace/history.ts
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
var BASE_REF = "patchrace-base";
async function packHistory(store, objects, point, start) {
  const refs = "files" in point ? /* @__PURE__ */ new Map() : await findRefs(point, start);
  const tips = [start.commit, ...new Set(refs.values()), ""].join("\n");
  const listing = ["rev-list", "--objects", "--no-object-names", "--missing=allow-any", "--stdin"];
  const { stdout: ids } = await runGit(store, listing, { input: tips });
  await mkdir(join(objects, "pack"), { recursive: true });
  const packing = ["pack-objects", "--quiet", "--window=0", "--compression=1", "--delta-base-offset"];
  await git(store, [...packing, join(objects, "pack/pack")], { input: ids });
  return { objects, refs, boundaries: [...await readBoundaries(store)].filter((commit) => ids.includes(commit)) };
}
async function findRefs(point, { base, commit: startCommit }) {
  const { repository, baseBranch } = point;
  const refs = /* @__PURE__ */ new Map();
  const ends = [point.parent ?? point.start, ...point.baseTip === base?.commit ? [point.baseTip] : []];
  const typed = await git(repository, ["cat-file", "--batch-check=%(objecttype) %(objectname)"], {
    input: `${ends.filter(Boolean).join("\n")}
`
  });
  const commits = [...typed.matchAll(/^commit (\w+)$/gm)].map(([, id = ""]) => id);
  const [head] = commits;
  if (head !== void 0) {
    const merged = commits.map((commit) => `--merged=${commit}`);
    const args = [
      "for-each-ref",
      "--format=%(refname) %(objectname)",
      ...merged,
      "refs/tags",
      "refs/heads",
      "refs/remotes"
    ];
    for (const [, name = "", id = ""] of (await git(repository, args)).matchAll(/^(\S+) (\w+)$/gm)) refs.set(name, id);
    for (const name of (await findDefaultBranch(repository))?.refs ?? []) {
      const fork = refs.get(name) ?? await findMergeBase(repository, name, head);
      if (fork !== void 0) refs.set(name, fork);
    }
  }
  for (const prefix of baseBranch === void 0 ? [] : ["refs/heads", "refs/remotes/origin"]) {
    refs.set(`${prefix}/${baseBranch ?? ""}`, base?.commit ?? startCommit);
  }
  if (base !== void 0) refs.set(`refs/${BASE_REF}`, base.commit);
  return refs;
}

export {
  readBoundaries,
  readParents,
  BASE_REF,
  packHistory
};
