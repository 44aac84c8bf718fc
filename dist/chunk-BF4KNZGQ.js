import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderReview,
  renderReviewPlan
} from "./chunk-YV27KGFB.js";
import {
  printRecord
} from "./chunk-5FOTFHUO.js";
import {
  dealLanes,
  lanePrompt,
  review,
  withReviewSpec
} from "./chunk-FUNWW6LK.js";
import {
  gateSection,
  reviewSection
} from "./chunk-CSE4J5DV.js";
import {
  checkRoster
} from "./chunk-AXYWZ5J5.js";
import {
  renderSections
} from "./chunk-FT2WUZAZ.js";
import {
  paragraphs
} from "./chunk-EA56IH2Z.js";
import {
  EXIT,
  changeSize,
  mergeSettings,
  print,
  printJson,
  printNote,
  renderGate,
  useColor,
  writeOutput
} from "./chunk-MD3NMZMT.js";

// src/review/plan.ts
function planReview(options) {
  return withReviewSpec(options, async ({ settings, lanes, change, briefing, gap, notes }) => {
    const { agents = [] } = settings;
    const entrants = agents.length > 0 ? await checkRoster(options, agents, { change, probe: false }) : [];
    const names = entrants.length > 0 ? entrants.map(({ setup }) => setup.name) : [void 0];
    const warnings = [
      ...entrants.length === 0 ? ["No agents are named, so a real run would stop here."] : [],
      ...entrants.flatMap(
        ({ setup, check }) => check.ready ? [] : `${setup.name} cannot run, and would get no lane.`
      ),
      ...gap === void 0 ? [] : [gap]
    ];
    const [[firstLane], [firstPart]] = [lanes, briefing.parts];
    return {
      task: options.task?.name,
      size: changeSize(briefing.files),
      parts: briefing.parts.length,
      lanes: dealLanes(lanes, names, settings.all_lanes).map(({ lane, agent }) => ({ lane: lane.name, agent })),
      crossReviewers: settings.cross_reviewers,
      timeoutSeconds: settings.timeout,
      failOn: settings.fail_on,
      maxCostUsd: settings.max_cost_usd,
      notes: [...notes, ...warnings],
      prompt: firstLane && firstPart && lanePrompt({ ...briefing, testCommand: settings.test_command }, firstLane, firstPart)
    };
  });
}

// src/cli/review-command.ts
async function reviewAndReport(given, flags) {
  const options = { ...given, settings: { cross_reviewers: 0, ...given.settings } };
  if (flags.dryRun) {
    const plan = await planReview(options);
    if (flags.format === "json") printJson(plan);
    else print(renderReviewPlan(plan));
    return;
  }
  const run = await review(options);
  const { gate, review: result } = run.record;
  const isEnforced = mergeSettings(options.settings, options.overrides).min_score !== void 0;
  process.exitCode = Math.max(EXIT[result.verdict], gate && isEnforced ? EXIT[gate.verdict] : EXIT.pass);
  if (flags.output === void 0) show(run, flags);
  else await save(run, flags, flags.output);
}
function show(run, { format, color = true }) {
  if (format === "json") printRecord(run);
  else print(render(run, format, color && useColor()));
}
async function save(run, flags, path) {
  try {
    await writeOutput(path, `${render(run, flags.format, false).trimEnd()}
`);
    printNote(`Wrote ${path}.`);
  } catch (error) {
    show(run, flags);
    throw error;
  }
}
function render(run, format, color) {
  const { record } = run;
  const { gate } = record;
  if (format === "json") return JSON.stringify(record, null, 2);
  if (format === "markdown") {
    return renderSections([...gate ? [gateSection(record, gate)] : [], reviewSection(record, record.review)]);
  }
  return paragraphs(gate && renderGate(gate, { color }), renderReview(run, record.review, { color }));
}

export {
  reviewAndReport
};
