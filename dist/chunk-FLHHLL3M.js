import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  interleave,
  keepAttempt,
  runHeat
} from "./chunk-EQOOKRLK.js";
import {
  failedToStart,
  judgeReference,
  openLedger,
  withReport
} from "./chunk-JRELUZLK.js";
import {
  checkRoster,
  summarizeSetup
} from "./chunk-AXYWZ5J5.js";
import {
  WEAK_EVIDENCE
} from "./chunk-ECUMFNIY.js";
import {
  prepareTask,
  rankAttempts,
  resolveTask
} from "./chunk-PWHQYBSF.js";
import {
  OUT_OF_TIME,
  changedEntries,
  findTestEdits,
  hidesTests,
  matchTests,
  scopeOf,
  statusOf,
  storeFile,
  widenings,
  withArena,
  withChanges,
  withTestsOf,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  diffArrays
} from "./chunk-V7BZWISY.js";
import {
  pickWinner,
  standings
} from "./chunk-IMPAG4EP.js";
import {
  storeDirectory
} from "./chunk-ABVT7Y3L.js";
import {
  mapStrings
} from "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  PatchraceError,
  beginRecord,
  endRecord,
  listSome,
  readFiles,
  toProblem
} from "./chunk-MD3NMZMT.js";

// src/race/race.ts
import { rmdir } from "node:fs/promises";

// src/judge/experiments/pool-tests.ts
var MOST_EDITS = 5e3;
async function poolTests(store, base, trees) {
  const byPath = /* @__PURE__ */ new Map();
  for (const tree of trees) {
    for (const change of await changedEntries(store, base, tree)) {
      const versions = byPath.get(change.path) ?? /* @__PURE__ */ new Map();
      byPath.set(change.path, versions.set(change.after?.id, { change, tree }));
    }
  }
  const changes = [];
  for (const [path, byId] of byPath) {
    const versions = [...byId.values()];
    const [first] = versions;
    if (first === void 0 || versions.length === 1) {
      changes.push(...versions.map(({ change }) => change));
      continue;
    }
    const read = async (tree) => (await readFiles(store, tree, [path])).get(path)?.toString();
    const [original, ...texts] = await Promise.all([base, ...versions.map(({ tree }) => tree)].map(read));
    const merged = original !== void 0 && texts.every((text) => text !== void 0) ? mergeLines(original, texts) : void 0;
    if (merged === void 0) return void 0;
    changes.push({ ...first.change, after: await storeFile(store, merged, first.change.before?.mode) });
  }
  return withChanges(store, base, changes);
}
function mergeLines(original, versions) {
  const linesOf = (text) => text.replace(/\n$/, "").split("\n");
  const lines = linesOf(original);
  const found = versions.map((version) => editsOf(lines, linesOf(version)));
  if (!found.every((edits) => edits !== void 0)) return void 0;
  const distinct = new Map(found.flat().map((edit) => [JSON.stringify(edit), edit]));
  const merged = [];
  let position = 0;
  for (const { start, end, lines: added } of [...distinct.values()].sort(
    (a, b) => a.start - b.start || a.end - b.end
  )) {
    if (start < position) return void 0;
    merged.push(lines.slice(position, start), added);
    position = end;
  }
  return `${[...merged, lines.slice(position)].flat().join("\n")}
`;
}
function editsOf(before, after) {
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (parts === void 0) return void 0;
  const edits = [];
  let position = 0;
  for (const { added, removed, value } of parts) {
    const last = edits.at(-1);
    if ((added || removed) && last?.end !== position) edits.push({ start: position, end: position, lines: [] });
    const edit = edits.at(-1);
    if (!added) position += value.length;
    if (edit && added) edit.lines = edit.lines.concat(value);
    if (edit && removed) edit.end = position;
  }
  return edits;
}

