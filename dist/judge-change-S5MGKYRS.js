import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  describeFaults
} from "./chunk-PF7GHYYK.js";
import {
  describeWeakness,
  summarizeTests
} from "./chunk-ECUMFNIY.js";
import {
  SOMETHING_MISSING,
  describeDoubts,
  describeVariables,
  doubtFrom,
  findDoubts,
  openWithheld,
  testBase,
  withSuspects,
  withoutIncidentals
} from "./chunk-V47CLJJ4.js";
import {
  OUT_OF_TIME,
  assertCommandStarted,
  chooseCommands,
  compareSuites,
  compareTrees,
  createScrubber,
  dependencyChanges,
  findCandidates,
  findProof,
  isGreen,
  listEntries,
  namesWith,
  outputOf,
  passesAny,
  pathsNamedIn,
  readRules,
  statusOf,
  storeFile,
  testChanges,
  testedWhole,
  withArena,
  withChanges,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-I6S37A4B.js";
import "./chunk-V7BZWISY.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import {
  storeDirectory
} from "./chunk-ABVT7Y3L.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import {
  isToolSettings,
  mapStrings
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  listSome,
  oneLine,
  plural,
  repositoryPaths,
  truncate,
  visibleText
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/judge/verdict/change.ts
var NOTHING_PASSES = "No test passes with the change or without it, which points at the environment. Check test_command, setup_command and test_env.";
function decideTests(evidence) {
  if (evidence.breaksSetup) {
    const reasons = ["Setup fails, and worked before the change."];
    return { verdict: "fail", reasons, notes: [], output: outputOf(evidence.head) };
  }
  const { comparison, proof } = evidence;
  const { shared, untried, skipped } = evidence.doubts;
  const { before, after: head, notRun } = comparison;
  const doubts = [...shared, ...untried, ...skipped];
  const broken = comparison.broken.filter((name) => !untried.some((doubt) => doubt.name === name));
  const charged = { ...comparison, broken, stillFailing: [] };
  const unexcused = /* @__PURE__ */ new Set([...comparison.broken, ...notRun, ...shared.map(({ name }) => name)]);
  const excused = new Set(namesWith(head, "failed").filter((name) => !unexcused.has(name)));
  const tests = { ...summarizeTests({ comparisons: [charged], proof, excused }), ...listDoubts(doubts) };
  const notes = [...describeWeakness(head), ...describeAsides(tests)];
  const found = (verdict, reasons) => ({
    verdict,
    reasons,
    notes,
    tests,
    output: outputOf(head)
  });
  const doubted = describeDoubts(doubts);
  const worksHere = passesAny(head) || passesAny(before) || broken.some((name) => statusOf(before, name) === "passed");
  if (broken.length > 0 && worksHere) return found("fail", describeFaults(charged, "test"));
  if (!worksHere) return found("unknown", [NOTHING_PASSES, ...doubted]);
  if (notRun.length + doubts.length > 0) return found("unknown", [...doubted, ...describeFaults(charged, "test")]);
  return passesAny(head) ? { verdict: "pass", reasons: [], notes, tests } : found("fail", ["No test runs and passes any more."]);
}
function decideLint(evidence) {
  if (evidence.passes) return { verdict: "pass", reasons: [], notes: [], lint: "pass" };
  const { output, passedBefore, broken, doubt } = evidence;
  const failure = { lint: "fail", output, notes: [] };
  if (passedBefore) return { ...failure, verdict: "fail", reasons: ["Lint fails, and passed before the change."] };
  if (broken.length > 0)
    return {
      ...failure,
      verdict: "fail",
      reasons: [`Lint fails in ${listSome(broken)}, which passed before the change.`]
    };
  if (doubt !== void 0) return { ...failure, verdict: "unknown", reasons: [doubt] };
  const notes = ["Lint fails in the same way before the change, so that is not held against it."];
  return { ...failure, verdict: "pass", reasons: [], notes };
}
function combine(parts, notes) {
  const verdicts = parts.map(({ verdict }) => verdict);
  return {
    verdict: verdicts.includes("fail") ? "fail" : verdicts.includes("unknown") ? "unknown" : "pass",
    reasons: parts.flatMap((part) => part.reasons),
    notes: [...notes, ...parts.flatMap((part) => part.notes)],
    tests: parts.find((part) => part.tests)?.tests,
    lint: parts.find((part) => part.lint)?.lint,
    output: parts.find((part) => part.output)?.output
  };
}
function listDoubts(doubts) {
  const inDoubt = withoutStages(doubts.map(({ name }) => name));
  return inDoubt.length > 0 ? { inDoubt } : {};
}
function describeAsides({ preexisting, flaky, passWithoutChange }) {
  const asides = [
    [preexisting, "failed before the change too"],
    [flaky, "flaky and left out"],
    [passWithoutChange, "new and passing without the change too"]
  ];
  return asides.filter(([names]) => names.length > 0).map(([names, what]) => `${plural(names.length, "test")} ${what}: ${listSome(names)}.`);
}

