import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  WEAK_EVIDENCE,
  describeFaults,
  findProof,
  summarizeTests
} from "./chunk-TP2XFNMJ.js";
import {
  runBaseline
} from "./chunk-HQXDCJBO.js";
import {
  COMMAND_CASE,
  SetupError,
  assertCommandStarted,
  createTester,
  findCommandFiles,
  hasPerTestResults,
  namesWith,
  openWorkspace,
  outputOf,
  settle,
  testChanges,
  withArena
} from "./chunk-JZUXDQE2.js";
import "./chunk-4J5OPMWS.js";
import {
  createScrubber
} from "./chunk-Z7SF7BET.js";
import {
  treeOf
} from "./chunk-CFQ4E2ZR.js";
import "./chunk-SBSDRYVH.js";
import "./chunk-MYC753KZ.js";
import {
  storeDirectory
} from "./chunk-OXI63TQZ.js";
import "./chunk-WTK666KO.js";
import "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import {
  mapStrings
} from "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-2PM5HXJT.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  headAndTail,
  listSome,
  plural,
  visibleText
} from "./chunk-R4CMX7PY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/judge/change-checks.ts
async function checkChange(options) {
  const { repository, base, head, settings } = options;
  const hidden = [repository.directory, await storeDirectory(options)];
  const checks = await withArena(options, { settings, hidden }, async (arena) => {
    const workspace = await openWorkspace(arena, { repository, start: head }, settings);
    const tester = createTester(workspace);
    const baseTree = await treeOf(workspace.store, base);
    const parts = [];
    try {
      if (settings.test_command !== void 0) parts.push(await checkTests(tester, settings.test_command, baseTree));
      if (settings.lint_command !== void 0) parts.push(await checkLint(tester, settings.lint_command, baseTree));
    } catch (error) {
      if (!(error instanceof PatchraceError)) throw error;
      parts.push({ verdict: "unknown", reasons: [error.message], notes: [] });
    }
    const notes = [
      ...workspace.commands.notes.filter((note) => !note.includes("the test command")),
      ...workspace.warnings
    ];
    return { ...combine(parts, notes), sandbox: arena.isolation.sandbox };
  });
  return mapStrings(checks, createScrubber(options.env));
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
async function checkTests(tester, command, baseTree) {
  const { store, startTree: headTree, arena } = tester.workspace;
  arena.context.onProgress?.({ type: "step", message: `Running the tests: ${command}` });
  const head = await runBaseline(tester, command, headTree);
  const rules = { knownFiles: await findCommandFiles(store, headTree, [command]) };
  const touchesTests = (await testChanges(store, baseTree, headTree, rules)).length > 0;
  const isGreen = passesAny(head) && namesWith(head, "failed").length === 0;
  const base = isGreen && !touchesTests ? void 0 : await tester.test(command, baseTree).catch((error) => {
    if (error instanceof SetupError && isGreen) return void 0;
    throw error;
  });
  const beforeTree = base === void 0 ? headTree : baseTree;
  const excused = new Set(namesWith(base ?? head, "failed"));
  const sides = { command, beforeTree, afterTree: headTree };
  const settled = await settle(tester, { ...sides, excused, testsDiffer: true, mayVanish: () => true });
  const reasons = describeFaults(settled, "test");
  const proof = base && touchesTests && reasons.length === 0 ? await findProof(tester, { ...sides, rules }) : void 0;
  const tests = summarizeTests({ comparisons: [settled], proof, excused });
  const notes = [...hasPerTestResults(head) ? [] : [WEAK_EVIDENCE], ...describeAsides(tests)];
  if (!passesAny(head) && !passesAny(settled.before)) {
    const reason = "No test passes with the change or without it, which points at the environment. Check test_command, setup_command and test_env.";
    return { verdict: "unknown", reasons: [reason], notes, tests, output: outputOf(head) };
  }
  if (!passesAny(head) && reasons.length === 0) reasons.push("No test runs and passes any more.");
  return reasons.length === 0 ? { verdict: "pass", reasons, notes, tests } : { verdict: "fail", reasons, notes, tests, output: outputOf(head) };
}
function passesAny(suite) {
  return namesWith(suite, "passed").some((name) => name !== COMMAND_CASE || !hasPerTestResults(suite));
}
function describeAsides({ preexisting, flaky, passWithoutChange }) {
  const asides = [
    [preexisting, "failed before the change too"],
    [flaky, "flaky and left out"],
    [passWithoutChange, "new and passing without the change too"]
  ];
  return asides.filter(([names]) => names.length > 0).map(([names, what]) => `${plural(names.length, "test")} ${what}: ${listSome(names)}.`);
}
async function checkLint(tester, command, baseTree) {
  const head = await tester.run(command, tester.workspace.startTree);
  assertCommandStarted("lint", command, head);
  if (head.exitCode === 0) return { verdict: "pass", reasons: [], notes: [], lint: "pass" };
  const failure = { lint: "fail", output: headAndTail(visibleText(head.output).trim(), 4e3) };
  return (await tester.run(command, baseTree)).exitCode === 0 ? { ...failure, verdict: "fail", reasons: ["Lint fails, and passed before the change."], notes: [] } : {
    ...failure,
    verdict: "pass",
    reasons: [],
    notes: ["Lint fails before the change too, so it is not held against it."]
  };
}
export {
  checkChange
};
