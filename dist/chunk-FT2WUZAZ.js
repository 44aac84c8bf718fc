import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  describeTrials
} from "./chunk-DIKCDRY6.js";
import {
  ALPHA,
  differenceInterval,
  normalQuantile
} from "./chunk-EAGGS6XZ.js";
import {
  code,
  countSolved,
  formatInterval,
  inline,
  mean,
  meanOrNull,
  pairsOf,
  renderSheet,
  scoresOf,
  sum
} from "./chunk-FMQFKZ24.js";
import {
  bullets,
  folded,
  paragraphs,
  smallPrint
} from "./chunk-EA56IH2Z.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  raceVerdict,
  showsNoBug,
  winningAttempt
} from "./chunk-IMPAG4EP.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  NO_VALUE,
  PULL_REQUEST_ENTRY,
  REVIEW_SEVERITIES,
  compareText,
  formatCost,
  formatCostWithSource,
  formatPercent,
  formatScore,
  formatSeconds,
  isRanked,
  listSome,
  oneLine,
  plural
} from "./chunk-MD3NMZMT.js";

// src/stats/significance.ts
var STEPS = 2520;
var MAX_OPERATIONS = 2e7;
var POWER = 0.8;
function signFlipTest(differences) {
  const steps = toWholeSteps(differences);
  const sizes = steps.map(Math.abs).sort((left, right) => left - right);
  const smallerSide = (sum(sizes) - Math.abs(sum(steps))) / 2;
  const chances = new Float64Array(smallerSide + 1);
  chances[0] = 1;
  for (const size of sizes) {
    for (let total = smallerSide; total >= 0; total -= 1) {
      const reached = total >= size ? chances[total - size] ?? 0 : 0;
      chances[total] = ((chances[total] ?? 0) + reached) / 2;
    }
  }
  return Math.min(1, 2 * chances.reduce((total, chance) => total + chance));
}
function toWholeSteps(differences) {
  const scale = (values, factor) => values.map((value) => Math.sign(value) * Math.round(Math.abs(value) * factor)).filter((value) => value !== 0);
  const fine = scale(differences, STEPS);
  const steps = scale(fine, 1 / fine.map(Math.abs).reduce(greatestCommonDivisor, 0));
  const sizes = steps.map(Math.abs);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const affordable = Math.max(MAX_OPERATIONS / (sum(sizes) * sizes.length), 10 / largest);
  return affordable < 1 ? scale(steps, affordable) : steps;
}
function greatestCommonDivisor(left, right) {
  return right === 0 ? left : greatestCommonDivisor(right, left % right);
}
function holmAdjust(pValues) {
  const adjusted = /* @__PURE__ */ new Map();
  let highest = 0;
  for (const [position, p] of pValues.toSorted((left, right) => left - right).entries()) {
    highest = Math.max(highest, Math.min(1, p * (pValues.length - position)));
    adjusted.set(p, highest);
  }
  return pValues.map((p) => adjusted.get(p) ?? 1);
}
function tasksNeeded(differences, alpha) {
  const gap = Math.abs(mean(differences));
  const meanSquare = mean(differences.map((difference) => difference ** 2));
  const spread = Math.sqrt(Math.max(0, meanSquare - gap ** 2));
  const byPower = ((normalQuantile(1 - alpha / 2) * Math.sqrt(meanSquare) + normalQuantile(POWER) * spread) / gap) ** 2;
  const differing = differences.filter((difference) => difference !== 0).length;
  const byCount = Math.ceil(Math.log2(2 / alpha)) * differences.length / differing;
  return Math.ceil(Math.max(byPower, byCount));
}

