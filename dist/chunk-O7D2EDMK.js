import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RemoteError,
  connect,
  originAddress
} from "./chunk-Q4MA6FMF.js";
import {
  readRunFile
} from "./chunk-2YQONQSF.js";
import {
  BRANCH_MARKER,
  RECORD_FILE,
  RUNS_FOLDER,
  SIGNATURE_FILE,
  isTranscript
} from "./chunk-5LZKCAXB.js";
import {
  createScratch,
  removeFolder
} from "./chunk-SML4L5V2.js";
import {
  PatchraceError,
  existsSync,
  git,
  gitFields,
  runGit,
  toProblem
} from "./chunk-MD3NMZMT.js";

// src/history/branch.ts
import { mkdir as mkdir2, writeFile as writeFile2 } from "node:fs/promises";
import { join as join2 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

// src/history/branch-tree.ts
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
var FIRST_FILES = {
  [BRANCH_MARKER]: "This branch holds the records of patchrace runs, without their transcripts.\n",
  // A clone that converted line endings would no longer match the digests.
  ".gitattributes": "* -text\n"
};
async function writeRunTree(mirror, run, staging) {
  const listed = Object.keys(run.record.files ?? {}).filter((path) => !isTranscript(run.record, path));
  const signature = existsSync(join(run.directory, SIGNATURE_FILE)) ? [SIGNATURE_FILE] : [];
  for (const path of [RECORD_FILE, ...signature, ...listed]) {
    const content = await readRunFile(run, path);
    await mkdir(dirname(join(staging, path)), { recursive: true });
    await writeFile(join(staging, path), content);
  }
  const env = { GIT_WORK_TREE: staging, GIT_DIR: mirror.directory };
  await git({ ...mirror, directory: staging }, ["add", "--all", "--force"], { env });
  return git(mirror, ["write-tree"]);
}
async function checkHoldsResults(mirror, tip, branch) {
  const names = (await listTree(mirror, tip)).map(nameOf);
  if (names.length > 0 && !names.includes(BRANCH_MARKER))
    throw notForResults(branch, "holds something other than results");
}
function notForResults(branch, reason) {
  return new PatchraceError(
    `The branch "${branch}" ${reason}, and was left alone.`,
    "Name a branch for results alone, such as patchrace-results. The first run creates it."
  );
}
async function commitRun(mirror, tip, run) {
  const root = tip === void 0 ? [] : await listTree(mirror, tip);
  const hasRuns = root.some((entry) => nameOf(entry) === RUNS_FOLDER);
  const runs = tip !== void 0 && hasRuns ? await listTree(mirror, `${tip}:${RUNS_FOLDER}`) : [];
  const added = folderEntry(run.id, run.tree);
  if (tip !== void 0 && runs.includes(added)) return tip;
  if (runs.some((entry) => nameOf(entry) === run.id)) {
    throw new PatchraceError(`The branch already holds another run named ${run.id}.`, "A record is never replaced.");
  }
  const others = root.length === 0 ? await firstEntries(mirror) : root.filter((entry) => nameOf(entry) !== RUNS_FOLDER);
  const tree = await makeTree(mirror, [...others, folderEntry(RUNS_FOLDER, await makeTree(mirror, [...runs, added]))]);
  const parent = tip === void 0 ? [] : ["-p", tip];
  return git(mirror, ["commit-tree", ...parent, "-m", `Add run ${run.id}

[skip ci]`, tree]);
}
function firstEntries(mirror) {
  return Promise.all(
    Object.entries(FIRST_FILES).map(
      async ([name, input]) => `100644 blob ${await git(mirror, ["hash-object", "-w", "--stdin"], { input })}	${name}`
    )
  );
}
function listTree(mirror, tree) {
  return gitFields(mirror, ["ls-tree", "-z", tree]);
}
function makeTree(mirror, entries) {
  return git(mirror, ["mktree", "-z", "--missing"], { input: entries.map((entry) => `${entry}\0`).join("") });
}
function folderEntry(name, tree) {
  return `040000 tree ${tree}	${name}`;
}
function nameOf(entry) {
  return entry.slice(entry.indexOf("	") + 1);
}

// src/history/branch.ts
var MAX_PUSHES = 300;
var MAX_REFUSALS = 3;
var MAX_PAUSE_MS = 5e3;
async function appendToBranch(options) {
  const { repository, branch, run } = options;
  const address = await originAddress(repository);
  if (address === void 0) {
    throw new PatchraceError("The repository has no remote named origin to push results to.", "Add one.");
  }
  const { mirror, files, close } = await createWorkspace(options);
  try {
    const remote = await connect(mirror, address, options);
    const added = { id: run.record.id, tree: await writeRunTree(mirror, run, files) };
    let tip = await fetchTip(mirror, remote, branch, "trees");
    for (let pushes = 1, refusals = 0; ; pushes += 1) {
      const commit = await commitRun(mirror, tip, added);
      if (commit === tip) return { commit };
      try {
        await remote(["push", "--progress", "--no-thin", "origin", `${commit}:refs/heads/${branch}`]);
        return { commit };
      } catch (error) {
        await sleep(Math.random() * Math.min(MAX_PAUSE_MS, 100 * 2 ** pushes), void 0, { signal: mirror.signal });
        const before = tip;
        tip = await fetchTip(mirror, remote, branch, "trees");
        refusals = tip === before ? refusals + 1 : 0;
        if (refusals === MAX_REFUSALS || pushes === MAX_PUSHES) throw error;
      }
    }
  } finally {
    await close();
  }
}
async function readBranch(options) {
  const { mirror, files, close } = await createWorkspace(options);
  try {
    await mkdir2(files);
    const tip = await fetchForReading(mirror, options);
    const env = { GIT_WORK_TREE: files, GIT_DIR: mirror.directory };
    if (tip !== void 0) await git(mirror, ["read-tree", "--reset", "-u", tip], { env });
    return { directory: files, close };
  } catch (error) {
    await close();
    throw error;
  }
}
async function fetchForReading(mirror, options) {
  const { repository, branch, onProgress } = options;
  const address = await originAddress(repository);
  const patterns = [`refs/remotes/origin/${branch}`, `refs/heads/${branch}`];
  const refs = (await git(repository, ["for-each-ref", "--format=%(refname)", ...patterns])).split("\n");
  const localRef = patterns.find((ref) => refs.includes(ref));
  if (address !== void 0) {
    try {
      const tip = await fetchTip(mirror, await connect(mirror, address, options), branch, "files");
      if (tip !== void 0) return tip;
    } catch (error) {
      if (localRef === void 0 || !(error instanceof RemoteError) || repository.signal?.aborted) throw error;
      onProgress?.({
        type: "warning",
        message: `${toProblem(error).message} Reading ${localRef}, which may be stale.`
      });
    }
  }
  if (localRef === void 0) {
    onProgress?.({ type: "step", message: `There is no branch named "${branch}" yet.` });
    return void 0;
  }
  await git(mirror, ["fetch", "--quiet", "--no-tags", "--depth=1", repository.directory, localRef]);
  return fetchedResults(mirror, branch);
}
async function fetchTip(mirror, remote, branch, content) {
  const ref = `refs/heads/${branch}`;
  const listing = (await remote(["ls-remote", "--symref", "origin", "HEAD", ref])).split("\n");
  if (!listing.some((line) => line.endsWith(`	${ref}`))) return void 0;
  if (listing.includes(`ref: ${ref}	HEAD`)) throw notForResults(branch, "is the default branch");
  const filter = content === "trees" ? ["--filter=blob:none"] : [];
  await remote(["fetch", "--progress", "--no-tags", "--depth=1", ...filter, "origin", ref]);
  return fetchedResults(mirror, branch);
}
async function fetchedResults(mirror, branch) {
  const tip = await git(mirror, ["rev-parse", "FETCH_HEAD"]);
  await checkHoldsResults(mirror, tip, branch);
  return tip;
}
async function createWorkspace({ repository, branch }) {
  const { exitCode } = await runGit(repository, ["check-ref-format", `refs/heads/${branch}`], { allowExit: [1] });
  if (exitCode !== 0 || /^(-|refs\/|HEAD$)/.test(branch)) {
    throw new PatchraceError(`"${branch}" is not a branch name.`, "Use a plain name such as patchrace-results.");
  }
  const objectFormat = await git(repository, ["rev-parse", "--show-object-format"]);
  const root = await createScratch(repository.env);
  const close = () => removeFolder(root);
  const mirror = { directory: join2(root, "git"), env: repository.env, signal: repository.signal };
  try {
    await git({ ...mirror, directory: root }, [
      "init",
      "--bare",
      `--object-format=${objectFormat}`,
      "--template=",
      "git"
    ]);
    await git(mirror, ["config", "core.symlinks", "false"]);
    await mkdir2(join2(mirror.directory, "info"), { recursive: true });
    await writeFile2(join2(mirror.directory, "info/attributes"), "* -text -ident -filter -working-tree-encoding\n");
    return { mirror, files: join2(root, "files"), close };
  } catch (error) {
    await close();
    throw error;
  }
}

export {
  appendToBranch,
  readBranch
};
