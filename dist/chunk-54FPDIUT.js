import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  interleave,
  runHeat,
  writeAttempt
} from "./chunk-EQOOKRLK.js";
import {
  attemptKey,
  failedToStart,
  openLedger,
  unstarted,
  withReport,
  withoutEvidence
} from "./chunk-JRELUZLK.js";
import {
  checkRoster,
  summarizeSetup
} from "./chunk-AXYWZ5J5.js";
import {
  summarizeRecord
} from "./chunk-FT2WUZAZ.js";
import {
  sum
} from "./chunk-FMQFKZ24.js";
import {
  prepareTask,
  rankAttempts,
  resolveTask,
  weightsOf
} from "./chunk-PWHQYBSF.js";
import {
  pLimit,
  withArena
} from "./chunk-2A4QOGWU.js";
import {
  readUnfinishedRun
} from "./chunk-FQFRBVKS.js";
import {
  listRunIds,
  runDirectory
} from "./chunk-S2I3QHZB.js";
import {
  openRunFolder,
  storeDirectory
} from "./chunk-ABVT7Y3L.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-2YQONQSF.js";
import {
  RECORD_FILE
} from "./chunk-5LZKCAXB.js";
import {
  groupBy,
  mapStrings,
  parseJsonObject
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  beginRecord,
  compareText,
  endRecord,
  existsSync,
  findRepository,
  isRanked,
  listSome,
  mergeSettings,
  plural,
  toProblem
} from "./chunk-MD3NMZMT.js";

// src/benchmark/context-file.ts
import { readFile, realpath } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
async function readContextFile(context, given) {
  const file = resolve(context.cwd, given);
  const content = await readFile(file, "utf8").catch(() => void 0);
  if (!content?.trim()) {
    throw new PatchraceError(
      `The context file ${given} ${content === void 0 ? "cannot be read" : "is empty"}.`,
      "Name the file whose effect is to be measured."
    );
  }
  const repository = await findRepository(context);
  const inTree = repository && relative(repository.directory, join(await realpath(dirname(file)), basename(file)));
  return { path: inTree && !inTree.startsWith("..") ? inTree : basename(file), content };
}
function splitByContext(roster, { path, content }) {
  const pairs = [];
  const entrants = roster.flatMap(({ setup, check }) => {
    const variant = (name, text) => ({
      check,
      setup: { ...setup, name, contextFiles: { ...setup.contextFiles, [path]: text } }
    });
    const pair = {
      agent: setup.name,
      baseline: `${setup.name} without ${path}`,
      treatment: `${setup.name} with ${path}`
    };
    pairs.push(pair);
    return [variant(pair.baseline, null), variant(pair.treatment, content)];
  });
  return { entrants, pairs };
}

// src/benchmark/shards.ts
var MOST_SHARDS = 256;
function parseShard(text) {
  const [, index = 0, total = 0] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= total && total <= MOST_SHARDS) return { index, total };
  throw new PatchraceError(
    `"${text}" is not a shard.`,
    `Write it as 2/4, the second of four. There can be ${MOST_SHARDS} at most.`
  );
}
function takeShard(items, shard) {
  if (shard === void 0) return [...items];
  const edge = (index) => Math.floor(index * items.length / shard.total);
  return items.slice(edge(shard.index - 1), edge(shard.index));
}
function shareOfBudget(maxUsd, rounds, shard) {
  const own = takeShard(Array.from({ length: rounds }), shard).length;
  return Math.floor(1e6 * maxUsd * own / rounds) / 1e6;
}

// src/benchmark/carry-over.ts
async function carryOver(attempt, from, to) {
  const copy = async (path) => {
    const content = path ? await readRunFile(from, path).catch(() => void 0) : void 0;
    if (!path || content === void 0) return void 0;
    await to.write(path, content);
    return path;
  };
  return {
    ...attempt,
    patchFile: await copy(attempt.patchFile) ?? null,
    transcriptFile: await copy(attempt.transcriptFile)
  };
}

// src/benchmark/conclude.ts
function conclude(record, attempts) {
  const tasks = (record.tasks ?? []).toSorted((left, right) => compareText(left.name, right.name));
  const ranked = [...groupBy(attempts, ({ task }) => task)].flatMap(
    ([name, own]) => rankAttempts(own, tasks.find((task) => task.name === name)?.weights ?? weightsOf({}))
  );
  const concluded = { ...record, tasks, attempts: ranked };
  return { ...concluded, winner: summarizeRecord(concluded).winner };
}

