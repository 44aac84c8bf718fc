import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  AGENT_CLIS,
  checkAgent,
  checkInstallation,
  checkKey,
  checkRoster,
  findCli,
  missingFirstProgram
} from "./chunk-BBR2J7W3.js";
import {
  openIsolation,
  planCommands
} from "./chunk-FVXIRWEH.js";
import {
  findCommit
} from "./chunk-GROOUAUX.js";
import {
  storeDirectory
} from "./chunk-KCRGYFG6.js";
import {
  createScratch,
  removeFolder
} from "./chunk-BA7HOKUK.js";
import {
  findRepository
} from "./chunk-TSQ3QU36.js";
import {
  git
} from "./chunk-RSYVZ3MF.js";
import {
  toProblem
} from "./chunk-2N3633NG.js";

// src/jobs/doctor.ts
import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";

// src/support/diagnosis.ts
async function guarded(name, check) {
  try {
    return await check();
  } catch (error) {
    return [{ name, status: "problem", ...toProblem(error) }];
  }
}

// src/jobs/doctor-agents.ts
async function checkAgents(context, entries) {
  const areWanted = entries.length > 0;
  const quiet = { ...context, onProgress: void 0 };
  const roster = await checkRoster(quiet, areWanted ? entries : AGENT_CLIS.map(({ name }) => name), { probe: false });
  const checks = (await Promise.all(roster.map(({ setup }) => checkSetup(setup, context.env, areWanted)))).flat();
  return areWanted ? checks : checks.map((check) => check.status === "ok" ? check : { ...check, status: "warning" });
}
async function checkSetup(setup, env, isWanted) {
  const { name } = setup;
  const cli = findCli(setup.cli);
  const installation = await (cli ? checkInstallation(cli, env) : checkAgent(setup, env));
  const checks = [
    installation.ready ? { name, status: "ok", message: cli ? describeVersion(cli, installation) : setup.command ?? "" } : { name, status: "problem", ...installation.problem }
  ];
  if (cli && (installation.ready || isWanted)) {
    const key = await checkKey(cli, setup, env);
    checks.push({
      name: `${name} key`,
      ...key.ready ? { status: "ok", message: key.source } : { status: "problem", ...key.problem }
    });
  }
  const unset = setup.env.filter((variable) => !env[variable]).join(", ");
  if (unset !== "") {
    const remedy = "Set what the agent needs, and drop the rest from its entry's env.";
    checks.push({ name: `${name} env`, status: "warning", message: `Not set: ${unset}.`, remedy });
  }
  return checks;
}
function describeVersion({ title, release }, { version }) {
  const tested = version === release.version ? "" : ` (patchrace is written for ${release.version})`;
  return `${title} ${version ?? "of an unknown version"}${tested}`;
}

// src/jobs/doctor.ts
var OLDEST_NODE = "20.12";
var OLDEST_GIT = "2.32";
async function doctor(options) {
  let repository;
  let settings = {};
  const groundwork = [
    checkVersion("node", process.versions.node, OLDEST_NODE),
    ...await guarded("git", async () => {
      const version = await git({ directory: options.cwd, env: options.env }, ["--version"]);
      repository = await findRepository(options);
      return [checkVersion("git", version, OLDEST_GIT), await checkRepository(repository)];
    }),
    ...await guarded("settings", async () => {
      const loaded = await options.loadSettings?.();
      settings = loaded?.settings ?? {};
      return [describeSettings(settings, loaded?.notes ?? [])];
    })
  ];
  const rest = await Promise.all([
    guarded("commands", () => checkCommands(options, repository, settings)),
    guarded("scratch", () => checkScratchAndSandbox(options, settings)),
    guarded("store", async () => [checkStore(await storeDirectory(options))]),
    guarded("agents", () => checkAgents(options, settings.agents ?? []))
  ]);
  const checks = [...groundwork, ...rest.flat()];
  return { verdict: checks.some(({ status }) => status === "problem") ? "fail" : "pass", checks };
}
function checkVersion(name, printed, oldest) {
  const version = /\d+(\.\d+)+/.exec(printed)?.[0] ?? printed;
  if (version.localeCompare(oldest, "en", { numeric: true }) >= 0) return { name, status: "ok", message: version };
  return { name, status: "problem", message: `${version} is too old.`, remedy: `Install ${name} ${oldest} or later.` };
}
async function checkRepository(repository) {
  const warn = (message, remedy) => ({
    name: "repository",
    status: "warning",
    message,
    remedy
  });
  if (!repository) {
    return warn(
      "This folder is not in a git repository.",
      "Run from a checkout. The demo and built-in tasks need none."
    );
  }
  if (await findCommit(repository, "HEAD") === void 0) return warn("It has no commit yet.", "Commit your files.");
  if (await git(repository, ["rev-parse", "--is-shallow-repository"]) === "true") {
    return warn("It is a shallow clone, so a merge base may be missing.", "Run `git fetch --unshallow`.");
  }
  return { name: "repository", status: "ok", message: repository.directory };
}
function describeSettings(settings, notes) {
  const name = "settings";
  if (notes.length > 0) return { name, status: "warning", message: notes.join(" "), remedy: "Edit the settings file." };
  const keys = Object.keys(settings);
  return {
    name,
    status: "ok",
    message: keys.length > 0 ? `valid (${keys.join(", ")})` : "none, so the defaults apply"
  };
}
async function checkCommands({ env }, repository, settings) {
  const head = repository && await findCommit(repository, "HEAD");
  if (!repository || head === void 0) return [];
  const plan = await planCommands({ store: repository }, head, settings, env);
  const commands = [
    { key: "setup_command", line: plan.setup.command, isSure: true },
    { key: "test_command", line: plan.test, isSure: plan.setup.command === void 0 },
    { key: "lint_command", line: plan.lint, isSure: plan.setup.command === void 0 }
  ];
  return commands.flatMap(({ key, line, isSure }) => {
    const name = key.replace("_", " ");
    if (line === void 0) {
      const message2 = "None is set or detected, so no patch can be shown to work.";
      return key === "test_command" ? [{ name, status: "warning", message: message2, remedy: `Set ${key}.` }] : [];
    }
    const missing = isSure ? missingFirstProgram(line, env) : void 0;
    if (missing === void 0) return [{ name, status: "ok", message: key in settings ? line : `${line} (detected)` }];
    const message = `\`${line}\` needs ${missing}, which is not on PATH.`;
    return [{ name, status: "problem", message, remedy: `Install ${missing}, or set ${key} to another line.` }];
  });
}
async function checkScratchAndSandbox({ env }, { sandbox: mode = "auto" }) {
  const scratch = await createScratch(env);
  const sandbox = await guarded("sandbox", async () => {
    if (mode === "off") return [{ name: "sandbox", status: "ok", message: "off, as the settings say" }];
    const { kind, note } = (await openIsolation({ mode, env, scratch, hidden: [] })).sandbox;
    return [
      kind === "none" ? { name: "sandbox", status: "warning", message: "There is none.", remedy: note } : { name: "sandbox", status: "ok", message: kind }
    ];
  });
  await removeFolder(scratch);
  return [...sandbox, { name: "scratch", status: "ok", message: dirname(scratch) }];
}
function checkStore(store) {
  let nearest = store;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    accessSync(`${nearest}/`, constants.W_OK);
    return { name: "store", status: "ok", message: store };
  } catch {
    const message = `${store} cannot be written, so results would stay out of the history.`;
    return { name: "store", status: "warning", message, remedy: "Point PATCHRACE_HOME at a writable folder." };
  }
}

export {
  doctor
};