// src/stats/compare.ts
var PLANNED_DIFFERENCES = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
var ROUNDING_ERROR = 1e-12;
function compareSetups(trials, pairs) {
  const ranked = trials.filter(({ outcome }) => isRanked(outcome));
  const results = new Map([...groupBy(ranked, ({ agent }) => agent)].map(([agent, own]) => [agent, byTask(own)]));
  const measured = pairs.map(([first, second]) => ({
    first,
    second,
    ...measure(results.get(first), results.get(second))
  }));
  const adjusted = holmAdjust(measured.map(({ pValue }) => pValue));
  return measured.map(({ differences, ...comparison }, index) => {
    const adjustedPValue = adjusted[index] ?? 1;
    const ahead = (comparison.difference ?? 0) > 0 ? comparison.first : comparison.second;
    return adjustedPValue <= ALPHA ? { ...comparison, adjustedPValue, better: ahead, moreTasks: null } : { ...comparison, adjustedPValue, better: null, moreTasks: moreTasks(differences, ALPHA / pairs.length) };
  });
}
function byTask(trials) {
  return new Map(
    [...groupBy(trials, ({ task }) => task)].map(([task, group]) => [
      task,
      { rate: countSolved(group) / group.length, score: meanOrNull(scoresOf(group)) ?? 0 }
    ])
  );
}
function measure(firstResults, secondResults) {
  const shared = [...firstResults ?? []].flatMap(([task, first]) => {
    const second = secondResults?.get(task);
    return second === void 0 ? [] : { first, second };
  });
  const differences = shared.map(({ first, second }) => first.rate - second.rate);
  const scoreDifferences = shared.map(({ first, second }) => first.score - second.score);
  const angle = (side) => 2 * Math.asin(Math.sqrt(mean(shared.map((task) => task[side].rate))));
  return {
    differences,
    tasks: shared.length,
    difference: meanDifference(differences),
    interval: differenceInterval(differences, 1),
    effectSize: shared.length === 0 ? null : angle("first") - angle("second"),
    scoreDifference: meanDifference(scoreDifferences),
    scoreInterval: differenceInterval(scoreDifferences, 100),
    pValue: signFlipTest(differences)
  };
}
function meanDifference(differences) {
  const value = meanOrNull(differences);
  return value !== null && Math.abs(value) < ROUNDING_ERROR ? 0 : value;
}
function moreTasks(differences, alpha) {
  const seen = meanDifference(differences);
  if (seen !== null && seen !== 0) {
    return { tasks: Math.max(1, tasksNeeded(differences, alpha) - differences.length), difference: Math.abs(seen) };
  }
  const planned = mean(PLANNED_DIFFERENCES);
  const shifted = differences.length === 0 ? [planned] : differences.map((difference) => difference + planned);
  const tasks = Math.max(tasksNeeded(PLANNED_DIFFERENCES, alpha), tasksNeeded(shifted, alpha)) - differences.length;
  return tasks > 0 ? { tasks, difference: planned } : null;
}

// src/stats/summary.ts
function summarize(attempts, options = {}) {
  const trials = attempts.filter(({ agent }) => agent !== PULL_REQUEST_ENTRY);
  const setups = describeSetups(trials).sort(bestFirst);
  const cells = describeCells(trials);
  const contenders = setups.filter((setup) => setup.attempts > 0).map(({ agent }) => agent);
  const comparisons = compareSetups(trials, options.pairs ?? pairsOf(contenders));
  const beatsAll = (agent) => comparisons.filter(({ better }) => better === agent).length === contenders.length - 1;
  const winner = contenders.length < 2 ? null : contenders.find(beatsAll) ?? null;
  const findings = options.pairs === void 0 ? [conclude(contenders, comparisons, winner)] : comparisons.map(describeComparison);
  const absent = setups.filter((setup) => setup.attempts === 0).map(({ agent }) => agent);
  if (absent.length > 0) findings.push(`Left out, with no attempt that could be judged: ${listSome(absent)}.`);
  return { setups, cells, comparisons, winner, conclusion: findings.join(" ") };
}
function describeCells(trials) {
  return [...groupBy(trials, ({ task }) => task)].flatMap(
    ([task, group]) => describeSetups(group).map((setup) => ({ task, ...setup }))
  );
}
function describeSetups(trials) {
  return [...groupBy(trials, ({ agent }) => agent)].map(([agent, own]) => ({ agent, ...describeTrials(own) }));
}
function bestFirst(left, right) {
  return (right.solveRate ?? -1) - (left.solveRate ?? -1) || (right.meanScore ?? -1) - (left.meanScore ?? -1) || compareText(left.agent, right.agent);
}
function conclude(contenders, comparisons, winner) {
  if (winner !== null) return `${winner} wins: it solves more than every other setup, by more than chance explains.`;
  const effort = ({ moreTasks: moreTasks2 }) => moreTasks2?.tasks ?? Number.MAX_SAFE_INTEGER;
  const [hardest] = comparisons.filter(({ first, better }) => first === contenders[0] && better !== first).sort((left, right) => effort(right) - effort(left));
  if (hardest === void 0) return "No winner: not enough evidence, since a comparison takes two setups with results.";
  return `No winner. ${describeComparison(hardest)}`;
}
function describeComparison({ first, second, tasks, difference, better, moreTasks: moreTasks2 }) {
  const points = (fraction) => plural(Number(Math.abs(fraction * 100).toPrecision(3)), "point");
  if (better !== null) {
    const other = better === first ? second : first;
    return `${better} solves more than ${other}, by ${points(difference ?? 0)} over ${plural(tasks, "task")}.`;
  }
  const finding = `There is not enough evidence to separate ${first} and ${second} on ${plural(tasks, "shared task")}`;
  if (moreTasks2 === null) return `${finding}: they are level, and more tasks are unlikely to change that.`;
  const more = plural(Number(moreTasks2.tasks.toPrecision(2)), "more task");
  return `${finding}: it would take about ${more} to show a difference of ${points(moreTasks2.difference)} in solve rate.`;
}
function summarizeRecord({
  attempts = [],
  benchmark
}) {
  return summarize(attempts, { pairs: benchmark?.pairs?.map(({ treatment, baseline }) => [treatment, baseline]) });
}

