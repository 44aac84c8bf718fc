import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  asSeen,
  changePrompt,
  filePrompt,
  replayPrompt
} from "./chunk-ZNQYQ64R.js";
import {
  checkLintStarts,
  createCheck,
  noTestCommand,
  runBaseline,
  setExam
} from "./chunk-HQXDCJBO.js";
import {
  COMMAND_CASE,
  SetupError,
  createTester,
  findCommandFiles,
  findNewNames,
  findReportedTestFiles,
  hasPerTestResults,
  linesOf,
  namesWith,
  openWorkspace,
  outputOf,
  settle,
  statusOf,
  withTestsOf,
  withoutCommand
} from "./chunk-JZUXDQE2.js";
import {
  dependencyChanges
} from "./chunk-Z7SF7BET.js";
import {
  treeOf,
  withChanges
} from "./chunk-CFQ4E2ZR.js";
import {
  isCodePath,
  isTestPath
} from "./chunk-7WWUEIGX.js";
import {
  byMerit
} from "./chunk-DDA5XSMX.js";
import {
  diffText,
  readDiff
} from "./chunk-E6WZQDJ5.js";
import {
  PULL_REQUEST_ENTRY,
  SCORE_PARTS,
  isRanked
} from "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  compareText,
  listSome,
  oneLine,
  plural
} from "./chunk-R4CMX7PY.js";

// src/task/replay-text.ts
var FEWEST_WORDS = 15;
var SHORTEST_TELLING_LINE = 20;
var COMMENT = /^(\/\/|\/?\*|#)/;
function replayTextWarnings(text, files) {
  const words = oneLine(asSeen(text)).split(" ").filter((word) => new RegExp("\\p{L}", "u").test(word) && !word.includes("://")).length;
  const quoted = findQuotedSolution(text, files);
  return [
    ...words < FEWEST_WORDS ? [`The text that agents get is thin (${words} words), so a failure may say more about it than about them.`] : [],
    ...quoted === void 0 ? [] : [`The text that agents get quotes the solution (lines of ${quoted}).`]
  ];
}
function findQuotedSolution(text, files) {
  const seen = oneLine(asSeen(text));
  const isQuoted = (line) => line.length >= SHORTEST_TELLING_LINE && !COMMENT.test(line) && /[(=]/.test(line) && seen.includes(line);
  return files.find(
    (file) => isCodePath(file.path) && !isTestPath(file.path) && linesOf(file, "added").map(oneLine).some(isQuoted)
  )?.path;
}

// src/judge/replay-exam.ts
var NotReplayableError = class extends PatchraceError {
};
var REMEDY = "A replay needs tests that fail before the change and pass with it. Use the mode fix or improve.";
async function setReplayExam(tester, reference) {
  const { store, startTree, commands } = tester.workspace;
  const command = commands.test;
  if (command === void 0) throw noTestCommand();
  const referenceTree = await treeOf(store, reference);
  const knownFiles = await findCommandFiles(store, referenceTree, [command]);
  const rules = { knownFiles };
  const solved = await runBaseline(tester, command, referenceTree);
  for (const path of await findReportedTestFiles(store, referenceTree, solved)) knownFiles.add(path);
  const dependencies = await dependencyChanges(store, startTree, referenceTree);
  const withTests = async (tree) => {
    const own = new Set((await dependencyChanges(store, startTree, tree)).map(({ path }) => path));
    const installed = await withChanges(
      store,
      tree,
      dependencies.filter(({ path }) => !own.has(path))
    );
    return withTestsOf(store, installed, referenceTree, rules);
  };
  const beforeTree = await withTests(startTree);
  if (beforeTree === startTree && namesWith(await tester.test(command, startTree), "failed").length === 0) {
    throw new NotReplayableError("The change adds or changes no tests.", REMEDY);
  }
  const { fixed, broken, flaky, before } = await settle(tester, { command, beforeTree, afterTree: referenceTree });
  const required = fixed.filter((name) => name !== COMMAND_CASE || !hasPerTestResults(solved));
  if (required.length === 0) {
    const failsWithIt = namesWith(solved, "failed").length > 0;
    throw new NotReplayableError(
      failsWithIt ? "The tests fail with the change too." : "The change's tests also pass without its source change.",
      REMEDY
    );
  }
  const beyondReference = [...before.cases.keys(), ...solved.cases.keys()].filter(
    (name) => statusOf(solved, name) !== "passed" && !(name === COMMAND_CASE && !solved.cases.has(name))
  );
  const check = await createCheck(tester, command, [...beyondReference, ...broken, ...flaky], withTests);
  await checkLintStarts(tester);
  return { tester, rules, testsAbsent: false, referenceTree, hidden: { ...check, targets: required, required, flaky } };
}

// src/task/derive.ts
var FAILING_OUTPUT_CHARACTERS = 12e3;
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
    await openWorkspace(arena, { repository: point.repository, start: change.base }, settings),
    change,
    facts.files
  );
  if (wanted === "replay") return replay();
  const workspace = await openWorkspace(arena, point, settings);
  const exam = await setExam(createTester(workspace), { base: change.base });
  const rules = { testCommand: workspace.commands.test, settings };
  const targets = exam.visible?.targets ?? [];
  const named = withoutCommand(targets);
  const failing = exam.visible && targets.length > 0 ? { tests: named, output: outputOf(exam.visible.baseline, FAILING_OUTPUT_CHARACTERS) } : void 0;
  const atHead = (mode, reason) => {
    const goal = mode === "improve" ? "improve" : failing ? "fix-tests" : "find-bugs";
    return { mode, reason, exam, prompt: changePrompt(goal, { ...facts, failing }, rules) };
  };
  if (wanted !== "auto") return atHead(wanted);
  if (failing)
    return atHead(
      "fix",
      `The change is red: ${named.length > 0 ? `it has ${plural(named.length, "failing test")}` : "the test command fails"}.`
    );
  if (!facts.files.some(mayHoldTests))
    return atHead("improve", "The change is green and has no tests of its own to replay it with.");
  try {
    const replayed = await replay();
    await workspace.close();
    return { ...replayed, reason: "The change is green, and its tests fail without it." };
  } catch (error) {
    if (error instanceof SetupError)
      return atHead("improve", "The change is green, but setup fails at its merge base.");
    if (error instanceof NotReplayableError)
      return atHead("improve", `The change is green but cannot be replayed. ${error.problem.message}`);
    throw error;
  }
}
function mayHoldTests({ path }) {
  return isTestPath(path) || path.endsWith(".rs");
}
async function prepareReplay(workspace, change, files) {
  const exam = await setReplayExam(createTester(workspace), change.head);
  return { mode: "replay", exam, ...await briefReplay(workspace, change, files) };
}
async function briefReplay({ store, commands, settings }, change, files) {
  const text = change.issue ?? change;
  const newNames = await findNewNames(store, change.base, files);
  return {
    prompt: replayPrompt(text, newNames, { testCommand: commands.test, settings }),
    notes: replayTextWarnings(`${text.title}
${text.body}`, files)
  };
}

