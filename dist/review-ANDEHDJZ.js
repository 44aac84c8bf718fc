import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  reviewAndReport
} from "./chunk-BF4KNZGQ.js";
import "./chunk-YV27KGFB.js";
import "./chunk-5FOTFHUO.js";
import {
  singleCommit
} from "./chunk-KPKC7VAV.js";
import {
  DEFAULT_CROSS_REVIEWERS
} from "./chunk-FUNWW6LK.js";
import "./chunk-CSE4J5DV.js";
import "./chunk-JRELUZLK.js";
import "./chunk-AXYWZ5J5.js";
import "./chunk-PF7GHYYK.js";
import "./chunk-ECUMFNIY.js";
import "./chunk-G5F24QTL.js";
import "./chunk-FT2WUZAZ.js";
import "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import "./chunk-56ZQ5GHB.js";
import {
  readParents
} from "./chunk-I6S37A4B.js";
import "./chunk-V7BZWISY.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-Q4MA6FMF.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  DEFAULT_CONFIG_PATHS,
  MAX_DIFF_BYTES,
  PatchraceError,
  addAgentFlags,
  collect,
  diffTooLarge,
  examples,
  findForkPoint,
  formatOption,
  loadCliSettings,
  openRepository,
  parseDiff,
  readChange,
  readInput,
  resolveCommit,
  withContext,
  withSubject
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/review-source.ts
var WAYS = "Pipe in a diff, or use one of --diff FILE, --commit REF, --branch BASE...HEAD and --base REF.";
async function readGivenDiff({ diff, commit, branch, base, head }) {
  const given = [diff, commit, branch, base ?? head].filter((flag) => flag !== void 0).length;
  if (given > 1) throw new PatchraceError("More than one change is given.", WAYS);
  if (given === 1 && diff === void 0) return void 0;
  if (given === 0 && process.stdin.isTTY) throw new PatchraceError("No change is given.", WAYS);
  const content = await readInput(diff ?? "-", MAX_DIFF_BYTES, diffTooLarge);
  if (content.toString("latin1").trim() === "") throw new PatchraceError("The diff is empty.", WAYS);
  return content;
}
async function readNamedChange(context, flags) {
  const repository = await openRepository(context);
  if (flags.commit !== void 0) return readCommit(repository, flags.commit);
  if (flags.branch !== void 0) return readBranch(repository, flags.branch);
  return readRange(repository, flags.base, flags.head ?? "HEAD");
}
async function readCommit(repository, name) {
  const head = await resolveCommit(repository, name);
  const [parent] = await readParents(repository, head);
  if (parent !== void 0) await resolveCommit(repository, parent);
  return (await singleCommit({ repository }, head)).change;
}
async function readBranch(repository, text) {
  const [, base, head] = /^(.*?)\.{2,3}(.*)$/.exec(text) ?? [];
  if (base !== void 0) return readChange(repository, base || "HEAD", head || "HEAD");
  const since = await readChange(repository, text, "HEAD");
  return since.base === since.head ? readRange(repository, void 0, text) : since;
}
async function readRange(repository, base, head) {
  const start = base ?? (await findForkPoint(repository, await resolveCommit(repository, head))).base;
  return readChange(repository, start, head);
}

// src/cli/commands/review.ts
function register(program) {
  const command = program.command("review").description("have agents review a change in lanes, and check each other's findings").option("--diff <file>", "review a diff; by default it is read from standard input").option("--commit <ref>", "review one commit").option("--branch <range>", "review BASE...HEAD").option("--base <ref>", "review the change since the merge base with this ref").option("--head <ref>", "the end of that change (default: HEAD)").option("--agents <names>", "agents, by comma", collect).option("-a, --agent <name>", "an agent or agent:model; repeatable", collect).option(
    "--lanes <names>",
    "lanes, by comma (default: null-safety, type-safety, error-handling, contracts)",
    collect
  ).option("--all-lanes", "give every lane to every agent").option("--cross-review", "have the agents confirm or dispute each other's findings").option(
    "--cross-reviewers <count>",
    "agents that check each finding; 0 skips that (default with --cross-review: 2)"
  ).option("--fail-on <severity>", "exit with 1 on a finding of critical, error, warning or info, or worse").option("--maintainer-mode", "also judge the change by the maintainer rubric").option("--min-score <score>", "exit with 1 below this rubric score; implies --maintainer-mode").option("-p, --parallel", "run the lanes at the same time (the default)").option("--no-parallel", "run them one after another");
  addAgentFlags(command).addOption(formatOption("terminal", "markdown", "json")).option("-o, --output <file>", "write the report here, not to stdout").option("--no-color", "print no colour").addHelpText(
    "after",
    examples(
      "patchrace review --base main --agents claude,codex --cross-review",
      "git diff | patchrace review --agents claude --lanes security,logic",
      "patchrace review --commit HEAD --fail-on error --format markdown --output review.md"
    )
  ).action(runReviewCommand);
}
async function runReviewCommand(flags) {
  const diff = await readGivenDiff(flags);
  await withContext(async (context) => {
    const source = diff === void 0 ? { change: await readNamedChange(context, flags) } : { diff };
    const layers = await loadSettings(context, flags, source);
    if (flags.crossReview)
      layers.overrides.cross_reviewers ??= layers.settings.cross_reviewers || DEFAULT_CROSS_REVIEWERS;
    const rubric = flags.maintainerMode === true || flags.minScore !== void 0;
    await reviewAndReport({ ...context, ...layers, source, rubric, save: flags.save }, flags);
  });
}
function loadSettings(context, flags, source) {
  const values = {
    agents: [...flags.agent ?? [], ...flags.agents ?? []].join(","),
    lanes: flags.lanes?.join(","),
    all_lanes: flags.allLanes,
    cross_reviewers: flags.crossReviewers,
    fail_on: flags.failOn,
    min_score: flags.minScore,
    parallel: flags.parallel
  };
  if ("change" in source) return loadCliSettings(context, flags, { change: source.change, values });
  if (!parseDiff(source.diff).some(({ path }) => DEFAULT_CONFIG_PATHS.includes(path))) {
    return loadCliSettings(context, flags, { values });
  }
  return withSubject(
    context,
    source,
    ({ sides }) => loadCliSettings(context, flags, { change: sides, repository: sides?.repository, values })
  );
}
export {
  register
};
