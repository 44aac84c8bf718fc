import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readBaseTarget
} from "./chunk-GROOUAUX.js";
import {
  git
} from "./chunk-RSYVZ3MF.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/git/default-branch.ts
var REMOTES = ["upstream", "origin"];
var USUAL_NAMES = ["main", "master", "trunk", "develop"];
async function findDefaultBranch(repository) {
  const format = "--format=%(refname) %(symref) %(HEAD)";
  const patterns = ["refs/heads", ...REMOTES.map((remote) => `refs/remotes/${remote}`)];
  const rows = (await git(repository, ["for-each-ref", format, ...patterns])).split("\n").filter(Boolean);
  const refs = rows.map((row) => {
    const [ref = "", target = "", marker] = row.split(" ");
    return { ref, name: branchName(ref), target, isCurrent: marker === "*" };
  });
  const names = new Set(refs.map(({ name: name2 }) => name2));
  const declared = REMOTES.map((remote) => refs.find(({ ref }) => ref === `refs/remotes/${remote}/HEAD`)?.target);
  const isAlone = refs.length === 1 && refs[0]?.isCurrent === true;
  const candidates = [...declared.map((target = "") => branchName(target)), ...USUAL_NAMES, ...isAlone ? names : []];
  const name = candidates.find((candidate) => names.has(candidate));
  if (name === void 0) return void 0;
  const copies = refs.filter((ref) => ref.name === name);
  return { name, refs: copies.map(({ ref }) => ref), current: copies.find(({ isCurrent }) => isCurrent)?.ref };
}
function branchName(ref) {
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
}
async function findForkPoint(repository, head) {
  const branch = await findDefaultBranch(repository);
  if (branch === void 0) {
    throw new PatchraceError(
      "The default branch could not be told: no remote names one, and there is no main or master.",
      "Name the branch to compare with: --base BRANCH."
    );
  }
  const pushed = branch.refs.filter((ref) => ref !== branch.current);
  const refs = head === "HEAD" && pushed.length > 0 ? pushed : branch.refs;
  const base = await git(repository, ["merge-base", head, ...refs], { allowExit: [1] });
  if (base !== "") return { base, name: branch.name, refs };
  throw new PatchraceError(
    `${head} and the default branch ${branch.name} share no history here.`,
    "In a shallow clone run git fetch --unshallow; otherwise name the branch to compare with: --base BRANCH."
  );
}
async function findBaseTarget(repository, baseName, head) {
  if (baseName !== void 0) return readBaseTarget(repository, baseName);
  const { name, refs } = await findForkPoint(repository, head);
  return { baseBranch: name, baseTip: await git(repository, ["rev-list", "-1", "--date-order", ...refs, "--"]) };
}

export {
  findDefaultBranch,
  findForkPoint,
  findBaseTarget
};
