import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  prepareTask,
  resolveTask
} from "./chunk-PWHQYBSF.js";
import {
  createScrubber,
  namesWith,
  withArena,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  storeDirectory
} from "./chunk-ABVT7Y3L.js";
import {
  mapStrings
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError
} from "./chunk-MD3NMZMT.js";

// src/mine/validate.ts
async function validateTask(options) {
  const blank = { name: options.task.name, failToPass: [], passToPass: [], notes: [] };
  const scrub = createScrubber(options.env);
  try {
    const spec = await resolveTask(options, options, options);
    const hidden = [...spec.hidden, await storeDirectory(options)];
    const task = await withArena(options, { settings: spec.settings, hidden }, (arena) => prepareTask(arena, spec));
    return mapStrings({ ...blank, ...describe(task) }, scrub);
  } catch (error) {
    if (!(error instanceof PatchraceError)) throw error;
    return { ...blank, problem: mapStrings(error.problem, scrub) };
  }
}
function describe({ summary, baseline, notes }) {
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== void 0);
  const passing = checks.flatMap(
    ({ atStart, excused }) => namesWith(atStart, "passed").filter((name) => !excused.has(name))
  );
  const found = { failToPass: summary.targets, passToPass: withoutStages(new Set(passing)), notes };
  if (summary.startsRed) return found;
  if (baseline.hidden === void 0) {
    return {
      ...found,
      notes: [...notes, "Nothing fails at the start, so only a patch that brings its own proof can be solved."]
    };
  }
  const problem = {
    message: "The hidden tests already pass at the start.",
    remedy: "Add one that fails until the task is done."
  };
  return { ...found, problem };
}

export {
  validateTask
};