// src/judge/evidence/cross-tests.ts
var WHOLE_RUNS_FOR_EACH = 2;
async function crossTest(baseline, entries, contenders) {
  const command = baseline.tester.workspace.commands.test;
  if (command === void 0 || contenders.length < 2) return { disagreements: [], untried: [] };
  const authors = [];
  for (const entry of entries) authors.push(...await readAuthor(baseline, command, entry));
  const run = createRun(baseline, command, WHOLE_RUNS_FOR_EACH * contenders.length);
  const scopeFor = (some) => baseline.tester.canSelect(command) ? scopeOf(
    some.flatMap(({ tests }) => tests),
    some.map(({ suite }) => suite)
  ) : void 0;
  for (const pool of await formPools(baseline, authors))
    await tryTogether(run, pool, scopeFor(pool.authors), contenders);
  for (const author of authors) await tryAlone(run, author, scopeFor([author]), contenders);
  const rows = authors.flatMap(
    ({ name: author, tests, results }) => tests.map((test) => {
      const others = contenders.map(({ name }) => name).filter((name) => name !== author);
      const withResult = (passes) => others.filter((name) => {
        const suite = results.get(name);
        return suite !== void 0 && !suite.run.setupFailed && statusOf(suite, test) === "passed" === passes;
      });
      return { test, author, passes: [author, ...withResult(true)], fails: withResult(false) };
    })
  );
  return {
    disagreements: rows.filter(({ fails }) => fails.length > 0),
    untried: authors.filter((author) => stillToTry(author, contenders).length > 0).map(({ name }) => name)
  };
}
async function readAuthor(baseline, command, entry) {
  const tester = baseline.tester.for("cross-tests");
  const { store, startTree } = tester.workspace;
  const rules = { ...baseline.rules, expected: void 0 };
  const testsTree = await withTestsOf(store, startTree, entry.tree, rules);
  if (testsTree === startTree) return [];
  const known = [startTree, entry.tree].filter((tree) => tester.hasTested(command, tree));
  if (!tester.workspace.arena.clock.affords("cross-tests", (2 - known.length) * tester.secondsFor("whole"))) return [];
  const [start, suite] = [await tester.test(command, startTree), await tester.test(command, entry.tree)];
  const { edited, extended, isBounded } = await findTestEdits({
    store,
    rules,
    from: startTree,
    to: testsTree,
    suites: [start, suite]
  });
  const isOwn = (file) => !isBounded || [...edited, ...extended].includes(file ?? "");
  const passing = matchTests(start, suite, true).newcomers.filter(
    ({ status, file }) => status === "passed" && isOwn(file)
  );
  const tests = withoutStages(passing.map(({ name }) => name));
  return tests.length === 0 ? [] : [{ ...entry, testsTree, tests, suite, isContained: isBounded, results: /* @__PURE__ */ new Map() }];
}
function createRun(baseline, command, mostWholeRuns) {
  const tester = baseline.tester.for("cross-tests");
  const { store, arena } = tester.workspace;
  let wholeRuns = 0;
  return async (testsTree, contender, scope) => {
    const tree = await withTestsOf(store, contender.tree, testsTree, { ...baseline.rules, expected: void 0 });
    if (scope === void 0 && tester.hasTested(command, tree)) return tester.test(command, tree);
    if (!arena.clock.affords("cross-tests", tester.secondsFor(scope ? "part" : "whole"))) return void 0;
    if (scope !== void 0) return tester.testPart(command, tree, scope);
    return ++wholeRuns > mostWholeRuns ? void 0 : tester.test(command, tree);
  };
}
async function formPools({ tester }, authors) {
  const { store, startTree, commands } = tester.workspace;
  const pools = [];
  const join = async (pool, author) => {
    const clashes = ({ testsTree, tests }) => testsTree !== author.testsTree && tests.some((test) => author.tests.includes(test));
    const members = [...pool.authors, author];
    const tree = pool.authors.some(clashes) ? void 0 : await poolTests(
      store,
      startTree,
      members.map(({ testsTree }) => testsTree)
    );
    if (tree !== void 0) Object.assign(pool, { tree, authors: members });
    return tree !== void 0;
  };
  for (const author of authors.filter(({ isContained }) => isContained || !tester.canSelect(commands.test ?? ""))) {
    let hasJoined = false;
    for (const pool of pools) hasJoined ||= await join(pool, author);
    if (!hasJoined) pools.push({ tree: author.testsTree, authors: [author] });
  }
  return pools.filter((pool) => pool.authors.length > 1);
}
async function tryTogether(run, pool, scope, contenders) {
  const suites = /* @__PURE__ */ new Map();
  for (const contender of contenders) suites.set(contender.name, await run(pool.tree, contender, scope));
  for (const author of pool.authors.filter((each) => passesAll(each, suites.get(each.name)))) {
    for (const [name, suite] of suites) {
      const isTelling = suite && (passesAll(author, suite) || ![...suite.cases.values()].some(hidesTests));
      if (isTelling) author.results.set(name, suite);
    }
  }
}
async function tryAlone(run, author, narrowest, contenders) {
  const others = stillToTry(author, contenders);
  if (others.length === 0) return;
  let scope;
  for (const step of widenings(narrowest)) {
    if (scope === void 0 && passesAll(author, await run(author.testsTree, author, step))) scope = step;
  }
  for (const other of others) {
    const suite = await run(author.testsTree, other, scope);
    if (suite !== void 0) author.results.set(other.name, suite);
  }
}
function stillToTry({ name, results }, contenders) {
  return contenders.filter((other) => other.name !== name && !results.has(other.name));
}
function passesAll({ tests }, suite) {
  return suite !== void 0 && tests.every((test) => statusOf(suite, test) === "passed");
}

