import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  checkLintStarts,
  createCheck,
  describeSuspects,
  noTestCommand,
  runFirstTime,
  setBaseline
} from "./chunk-6L5ILV5U.js";
import {
  describeVariables,
  openWithheld
} from "./chunk-V47CLJJ4.js";
import {
  SetupError,
  changedEntries,
  chooseCommands,
  compareTrees,
  dependencyChanges,
  describeTestFailure,
  findCandidates,
  findNewNames,
  isGreen,
  isStage,
  likelyRemedy,
  linesOf,
  mixedFile,
  namesWith,
  outputOf,
  passesAny,
  readRules,
  replayPointOf,
  rolesIn,
  splitChange,
  statusOf,
  testChanges,
  testedWhole,
  treeOf,
  withChanges,
  withTestsOf,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  asSeen,
  changePrompt,
  filePrompt,
  replayPrompt
} from "./chunk-56ZQ5GHB.js";
import {
  settingsSchema
} from "./chunk-KO3JTEXM.js";
import {
  byMerit
} from "./chunk-IMPAG4EP.js";
import {
  checkRuleNames,
  isProsePath
} from "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  PatchraceError,
  SCORE_PARTS,
  builtinTasksPath,
  compareText,
  diffText,
  existsSync,
  git,
  isRanked,
  listSome,
  mergeSettings,
  oneLine,
  openRepository,
  plural,
  readDiff,
  repositoryPaths,
  resolveCommit
} from "./chunk-MD3NMZMT.js";