// src/judge/evidence/change-lint.ts
var MOST_ROUNDS = 3;
var REMEDY = "Mend lint on the base, or set setup_command, test_env or copy_files to what it needs.";
async function lintChange(tester, command, baseTree) {
  const { workspace } = tester;
  const head = await tester.lint(command, workspace.startTree);
  assertCommandStarted("lint", command, head);
  if (isGreen(head)) return { passes: true };
  const base = await tester.lint(command, baseTree);
  const { broken } = compareSuites(base, head, { testsDiffer: true });
  const failure = { passes: false, output: outputOf(head), passedBefore: isGreen(base), broken };
  if (failure.passedBefore || broken.length > 0) return failure;
  const { commandFiles } = await readRules(workspace, workspace.startTree);
  const withheld = await openWithheld(workspace, workspace.startTree, commandFiles, command);
  const { output } = head.run.result;
  const suspects = await withheld.behind({ file: "", failure: { kind: "error", message: output } });
  const doubt = suspects.length > 0 ? "it may lack something" : await findDoubt(tester, command, baseTree, commandFiles);
  if (doubt === void 0) return failure;
  const { message, remedy } = withSuspects(`Lint fails before the change too, and ${doubt}.`, REMEDY, suspects);
  return { ...failure, doubt: `${message} ${remedy}` };
}
async function findDoubt(tester, command, baseTree, ownFiles) {
  const { store, startTree } = tester.workspace;
  const tracked = new Set((await listEntries(store, startTree)).keys());
  const empty = await storeFile(store, "");
  let trees = { base: baseTree, head: startTree };
  let mayHideMore = false;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const head = await tester.lint(command, trees.head);
    if (isGreen(head)) return void 0;
    const base = await tester.lint(command, trees.base);
    const { output, timedOut } = head.run.result;
    const named = pathsNamedIn(output, tracked).filter(
      (path) => !ownFiles.has(path) && !isToolSettings(path) && !path.endsWith("package.json")
    );
    if (round === 0) {
      if (timedOut || base.run.result.timedOut) return "it times out";
      if (SOMETHING_MISSING.test(output)) return "it seems to lack something";
      if (named.length === 0) return "its output names no file by which to tell the two failures apart";
      if (countFindings(head) > countFindings(base)) return "it counts more findings with the change";
      mayHideMore = head.run.stages.some((stage) => stage.mayHideMore);
    }
    const [added] = round === 0 || isGreen(base) ? newLines(base, head) : [];
    if (added !== void 0) return `it says more with the change: ${truncate(oneLine(added), 200)}`;
    if (isGreen(base)) return "it fails with the change alone once the old findings are out of the way";
    const emptied = named.map((path) => ({ path, after: empty }));
    trees = {
      base: await withChanges(store, trees.base, emptied),
      head: await withChanges(store, trees.head, emptied)
    };
  }
  return mayHideMore ? "it may stop at the old findings before it comes to the change" : void 0;
}
function countFindings({ run }) {
  const totals = visibleText(run.result.output).matchAll(
    /(?<![:\d])(\d+) (problem|error|issue|offen[cs]e|violation|finding)/gi
  );
  return [...totals].reduce((sum, [, count]) => sum + Number(count), 0);
}
function newLines(base, head) {
  const linesOf = ({ run }) => run.result.output.split("\n").filter((line) => new RegExp("\\p{L}", "u").test(line));
  const keyOf = (line) => oneLine(withoutIncidentals(line).replace(/\d+( \w+?)s?\b|\d+/g, "#$1"));
  const counts = /* @__PURE__ */ new Map();
  for (const key of linesOf(base).map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return linesOf(head).filter((line) => {
    const left = counts.get(keyOf(line)) ?? 0;
    counts.set(keyOf(line), left - 1);
    return left <= 0;
  });
}

// src/judge/evidence/change-tests.ts
var NETWORK_TROUBLE = /\b(ECONN\w+|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E?(429|50[234]))\b|timed? ?out|network|connection|resolve host/i;
async function testChange(tester, command, baseTree) {
  const { workspace } = tester;
  const { store, startTree: afterTree, arena } = workspace;
  arena.context.onProgress?.({ type: "step", message: `Running the tests: ${command}` });
  const after = testedWhole(tester, command, afterTree);
  const head = await after.read();
  if (head.run.setupFailed && await breaksSetup(tester, command, head, baseTree)) return { breaksSetup: true, head };
  assertCommandStarted("test", command, head);
  const rules = await readRules(workspace, afterTree, { suite: head });
  const touchesTests = (await testChanges(store, baseTree, afterTree, rules)).length > 0;
  const isClean = passesAny(head) && isGreen(head);
  const mayLook = !isClean || touchesTests && arena.clock.affords("proof", tester.secondsFor("whole"));
  const base = mayLook ? await testBase(tester, { command, tree: baseTree, rules }) : void 0;
  const before = base !== void 0 && (!isClean || !(await base.read()).run.setupFailed) ? base : after;
  const comparison = await compareTrees(
    tester,
    { command, before, after },
    { testsDiffer: true, mayVanish: () => true }
  );
  let opened;
  const withheld = () => opened ??= openWithheld(workspace, afterTree, rules.commandFiles);
  const doubts = {
    shared: isClean ? [] : await findDoubts(tester, { command, before, after }, comparison.stillFailing, await withheld()),
    untried: isClean ? [] : await findUntriable(comparison, await withheld()),
    skipped: await findSkipped(comparison.after, withheld)
  };
  const isSound = [comparison.broken, comparison.notRun, ...Object.values(doubts)].every(({ length }) => length === 0);
  const proof = before !== after && touchesTests && isSound ? await findProof(tester, { command, before, afterTree, rules, isDecisive: false }) : void 0;
  return { breaksSetup: false, comparison, doubts, proof };
}
async function breaksSetup(tester, command, head, baseTree) {
  const { store, startTree } = tester.workspace;
  const { timedOut, output } = head.run.result;
  if (timedOut || NETWORK_TROUBLE.test(output) || (await dependencyChanges(store, baseTree, startTree)).length > 0)
    return false;
  return !(await tester.for("base").test(command, baseTree)).run.setupFailed;
}
async function findUntriable({ before, after, broken }, withheld) {
  const knownFiles = new Set(before.run.tests.filter(({ status }) => status === "passed").map(({ file }) => file));
  const doubts = [];
  for (const name of withoutStages(broken)) {
    const test = after.cases.get(name);
    if (test === void 0 || before.cases.has(name)) continue;
    const suspects = knownFiles.has(test.file) ? withheld.namedIn(test.failure?.message ?? "") : await withheld.behind(test);
    doubts.push(...doubtFrom(name, "is new and fails", suspects));
  }
  return doubts;
}
async function findSkipped({ run }, withheld) {
  const doubts = [];
  const skipped = run.tests.filter(({ status }) => status === "skipped");
  for (const test of new Map(skipped.toReversed().map((each) => [each.file, each])).values()) {
    const suspects = await (await withheld()).behindSkip(test);
    doubts.push(...doubtFrom(test.name, "is skipped", suspects));
  }
  return doubts;
}

// src/judge/judge-change.ts
async function checkChange(options) {
  const { point, settings } = options;
  const hidden = [...await repositoryPaths(point.repository), await storeDirectory(options)];
  const checks = await withArena(options, { settings, hidden, limitSeconds: settings.time_limit }, async (arena) => {
    const runsTests = settings.test_command !== void 0;
    const candidates = await findCandidates(
      arena,
      point,
      runsTests ? settings : { ...settings, test_command: settings.lint_command },
      { isShared: true }
    );
    let workspace = candidates.open(candidates.plans[0]);
    const { start } = workspace;
    const parts = [];
    try {
      const tester = await chooseCommands(candidates, runsTests ? "test" : "lint");
      ({ workspace } = tester);
      const { test, lint } = workspace.commands;
      if (runsTests && test !== void 0) parts.push(decideTests(await testChange(tester, test, candidates.trusted)));
      if (lint !== void 0) parts.push(decideLint(await lintChange(tester, lint, candidates.trusted)));
    } catch (error) {
      if (!(error instanceof PatchraceError) && error !== OUT_OF_TIME) throw error;
      const reason = error instanceof PatchraceError ? error.message : `${OUT_OF_TIME} Raise time_limit.`;
      parts.push({ verdict: "unknown", reasons: [reason], notes: [] });
    }
    const merging = start.note === void 0 ? [] : [start.note];
    if (start.conflicts.length > 0) parts.push({ verdict: "unknown", reasons: merging, notes: [] });
    const notes = [
      ...start.conflicts.length > 0 ? [] : merging,
      ...workspace.commands.notes,
      ...describeVariables(workspace),
      ...workspace.warnings
    ];
    return { ...combine(parts, notes), sandbox: arena.isolation.sandbox, time: arena.clock.summary() };
  });
  return mapStrings(checks, createScrubber(options.env));
}
export {
  checkChange
};