// src/benchmark/hold-heat.ts
async function holdHeat(meeting, spec, starts) {
  for (const attempt of await makeAttempts(meeting, spec, starts))
    meeting.tally.attempts.set(attemptKey(attempt), attempt);
}
async function makeAttempts(meeting, spec, starts) {
  const { arena, ledger, tally } = meeting;
  const { signal, onProgress } = arena.context;
  const withoutRunning = (instead) => starts.map(({ entrant: { setup, check }, trial }) => {
    const id = { task: spec.name, agent: setup.name, trial };
    return check.ready ? instead(id) : failedToStart(id, check.problem);
  });
  const stopped = () => withoutRunning(
    (id) => unstarted(
      id,
      withoutEvidence(
        "stopped",
        signal?.aborted ? "The run was cancelled." : "The budget was spent before its turn."
      )
    )
  );
  if (signal?.aborted || ledger.budget.isSpent() || !starts.some(({ entrant }) => entrant.check.ready))
    return stopped();
  let task;
  try {
    task = await prepareTask(arena, spec);
  } catch (error) {
    if (arena.context.signal?.aborted) return stopped();
    const problem = mapStrings(toProblem(error), ledger.scrub);
    onProgress?.({ type: "warning", message: `${spec.name} is left out. ${problem.message} ${problem.remedy}` });
    tally.notes.add(`${spec.name} could not be prepared, so its attempts are errors. ${problem.message}`);
    return withoutRunning((id) => failedToStart(id, problem));
  }
  const { workspace } = task.baseline.tester;
  tally.tasks.set(spec.name, { ...task.summary, commands: mapStrings(task.summary.commands, ledger.scrub) });
  await meeting.saveProgress();
  const label = ({ entrant, trial }) => `${spec.name}, ${entrant.setup.name}, trial ${trial}`;
  const entries = await runHeat({ task, starts, ledger, concurrency: meeting.concurrency, label });
  for (const warning of workspace.warnings) tally.notes.add(warning);
  await workspace.close();
  return entries.map(({ attempt }) => attempt);
}

// src/benchmark/resume.ts
import { readFile as readFile2 } from "node:fs/promises";
import { join as join2 } from "node:path";
var PROGRESS_FILE = "progress.json";
var progressSchema = recordSchema.pick({ benchmark: true, tasks: true, supersedes: true });
function noteProgress(folder, progress) {
  return folder.write(PROGRESS_FILE, JSON.stringify(progress));
}
async function findResumable(context, wanted, { planSha256, shard }) {
  const store = { directory: await storeDirectory(context) };
  const ids = listRunIds(store).filter((id) => wanted === true || id.startsWith(wanted));
  let sawAnother = wanted !== true;
  for (const id of ids.toReversed()) {
    const directory = runDirectory(store, id);
    const text = await readFile2(join2(directory, PROGRESS_FILE), "utf8").catch(() => void 0);
    const progress = progressSchema.safeParse(parseJsonObject(text)).data;
    if (progress === void 0) continue;
    sawAnother = true;
    if (progress.benchmark?.planSha256 !== planSha256 || JSON.stringify(progress.benchmark.shard) !== JSON.stringify(shard))
      continue;
    if (existsSync(join2(directory, RECORD_FILE))) return readRun(directory);
    const { record } = await readUnfinishedRun(directory);
    return { directory, record: { ...record, ...progress } };
  }
  if (!sawAnother) return void 0;
  throw new PatchraceError(
    `No saved benchmark${wanted === true ? "" : ` with the id ${wanted}`} has these tasks, agents and commands.`,
    "Repeat the command that started it, with --resume added; or leave --resume out to start afresh."
  );
}

