import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_CHANGES,
  calibrate
} from "./chunk-MQF7M44C.js";
import "./chunk-LS62QOYW.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  parsePositiveCount
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  compareText,
  examples,
  findingPlace,
  formatOption,
  formatPercent,
  loadCliSettings,
  mergeSettings,
  minScoreFlag,
  oneLine,
  plural,
  print,
  printJson,
  printNote,
  require_picocolors,
  truncate,
  useColor,
  withContext
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/report/terminal/calibration.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var FINDINGS_PER_CHANGE = 3;
function renderCalibration(calibration, { color }) {
  const { branch, minScore, changes, skipped } = calibration;
  const colors = (0, import_picocolors.createColors)(color);
  const blocked = changes.filter(({ gate }) => gate.verdict === "fail");
  const heading = ({ commit, title }) => `${colors.yellow(commit.slice(0, 7))} ${truncate(oneLine(title), 90)}`;
  const share = formatPercent(blocked.length / changes.length);
  return [
    colors.bold(
      `At ${minScore}, the gate would have blocked ${blocked.length} of the last ${plural(changes.length, "change")} on ${oneLine(branch)} (${share}).`
    ),
    ...blocked.map((change) => [heading(change), ...explain(change)].join("\n")),
    ...skipped.map((change) => `${heading(change)}
  Not judged: ${oneLine(change.reason)}`),
    ruleTable(calibration),
    suggestion(calibration)
  ].filter((block) => block !== "").join("\n\n");
}
function explain({ gate }) {
  const findings = gate.findings.filter(({ severity }) => severity !== "note").slice(0, FINDINGS_PER_CHANGE);
  return [
    gate.reasons.join(" "),
    ...findings.map((finding) => `${findingPlace(finding)}  ${finding.rule}: ${oneLine(finding.message)}`)
  ].map((line) => `  ${line}`);
}
function ruleTable({ changes }) {
  const counts = /* @__PURE__ */ new Map();
  for (const { gate } of changes) {
    for (const rule of new Set(gate.findings.filter(({ severity }) => severity !== "note").map(({ rule: rule2 }) => rule2))) {
      const { flagged, blocked } = counts.get(rule) ?? { flagged: 0, blocked: 0 };
      counts.set(rule, { flagged: flagged + 1, blocked: blocked + Number(gate.verdict === "fail") });
    }
  }
  const rows = [...counts].sort(([left, a], [right, b]) => b.flagged - a.flagged || compareText(left, right)).map(([rule, { flagged, blocked }]) => [rule, String(flagged), String(blocked)]);
  if (rows.length === 0) return "";
  return renderTable({
    header: ["Rule", "Changes flagged", "Of them blocked"],
    rows,
    align: ["left", "right", "right"]
  });
}
function suggestion({ changes, suggestion: { minScore, blockedByScore, passesGrossFaults } }) {
  const withBlockers = changes.filter(
    ({ gate }) => gate.findings.some(({ severity }) => severity === "blocker")
  ).length;
  const lines = [`Suggested threshold: min_score: ${minScore}, which blocks ${blockedByScore} of these by score.`];
  if (passesGrossFaults) {
    lines.push("A gross fault would pass at that. Prefer rubric.ignore or rubric.rules for what is usual here.");
  }
  if (withBlockers > 0) {
    lines.push(
      `Blockers would stop ${plural(withBlockers, "change")} at any threshold. A waiver or rubric.rules lifts them.`
    );
  }
  return lines.join("\n");
}

// src/cli/commands/calibrate.ts
function register(program) {
  program.command("calibrate").description("replay the gate on the repository's last merges, and suggest a threshold").option("-n, --last <count>", "how many changes to replay", parsePositiveCount, DEFAULT_CHANGES).option("--branch <ref>", "whose history to replay; by default the default branch").option("--min-score <score>", "the threshold to try; by default that of the settings, or 80").option("--config <file>", "settings file, read from disk").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace calibrate --last 100")).action(async ({ last, branch, minScore, config, format }) => {
    const calibration = await withContext(async (context) => {
      const { settings, notes } = await loadCliSettings(context, { config });
      notes.forEach(printNote);
      return calibrate({ ...context, last, branch, settings: mergeSettings(settings, minScoreFlag(minScore)) });
    });
    if (format === "json") printJson(calibration);
    else print(renderCalibration(calibration, { color: useColor() }));
  });
}
export {
  register
};
