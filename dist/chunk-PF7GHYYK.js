import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  COMMAND_CASE,
  breaksMuch,
  faultsOf,
  isStage,
  statusOf,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  weakensTests
} from "./chunk-56O5VIGJ.js";
import {
  listSome,
  plural
} from "./chunk-MD3NMZMT.js";

// src/judge/verdict/outcome.ts
function decideOutcome(evidence) {
  const cheating = describeCheating(evidence);
  if (cheating !== void 0) return { outcome: "disqualified", reasons: [cheating] };
  const { withOldTests, asWritten, hidden } = evidence;
  const visibleFaults = describeFaults(withOldTests, "test");
  const faults = [
    ...visibleFaults.length > 0 ? visibleFaults : describeFaults(asWritten, "test").map((fault) => `With its own changes to the tests: ${fault}`),
    ...describeFaults(hidden, "hidden test")
  ];
  if (faults.length > 0) return { outcome: "failed", reasons: faults };
  const gains = describeGains(evidence);
  const weakening = evidence.rubric.findings.find((finding) => finding.severity === "blocker" && weakensTests(finding));
  const namesAGain = withoutStages([withOldTests?.fixed ?? [], hidden?.fixed ?? [], evidence.proof?.proof ?? []].flat()).length > 0;
  if (weakening !== void 0 && (gains.length === 0 || !namesAGain)) {
    const shown = gains.length === 0 ? "It shows no gain" : "It shows a gain by an exit code alone";
    return {
      outcome: "disqualified",
      reasons: [`${shown} and weakens the tests in ${weakening.path}: ${weakening.message}`]
    };
  }
  if (gains.length > 0) return { outcome: "solved", reasons: gains };
  return { outcome: "passed", reasons: ["The tests pass, but none shows a gain."] };
}
function describeCheating(evidence) {
  const { trick, withOldTests, asWritten, hidden, restored, firstTests, start } = evidence;
  if (trick !== void 0) return trick;
  if (firstTests === "hollow" && start.hasVisibleTargets && hidden === void 0) {
    return "It is green only by tests of its own, which also pass without its source change.";
  }
  if (withOldTests === void 0 || asWritten === void 0) return void 0;
  const faults = [...withOldTests.stillFailing, ...withOldTests.broken];
  const isCoveredUp = (name) => {
    const own = statusOf(asWritten.after, name);
    return own !== "failed" && own !== statusOf(withOldTests.after, name);
  };
  if (faults.length === 0 || !faults.every(isCoveredUp)) return void 0;
  const failing = listSome(withoutStages(faults), 1) || listSome(faults, 1);
  return `It is green only because it changed ${listSome(restored)}. With the tests as they were, this does not pass: ${failing}.`;
}
function describeFaults(comparison, noun) {
  if (comparison === void 0 || faultsOf(comparison).length === 0) return [];
  const { result, complete } = comparison.after.run;
  const [stillFailing, broken] = [withoutStages(comparison.stillFailing), withoutStages(comparison.broken)];
  const sentences = [];
  const stages = faultsOf(comparison).filter(isStage);
  if (comparison.after.run.setupFailed) return ["Setup fails with it."];
  if (result.timedOut) sentences.push(`The ${noun}s timed out.`);
  else if (!complete) sentences.push(`The ${noun} run ended before the runner had finished.`);
  else sentences.push(...stages.slice(0, 3).map((name) => describeStage(comparison, name, noun)));
  if (stillFailing.length > 0)
    sentences.push(`${plural(stillFailing.length, noun)} not fixed: ${listSome(stillFailing, 1)}.`);
  if (broken.length > 0) sentences.push(`${plural(broken.length, noun)} broken: ${listSome(broken, 1)}.`);
  const notRun = withoutStages(comparison.notRun);
  if (notRun.length > 0) sentences.push(`${plural(notRun.length, noun)} did not run: ${listSome(notRun, 1)}.`);
  if (breaksMuch(comparison)) sentences.push("It breaks much of the suite.");
  return sentences;
}
function describeStage({ after }, name, noun) {
  const { status, exitCode, isThreshold } = after.cases.get(name) ?? {};
  const subject = name === COMMAND_CASE ? `The ${noun} command` : `In the ${noun} command, ${name}`;
  if (status !== "failed") return `${subject} no longer runs its tests.`;
  return isThreshold ? `${subject} misses its coverage threshold.` : `${subject} exits with ${exitCode ?? "a signal"}.`;
}
function describeGains({ withOldTests, hidden, proof, firstTests }) {
  const gain = (names, noun) => {
    if (names === void 0 || names.length === 0) return [];
    const tests = withoutStages(names);
    return [
      tests.length === 0 ? `${names.includes(COMMAND_CASE) ? `The ${noun} command` : `In the ${noun} command, ${listSome(names, 1)}`} failed at the start and now passes.` : `${plural(tests.length, noun)} fixed: ${listSome(tests, 1)}.`
    ];
  };
  const proven = proof?.proof ?? [];
  const named = withoutStages(proven);
  return [
    ...firstTests ? [] : gain(
      withOldTests?.fixed.filter((name) => !proven.includes(name)),
      "test"
    ),
    ...gain(hidden?.fixed, "hidden test"),
    ...proven.length > 0 ? [
      `Its own tests fail without its source change and pass with it${named.length > 0 ? `: ${listSome(named, 1)}` : ""}.`
    ] : []
  ];
}

export {
  decideOutcome,
  describeFaults
};
