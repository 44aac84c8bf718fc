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
} from "./chunk-AXYWZ5J5.js";
import {
  describeWeakness
} from "./chunk-ECUMFNIY.js";
import {
  noTestCommand,
  runFirstTime
} from "./chunk-6L5ILV5U.js";
import {
  chooseCommands,
  createScrubber,
  describeFailure,
  findCandidates,
  folderWithin,
  hasPerTestResults,
  isGreen,
  likelyRemedy,
  listPlans,
  namesWith,
  openIsolation,
  passesAny,
  withArena,
  withoutStages
} from "./chunk-2A4QOGWU.js";
import {
  storeDirectory
} from "./chunk-ABVT7Y3L.js";
import {
  createScratch,
  removeFolder
} from "./chunk-SML4L5V2.js";
import {
  mapStrings
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  accessSync,
  constants,
  existsSync,
  findCommit,
  findRepository,
  git,
  listSome,
  plural,
  repositoryPaths,
  toProblem
} from "./chunk-MD3NMZMT.js";

// src/jobs/doctor.ts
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

// src/jobs/doctor-commands.ts
async function checkCommands({ env, cwd }, { repository, head, settings }) {
  const from = folderWithin(repository.directory, cwd);
  const [plan] = await listPlans({ store: repository, trusted: head, tree: head, changed: [], from, settings, env });
  const isSure = (key) => plan.setup.tools === void 0 && (key === "setup" || plan.setup.command === void 0);
  return listCommands(plan, (key, line) => isSure(key) ? missingFirstProgram(line, env) : void 0);
}
async function runCommands(context, { repository, head, settings }) {
  const hidden = [...await repositoryPaths(repository), await storeDirectory(context)];
  const checks = await guarded(
    "commands",
    () => withArena(context, { settings, hidden }, async (arena) => {
      const tester = await chooseCommands(await findCandidates(arena, { repository, start: head }, settings));
      const { commands } = tester.workspace;
      const asides = commands.notes.filter((note) => !note.startsWith("Detected"));
      return [
        ...listCommands(commands),
        ...asides.map((message) => ({ name: "note", status: "ok", message })),
        ...await guarded("tests", async () => [await checkTests(tester)]),
        ...await checkLint(tester)
      ];
    })
  );
  return mapStrings(checks, createScrubber(context.env));
}
function listCommands(plan, findMissing) {
  const commands = [
    { key: "setup", line: plan.setup.command, source: plan.setup.source },
    { key: "test", line: plan.test, source: plan.testSource },
    { key: "lint", line: plan.lint }
  ];
  return commands.flatMap(({ key, line, source }) => {
    const name = `${key} command`;
    if (line === void 0) {
      const message2 = "None is set or detected, so no patch can be shown to work.";
      return key === "test" ? [{ name, status: "warning", message: message2, remedy: "Set test_command." }] : [];
    }
    const missing = findMissing?.(key, line);
    if (missing === void 0) return [{ name, status: "ok", message: source ? `${line} (from ${source})` : line }];
    const message = `\`${line}\` needs ${missing}, which is not on PATH.`;
    return [{ name, status: "problem", message, remedy: `Install ${missing}, or set ${key}_command to another line.` }];
  });
}
async function checkTests(tester) {
  const name = "tests";
  const { commands, startTree } = tester.workspace;
  if (commands.test === void 0) throw noTestCommand();
  const suite = await runFirstTime(tester, commands.test, startTree);
  const { result, runners } = suite.run;
  if (!isGreen(suite)) {
    const failing = listSome(namesWith(suite, "failed"));
    return {
      name,
      status: "problem",
      message: `${countOf(suite)}. Failing: ${failing}. ${describeFailure(commands.test, commands.testSource, result)}`,
      remedy: `${likelyRemedy(result)}If they pass in CI, set setup_command, test_command, test_env or copy_files to match it.`
    };
  }
  const [weakness] = describeWeakness(suite);
  if (weakness !== void 0) return { name, status: "warning", message: "The command passes.", remedy: weakness };
  if (!passesAny(suite))
    return { name, status: "warning", message: "No test ran.", remedy: "Add tests, or set test_command." };
  return {
    name,
    status: "ok",
    message: `${countOf(suite)} in ${result.seconds.toFixed(1)} s, read from ${runners.join(" and ")}`
  };
}
function countOf(suite) {
  return hasPerTestResults(suite) ? `${plural(withoutStages(namesWith(suite, "passed")).length, "test")} passed` : "No test was named";
}
async function checkLint(tester) {
  const { commands, startTree } = tester.workspace;
  const suite = commands.lint === void 0 ? void 0 : await tester.lint(commands.lint, startTree);
  if (suite === void 0 || suite.run.setupFailed) return [];
  if (isGreen(suite)) return [{ name: "lint", status: "ok", message: "passes" }];
  const { result } = suite.run;
  const message = describeFailure(commands.lint ?? "", void 0, result);
  return [
    {
      name: "lint",
      status: "problem",
      message,
      remedy: `${likelyRemedy(result)}Mend what it reports, or correct lint_command.`
    }
  ];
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
    guarded("commands", async () => {
      const head = repository && await findCommit(repository, "HEAD");
      if (repository && head !== void 0)
        return (options.run ? runCommands : checkCommands)(options, { repository, head, settings });
      if (!options.run) return [];
      throw new PatchraceError("There is no commit whose tests could be run.", "Run it in a checkout that has one.");
    }),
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
