import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readInput
} from "./chunk-PHBR6JLN.js";
import {
  runGit
} from "./chunk-RSYVZ3MF.js";
import {
  MAX_FILE_BYTES,
  fileTooLarge
} from "./chunk-AYSP6QAN.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/settings/load.ts
import { posix } from "node:path";
var DEFAULT_CONFIG_PATH = ".github/patchrace.yml";
var DEFAULT_CONFIG_PATHS = [DEFAULT_CONFIG_PATH, ".github/patchrace.yaml"];
async function readSettingsFile(path, warn) {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import("./parse-OZMCRLBR.js")).parseSettings(bytes, path, warn);
}
async function readTaskFile(path, warn) {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import("./parse-OZMCRLBR.js")).parseTaskFile(bytes, path, warn);
}
async function readBaseSettings(repository, { base, head, path = DEFAULT_CONFIG_PATH, check }) {
  const wanted = posix.normalize(path.replaceAll("\\", "/"));
  if (/^(\/|\.\.\/)|[\r\n]/.test(wanted)) {
    throw new PatchraceError(`The settings file ${path} is outside the repository.`, "Give its path from the top.");
  }
  const isDefault = wanted === DEFAULT_CONFIG_PATH;
  const [inForce, proposed] = await findFiles(repository, [base, head], isDefault ? DEFAULT_CONFIG_PATHS : [wanted]);
  if (inForce === void 0 && proposed === void 0 && !isDefault) {
    throw new PatchraceError(`The settings file ${path} does not exist.`, "Check the path, and that it is committed.");
  }
  const notes = [];
  const parse = async (file) => {
    const settings = await parseCommitted(repository, file, (note) => notes.push(note));
    await check?.(settings);
    return settings;
  };
  const current = inForce && await orProblem(parse(inForce));
  const isChanged = inForce?.id !== proposed?.id;
  const next = isChanged && proposed ? await orProblem(parse(proposed)) : void 0;
  if (current instanceof PatchraceError) {
    if (!isChanged || next instanceof PatchraceError) throw current;
    notes.push(`The base commit's settings are invalid, so defaults were used. ${current.problem.message}`);
  }
  if (next instanceof PatchraceError) {
    notes.push(`This change's settings file is invalid, and will stop every run once it is merged. ${next.message}`);
  } else if (isChanged) {
    notes.push(describeEdit(inForce, proposed));
  }
  return { settings: current instanceof PatchraceError ? {} : current ?? {}, notes };
}
function describeEdit(inForce, proposed) {
  const after = "That applies after the merge;";
  if (inForce === void 0)
    return `This change adds ${proposed?.path ?? ""}, which is valid. ${after} this run did not use it.`;
  const edit = proposed === void 0 ? `removes ${inForce.path}` : `edits ${proposed.path}, which is valid`;
  return `This change ${edit}. ${after} this run used the base commit's settings.`;
}
async function orProblem(parsing) {
  try {
    return await parsing;
  } catch (error) {
    if (error instanceof PatchraceError) return error;
    throw error;
  }
}
async function findFiles(repository, trees, paths) {
  const input = trees.flatMap((tree) => paths.map((path) => `${tree}:${path}
`)).join("");
  const answers = (await runGit(repository, ["cat-file", "--batch-check"], { input })).stdout.toString().split("\n");
  return trees.map(
    () => answers.splice(0, paths.length).flatMap((answer, index) => {
      const [, id, size] = /^([\da-f]+) blob (\d+)$/.exec(answer) ?? [];
      return id === void 0 ? [] : [{ path: paths[index] ?? "", id, size: Number(size) }];
    })[0]
  );
}
async function parseCommitted(repository, { path, id, size }, warn) {
  if (size > MAX_FILE_BYTES) throw fileTooLarge(path);
  const [{ stdout }, { parseSettings }] = await Promise.all([
    runGit(repository, ["cat-file", "blob", id]),
    import("./parse-OZMCRLBR.js")
  ]);
  return parseSettings(stdout, path, warn);
}

export {
  DEFAULT_CONFIG_PATH,
  DEFAULT_CONFIG_PATHS,
  readSettingsFile,
  readTaskFile,
  readBaseSettings
};
