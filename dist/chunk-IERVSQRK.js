import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  validateTask
} from "./chunk-A6TRUED4.js";
import {
  formatTaskFile
} from "./chunk-4N5KZUUF.js";
import {
  findQuotedSolution
} from "./chunk-PWHQYBSF.js";
import {
  differInInlineTests
} from "./chunk-2A4QOGWU.js";
import {
  quoteText
} from "./chunk-56ZQ5GHB.js";
import {
  writeAtomically
} from "./chunk-ABVT7Y3L.js";
import {
  isSourceCode,
  isTestFile,
  readChangeRoles,
  readRoles,
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  existsSync,
  git,
  mergeSettings,
  oneLine,
  openRepository,
  plural,
  readChange,
  readDiff,
  readFiles,
  resolveCommit,
  toProblem,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/mine/mine.ts
import { basename, join, resolve } from "node:path";

// src/mine/candidates.ts
var MOST_REBASED = 5;
var SAME_PUSH_SECONDS = 120;
var MOST_SOURCE_FILES = 20;
var SQUASHED = /\(#\d+\)$/;
async function findCandidates(repository, ref, depth, settings) {
  const tip = await resolveCommit(repository, ref);
  const log = await readLog(repository, tip, depth);
  const roles = await readRoles(
    log.flatMap(({ paths }) => paths),
    { trees: [treeReader(repository, tip)], settings }
  );
  const commits = log.map((commit) => ({
    ...commit,
    sources: commit.paths.filter((path) => isSourceCode(roles, path)),
    touchesTests: commit.paths.some((path) => isTestFile(roles, path))
  }));
  const candidates = [];
  for (let position = 0; position < commits.length; ) {
    const group = takeChange(commits.slice(position, position + MOST_REBASED));
    const [newest, oldest] = [group[0], group.at(-1)];
    position += group.length;
    const base = oldest?.parents[0];
    if (newest === void 0 || base === void 0) break;
    const shape = newest.parents.length > 1 ? "merge" : group.length > 1 ? "rebased" : "commit";
    candidates.push({
      base,
      head: newest.id,
      subject: newest.subject,
      shape,
      dropped: await whyNot(repository, group, base, newest.id)
    });
  }
  return candidates;
}
async function readLog(repository, tip, depth) {
  const flags = [
    "--first-parent",
    "--diff-merges=first-parent",
    "--no-renames",
    "--name-only",
    "-z",
    `--max-count=${depth}`
  ];
  const log = await git(repository, ["log", ...flags, "--format=%x01%H%x02%P%x02%ae%x02%ct%x02%s", tip, "--"]);
  return log.split("").slice(1).map((entry) => {
    const [header = "", ...paths] = entry.split("\0");
    const [id = "", parents = "", author = "", time = "", subject = ""] = header.split("");
    return {
      id,
      parents: parents.split(" ").filter(Boolean),
      author,
      committedAt: Number(time),
      subject,
      paths: paths.map((path) => path.trim()).filter(Boolean)
    };
  });
}
function takeChange(commits) {
  const isPiece = (commit) => commit.parents.length === 1 && !SQUASHED.test(commit.subject) && !(hasSource([commit]) && hasTests([commit])) && commit.author === commits[0]?.author && Math.abs(commit.committedAt - commits[0].committedAt) <= SAME_PUSH_SECONDS;
  const startsAChange = hasSource(commits.slice(0, 1)) || hasTests(commits.slice(0, 1));
  for (let size = 2; startsAChange && size <= commits.length; size++) {
    const group = commits.slice(0, size);
    if (!group.every(isPiece)) break;
    if (hasSource(group) && hasTests(group)) return group;
  }
  return commits.slice(0, 1);
}
function sourcesOf(group) {
  return new Set(group.flatMap(({ sources }) => sources));
}
function hasSource(group) {
  return sourcesOf(group).size > 0;
}
function hasTests(group) {
  return group.some(({ touchesTests }) => touchesTests);
}
async function whyNot(repository, group, base, head) {
  const sources = [...sourcesOf(group)];
  if (sources.length === 0) return "It changes no source.";
  if (sources.length > MOST_SOURCE_FILES)
    return `It changes more than ${MOST_SOURCE_FILES} source files, too many for one task.`;
  if (hasTests(group)) return void 0;
  const [before, after] = await Promise.all([
    readFiles(repository, base, sources),
    readFiles(repository, head, sources)
  ]);
  for (const [path, content] of after) {
    if (await differInInlineTests(path, before.get(path)?.toString() ?? "", content.toString())) return void 0;
  }
  return "It changes no tests.";
}

// src/mine/text.ts
var TRAILER = /^[\w-]+-by: .*$/gim;
var MERGE_SUBJECT = /^Merge (pull request|branch|remote-tracking)\b.*/;
async function readCommitText(repository, { base, head, shape }) {
  const { title, body } = await readChange(repository, base, head);
  const merge = shape === "merge" ? await git(repository, ["log", "-1", "--format=%B", head, "--"]) : "";
  const paragraphs = [merge.replace(MERGE_SUBJECT, ""), title, body].map((text) => text.replace(TRAILER, "").trim());
  const [first = "", ...rest] = [...new Set(paragraphs)].filter(Boolean).join("\n\n").split("\n");
  return { title: first, body: rest.join("\n").trim() };
}

// src/mine/mine.ts
var DEFAULT_DEPTH = 300;
var DEFAULT_LIMIT = 20;
var DEEPEN = "Run git fetch --unshallow, or check out with fetch-depth: 0.";
async function assessHistory(options) {
  const repository = await openRepository(options);
  const changes = await findCandidates(
    repository,
    options.ref ?? "HEAD",
    options.depth ?? DEFAULT_DEPTH,
    mergeSettings(options.settings, options.overrides)
  );
  const isShallow = await git(repository, ["rev-parse", "--is-shallow-repository"]) === "true";
  if (isShallow && changes.length === 0)
    throw new PatchraceError("This is a shallow clone, with no history to read.", DEEPEN);
  return { changes, notes: isShallow ? [`This is a shallow clone, so older changes are out of sight. ${DEEPEN}`] : [] };
}
async function mineTasks(options) {
  const repository = await openRepository(options);
  const { changes: candidates, notes } = await assessHistory(options);
  const changes = [];
  let lookUp = options.lookUp;
  const lookUpOrGiveUp = async (commit) => lookUp?.(commit).catch((error) => {
    notes.push(`Commit messages stand in for pull requests' text. ${toProblem(error).message}`);
    return lookUp = void 0;
  });
  for (const candidate of candidates) {
    if (options.signal?.aborted || changes.filter(({ file }) => file).length >= (options.limit ?? DEFAULT_LIMIT)) break;
    if (candidate.dropped !== void 0) {
      changes.push(candidate);
      continue;
    }
    const label = `${candidate.head.slice(0, 7)} ${truncate(oneLine(candidate.subject), 60)}`;
    options.onProgress?.({ type: "activity", label, state: "checking", done: false });
    const change = await mineOne(repository, candidate, { ...options, lookUp: lookUpOrGiveUp }).catch(
      (error) => {
        if (options.signal?.aborted) return { ...candidate, dropped: "The run was cancelled." };
        if (error instanceof PatchraceError) return { ...candidate, dropped: error.problem.message };
        throw error;
      }
    );
    options.onProgress?.({
      type: "activity",
      label,
      state: change.dropped === void 0 ? "kept" : "dropped",
      done: true
    });
    changes.push(change);
  }
  return { changes, notes };
}
async function mineOne(repository, candidate, options) {
  const { base, head } = candidate;
  const name = `${basename(repository.directory).replace(/[^\w.-]+/g, "-")}-${head.slice(0, 7)}`;
  const file = join(resolve(options.cwd, options.output), `${name}.yaml`);
  if (existsSync(file)) return { ...candidate, file, notes: ["Its file was already there."] };
  const text = await options.lookUp?.(head) ?? await readCommitText(repository, candidate);
  const files = await readDiff(repository, base, head);
  const settings = mergeSettings(options.settings, options.overrides);
  const roles = await readChangeRoles({ files, head: treeReader(repository, head), settings });
  const quoted = findQuotedSolution(
    `${text.title}
${text.body}`,
    files.filter(({ path }) => isSourceCode(roles, path))
  );
  if (quoted !== void 0) return { ...candidate, dropped: `Its text quotes the solution (lines of ${quoted}).` };
  const task = {
    name,
    description: `Implement the change described in this quoted text.

${quoteText(text)}
`,
    start_commit: base,
    reference_commit: head,
    timeout: 900,
    ...givenCommands(options.overrides)
  };
  const { problem, failToPass, notes } = await validateTask({ ...options, onProgress: void 0, task });
  options.signal?.throwIfAborted();
  if (problem !== void 0) return { ...candidate, dropped: truncate(oneLine(problem.message), 300) };
  await writeAtomically(file, formatTaskFile(task));
  return {
    ...candidate,
    file,
    notes: [`${plural(failToPass.length, "test")} to fix.`, ...notes.filter((note) => note.includes("is thin"))]
  };
}
function givenCommands(given = {}) {
  const keys = [
    "working_directory",
    "setup_command",
    "test_command",
    "lint_command",
    "test_env",
    "copy_files",
    "test_paths",
    "source_paths"
  ];
  return Object.fromEntries(keys.map((key) => [key, given[key]]));
}

export {
  assessHistory,
  mineTasks
};
