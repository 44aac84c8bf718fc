import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  prepareTask
} from "./chunk-XGRJNVT3.js";
import {
  resolveTask
} from "./chunk-A74BGDCC.js";
import {
  createScrubber,
  namesWith,
  withArena,
  withoutStages
} from "./chunk-7IPVA53G.js";
import {
  storeDirectory
} from "./chunk-YCVQRR3F.js";
import {
  mapStrings
} from "./chunk-P5BUSH6A.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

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
function describe({ summary, exam, notes }) {
  const checks = [exam.visible, exam.hidden].filter((check) => check !== void 0);
  const passing = checks.flatMap(
    ({ baseline, excused }) => namesWith(baseline, "passed").filter((name) => !excused.has(name))
  );
  const found = { failToPass: summary.targets, passToPass: withoutStages(new Set(passing)), notes };
  if (summary.startsRed) return found;
  if (exam.hidden === void 0) {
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
