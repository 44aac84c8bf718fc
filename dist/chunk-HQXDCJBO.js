import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  COMMAND_CASE,
  SetupError,
  assertCommandStarted,
  findCommandFiles,
  findReportedTestFiles,
  hasPerTestResults,
  namesWith,
  statusOf,
  withTestsOf
} from "./chunk-JZUXDQE2.js";
import {
  listEntries,
  storeFiles,
  treeOf,
  withChanges
} from "./chunk-CFQ4E2ZR.js";
import {
  readFiles
} from "./chunk-MYC753KZ.js";
import {
  isTestPath
} from "./chunk-7WWUEIGX.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/judge/exam.ts
import { posix } from "node:path";
function noTestCommand() {
  return new PatchraceError(
    "No test command is set, and none could be detected.",
    "Set test_command, or pass --test-command."
  );
}
async function setExam(tester, request) {
  const { store, startTree, commands, settings } = tester.workspace;
  const hasHidden = request.verifyCommand !== void 0 || Object.keys(request.verifyFiles ?? {}).length > 0;
  const verifyCommand = hasHidden ? request.verifyCommand ?? commands.test : void 0;
  const lines = [commands.test, verifyCommand].filter((line) => line !== void 0);
  if (lines.length === 0) throw noTestCommand();
  const knownFiles = await findCommandFiles(store, startTree, lines);
  const rules = { knownFiles, expected: settings.expected_test_changes };
  const exam = { tester, rules, testsAbsent: commands.test === void 0 };
  if (commands.test !== void 0) {
    const baseline = await runBaseline(tester, commands.test, startTree);
    for (const path of await findReportedTestFiles(store, startTree, baseline)) knownFiles.add(path);
    exam.testsAbsent = await areTestsAbsent(tester, commands.test, baseline, rules);
    const visibleRules = exam.testsAbsent ? { ...rules, keepNew: "tests-and-harness" } : rules;
    const excused = request.base === void 0 ? [] : await failuresAtBase(tester, commands.test, request.base, baseline);
    exam.visible = await createCheck(
      tester,
      commands.test,
      excused,
      (tree) => withTestsOf(store, tree, startTree, visibleRules)
    );
  }
  if (verifyCommand !== void 0) {
    const files = await storeFiles(store, request.verifyFiles ?? {});
    const hiddenRules = exam.testsAbsent ? { ...rules, keepNew: "tests" } : rules;
    exam.hidden = await createCheck(
      tester,
      verifyCommand,
      [],
      async (tree) => withChanges(store, await withTestsOf(store, tree, startTree, hiddenRules), files)
    );
  }
  await checkLintStarts(tester);
  return exam;
}
async function runBaseline(tester, command, tree) {
  const suite = await tester.test(command, tree);
  if (suite.run.tests.length === 0) assertCommandStarted("test", command, suite.run.result);
  return suite;
}
async function checkLintStarts(tester) {
  const { commands, startTree } = tester.workspace;
  if (commands.lint !== void 0)
    assertCommandStarted("lint", commands.lint, await tester.run(commands.lint, startTree));
}
async function createCheck(tester, command, excused, withTests) {
  const baselineTree = await withTests(tester.workspace.startTree);
  const baseline = await tester.test(command, baselineTree);
  const isExcused = new Set(excused);
  const failing = namesWith(baseline, "failed").filter((name) => !isExcused.has(name));
  const again = failing.length === 0 || baseline.run.result.timedOut ? baseline : await tester.test(command, baselineTree, 1);
  const flaky = failing.filter((name) => statusOf(again, name) !== "failed");
  const targets = failing.filter((name) => statusOf(again, name) === "failed");
  return { command, withTests, baselineTree, baseline, targets, flaky, excused: /* @__PURE__ */ new Set([...excused, ...flaky]) };
}
async function failuresAtBase(tester, command, base, baseline) {
  if (namesWith(baseline, "failed").length === 0 || !hasPerTestResults(baseline)) return [];
  try {
    return namesWith(await tester.test(command, await treeOf(tester.workspace.store, base)), "failed");
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    tester.workspace.warnings.add(
      "Setup fails at the base commit, so failures that it already had cannot be told apart."
    );
    return [];
  }
}
async function areTestsAbsent(tester, command, baseline, rules) {
  const { store, startTree } = tester.workspace;
  const paths = [...(await listEntries(store, startTree)).keys()];
  if (baseline.run.tests.some(({ failure }) => failure?.kind !== "load")) return false;
  if (!paths.some((path) => isTestPath(path) || rules.knownFiles.has(path))) return true;
  if (hasPerTestResults(baseline) && baseline.run.tests.length === 0 && baseline.run.complete) return true;
  const named = command.split(/[\s"']+/).filter((word) => isTestPath(word) && /\.\w+$/.test(word) && !word.includes("*"));
  const present = await readFiles(
    store,
    startTree,
    named.map((word) => posix.normalize(word))
  );
  return statusOf(baseline, COMMAND_CASE) !== "passed" && present.size < named.length;
}

export {
  noTestCommand,
  setExam,
  runBaseline,
  checkLintStarts,
  createCheck
};