// src/benchmark/schedule.ts
import { createHash } from "node:crypto";
async function drawSchedule(options, { probe }) {
  const { tasks, shard, contextFile } = options;
  const specs = [];
  for (const task of tasks) specs.push(await resolveTask(options, task, options));
  assertDistinctNames(specs);
  const shared = mergeSettings(options.settings, options.overrides);
  const settings = { ...shared, agents: shared.agents ?? specs[0]?.settings.agents };
  const roster = await checkRoster(options, settings.agents, { probe });
  const { entrants, pairs } = contextFile === void 0 ? { entrants: roster, pairs: void 0 } : splitByContext(roster, contextFile);
  const trials = options.trials ?? settings.runs ?? 1;
  const rounds = specs.flatMap((spec) => Array.from({ length: trials }, (_, index) => ({ spec, trial: index + 1 })));
  const own = takeShard(rounds, shard);
  const heats = specs.map((spec) => ({
    spec,
    trials: own.filter((round) => round.spec === spec).map(({ trial }) => trial)
  }));
  const { max_cost_usd: maxUsd } = settings;
  const isShared = maxUsd !== void 0 && shard !== void 0 && options.overrides?.max_cost_usd === void 0;
  return {
    settings,
    entrants,
    heats: heats.filter((heat) => heat.trials.length > 0),
    rounds: rounds.length,
    concurrency: options.concurrency ?? (settings.parallel === false ? 1 : entrants.length),
    maxCostUsd: isShared ? shareOfBudget(maxUsd, rounds.length, shard) : maxUsd,
    hidden: [...new Set(specs.flatMap(({ hidden }) => hidden))],
    description: { trials, shard, contextFile: contextFile?.path, pairs, planSha256: digestOf(specs, entrants) }
  };
}
function assertDistinctNames(specs) {
  const seen = /* @__PURE__ */ new Set();
  for (const { name } of specs) {
    if (seen.has(name))
      throw new PatchraceError(`Two tasks are named "${name}".`, "Results are kept by name, so rename one.");
    seen.add(name);
  }
  if (seen.size === 0) throw new PatchraceError("The benchmark has no tasks.", "Give at least one.");
}
function digestOf(specs, entrants) {
  const tasks = specs.map(({ file, point, settings }) => [
    file,
    "start" in point ? point.start : void 0,
    [settings.setup_command, settings.test_command, settings.lint_command, settings.timeout, settings.scoring]
  ]);
  return createHash("sha256").update(JSON.stringify([tasks, entrants.map(({ setup }) => setup)])).digest("hex");
}

// src/benchmark/benchmark.ts
async function runBenchmark(options) {
  const begun = beginRecord(options.contextFile ? "context-eval" : "benchmark");
  const schedule = await drawSchedule(options, { probe: true });
  const { entrants, settings, description: benchmark2, concurrency } = schedule;
  const earlier = options.resume === void 0 ? void 0 : await findResumable(options, options.resume, benchmark2);
  const ledger = await openLedger(options, {
    id: begun.id,
    save: options.save ?? true,
    entrants,
    maxCostUsd: schedule.maxCostUsd
  });
  const tally = { attempts: /* @__PURE__ */ new Map(), tasks: /* @__PURE__ */ new Map(), notes: new Set(options.notes) };
  const supersedes = earlier && [earlier.record.id, ...earlier.record.supersedes ?? []];
  if (earlier !== void 0) await takeUp(earlier, schedule, ledger, tally);
  const inOrder = pLimit(1);
  const saveProgress = () => inOrder(() => noteProgress(ledger.folder, { benchmark: benchmark2, supersedes, tasks: [...tally.tasks.values()] }));
  await saveProgress();
  const hidden = [...schedule.hidden, await storeDirectory(options), ledger.folder.directory];
  return withArena(options, { settings, hidden }, async (arena) => {
    const perTask = entrants.length * benchmark2.trials;
    const takeTask = pLimit(Math.max(1, Math.floor(concurrency / perTask)));
    const heats = schedule.heats.map(({ spec, trials }) => {
      const isDue = ({ entrant, trial }) => trials.includes(trial) && !tally.attempts.has(attemptKey({ task: spec.name, agent: entrant.setup.name, trial }));
      const starts = interleave(entrants, benchmark2.trials).filter(isDue);
      return takeTask(() => holdHeat({ arena, ledger, tally, concurrency, saveProgress }, spec, starts));
    });
    await Promise.allSettled(heats);
    await Promise.all(heats);
    const record = {
      ...begun,
      benchmark: benchmark2,
      supersedes,
      setups: entrants.map(summarizeSetup),
      tasks: [...tally.tasks.values()],
      sandbox: arena.isolation.sandbox,
      budget: ledger.budget.summary(),
      interrupted: options.signal?.aborted ? true : void 0,
      notes: [...tally.notes, ...ledger.budget.notes(concurrency)].map(ledger.scrub)
    };
    return ledger.folder.finish(endRecord(conclude(record, [...tally.attempts.values()])));
  });
}
async function takeUp(earlier, { description }, ledger, tally) {
  for (const task of earlier.record.tasks ?? []) tally.tasks.set(task.name, task);
  for (const attempt of earlier.record.attempts ?? []) {
    if (attempt.seconds > 0) ledger.budget.charge(attempt.agent, attempt.cost);
    if (!isRanked(attempt.outcome) || attempt.trial > description.trials) continue;
    const kept = await carryOver(attempt, earlier, ledger.folder);
    await writeAttempt(ledger, kept);
    tally.attempts.set(attemptKey(kept), kept);
  }
  tally.notes.add(`Resumed ${earlier.record.id}, keeping ${plural(tally.attempts.size, "finished attempt")}.`);
}