// src/report/markdown/links.ts
function runLink({ run }) {
  return run === void 0 ? void 0 : `[workflow run](${run})`;
}
function shortCommit(commit) {
  return code(commit.slice(0, 7));
}
function placeLink({ path, line }, links, commit) {
  const label = code(line === void 0 ? path : `${path}:${line}`, 200);
  const segments = path.split("/");
  if (links.repository === void 0 || commit === void 0 || [commit, ...segments].includes("..")) return label;
  const address = [commit, ...segments].map(encodeSegment).join("/");
  return `[${label}](${links.repository}/blob/${address}${line === void 0 ? "" : `#L${line}`})`;
}
function encodeSegment(segment) {
  return encodeURIComponent(Buffer.from(segment).toString()).replaceAll("(", "%28").replaceAll(")", "%29");
}

// src/report/markdown/section.ts
var SECTION_KINDS = ["gate", "race", "review", "benchmark"];
var TITLES = { gate: "Gate", race: "Race", review: "Review", benchmark: "Benchmark" };
function shortenToFit(levels, render) {
  return (limit) => {
    for (const level of levels) {
      const body = render(level);
      if (Buffer.byteLength(body) <= limit) return body;
    }
    return TOO_LONG;
  };
}
var TOO_LONG = "The details are too long to show here. The run's summary and its record have them.";
function problemSection(kind, { message, remedy }, links) {
  return {
    kind,
    headline: `\u26A0\uFE0F ${TITLES[kind]} could not run`,
    body: shortenToFit(
      [2e3, 200],
      (length) => paragraphs(inline(message, length), inline(remedy, length), runLink(links))
    )
  };
}
function layOut(parts) {
  const ordered = SECTION_KINDS.flatMap((kind) => parts.filter((part) => part.kind === kind));
  const detailed = ordered.filter(({ details }) => details !== "").toSorted((left, right) => Number(left.kind === "gate") - Number(right.kind === "gate"));
  return paragraphs(
    ...ordered.map(({ top }) => top),
    ...detailed.map(({ kind, details }, index) => {
      const followsItsHeadline = index === 0 && kind === ordered.at(-1)?.kind;
      return paragraphs(!followsItsHeadline && `#### ${TITLES[kind]}`, details);
    })
  );
}
function renderSections(sections, limit = Infinity) {
  const roomForHeadings = 2e3;
  const share = limit / sections.length - roomForHeadings;
  const parts = sections.map(({ kind, headline, body }) => ({ kind, top: `### ${headline}`, details: body(share) }));
  return `${layOut(parts)}
`;
}

