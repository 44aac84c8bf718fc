import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  detectProject
} from "./chunk-TBIIHMYA.js";
import {
  require_dist
} from "./chunk-CTFTGPLW.js";
import {
  shellWord
} from "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import {
  snapshotWorkingTree,
  withOverlay
} from "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import {
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  DEFAULT_CONFIG_PATH,
  DEFAULT_CONFIG_PATHS,
  PatchraceError,
  errorCode,
  examples,
  existsSync,
  findCommit,
  findRepository,
  git,
  oneLine,
  openRepository,
  print,
  withContext
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/task/init/init.ts
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";

// src/task/init/templates.ts
var import_yaml = __toESM(require_dist(), 1);
var SCHEMAS = "https://raw.githubusercontent.com/patchrace/patchrace/v1/schemas";
var AGENTS = "agents:\n  - claude\n  - codex";
function entry(key, value) {
  return (0, import_yaml.stringify)({ [key]: value }, { lineWidth: 0, blockQuote: false }).trimEnd();
}
function setupEntry({ setup }) {
  return `# Detected on each run unless set.
# ${entry("setup_command", setup ?? "make deps")}`;
}
function settingsTemplate(project, runsTests) {
  const test = entry("test_command", project.test ?? "make test");
  const origin = project.test === void 0 ? "No tests were found." : `Detected from ${project.evidence ?? "the files"}.`;
  return `# yaml-language-server: $schema=${SCHEMAS}/settings.schema.json

# The rubric score that a pull request needs. \`patchrace calibrate\` suggests one from your history.
# Without it the gate only reports.
min_score: 80

# ${origin} The gate runs tests and lint only when their commands are set.
${runsTests ? test : `# ${test}`}
# lint_command: make lint

${setupEntry(project)}

# Who races: claude, codex, gemini, opencode, copilot, aider, agent:model, or any command.
${AGENTS}

# No agent starts once a run has spent this much.
max_cost_usd: 5
`;
}
function taskTemplate(name, project) {
  return `# yaml-language-server: $schema=${SCHEMAS}/task.schema.json
${entry("name", name)}
description: |
  Say here what the agents are to do, as you would in an issue.

# The repository, relative to where you run patchrace.
repo: .

${entry("test_command", project.test ?? "make test")}
# lint_command: make lint

${setupEntry(project)}

# Hidden tests, written over the tree once an agent is done.
# verify_command: node --test hidden.test.js
# verify_files:
#   hidden.test.js: |
#     ...

# Time for each agent.
timeout: 300

${AGENTS}
`;
}

// src/task/init/workflows.ts
var CHECKOUT = `      - uses: actions/checkout@v7
        with:
          persist-credentials: false`;
function toolchainSteps(kind) {
  return kind === "pnpm" || kind === "yarn" ? "\n      - run: corepack enable" : "";
}
function gateWorkflow(testedKind) {
  return `# Judges every pull request by the settings in .github/patchrace.yml. It needs no key.
# Make the \`gate\` job a required check. It has no \`if:\`, because GitHub counts a skipped job as passed.
name: patchrace gate

on:
  pull_request:
    # The label events let a maintainer waive a block with \`patchrace-waive\`.
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  pull-requests: write
  actions: read # Tells which commit a waiver was given for.

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: ${testedKind === void 0 ? 10 : 60}
    steps:
${CHECKOUT}${toolchainSteps(testedKind)}
      - uses: patchrace/patchrace@v1
        with:
          mode: gate
`;
}
function raceWorkflow(kind) {
  return `# Races agents on a pull request when someone with write access labels it \`patchrace\`.
# It shares its comment with the gate's workflow.
name: patchrace race

on:
  pull_request:
    types: [labeled]

permissions:
  contents: read
  pull-requests: write
  issues: read # A replay takes its task from the issue that the pull request closes.

jobs:
  race:
    if: github.event.label.name == 'patchrace'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # On the job, so that an unrelated label cannot cancel a race that is being paid for.
    concurrency: patchrace-race-\${{ github.event.pull_request.number }}
    steps:
${CHECKOUT}${toolchainSteps(kind)}
      - name: Set up the sandbox
        run: |
          sudo apt-get update -q && sudo apt-get install -qy bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: patchrace/patchrace@v1
        with:
          mode: race
          time-limit: 55m # Below timeout-minutes, so that what was paid for is reported.
          label: patchrace
          install-agents: true
        env:
          ANTHROPIC_API_KEY: \${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: \${{ secrets.OPENAI_API_KEY }}
`;
}

// src/task/init/init.ts
var WORKFLOWS = ".github/workflows";
var USES_ACTION = /^[^#\n]*\buses:\s*["']?patchrace\/patchrace@/m;
async function initRepository(options) {
  const repository = await openRepository(options);
  const { directory } = repository;
  if (await git(repository, ["rev-parse", "--is-inside-work-tree"]) !== "true") {
    throw new PatchraceError(`${directory} has no work tree to write to.`, "Run this in a checkout.");
  }
  const project = await detect(repository);
  const runsTests = (options.gateRunsTests ?? true) && project.test !== void 0;
  const settingsPath = DEFAULT_CONFIG_PATHS.find((path) => existsSync(join(directory, path))) ?? DEFAULT_CONFIG_PATH;
  const workflows = {
    [`${WORKFLOWS}/patchrace-gate.yml`]: gateWorkflow(runsTests ? project.kind : void 0),
    [`${WORKFLOWS}/patchrace-race.yml`]: raceWorkflow(project.kind)
  };
  const own = (await findWorkflowsUsingAction(directory)).filter((path) => !(path in workflows));
  const wanted = { [settingsPath]: settingsTemplate(project, runsTests), ...own.length === 0 && workflows };
  const files = [];
  for (const [path, content] of Object.entries(wanted)) {
    files.push({ path, written: await writeNew(join(directory, path), content) });
  }
  return { project, files: [...files, ...own.map((path) => ({ path, written: false }))] };
}
async function initTask(options) {
  const hasExtension = /\.ya?ml$/i.test(options.name);
  const name = hasExtension ? basename(options.name).replace(/\.\w+$/, "") : options.name.trim();
  if (name === "") throw new PatchraceError("The task has no name.", "Give one, as in: patchrace init fix-login.");
  const path = hasExtension ? options.name : `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-")}.yaml`;
  const repository = await findRepository(options);
  const project = repository === void 0 ? { pythonRoots: [] } : await detect(repository);
  if (await writeNew(resolve(options.cwd, path), taskTemplate(name, project))) return path;
  throw new PatchraceError(`${path} already exists.`, "Choose another name, or edit that file.");
}
async function detect(repository) {
  const commit = await findCommit(repository, "HEAD");
  if (commit !== void 0) return detectProject(treeReader(repository, commit), repository.env);
  return withOverlay(repository, async (overlay) => {
    const { tree } = await snapshotWorkingTree(overlay);
    return detectProject(treeReader(overlay.repository, tree), repository.env);
  });
}
async function findWorkflowsUsingAction(directory) {
  const folder = join(directory, WORKFLOWS);
  const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const found = [];
  for (const { name } of entries.filter((entry2) => entry2.isFile() && /\.ya?ml$/.test(entry2.name))) {
    if (USES_ACTION.test(await readFile(join(folder, name), "utf8"))) found.push(`${WORKFLOWS}/${name}`);
  }
  return found;
}
async function writeNew(path, content) {
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

// src/cli/commands/init.ts
var NEXT_STEPS = `
Next:
  1. Run patchrace calibrate to see what the gate would have blocked here.
  2. Merge these files, then make the gate job a required check.
  3. For races, add the secrets ANTHROPIC_API_KEY and OPENAI_API_KEY, and label a pull request "patchrace".`;
function register(program) {
  program.command("init").description("write settings and workflows for this repository or, given a name, a task template").argument("[name]", "the name of a task").option("--no-tests", "keep the gate static: do not have it run the tests").addHelpText("after", examples("patchrace init", "patchrace init fix-login")).action(
    (name, { tests }) => withContext(async (context) => {
      if (name === void 0) {
        print(describe(await initRepository({ ...context, gateRunsTests: tests })));
        return;
      }
      const path = oneLine(await initTask({ ...context, name }));
      print(`Wrote ${path}. Describe the task there, then: patchrace run ${shellWord(path)}`);
    })
  );
}
function describe({ project: { test, evidence }, files }) {
  const lines = files.map(({ path, written }) => written ? `Wrote ${path}` : `Kept ${oneLine(path)}, which exists`);
  if (!files.some(({ written }) => written)) return lines.join("\n");
  const found = test === void 0 ? "Found no tests." : `Found tests from ${evidence ?? "the files"}: ${test}`;
  return [oneLine(found), ...lines, NEXT_STEPS].join("\n");
}
export {
  register
};
