import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SOMETHING_MISSING,
  describeDoubts,
  doubtFrom,
  findDoubts,
  openWithheld,
  testBase,
  withSuspects
} from "./chunk-V47CLJJ4.js";
import {
  MISSING_NAME,
  assertCommandStarted,
  describeTestFailure,
  findFlaky,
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
  runAgain,
  statusOf,
  storeFiles,
  testedWhole,
  withChanges,
  withSteadyTitles,
  withTestsOf,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  isCodePath,
  isNamedAsTest
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  readFiles
} from "./chunk-MD3NMZMT.js";

// src/judge/baseline/baseline.ts
import { posix as posix2 } from "node:path";

// src/judge/baseline/suite-loads.ts
import { posix } from "node:path";
var MISSING_MODULE = /(?:cannot find (?:module|package)|no module named|failed to (?:resolve import|load url)|cannot load such file --|no required module provides package) ['"]?([^\s'";]+)/gi;
var BROKEN_TOOL = /bad option|unknown (option|flag|command)|unrecognized (option|arguments?)|toolchain|requires (go|rustc|node|python)\b|unsupported (engine|class file)|invalid (source|target) release|in offline mode|failed to (download|get|fetch)|linker .* not found|exec format error/i;
var COMPILE_ERROR = /\berror(\[E\d+\]|: )|\.go:\d+:\d+: /;
function ranNoTest(suite) {
  return !isGreen(suite) && suite.run.tests.every(hidesTests);
}
async function assertSuiteLoads(workspace, facts) {
  const { atStart, base, withheld } = facts;
  if (base !== void 0 && passesAny(base)) return;
  const { result } = atStart.run;
  const { output, timedOut } = result;
  const said = [output, ...atStart.run.tests.map(({ failure }) => failure?.message)].join("\n");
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
  const { atStart, base, description, testsAbsent } = facts;
  const tracked = new Set((await listEntries(workspace.store, workspace.startTree)).keys());
  const files = pathsNamedIn(said, tracked).filter(isCodePath);
  if (BROKEN_TOOL.test(said) && files.length === 0) return false;
  if (testsAbsent) return true;
  const { tests } = atStart.run;
  if (base !== void 0 && tests.length > 0 && tests.every(({ name }) => statusOf(base, name) === "failed"))
    return false;
  const modules = [...new Set([...said.matchAll(MISSING_MODULE)].map(([, name = ""]) => name))];
  if (modules.length > 0) {
    return modules.every((name) => isOwnModule(name, tracked, description)) && !await isGenerated(workspace, modules, files);
  }
  if (!hasPerTestResults(atStart) && workspace.settings.test_report === void 0) {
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

// src/judge/baseline/red-start.ts
async function examineRedStart(tester, start) {
  const { workspace } = tester;
  const { command, rules } = start;
  const [beforeTree, afterTree] = [workspace.start.base?.tree, workspace.startTree];
  const withheld = await openWithheld(workspace, afterTree, rules.commandFiles);
  const first = await tester.test(command, afterTree);
  const needsBase = beforeTree !== void 0 && (ranNoTest(first) || hasPerTestResults(first));
  const before = needsBase ? await testBase(tester, { command, tree: beforeTree, rules, failuresOnly: true }) : void 0;
  const base = await before?.read();
  if (ranNoTest(first)) await assertSuiteLoads(workspace, { ...start, atStart: first, base, withheld });
  const sides = before && hasPerTestResults(first) && { command, before, after: testedWhole(tester, command, afterTree) };
  const old = sides ? await findOldFailures(tester, sides) : [];
  const doubts = sides ? await findDoubts(tester, sides, old, withheld) : [];
  const excused = old.filter((name) => !doubts.some((doubt) => doubt.name === name && doubt.hasChanged));
  const unseen = describeDoubts(doubts.filter(({ hasChanged }) => !hasChanged));
  const atStart = await tester.test(command, afterTree);
  const targets = namesWith(atStart, "failed").filter((name) => !excused.includes(name));
  const cautions = [
    ...base?.run.setupFailed ? ["Setup fails at the base commit, so failures that it already had cannot be told apart."] : [],
    ...unseen.map((doubt, index) => index === 0 ? `Not every patch's effect can be seen. ${doubt}` : doubt),
    ...await describeSuspects(atStart, targets, withheld)
  ];
  return { excused, cautions };
}
async function findOldFailures(tester, { command, before, after }) {
  const [old, start] = [namesWith(await before.read(), "failed"), await after.read()];
  const fresh = namesWith(start, "failed").filter((name) => !old.includes(name));
  if (old.length > 0 && fresh.length > 0 && !start.run.result.timedOut)
    await runAgain(tester, command, after.tree, fresh);
  const now = await after.read();
  return namesWith(await before.read(), "failed").filter((name) => statusOf(now, name) !== "passed");
}
async function describeSuspects(suite, names, withheld) {
  const doubts = [];
  for (const name of withoutStages(names)) {
    const suspects = await withheld.behind(suite.cases.get(name) ?? {});
    doubts.push(...doubtFrom(name, "fails", suspects));
  }
  return describeDoubts(doubts);
}

// src/judge/baseline/baseline.ts
function noTestCommand() {
  return new PatchraceError(
    "No test command is set, and none could be detected in the workflows or the manifests.",
    "Set test_command, or pass --test-command."
  );
}
async function setBaseline(tester, request) {
  const { store, startTree, commands, settings } = tester.workspace;
  const hasHidden = request.verifyCommand !== void 0 || Object.keys(request.verifyFiles ?? {}).length > 0;
  const verifyCommand = hasHidden ? inFolder(commands.folder, request.verifyCommand) ?? commands.test : void 0;
  if (commands.test === void 0 && verifyCommand === void 0) throw noTestCommand();
  const atStart = commands.test === void 0 ? void 0 : await runFirstTime(tester, commands.test, startTree);
  const known = await readRules(tester.workspace, startTree, { suite: atStart, moreCommands: [verifyCommand] });
  const rules = { ...known, expected: settings.expected_test_changes };
  const baseline = { tester, rules, testsAbsent: atStart === void 0, cautions: [] };
  if (commands.test !== void 0 && atStart !== void 0) {
    baseline.testsAbsent = await areTestsAbsent(tester, commands.test, atStart, rules);
    const visibleRules = baseline.testsAbsent ? { ...rules, keepNew: "tests-and-harness" } : rules;
    const facts = {
      command: commands.test,
      description: request.description,
      testsAbsent: baseline.testsAbsent,
      rules
    };
    const { excused, cautions } = isGreen(atStart) ? { excused: [], cautions: [] } : await examineRedStart(tester, facts);
    baseline.cautions = cautions;
    baseline.visible = await createCheck(
      baseline,
      commands.test,
      excused,
      (tree) => withTestsOf(store, tree, startTree, visibleRules)
    );
  }
  if (verifyCommand !== void 0) {
    const files = await storeFiles(store, request.verifyFiles ?? {});
    const hiddenRules = baseline.testsAbsent ? { ...rules, keepNew: "tests" } : rules;
    baseline.hidden = await createCheck(
      baseline,
      verifyCommand,
      [],
      async (tree) => withChanges(store, await withTestsOf(store, tree, startTree, hiddenRules), files)
    );
    await tester.workspace.setUp();
  }
  await checkLintStarts(tester);
  return baseline;
}
async function runFirstTime(tester, command, tree) {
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
  const startWithTests = await withTests(startTree);
  tester.trust(startWithTests);
  const tested = testedWhole(tester, command, startWithTests);
  const { atStart, flaky, targets } = await withSteadyTitles(tester, async () => {
    const atStart2 = await tested.read();
    const names = namesWith(atStart2, "failed").filter((name) => !excused.includes(name));
    const isSure = names.length === 0 || atStart2.run.result.timedOut;
    const wavering = isSure ? /* @__PURE__ */ new Set() : await findFlaky(tester, { command, trees: [tested], names, times: 1 });
    return {
      atStart: atStart2,
      flaky: names.filter((name) => wavering.has(name)),
      targets: names.filter((name) => !wavering.has(name))
    };
  });
  const withHarness = (tree) => withTestsOf(store, tree, startTree, { ...rules, harnessOnly: true });
  return {
    command,
    withTests,
    withHarness,
    startWithTests,
    atStart,
    targets,
    flaky,
    excused: /* @__PURE__ */ new Set([...excused, ...flaky])
  };
}
async function areTestsAbsent(tester, command, atStart, rules) {
  const { store, startTree } = tester.workspace;
  const paths = [...(await listEntries(store, startTree)).keys()];
  if (atStart.run.tests.some(({ failure }) => failure?.kind !== "load")) return false;
  if (!paths.some((path) => isNamedAsTest(path) || rules.commandFiles.has(path) || rules.collected.has(path)))
    return true;
  if (hasPerTestResults(atStart) && atStart.run.tests.length === 0 && atStart.run.complete) return true;
  const named = command.split(/[\s"']+/).filter((word) => isNamedAsTest(word) && /\.\w+$/.test(word) && !word.includes("*"));
  const present = await readFiles(
    store,
    startTree,
    named.map((word) => posix2.normalize(word))
  );
  return !isGreen(atStart) && present.size < named.length;
}

export {
  describeSuspects,
  noTestCommand,
  setBaseline,
  runFirstTime,
  checkLintStarts,
  createCheck
};