// src/report/benchmark/sheets.ts
function orNone(value, format) {
  return value === null || value === void 0 ? NO_VALUE : format(value);
}
function withInterval(value, interval, format) {
  return orNone(value, format) + (interval === null ? "" : ` (${formatInterval(interval, format)})`);
}
function figures(cells) {
  return Object.entries(cells).map(([title, cell]) => ({ title, cell, align: "right" }));
}
function setupSheet({ setups }) {
  const k = Math.max(1, ...setups.map(({ passAtK }) => passAtK.at(-1)?.k ?? 1));
  const overTrials = figures({
    [`pass@${k}`]: ({ passAtK }) => orNone(passAtK.at(-1)?.rate, formatPercent),
    Consistency: ({ consistency }) => orNone(consistency, formatPercent)
  });
  const columns = [
    { title: "Setup", cell: ({ agent }) => agent },
    ...figures({
      Solved: ({ solved, attempts }) => `${solved}/${attempts}`,
      "Solve rate": (row) => withInterval(row.solveRate, row.solveRateInterval, formatPercent),
      Score: (row) => withInterval(row.meanScore, row.scoreInterval, formatScore)
    }),
    ...k > 1 ? overTrials : [],
    ...figures({
      "Fixed/broken": ({ testsFixed, testsBroken }) => `${testsFixed}/${testsBroken}`,
      Tokens: ({ meanTokens }) => orNone(meanTokens, ({ input, output }) => String(input + output))
    }),
    {
      title: "Time",
      align: "right",
      cell: ({ meanSeconds }) => orNone(meanSeconds, formatSeconds),
      sortBy: ({ meanSeconds }) => meanSeconds
    },
    {
      title: "Cost per solve",
      align: "right",
      cell: ({ costPerSolved }) => orNone(costPerSolved, formatCost),
      sortBy: ({ costPerSolved }) => costPerSolved?.usd ?? null
    }
  ];
  const leftOut = setups.filter(({ unranked }) => unranked > 0);
  const notes = [
    "Ranges are 95% intervals. Tokens and time are means per attempt.",
    ...leftOut.map(
      ({ agent, unranked }) => `${agent}: ${plural(unranked, "attempt")} ended as error or stopped, and not counted.`
    )
  ];
  return { columns, rows: setups, notes };
}
function comparisonSheet({ comparisons }) {
  const points = (fraction) => `${fraction > 0 ? "+" : ""}${Math.round(fraction * 100)}`;
  const columns = [
    { title: "Paired by task", cell: ({ first, second }) => `${first} vs ${second}` },
    ...figures({
      Tasks: ({ tasks }) => String(tasks),
      "Solve rate, points": ({ difference, interval }) => orNone(difference, points) + (interval === null ? "" : ` (${points(interval.low)} to ${points(interval.high)})`),
      "Effect (h)": ({ effectSize }) => orNone(effectSize, (size) => size.toFixed(2)),
      "p, corrected": ({ adjustedPValue }) => adjustedPValue < 1e-3 ? "<0.001" : adjustedPValue.toFixed(3)
    }),
    { title: "Better", cell: ({ better }) => better ?? "not enough evidence" }
  ];
  return { columns, rows: comparisons };
}
function taskSheet({ setups, cells }) {
  const column = ({ agent }) => {
    const find = ([, own]) => own.find((cell) => cell.agent === agent && cell.attempts > 0);
    return {
      title: agent,
      align: "right",
      cell: (row) => orNone(find(row), (cell) => `${cell.solved}/${cell.attempts} (${formatScore(cell.meanScore)})`),
      sortBy: (row) => find(row)?.solveRate ?? null
    };
  };
  return {
    columns: [{ title: "Task", cell: ([task]) => task }, ...setups.map(column)],
    rows: [...groupBy(cells, ({ task }) => task)],
    notes: ["Solved of judged attempts, and their mean score."]
  };
}
function describeScope({ attempts = [], setups = [], benchmark }) {
  const tasks = new Set(attempts.map(({ task }) => task)).size;
  const shard = benchmark?.shard ? `, shard ${benchmark.shard.index}/${benchmark.shard.total}` : "";
  return [plural(tasks, "task"), plural(setups.length, "setup"), plural(benchmark?.trials ?? 1, "trial")].join(" \xD7 ") + shard;
}
function cautionsOf({ interrupted, notes, attempts = [] }) {
  const errors = attempts.flatMap(({ agent, error }) => error ? `${agent}: ${error.message} ${error.remedy}` : []);
  const cancelled = interrupted ? ["The run was cancelled. --resume makes the attempts that are missing."] : [];
  return [...cancelled, ...notes, ...[...new Set(errors)].slice(0, 10)];
}

