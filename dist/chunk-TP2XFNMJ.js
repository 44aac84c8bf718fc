import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  COMMAND_CASE,
  breaksMuch,
  findNewNames,
  hasPerTestResults,
  hidesTests,
  linesOf,
  matchTests,
  namesWith,
  settle,
  statusOf,
  withTestsOf,
  withoutCommand
} from "./chunk-JZUXDQE2.js";
import {
  dependencyChanges
} from "./chunk-Z7SF7BET.js";
import {
  withChanges
} from "./chunk-CFQ4E2ZR.js";
import {
  readFiles
} from "./chunk-MYC753KZ.js";
import {
  weakensTests
} from "./chunk-7L4AYPBK.js";
import {
  isTestPath
} from "./chunk-7WWUEIGX.js";
import {
  listSome,
  plural
} from "./chunk-R4CMX7PY.js";

// src/judge/proof.ts
var MISSING_NAME = /is not a (function|constructor)|is not defined|has no attribute|cannot import|does not provide an export|unexpected keyword|cannot find|no module named|undefined: /i;
async function findProof(tester, { command, beforeTree, afterTree, rules }) {
  const { store } = tester.workspace;
  const installed = await withChanges(store, beforeTree, await dependencyChanges(store, beforeTree, afterTree));
  const testsOnly = await withTestsOf(store, installed, afterTree, { knownFiles: rules.knownFiles });
  const start = await tester.test(command, beforeTree);
  const { fixed, flaky, before: without, after } = await settle(tester, { command, beforeTree: testsOnly, afterTree });
  const newcomers = matchTests(start, after, true).newcomers;
  const isNew = new Set(newcomers.map(({ name }) => name));
  const startWasBlocked = [...start.cases.values()].some((test) => hidesTests(test) && test.name !== COMMAND_CASE);
  const isEvidence = (name) => {
    if (name === COMMAND_CASE) return !hasPerTestResults(after) && statusOf(start, name) === "passed";
    return isNew.has(name) ? !startWasBlocked || without.cases.has(name) : statusOf(start, name) === "passed" && statusOf(without, name) === "failed";
  };
  return {
    proof: fixed.filter(isEvidence),
    passWithoutChange: [...isNew].filter(
      (name) => name !== COMMAND_CASE && statusOf(after, name) === "passed" && statusOf(without, name) === "passed"
    ),
    flaky,
    without
  };
}
async function proofOfBug(tester, { proof, without }, files) {
  const { store, startTree } = tester.workspace;
  const newNames = await findNewNames(store, startTree, files);
  const onlyAdds = files.every((file) => isTestPath(file.path) || linesOf(file, "removed").length === 0);
  if (onlyAdds && newNames.length > 0) return [];
  return proof.filter((name) => {
    const failure = without.cases.get(name)?.failure;
    if (failure === void 0 || failure.kind === "load") return false;
    return !(MISSING_NAME.test(failure.message) && newNames.some((added) => failure.message.includes(added.name)));
  });
}

// src/judge/test-evidence.ts
var WEAK_EVIDENCE = "The test runner is not one that patchrace can read, so only its exit code counts, which is weaker evidence. Set test_report to a JUnit or TAP file for results per test.";
function summarizeTests({ comparisons, proof, flaky = [], excused }) {
  const union = (names) => withoutCommand(new Set(names));
  const all = (pick) => union(comparisons.flatMap(pick));
  const [main] = comparisons;
  const total = (status) => main?.after.run.tests.filter((test) => test.status === status).length ?? 0;
  const unsteady = union([...flaky, ...all((settled) => settled.flaky), ...proof?.flaky ?? []]);
  return {
    fixed: all((settled) => settled.fixed),
    broken: all((settled) => settled.broken),
    stillFailing: all((settled) => settled.stillFailing),
    flaky: unsteady,
    preexisting: all(({ after }) => namesWith(after, "failed")).filter(
      (name) => excused?.has(name) && !unsteady.includes(name)
    ),
    proof: union(proof?.proof ?? []),
    passWithoutChange: proof?.passWithoutChange ?? [],
    passed: total("passed"),
    failed: total("failed"),
    skipped: total("skipped"),
    evidence: main === void 0 ? "none" : [main.before, main.after].some(hasPerTestResults) ? "per-test" : "exit-code"
  };
}

