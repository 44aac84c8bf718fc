import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  printRecord
} from "./chunk-5FOTFHUO.js";
import {
  renderCsv
} from "./chunk-AH45JCIW.js";
import {
  ratings
} from "./chunk-TK6NMP34.js";
import {
  benchmark,
  planBenchmark
} from "./chunk-54FPDIUT.js";
import {
  renderRunReport
} from "./chunk-G5F24QTL.js";
import {
  benchmarkSection,
  renderBenchmark,
  renderBenchmarkPlan,
  renderSections,
  summarizeRecord
} from "./chunk-FT2WUZAZ.js";
import {
  parsePositiveCount
} from "./chunk-T6QY7EGW.js";
import {
  addAgentFlags,
  collect,
  formatOption,
  loadCliSettings,
  print,
  printData,
  printJson,
  printNote,
  writeOutput
} from "./chunk-MD3NMZMT.js";

// src/report/benchmark/export.ts
import { arch, platform } from "node:os";
function toExport(record) {
  const { setups, cells, comparisons, winner, conclusion } = summarizeRecord(record);
  return {
    benchmark_id: record.id,
    timestamp: record.startedAt,
    system: {
      patchrace: record.version,
      node: process.version,
      platform: platform(),
      arch: arch(),
      sandbox: record.sandbox?.kind
    },
    config: {
      agents: (record.setups ?? []).map(({ name }) => name),
      tasks: [...new Set(cells.map(({ task }) => task))],
      trials: record.benchmark?.trials
    },
    elo_ratings: Object.fromEntries(ratings([record]).map(({ agent, elo }) => [agent, elo])),
    summary: { winner, conclusion, setups, comparisons },
    results: cells.map((cell) => toResult(cell, record))
  };
}
function toResult(cell, { attempts = [] }) {
  const { task, agent, scoreInterval } = cell;
  return {
    task,
    agent,
    trials: cell.attempts,
    mean_score: cell.meanScore,
    stddev_score: cell.scoreDeviation,
    ci_95: scoreInterval && [scoreInterval.low, scoreInterval.high],
    mean_time: cell.meanSeconds,
    mean_cost: cell.meanCost.usd,
    pass_rate: cell.solveRate,
    consistency_score: cell.consistency,
    per_trial: attempts.filter((attempt) => attempt.task === task && attempt.agent === agent).sort((left, right) => left.trial - right.trial).map(({ trial, outcome, score, seconds, cost }) => ({
      trial,
      outcome,
      score,
      time: seconds,
      cost: cost.usd,
      passed: outcome === "solved"
    }))
  };
}

// src/cli/benchmark-command.ts
var json = (value) => `${JSON.stringify(value, null, 2)}
`;
var RENDERERS = {
  terminal: ({ record }) => `${renderBenchmark(record)}
`,
  markdown: ({ record }) => renderSections([benchmarkSection(record)]),
  html: renderRunReport,
  json: ({ record }) => json(record),
  csv: ({ record }) => renderCsv(record)
};
var FORMAT_BY_ENDING = {
  md: "markdown",
  html: "html",
  json: "json",
  csv: "csv"
};
function addReportFlags(command) {
  return command.addOption(formatOption(...Object.keys(RENDERERS))).option("-o, --output <file>", "write the report here; .md, .html, .json and .csv choose its format").option("--export <file>", "also write statistics per task and setup as JSON, or the attempts to a .csv");
}
function addBenchmarkFlags(command) {
  command.option("-a, --agents <names>", "agents or agent:model, by comma; repeatable", collect).option("--task-dir <folder>", "a folder of task files, in place of the built-in tasks").option("--parallel <count>", "how many agents run at once (default: one per setup)", parsePositiveCount).option("--resume [id]", "keep the finished attempts of an earlier run of the same command");
  return addReportFlags(addAgentFlags(command));
}
async function holdBenchmark(context, flags, choice) {
  const layers = await loadCliSettings(context, flags, { values: { agents: flags.agents?.join(",") } });
  const { trials, parallel: concurrency, resume, save } = flags;
  const options = { ...context, ...layers, ...choice, trials, concurrency, resume, save };
  if (flags.dryRun) {
    const plan = await planBenchmark(options);
    if (flags.format === "json") printJson(plan);
    else print(renderBenchmarkPlan(plan));
    return void 0;
  }
  const run = await benchmark(options);
  printNote(`Results: ${run.directory}`);
  await reportBenchmark(run, flags);
  return run;
}
async function reportBenchmark(run, { format, output, export: exportFile }) {
  const shown = output === void 0 || format === "json" ? format : "terminal";
  if (shown === "json") printRecord(run);
  else if (shown === "terminal" || shown === "markdown") print(RENDERERS[shown](run));
  else printData(await RENDERERS[shown](run));
  if (output !== void 0) {
    const byEnding = FORMAT_BY_ENDING[output.toLowerCase().split(".").at(-1) ?? ""];
    await writeOutput(output, await RENDERERS[format === "terminal" ? byEnding ?? format : format](run));
  }
  if (exportFile !== void 0)
    await writeOutput(exportFile, /\.csv$/i.test(exportFile) ? renderCsv(run.record) : json(toExport(run.record)));
}

export {
  addReportFlags,
  addBenchmarkFlags,
  holdBenchmark,
  reportBenchmark
};
