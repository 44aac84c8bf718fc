import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  git
} from "./chunk-RSYVZ3MF.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/git/change.ts
async function findCommit(repository, name) {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
  return await git(repository, args, { allowExit: [1] }) || void 0;
}
async function resolveCommit(repository, name) {
  const commit = await findCommit(repository, name);
  if (commit !== void 0) return commit;
  throw new PatchraceError(
    `"${name}" is not a commit in ${repository.directory}.`,
    "Check its spelling, or fetch it first (in a shallow clone: git fetch --unshallow)."
  );
}
async function findMergeBase(repository, base, head) {
  return await git(repository, ["merge-base", base, head], { allowExit: [1] }) || void 0;
}
async function readChange(repository, baseName, headName) {
  const [baseTip, head] = await Promise.all([resolveCommit(repository, baseName), resolveCommit(repository, headName)]);
  const base = await findMergeBase(repository, baseTip, head);
  if (base === void 0) {
    throw new PatchraceError(
      `${baseName} and ${headName} share no history here.`,
      "In a shallow clone run git fetch --unshallow; otherwise check the two names."
    );
  }
  const log = await git(repository, [
    "log",
    "--reverse",
    "--no-merges",
    "--max-count=50",
    "--format=%B",
    `${base}..${head}`,
    "--"
  ]);
  const [title = "", ...body] = log.trim().split("\n");
  const { baseBranch } = await readBaseTarget(repository, baseName);
  return {
    base,
    head,
    title,
    body: body.join("\n").trim(),
    ...baseTip !== base && { baseTip },
    ...baseBranch && { baseBranch }
  };
}
async function readBaseTarget(repository, name) {
  const args = ["rev-parse", "--verify", "--quiet", "--symbolic-full-name", "--end-of-options", name];
  const [baseTip, ref] = await Promise.all([
    findCommit(repository, name),
    git(repository, args, { allowExit: [1, 128] })
  ]);
  return { baseTip, baseBranch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1] };
}

export {
  findCommit,
  resolveCommit,
  findMergeBase,
  readChange,
  readBaseTarget
};
