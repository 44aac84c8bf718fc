import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RULES,
  readChange,
  redact
} from "./chunk-3GFHRO2Z.js";
import {
  extensionOf
} from "./chunk-OZZ5BDZK.js";
import {
  DIMENSIONS
} from "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  compareText,
  listSome,
  oneLine,
  plural,
  truncate
} from "./chunk-757ZEZYX.js";

// src/rubric/limits.ts
function describeLimits({ base, code }) {
  const present = code.filter((file) => file.added.length > 0);
  const unparsed = present.filter((file) => file.language.grammar === void 0);
  const extensions = [...new Set(unparsed.map((file) => `.${extensionOf(file.path)}`))].sort(compareText);
  const large = present.filter((file) => file.after.isTooLarge).map((file) => file.path);
  const notes = [];
  if (base === void 0 && code.length > 0) {
    notes.push(
      "Only the diff was given, without its repository. Conventions were learnt from its context lines alone, and copies of existing files, undeclared or unused dependencies, lock files and unused code in changed files could not be checked."
    );
  }
  if (extensions.length > 0) {
    notes.push(`There is no parser for ${listSome(extensions, 8)} files, so only the line-based rules judged them.`);
  }
  if (large.length > 0) notes.push(`Over 1 MB, and so judged by lines without parsing: ${listSome(large)}.`);
  return notes;
}

// src/rubric/score.ts
var GROSS_POINTS = 30;
var MOST_REPEATS = 2.5;
var MOST_WARNING_POINTS = 16;
var SMALL_CHANGE = 60;
var MEDIUM_CHANGE = 500;
function isPile(rule, hits, newLines) {
  const amount = hits.reduce((sum, hit) => sum + (hit.amount ?? 1), 0);
  return rule.pile !== void 0 && amount >= rule.pile * Math.sqrt(Math.max(1, newLines / MEDIUM_CHANGE));
}
function pointsLost(rule, hits, newLines) {
  const counted = hits.filter((hit) => hit.severity !== "note");
  if (counted.length === 0) return 0;
  const repeats = Math.min(MOST_REPEATS, Math.sqrt(counted.length));
  if (counted.some((hit) => hit.gross === true || hit.severity === "blocker")) {
    return GROSS_POINTS + rule.points * (repeats - 1);
  }
  const dilution = Math.sqrt(Math.max(1, newLines / SMALL_CHANGE));
  return Math.max(1, Math.min(MOST_WARNING_POINTS, rule.points * repeats) / dilution);
}
function totalScore(losses, weights = {}) {
  const lostIn = (dimension) => losses.reduce((sum, loss) => sum + (loss.dimension === dimension ? loss.points : 0), 0);
  const unit = typicalWeight(weights);
  const lost = DIMENSIONS.reduce((sum, name) => sum + lostIn(name) * (weights[name] ?? 1) / unit, 0);
  const dimensions = Object.fromEntries(DIMENSIONS.map((name) => [name, remaining(lostIn(name))]));
  return { score: remaining(lost), dimensions };
}
function typicalWeight(weights) {
  const used = DIMENSIONS.map((name) => weights[name] ?? 1).filter((weight) => weight > 0);
  return used.sort((left, right) => left - right)[Math.floor((used.length - 1) / 2)] ?? 1;
}
function remaining(lost) {
  return Math.max(0, Math.round(100 - lost));
}

// src/rubric/assess.ts
var MOST_FINDINGS_PER_RULE = 20;
var LONGEST_MESSAGE = 400;
var SEVERITY_ORDER = ["blocker", "warning", "note"];
async function assess(input) {
  const { rules: severities = {}, weights } = input.settings?.rubric ?? {};
  await checkRuleNames(Object.keys(severities));
  const change = await readChange(input);
  const results = await Promise.all(RULES.map(async (rule) => ({ rule, hits: await run(rule, change, severities) })));
  const losses = results.map(({ rule, hits }) => ({
    dimension: rule.dimension,
    points: pointsLost(rule, hits, change.newLines)
  }));
  const findings = results.flatMap(({ rule, hits }) => hits.slice(0, MOST_FINDINGS_PER_RULE).map((hit) => ({ rule, hit }))).sort((left, right) => worstFirst(left.hit, right.hit)).map(({ rule, hit }) => toFinding(rule, hit));
  const overflow = results.filter(({ hits }) => hits.length > MOST_FINDINGS_PER_RULE).map(({ rule, hits }) => `${rule.id} has ${plural(hits.length - MOST_FINDINGS_PER_RULE, "more finding")}.`);
  return {
    ...totalScore(losses, weights),
    findings: await Promise.all(findings),
    notes: [...describeLimits(change), ...overflow]
  };
}
function weakensTests(finding) {
  return RULES.some((rule) => rule.id === finding.rule && rule.guardsTests === true);
}
async function checkRuleNames(names) {
  const ids = RULES.map((rule) => rule.id);
  const unknown = names.find((name) => !ids.includes(name));
  if (unknown === void 0) return;
  const { closest } = await import("./mod-TP4A6PY5.js");
  throw new PatchraceError(
    `rubric.rules names "${truncate(oneLine(unknown), 80)}", which is not a rule.`,
    `Did you mean "${closest(unknown.toLowerCase(), ids)}"? docs/rules.md lists the rules.`
  );
}
async function run(rule, change, severities) {
  const severity = severities[rule.id] ?? rule.severity;
  if (severity === "off") return [];
  const hits = await rule.check(change);
  const piled = isPile(rule, hits, change.newLines);
  const grade = (hit) => ({
    ...hit,
    severity: severity === "blocker" && hit.doubtful === true ? "warning" : severity,
    gross: hit.gross === true || piled
  });
  return hits.map(grade).sort(worstFirst);
}
function worstFirst(left, right) {
  return SEVERITY_ORDER.indexOf(left.severity) - SEVERITY_ORDER.indexOf(right.severity) || Number(right.gross) - Number(left.gross) || compareText(left.file.path, right.file.path) || (left.index ?? -1) - (right.index ?? -1);
}
async function toFinding(rule, { file, index, severity, message }) {
  const line = index === void 0 || file.status === "deleted" ? void 0 : file.after.lineNumber(index);
  return {
    rule: rule.id,
    severity,
    dimension: rule.dimension,
    path: file.path,
    ...line !== void 0 && { line },
    message: truncate(await redact(oneLine(message)), LONGEST_MESSAGE),
    harm: rule.harm,
    remedy: rule.remedy
  };
}

export {
  assess,
  weakensTests,
  checkRuleNames
};
