import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  interleave,
  keepAttempt,
  runHeat
} from "./chunk-ARDH2RX3.js";
import {
  prepareTask,
  rankAttempts
} from "./chunk-XGRJNVT3.js";
import {
  failedToStart,
  judgeReference,
  openLedger,
  withReport
} from "./chunk-WJR4DDMB.js";
import {
  checkRoster,
  summarizeSetup
} from "./chunk-ROKPFS73.js";
import {
  resolveTask
} from "./chunk-A74BGDCC.js";
import {
  pickWinner,
  standings
} from "./chunk-QWED6MXP.js";
import {
  WEAK_EVIDENCE
} from "./chunk-WCDLWNYX.js";
import {
  matchTests,
  statusOf,
  testChanges,
  withArena,
  withTestsOf,
  withoutStages
} from "./chunk-7IPVA53G.js";
import {
  storeDirectory
} from "./chunk-YCVQRR3F.js";
import {
  beginRecord,
  endRecord
} from "./chunk-DWTSO5RX.js";
import {
  mapStrings
} from "./chunk-P5BUSH6A.js";
import {
  PULL_REQUEST_ENTRY
} from "./chunk-UAMEYPT5.js";
import {
  PatchraceError,
  toProblem
} from "./chunk-2N3633NG.js";

// src/race/race.ts
import { rmdir } from "node:fs/promises";

// src/judge/cross-check.ts
async function crossCheck(exam, authors, contenders) {
  const { tester } = exam;
  const { store, startTree, commands } = tester.workspace;
  const rules = { ...exam.rules, expected: void 0 };
  const command = commands.test;
  const disagreements = [];
  if (command === void 0) return disagreements;
  for (const author of authors) {
    const others = contenders.filter(({ name }) => name !== author.name);
    const tests = await testChanges(store, startTree, author.tree, rules);
    if (others.length === 0 || tests.length === 0) continue;
    const rows = (await newPassingTests(exam, command, author)).map((test) => ({
      test,
      author: author.name,
      passes: [author.name],
      fails: []
    }));
    for (const other of rows.length === 0 ? [] : others) {
      const suite = await tester.test(command, await withTestsOf(store, other.tree, author.tree, rules));
      if (suite.run.setupFailed) continue;
      for (const row of rows) row[statusOf(suite, row.test) === "passed" ? "passes" : "fails"].push(other.name);
    }
    disagreements.push(...rows.filter(({ fails }) => fails.length > 0));
  }
  return disagreements;
}
async function newPassingTests({ tester }, command, author) {
  const start = await tester.test(command, tester.workspace.startTree);
  const own = await tester.test(command, author.tree);
  const newcomers = matchTests(start, own, true).newcomers;
  return withoutStages(newcomers.filter(({ status }) => status === "passed").map(({ name }) => name));
}

// src/race/disagreements.ts
var MOST_COMPARED = 6;
async function compareEntries(task, entries) {
  const { startTree, arena } = task.exam.tester.workspace;
  const judged = standings(entries.map(({ attempt }) => attempt)).flatMap(({ agent, best }) => {
    const tree = entries.find(({ attempt }) => attempt === best)?.tree;
    return tree !== void 0 && ["solved", "passed", "failed"].includes(best.outcome) ? [{ name: agent, tree }] : [];
  }).slice(0, MOST_COMPARED);
  const authors = judged.filter(({ name }) => name !== PULL_REQUEST_ENTRY);
  const change = task.trustedCommit === void 0 ? [] : [{ name: PULL_REQUEST_ENTRY, tree: startTree }];
  try {
    const disagreements = await crossCheck(task.exam, authors, [...judged, ...change]);
    return { disagreements: disagreements.length > 0 ? disagreements : void 0, notes: [] };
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
    return await withArena(
      options,
      { settings, hidden, seats },
      async (arena) => finish(await compete(arena, spec, entrants, ledger))
    );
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
      ...task.exam.tester.workspace.warnings,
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
