import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  flagValues
} from "./chunk-VQSNAALZ.js";
import {
  checkRules
} from "./chunk-NRGCJ5NB.js";
import {
  DEFAULT_CONFIG_PATHS,
  readBaseSettings,
  readSettingsFile
} from "./chunk-DLGYSU5H.js";
import {
  findRepository,
  openRepository
} from "./chunk-TSQ3QU36.js";
import {
  readScore
} from "./chunk-6NRLXRH6.js";

// src/cli/settings.ts
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
var ORIGIN = "The command line";
async function loadCliSettings(context, flags, options = {}) {
  const overrides = await readFlags({ ...flagValues(flags), ...options.values });
  const { change, repository } = options;
  if (flags.config === void 0 && change !== void 0) {
    const source = { base: change.base, head: change.head, check: checkRules };
    return { ...await readBaseSettings(repository ?? await openRepository(context), source), overrides };
  }
  const path = flags.config === void 0 ? await findOnDisk(context, repository) : resolve(context.cwd, flags.config);
  const notes = [];
  const settings = path === void 0 ? {} : await readSettingsFile(path, (note) => notes.push(note));
  return { settings, overrides, notes };
}
function minScoreFlag(text) {
  return text === void 0 ? {} : { min_score: readScore({ text, name: "--min-score", place: ORIGIN }) };
}
async function findOnDisk(context, known) {
  const top = (known ?? await findRepository(context))?.directory ?? context.cwd;
  return DEFAULT_CONFIG_PATHS.map((path) => join(top, path)).find((path) => existsSync(path));
}
async function readFlags(values) {
  if (Object.values(values).every((value) => value === void 0)) return {};
  return (await import("./parse-OZMCRLBR.js")).settingsFromValues(values, ORIGIN);
}

export {
  loadCliSettings,
  minScoreFlag
};
