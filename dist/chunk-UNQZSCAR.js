import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  withSubject
} from "./chunk-V3SUWSSU.js";
import {
  isAgentConfigPath
} from "./chunk-OV2TSXVT.js";
import {
  beginRecord,
  endRecord
} from "./chunk-DWTSO5RX.js";
import {
  treeReader
} from "./chunk-MYC753KZ.js";
import {
  DEFAULT_CONFIG_PATHS
} from "./chunk-DLGYSU5H.js";
import {
  changeSize
} from "./chunk-E6WZQDJ5.js";
import {
  assess
} from "./chunk-OF2YMBUG.js";
import {
  ROLES_BY_NAME,
  isTestFile,
  readChangeRoles
} from "./chunk-3GFHRO2Z.js";
import {
  isProsePath
} from "./chunk-5GH4UJZ6.js";
import {
  isAgentContext
} from "./chunk-OZZ5BDZK.js";
import {
  toProblem
} from "./chunk-2N3633NG.js";
import {
  listSome,
  plural
} from "./chunk-757ZEZYX.js";

// src/gate/classify.ts
var CI = /^(\.github\/(workflows|actions)\/|\.(circleci|buildkite|woodpecker|ci)\/|\.gitlab\/ci\/)|^(\.github\/dependabot|\.gitlab-ci|\.travis|\.drone|\.cirrus|\.?appveyor|azure-pipelines|bitbucket-pipelines)\.ya?ml$|^Jenkinsfile$/;
var DOCS_FOLDER = /(^|\/)(docs?|documentation)\//i;
var DOCS_ASSET = /\.(txt|png|jpe?g|gif|webp|svg|pdf)$/i;
var BUILD_FILE = /(^|\/)(package(-lock)?\.json|[^/]*\.lock|pnpm-lock\.yaml|[^/]*(requirements|constraints)[^/]*\.txt|requirements\/[^/]*|CMakeLists\.txt|pyproject\.toml|setup\.py|go\.(mod|sum)|Cargo\.toml|Gemfile|composer\.json|pom\.xml|[^/]*\.(csproj|gradle|gradle\.kts))$/;
var ENV_FILE = /(^|\/)(\.env(rc|[.-][^/]*)?|[^/]+\.env)$/i;
var DEFAULT_AUTO_MERGE = ["docs", "tests"];
var CI_KIND = "workflow";
function classify(files, settingsPath, roles = ROLES_BY_NAME) {
  const settingsPaths = [...DEFAULT_CONFIG_PATHS, settingsPath?.replace(/^\.\//, "")];
  const pathsOf = ({ status, oldPath, path }) => status === "renamed" ? [oldPath, path] : [path];
  const sensitivePaths = [...new Set(files.flatMap(pathsOf))].flatMap((path) => {
    const kind = settingsPaths.includes(path) ? "patchrace settings" : sensitiveKind(path);
    return kind === void 0 ? [] : [{ path, kind }];
  });
  const categories = new Set(
    files.flatMap(
      (file) => ["symlink", "submodule"].includes(file.kind) ? "code" : pathsOf(file).map((path) => categoryOf(path, roles))
    )
  );
  const [only = "empty"] = categories;
  return { category: categories.size > 1 ? "code" : only, sensitivePaths };
}
function suitsAutoMerge({ category, sensitivePaths }, { auto_merge }) {
  const allowed = auto_merge ?? DEFAULT_AUTO_MERGE;
  return allowed.includes(category) && sensitivePaths.every(({ kind }) => category === "ci" && kind === CI_KIND);
}
function categoryOf(path, roles) {
  if (CI.test(path)) return "ci";
  if (BUILD_FILE.test(path) || roles.of(path) === "source") return "code";
  if (DOCS_FOLDER.test(path) && (isProsePath(path) || DOCS_ASSET.test(path))) return "docs";
  if (isTestFile(roles, path)) return /(^|\/)README[^/]*$/i.test(path) && isProsePath(path) ? "docs" : "tests";
  return isProsePath(path) ? "docs" : "code";
}
function sensitiveKind(path) {
  if (isAgentContext(path) || isAgentConfigPath(path)) return "agent instructions";
  if (ENV_FILE.test(path)) return "env file";
  if (/^(\.github\/|docs\/)?CODEOWNERS$/.test(path)) return "code owners";
  if (/(^|\/)\.git(attributes|modules)$/.test(path)) return "git configuration";
  return CI.test(path) ? CI_KIND : void 0;
}

// src/gate/verdict.ts
var DEFAULT_MIN_SCORE = 80;
function rubricDecision({ score, findings }, minScore) {
  const blockers = findings.filter(({ severity }) => severity === "blocker");
  const reasons = [];
  if (blockers.length > 0) {
    const rules = [...new Set(blockers.map(({ rule }) => rule))];
    reasons.push(`${plural(blockers.length, "blocker")}, whatever the score: ${listSome(rules)}.`);
  }
  if (score < minScore) reasons.push(`The score of ${score} is under the ${minScore} required.`);
  return { verdict: reasons.length > 0 ? "fail" : "pass", reasons };
}
function decide(parts, waiver) {
  const withVerdict = (wanted) => parts.filter(({ verdict }) => verdict === wanted);
  const [failed, unknown] = [withVerdict("fail"), withVerdict("unknown")];
  const reasonsOf = (some) => some.flatMap(({ reasons }) => reasons);
  if (failed.length > 0 && waiver === void 0)
    return { verdict: "fail", reasons: reasonsOf([...failed, ...unknown]) };
  const waived = reasonsOf(failed).map((reason) => `Waived: ${reason}`);
  return {
    verdict: unknown.length > 0 ? "unknown" : "pass",
    reasons: [...reasonsOf(unknown), ...waived, ...reasonsOf(withVerdict("pass"))],
    ...failed.length > 0 && { waiver }
  };
}

// src/gate/gate.ts
var EMPTY = { verdict: "pass", reasons: ["The change is empty: there is nothing to judge."] };
function gate(options) {
  const started = beginRecord("gate");
  return withSubject(
    options,
    options.source,
    async (subject) => judgeSubject(started, subject, await subject.readFiles(), options)
  );
}
async function judgeSubject(started, { sides, change, notes }, files, options) {
  const { settings = {}, waiver } = options;
  const minScore = settings.min_score ?? DEFAULT_MIN_SCORE;
  const trees = sides && {
    base: treeReader(sides.repository, sides.base),
    head: treeReader(sides.repository, sides.head)
  };
  const reading = readChangeRoles({ files, ...trees, settings });
  const [roles, rubric] = await Promise.all([reading, assess({ files, ...trees, settings, roles: reading })]);
  const checks = files.length === 0 ? void 0 : await runCommands(options, sides, settings);
  const parts = [files.length === 0 ? EMPTY : rubricDecision(rubric, minScore), ...checks ? [checks] : []];
  const decision = decide(parts, waiver);
  const classification = classify(files, options.settingsPath, roles);
  const disputed = files.map(({ path }) => path).filter((path) => roles.isDisputed(path));
  const suits = decision.verdict === "pass" && waiver === void 0 && suitsAutoMerge(classification, settings);
  const doubts = suits && disputed.length > 0 ? [
    `Not eligible for auto-merge: ${listSome(disputed)} may be more than a test's. Settle that with test_paths or source_paths.`
  ] : [];
  return {
    ...endRecord(started),
    ...change && { change },
    ...checks?.sandbox && { sandbox: checks.sandbox },
    ...options.signal?.aborted && { interrupted: true },
    notes: [...notes, ...options.notes ?? [], ...checks?.notes ?? [], ...doubts],
    gate: {
      ...decision,
      minScore,
      ...rubric,
      size: changeSize(files),
      ...classification,
      autoMergeEligible: suits && disputed.length === 0,
      ...checks?.tests && { tests: checks.tests },
      ...checks?.lint && { lint: checks.lint },
      ...checks?.output && { output: checks.output }
    }
  };
}
async function runCommands(context, sides, settings) {
  if (settings.test_command === void 0 && settings.lint_command === void 0) return void 0;
  const unknown = (reason) => ({
    verdict: "unknown",
    reasons: [reason],
    notes: [],
    sandbox: void 0
  });
  if (sides === void 0) {
    return unknown("Tests and lint cannot run on a diff alone. Run the gate in a checkout that the diff applies to.");
  }
  try {
    const { checkChange } = await import("./change-checks-I7LK3AQZ.js");
    const { repository, base, head, parent } = sides;
    const point = { repository, start: head, base, parent, ...await sides.findTarget?.() };
    const checks = await checkChange({ ...context, point, settings });
    context.signal?.throwIfAborted();
    return checks;
  } catch (error) {
    if (context.signal?.aborted) return unknown("The gate was stopped before tests and lint were done.");
    const { message, remedy } = toProblem(error);
    return unknown(`${message} ${remedy}`);
  }
}

export {
  DEFAULT_MIN_SCORE,
  gate,
  judgeSubject
};
