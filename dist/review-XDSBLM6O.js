import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  reviewAndReport
} from "./chunk-G4V5O2PN.js";
import "./chunk-EQXSQUOO.js";
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addAgentFlags,
  collect,
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-EXD3ZVJN.js";
import "./chunk-RCPVWJB6.js";
import "./chunk-JSLAOVBS.js";
import {
  singleCommit
} from "./chunk-KWQWNXUE.js";
import "./chunk-5KPC3C2A.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-QBNLSJBB.js";
import "./chunk-ULXNDERL.js";
import {
  DEFAULT_CROSS_REVIEWERS
} from "./chunk-ZZJWBCZY.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-WJR4DDMB.js";
import "./chunk-ROKPFS73.js";
import "./chunk-7AMLBX4E.js";
import "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-6Z2ZD5CE.js";
import "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-XZZMDB27.js";
import "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-TUM5OTRS.js";
import "./chunk-WCDLWNYX.js";
import "./chunk-7IPVA53G.js";
import {
  readParents
} from "./chunk-V64UJ2TO.js";
import "./chunk-PYYSIM3A.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-KAM4DKR5.js";
import "./chunk-HLH5BQUR.js";
import "./chunk-5LZKCAXB.js";
import {
  findForkPoint
} from "./chunk-X6ZIGBD7.js";
import {
  readChange,
  resolveCommit
} from "./chunk-GROOUAUX.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import {
  withSubject
} from "./chunk-V3SUWSSU.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-MYC753KZ.js";
import {
  DEFAULT_CONFIG_PATHS
} from "./chunk-DLGYSU5H.js";
import {
  readInput
} from "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import {
  parseDiff
} from "./chunk-KPMVUKCR.js";
import {
  MAX_DIFF_BYTES,
  diffTooLarge
} from "./chunk-TVIV5HHG.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-KXEN67UP.js";
import "./chunk-6NRLXRH6.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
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