// src/task/replay-text.ts
var FEWEST_WORDS = 15;
var SHORTEST_TELLING_LINE = 20;
var COMMENT = /^(\/\/|\/?\*|#)/;
function replayTextWarnings(text, sources) {
  const words = oneLine(asSeen(text)).split(" ").filter((word) => new RegExp("\\p{L}", "u").test(word) && !word.includes("://")).length;
  const quoted = findQuotedSolution(text, sources);
  return [
    ...words < FEWEST_WORDS ? [`The text that agents get is thin (${words} words), so a failure may say more about it than about them.`] : [],
    ...quoted === void 0 ? [] : [`The text that agents get quotes the solution (lines of ${quoted}).`]
  ];
}
function findQuotedSolution(text, sources) {
  const seen = oneLine(asSeen(text));
  const isQuoted = (line) => line.length >= SHORTEST_TELLING_LINE && !COMMENT.test(line) && /[(=]/.test(line) && seen.includes(line);
  return sources.find((file) => linesOf(file, "added").map(oneLine).some(isQuoted))?.path;
}

// src/task/spec.ts
import { resolve } from "node:path";
var DEFAULT_TIMEOUT = { change: 900, file: 300 };
async function resolveTask(context, source, layers = {}) {
  const own = source.task && settingsOf(source.task);
  const merged = mergeSettings(layers.settings, own, layers.overrides);
  const settings = { ...merged, timeout: merged.timeout ?? DEFAULT_TIMEOUT[source.task ? "file" : "change"] };
  await checkRuleNames(Object.keys(settings.rubric?.rules ?? {}));
  if (source.task === void 0) {
    const { change: change2 } = source;
    const repository2 = await openRepository(context);
    const name = change2.pullRequest === void 0 ? `change-${change2.head.slice(0, 7)}` : `pr-${change2.pullRequest}`;
    const point2 = { repository: repository2, start: change2.head, ...baseOf(change2) };
    return { name, settings, change: change2, point: point2, hidden: await repositoryPaths(repository2), notes: [] };
  }
  const { task: file, change, path } = source;
  const secretFiles = [
    builtinTasksPath(),
    ...path === void 0 || path.startsWith("/dev/") ? [] : [resolve(context.cwd, path)]
  ];
  if (file.files !== void 0)
    return { name: file.name, settings, file, change, point: { files: file.files }, hidden: secretFiles, notes: [] };
  const repository = await openTaskRepository(context, file);
  const isOwnRepository = resolve(context.cwd, file.repo ?? ".") === resolve(context.cwd);
  const raced = file.start_commit === void 0 && isOwnRepository ? change : void 0;
  const start = await resolveCommit(repository, file.start_commit ?? raced?.head ?? "HEAD");
  const reference = file.reference_commit && await resolveCommit(repository, file.reference_commit);
  const point = reference ? { repository, start, base: raced?.base, later: [reference] } : { repository, start, ...raced && baseOf(raced) };
  const leavesWorkOut = file.start_commit === void 0 && change === void 0 && await hasUncommittedWork(repository);
  return {
    name: file.name,
    settings,
    file: { ...file, reference_commit: reference },
    change,
    point,
    hidden: [...await repositoryPaths(repository), ...secretFiles],
    notes: leavesWorkOut ? ["Agents start from HEAD. The uncommitted changes in the checkout are left out."] : []
  };
}
function replayPoint({ point }) {
  return replayPointOf(point) ?? point;
}
function baseOf({ base, baseTip, baseBranch }) {
  return { base, baseTip, baseBranch };
}
function settingsOf(task) {
  return Object.fromEntries(Object.entries(task).filter(([key]) => key in settingsSchema.shape));
}
function openTaskRepository(context, { name, repo = "." }) {
  const cwd = resolve(context.cwd, repo);
  if (existsSync(cwd)) return openRepository({ ...context, cwd });
  throw new PatchraceError(
    `The repo of the task "${name}", ${cwd}, does not exist.`,
    "Give it relative to the working directory."
  );
}
async function hasUncommittedWork(repository) {
  return await git(repository, ["status", "--porcelain", "--untracked-files=no"], { allowExit: [128] }) !== "";
}

// src/judge/baseline/replay.ts
var NotReplayableError = class extends PatchraceError {
  /** The cause in a sentence, without the output that shows it. */
  reason;
  constructor(reason, remedy, shown = "") {
    super(reason + shown, remedy);
    this.reason = reason;
  }
};
var REMEDY = "A replay needs tests that fail before the change and pass with it. Use the mode fix or improve.";
var CHECK_COMMANDS = "If they pass in CI, set setup_command and test_command to match it, and try them with `patchrace doctor --run`.";
async function setReplayBaseline(tester, reference) {
  const { workspace } = tester;
  const command = workspace.commands.test;
  if (command === void 0) throw noTestCommand();
  const referenceTree = await treeOf(workspace.store, reference);
  await workspace.setUp();
  const solved = await runFirstTime(tester, command, referenceTree);
  const rules = await readRules(workspace, referenceTree, { suite: solved });
  const hidden = await setFairCheck({ tester, command, referenceTree, rules });
  await checkLintStarts(tester);
  const failing = namesWith(solved, "failed");
  const cautions = isGreen(solved) ? [] : await describeSuspects(solved, failing, await openWithheld(workspace, referenceTree, rules.commandFiles));
  return { tester, rules, testsAbsent: false, cautions, referenceTree, hidden };
}
async function setFairCheck(replay) {
  const { store, startTree } = replay.tester.workspace;
  const sourceOnly = await withTestsOf(store, replay.referenceTree, startTree, replay.rules);
  const unexplained = await findUnexplainedFiles(replay, sourceOnly);
  const codeOnly = await withChanges(
    store,
    sourceOnly,
    unexplained.map(({ path, before, after }) => ({ path, before: after, after: before }))
  );
  const check = await setCheck(replay, []);
  if ((await findUnmet(replay, check, codeOnly)).length === 0) return check;
  const withData = unexplained.length === 0 ? void 0 : await setCheck(replay, unexplained).catch(unlessNotReplayable);
  const chosen = withData ?? check;
  const unmet = await findUnmet(replay, chosen, sourceOnly);
  if (unmet.length === 0) return chosen;
  throw new NotReplayableError(
    `The change's own source does not pass its tests on the terms that an agent would get: ${listSome(unmet)}.`,
    "List the files that only the tests need in test_paths and those of the product in source_paths, or use the mode fix or improve."
  );
}
async function setCheck({ tester, command, referenceTree, rules }, given) {
  const { store, startTree, commands } = tester.workspace;
  const dependencies = await dependencyChanges(store, startTree, referenceTree);
  const withTests = async (tree) => {
    const own = new Set((await dependencyChanges(store, startTree, tree)).map(({ path }) => path));
    const installed = await withChanges(store, tree, [...dependencies.filter(({ path }) => !own.has(path)), ...given]);
    return withTestsOf(store, installed, referenceTree, rules);
  };
  const beforeTree = await withTests(startTree);
  tester.trust(beforeTree);
  if (beforeTree === startTree && isGreen(await tester.test(command, startTree))) {
    throw new NotReplayableError("The change adds or changes no tests.", REMEDY);
  }
  const {
    fixed,
    broken,
    flaky,
    before,
    after: solved
  } = await compareTrees(tester, {
    command,
    before: testedWhole(tester, command, beforeTree),
    after: testedWhole(tester, command, referenceTree)
  });
  const named = fixed.filter((name) => !isStage(name));
  const required = named.length > 0 ? named : fixed.filter((name) => solved.cases.has(name) && !before.cases.get(name)?.isThreshold);
  if (required.length === 0) {
    const shown = ` ${describeTestFailure(commands, solved.run.result, 2e3)}`;
    if (isGreen(solved))
      throw new NotReplayableError("The change's tests also pass without its source change.", REMEDY, shown);
    throw new NotReplayableError(
      "The tests fail with the change too.",
      likelyRemedy(solved.run.result) + (passesAny(solved) ? REMEDY : `${CHECK_COMMANDS} ${REMEDY}`),
      shown
    );
  }
  const beyondReference = [...before.cases.keys(), ...solved.cases.keys()].filter(
    (name) => statusOf(solved, name) !== "passed" && !(isStage(name) && !solved.cases.has(name))
  );
  const check = await createCheck({ tester, rules }, command, [...beyondReference, ...broken, ...flaky], withTests);
  return { ...check, targets: required, required, flaky };
}
async function findUnexplainedFiles({ tester, rules }, sourceOnly) {
  const { store, startTree } = tester.workspace;
  const changes = await changedEntries(store, startTree, sourceOnly);
  const installs = new Set((await dependencyChanges(store, startTree, sourceOnly)).map(({ path }) => path));
  const roles = await rolesIn(
    store,
    rules,
    changes.map(({ path }) => path),
    [startTree]
  );
  return changes.filter(
    ({ path }) => roles.of(path) === "other" && !isProsePath(path) && !mixedFile(path) && !installs.has(path) && !path.startsWith(".")
  );
}
async function findUnmet({ tester, command }, check, tree) {
  const suite = await tester.test(command, await check.withTests(tree));
  return check.targets.filter((name) => statusOf(suite, name) !== "passed");
}
function unlessNotReplayable(error) {
  if (!(error instanceof NotReplayableError)) throw error;
  return void 0;
}

// src/task/derive.ts
var FAILING_OUTPUT_CHARACTERS = 12e3;
var AT_MERGE_BASE = "The replay is judged at the merge base, without what the base has gained since.";
async function readChangeFacts(repository, change) {
  const files = await readDiff(repository, change.base, change.head);
  if (files.length === 0) {
    throw new PatchraceError(
      "The change is empty, so no task can be derived from it.",
      "Check the base and the head, or give a task file."
    );
  }
  return { text: change, files, diff: (await diffText(repository, change.base, change.head)).toString() };
}
async function deriveTask(arena, spec) {
  const { settings, point, change } = spec;
  const facts = await readChangeFacts(point.repository, change);
  const wanted = settings.task_mode ?? "auto";
  const replay = async () => prepareReplay(
    await chooseCommands(await findCandidates(arena, replayPoint(spec), settings, { isShared: true })),
    change
  );
  if (wanted === "replay") return replay();
  const tester = await chooseCommands(
    await findCandidates(arena, point, settings, { isShared: true, expectsReplay: wanted === "auto" })
  );
  const { workspace } = tester;
  const baseline = await setBaseline(tester, { description: `${change.title}
${change.body}` });
  const rules = { testCommand: workspace.commands.test, settings };
  const targets = baseline.visible?.targets ?? [];
  const named = withoutStages(targets);
  const failing = baseline.visible && targets.length > 0 ? { tests: named, output: outputOf(baseline.visible.atStart, FAILING_OUTPUT_CHARACTERS) } : void 0;
  const atHead = (mode, reason) => {
    const goal = mode === "improve" ? "improve" : failing ? "fix-tests" : "find-bugs";
    return { mode, reason, baseline, prompt: changePrompt(goal, { ...facts, failing }, rules) };
  };
  if (wanted !== "auto") return atHead(wanted);
  if (failing)
    return atHead(
      "fix",
      `The change is red: ${named.length > 0 ? `it has ${plural(named.length, "failing test")}` : "the test command fails"}.`
    );
  const { store, start } = workspace;
  if ((await testChanges(store, start.tree, (start.base ?? start).tree, { ...baseline.rules, expected: void 0 })).length === 0)
    return atHead("improve", "The change is green and has no tests of its own to replay it with.");
  try {
    const replayed = await replay();
    await workspace.close();
    return { ...replayed, reason: "The change is green, and its tests fail without it." };
  } catch (error) {
    if (error instanceof SetupError)
      return atHead("improve", "The change is green, but setup fails at its merge base.");
    if (error instanceof NotReplayableError)
      return atHead("improve", `The change is green but cannot be replayed. ${error.reason}`);
    throw error;
  }
}
async function prepareReplay(tester, change) {
  const baseline = await setReplayBaseline(tester, change.head);
  return { mode: "replay", baseline, ...await briefReplay(tester.workspace, change, baseline.rules) };
}
async function briefReplay(workspace, change, rules) {
  const { commands, settings } = workspace;
  const text = change.issue ?? change;
  const hasMovedOn = change.baseTip !== void 0 && change.baseTip !== change.base;
  const { newNames, sources } = await readSolution(workspace, change.head, rules);
  return {
    prompt: replayPrompt(text, newNames, { testCommand: commands.test, settings }),
    notes: [...hasMovedOn ? [AT_MERGE_BASE] : [], ...replayTextWarnings(`${text.title}
${text.body}`, sources)]
  };
}
async function readSolution(workspace, reference, rules) {
  const { store, startTree } = workspace;
  const change = await splitChange(store, startTree, reference, rules ?? await readRules(workspace, reference));
  return { newNames: await findNewNames(store, startTree, change), sources: change.sources };
}

// src/task/prepared.ts
import { createHash } from "node:crypto";

// src/judge/verdict/score.ts
var DEFAULT_WEIGHTS = { tests: 35, verify: 25, rubric: 20, lint: 8, exit: 4, time: 4, lines: 4 };
var NO_WEIGHTS = { tests: 0, verify: 0, rubric: 0, lint: 0, exit: 0, time: 0, lines: 0 };
function weightsOf({ scoring }) {
  return scoring === void 0 ? DEFAULT_WEIGHTS : { ...NO_WEIGHTS, ...scoring };
}
function rankAttempts(attempts, weights) {
  const ordered = attempts.map((attempt) => scoreAttempt(attempt, attempts, weights)).sort((left, right) => byMerit(left, right) || compareText(left.agent, right.agent) || left.trial - right.trial);
  return ordered.map((attempt) => ({
    ...attempt,
    rank: isRanked(attempt.outcome) ? 1 + ordered.findIndex((other) => byMerit(other, attempt) === 0) : null
  }));
}
function scoreAttempt(attempt, all, weights) {
  if (!isRanked(attempt.outcome)) return { ...attempt, score: null };
  if (attempt.outcome === "no-change" || attempt.outcome === "disqualified") return { ...attempt, score: 0 };
  const peers = all.filter(({ outcome }) => outcome === attempt.outcome);
  const ranAnAgent = ({ agent }) => agent !== PULL_REQUEST_ENTRY;
  const parts = {
    ...attempt.parts,
    lines: bestOverOwn(attempt, peers, ({ size }) => Math.max(1, size.added + size.removed))
  };
  if (ranAnAgent(attempt)) {
    parts.exit = attempt.exitCode === 0 && !attempt.timedOut ? 100 : 0;
    parts.time = bestOverOwn(attempt, peers.filter(ranAnAgent), ({ seconds }) => Math.max(1, seconds));
  }
  const applying = SCORE_PARTS.filter((part) => parts[part] !== void 0);
  const total = applying.reduce((sum, part) => sum + weights[part], 0);
  const earned = applying.reduce((sum, part) => sum + weights[part] * (parts[part] ?? 0), 0);
  return { ...attempt, parts, score: total === 0 ? 0 : tenths(earned / total) };
}
function bestOverOwn(attempt, peers, measure) {
  return tenths(100 * Math.min(...peers.map(measure)) / measure(attempt));
}
function tenths(value) {
  return Math.round(value * 10) / 10;
}

// src/task/prepared.ts
function toPreparedTask(spec, { mode, reason, prompt, baseline, notes = [] }) {
  const { workspace } = baseline.tester;
  const { commands, start } = workspace;
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== void 0);
  return {
    summary: {
      name: spec.name,
      mode,
      reason,
      difficulty: spec.file?.difficulty,
      startCommit: start.branch.commit,
      ...start.commit !== start.branch.commit && { mergedWith: start.base?.commit },
      promptSha256: createHash("sha256").update(prompt).digest("hex"),
      commands: listCommands(commands, spec),
      weights: weightsOf(spec.settings),
      targets: withoutStages(new Set(checks.flatMap(({ targets }) => targets))),
      startsRed: checks.some(({ targets }) => targets.length > 0)
    },
    prompt,
    baseline,
    trustedCommit: mode === "replay" ? void 0 : start.base?.commit,
    referenceTree: baseline.referenceTree,
    timeoutSeconds: spec.settings.timeout,
    notes: [
      ...spec.notes,
      ...describeConditions(workspace),
      ...notes,
      ...describeStart(baseline),
      ...baseline.cautions
    ]
  };
}
function describeConditions(workspace) {
  const { start, commands } = workspace;
  return [...start.note === void 0 ? [] : [start.note], ...commands.notes, ...describeVariables(workspace)];
}
function listCommands({ setup, test, lint }, { file }) {
  const lines = Object.entries({ setup: setup.command, test, lint, verify: file?.verify_command });
  return Object.fromEntries(lines.filter(([, line]) => line !== void 0));
}
function describeStart({ visible, hidden }) {
  const notes = [];
  const main = visible ?? hidden;
  if (main === void 0) return notes;
  const { atStart, excused, flaky } = main;
  const isOld = (name) => excused.has(name) && !flaky.includes(name) && (visible !== void 0 || atStart.cases.get(name)?.failure?.kind !== "load");
  const old = withoutStages(namesWith(atStart, "failed")).filter(isOld);
  if (old.length > 0)
    notes.push(
      `${plural(old.length, "failing test")} charged to nobody, as the change is not the cause: ${listSome(old)}.`
    );
  if (withoutStages(flaky).length > 0) notes.push(`Flaky and left out: ${listSome(withoutStages(flaky))}.`);
  if (atStart.run.reportProblem !== void 0) notes.push(atStart.run.reportProblem);
  if (atStart.run.result.timedOut)
    notes.push("The tests time out at the start. If they are only slow, raise test_timeout.");
  return notes;
}

// src/task/prepare.ts
async function prepareTask(arena, spec) {
  arena.context.onProgress?.({ type: "step", message: `Preparing ${spec.name}: setup, then the tests at the start.` });
  if (spec.file === void 0) return toPreparedTask(spec, await deriveTask(arena, spec));
  if (spec.file.mode === "review") {
    throw new PatchraceError(
      `The task "${spec.name}" is a review, which has no patches to race.`,
      "Give it to patchrace run."
    );
  }
  const tester = await chooseCommands(await findCandidates(arena, spec.point, spec.settings));
  try {
    return toPreparedTask(spec, await prepareFile(tester, spec.file));
  } catch (error) {
    await tester.workspace.close();
    throw error;
  }
}
async function prepareFile(tester, file) {
  const baseline = file.reference_commit === void 0 ? await setBaseline(tester, {
    description: file.description,
    verifyCommand: file.verify_command,
    verifyFiles: file.verify_files
  }) : await setReplayBaseline(tester, file.reference_commit);
  return { baseline, ...await briefFile(tester.workspace, file, baseline.rules) };
}
async function briefFile(workspace, { description, mode, reference_commit: reference }, known) {
  const rules = { testCommand: workspace.commands.test, settings: workspace.settings };
  if (reference === void 0) {
    return {
      mode: mode === "fix" || mode === "improve" ? mode : "file",
      prompt: filePrompt(description, rules),
      notes: []
    };
  }
  const { newNames, sources } = await readSolution(workspace, reference, known);
  const prompt = filePrompt(description, { ...rules, testsAreReplaced: true }, newNames);
  return { mode: "replay", prompt, notes: replayTextWarnings(description, sources) };
}

export {
  findQuotedSolution,
  resolveTask,
  replayPoint,
  readChangeFacts,
  briefReplay,
  weightsOf,
  rankAttempts,
  describeConditions,
  listCommands,
  prepareTask,
  briefFile
};
