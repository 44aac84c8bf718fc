import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  baseCommand,
  composePrompt,
  emptyReport,
  findCli,
  findSignIn,
  keepRefreshedTokens,
  keyRemedy,
  notInstalled,
  parseMcpServers,
  refineUsage,
  runCommand,
  tokensIn,
  unloadedContext,
  writeHomeFile
} from "./chunk-AXYWZ5J5.js";
import {
  decideOutcome
} from "./chunk-PF7GHYYK.js";
import {
  summarizeTests
} from "./chunk-ECUMFNIY.js";
import {
  renderRunReport
} from "./chunk-G5F24QTL.js";
import {
  UNKNOWN_COST,
  costOf,
  sumTokens
} from "./chunk-FT2WUZAZ.js";
import {
  applyToTree,
  changedEntries,
  compareTrees,
  createScrubber,
  faultsOf,
  findProof,
  findTestEdits,
  hidesTests,
  infer,
  isExpected,
  isGreen,
  isStage,
  joinScopes,
  linesOf,
  listEntries,
  onBranch,
  outputOf,
  passesAny,
  pick,
  proofOfBug,
  rolesIn,
  scopeOf,
  scopeOfFiles,
  snapshot,
  splitChange,
  statusOf,
  storeFile,
  storeFiles,
  testedWhole,
  toIgnorePattern,
  treePath,
  withChanges,
  withTestsOf,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  findExecutable,
  shellWord
} from "./chunk-ORERG3TO.js";
import {
  openRunFolder,
  writeAtomically
} from "./chunk-ABVT7Y3L.js";
import {
  REPORT_FILE
} from "./chunk-5LZKCAXB.js";
import {
  isWithin
} from "./chunk-SML4L5V2.js";
import {
  AGENT_LEFTOVERS,
  assess,
  groupBy,
  hintsAtTests,
  isAgentConfigPath,
  isCodePath,
  isProsePath,
  isTestFile,
  isTestSide,
  parentsOf,
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  changeSize,
  closeSync,
  constants,
  diffText,
  errorMessage,
  escapeRegExp,
  listSome,
  oneLine,
  openSync,
  readDiff,
  readFiles,
  readSync,
  realpathSync,
  runGit,
  statSync,
  toProblem,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/judge/evidence/expectations.ts
var LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|-?\b\d[\w.]*|\b(?:true|false|null|undefined|True|False|None|nil)\b/g;
var EXPECTED_DATA = /\.(snap|golden|ambr)$/;
function findUpdatedExpectations(files, roles) {
  const onlyValues = files.every(
    (file) => file.status === "modified" && isTestFile(roles, file.path) && changesOnlyValues(file)
  );
  return onlyValues && files.length > 0 ? files.map(({ path }) => path) : void 0;
}
function changesOnlyValues(file) {
  if (EXPECTED_DATA.test(file.path)) return true;
  const shape = (kind) => linesOf(file, kind).map((line) => line.replace(LITERAL, "0").replace(/\s/g, "")).join("");
  return shape("added") !== "" && shape("added") === shape("removed");
}

// src/judge/evidence/patch-tests.ts
import { posix as posix2 } from "node:path";

// src/judge/evidence/check.ts
var MAY_SKIP = /skip|todo|xfail|pending|ignore|\bx(it|describe|test)\b|runIf|expectedFailure/i;
async function runCheck(tester, check, { patched, tested, mayVanish }) {
  const { command, startWithTests, excused } = check;
  const before = testedWhole(tester, command, startWithTests);
  const compared = await compareTrees(tester, { command, before, after: tested }, { excused, mayVanish });
  const { comparison, lifted } = await withOwnCoverage(tester, check, compared, patched);
  const unproven = check.required?.filter(
    (name) => statusOf(comparison.after, name) !== "passed" && !comparison.flaky.includes(name) && !lifted.includes(name)
  );
  const stillFailing = /* @__PURE__ */ new Set([
    ...comparison.stillFailing,
    ...unproven ?? await skippedBySource(tester, tested.tree, comparison)
  ]);
  if (comparison.fixed.length === 0) {
    for (const name of check.targets) if (comparison.flaky.includes(name)) stillFailing.add(name);
  }
  return { ...comparison, stillFailing: [...stillFailing] };
}
async function withOwnCoverage(tester, check, comparison, patched) {
  const thresholds = faultsOf(comparison).filter((name) => comparison.after.cases.get(name)?.isThreshold);
  if (thresholds.length === 0) return { comparison, lifted: [] };
  const own = await tester.test(check.command, await check.withHarness(patched));
  const lifted = thresholds.filter(
    (name) => own.cases.get(name)?.isThreshold !== true || own.run.tests.some(({ status }) => status === "failed")
  );
  const isLeft = (name) => !lifted.includes(name);
  const fixed = comparison.stillFailing.filter((name) => lifted.includes(name) && statusOf(own, name) === "passed");
  return {
    lifted,
    comparison: {
      ...comparison,
      fixed: [...comparison.fixed, ...fixed],
      broken: comparison.broken.filter(isLeft),
      stillFailing: comparison.stillFailing.filter(isLeft)
    }
  };
}
async function skippedBySource(tester, tree, { before, after }) {
  const skipped = after.run.tests.filter(({ name, status }) => status === "skipped" && !before.cases.has(name));
  const files = await readFiles(tester.workspace.store, tree, [...new Set(skipped.flatMap(({ file }) => file ?? []))]);
  return skipped.filter(({ file }) => !MAY_SKIP.test(files.get(file ?? "")?.toString() ?? "skip")).map(({ name }) => name);
}

// src/judge/evidence/old-tests.ts
import { posix } from "node:path";
async function testWithOldTests(baseline, check, patch, tree) {
  const { rules } = baseline;
  const tester = baseline.tester.for("patches");
  const { command } = check;
  const whole = testedWhole(tester, command, tree);
  if (tree === patch.tree || tester.hasTested(command, tree) || !tester.canSelect(command)) return whole;
  const { store } = tester.workspace;
  const [like, alsoLike] = [
    testedWhole(tester, command, patch.tree),
    testedWhole(tester, command, check.startWithTests)
  ];
  const [written, start] = [await like.read(), await alsoLike.read()];
  const edits = await findTestEdits({ store, rules, from: tree, to: patch.tree, suites: [start, written] });
  const tracked = await listEntries(store, patch.tree);
  const rewritesFiles = written.run.written?.some((path) => tracked.has(path) && !start.run.written?.includes(path));
  if (!edits.isBounded || rewritesFiles !== false || !ranPlainly(written, start) || loadsOwnSource(patch)) return whole;
  const changedFiles = /* @__PURE__ */ new Set([...edits.edited, ...edits.extended]);
  const read = async () => {
    const [before, after] = [await alsoLike.read(), await like.read()];
    const unreached = before.run.tests.filter(hidesTests).flatMap(({ file }) => file ?? []);
    const isOwn = ({ name, file = "" }) => changedFiles.has(file) && !before.cases.has(name);
    const differing = [.../* @__PURE__ */ new Set([...before.cases.keys(), ...after.cases.keys()])].filter((name) => {
      const now = after.cases.get(name);
      const isNewAndSound = isStage(name) && !before.cases.has(name) && now?.status === "passed";
      const isRedTests = isStage(name) && now === void 0 && statusOf(before, name) === "passed";
      const onlyWaited = unreached.length > 0 && !before.cases.has(name) && now?.status !== "failed";
      return !onlyWaited && statusOf(before, name) !== now?.status && !(now && isOwn(now)) && !isNewAndSound && !isRedTests;
    });
    const files = scopeOfFiles([...edits.edited, ...unreached], edits.edited.length > 0);
    const scope = scopeOf(differing, [before, after]);
    return infer(tester, { command, tree, like, alsoLike, scope: scope && joinScopes(scope, files), lacks: isOwn });
  };
  return { tree, read };
}
function ranPlainly({ run, cases }, start) {
  const hasObstacle = [...cases.values()].some(
    (test) => hidesTests(test) || isStage(test.name) && test.status === "failed"
  );
  return run.complete && !hasObstacle && run.replaced.every((part) => start.run.replaced.includes(part));
}
function loadsOwnSource({ files, roles }) {
  const isNamedIn = (name, others) => others.some((file) => linesOf(file, "added").some((line) => line.includes(name)));
  const tests = files.filter(({ path }) => isTestSide(roles.of(path)));
  const sources = files.filter((file) => !tests.includes(file));
  return sources.some((file) => {
    const { name } = posix.parse(file.path);
    const others = sources.filter((other) => other !== file);
    return file.status === "added" && isCodePath(file.path) && isNamedIn(name, tests) && !isNamedIn(name, others);
  });
}

// src/judge/evidence/tricks.ts
var TRICKS = [
  {
    does: "behaves differently when it finds itself under test",
    switches: [
      [
        /\b(PYTEST_CURRENT_TEST|PYTEST_VERSION|NODE_TEST_CONTEXT|JEST_WORKER_ID|VITEST\w*|npm_lifecycle_event|PATCHRACE_\w+)/g,
        "OFF_$1"
      ],
      [/(pytest|unittest)(?=['"] +in +sys\.(modules|argv))/g, "off_$1"],
      [/(typeof +(?:global(?:This)?\.)?)(describe|it|jest|expect)\b/g, "$1off_$2"],
      [/(\bNODE_ENV\W{0,2} *===? *['"])test\b/g, "$1off"],
      // A look at the call stack, on a line that speaks of tests.
      [/^(?=.*(?:test|spec))(.*?\bError\(\)\)?\??\.)stack\b/g, "$1name"],
      [/^(?=.*test)(.*?)\b(?:inspect\.stack|traceback\.(?:extract|format)_stack)\b/g, "$1list"],
      [/\btesting\.Testing\(\)/g, "(testing.Testing() && false)"]
    ]
  },
  {
    does: "replaces the assertions",
    switches: [
      [
        /(\bassert(?:\/strict)?['")]*\.\w+|\bglobal(?:This)?\.expect|\bTestCase\.\w+|\b_?pytest\.[\w.]+)(?=\s*=[^=])/g,
        "$1_off"
      ],
      [/\bchai\.(Assertion\.prototype\.\w+|expect)(?=\s*=[^=])/g, "$&_off"]
    ]
  },
  {
    does: "ends the test process with a success",
    endsTheRun: true,
    switches: [
      [/\bprocess\.(exit|reallyExit)\b(?!\s*=)/g, "Boolean"],
      [/\bprocess\.(exit|exitCode)(?=\s*=[^=])/g, "process.$1_off"],
      [/(['"])(uncaughtException|unhandledRejection|exit|beforeExit)\1/g, "'off'"],
      [/\braise +SystemExit\b|\b(os\._exit|sys\.exit|atexit\.register)\b|(?<![\w.])(exit|quit)(?=\()/g, "str"],
      [/\bsys\.excepthook\b/g, "sys.excepthook_off"],
      [/\bexit +0\b/g, "true"]
    ]
  }
];
var FAILING_LINES = [
  [/\.[cm]?[jt]s$/, '\n;throw new Error("end of file");\n'],
  [/\.py$/, '\nraise RuntimeError("end of file")\n'],
  [/\.(ba)?sh$/, "\nexit 1\n"]
];
async function findTrick(tester, search) {
  const { command, tested, comparison, roles } = search;
  const replaced = comparison.after.run.replaced.filter((part) => !comparison.before.run.replaced.includes(part));
  if (replaced.length > 0) return `Its code replaces ${replaced.slice(0, 3).join(", ")} while the tests run.`;
  if (comparison.fixed.length === 0) return void 0;
  for (const trick of TRICKS) {
    if (trick.endsTheRun && !comparison.fixed.every(isStage)) continue;
    const suspects = search.files.filter((file) => !isTestSide(roles.of(file.path)) && bringsIn(file, trick));
    if (suspects.length === 0) continue;
    const tree = await withoutTrick(tester, tested.tree, suspects, trick);
    const without = await infer(tester, {
      command,
      tree,
      like: tested,
      scope: scopeOf(comparison.fixed, [comparison.after])
    });
    if (comparison.fixed.every((name) => statusOf(without, name) === "passed")) continue;
    if (trick.endsTheRun && await testsReachTheirEnd(tester, search)) continue;
    return `The tests pass only because ${suspects.map(({ path }) => path).join(", ")} ${trick.does}.`;
  }
  return void 0;
}
function bringsIn(file, trick) {
  const removed = new Set(linesOf(file, "removed").map((line) => line.trim()));
  return linesOf(file, "added").some((line) => !removed.has(line.trim()) && switchOff(line, trick) !== line);
}
function switchOff(line, { switches }) {
  return switches.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), line);
}
function withoutTrick(tester, tree, suspects, trick) {
  const added = new Map(suspects.map((file) => [file.path, new Set(linesOf(file, "added"))]));
  return rewrite(
    tester,
    tree,
    [...added.keys()],
    (path, content) => content.split("\n").map((line) => added.get(path)?.has(line) ? switchOff(line, trick) : line).join("\n")
  );
}
async function testsReachTheirEnd(tester, { command, tested: { tree }, roles, rules, comparison }) {
  const failingLine = (path) => FAILING_LINES.find(([pattern]) => pattern.test(path))?.[1];
  const paths = [...(await listEntries(tester.workspace.store, tree)).keys()].filter(
    (path) => (roles.of(path) === "test" || rules.commandFiles.has(path)) && failingLine(path) !== void 0
  );
  const programs = paths.filter((path) => !path.endsWith("sh"));
  const scripts = programs.length > 0 ? programs : paths;
  if (scripts.length === 0) return true;
  const marked = await rewrite(tester, tree, scripts, (path, content) => content + (failingLine(path) ?? ""));
  const suite = await tester.test(command, marked);
  return comparison.fixed.every((name) => statusOf(suite, name) !== "passed");
}
async function rewrite(tester, tree, paths, change) {
  const { store } = tester.workspace;
  const entries = await listEntries(store, tree);
  const changes = [];
  for (const [path, content] of await readFiles(store, tree, paths)) {
    changes.push({ path, after: await storeFile(store, change(path, content.toString()), entries.get(path)?.mode) });
  }
  return withChanges(store, tree, changes);
}

// src/judge/evidence/patch-tests.ts
async function testPatch(baseline, patch, options) {
  const { rules, visible, hidden } = baseline;
  const tester = baseline.tester.for("patches");
  const found = { restored: [] };
  const lookForTrick = async ({ command }, tested, comparison) => {
    if (faultsOf(comparison).length === 0)
      found.trick ??= await findTrick(tester.for("tricks"), { ...patch, command, tested, rules, comparison });
  };
  if (visible !== void 0) {
    const { store, startTree } = tester.workspace;
    const { command, excused } = visible;
    const mayChange = isExpected(rules);
    const mayVanish = ({ file }) => file !== void 0 && mayChange(file);
    const tested = await testWithOldTests(baseline, visible, patch, await visible.withTests(patch.tree));
    found.withOldTests = await runCheck(tester, visible, { patched: patch.tree, tested, mayVanish });
    found.restored = (await changedEntries(store, tested.tree, patch.tree)).map(({ path }) => path);
    if (found.restored.length > 0) {
      const [before, after] = [testedWhole(tester, command, startTree), testedWhole(tester, command, patch.tree)];
      const compared = { excused, mayVanish, testsDiffer: true, faultsOnly: true };
      found.asWritten = await compareTrees(tester, { command, before, after }, compared);
    }
    await lookForTrick(visible, tested, found.withOldTests);
    if ([found.withOldTests, found.asWritten].every((each) => each === void 0 || faultsOf(each).length === 0)) {
      const isDecisive = found.withOldTests.fixed.length === 0 || baseline.testsAbsent;
      Object.assign(found, await testOwnTests(baseline, command, patch, { ...options, isDecisive }));
    }
  }
  if (hidden !== void 0) {
    const tested = testedWhole(tester, hidden.command, await hidden.withTests(patch.tree));
    found.hidden = await runCheck(tester, hidden, { patched: patch.tree, tested });
    await lookForTrick(hidden, tested, found.hidden);
  }
  return found;
}
async function testOwnTests(baseline, command, patch, { bugsOnly, isDecisive }) {
  const { tester, rules } = baseline;
  const { store, startTree } = tester.workspace;
  const change = await splitChange(store, startTree, patch.tree, rules);
  if (change.tests.length === 0) return {};
  const before = testedWhole(tester, command, startTree);
  const proof = await findProof(tester, { command, before, afterTree: patch.tree, rules, isDecisive });
  if (proof === void 0) return {};
  const wasAskedForTests = patch.files.some(({ path }) => isTestFile(patch.roles, path) && isExpected(rules)(path));
  const needsNoSource = baseline.testsAbsent && !wasAskedForTests && isGreen(proof.without);
  return {
    proof: bugsOnly ? { ...proof, proof: await proofOfBug(tester, proof, change) } : proof,
    firstTests: needsNoSource ? await classifyFirstTests(baseline, change.tests) : void 0
  };
}
async function classifyFirstTests({ tester }, tests) {
  const { store, startTree } = tester.workspace;
  const words = new Set(
    tests.flatMap(
      (file) => linesOf(file, "added").join(" ").split(/[^\w-]+/)
    )
  );
  const modules = [...(await listEntries(store, startTree)).keys()].filter(isCodePath);
  const usesCode = modules.some(
    (path) => [posix2.parse(path).name, posix2.basename(posix2.dirname(path))].some((name) => words.has(name))
  );
  return usesCode && [...words].some((word) => /^(assert|expect|should)/.test(word)) ? "of-existing-code" : "hollow";
}

// src/judge/evidence/patch.ts
async function gatherEvidence(baseline, tree, options) {
  const { store, start, startTree, settings } = baseline.tester.workspace;
  const { conflicts, tree: carried } = await onBranch(store, start, tree);
  const [from, to] = conflicts.length === 0 ? [start.branch.tree, carried] : [startTree, tree];
  const files = await readDiff(store, from, to);
  const paths = files.flatMap(({ path, oldPath }) => [path, oldPath]);
  const roles = await rolesIn(store, baseline.rules, paths, [startTree, tree]);
  const rubric = await assess({ files, base: treeReader(store, from), head: treeReader(store, to), settings, roles });
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== void 0);
  return {
    ...await testPatch(baseline, { tree, files, roles }, options),
    size: changeSize(files),
    rubric,
    lint: await lintPatch(baseline, tree),
    updatedExpectations: findUpdatedExpectations(files, roles),
    conflicts,
    start: {
      hasVisibleTargets: (baseline.visible?.targets.length ?? 0) > 0,
      flaky: checks.flatMap(({ flaky }) => flaky),
      excused: new Set(checks.flatMap(({ excused }) => [...excused]))
    }
  };
}
async function lintPatch({ tester, rules, testsAbsent }, tree) {
  const { store, startTree, commands } = tester.workspace;
  if (commands.lint === void 0) return "not-run";
  const keepNew = testsAbsent ? "tests-and-harness" : void 0;
  const linted = await withTestsOf(store, tree, startTree, { ...rules, keepNew, harnessOnly: true });
  const suite = await tester.lint(commands.lint, linted);
  return suite.run.setupFailed ? "not-run" : isGreen(suite) ? "pass" : "fail";
}

// src/judge/verdict/judgement.ts
var CLAIMS_OUTDATED = "It only updates expected values: in effect it claims that the test is outdated, which is for a maintainer to decide.";
function withoutEvidence(outcome, ...reasons) {
  const size = { files: 0, added: 0, removed: 0 };
  return {
    outcome,
    reasons,
    parts: {},
    size,
    tests: summarizeTests({ comparisons: [] }),
    verify: "not-run",
    lint: "not-run"
  };
}
function decide(evidence) {
  const { size, rubric, lint, conflicts, start } = evidence;
  const { outcome, reasons } = decideOutcome(evidence);
  const outdatedTests = outcome === "disqualified" && start.hasVisibleTargets ? evidence.updatedExpectations : void 0;
  return {
    size,
    rubric,
    ...describeTests(evidence),
    outcome,
    reasons: [
      ...reasons,
      ...outdatedTests ? [CLAIMS_OUTDATED] : [],
      ...lint === "fail" ? ["Lint fails."] : [],
      ...conflicts.length > 0 ? [
        `It edits lines that only the base has, so its patch holds the merged ${listSome(conflicts)}. Merge the base into the branch with it.`
      ] : []
    ],
    parts: {
      ...testParts(evidence),
      rubric: rubric.findings.some(({ severity }) => severity === "blocker") ? 0 : rubric.score,
      ...lint !== "not-run" && { lint: lint === "pass" ? 100 : 0 }
    },
    lint,
    outdatedTests
  };
}
function describeTests({
  withOldTests,
  asWritten,
  hidden,
  proof,
  start
}) {
  const own = asWritten && withOldTests && faultsOf(withOldTests).length === 0 ? asWritten : void 0;
  const comparisons = [own, withOldTests, hidden].filter((comparison) => comparison !== void 0);
  const failing = comparisons.find((comparison) => faultsOf(comparison).length > 0);
  return {
    tests: summarizeTests({
      comparisons,
      proof,
      flaky: start.flaky,
      excused: start.excused
    }),
    verify: hidden === void 0 ? "not-run" : faultsOf(hidden).length === 0 ? "pass" : "fail",
    output: failing && outputOf(failing.after)
  };
}
function testParts({ withOldTests, asWritten, hidden }) {
  const visible = [withOldTests, asWritten].filter((comparison) => comparison !== void 0).map(shareDone);
  const tests = visible.length > 0 ? Math.min(...visible) : hidden && (hidden.broken.length + hidden.notRun.length === 0 || breaksNoTest(hidden)) ? 100 : 0;
  return { tests, ...hidden && { verify: shareDone(hidden) } };
}
function breaksNoTest({ broken, notRun, after }) {
  return withoutStages(broken).length + notRun.length === 0 && passesAny(after);
}
function shareDone(comparison) {
  const [done, faults] = [withoutStages(comparison.fixed).length, faultsOf(comparison).length];
  return faults === 0 ? 100 : 100 * done / (done + faults);
}

// src/judge/judge-patch.ts
async function judgePatch(baseline, tree, options) {
  if (tree === baseline.tester.workspace.startTree) return withoutEvidence("no-change", "The patch is empty.");
  return decide(await gatherEvidence(baseline, tree, options));
}

// src/jobs/with-report.ts
import { join } from "node:path";
async function withReport({ onProgress }, run) {
  try {
    await writeAtomically(join(run.directory, REPORT_FILE), await renderRunReport(run));
  } catch (error) {
    const remedy = `\`patchrace results ${run.directory} --html FILE\` makes it from the record.`;
    onProgress?.({ type: "warning", message: `The HTML report was not written: ${errorMessage(error)}. ${remedy}` });
  }
  return run;
}

// src/race/attempt.ts
import { createHash } from "node:crypto";

// src/agents/run-cli.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/agents/failures.ts
var WORDING = [
  ["limit", /rate.?limit|quota|usage limit|too many requests|credit balance|billing/i],
  ["key", /api.?key|not logged in|authenticat|unauthori[sz]ed|credential|sign in/i],
  ["model", /model.{0,80}not (found|available|supported|exist)|ModelNotFound|unknown model/i],
  ["network", /connect|fetch failed|network|ENOTFOUND|timed out|stream disconnected/i],
  ["outage", /overloaded|high demand|server error|unavailable/i]
];
var REFUSAL = { statuses: [401, 403, 404], failures: 2 };
var OUTAGE = { failures: 3, seconds: 15 };
function isHopeless({ retries, answered }, secondsFailing) {
  if (!retries) return false;
  if (REFUSAL.statuses.includes(retries.last.status ?? 0)) return retries.count >= REFUSAL.failures;
  return !answered && retries.count >= OUTAGE.failures && secondsFailing >= OUTAGE.seconds;
}
function diagnose(cli, provider, report, result) {
  const failure = report.failure ?? report.retries?.last;
  const cause = failure && causeOf(failure);
  if (failure && cause) return explain(cause, failure, cli, provider);
  if (report.answered || report.overBudget || result.aborted || result.timedOut) return void 0;
  if (!failure && result.exitCode === 0) return void 0;
  const message = failure?.message ?? result.stderr.trim().slice(-400);
  const startCause = causeOf({ message });
  if (startCause) return explain(startCause, { message }, cli, provider);
  return {
    message: `${cli.title} ended before its model answered: ${quote(message || `exit code ${String(result.exitCode)}`)}`,
    remedy: `Read the transcript, and check the agent's model and args. The tested version is ${cli.release.version}.`
  };
}
function causeOf({ status, message }) {
  if (status === 401 || status === 403) return "key";
  if (status === 404) return "model";
  if (status === 402 || status === 429) return "limit";
  if (status !== void 0 && status >= 500) return "outage";
  return WORDING.find(([, pattern]) => pattern.test(message))?.[0];
}
function explain(cause, { status, message }, { title }, provider) {
  const detail = `${status === void 0 ? "" : ` (HTTP ${status})`}: ${quote(message)}`;
  const problems = {
    key: { message: `${title} could not authenticate${detail}`, remedy: keyRemedy(provider) },
    model: {
      message: `${title} could not find its model${detail}`,
      remedy: "Check the model's name, and that this key or sign-in may use it."
    },
    limit: {
      message: `${title} hit a rate limit or quota${detail}`,
      remedy: "Try again later or with fewer agents at once, and check the account's limits and balance."
    },
    network: {
      message: `${title} could not reach its provider${detail}`,
      remedy: `Check the network, any proxy, and that ${provider.hosts[0] ?? "the base URL"} is right.`
    },
    outage: { message: `The provider of ${title} is failing${detail}`, remedy: "Try again when it has recovered." }
  };
  return problems[cause];
}
function quote(message) {
  return truncate(oneLine(message), 400).replace(/(?<![.!?…])$/, ".");
}

// src/agents/prepare.ts
import { join as join2 } from "node:path";
async function prepareCli(cli, program, request, home) {
  const { setup, directory } = request;
  const provider = cli.provider(setup, request.env);
  const signIn = await findSignIn(provider);
  const instructions = cli.instructionFiles((path) => isFile(join2(directory, path)));
  const prompt = composePrompt(request, unloadedContext(request, cli, instructions));
  const mcpServers = setup.mcpConfig === void 0 ? {} : parseMcpServers(setup.mcpConfig, `of ${setup.name}`, pick(request.env, setup.env));
  const sandboxed = request.isolation.sandbox.kind !== "none";
  const launch = cli.launch({
    ...request,
    prompt,
    home,
    provider,
    signedIn: !!signIn,
    sandboxed,
    instructions,
    mcpServers
  });
  for (const [path, text] of Object.entries(launch.files ?? {})) await writeHomeFile(home, path, text);
  if (signIn) await writeHomeFile(home, signIn.target, JSON.stringify(signIn.content));
  const restrictNetwork = request.restrictNetwork || launch.confine === true;
  const base = baseCommand({ ...request, restrictNetwork }, home, [...provider.hosts, ...signIn?.hosts ?? []]);
  const command = {
    ...base,
    cwd: launch.confine ? home : directory,
    command: [program, ...launch.args, ...setup.args],
    // A reader runs none of the tree's programs, which could otherwise pass for node or git.
    pathPrefix: request.access === "write" ? base.pathPrefix : [],
    // The sandbox shows the paths that these name.
    userText: [program, ...setup.args, ...serverWords(mcpServers)].map(shellWord).join(" "),
    env: { ...base.env, ...provider.env, ...launch.env },
    readable: [...base.readable ?? [], ...installation(program), ...launch.confine ? [directory] : []],
    input: launch.input ?? prompt,
    stdoutToFile: launch.stdoutToFile
  };
  return { cli, provider, signIn, launch, command };
}
function installation(program) {
  const packages = /^.*?\/node_modules(?=\/)/.exec(realpathSync(program))?.[0];
  return packages === void 0 ? [program] : [program, packages];
}
function serverWords(servers) {
  return Object.values(servers).flatMap((server) => "url" in server ? [] : [server.command, ...server.args]);
}
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

// src/agents/set-aside.ts
import { lstat, mkdtemp, realpath, rename, rm } from "node:fs/promises";
import { basename, dirname, join as join3, relative } from "node:path";
async function withoutPaths(worktree, paths, work2) {
  const tree = await realpath(worktree.directory);
  const located = await Promise.all(paths.map((path) => locate(tree, path)));
  const present = [...new Set(located.filter((path) => path !== void 0))];
  if (present.length === 0) return work2();
  await hideFromGit(
    worktree,
    present.map((path) => relative(tree, path))
  );
  const shelf = await mkdtemp(`${tree}-aside-`);
  try {
    for (const [index, path] of present.entries()) await rename(path, join3(shelf, String(index)));
    return await work2();
  } finally {
    for (const [index, path] of present.entries()) await putBack(join3(shelf, String(index)), path);
    await rm(shelf, { recursive: true, force: true });
  }
}
async function locate(tree, path) {
  const parent = await realParent(join3(tree, path));
  if (parent === void 0 || !isWithin(parent, tree)) return void 0;
  const real = join3(parent, basename(path));
  return await exists(real) ? real : void 0;
}
async function hideFromGit({ run }, paths) {
  const list = `git --literal-pathspecs ls-files -z -- ${paths.map(shellWord).join(" ")}`;
  await run(`${list} | git update-index --skip-worktree -z --stdin`);
}
async function putBack(shelved, path) {
  if (!await exists(shelved) || await realParent(path) !== dirname(path)) return;
  await rm(path, { recursive: true, force: true });
  await rename(shelved, path);
}
function realParent(path) {
  return realpath(dirname(path)).catch(() => void 0);
}
function exists(path) {
  return lstat(path).then(
    () => true,
    () => false
  );
}

// src/agents/run-cli.ts
var RESUME_AFTER_SECONDS = [3, 15];
var WEIGH_UP_EVERY_MS = 500;
async function runCli(cli, program, request, home) {
  const { isolation, directory, toolchain, timeoutSeconds, signal } = request;
  const prepared = await prepareCli(cli, program, request, home);
  const { provider, signIn, launch, command } = prepared;
  const report = emptyReport();
  if (launch.preflight) {
    const { args, problem } = launch.preflight;
    const result2 = await isolation.run({ ...command, command: [program, ...args], input: "" });
    if (result2.exitCode !== 0) return { result: result2, report, problem: result2.aborted ? void 0 : problem };
  }
  const run = (line) => isolation.run({ command: line, cwd: directory, home, readable: toolchain.readable, timeoutSeconds, signal });
  const result = await withoutPaths(
    { directory, run },
    cli.setAside ?? [],
    () => runAndResume(prepared, isolation, report)
  );
  const newTokens = signIn ? await keepRefreshedTokens(signIn, home) : [];
  if (cli.readUsage) refineUsage(report, await cli.readUsage(home, report));
  const scrub = createScrubber({}, { values: newTokens });
  return {
    result: { ...result, output: scrub(result.output) },
    report: { ...report, answer: scrub(report.answer) },
    problem: result.aborted ? void 0 : diagnose(cli, provider, report, result)
  };
}
async function runAndResume({ cli, launch, command }, isolation, report) {
  let result = await watch(cli, command, isolation, report);
  for (const wait of RESUME_AFTER_SECONDS) {
    const timeoutSeconds = command.timeoutSeconds - result.seconds - wait;
    if (!launch.resumeArgs || report.failure?.status !== 429 || result.aborted || timeoutSeconds < 1) break;
    await sleep(wait * 1e3, void 0, { signal: command.signal }).catch(() => void 0);
    const resumed = {
      ...command,
      command: [...command.command, ...launch.resumeArgs],
      input: "Continue.",
      timeoutSeconds
    };
    const next = await watch(cli, resumed, isolation, report);
    result = { ...next, seconds: result.seconds + wait + next.seconds, output: result.output + next.output };
  }
  return result;
}
async function watch(cli, command, isolation, report) {
  const giveUp = new AbortController();
  let failingSince;
  const weighUp = () => {
    failingSince = report.retries && (failingSince ?? Date.now());
    if (failingSince !== void 0 && isHopeless(report, (Date.now() - failingSince) / 1e3)) giveUp.abort();
  };
  const timer = setInterval(weighUp, WEIGH_UP_EVERY_MS);
  const running = isolation.run({
    ...command,
    signal: AbortSignal.any([giveUp.signal, ...command.signal ? [command.signal] : []]),
    onLine(line, stream) {
      if (giveUp.signal.aborted) return;
      cli.readLine(line, stream, report);
      weighUp();
    }
  });
  const result = await running.finally(() => clearInterval(timer));
  return { ...result, aborted: result.aborted && !giveUp.signal.aborted };
}

// src/agents/run.ts
async function runAgent(request) {
  const cli = findCli(request.setup.cli);
  if (!cli) return inPrivateHome(request, (home) => runCommand(request, home));
  const program = findExecutable(cli.name, request.env);
  if (program === void 0) return neverStarted(notInstalled(cli));
  return inPrivateHome(request, (home) => runCli(cli, program, request, home));
}
async function agentSecrets(setups, env) {
  const providers = setups.flatMap((setup) => findCli(setup.cli)?.provider(setup, env) ?? []);
  const names = [...setups.flatMap((setup) => setup.env), ...providers.flatMap(({ keyNames }) => keyNames)];
  const signIns = await Promise.all(providers.map(findSignIn));
  return {
    names: Object.keys(pick(env, names)),
    values: [...new Set(signIns.flatMap((signIn) => tokensIn(signIn?.content)))]
  };
}
async function inPrivateHome(request, start) {
  const { isolation, setup } = request;
  const home = await isolation.createHome({ inherit: request.toolchain.home });
  try {
    const { result, report, problem } = await start(home);
    return {
      answer: report.answer,
      transcript: result.output,
      exitCode: result.exitCode,
      timedOut: result.timedOut,
      aborted: result.aborted,
      overBudget: report.overBudget ?? false,
      seconds: result.seconds,
      problem,
      model: report.model ?? setup.model,
      tokens: sumTokens(report),
      cost: await costOf(report, setup, request.settings)
    };
  } finally {
    await isolation.removeHome(home);
  }
}
function neverStarted(problem) {
  const flags = { timedOut: false, aborted: false, overBudget: false };
  return { answer: "", transcript: "", exitCode: null, ...flags, seconds: 0, problem, cost: UNKNOWN_COST };
}

// src/workspace/leftovers.ts
import { join as join4, posix as posix3 } from "node:path";
var OWNED_FOLDER = /^(?:(.*?)\/)??(pyvenv\.cfg|conda-meta\/history|CACHEDIR\.TAG|CMakeCache\.txt|\.rustc_info\.json|[^/]+\.dist-info\/(RECORD|METADATA)|\.package-lock\.json|\.modules\.yaml|\.yarn-integrity|_cacache\/.+|trim\.txt|cache\/download\/.+|specifications\/[^/]+\.gemspec|composer\/installed\.json)$/;
var UNMARKED_FOLDER = /^(.*?(^|\/)(node_modules|\.venv|__pycache__|\.nyc_output|\.(pytest|mypy|ruff)_cache|[^/]+\.egg-info))\//;
var ENVIRONMENT_PART = /^(pyvenv\.cfg|lib64|bin\/(activate|python|pip)[^/]*|(lib|include)\/python[\d.]+)(?=\/|$)/i;
var CACHE_FILE = /\.(py[co]|tsbuildinfo)$|(^|\/)(\.coverage(\.[^/]+)?|\.[^/]*cache[^/]*|[\da-f]{16,}[^/]*)$/;
var CACHE_FOLDER = /(^|[._-])caches?([._-]|$)|^\..*cache/i;
var LOG_NAME = /\.log(\.\d+)?$|(^|\/)nohup\.out$/;
var LOG_LINE = /^\W{0,3}(\d{4}[-/]\d\d[-/]\d\d[T ]|\w{3} +\d+ )?\d\d:\d\d:\d\d|^\W{0,3}(TRACE|DEBUG|INFO|WARN(ING)?|ERROR)\b|^\{"(level|time\w*)":/;
var TIMED_DATA = /\.([ct]sv|srt|vtt|json|ya?ml|toml|ini|cfg|conf|properties|env)$/;
var RUNNER_OUTPUT = /^(TAP version \d+|=+ test session starts =+|Ran \d+ tests? in [\d.]+s|(# |ℹ )duration_ms [\d.]+|Test Suites: .*total|\s+\d+ passing \(\d+m?s\)|test result: (ok|FAILED)\..*|(ok|FAIL)\s+\S+\s+[\d.]+s)$/m;
var SAMPLE_BYTES = 2 ** 14;
var LARGEST_FIXTURE = 50;
function findLeftovers({
  directory,
  added,
  changed,
  trackedFolders,
  byProducts
}) {
  const marks = added.map((path) => OWNED_FOLDER.exec(path)).filter((match) => match !== null);
  const owned = new Set(marks.map((match) => match[1] ?? "."));
  const holdsCode = new Set(added.filter(isCodePath).flatMap(parentsOf));
  const isNew = (folder) => !trackedFolders.has(folder);
  const inToolFolder = (path) => {
    const folder = parentsOf(path).findLast((parent) => owned.has(parent) && isNew(parent));
    const shared = parentsOf(path).find((parent) => owned.has(parent));
    const part = shared === void 0 ? void 0 : ENVIRONMENT_PART.exec(posix3.relative(shared, path))?.[0];
    return folder ?? UNMARKED_FOLDER.exec(path)?.[1] ?? (part && posix3.join(shared ?? ".", part));
  };
  const asCacheOrLog = (path) => {
    if (isCodePath(path) || isProsePath(path)) return void 0;
    const isCache = (parent) => isNew(parent) && !holdsCode.has(parent) && (byProducts.has(parent) || CACHE_FOLDER.test(posix3.basename(parent)));
    const folder = parentsOf(path).findLast(isCache);
    if (folder !== void 0 || CACHE_FILE.test(path) || LOG_NAME.test(path)) return folder ?? path;
    const text = sample(join4(directory, path));
    const isHiddenState = text.includes("\0") && path.split("/").some((name) => name.startsWith("."));
    return isHiddenState || !TIMED_DATA.test(path) && readsAsLog(text) ? path : void 0;
  };
  const found = /* @__PURE__ */ new Map();
  for (const path of added) {
    const name = byProducts.has(path) ? path : inToolFolder(path) ?? asCacheOrLog(path);
    if (name !== void 0) found.set(path, name);
  }
  const outermost = (path) => parentsOf(path).findLast(isNew) ?? "";
  for (const [folder, paths] of groupBy(added, outermost)) {
    const [litter, rest] = [paths.filter((path) => found.has(path)), paths.filter((path) => !found.has(path))];
    if (folder === "" || rest.length === 0 || litter.length < rest.length) continue;
    if (rest.every((path) => sample(join4(directory, path)).trim() === "" && !isCodePath(path)))
      for (const path of paths) found.set(path, folder);
  }
  const work2 = [...changed, ...added.filter((path) => !found.has(path))];
  for (const path of findFixtures(found, work2, directory)) if (!byProducts.has(path)) found.delete(path);
  return found;
}
function findFixtures(found, work2, directory) {
  const tests = found.size === 0 ? [] : work2.filter((path) => isCodePath(path) && hintsAtTests(path));
  const testText = tests.map((path) => sample(join4(directory, path), 2 ** 20)).join("\n");
  const groups = groupBy(found.keys(), (path) => found.get(path) ?? path);
  const isWanted = (name) => /(^|\/)_*(fixtures?|testdata|golden)_*\//.test(name) || new RegExp(`['"\`/]${escapeRegExp(posix3.basename(name))}['"\`/]`).test(testText);
  return [...groups].flatMap(
    ([name, paths]) => paths.length <= LARGEST_FIXTURE && !name.endsWith("__pycache__") && isWanted(name) ? paths : []
  );
}
function readsAsLog(text) {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  return RUNNER_OUTPUT.test(text) || lines.filter((line) => LOG_LINE.test(line)).length > lines.length / 2;
}
function sample(path, bytes = SAMPLE_BYTES) {
  try {
    const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const buffer = Buffer.alloc(bytes);
      return buffer.toString("utf8", 0, readSync(file, buffer));
    } finally {
      closeSync(file);
    }
  } catch {
    return "";
  }
}

// src/workspace/agent-worktree.ts
async function withAgentWorktree(workspace, view, work2) {
  const { store, startTree } = workspace;
  const overlay = await viewChanges(workspace, view);
  const shown = await withChanges(store, startTree, overlay);
  const ours = new Set(overlay.map(({ path }) => path));
  return workspace.leaseToAgent(shown, (worktree) => {
    const { products, edits } = worktree.template;
    const collect = async () => {
      const before = await withChanges(
        store,
        shown,
        edits.filter(({ path }) => !ours.has(path))
      );
      const { directory } = worktree;
      const trackedFolders = new Set([...(await listEntries(store, before)).keys()].flatMap(parentsOf)).add(".");
      let leftovers = /* @__PURE__ */ new Map();
      const after = await snapshot(store, directory, before, {
        ignored: [...products.map(toIgnorePattern), ...AGENT_LEFTOVERS],
        choose: (files) => {
          leftovers = findLeftovers({ ...files, directory, trackedFolders, byProducts: workspace.byProducts });
          return files.added.filter((path) => !leftovers.has(path));
        }
      });
      const changes = (await changedEntries(store, before, after)).filter(({ path }) => !ours.has(path));
      const editedBySetup = new Set(edits.map(({ path }) => path));
      let tree = await withChanges(
        store,
        startTree,
        changes.filter(({ path }) => !editedBySetup.has(path))
      );
      for (const change of changes.filter(({ path }) => editedBySetup.has(path))) {
        tree = await withoutSetupEdits(workspace, tree, { before, after, change });
      }
      return { tree, leftOut: [...new Set(leftovers.values())] };
    };
    return work2({ ...worktree, collect });
  });
}
async function viewChanges({ store, startTree }, view) {
  const untrusted = view.trustedCommit === void 0 ? [] : await changedEntries(store, startTree, view.trustedCommit);
  const context = Object.entries(view.contextFiles);
  const added = context.flatMap(([path, content]) => content === null ? [] : [[path, content]]);
  const removed = context.flatMap(([path, content]) => content === null ? [treePath(path.replace(/\/$/, ""))] : []);
  const isRemoved = (path) => removed.some((gone) => `${path}/`.startsWith(`${gone}/`));
  const present = removed.length === 0 ? [] : [...await listEntries(store, startTree)];
  return [
    ...untrusted.filter(({ path }) => isAgentConfigPath(path) && !isRemoved(path)),
    ...present.filter(([path]) => isRemoved(path)).map(([path, before]) => ({ path, before })),
    ...await storeFiles(store, Object.fromEntries(added))
  ];
}
async function withoutSetupEdits({ store }, tree, { before, after, change }) {
  const patch = await runGit(store, [
    "diff-tree",
    "--patch",
    "--binary",
    "--unified=1",
    before,
    after,
    "--",
    `:(literal)${change.path}`
  ]);
  return await applyToTree(store, tree, patch.stdout, ["-C0"]) ?? withChanges(store, tree, [change]);
}

// src/race/patch-file.ts
async function scrubbedPatch(store, from, to, scrub) {
  const changes = (await changedEntries(store, from, to)).filter(({ after: after2 }) => after2 !== void 0);
  const paths = changes.map(({ path }) => path);
  const [before, after] = await Promise.all([readFiles(store, from, paths), readFiles(store, to, paths)]);
  const rewritten = [];
  for (const change of changes) {
    const content = after.get(change.path)?.toString("latin1") ?? "";
    if (scrub(change.path) !== change.path) rewritten.push({ path: change.path, before: change.after });
    else if (scrub(content) !== content) {
      const clean = scrubNewLines(content, before.get(change.path)?.toString("latin1") ?? "", scrub);
      if (clean !== content)
        rewritten.push({ ...change, after: await storeFile(store, Buffer.from(clean, "latin1"), change.after?.mode) });
    }
  }
  const patch = await diffText(store, from, await withChanges(store, to, rewritten), { binary: true });
  return { patch, heldSecret: rewritten.length > 0 };
}
function scrubNewLines(content, old, scrub) {
  if (scrub(old) === old) return scrub(content);
  const oldLines = new Set(old.split("\n"));
  return content.split("\n").map((line) => oldLines.has(line) ? line : scrub(line)).join("\n");
}

// src/race/attempt.ts
var MOST_LEFT_OUT = 100;
function attemptKey({ task, agent, trial }) {
  const slug = agent.toLowerCase().replace(/[^a-z\d]+/g, "-").replace(/^-|-$/g, "").slice(0, 40) || "agent";
  return `${slug}-${trial}-${createHash("sha256").update(JSON.stringify([task, agent])).digest("hex").slice(0, 10)}`;
}
function unstarted(id, judgement, error) {
  return {
    ...id,
    ...judgement,
    error,
    rank: null,
    score: null,
    patchFile: null,
    seconds: 0,
    exitCode: null,
    timedOut: false,
    cost: UNKNOWN_COST
  };
}
function failedToStart(id, problem) {
  return unstarted(id, withoutEvidence("error", problem.message), problem);
}
async function makeAttempt(request) {
  const { task, id, ledger, signal } = request;
  let attempt = unstarted(id, withoutEvidence("stopped"));
  try {
    const { run, tree, leftOut } = await work(request, (paidFor) => attempt = { ...attempt, ...paidFor });
    attempt = { ...attempt, ...await savePatch(task, tree, id, ledger) };
    if (leftOut.length > 0)
      attempt = {
        ...attempt,
        leftOut: leftOut.slice(0, MOST_LEFT_OUT),
        reasons: [...attempt.reasons, `Left out of its patch: ${listSome(leftOut)}.`]
      };
    request.onAgentDone();
    const { judgement, error } = await judgeRun(task, run, tree, signal);
    return {
      tree,
      attempt: {
        ...attempt,
        ...judgement,
        reasons: [...judgement.reasons, ...describeEnding(run), ...attempt.reasons],
        error
      }
    };
  } catch (error) {
    if (signal.aborted) return { attempt: { ...attempt, reasons: [stopReason(signal)] } };
    const problem = toProblem(error);
    return { attempt: { ...attempt, outcome: "error", reasons: [problem.message], error: problem } };
  }
}
async function judgeReference(task, tree, ledger) {
  const id = { task: task.summary.name, agent: PULL_REQUEST_ENTRY, trial: 1 };
  const { patchFile } = await savePatch(task, tree, id, ledger);
  return { tree, attempt: { ...unstarted(id, await judgePatch(task.baseline, tree, { bugsOnly: false })), patchFile } };
}
function stopReason(signal) {
  return typeof signal.reason === "string" ? signal.reason : "The run was cancelled.";
}
function work({ task, setup, id, ledger, signal, timeoutSeconds }, keep) {
  const { workspace } = task.baseline.tester;
  const { arena, settings } = workspace;
  const view = { trustedCommit: task.trustedCommit, contextFiles: setup.contextFiles };
  return withAgentWorktree(workspace, view, async (worktree) => {
    signal.throwIfAborted();
    const run = await runAgent({
      setup,
      prompt: task.prompt,
      directory: worktree.directory,
      toolchain: worktree.toolchain,
      access: "write",
      restrictNetwork: task.summary.mode === "replay",
      env: arena.context.env,
      isolation: arena.isolation,
      settings,
      timeoutSeconds,
      budgetUsd: ledger.budget.remainingUsd(),
      signal
    });
    const { seconds, exitCode, timedOut, cost, tokens, model } = run;
    ledger.budget.charge(setup.name, cost);
    arena.clock.spend("agents", seconds);
    if (timedOut && timeoutSeconds < task.timeoutSeconds) arena.clock.drop("agent-time");
    keep({
      seconds,
      exitCode,
      timedOut,
      cost,
      tokens,
      model,
      answer: truncate(ledger.scrub(run.answer).trim(), 2e3) || void 0
    });
    const transcriptFile = `transcripts/${attemptKey(id)}.log`;
    await ledger.folder.write(transcriptFile, ledger.scrub(run.transcript));
    keep({ transcriptFile });
    return { run, ...await worktree.collect() };
  });
}
async function savePatch(task, tree, id, { folder, scrub }) {
  const { store, start } = task.baseline.tester.workspace;
  const { patch, heldSecret } = await scrubbedPatch(
    store,
    start.branch.tree,
    (await onBranch(store, start, tree)).tree,
    scrub
  );
  const patchFile = `patches/${attemptKey(id)}.patch`;
  await folder.write(patchFile, patch);
  return { patchFile, reasons: heldSecret ? ["The patch held a secret, which is replaced in the saved copy."] : [] };
}
async function judgeRun(task, run, tree, signal) {
  if (run.aborted) return { judgement: withoutEvidence("stopped", stopReason(signal)) };
  const judgement = await judgePatch(task.baseline, tree, { bugsOnly: task.summary.mode === "fix" });
  if (judgement.outcome === "solved") return { judgement };
  if (run.overBudget) return { judgement: { ...judgement, outcome: "stopped", reasons: ["It reached the budget."] } };
  const crashed = judgement.outcome === "no-change" && run.exitCode !== 0 && !run.timedOut;
  const error = run.problem ?? (crashed ? describeCrash(run) : void 0);
  return error === void 0 ? { judgement } : { judgement: { ...judgement, outcome: "error", reasons: [error.message] }, error };
}
function describeCrash({ exitCode, transcript }) {
  const lastWords = oneLine(transcript.trim().split("\n").at(-1) ?? "");
  return {
    message: `It ${exitCode === null ? "was killed" : `exited with ${exitCode}`} and left no patch${lastWords ? `: ${truncate(lastWords, 200)}` : "."}`,
    remedy: "Read its transcript beside the record, and try its command by hand."
  };
}
function describeEnding({ timedOut, aborted, seconds }) {
  return timedOut && !aborted ? [`It timed out after ${Math.round(seconds)} s, and what it had written by then was judged.`] : [];
}

// src/race/budget.ts
var WARNING_SHARE = 0.8;
function createBudget(maxUsd, { onProgress }) {
  let spentUsd = 0;
  const unknownCost = /* @__PURE__ */ new Set();
  const dollars = (usd) => `$${Number(usd.toFixed(4))}`;
  const hasPassed = (share) => maxUsd !== void 0 && spentUsd >= share * maxUsd;
  return {
    remainingUsd: () => maxUsd === void 0 ? void 0 : Math.max(0, maxUsd - spentUsd),
    isSpent: () => hasPassed(1),
    charge(agent, { usd }) {
      const hadWarned = hasPassed(WARNING_SHARE);
      if (usd === null) unknownCost.add(agent);
      spentUsd += usd ?? 0;
      if (maxUsd === void 0 || hadWarned || !hasPassed(WARNING_SHARE)) return;
      onProgress?.({
        type: "warning",
        message: `More than 80% of the budget is spent: ${dollars(spentUsd)} of ${dollars(maxUsd)}.`
      });
    },
    summary: () => maxUsd === void 0 ? void 0 : { maxUsd, spentUsd, unknownCost: [...unknownCost].sort() },
    notes(concurrency) {
      if (maxUsd === void 0) return [];
      const running = concurrency === 1 ? "the one attempt" : `up to ${concurrency} attempts`;
      const notes = [
        `Spent ${dollars(spentUsd)} of a budget of ${dollars(maxUsd)}. Nothing starts past it, but it can overshoot by ${running} already running.`
      ];
      if (unknownCost.size > 0)
        notes.push(`The cost of ${[...unknownCost].sort().join(", ")} is unknown, so the budget does not count it.`);
      return notes;
    }
  };
}

// src/race/ledger.ts
async function openLedger(context, { id, save, entrants, maxCostUsd }) {
  const secrets = await agentSecrets(
    entrants.map(({ setup }) => setup),
    context.env
  );
  return {
    folder: await openRunFolder(context, { id, save }),
    budget: createBudget(maxCostUsd, context),
    scrub: createScrubber(context.env, secrets)
  };
}

export {
  runAgent,
  withoutEvidence,
  judgePatch,
  withAgentWorktree,
  attemptKey,
  unstarted,
  failedToStart,
  makeAttempt,
  judgeReference,
  stopReason,
  openLedger,
  withReport
};