// src/benchmark/merge.ts
async function joinShards(options) {
  const all = options.runs.toSorted((left, right) => compareText(left.record.startedAt, right.record.startedAt));
  const { first, total } = assertOneBenchmark(all.map(({ record }) => record));
  const byIndex = new Map(all.map((run) => [run.record.benchmark?.shard?.index, run]));
  const records = [...byIndex.values()].map(({ record }) => record);
  const missing = Array.from({ length: total }, (_, position) => position + 1).filter((index) => !byIndex.has(index));
  const begun = beginRecord(first.kind);
  const folder = await openRunFolder(options, { id: begun.id, save: options.save ?? true });
  const attempts = [];
  for (const run of byIndex.values()) {
    for (const attempt of run.record.attempts ?? []) attempts.push(await carryOver(attempt, run, folder));
  }
  const names = missing.map((index) => `${index}/${total}`);
  const gap = missing.length > 0 ? [`Missing shards, whose attempts are not counted: ${listSome(names, MOST_SHARDS)}.`] : [];
  const merged = {
    ...begun,
    seconds: sum(records.map(({ seconds }) => seconds)),
    benchmark: first.benchmark && {
      ...first.benchmark,
      shard: void 0,
      missingShards: missing.length > 0 ? missing : void 0
    },
    supersedes: all.map(({ record }) => record.id),
    setups: first.setups,
    tasks: [...new Map(records.flatMap(({ tasks = [] }) => tasks).map((task) => [task.name, task])).values()],
    sandbox: (records.find(({ sandbox }) => sandbox?.kind === "none") ?? first).sandbox,
    budget: sumBudgets(records),
    interrupted: records.some(({ interrupted }) => interrupted) || void 0,
    notes: [...gap, ...new Set(records.flatMap(({ notes }) => notes))]
  };
  return folder.finish(conclude(merged, attempts));
}
function assertOneBenchmark(records) {
  const identity = ({ benchmark: benchmark2 }) => `${benchmark2?.planSha256} ${benchmark2?.trials} ${benchmark2?.shard?.total}`;
  const [first] = records;
  const shard = first?.benchmark?.shard;
  if (first === void 0 || shard === void 0 || shard.total > MOST_SHARDS) {
    throw new PatchraceError(
      "These records are not shards of a benchmark.",
      "Merge the records of runs that were given a shard."
    );
  }
  const stranger = records.find((record) => identity(record) !== identity(first));
  if (stranger === void 0) return { first, total: shard.total };
  throw new PatchraceError(
    `The runs ${first.id} and ${stranger.id} are not shards of the same benchmark.`,
    "Give every shard the same tasks, agents, trials and settings, on the same commit."
  );
}
function sumBudgets(records) {
  const budgets = records.flatMap(({ budget }) => budget ?? []);
  if (budgets.length === 0) return void 0;
  return {
    maxUsd: sum(budgets.map(({ maxUsd }) => maxUsd)),
    spentUsd: sum(budgets.map(({ spentUsd }) => spentUsd)),
    unknownCost: [...new Set(budgets.flatMap(({ unknownCost }) => unknownCost))]
  };
}

// src/jobs/benchmark.ts
async function benchmark(options) {
  return withReport(options, await runBenchmark(options));
}
async function mergeShards(options) {
  return withReport(options, await joinShards(options));
}

// src/benchmark/plan.ts
async function planBenchmark(options) {
  const { heats, entrants, concurrency, maxCostUsd } = await drawSchedule(options, { probe: false });
  return {
    attempts: heats.flatMap(
      ({ spec, trials }) => trials.flatMap((trial) => entrants.map(({ setup }) => ({ task: spec.name, agent: setup.name, trial })))
    ),
    agents: entrants.map(({ setup, check }) => ({
      name: setup.name,
      problem: check.ready ? void 0 : check.problem
    })),
    concurrency,
    maxCostUsd
  };
}
async function planShards(options) {
  const { rounds, maxCostUsd } = await drawSchedule(
    { ...options, shard: void 0, onProgress: void 0 },
    { probe: false }
  );
  const total = Math.min(options.shards ?? options.tasks.length, rounds, MOST_SHARDS);
  return Array.from({ length: total }, (_, position) => ({
    shard: `${position + 1}/${total}`,
    ...maxCostUsd !== void 0 && {
      "max-cost-usd": shareOfBudget(maxCostUsd, rounds, { index: position + 1, total })
    }
  }));
}

export {
  readContextFile,
  parseShard,
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
};
