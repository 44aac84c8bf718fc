import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  mergeSettings
} from "./chunk-YE2DBFMC.js";
import {
  resolveCommit
} from "./chunk-GROOUAUX.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import {
  git
} from "./chunk-RSYVZ3MF.js";
import {
  checkRuleNames
} from "./chunk-OF2YMBUG.js";
import {
  builtinTasksPath
} from "./chunk-KXEN67UP.js";
import {
  settingsSchema
} from "./chunk-MNLSPRT6.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/task/spec.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";
var DEFAULT_TIMEOUT = { change: 900, file: 300 };
async function resolveTask(context, source, layers = {}) {
  const own = source.task && settingsOf(source.task);
  const merged = mergeSettings(layers.settings, own, layers.overrides);
  const settings = { ...merged, timeout: merged.timeout ?? DEFAULT_TIMEOUT[source.task ? "file" : "change"] };
  await checkRuleNames(Object.keys(settings.rubric?.rules ?? {}));
  if (source.task === void 0) {
    const { change: change2 } = source;
    const repository2 = await openRepository(context);
    const name = change2.pullRequest === void 0 ? `change-${change2.head.slice(0, 7)}` : `pr-${change2.pullRequest}`;
    const point2 = { repository: repository2, start: change2.head, ...baseOf(change2) };
    return { name, settings, change: change2, point: point2, hidden: await repositoryPaths(repository2), notes: [] };
  }
  const { task: file, change, path } = source;
  const secretFiles = [
    builtinTasksPath(),
    ...path === void 0 || path.startsWith("/dev/") ? [] : [resolve(context.cwd, path)]
  ];
  if (file.files !== void 0)
    return { name: file.name, settings, file, change, point: { files: file.files }, hidden: secretFiles, notes: [] };
  const repository = await openTaskRepository(context, file);
  const isOwnRepository = resolve(context.cwd, file.repo ?? ".") === resolve(context.cwd);
  const raced = file.start_commit === void 0 && isOwnRepository ? change : void 0;
  const start = await resolveCommit(repository, file.start_commit ?? raced?.head ?? "HEAD");
  const reference = file.reference_commit && await resolveCommit(repository, file.reference_commit);
  const point = reference ? { repository, start, base: raced?.base, later: [reference] } : { repository, start, ...raced && baseOf(raced) };
  const leavesWorkOut = file.start_commit === void 0 && change === void 0 && await hasUncommittedWork(repository);
  return {
    name: file.name,
    settings,
    file: { ...file, reference_commit: reference },
    change,
    point,
    hidden: [...await repositoryPaths(repository), ...secretFiles],
    notes: leavesWorkOut ? ["Agents start from HEAD. The uncommitted changes in the checkout are left out."] : []
  };
}
function replayPoint({ point: { repository }, change }) {
  return { repository, start: change.base, baseBranch: change.baseBranch, later: [change.head] };
}
function baseOf({ base, baseTip, baseBranch }) {
  return { base, baseTip, baseBranch };
}
function settingsOf(task) {
  return Object.fromEntries(Object.entries(task).filter(([key]) => key in settingsSchema.shape));
}
function openTaskRepository(context, { name, repo = "." }) {
  const cwd = resolve(context.cwd, repo);
  if (existsSync(cwd)) return openRepository({ ...context, cwd });
  throw new PatchraceError(
    `The repo of the task "${name}", ${cwd}, does not exist.`,
    "Give it relative to the working directory."
  );
}
async function repositoryPaths(repository) {
  const common = resolve(repository.directory, await git(repository, ["rev-parse", "--git-common-dir"]));
  return common.startsWith(`${repository.directory}/`) ? [repository.directory] : [.../* @__PURE__ */ new Set([repository.directory, common])];
}
async function hasUncommittedWork(repository) {
  return await git(repository, ["status", "--porcelain", "--untracked-files=no"], { allowExit: [128] }) !== "";
}

export {
  resolveTask,
  replayPoint,
  repositoryPaths
};
