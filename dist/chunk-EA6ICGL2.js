import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SOMETHING_MISSING,
  describeDoubts,
  doubtFrom,
  findDoubts,
  openWithheld,
  withSuspects
} from "./chunk-O43P7XPC.js";
import {
  MISSING_NAME,
  assertCommandStarted,
  describeTestFailure,
  hasPerTestResults,
  hidesTests,
  inFolder,
  isAnyIgnored,
  isGreen,
  likelyRemedy,
  listEntries,
  namesWith,
  passesAny,
  pathsNamedIn,
  readRules,
  statusOf,
  storeFiles,
  withChanges,
  withTestsOf,
  withoutStages
} from "./chunk-7IPVA53G.js";
import {
  readFiles
} from "./chunk-MYC753KZ.js";
import {
  isCodePath,
  isNamedAsTest
} from "./chunk-5GH4UJZ6.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/judge/exam.ts
import { posix as posix2 } from "node:path";

// src/judge/start-check.ts
import { posix } from "node:path";
var MISSING_MODULE = /(?:cannot find (?:module|package)|no module named|failed to (?:resolve import|load url)|cannot load such file --|no required module provides package) ['"]?([^\s'";]+)/gi;
var BROKEN_TOOL = /bad option|unknown (option|flag|command)|unrecognized (option|arguments?)|toolchain|requires (go|rustc|node|python)\b|unsupported (engine|class file)|invalid (source|target) release|in offline mode|failed to (download|get|fetch)|linker .* not found|exec format error/i;
var COMPILE_ERROR = /\berror(\[E\d+\]|: )|\.go:\d+:\d+: /;
function ranNoTest(suite) {
  return !isGreen(suite) && suite.run.tests.every(hidesTests);
}
async function assertSuiteLoads(workspace, facts) {
  const { baseline, base, withheld } = facts;
  if (base !== void 0 && passesAny(base)) return;
  const { result } = baseline.run;
  const { output, timedOut } = result;
  const said = [output, ...baseline.run.tests.map(({ failure }) => failure?.message)].join("\n");
  const suspects = withheld.namedIn(said);
  if (timedOut || (suspects.length === 0 || facts.testsAbsent) && await isTheCodesFault(workspace, facts, said))
    return;
  const { message, remedy } = withSuspects(
    `No test can run at the start, so no agent was started. ${describeTestFailure(workspace.commands, result)}`,
    `${likelyRemedy(result)}Set setup_command, test_env or copy_files so that the tests load in a fresh clone. If a missing module is for the agents to write, name it in the task.`,
    suspects
  );
  throw new PatchraceError(message, remedy);
}
async function isTheCodesFault(workspace, facts, said) {
  const { baseline, base, description, testsAbsent } = facts;
  const tracked = new Set((await listEntries(workspace.store, workspace.startTree)).keys());
  const files = pathsNamedIn(said, tracked).filter(isCodePath);
  if (BROKEN_TOOL.test(said) && files.length === 0) return false;
  if (testsAbsent) return true;
  const { tests } = baseline.run;
  if (base !== void 0 && tests.length > 0 && tests.every(({ name }) => statusOf(base, name) === "failed"))
    return false;
  const modules = [...new Set([...said.matchAll(MISSING_MODULE)].map(([, name = ""]) => name))];
  if (modules.length > 0) {
    return modules.every((name) => isOwnModule(name, tracked, description)) && !await isGenerated(workspace, modules, files);
  }
  if (!hasPerTestResults(baseline) && workspace.settings.test_report === void 0) {
    return files.length > 0 || !SOMETHING_MISSING.test(said) || said.includes(" ./");
  }
  return files.some((path) => !isNamedAsTest(path)) || files.length > 0 && (MISSING_NAME.test(said) || COMPILE_ERROR.test(said));
}
function isOwnModule(name, tracked, description) {
  if (/^[./]|^[@~#]\//.test(name) || tracked.has(name)) return true;
  const telling = (name.includes("/") ? name.split("/").at(-1) : name.split(".")[0]) ?? name;
  const isPackage = [...tracked].some((path) => path.endsWith(".py") && `/${path}`.includes(`/${telling}/`));
  return isPackage || description.toLowerCase().split(/[^\w-]+/).includes(telling.toLowerCase());
}
async function isGenerated({ store, startTree }, modules, importers) {
  const candidates = modules.flatMap((name) => {
    if (name.startsWith(".")) return importers.map((path) => posix.join(posix.dirname(path), name));
    return /\/tree\/(.+)/.exec(name)?.[1] ?? (name.includes("/") ? [] : `${name.replaceAll(".", "/")}.py`);
  });
  const paths = candidates.filter((path) => !/^(\.\.|\/)/.test(path)).flatMap((path) => [path, `${path}.js`]);
  return paths.length > 0 && await isAnyIgnored(store, startTree, paths);
}

// src/judge/red-start.ts
async function examineRedStart(tester, start) {
  const { workspace } = tester;
  const { command, rules } = start;
  const [beforeTree, afterTree] = [workspace.start.base?.tree, workspace.startTree];
  const withheld = await openWithheld(workspace, afterTree, rules.commandFiles);
  const first = await tester.test(command, afterTree);
  const needsBase = beforeTree !== void 0 && (ranNoTest(first) || hasPerTestResults(first));
  const base = needsBase ? await tester.test(command, beforeTree) : void 0;
  if (ranNoTest(first)) await assertSuiteLoads(workspace, { ...start, baseline: first, base, withheld });
  const isComparable = beforeTree !== void 0 && hasPerTestResults(first);
  const old = isComparable ? await failuresAtBase(tester, command, beforeTree) : [];
  const doubts = isComparable ? await findDoubts(tester, { command, beforeTree, afterTree }, old, withheld) : [];
  const excused = old.filter((name) => !doubts.some((doubt) => doubt.name === name && doubt.hasChanged));
  const unseen = describeDoubts(doubts.filter(({ hasChanged }) => !hasChanged));
  const baseline = await tester.test(command, afterTree);
  const targets = namesWith(baseline, "failed").filter((name) => !excused.includes(name));
  const cautions = [
    ...base?.run.setupFailed ? ["Setup fails at the base commit, so failures that it already had cannot be told apart."] : [],
    ...unseen.map((doubt, index) => index === 0 ? `Not every patch's effect can be seen. ${doubt}` : doubt),
    ...await describeSuspects(baseline, targets, withheld)
  ];
  return { excused, cautions };
}
async function failuresAtBase(tester, command, baseTree) {
  const { startTree } = tester.workspace;
  const [base, start] = [await tester.test(command, baseTree), await tester.test(command, startTree)];
  const old = namesWith(base, "failed");
  if (old.length === 0 || start.run.result.timedOut || namesWith(start, "failed").every((name) => old.includes(name)))
    return old;
  await tester.test(command, startTree, 1);
  return namesWith(await tester.test(command, baseTree), "failed");
}
async function describeSuspects(suite, names, withheld) {
  const doubts = [];
  for (const name of withoutStages(names)) {
    const suspects = await withheld.behind(suite.cases.get(name) ?? {});
    doubts.push(...doubtFrom(name, "fails", suspects));
  }
  return describeDoubts(doubts);
}

// src/judge/exam.ts
function noTestCommand() {
  return new PatchraceError(
    "No test command is set, and none could be detected in the workflows or the manifests.",
    "Set test_command, or pass --test-command."
  );
}
async function setExam(tester, request) {
  const { store, startTree, commands, settings } = tester.workspace;
  const hasHidden = request.verifyCommand !== void 0 || Object.keys(request.verifyFiles ?? {}).length > 0;
  const verifyCommand = hasHidden ? inFolder(commands.folder, request.verifyCommand) ?? commands.test : void 0;
  if (commands.test === void 0 && verifyCommand === void 0) throw noTestCommand();
  const baseline = commands.test === void 0 ? void 0 : await runBaseline(tester, commands.test, startTree);
  const known = await readRules(tester.workspace, startTree, { suite: baseline, moreCommands: [verifyCommand] });
  const rules = { ...known, expected: settings.expected_test_changes };
  const exam = { tester, rules, testsAbsent: baseline === void 0, cautions: [] };
  if (commands.test !== void 0 && baseline !== void 0) {
    exam.testsAbsent = await areTestsAbsent(tester, commands.test, baseline, rules);
    const visibleRules = exam.testsAbsent ? { ...rules, keepNew: "tests-and-harness" } : rules;
    const facts = { command: commands.test, description: request.description, testsAbsent: exam.testsAbsent, rules };
    const { excused, cautions } = isGreen(baseline) ? { excused: [], cautions: [] } : await examineRedStart(tester, facts);
    exam.cautions = cautions;
    exam.visible = await createCheck(
      exam,
      commands.test,
      excused,
      (tree) => withTestsOf(store, tree, startTree, visibleRules)
    );
  }
  if (verifyCommand !== void 0) {
    const files = await storeFiles(store, request.verifyFiles ?? {});
    const hiddenRules = exam.testsAbsent ? { ...rules, keepNew: "tests" } : rules;
    exam.hidden = await createCheck(
      exam,
      verifyCommand,
      [],
      async (tree) => withChanges(store, await withTestsOf(store, tree, startTree, hiddenRules), files)
    );
    await tester.workspace.setUp();
  }
  await checkLintStarts(tester);
  return exam;
}
async function runBaseline(tester, command, tree) {
  const suite = await tester.test(command, tree);
  assertCommandStarted("test", command, suite, tester.workspace.commands.testSource);
  return suite;
}
async function checkLintStarts(tester) {
  const { commands, startTree } = tester.workspace;
  if (commands.lint !== void 0)
    assertCommandStarted("lint", commands.lint, await tester.lint(commands.lint, startTree));
}
async function createCheck({ tester, rules }, command, excused, withTests) {
  const { store, startTree } = tester.workspace;
  const baselineTree = await withTests(startTree);
  const first = await tester.test(command, baselineTree);
  const isSettled = namesWith(first, "failed").every((name) => excused.includes(name)) || first.run.result.timedOut;
  const again = await tester.test(command, baselineTree, isSettled ? 0 : 1);
  const baseline = await tester.test(command, baselineTree);
  const failing = namesWith(baseline, "failed").filter((name) => !excused.includes(name));
  const flaky = failing.filter((name) => statusOf(again, name) !== "failed");
  const targets = failing.filter((name) => statusOf(again, name) === "failed");
  const withHarness = (tree) => withTestsOf(store, tree, startTree, { ...rules, harnessOnly: true });
  return {
    command,
    withTests,
    withHarness,
    baselineTree,
    baseline,
    targets,
    flaky,
    excused: /* @__PURE__ */ new Set([...excused, ...flaky])
  };
}
async function areTestsAbsent(tester, command, baseline, rules) {
  const { store, startTree } = tester.workspace;
  const paths = [...(await listEntries(store, startTree)).keys()];
  if (baseline.run.tests.some(({ failure }) => failure?.kind !== "load")) return false;
  if (!paths.some((path) => isNamedAsTest(path) || rules.commandFiles.has(path) || rules.collected.has(path)))
    return true;
  if (hasPerTestResults(baseline) && baseline.run.tests.length === 0 && baseline.run.complete) return true;
  const named = command.split(/[\s"']+/).filter((word) => isNamedAsTest(word) && /\.\w+$/.test(word) && !word.includes("*"));
  const present = await readFiles(
    store,
    startTree,
    named.map((word) => posix2.normalize(word))
  );
  return !isGreen(baseline) && present.size < named.length;
}

export {
  describeSuspects,
  noTestCommand,
  setExam,
  runBaseline,
  checkLintStarts,
  createCheck
};
