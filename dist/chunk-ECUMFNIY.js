import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  hasPerTestResults,
  namesWith,
  withoutStages
} from "./chunk-2A4QOGWU.js";

// src/judge/verdict/summary.ts
var WEAK_EVIDENCE = "The test runner is not one that patchrace can read, so only its exit code counts, which is weaker evidence. Set test_report to a JUnit or TAP file for results per test.";
function describeWeakness(suite) {
  const { reportProblem, setupFailed } = suite.run;
  if (reportProblem !== void 0) return [reportProblem];
  return hasPerTestResults(suite) || setupFailed ? [] : [WEAK_EVIDENCE];
}
function summarizeTests({ comparisons, proof, flaky = [], excused }) {
  const union = (names) => withoutStages(new Set(names));
  const all = (pick) => union(comparisons.flatMap(pick));
  const [main] = comparisons;
  const total = (status) => main?.after.run.tests.filter((test) => test.status === status).length ?? 0;
  const unsteady = union([...flaky, ...all((comparison) => comparison.flaky), ...proof?.flaky ?? []]);
  const notRun = all((comparison) => comparison.notRun);
  return {
    fixed: all((comparison) => comparison.fixed),
    broken: all((comparison) => comparison.broken),
    stillFailing: all((comparison) => comparison.stillFailing),
    ...notRun.length > 0 && { notRun },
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

export {
  WEAK_EVIDENCE,
  describeWeakness,
  summarizeTests
};