// src/report/benchmark/text.ts
function titleOf({ kind }) {
  return kind === "context-eval" ? "Context evaluation" : "Benchmark";
}
function renderBenchmark(record) {
  const summary = summarizeRecord(record);
  return paragraphs(
    `${titleOf(record)} ${record.id}: ${describeScope(record)}
${oneLine(summary.conclusion)}`,
    renderSheet(setupSheet(summary), "terminal"),
    summary.comparisons.length > 0 && renderSheet(comparisonSheet(summary), "terminal"),
    renderSheet(taskSheet(summary), "terminal"),
    cautionsOf(record).map(oneLine).join("\n")
  );
}
function benchmarkSection(record, links = {}) {
  const summary = summarizeRecord(record);
  const finding = summary.winner === null ? describeScope(record) : `${inline(summary.winner, 80)} wins`;
  return {
    kind: "benchmark",
    headline: `\u{1F4CA} ${titleOf(record)}: ${finding}`,
    body: shortenToFit(
      [true, false],
      (showsTasks) => paragraphs(
        inline(summary.conclusion, 2e3),
        bullets(
          cautionsOf(record).map((caution) => inline(caution, 2e3)),
          20
        ),
        renderSheet(setupSheet(summary), "markdown"),
        summary.comparisons.length > 0 && renderSheet(comparisonSheet(summary), "markdown"),
        showsTasks && folded("By task", renderSheet(taskSheet(summary), "markdown")),
        smallPrint(describeScope(record), runLink(links))
      )
    )
  };
}
function renderBenchmarkPlan({ attempts, agents, concurrency, maxCostUsd }) {
  const budget = maxCostUsd === void 0 ? "no budget" : `a budget of $${maxCostUsd}`;
  const unready = agents.filter(({ problem }) => problem !== void 0).map(({ name }) => oneLine(name));
  return paragraphs(
    `Dry run: nothing was run and nothing spent. ${plural(attempts.length, "attempt")}, ${concurrency} at a time, with ${budget}.`,
    renderTable({
      header: ["Task", "Setup", "Trial"],
      rows: attempts.map(({ task, agent, trial }) => [oneLine(task), oneLine(agent), String(trial)])
    }),
    unready.length > 0 && `Cannot run here: ${unready.join(", ")}.`
  );
}