// src/race/disagreements.ts
var MOST_COMPARED = 6;
async function compareEntries(task, entries) {
  const { startTree, arena } = task.baseline.tester.workspace;
  const judged = standings(entries.map(({ attempt }) => attempt)).flatMap(({ agent, best }) => {
    const tree = entries.find(({ attempt }) => attempt === best)?.tree;
    return tree !== void 0 && ["solved", "passed", "failed"].includes(best.outcome) ? [{ name: agent, tree }] : [];
  }).slice(0, MOST_COMPARED);
  const authors = judged.filter(({ name }) => name !== PULL_REQUEST_ENTRY);
  const change = task.trustedCommit === void 0 ? [] : [{ name: PULL_REQUEST_ENTRY, tree: startTree }];
  try {
    const { disagreements, untried } = await crossTest(task.baseline, authors, [...judged, ...change]);
    const notes = untried.length === 0 ? [] : [`To save time, the new tests of ${listSome(untried)} were not tried on every other entry.`];
    return { disagreements: disagreements.length > 0 ? disagreements : void 0, notes };
  } catch (error) {
    return {
      notes: arena.context.signal?.aborted ? [] : [`The entries' tests could not be run against each other: ${toProblem(error).message}`]
    };
  }
}

// src/race/race.ts
async function runRace(options) {
  const begun = beginRecord("race");
  const spec = await resolveTask(options, options.source, options);
  const { settings, change } = spec;
  const entrants = await checkRoster(options, settings.agents, { change, probe: true });
  const ledger = await openLedger(options, {
    id: begun.id,
    save: options.save ?? true,
    entrants,
    maxCostUsd: settings.max_cost_usd
  });
  const hidden = [...spec.hidden, await storeDirectory(options), ledger.folder.directory];
  const finish = ({ notes, ...results }) => {
    const described = {
      change: change && {
        base: change.base,
        head: change.head,
        title: ledger.scrub(change.title),
        pullRequest: change.pullRequest
      },
      notes: [...new Set([...options.notes ?? [], ...notes].map(ledger.scrub))],
      interrupted: options.signal?.aborted ? true : void 0,
      budget: ledger.budget.summary(),
      gate: options.gate,
      setups: entrants.map(summarizeSetup)
    };
    return ledger.folder.finish(endRecord({ ...begun, ...described, ...results }));
  };
  if (entrants.every(({ check }) => !check.ready)) {
    const attempts = entrants.flatMap(
      ({ setup, check }) => check.ready ? [] : [failedToStart({ task: spec.name, agent: setup.name, trial: 1 }, check.problem)]
    );
    return finish({ attempts, winner: null, notes: ["No agent could start, so nothing was set up or tested."] });
  }
  const seats = settings.parallel === false ? 1 : entrants.filter(({ check }) => check.ready).length;
  try {
    return await withArena(options, { settings, hidden, seats, limitSeconds: settings.time_limit }, async (arena) => {
      const results = await compete(arena, spec, entrants, ledger).catch((error) => {
        if (error !== OUT_OF_TIME) throw error;
        return { attempts: [], winner: null, notes: ["No agent was started. Raise time_limit."] };
      });
      return finish({ ...results, time: arena.clock.summary() });
    });
  } catch (error) {
    if (options.signal?.aborted)
      return finish({ attempts: [], winner: null, notes: ["The run was cancelled before any agent started."] });
    await rmdir(ledger.folder.directory).catch(() => void 0);
    throw error instanceof PatchraceError ? new PatchraceError(ledger.scrub(error.problem.message), error.problem.remedy) : error;
  }
}
async function compete(arena, spec, entrants, ledger) {
  const { runs = 1, parallel = true, first_to_pass: firstToPass } = spec.settings;
  const task = await prepareTask(arena, spec);
  const { mode, reason, weights } = task.summary;
  for (const message of [`Task ${spec.name}, mode ${mode}. ${reason ?? ""}`.trim(), ...task.notes]) {
    arena.context.onProgress?.({ type: "step", message: ledger.scrub(message) });
  }
  const entries = [];
  if (task.referenceTree !== void 0) {
    const { attempt, tree } = await judgeReference(task, task.referenceTree, ledger);
    entries.push({ tree, attempt: await keepAttempt(task, attempt, ledger) });
  }
  const concurrency = parallel ? entrants.length : 1;
  const label = ({ entrant, trial }) => entrant.setup.name + (runs > 1 ? ` (run ${trial})` : "");
  entries.push(
    ...await runHeat({ task, starts: interleave(entrants, runs), ledger, concurrency, firstToPass, label })
  );
  const attempts = rankAttempts(
    entries.map(({ attempt }) => attempt),
    weights
  );
  const { disagreements, notes } = firstToPass ? { disagreements: void 0, notes: [] } : await compareEntries(task, entries);
  const isByExitCode = attempts.some(({ tests }) => tests.evidence === "exit-code");
  return {
    tasks: [{ ...task.summary, ...mapStrings({ commands: task.summary.commands, disagreements }, ledger.scrub) }],
    attempts,
    winner: pickWinner(attempts, mode),
    sandbox: arena.isolation.sandbox,
    notes: [
      ...task.notes,
      ...isByExitCode && spec.settings.test_report === void 0 ? [WEAK_EVIDENCE] : [],
      ...task.baseline.tester.workspace.warnings,
      ...ledger.budget.notes(concurrency),
      ...notes
    ]
  };
}

// src/jobs/race.ts
async function race(options) {
  return withReport(options, await runRace(options));
}

export {
  race
};
