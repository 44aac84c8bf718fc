import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  judgeSubject
} from "./chunk-LS62QOYW.js";
import {
  DEFAULT_MIN_SCORE
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  beginRecord,
  changeSubject,
  checkRules,
  findDefaultBranch,
  gitFields,
  openRepository,
  plural,
  resolveCommit
} from "./chunk-MD3NMZMT.js";

// src/gate/threshold.ts
var TOLERATED_SHARE = 0.02;
var ENOUGH_CHANGES = 30;
var STRICTEST = 90;
var LOWEST_USEFUL = 75;
var STEP = 5;
function suggestThreshold(results) {
  const scores = results.filter(({ findings }) => findings.every(({ severity }) => severity !== "blocker"));
  const under = (threshold) => scores.filter(({ score }) => score < threshold).length;
  let minScore = results.length < ENOUGH_CHANGES ? DEFAULT_MIN_SCORE : STRICTEST;
  while (under(minScore) > results.length * TOLERATED_SHARE) minScore -= STEP;
  return { minScore, blockedByScore: under(minScore), passesGrossFaults: minScore < LOWEST_USEFUL };
}

// src/gate/calibrate.ts
var DEFAULT_CHANGES = 50;
async function calibrate(options) {
  const { last = DEFAULT_CHANGES, onProgress, signal } = options;
  const { min_score: minScore = DEFAULT_MIN_SCORE, rubric, allowed_paths } = options.settings ?? {};
  const settings = { min_score: minScore, rubric, allowed_paths };
  await checkRules(settings);
  const repository = await openRepository(options);
  const { name, ref } = await chooseBranch(repository, options.branch);
  const accepted = await listAccepted(repository, ref, last);
  onProgress?.({ type: "step", message: `Replaying ${plural(accepted.length, "change")} on ${name}.` });
  const changes = [];
  const skipped = [];
  for (const change of accepted) {
    const { head: commit, title } = change;
    try {
      const subject = changeSubject(repository, change);
      const { gate } = await judgeSubject(beginRecord("gate"), subject, await subject.readFiles(), {
        ...options,
        settings
      });
      if (gate.category !== "empty") changes.push({ commit, title, gate });
    } catch (error) {
      if (!(error instanceof PatchraceError) || signal?.aborted) throw error;
      skipped.push({ commit, title, reason: error.problem.message });
    }
  }
  if (changes.length === 0) {
    throw new PatchraceError(
      `${name} has no change to replay${skipped[0] ? `. ${skipped[0].reason}` : " after its first commit here."}`,
      "In a shallow clone run git fetch --unshallow; otherwise name another branch with --branch."
    );
  }
  return { branch: name, minScore, changes, skipped, suggestion: suggestThreshold(changes.map(({ gate }) => gate)) };
}
async function chooseBranch(repository, named) {
  const found = named === void 0 ? await findDefaultBranch(repository) : void 0;
  const name = named ?? found?.name ?? "HEAD";
  return { name, ref: await resolveCommit(repository, found?.refs[0] ?? name) };
}
async function listAccepted(repository, commit, last) {
  const args = ["log", "-z", "--first-parent", `--max-count=${last}`, "--format=%H %P%n%s", commit, "--"];
  return (await gitFields(repository, args)).flatMap((entry) => {
    const [ids = "", title = ""] = entry.split("\n");
    const [head = "", base = ""] = ids.split(" ");
    return base === "" ? [] : [{ base, head, title }];
  });
}

export {
  DEFAULT_CHANGES,
  calibrate
};
