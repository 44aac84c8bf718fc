import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_MIN_SCORE,
  assess,
  classify,
  decide,
  readChangeRoles,
  rubricDecision,
  suitsAutoMerge,
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  beginRecord,
  changeSize,
  endRecord,
  listSome,
  toProblem,
  withSharedReader,
  withSubject
} from "./chunk-MD3NMZMT.js";

// src/gate/gate.ts
var EMPTY = { verdict: "pass", reasons: ["The change is empty: there is nothing to judge."] };
function gate(options) {
  const started = beginRecord("gate");
  return withSubject(
    options,
    options.source,
    async (subject) => judgeSubject(started, subject, await subject.readFiles(), options)
  );
}
async function judgeSubject(started, { sides, change, notes }, files, options) {
  const { settings = {}, waiver } = options;
  const minScore = settings.min_score ?? DEFAULT_MIN_SCORE;
  const trees = sides && {
    base: treeReader(sides.repository, sides.base),
    head: treeReader(sides.repository, sides.head)
  };
  const [roles, rubric] = await withSharedReader(sides?.repository, () => {
    const reading = readChangeRoles({ files, ...trees, settings });
    return Promise.all([reading, assess({ files, ...trees, settings, roles: reading })]);
  });
  const checks = files.length === 0 ? void 0 : await runCommands(options, sides, settings);
  const parts = [files.length === 0 ? EMPTY : rubricDecision(rubric, minScore), ...checks ? [checks] : []];
  const decision = decide(parts, waiver);
  const classification = classify(files, options.settingsPath, roles);
  const disputed = files.map(({ path }) => path).filter((path) => roles.isDisputed(path));
  const suits = decision.verdict === "pass" && waiver === void 0 && suitsAutoMerge(classification, settings);
  const doubts = suits && disputed.length > 0 ? [
    `Not eligible for auto-merge: ${listSome(disputed)} may be more than a test's. Settle that with test_paths or source_paths.`
  ] : [];
  return {
    ...endRecord(started),
    ...change && { change },
    ...checks?.sandbox && { sandbox: checks.sandbox },
    ...checks?.time && { time: checks.time },
    ...options.signal?.aborted && { interrupted: true },
    notes: [...notes, ...options.notes ?? [], ...checks?.notes ?? [], ...doubts],
    gate: {
      ...decision,
      minScore,
      ...rubric,
      size: changeSize(files),
      ...classification,
      autoMergeEligible: suits && disputed.length === 0,
      ...checks?.tests && { tests: checks.tests },
      ...checks?.lint && { lint: checks.lint },
      ...checks?.output && { output: checks.output }
    }
  };
}
async function runCommands(context, sides, settings) {
  if (settings.test_command === void 0 && settings.lint_command === void 0) return void 0;
  const unknown = (reason) => ({
    verdict: "unknown",
    reasons: [reason],
    notes: [],
    sandbox: void 0
  });
  if (sides === void 0) {
    return unknown("Tests and lint cannot run on a diff alone. Run the gate in a checkout that the diff applies to.");
  }
  try {
    const { checkChange } = await import("./judge-change-S5MGKYRS.js");
    const { repository, base, head, parent } = sides;
    const point = { repository, start: head, base, parent, ...await sides.findTarget?.() };
    const checks = await checkChange({ ...context, point, settings });
    context.signal?.throwIfAborted();
    return checks;
  } catch (error) {
    if (context.signal?.aborted) return unknown("The gate was stopped before tests and lint were done.");
    const { message, remedy } = toProblem(error);
    return unknown(`${message} ${remedy}`);
  }
}

export {
  gate,
  judgeSubject
};