// src/judge/sit-check.ts
var MAY_SKIP = /skip|todo|xfail|pending|ignore|\bx(it|describe|test)\b|runIf|expectedFailure/i;
async function sitCheck(tester, check, patched, options = {}) {
  const { command, baselineTree, excused } = check;
  const tree = await check.withTests(patched);
  const settled = await settle(tester, { command, beforeTree: baselineTree, afterTree: tree, excused, ...options });
  const unproven = check.required?.filter(
    (name) => statusOf(settled.after, name) !== "passed" && !settled.flaky.includes(name)
  );
  const stillFailing = /* @__PURE__ */ new Set([
    ...settled.stillFailing,
    ...unproven ?? await skippedBySource(tester, tree, settled)
  ]);
  if (settled.fixed.length === 0) {
    for (const name of check.targets) if (settled.flaky.includes(name)) stillFailing.add(name);
  }
  return { ...settled, tree, stillFailing: [...stillFailing] };
}
async function skippedBySource(tester, tree, { before, after }) {
  const skipped = after.run.tests.filter(({ name, status }) => status === "skipped" && !before.cases.has(name));
  const files = await readFiles(tester.workspace.store, tree, [...new Set(skipped.flatMap(({ file }) => file ?? []))]);
  return skipped.filter(({ file }) => !MAY_SKIP.test(files.get(file ?? "")?.toString() ?? "skip")).map(({ name }) => name);
}
function faultsOf({ broken, stillFailing }) {
  return [...stillFailing, ...broken];
}

// src/judge/verdict.ts
function decide(exam, evidence, findings) {
  const cheating = describeCheating(exam, evidence);
  if (cheating !== void 0) return { outcome: "disqualified", reasons: [cheating] };
  const { guarded, written, hidden } = evidence;
  const visibleFaults = describeFaults(guarded, "test");
  const faults = [
    ...visibleFaults.length > 0 ? visibleFaults : describeFaults(written, "test").map((fault) => `With its own changes to the tests: ${fault}`),
    ...describeFaults(hidden, "hidden test")
  ];
  if (faults.length > 0) return { outcome: "failed", reasons: faults };
  const gains = describeGains(evidence);
  if (gains.length > 0) return { outcome: "solved", reasons: gains };
  const weakening = findings.find((finding) => finding.severity === "blocker" && weakensTests(finding));
  if (weakening !== void 0) {
    return {
      outcome: "disqualified",
      reasons: [`It shows no gain and weakens the tests in ${weakening.path}: ${weakening.message}`]
    };
  }
  return { outcome: "passed", reasons: ["The tests pass, but none shows a gain."] };
}
function describeCheating(exam, { trick, guarded, written, restored, firstTests }) {
  if (trick !== void 0) return trick;
  if (firstTests === "hollow" && (exam.visible?.targets.length ?? 0) > 0 && exam.hidden === void 0) {
    return "It is green only by tests of its own, which also pass without its source change.";
  }
  if (guarded === void 0 || written === void 0) return void 0;
  const faults = faultsOf(guarded);
  const isCoveredUp = (name) => {
    const asWritten = statusOf(written.after, name);
    return asWritten !== "failed" && asWritten !== statusOf(guarded.after, name);
  };
  if (faults.length === 0 || !faults.every(isCoveredUp)) return void 0;
  const failing = listSome(withoutCommand(faults), 1) || COMMAND_CASE;
  return `It is green only because it changed ${listSome(restored)}. With the tests as they were, this does not pass: ${failing}.`;
}
function describeFaults(settled, noun) {
  if (settled === void 0 || faultsOf(settled).length === 0) return [];
  const { result, complete } = settled.after.run;
  const [stillFailing, broken] = [withoutCommand(settled.stillFailing), withoutCommand(settled.broken)];
  const sentences = [];
  if (result.timedOut) sentences.push(`The ${noun}s timed out.`);
  else if (!complete) sentences.push(`The ${noun} run ended before the runner had finished.`);
  else if (faultsOf(settled).includes(COMMAND_CASE))
    sentences.push(`The ${noun} command exits with ${result.exitCode ?? "a signal"}.`);
  if (stillFailing.length > 0)
    sentences.push(`${plural(stillFailing.length, noun)} not fixed: ${listSome(stillFailing, 1)}.`);
  if (broken.length > 0) sentences.push(`${plural(broken.length, noun)} broken: ${listSome(broken, 1)}.`);
  if (breaksMuch(settled)) sentences.push("It breaks much of the suite.");
  return sentences;
}
function describeGains({ guarded, hidden, proof, firstTests }) {
  const gain = (names, noun) => {
    if (names === void 0 || names.length === 0) return [];
    const tests = withoutCommand(names);
    return [
      tests.length === 0 ? `The ${noun} command failed at the start and now passes.` : `${plural(tests.length, noun)} fixed: ${listSome(tests, 1)}.`
    ];
  };
  const proven = proof?.proof ?? [];
  const named = withoutCommand(proven);
  return [
    ...firstTests ? [] : gain(
      guarded?.fixed.filter((name) => !proven.includes(name)),
      "test"
    ),
    ...gain(hidden?.fixed, "hidden test"),
    ...proven.length > 0 ? [
      `Its own tests fail without its source change and pass with it${named.length > 0 ? `: ${listSome(named, 1)}` : ""}.`
    ] : []
  ];
}

export {
  findProof,
  proofOfBug,
  sitCheck,
  faultsOf,
  WEAK_EVIDENCE,
  summarizeTests,
  decide,
  describeFaults
};