// src/task/prepared.ts
import { createHash } from "node:crypto";

// src/judge/score.ts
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
function toPreparedTask(spec, { mode, reason, prompt, exam, notes = [] }) {
  const { commands, startCommit } = exam.tester.workspace;
  const checks = [exam.visible, exam.hidden].filter((check) => check !== void 0);
  return {
    summary: {
      name: spec.name,
      mode,
      reason,
      difficulty: spec.file?.difficulty,
      startCommit,
      promptSha256: createHash("sha256").update(prompt).digest("hex"),
      commands: listCommands(commands, spec),
      weights: weightsOf(spec.settings),
      targets: withoutCommand(new Set(checks.flatMap(({ targets }) => targets))),
      startsRed: checks.some(({ targets }) => targets.length > 0)
    },
    prompt,
    exam,
    trustedCommit: "base" in spec.point && mode !== "replay" ? spec.point.base : void 0,
    referenceTree: exam.referenceTree,
    timeoutSeconds: spec.settings.timeout,
    notes: [...spec.notes, ...commands.notes, ...notes, ...describeStart(exam)]
  };
}
function listCommands({ setup, test, lint }, { file }) {
  const lines = Object.entries({ setup: setup.command, test, lint, verify: file?.verify_command });
  return Object.fromEntries(lines.filter(([, line]) => line !== void 0));
}
function describeStart({ visible, hidden }) {
  const notes = [];
  const main = visible ?? hidden;
  if (main === void 0) return notes;
  const { baseline, excused, flaky } = main;
  const old = withoutCommand(namesWith(baseline, "failed")).filter(
    (name) => excused.has(name) && !flaky.includes(name)
  );
  if (old.length > 0)
    notes.push(
      `${plural(old.length, "failing test")} charged to nobody, as the change is not the cause: ${listSome(old)}.`
    );
  if (withoutCommand(flaky).length > 0) notes.push(`Flaky and left out: ${listSome(withoutCommand(flaky))}.`);
  if (baseline.run.result.timedOut)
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
  const workspace = await openWorkspace(arena, spec.point, spec.settings);
  try {
    return toPreparedTask(
      spec,
      await prepareFile(workspace, spec.file, "base" in spec.point ? spec.point.base : void 0)
    );
  } catch (error) {
    await workspace.close();
    throw error;
  }
}
async function prepareFile(workspace, file, base) {
  const tester = createTester(workspace);
  const exam = file.reference_commit === void 0 ? await setExam(tester, { base, verifyCommand: file.verify_command, verifyFiles: file.verify_files }) : await setReplayExam(tester, file.reference_commit);
  return { exam, ...await briefFile(workspace, file) };
}
async function briefFile({ store, startTree, commands, settings }, { description, mode, reference_commit: reference }) {
  const rules = { testCommand: commands.test, settings };
  if (reference === void 0) {
    return {
      mode: mode === "fix" || mode === "improve" ? mode : "file",
      prompt: filePrompt(description, rules),
      notes: []
    };
  }
  const files = await readDiff(store, startTree, reference);
  const prompt = filePrompt(
    description,
    { ...rules, testsAreReplaced: true },
    await findNewNames(store, startTree, files)
  );
  return { mode: "replay", prompt, notes: replayTextWarnings(description, files) };
}

export {
  weightsOf,
  rankAttempts,
  findQuotedSolution,
  readChangeFacts,
  briefReplay,
  listCommands,
  prepareTask,
  briefFile
};
