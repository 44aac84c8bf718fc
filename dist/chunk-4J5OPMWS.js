import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  initBare,
  objectFormat
} from "./chunk-CFQ4E2ZR.js";
import {
  git,
  runGit
} from "./chunk-RSYVZ3MF.js";

// src/workspace/private-repository.ts
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
var BASE_TAG = "patchrace-base";
function slotPaths(slot) {
  return { directory: join(slot, "tree"), gitDirectory: join(slot, "git") };
}
var WORKTREE_LINKS = ["tree/.git", "git/worktrees/tree/gitdir"];
async function createPrivateRepository(store, slot, { start, base }) {
  const { directory, gitDirectory } = slotPaths(slot);
  const repository = { directory: gitDirectory, env: store.env };
  const commits = base === void 0 || base === start ? [start] : [start, base];
  await initBare(repository, await objectFormat(store));
  const { stdout: contents } = await runGit(store, ["rev-list", "--objects", ...commits.map((id) => `${id}^{tree}`)]);
  const packs = join(gitDirectory, "objects/pack");
  await mkdir(packs, { recursive: true });
  await git(store, ["pack-objects", "--quiet", "--window=0", "--compression=1", join(packs, "pack")], {
    input: Buffer.concat([Buffer.from(`${commits.join("\n")}
`), contents])
  });
  await writeFile(join(gitDirectory, "shallow"), `${commits.join("\n")}
`);
  if (base !== void 0) await git(repository, ["tag", BASE_TAG, base]);
  await git(repository, ["worktree", "add", "--quiet", "-b", "work", directory, start]);
}

export {
  BASE_TAG,
  slotPaths,
  WORKTREE_LINKS,
  createPrivateRepository
};