// src/report/evidence.ts
var WORST_FIRST = ["blocker", "warning", "note"];
function bySeverity(findings) {
  return WORST_FIRST.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
function testGroups(tests) {
  return Object.entries({
    Broken: tests.broken,
    "Still failing": tests.stillFailing,
    "In doubt": tests.inDoubt ?? [],
    "Did not run": tests.notRun ?? [],
    Fixed: tests.fixed,
    "Proof: new tests that fail without the change": tests.proof,
    "New tests that also pass without the change": tests.passWithoutChange,
    "Flaky, and left out": tests.flaky,
    "Already failing, and charged to nobody": tests.preexisting
  }).flatMap(([title, names]) => names.length > 0 ? { title, names } : []);
}
function testSummary(tests) {
  if (tests.evidence === "none") return void 0;
  const changes = Object.entries({
    fixed: tests.fixed,
    broken: tests.broken,
    failing: tests.stillFailing,
    "in doubt": tests.inDoubt ?? [],
    "not run": tests.notRun ?? [],
    new: tests.proof
  }).flatMap(([word, { length }]) => length > 0 ? `${length} ${word}` : []);
  if (tests.evidence === "exit-code") return `${changes.join(", ") || "unchanged"} (exit code)`;
  return changes.join(", ") || `${tests.passed} ${tests.passed === 1 ? "passes" : "pass"}`;
}

// src/agents/cost.ts
var UNKNOWN_COST = { usd: null, source: "unknown" };
function sumCosts(costs) {
  const known = costs.flatMap(({ usd: usd2 }) => usd2 ?? []);
  if (known.length === 0) return UNKNOWN_COST;
  const usd = withoutFloatNoise(sum2(known));
  if (known.length < costs.length || costs.some(({ source }) => source === "estimated")) {
    return { usd, source: "estimated" };
  }
  return { usd, source: costs.every(({ source }) => source === "reported") ? "reported" : "priced" };
}
function sumTokens(report) {
  const total = (kind) => sum2([...report.usage.values()].map(({ tokens: tokens2 }) => tokens2[kind]));
  const tokens = {
    input: total("input"),
    cacheRead: total("cacheRead"),
    cacheWrite: total("cacheWrite"),
    output: total("output")
  };
  return tokens.input + tokens.output > 0 ? tokens : void 0;
}
async function costOf(report, setup, { cost = true, pricing = {} }) {
  if (!cost) return UNKNOWN_COST;
  const usages = [...report.usage.values()].filter(({ tokens }) => tokens.input + tokens.output > 0).map((usage) => ({ ...usage, model: usage.model ?? report.model ?? setup.model }));
  const ownPrices = usages.map((usage) => ownPrice(usage, setup, pricing));
  if (report.reportedUsd && ownPrices.every((usd) => usd === void 0)) {
    return { usd: withoutFloatNoise(report.reportedUsd), source: "reported" };
  }
  const prices = await Promise.all(usages.map(async (usage, index) => ownPrices[index] ?? await listPrice(usage)));
  const source = report.usageIsPartial ? "estimated" : "priced";
  return sumCosts(prices.map((usd) => usd === void 0 ? UNKNOWN_COST : { usd, source }));
}
function ownPrice({ model, tokens }, setup, pricing) {
  const models = [model, setup.model].flatMap(
    (name) => name === void 0 ? [] : [name, withoutProvider(name), name.replace(/^claude-/, "")]
  );
  const byName = new Map(Object.entries(pricing).map(([name, rates2]) => [name.toLowerCase(), rates2]));
  const mostExactFirst = [
    ...setup.name === setup.cli ? [] : [setup.name],
    ...models.flatMap((name) => [`${setup.cli}:${name}`, name]),
    setup.cli
  ];
  const rates = mostExactFirst.map((name) => byName.get(name.toLowerCase())).find(Boolean);
  if (!rates) return void 0;
  const fresh = Math.max(0, tokens.input - tokens.cacheRead - tokens.cacheWrite);
  const millionths = fresh * rates.input_per_1m + tokens.cacheRead * (rates.cache_read_per_1m ?? rates.input_per_1m) + tokens.cacheWrite * (rates.cache_write_per_1m ?? rates.input_per_1m) + tokens.output * rates.output_per_1m;
  return millionths / 1e6;
}
async function listPrice({ model, tokens, requests }) {
  if (model === void 0) return void 0;
  const { calcPrice } = await import("./dist-MSWYFYUL.js");
  const count = Math.max(1, requests);
  const average = {
    input_tokens: tokens.input / count,
    cache_read_tokens: tokens.cacheRead / count,
    cache_write_tokens: tokens.cacheWrite / count,
    output_tokens: tokens.output / count
  };
  const [providerId = "", ...rest] = model.split("/");
  const bare = withoutProvider(model);
  try {
    const price = (rest.length > 0 ? calcPrice(average, rest.join("/"), { providerId }) : null) ?? calcPrice(average, bare) ?? // Copilot writes claude-sonnet-4.6.
    calcPrice(average, bare.replace(/(?<=^claude-.*\d)\.(?=\d)/, "-"));
    return price ? price.total_price * count : void 0;
  } catch {
    return void 0;
  }
}
function withoutProvider(model) {
  return model.slice(model.lastIndexOf("/") + 1);
}
function sum2(values) {
  return values.reduce((total, value) => total + value, 0);
}
function withoutFloatNoise(usd) {
  return Number(usd.toPrecision(10));
}

// src/report/race-facts.ts
var SCOREBOARD = [
  { title: "Agent", cell: ({ agent }) => agent },
  { title: "Outcome", cell: outcomeCell },
  {
    title: "Score",
    align: "right",
    cell: ({ meanScore, deviation }) => formatScore(meanScore) + (deviation === null ? "" : ` \xB1 ${formatScore(deviation)}`)
  },
  { title: "Tests", cell: testsCell },
  { title: "Lint", cell: ({ best }) => best.lint === "not-run" ? NO_VALUE : best.lint },
  { title: "Rubric", align: "right", cell: ({ best }) => formatScore(best.rubric?.score ?? null) },
  {
    title: "Time",
    align: "right",
    cell: ({ best }) => best.seconds === 0 ? NO_VALUE : formatSeconds(best.seconds) + (best.timedOut ? " (timeout)" : ""),
    sortBy: ({ best }) => best.seconds
  },
  {
    title: "Lines",
    align: "right",
    cell: ({ best: { size } }) => size.files === 0 ? NO_VALUE : `+${size.added} \u2212${size.removed}`,
    sortBy: ({ best: { size } }) => size.added + size.removed
  },
  {
    title: "Cost",
    align: "right",
    cell: (standing) => formatCostWithSource(costOf2(standing)),
    sortBy: (standing) => costOf2(standing).usd
  }
];
var SEVERAL_RUNS_NOTE = "Score is the mean \xB1 deviation over runs, and cost their sum. The other columns show the best run.";
function outcomeCell({ attempts, best }) {
  const alike = attempts.filter(({ outcome }) => outcome === best.outcome).length;
  return best.outcome + (attempts.length > 1 ? ` ${alike}/${attempts.length}` : "");
}
function testsCell({ best: { outcome, tests, verify } }) {
  if (!isRanked(outcome) || outcome === "no-change") return NO_VALUE;
  return [testSummary(tests), verify !== "not-run" && `hidden ${verify}`].filter(Boolean).join(", ") || NO_VALUE;
}
function costOf2({ attempts }) {
  return sumCosts(attempts.map(({ cost }) => cost));
}
function raceHeadline(record) {
  const winner = winningAttempt(record);
  const cancelled = record.interrupted ? "Cancelled. " : "";
  if (winner !== void 0) {
    return `${cancelled}Winner: ${winner.agent}${winner.outcome === "solved" ? "" : " (unproven: no test shows a gain)"}`;
  }
  if (raceVerdict(record) === "unknown")
    return cancelled ? `${cancelled}No winner so far.` : "Could not tell: no agent could be judged.";
  return showsNoBug(record) ? "No winner: no bug shown." : "No winner.";
}
function reasonsOf({ reasons, error }) {
  const all = [.../* @__PURE__ */ new Set([...reasons, ...error ? [error.message, error.remedy] : []])];
  return all.filter((reason) => !all.some((other) => other !== reason && other.includes(reason)));
}
function tokenSummary({ tokens }) {
  return tokens && `${plural(tokens.input, "token")} in (${tokens.cacheRead} cached), ${tokens.output} out`;
}
function scoreParts({ parts }) {
  const listed = Object.entries(parts).map(([part, points]) => `${part} ${formatScore(points)}`);
  return listed.length === 0 ? "" : `score parts: ${listed.join(", ")}`;
}
function describeDisagreements({ disagreements = [] }) {
  return disagreements.map(({ test, author, fails }) => `${author}'s new test "${test}" fails on ${listSome(fails)}.`);
}

// src/review/verdict.ts
var FINDING_STATUSES = ["reproduced", "confirmed", "unchecked", "disputed"];
function severityRank(severity) {
  return REVIEW_SEVERITIES.indexOf(severity);
}
function statusByChecks(checks) {
  if (checks.length === 0) return "unchecked";
  const disputes = checks.filter(({ verdict }) => verdict === "dispute").length;
  return disputes > checks.length / 2 ? "disputed" : "confirmed";
}
function compareFindings(left, right) {
  return FINDING_STATUSES.indexOf(left.status) - FINDING_STATUSES.indexOf(right.status) || severityRank(left.severity) - severityRank(right.severity) || right.agents.length - left.agents.length || compareText(left.path, right.path) || left.line - right.line;
}
function blockingFindings({ findings, failOn }) {
  if (failOn === void 0) return [];
  return findings.filter(
    ({ status, severity }) => status !== "disputed" && severityRank(severity) <= severityRank(failOn)
  );
}
function reviewVerdict(review, interrupted) {
  const { lanes } = review;
  if (interrupted || lanes.length > 0 && lanes.every(({ status }) => status === "not-reviewed")) return "unknown";
  return blockingFindings(review).length > 0 ? "fail" : "pass";
}

// src/report/review-facts.ts
function reviewHeadline({ interrupted }, review) {
  const { verdict, lanes, failOn } = review;
  const standing = standingFindings(review);
  const reproduced = standing.filter(({ status }) => status === "reproduced").length;
  const found = [
    standing.length === 0 ? "no findings" : plural(standing.length, "finding"),
    reproduced > 0 && `${reproduced} reproduced`
  ].filter(Boolean);
  const gaps = lanes.filter(({ status }) => status !== "reviewed").length;
  const coverage = gaps > 0 ? ` \xB7 ${gaps} of ${plural(lanes.length, "lane")} not reviewed in full` : "";
  if (interrupted) return { tone: "incomplete", text: `Review cancelled \xB7 ${found.join(", ")} so far` };
  if (verdict === "unknown") return { tone: "incomplete", text: "Review could not tell \xB7 no lane was reviewed" };
  if (verdict === "fail") {
    const blocking = plural(blockingFindings(review).length, "finding");
    return { tone: "failed", text: `Review failed \xB7 ${blocking} at or above ${failOn ?? "the limit"}${coverage}` };
  }
  if (lanes.length === 0) return { tone: "clean", text: "Review: the change is empty" };
  const tone = gaps > 0 ? "incomplete" : standing.length > 0 ? "findings" : "clean";
  return { tone, text: `Review: ${found.join(", ")}${coverage}` };
}
function effortFacts({ seconds }, { lanes, cost }) {
  if (lanes.length === 0) return [];
  const distinct = (names) => listSome([...new Set(names)], 10);
  return [
    `Agents: ${distinct(lanes.map(({ agent }) => agent))}`,
    `Lanes: ${distinct(lanes.map(({ lane }) => lane))}`,
    `Time: ${formatSeconds(seconds)}`,
    `Cost: ${formatCostWithSource(cost)}`
  ];
}
function countFacts(review) {
  const standing = standingFindings(review);
  const counts = [
    ...REVIEW_SEVERITIES.map((name) => [
      standing.filter(({ severity }) => severity === name).length,
      name
    ]),
    [review.findings.length - standing.length, "disputed"],
    [review.dropped, "dropped for naming no real file or line"]
  ];
  return counts.filter(([count]) => count > 0).map(([count, what]) => `${count} ${what}`);
}
function reviewCautions({ lanes, cautions = [] }) {
  const gaps = /* @__PURE__ */ new Map();
  for (const { lane, agent, status, reason = "" } of lanes.filter((each) => each.status !== "reviewed")) {
    const lead = status === "not-reviewed" ? "Not reviewed" : "Partly reviewed";
    const rest = `(${agent}). ${reason}`;
    gaps.set(lead + rest, { lead, rest, names: [...gaps.get(lead + rest)?.names ?? [], lane] });
  }
  return [...[...gaps.values()].map(({ lead, names, rest }) => `${lead}: ${names.join(", ")} ${rest}`), ...cautions];
}
function foundBy({ agents, lane, lanes = [lane] }) {
  return `Found by ${listSome(agents, 6)} (${listSome(lanes, 4)})`;
}
function evidenceOf({ checks, agents, status, test }) {
  const verdicts = checks.map(({ agent, verdict, reason }) => {
    const checker = agents.includes(agent) ? `${agent}, which also found it` : agent;
    return `${verdict === "confirm" ? "Confirmed" : "Disputed"} by ${checker}: ${reason}`;
  });
  if (test === void 0) return verdicts;
  const lead = status === "reproduced" ? `Reproduced by ${test.path}:` : `The attached ${test.path} does not show it.`;
  return [`${lead} ${test.result}`, ...verdicts];
}
function reviewerTable({ reviewers = [], findings }) {
  const rows = reviewers.map(({ agent, seconds, cost }) => {
    const own = findings.filter(({ agents }) => agents.includes(agent));
    const counts = ["reproduced", "confirmed", "disputed"].map(
      (wanted) => own.filter(({ status }) => status === wanted).length
    );
    return [
      agent,
      ...[own.length, ...counts].map(String),
      seconds === 0 ? NO_VALUE : formatSeconds(seconds),
      formatCost(cost)
    ];
  });
  const header = ["Reviewer", "Found", "Reproduced", "Confirmed", "Disputed", "Time", "Cost"];
  return { header, rows, align: header.map((_, column) => column === 0 ? "left" : "right") };
}
function standingFindings({ findings }) {
  return findings.filter(({ status }) => status !== "disputed");
}

export {
  UNKNOWN_COST,
  sumCosts,
  sumTokens,
  costOf,
  summarize,
  describeCells,
  summarizeRecord,
  setupSheet,
  comparisonSheet,
  taskSheet,
  describeScope,
  cautionsOf,
  runLink,
  shortCommit,
  placeLink,
  SECTION_KINDS,
  shortenToFit,
  TOO_LONG,
  problemSection,
  layOut,
  renderSections,
  titleOf,
  renderBenchmark,
  benchmarkSection,
  renderBenchmarkPlan,
  bySeverity,
  testGroups,
  testSummary,
  SCOREBOARD,
  SEVERAL_RUNS_NOTE,
  raceHeadline,
  reasonsOf,
  tokenSummary,
  scoreParts,
  describeDisagreements,
  FINDING_STATUSES,
  severityRank,
  statusByChecks,
  compareFindings,
  reviewVerdict,
  reviewHeadline,
  effortFacts,
  countFacts,
  reviewCautions,
  foundBy,
  evidenceOf,
  reviewerTable
};
