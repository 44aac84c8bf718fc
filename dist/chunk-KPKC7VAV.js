import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  FETCH_OBJECTS,
  completeTrees
} from "./chunk-2A4QOGWU.js";
import {
  readBoundaries,
  readParents
} from "./chunk-I6S37A4B.js";
import {
  RemoteError,
  connect,
  originAddress
} from "./chunk-Q4MA6FMF.js";
import {
  PatchraceError,
  findCommit,
  findMergeBase,
  git,
  readChange
} from "./chunk-MD3NMZMT.js";

// src/github/origin.ts
var FETCH = ["fetch", "--progress", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-filter"];
var OBJECTS_PER_FETCH = 2e3;
async function reachOrigin(origin, workplace = origin.repository) {
  const address = await originAddress(origin.repository);
  if (address === void 0) {
    throw new PatchraceError(
      "The checkout lacks commits that are needed, and has no origin to fetch them from.",
      "Check it out with actions/checkout."
    );
  }
  const remote = await connect(workplace, address, origin);
  return async (args) => {
    try {
      return await remote(args);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      const permission = args[0] === "push" ? "write" : "read";
      throw new RemoteError(
        error.problem.message,
        `Check that the job has the permission \`contents: ${permission}\`.`
      );
    }
  };
}
async function fetchFromOrigin(origin, options, commits) {
  const remote = await reachOrigin(origin);
  await remote([...FETCH, ...options, "origin", ...new Set(commits)]);
}
async function ensureCommits(origin, commits) {
  const found = await Promise.all(commits.map((commit) => findCommit(origin.repository, commit)));
  const missing = commits.filter((_, index) => found[index] === void 0);
  if (missing.length === 0) return;
  const isShallow = (await readBoundaries(origin.repository)).size > 0;
  await fetchFromOrigin(origin, isShallow ? ["--depth=1"] : [], missing);
}
async function ensureFiles(origin, commits) {
  await completeTrees(origin.repository, commits, async (objects) => {
    const remote = await reachOrigin(origin);
    for (let start = 0; start < objects.length; start += OBJECTS_PER_FETCH) {
      await remote([...FETCH_OBJECTS, "--progress", "origin", ...objects.slice(start, start + OBJECTS_PER_FETCH)]);
    }
  });
}
async function fetchRef(origin, name) {
  if (await originAddress(origin.repository) === void 0) return void 0;
  const candidates = [`refs/heads/${name}`, `refs/tags/${name}^{}`, `refs/tags/${name}`, name];
  const remote = await reachOrigin(origin);
  const listing = await remote(["ls-remote", "--", "origin", ...candidates]);
  const ids = new Map(listing.split("\n").map((line) => [line.split("	")[1], line.split("	")[0]]));
  const commit = candidates.map((ref) => ids.get(ref)).find(Boolean);
  if (commit !== void 0) await ensureCommits(origin, [commit]);
  return commit;
}

// src/github/deepen.ts
var STEPS = ["--deepen=32", "--deepen=256", "--deepen=2048", "--unshallow"];
async function deepenUntil(origin, commits, isEnough) {
  const { repository } = origin;
  const first = await readBoundaries(repository);
  if (first.size === 0 || await isEnough(first)) return;
  const visible = new Set(await listCommits(repository, ["--all"]));
  for (const step of STEPS) {
    await fetchFromOrigin(origin, [step], commits);
    const boundaries = await readBoundaries(repository);
    const shortened = [...boundaries].some((commit) => visible.has(commit) && !first.has(commit));
    if (boundaries.size === 0 || !shortened && await isEnough(boundaries)) return;
  }
}
async function fetchMergeBase(origin, base, head) {
  const { repository } = origin;
  await ensureCommits(origin, [base, head]);
  await deepenUntil(origin, [base, head], async (boundaries) => {
    const onOneSide = await listCommits(repository, [`${base}...${head}`]);
    return !onOneSide.some((commit) => boundaries.has(commit));
  });
  return findMergeBase(repository, base, head);
}
async function listCommits(repository, revisions) {
  return (await git(repository, ["rev-list", ...revisions, "--"])).split("\n");
}

// src/github/ranges.ts
async function tryRange(origin, baseTip, head) {
  const base = await fetchMergeBase(origin, baseTip, head);
  if (base === void 0) return void 0;
  return { change: await readChange(origin.repository, base, head), settingsCommit: baseTip };
}
async function range(origin, baseTip, head) {
  const located = await tryRange(origin, baseTip, head);
  if (located !== void 0) return located;
  throw new PatchraceError(
    `The commits ${baseTip.slice(0, 7)} and ${head.slice(0, 7)} share no history.`,
    "Rebase the change onto its base branch."
  );
}
async function singleCommit(origin, head) {
  const { repository } = origin;
  await ensureCommits(origin, [head]);
  const [parent] = await readParents(repository, head);
  if (parent !== void 0) await ensureCommits(origin, [parent]);
  const base = parent ?? await git(repository, ["hash-object", "-t", "tree", "--stdin"], { input: "" });
  const [title = "", ...body] = (await git(repository, ["log", "-1", "--format=%B", head, "--"])).split("\n");
  return { change: { base, head, title, body: body.join("\n").trim() }, settingsCommit: base };
}

export {
  reachOrigin,
  ensureCommits,
  ensureFiles,
  fetchRef,
  deepenUntil,
  tryRange,
  range,
  singleCommit
};
