import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_CONFIG_PATHS,
  DIMENSIONS,
  PatchraceError,
  compareText,
  escapeRegExp,
  gitFields,
  listSome,
  oneLine,
  plural,
  readFiles,
  readObjects,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/support/json.ts
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  try {
    const value = JSON.parse(text?.replace(/^\uFEFF/, "") ?? "");
    return isRecord(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
function mapStrings(data, change) {
  return JSON.parse(
    JSON.stringify(data),
    (_key, value) => typeof value === "string" ? change(value) : value
  );
}

// src/rubric/change/paths.ts
var SAMPLE_FOLDER = /(^|\/)(_*fixtures?_*|test[-_]?(data|files|cases|assets|resources)|golden|corpus|cassettes|stubs|baselines?|\w*templates?|boilerplates?|scaffolds?|(tests?|specs?)\/(.*\/)?(data|resources|files|inputs?|outputs?|expected|cases|ui))\//i;
var EXAMPLE_FOLDER = /(^|\/)(_?examples?|samples?|demos?|playgrounds?|tutorials?|docs?(_src)?|snippets|bench\w*)\//i;
var DOCUMENT = /\.(md|mdx|mdc|markdown|rst|txt|adoc|asciidoc|rdoc)$|(^|\/)(README|CONTRIBUTING)$/i;
var AGENT_CONTEXT = /(^|\/)((AGENTS?|CLAUDE|GEMINI|QWEN|CONVENTIONS|SKILL|copilot-instructions)(\.\w+)?\.md|\.(cursor|windsurf|cline|roo)rules|llms\.txt|\.mcp\.json)$|(^|\/)\.(claude|cursor|codex|gemini|opencode|windsurf|clinerules|agents|kiro|continue|github\/(instructions|prompts|agents|chatmodes))\//i;
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function stemOf(path) {
  return nameOf(path).replace(/(?<=.)\..*/s, "");
}
function extensionOf(path) {
  return /.\.([^.]+)$/.exec(nameOf(path))?.[1]?.toLowerCase() ?? "";
}
function inFolder(folder, name) {
  return folder === "" ? name : `${folder}/${name}`;
}
function foldersAbove(path) {
  const folder = folderOf(path);
  return folder === "" ? [""] : [folder, ...foldersAbove(folder)];
}
function isSample(path) {
  return SAMPLE_FOLDER.test(path);
}
function isExample(path) {
  return EXAMPLE_FOLDER.test(path.replace(/\/(java|kotlin|scala)\/.*/, "/"));
}
function isDocument(path) {
  return DOCUMENT.test(path);
}
function isAgentContext(path) {
  return AGENT_CONTEXT.test(path);
}

// src/rubric/syntax/outline.ts
var DECLARATION_KINDS = ["type", "function", "variable"];
var LONGEST_LINE = 400;
function clip(line) {
  return line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE) : line;
}
function maskSpans(text, spans) {
  const comments = /* @__PURE__ */ new Map();
  const continued = /* @__PURE__ */ new Set();
  let plain = "";
  let code = "";
  let offset = 0;
  let index = 0;
  let lineEnd = endOfLine(text, 0);
  for (const { kind, start, end } of spans) {
    if (start < offset) continue;
    for (; lineEnd < start; index += 1) lineEnd = endOfLine(text, lineEnd + 1);
    const between = text.slice(offset, start);
    const content = text.slice(start, end);
    const parts = end <= lineEnd ? [content] : content.split("\n");
    let blank = "";
    parts.forEach((part, row) => {
      blank += (row > 0 ? "\n" : "") + " ".repeat(part.length);
      if (kind === "string" && row > 0) continued.add(index + row);
      if (kind === "comment" && part !== "") comments.set(index + row, clip(part.trimEnd()));
    });
    plain += between + (kind === "string" ? content : blank);
    code += between + (kind === "string" ? requote(content, blank) : blank);
    offset = end;
  }
  const toLines = (masked) => (masked + text.slice(offset)).split("\n").map((line) => clip(line.trimEnd()));
  return { plain: toLines(plain), code: toLines(code), comments, continued };
}
function declarationsOf(outline) {
  return outline.code.flatMap((_line, index) => outline.declaredAt(index));
}
function requote(content, blank) {
  if (blank.length < 2 || blank.startsWith("\n") || blank.endsWith("\n")) return blank;
  const quote = /^[a-z@$]{0,3}(['"`])/i.exec(content)?.[1] ?? "`";
  return quote + blank.slice(1, -1) + quote;
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}

// src/roles/roles.ts
import { posix as posix7 } from "node:path";

// src/support/memoize.ts
function memoize(find) {
  const values = /* @__PURE__ */ new Map();
  return (key) => {
    const value = values.get(key) ?? find(key);
    values.set(key, value);
    return value;
  };
}

// src/support/globs.ts
async function globMatcher(globs) {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("./picomatch-KK55FE4C.js");
  const patterns = globs.map((written) => {
    const glob = written.replace(/^!/, "").replace(/(?<=.)\/+$/, "");
    const anchored = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    const forms = glob === "." || anchored === "" ? ["**"] : [anchored, `${anchored}/**`];
    return { negated: written.startsWith("!"), matches: picomatch(forms, { dot: true }) };
  });
  const byDefault = patterns.every(({ negated }) => negated);
  return (path) => {
    const last = patterns.findLast(({ matches }) => matches(path));
    return last === void 0 ? byDefault : !last.negated;
  };
}

// src/roles/content.ts
import { posix } from "node:path";
var DECLARES_TESTS = [
  [
    /\.[cm]?[jt]sx?$/,
    /^[ \t]*(await )?(describe|it|test|suite|(t|tap|Deno|QUnit)\.test)(\.\w+)*\s*\(\s*['"`[]|(from |require\()['"](node:test|bun:test|ava|tape?|uvu)['"]/m
  ],
  [/^(test[^/]*|[^/]*_tests?)\.py$/, /^[ \t]*(async )?def test/m],
  [/_test\.go$/, /^/],
  [/\.rb$/, /^[ \t]*((RSpec\.)?describe[ (]|def test_|(it|test) ['"])/m],
  [/\.(java|kt)$/, /^[ \t]*@(Parameterized)?Test\b/m],
  [/\.cs$/, /^[ \t]*\[(Fact|Theory|Test(Case|Method)?)\b/m],
  [/\.php$/, /\bextends \S*TestCase\b|^(it|test)\(/m]
];
var TESTING = /assert|\bexpect\w*[(<]|\bdef test|\b(pytest|unittest|jest|vitest|mocha|chai|sinon|msw|testing-library|testify)\b|"testing"/i;
var IMPORTS_ASSERTIONS = /(from |require\()['"]((node:)?assert(\/strict)?|node:test|chai|expect|vitest|@jest\/globals|supertest|sinon)['"]|^(import|from) (pytest|unittest)\b/m;
function declaresTests(path, text) {
  const name = posix.basename(path);
  return DECLARES_TESTS.some(([names, pattern]) => names.test(name) && pattern.test(text));
}
function speaksOfTesting(path, text) {
  return TESTING.test(text) || declaresTests(path, text) || path.endsWith(".sh");
}
function holdsOnlyTests(path, text) {
  if (path.endsWith(".py")) return /^[ \t]*(async )?def test/m.test(text);
  if (/\.[cm]?[jt]sx?$/.test(path)) return !/import\.meta\.vitest|^export |^module\.exports|^exports\./m.test(text);
  return declaresTests(path, text);
}
function mayServeTests(text) {
  const code = text.replace(/(['"`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|#.*/g, "");
  return IMPORTS_ASSERTIONS.test(text) || (code.includes("=") || /\bdefault\b/.test(code)) && !/\w\(|=>|\b(function|def|class|lambda|import|from)\b/.test(code);
}

// src/roles/names.ts
import { posix as posix2 } from "node:path";
var TEST_FOLDER = /(^|\/)(__tests__|__mocks__|__snapshots__|__fixtures__|tests?|specs?|testdata|e2e|[\w.]+\.Tests?)\//;
var TEST_FILE = /(^|\/)(tests?|spec)\.\w+$|(^|\/)test[_-][^/]*\.(py|rb|[cm]?[jt]s|sh)$|[._-](tests?|spec)(-d)?\.\w+$|[a-z\d](Tests?|IT|Spec)\.(java|kt|cs|php|scala|swift)$|\.snap$|(^|\/)conftest\.py$/;
var NOT_CODE = /\.(md|rst|txt|adoc|ya?ml|json)$/;
var SUPPORT_WORD = /(^|[/._-])(fixtures?|mocks?|stubs?|fakes?|goldens?|expect(ed|ations)|snapshots?|cassettes|(?<!use[_-])cases|tests?(ing|data|utils?|helpers?|support|cases|files)?)([/._-]|$)/i;
var PROSE = /\.(md|mdx|markdown|rst|adoc|asciidoc|rdoc)$|(^|\/)(README|CHANGELOG|CHANGES|HISTORY|NEWS|AUTHORS|CONTRIBUTING|CONTRIBUTORS)(\.txt)?$/i;
var AUXILIARY = /(^|\/)(_?examples?|samples?|demos?|docs?|_?bench\w*|fuzz\w*|scripts?|_?tools|\.[^/]+)\/|\.(conf|config)\.\w+$|^([^/]*[._-])?((run)?tests?|check|verify|gulpfile|gruntfile|setup|build|bench\w*)[._-][^/]*$/i;
var CODE_EXTENSIONS = `js jsx cjs mjs ts tsx cts mts vue svelte py go rs java kt scala cs rb php swift dart ex exs
  lua sh c cc cpp h hpp`.split(/\s+/);
function isNamedAsTest(path) {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path) && !NOT_CODE.test(path);
}
function testFolderOf(path) {
  const match = TEST_FOLDER.exec(path);
  return match === null ? void 0 : path.slice(0, match.index + match[0].length - 1);
}
function hintsAtTests(path) {
  return isNamedAsTest(path) || SUPPORT_WORD.test(path);
}
function isCodePath(path) {
  return CODE_EXTENSIONS.includes(posix2.extname(path).slice(1));
}
function isProsePath(path) {
  return PROSE.test(path);
}
function isAuxiliaryPath(path) {
  return AUXILIARY.test(path.replace(/(^|\/)(src|lib|java|kotlin|scala)\/.*/, "$1$2/"));
}
function parentsOf(path) {
  const parent = posix2.dirname(path);
  return parent === "." || parent === path ? [parent] : [parent, ...parentsOf(parent)];
}

// src/roles/references.ts
import { posix as posix3 } from "node:path";
var LONGEST_LINE2 = 500;
var COMMENT = /^\s*(\/\/(?!go:embed)|\/?\*|#(?!\s*include\b|\[|!))/;
var QUOTED_RUN = /(['"`])[^\s'"`]+\1(?:\)?\s*[,/+]\s*(['"`])[^\s'"`]+\2)*/g;
var QUOTED = /['"`]([^\s'"`]+)['"`]/g;
var IMPORTING = /\b(import|from|require\w*|include(_once)?|autoload)\b[^'"`;]{0,30}$/;
var GO_IMPORT = /^\s*([\w.]+ )?"[\w.-]+\/[^"]*"$/;
var USES_PATHS = /join|resolve|path|dir|file|glob|read|open|load|walk|embed/i;
var PLACEHOLDER = /[$#]?\{[^}]*\}|\$\w+|%\w|\*/;
var FOLDER_ENTRY = /\/(index\.\w+|__init__\.py|[^/]+\.go)$/;
function referencesIn(path, text) {
  const folder = posix3.dirname(path);
  const lines = text.split("\n").filter((line) => line.length <= LONGEST_LINE2 && !COMMENT.test(line));
  const inLine = (line) => !isCodePath(path) || path.endsWith(".sh") || line.startsWith("//go:embed") ? (line.match(/[\w$@{}*.-]*[./][\w$@{}*./-]*/g) ?? []).flatMap((word) => toReferences(word, folder, false)) : quotedPaths(line, path).flatMap(({ word, isImport }) => toReferences(word, folder, isImport));
  return [...lines.flatMap(inLine), ...path.endsWith(".py") ? pythonImports(lines.join("\n"), folder) : []];
}
function quotedPaths(line, path) {
  return [...line.matchAll(QUOTED_RUN)].flatMap(({ 0: run2, index }) => {
    const isImport = IMPORTING.test(line.slice(0, index)) || path.endsWith(".go") && GO_IMPORT.test(line);
    const words = [...run2.matchAll(QUOTED)].map(([, word = ""]) => word);
    const joined = isImport || USES_PATHS.test(line) ? words.map((_, end) => words.slice(0, end + 1).join("/")) : [];
    return [.../* @__PURE__ */ new Set([...joined, ...words.filter((word) => /[./]/.test(word))])].map((word) => ({ word, isImport }));
  });
}
function toReferences(word, folder, isImport) {
  const segments = word.split("/");
  if (segments.length > 1 && (PLACEHOLDER.test(segments[0] ?? "") || /^[@~#]?$/.test(segments[0] ?? ""))) {
    segments.shift();
  }
  const variable = segments.findIndex((segment) => PLACEHOLDER.test(segment));
  const written = (variable === -1 ? segments : segments.slice(0, variable)).join("/");
  if (written === "" || written.includes(":")) return [];
  const beside = { target: posix3.join(folder, written, "."), anchored: true, isImport };
  const tail = posix3.join(written, ".").replace(/^(\.\.(\/|$))+/, "");
  const isRelativeImport = isImport && written.startsWith(".");
  return isRelativeImport || tail === "" || tail === "." ? [beside] : [beside, { target: tail, anchored: false, isImport }];
}
function pythonImports(text, folder) {
  const statements = text.matchAll(/^[ \t]*(?:from (\.*)([\w.]*) )?import (\([^)]{0,4000}\)|.+)/gm);
  return [...statements].flatMap(([, dots = "", module = "", names = ""]) => {
    const members = names.split(",").flatMap((name) => /[\w.]+/.exec(name)?.[0] ?? []);
    const start = dots === "" ? "." : posix3.join(folder, "../".repeat(dots.length - 1));
    return [...dots + module === "" ? [] : [""], ...members].map((member) => ({
      target: posix3.join(start, ...module.split("."), ...member.split("."), "."),
      anchored: dots !== "",
      isImport: true
    }));
  });
}
function namesOf(path) {
  const isModule = isCodePath(path) || path.endsWith(".json");
  return [
    path,
    ...isModule ? [path.replace(/(\.d)?\.\w+$/, "")] : [],
    ...FOLDER_ENTRY.test(path) && isCodePath(path) ? [posix3.dirname(path)] : []
  ];
}
function stemOf2(path) {
  return posix3.basename(path).replace(/(?<=.)\.\w+$/, "");
}
function namesFile(reference, path) {
  const { target, anchored, isImport } = reference;
  const wanted = /\.[cm]?tsx?$/.test(path) ? target.replace(/\.[cm]?jsx?$/, "") : target;
  return namesOf(path).some((name) => {
    if (name !== path && !isImport && !(anchored && isCodePath(path))) return false;
    if (path.endsWith(".go") && !anchored) return `/${wanted}`.endsWith(`/${name}`) && wanted.includes("/");
    return endsIn(name, { ...reference, target: wanted });
  });
}
function namesFolderOf(reference, path) {
  const parent = posix3.dirname(path);
  return [parent, posix3.dirname(parent)].some(
    (folder) => folder !== "." && !reference.isImport && endsIn(folder, reference)
  );
}
function isExact({ target, anchored }, path) {
  return anchored || !hintsAtTests(path.slice(0, Math.max(0, path.lastIndexOf(target.replace(/\.\w+$/, "")))));
}
function endsIn(path, { target, anchored }) {
  return path === target || !anchored && path.endsWith(`/${target}`);
}

// src/roles/shipping.ts
import { posix as posix4 } from "node:path";
async function findShipping(tree, paths) {
  const manifestsOf = (path) => parentsOf(path).map((folder) => posix4.join(folder, "package.json"));
  const packageMarker = (path) => posix4.join(posix4.dirname(testFolderOf(path) ?? path), "__init__.py");
  const files = await tree.read([...new Set(paths.flatMap((path) => [...manifestsOf(path), packageMarker(path)]))]);
  const shippingOf = async (path) => {
    if (path.endsWith(".go")) return /(^|\/)(internal|testdata|\w*testutils?)\//.test(path) ? void 0 : "packed";
    if (files.has(packageMarker(path)) && packageMarker(path) !== "__init__.py") return "packed";
    if (/(^|\/)lib\/.*\.rb$/.test(path)) return "packed";
    const manifest = manifestsOf(path).find((candidate) => files.has(candidate));
    const folder = testFolderOf(path);
    if (manifest === void 0 || folder !== void 0 && manifest.startsWith(`${folder}/`)) return void 0;
    return inPackage(
      parseJsonObject(files.get(manifest)?.toString()) ?? {},
      posix4.relative(posix4.dirname(manifest), path)
    );
  };
  return new Map(await Promise.all(paths.map(async (path) => [path, await shippingOf(path)])));
}
async function inPackage(manifest, path) {
  const entries = ["main", "module", "browser", "bin", "exports", "types"].flatMap((key) => stringsIn(manifest[key]));
  if (entries.some((entry) => namesOf(path).includes(posix4.normalize(entry)))) return "entry";
  const globs = [...entries.filter((entry) => /\w\/\*/.test(entry)), ...stringsIn(manifest.files)];
  return globs.some((glob) => !glob.startsWith("!")) && (await globMatcher(globs))(path) ? "packed" : void 0;
}
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return isRecord(value) || Array.isArray(value) ? Object.values(value).flatMap(stringsIn) : [];
}
function sideInJavaLayout(path) {
  const set = /(?:^|\/)src\/(main|test|testFixtures|\w+Test)\/(?:java|kotlin|scala|groovy|resources)\//.exec(path)?.[1];
  return set === void 0 ? void 0 : set === "main" ? "source" : "test";
}
async function sideInRustCrate(tree, path) {
  if (/(^|\/)src\/(lib|main)\.rs$/.test(path)) return void 0;
  const module = path.replace(/(\/mod)?\.rs$/, "");
  const [folder, name] = [posix4.dirname(module), posix4.basename(module)];
  if (!/^\w+$/.test(name) || folder === ".") return void 0;
  const declaration = new RegExp(String.raw`((?:#\[[^\n]*\]\s*)*)(?:pub\S* )?mod ${name};`);
  const parents = await tree.read([
    path,
    `${folder}.rs`,
    ...["mod", "lib", "main"].map((file) => `${folder}/${file}.rs`)
  ]);
  if (/^#!\[cfg\(test\)\]/m.test(parents.get(path)?.toString() ?? "")) return "test";
  for (const [parent, text] of parents) {
    const attributes = parent === path ? void 0 : declaration.exec(text.toString())?.[1];
    if (attributes === void 0) continue;
    if (/cfg\((all\((.*, *)?)?test\b/.test(attributes)) return "test";
    return /(^|\/)src\/(lib|main)\.rs$/.test(parent) ? "source" : sideInRustCrate(tree, parent);
  }
  return void 0;
}

// src/roles/tool-settings.ts
import { posix as posix5 } from "node:path";
var BY_NAME = [
  // JavaScript
  /^(jest|vitest|vite|babel|ava|nyc|c8|karma|playwright|cypress|tstyche|borp)\.(config|conf|workspace|setup)\b/,
  /^(setup-?tests?|tests?[.-]?setup)\.[cm]?[jt]sx?$/i,
  /^\.(mocharc|babelrc|nycrc|c8rc|taprc|borp|swcrc|npmrc|yarnrc|pnpmfile)\b/,
  /^(mocha\.opts|bunfig\.toml|node\.config\.json|jasmine\.(json|mjs)|turbo\.jsonc?|nx\.json)$/,
  /^\.(eslint|prettier|stylelint|oxlint|jshint|markdownlint)(rc|ignore)\b|^\.xo-config\b|^\.editorconfig$/,
  /^(eslint|prettier|stylelint|oxlint|xo|knip)\.config\.|^(biome|knip|tslint)\.jsonc?$/,
  // Python. It imports the last group before the tests, or in place of the runner.
  /^(\.?pytest\.(ini|toml)|tox\.(ini|toml)|noxfile\.py|\.coveragerc.*|\.?unittest\.cfg)$/,
  /^(\.?ruff\.toml|\.flake8|\.?pylintrc(\.toml)?|\.?mypy\.ini|pyrightconfig\.json|ty\.toml|\.isort\.cfg|\.bandit)$/,
  /^\.pre-commit-config\.ya?ml$|^(conftest|sitecustomize|usercustomize)\.py$|\.pth$/,
  // Go and Rust
  /^(\.golangci\.\w+|staticcheck\.conf|\.?revive\.toml|\.testcoverage\.ya?ml)$/,
  /^(\.?(clippy|rustfmt|tarpaulin)|nextest)\.toml$/,
  // Maven and Gradle
  /^(mvnw|gradlew|junit-platform\.properties|testng\.xml|(checkstyle|spotbugs|pmd|detekt)[\w-]*\.(xml|ya?ml))$/,
  // Ruby and PHP
  /^\.(rspec(-local|_parallel)?|simplecov|rubocop\w*\.ya?ml|standard\w*\.ya?ml)$|^Steepfile$/,
  /^\.?(phpunit|phpcs|phpmd|psalm|phpstan|php-cs-fixer)[\w.-]*\.(xml|neon|php|dist)$|^pint\.json$/,
  // CMake and .NET
  /^(CTest(Config|Custom)\.cmake(\.in)?|\.clang-(tidy|format)(-ignore)?)$/,
  /\.(runsettings|ruleset|globalconfig)$|^(xunit\.runner|testconfig|stylecop)\.json$/
];
var BY_PATH = /(^|\/)(node_modules|\.venv|\.yarn\/(releases|plugins)|\.mvn|gradle\/wrapper|\.bundle|vendor\/bin)\/|(^|\/)\.cargo\/config|^(src\/)?(_?pytest|unittest|pluggy)(\.py$|\/)|\.(dist|egg)-info\//;
function isToolSettings(path) {
  const name = posix5.basename(path);
  return BY_PATH.test(path) || BY_NAME.some((pattern) => pattern.test(name));
}

// src/roles/users.ts
import { posix as posix6 } from "node:path";

// src/support/groups.ts
function groupBy(items, nameOf3) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name = nameOf3(item);
    const group = groups.get(name);
    if (group === void 0) groups.set(name, [item]);
    else group.push(item);
  }
  return new Map([...groups].sort(([left], [right]) => compareText(left, right)));
}

// src/roles/users.ts
var CODE = CODE_EXTENSIONS.map((extension) => `*.${extension}`);
var COMMAND_LINE = "commands.sh";
var MOST_READ = 3e3;
var MOST_WORDS = 100;
var ANY_REFERENCE = ['"', "'", "/", "import"];
var LONGEST_CHAIN = 4;
var BY_CLASS = /(?:^|\/)([A-Z]\w+)\.(?:java|kt|scala|cs|php|swift)$/;
async function findUsage(tree, paths, known) {
  const users = /* @__PURE__ */ new Map();
  const usersOf = /* @__PURE__ */ new Map();
  const line = known.commands.join("\n");
  const commands = await toUsers(COMMAND_LINE, line, /* @__PURE__ */ new Set([COMMAND_LINE]));
  let wanted = [...paths];
  for (let depth = 0; depth < LONGEST_CHAIN && wanted.length > 0; depth++) {
    const words = [...new Set(wanted.flatMap(searchWords))];
    const hits = await tree.search(words.length > MOST_WORDS ? ANY_REFERENCE : words, CODE);
    const unread = hits.filter((path) => !users.has(path)).sort((a, b) => Number(hintsAtTests(a)) - Number(hintsAtTests(b)));
    for (const [path, bytes] of await tree.read(unread.slice(0, MOST_READ))) {
      users.set(path, await toUsers(path, bytes.toString(), known.files));
    }
    const candidates = [...commands, ...hits.flatMap((path) => users.get(path) ?? [])];
    const usersAmong = indexUsers(candidates);
    for (const path of wanted) usersOf.set(path, usersAmong(path));
    const undecided = wanted.flatMap((path) => usersOf.get(path) ?? []).filter(({ side }) => side === "undecided");
    wanted = [...new Set(undecided.map(({ path }) => path))].filter((path) => !usersOf.has(path));
  }
  const isProduct = (path, seen) => (usersOf.get(path) ?? []).some(
    (user) => user.side === "product" || user.side === "undecided" && !seen.has(user.path) && isProduct(user.path, seen.add(user.path))
  );
  return new Map(
    paths.map((path) => [
      path,
      {
        byProduct: isProduct(path, /* @__PURE__ */ new Set([path])),
        tests: (usersOf.get(path) ?? []).filter(({ side }) => side !== "product")
      }
    ])
  );
}
function searchWords(path) {
  const folders = isCodePath(path) ? [] : path.split("/").slice(-3, -1);
  return [...namesOf(path).map((name) => posix6.basename(name)), ...folders];
}
async function toUsers(path, text, knownTests) {
  const user = (side, part = text) => ({
    path,
    text: part,
    side,
    references: referencesIn(path, part)
  });
  if (knownTests.has(path) || isNamedAsTest(path) && declaresTests(path, text)) return [user("tests")];
  if (isToolSettings(path)) return isNamedAsTest(path) ? [user("tests")] : [];
  if (isNamedAsTest(path)) return [user(/(^|\/)src\/main\//.test(path) ? "product" : "undecided")];
  if (isAuxiliaryPath(path)) return [];
  if (!path.endsWith(".rs") || !text.includes("test")) return [user("product")];
  const { mergeRust } = await import("./rust-74WHT73D.js");
  return [user("product", await mergeRust(text, "")), user("tests")];
}
function indexUsers(candidates) {
  const all = candidates.flatMap((user) => user.references.map((reference) => ({ user, reference })));
  const byLastName = groupBy(all, ({ reference }) => stemOf2(reference.target));
  return (path) => {
    const className = BY_CLASS.exec(path)?.[1];
    const others = (users) => [...new Set(users)].filter((user) => user.path !== path);
    if (className !== void 0) {
      const mention = new RegExp(String.raw`^(?!\s*(//|/?\*|#)).*\b${className}\b`, "m");
      const alike = candidates.filter((user) => posix6.extname(user.path) === posix6.extname(path));
      return others(alike.filter(({ text }) => text.includes(className) && mention.test(text)));
    }
    const near = [...new Set(searchWords(path).map(stemOf2))].flatMap((name) => byLastName.get(name) ?? []);
    return others(near.filter(({ user, reference }) => uses(user, reference, path)).map(({ user }) => user));
  };
}
function uses({ side, path: from }, reference, path) {
  const isStrict = side !== "tests" && hintsAtTests(path);
  if (namesFile(reference, path)) return !isStrict || isExact(reference, path);
  if (isCodePath(path) || !namesFolderOf(reference, path)) return false;
  return !isStrict || reference.anchored && reference.target.startsWith(`${posix6.dirname(from)}/`);
}
async function exercisesCode(tree, { path, references, text }, file) {
  if (!/\.([cm]?[jt]sx?|py|sh)$/.test(path)) return true;
  if (/(from |require\()['"]([@~]\/|#)/.test(text)) return true;
  const endings = path.endsWith(".py") ? [".py", "/__init__.py"] : [".js", ".ts", "/index.js", "/index.ts", "/package.json"];
  const candidates = references.flatMap(
    ({ target, anchored, isImport }) => (anchored ? [target] : [target, `src/${target}`]).flatMap((name) => {
      if (isCodePath(name)) return [name, name.replace(/js$/, "ts")];
      return isImport ? endings.map((ending) => posix6.normalize(name + ending)) : [];
    })
  );
  const isApart = (name) => name !== file && (!isCodePath(file) || hintsAtTests(file) && !hintsAtTests(name) || posix6.dirname(name) !== posix6.dirname(file));
  const inTree = candidates.filter((name) => name !== path && !name.startsWith("..") && isApart(name));
  return (await tree.read([...new Set(inTree)])).size > 0;
}

// src/roles/roles.ts
var NONE = /* @__PURE__ */ new Set();
var FOUND_BY_PLACE = /(^|\/)(__mocks__|__snapshots__)\/|\.snap$|_test\.go$/;
var BESIDE_THE_SOURCE = /^(?!(.*\/)?(src|source|lib|app|bin|scripts?|tools|config)\/).+\/.+\.([cm]?[jt]s|py)$/;
var DATA_FORMAT = /\.(json\w*|ndjson|ya?ml|toml|xml|txt|[ct]sv|dat|bin|(std)?(in|out|err)(put)?|ref|ans|res(ult)?|want|log|http|png|jpe?g|svg|pdf|gz|zip)$|^(?!(.*\/)?(s?bin|scripts?|libexec|hooks)\/).+\/[^./]+(?<!file)$/i;
var PRODUCT_DATA = /(^|[/._-])(config|settings|schemas?|migrations?|locales?|i18n|translations?|templates?|public|static|assets|openapi|swagger)([/._-]|$)/i;
var PROJECT_FILE = /(^|\/)(\.[^/]*|package[\w-]*\.json|[jt]sconfig[\w.-]*\.json|composer\.json|[^/]*[.-]lock(\.\w+)?|pyproject\.toml|setup\.cfg|Cargo\.toml|go\.(mod|sum)|pom\.xml|CMakeLists\.txt|[^/]*requirements[^/]*\.txt|action\.ya?ml)$|^\.[^/]+\//;
function isTestSide(role) {
  return role === "test" || role === "test-data" || role === "harness";
}
function isTestFile(roles, path) {
  const role = roles.of(path);
  return role === "harness" ? isNamedAsTest(path) : isTestSide(role);
}
function isSourceCode(roles, path) {
  return isCodePath(path) && roles.of(path) === "source";
}
function roleByName(path) {
  if (isToolSettings(path)) return "harness";
  const side = sideInJavaLayout(path);
  const isTest = side === void 0 ? isNamedAsTest(path) : side === "test";
  if (isTest) return isCodePath(path) ? "test" : "test-data";
  return isCodePath(path) ? "source" : "other";
}
var ROLES_BY_NAME = { of: roleByName, isDisputed: () => false };
async function readRoles(paths, evidence) {
  const { settings = {}, collected = NONE, commandFiles = NONE } = evidence;
  const [isSetAsSource, isSetAsTest] = await Promise.all([
    globMatcher(settings.source_paths ?? []),
    globMatcher(settings.test_paths ?? [])
  ]);
  const decreed = (path) => {
    if (isSetAsSource(path) && (!isToolSettings(path) || settings.source_paths?.includes(path))) return "source";
    if (isSetAsTest(path) && !isToolSettings(path)) return isCodePath(path) ? "test" : "test-data";
    return commandFiles.has(path) && !isNamedAsTest(path) ? "harness" : void 0;
  };
  const answers = /* @__PURE__ */ new Map();
  let open = [...new Set(paths)].filter((path) => decreed(path) === void 0 && isInDoubt(path, collected));
  for (const tree of evidence.trees) {
    if (open.length === 0) break;
    const known = { files: /* @__PURE__ */ new Set([...collected, ...commandFiles]), commands: evidence.commands ?? [] };
    const present = await readPresent(tree, open);
    for (const [path, answer] of await examine(tree, present, collected, known)) answers.set(path, answer);
    open = open.filter((path) => !answers.has(path));
  }
  return {
    of: (path) => decreed(path) ?? answers.get(path)?.role ?? roleByName(path),
    isDisputed: (path) => answers.get(path)?.disputed === true
  };
}
function isInDoubt(path, collected) {
  if (isToolSettings(path) || FOUND_BY_PLACE.test(path) || sideInJavaLayout(path) !== void 0) return false;
  if (collected.has(path) || path.endsWith(".rs") || isNamedAsTest(path)) return true;
  return !PROJECT_FILE.test(path) && (hintsAtTests(path) || (isCodePath(path) ? BESIDE_THE_SOURCE.test(path) : !isProsePath(path)));
}
async function readPresent(tree, paths) {
  const data = new Set(paths.filter((path) => !isCodePath(path)));
  const folders = [...data].map((path) => path.slice(0, Math.max(0, path.lastIndexOf("/"))));
  const [code, listings] = await Promise.all([tree.read(paths.filter(isCodePath)), tree.list(folders)]);
  const listed = [...listings.values()].flat().filter(({ path }) => data.has(path));
  return new Map([
    ...[...code].map(([path, bytes]) => [path, bytes.toString()]),
    ...listed.map(({ path }) => [path, ""])
  ]);
}
async function examine(tree, files, collected, knownTests) {
  const answers = /* @__PURE__ */ new Map();
  for (const [path, text] of files) {
    const role = await roleByContent(tree, path, text, collected.has(path));
    if (role !== void 0) answers.set(path, { role });
  }
  const rest = [...files.keys()].filter((path) => !answers.has(path));
  if (rest.length === 0) return answers;
  const [usages, shippings] = await Promise.all([findUsage(tree, rest, knownTests), findShipping(tree, rest)]);
  const holdsTests2 = memoize((folder) => folderHoldsTests(tree, folder));
  for (const [path, usage] of usages) {
    const text = files.get(path) ?? "";
    const facts = { path, text, usage, shipping: shippings.get(path), isCollected: collected.has(path) };
    answers.set(path, await roleByUse(tree, facts, holdsTests2));
  }
  return answers;
}
async function roleByContent(tree, path, text, isCollected) {
  if (path.endsWith(".rs")) return await sideInRustCrate(tree, path) ?? roleByName(path);
  if (isCollected && !isCodePath(path)) return "test";
  if (isCodePath(path) && !isCollected && !hintsAtTests(path) && !mayServeTests(text)) return "source";
  return (isCollected || isNamedAsTest(path)) && declaresTests(path, text) && !text.includes("import.meta.vitest") ? "test" : void 0;
}
async function roleByUse(tree, { path, text, usage, shipping, isCollected }, holdsTests2) {
  const testRole = isCodePath(path) ? "test" : "test-data";
  const isPlainCode = !speaksOfTesting(path, text);
  if (usage.byProduct || shipping === "entry" && isPlainCode) return { role: "source" };
  if (isCollected && holdsOnlyTests(path, text)) return { role: "test" };
  if (isNamedAsTest(path)) {
    const folder = testFolderOf(path);
    const place = folder ?? path;
    const mayBeProduct = place.includes("/") && (/\/specs?(\.\w+)?$/.test(place) || shipping && /\/tests?$/.test(place));
    const hasTests = folder === void 0 ? false : mayBeProduct && await holdsTests2(folder);
    if (mayBeProduct && isPlainCode && !hasTests && (isCodePath(path) || usage.tests.length === 0))
      return { role: "source" };
    return { role: testRole, disputed: shipping !== void 0 && isPlainCode && isCodePath(path) };
  }
  const stays = { role: shipping === void 0 ? roleByName(path) : "source" };
  if (usage.tests.length === 0) return stays;
  const isTheirs = { role: testRole, disputed: true };
  if (hintsAtTests(path) && !isCodePath(path)) return isTheirs;
  const isFit = isCodePath(path) ? BESIDE_THE_SOURCE.test(path) && mayServeTests(text) : DATA_FORMAT.test(path);
  if (shipping || !(hintsAtTests(path) || isFit && !PRODUCT_DATA.test(path))) return stays;
  if (isCodePath(path) && usage.tests.some((user) => isNamedAfter(user.path, path))) return stays;
  for (const user of usage.tests) if (await exercisesCode(tree, user, path)) return isTheirs;
  return stays;
}
function isNamedAfter(test, path) {
  return stemOf2(test).replace(/^(test|spec)[_-]|[._-]?(tests?|spec)$/i, "") === stemOf2(path);
}
async function folderHoldsTests(tree, folder) {
  const words = ["test", "Test", "assert", "expect", "describe", "it("];
  const hits = (await tree.search(words, [`:(literal)${posix7.join(folder, "/")}`])).filter(isCodePath);
  return [...await tree.read(hits.slice(0, 100))].some(([path, bytes]) => speaksOfTesting(path, bytes.toString()));
}

// src/rubric/syntax/sketch.ts
var LEXEMES = {
  slashComment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  hashComment: /(?<![$\\{])#(?!\[).*/,
  tripleQuoted: /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/,
  doubleQuoted: /"[^"\\\n]*(?:\\[^][^"\\\n]*){0,2000}"?/,
  singleQuoted: /'[^'\\\n]*(?:\\[^][^'\\\n]*){0,2000}'?/,
  character: /'(?:[^'\\\n]|\\.)'/,
  backQuoted: /`[^`\\]*(?:\\[^][^`\\]*){0,2000}`?/
};
function lexer(comments, strings) {
  const either = (patterns) => patterns.map((pattern) => pattern.source).join("|");
  return new RegExp(`(${either(comments)})|${either(strings)}`, "g");
}
function sketchOutline(text, language) {
  const masked = maskSpans(text, language === void 0 ? [] : spansOf(text, language.lexer));
  const declaredAt = (index) => {
    const declared = declarationIn(masked.code[index] ?? "", language);
    return declared === void 0 ? [] : [{ ...declared, index }];
  };
  return { ...masked, declaredAt };
}
function* spansOf(text, pattern) {
  for (const match of text.matchAll(pattern)) {
    const kind = match[1] === void 0 ? "string" : "comment";
    yield { kind, start: match.index, end: match.index + match[0].length };
  }
}
function declarationIn(line, language) {
  const trimmed = line.trim();
  if (trimmed.length < 4) return void 0;
  for (const kind of DECLARATION_KINDS) {
    const name = language?.declares[kind]?.exec(trimmed)?.slice(1).find(Boolean);
    if (name !== void 0) return { kind, name };
  }
  return void 0;
}

// src/rubric/languages/java.ts
var java = {
  name: "Java",
  extensions: ["java"],
  grammar: () => "java",
  nodes: {
    line_comment: "comment",
    block_comment: "comment",
    string_literal: "string",
    character_literal: "string",
    method_declaration: "function",
    class_declaration: "type",
    interface_declaration: "type",
    enum_declaration: "type",
    record_declaration: "type",
    variable_declarator: "variable"
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.character]),
  declares: {
    type: /^(?:[a-z]+ )*(?:class|interface|enum|record|struct) (\w+)/,
    function: /^(?!(?:return|new|throw|else|await|yield|assert)\b)[\w<][\w<>[\],.? ]*(?<!\b(?:public|private|protected|internal|new))(?<=[\w>\]?]) (\w+)(?:<[\w, ]+>)?\(/,
    variable: /^(?!return\b)\w[\w<>[\],.? ]* (\w+) = /
  },
  reach: ({ name, line }) => {
    if (/^(main|readObject\w*|writeObject|readResolve|writeReplace)$/i.test(name)) return;
    if (/\bprivate\b/.test(line)) return "file";
    return /\bstatic\b/.test(line) ? "all" : void 0;
  },
  wrappers: [
    ["class A { void a() {", "} }"],
    ["class A {", "}"]
  ],
  print: /\bSystem\.(out|err)\.print|\.printStackTrace\(\)/,
  entryPoint: /\bvoid main\(/,
  swallowedError: /^[^{]*\bcatch\s*\((final )?\w*(Exception|Throwable|Error) (?!ignore|expected|unused|tolerated|_)\w+\)\s*\{\s*\}/,
  suppression: /@SuppressWarnings\b|\b(NOSONAR|NOPMD|CHECKSTYLE:OFF)\b/,
  placeholder: /\bthrow new \w+Exception\(\s*"(todo\b|not (yet )?implemented( yet)?\.?"|unimplemented|implement me)/i,
  importStyles: [
    { subject: "imports", variants: { wildcards: /^import (?!static).*\*;/, "by name": /^import (?!static).*\w;/ } }
  ],
  constructs: [
    {
      subject: "collections and builders",
      variants: {
        "legacy (`Vector`, `Hashtable`, `StringBuffer`)": /\bnew (Vector|Hashtable|StringBuffer)\b/,
        modern: /\bnew (ArrayList|\w*HashMap|StringBuilder)\b/
      }
    }
  ],
  tests: {
    opener: /^\s*public void (test\w+)\(/,
    marker: /^\s*@([\w.]+\.)?(Test|ParameterizedTest|RepeatedTest|TestFactory|Theory|Property)\b/,
    markedOnly: /^import .*\b(junit\.Test|jupiter|testng)\b/,
    fileName: /(^|\/)Test\w*\.java$|(Tests?|TestCase|IT|Spec)\.java$/,
    skip: /@([\w.]+\.)?(Ignore|Disabled)\b|@Test\(.*\benabled\s*=\s*false|\bassume(True\(\s*false|False\(\s*true)\b|\bAssumptions\.abort\(|\bthrow new (SkipException|TestAbortedException)/,
    assertion: /\bfail\(|\bexpected\s*=/
  }
};

// src/rubric/languages/csharp.ts
var VERBATIM_STRING = /@\$?"[^"]*(?:""[^"]*){0,2000}"?/;
var csharp = {
  name: "C#",
  extensions: ["cs"],
  grammar: () => "c-sharp",
  nodes: {
    comment: "comment",
    string_literal: "string",
    verbatim_string_literal: "string",
    raw_string_literal: "string",
    interpolated_string_expression: "string",
    character_literal: "string",
    method_declaration: "function",
    class_declaration: "type",
    interface_declaration: "type",
    struct_declaration: "type",
    enum_declaration: "type",
    record_declaration: "type",
    variable_declarator: "variable"
  },
  lexer: lexer(
    [LEXEMES.slashComment],
    [LEXEMES.tripleQuoted, VERBATIM_STRING, LEXEMES.doubleQuoted, LEXEMES.character]
  ),
  declares: java.declares,
  reach: ({ name, line }) => {
    if (/^(Main|On[A-Z]\w*|Awake|Start|\w*Update)$|_[A-Z]/.test(name) || /\b(partial|extern)\b/.test(line)) return;
    if (/\bprivate\b/.test(line)) return "folder";
    return /\bstatic\b/.test(line) ? "all" : void 0;
  },
  wrappers: java.wrappers,
  print: /\b(Console|Debug)\.Write(Line)?\(/,
  debugCall: /\bDebugger\.(Break|Launch)\(/,
  entryPoint: /\bstatic \S+ Main\(|^(await |var |Console\.)/m,
  swallowedError: /^[^{]*\bcatch\s*(\((System\.)?Exception( \w+)?\))?\s*\{\s*\}/,
  suppression: /#pragma warning disable|#nullable disable|\bSuppressMessage\b|\bReSharper disable/,
  placeholder: /\bthrow new NotImplementedException\(/,
  importStyles: [
    { subject: "namespaces", variants: { "file-scoped": /^namespace [\w.]+;/, blocks: /^namespace [\w.]+( \{)?$/ } }
  ],
  constructs: [
    {
      subject: "formatted strings",
      readsStrings: true,
      variants: { interpolated: /\$"/, "`string.Format`": /\b[sS]tring\.Format\("/ }
    }
  ],
  tests: {
    marker: /^\s*\[(.*, *)?(\w*Fact|\w*Theory|Test|TestCase|TestCaseSource|(Data)?TestMethod)\b/,
    skip: /\[\w*(Fact|Theory)\(.*\bSkip\s*=\s*["\w](?!.*Skip(When|Unless))|[[,]\s*(Ignore|Explicit)\s*[(\],]|\bAssert\.(Ignore|Inconclusive|Skip|Pass)\(|\bSkip\.If\(\s*true|^\s*#if (false|0)\b/,
    assertion: /\w(Assert\w*)\.|\.Received\(/
  }
};

// src/rubric/languages/go.ts
var go = {
  name: "Go",
  extensions: ["go"],
  grammar: () => "go",
  nodes: {
    comment: "comment",
    interpreted_string_literal: "string",
    raw_string_literal: "string",
    rune_literal: "string",
    function_declaration: "function",
    method_declaration: "function",
    type_spec: "type",
    var_spec: "variable",
    short_var_declaration: "variable"
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.doubleQuoted, LEXEMES.character, /`[^`]*`?/]),
  declares: { function: /^func (?:\([^)]*\) )?(\w+)/, type: /^type (\w+)/, variable: /^var (\w+)|^(\w+) :=/ },
  capitalHasMeaning: true,
  reach: ({ name, line }) => {
    if (/^(main|init|_)$/.test(name) || line.startsWith("func (")) return;
    return /^[A-Z]/.test(name) ? "all" : "folder";
  },
  wrappers: [["func a() {", "}"]],
  print: /^\s*(fmt\.Print(ln|f)?|print(ln)?)\(/,
  debugCall: /\b(spew\.Dump|runtime\.Breakpoint)\(/,
  entryPoint: /^package main\b|^func Example/m,
  swallowedError: /^\s*(if (.*; )?err != nil \{\s*\}(?! else)|_ = err(\s|$))/,
  suppression: /\/\/\s*(nolint|lint:ignore|#nosec)/,
  placeholder: /\bpanic\(\s*"(todo\b|(not (yet )?|un)implemented|implement me)/i,
  importStyles: [
    {
      subject: "imports",
      variants: { "dot imports": /^(import|\t) ?\. "\s*"$/, qualified: /^(import |\t)(\w+ )?"\s*"$/ }
    }
  ],
  constructs: [
    { subject: "empty interfaces", variants: { "`interface{}`": /\binterface\{\}/, "`any`": /[\s\].]any\b/ } },
    {
      subject: "file and stream helpers",
      variants: { "from `ioutil`": /\bioutil\./, "from `io` and `os`": /\b(io|os)\.(Read|Write|Discard|CreateTemp)/ }
    }
  ],
  tests: {
    opener: /^func (?:\([^)]*\) )?((?:Test(?!Main\()|Fuzz)(?![a-z])\w*)\(|^\s*(?:\w+\.Run|[FXP]?It)\(\s*"/,
    fileName: /_test\.go$/,
    skip: /\b(t|tb|f|T\(\))\.Skip(f|Now)?\(|^\s*[XP](It|Describe|Context)\(/,
    skipComment: /^\/\/\s*(go:build|\+build)\s+(ignore|never|skip\w*|disabled?|false|exclude)\b/,
    focus: /^\s*F(It|Describe|Context)\(/,
    assertion: /\b(t|tb|f)\.(Error|Fatal|Fail)\w*\(|\b(require|is|qt)\.[A-Z]\w*\(|\b(s|suite)\.(Require|Equal|True|False|NoError|Nil|Len)\(|[\w)]\(t, /
  }
};

// src/rubric/languages/javascript.ts
var REGEX_LITERAL = /(?<=[(,=:!&|?] ?)\/(?![*/ ])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,200}\//;
var BUILT_IN = "(?:assert|buffer|child_process|crypto|events|fs|https?|net|os|path|stream|url|util|zlib)(?:/\\w+)?";
var javascript = {
  name: "JavaScript",
  extensions: ["js", "mjs", "cjs", "jsx"],
  grammar: () => "javascript",
  nodes: {
    comment: "comment",
    string: "string",
    template_string: "string",
    regex: "string",
    jsx_text: "string",
    function_declaration: "function",
    generator_function_declaration: "function",
    method_definition: "function",
    class_declaration: "type",
    variable_declarator: "variable"
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.doubleQuoted, LEXEMES.singleQuoted, LEXEMES.backQuoted, REGEX_LITERAL]),
  declares: {
    function: /^(?:export |default |async )*function\b[ *]*(\w+)|^(?:export )?(?:const|let|var) (\w+) = (?:async )?(?:function\b|(?:\(.*\)[^=]*|\w+ )=>)|^(?:(?:public|private|protected|static|async) )*(?!(?:if|for|while|switch|catch|function)\b)(\w+) ?\([^()]*\)[^=]*\{$/,
    type: /^(?:export |default |abstract )*(?:class|interface|type|enum) (\w+)/,
    variable: /^(?:export )?(?:const|let|var) (\w+)/
  },
  capitalHasMeaning: true,
  hasQuoteChoice: true,
  hasSemicolonChoice: true,
  reach: ({ line, parent, isModule }) => {
    if (/^\s*private\b/.test(line)) return "file";
    if (parent !== void 0 || !/^\s*(export |async )*(function|const|let|var)\b(?! default)/.test(line)) return;
    return /^\s*export\b/.test(line) || !isModule ? "all" : "file";
  },
  wrappers: [
    ["class A {", "}"],
    ["a = {", "}"]
  ],
  print: /\bconsole\.(log|debug|dir|trace)\(/,
  debugCall: /^\s*debugger\b/,
  entryPoint: /^#!|\bprocess\.(argv|exit)|\brequire\.main\b/,
  swallowedError: /^[^{]*\bcatch\s*(\([^)]*\))?\s*\{\s*\}/,
  suppression: /\b(eslint-disable|oxlint-disable|biome-ignore|tslint:disable)[\w-]*|@ts-(ignore|nocheck)/,
  placeholder: /\bthrow new \w*Error\(\s*['"`](todo\b|(not (yet )?|un)implemented( yet)?[.!]?['"`]|implement me)/i,
  importStyles: [
    { subject: "imports", variants: { "`import`": /^import\s.*['"]|^\} from /, "`require`": /^\w.*= require\(/ } },
    {
      subject: "imports of Node's modules",
      readsStrings: true,
      variants: {
        "prefixed with `node:`": /(from |require\()['"]node:(?!test|sqlite)/,
        unprefixed: new RegExp(`(from |require\\()['"]${BUILT_IN}['"]`)
      }
    },
    {
      subject: "relative imports",
      readsStrings: true,
      variants: {
        "written with a file extension": /\bfrom ['"]\.[^'"]*\.[cm]?[jt]sx?['"]/,
        "written without a file extension": /\bfrom ['"]\.[^'"]*\/[\w-]+['"]/
      }
    }
  ],
  constructs: [
    { subject: "declarations", variants: { "`var`": /^\s*(for \()?var\s/, "`const` or `let`": /^\s*(const|let)\s/ } },
    { subject: "comparisons", variants: { "loose (`==`)": /\s[!=]=\s(?!null|undefined)/, "strict (`===`)": /[!=]==/ } }
  ],
  tests: {
    opener: /^\s*(?:await |return )?(?:(?:t|tap|Deno|QUnit|lab)\.)?[xf]?(?:it|test|specify)(?:\.(?!describe|before|after|use|step|extend|set|slow|info|plan|end|assert)\w+)*\s*[(`<]/,
    fileName: /([._-](test|spec)|(^|\/)test(-[^/]*)?|(^|\/)__tests__\/.*)\.[cm]?[jt]sx?$/,
    skip: /\b(it|test|describe|context|suite|specify|QUnit)(\.\w+)*\.(skip|todo|fixme)\b(?!\(\s*(\(\{|(?!true)[!\w](?!.*(=>|function))))|\b(it|test|describe)\[['"`]\s{4}['"`]\]|^\s*x(it|test|describe|context|specify)\b\s*[(.]|\b(this|t|ctx|context)\.(skip|todo)\(\s*[)'"`]|^\s*pending\(|\.skipIf\(\s*(true|1)\s*\)|\.runIf\(\s*(false|0)\s*\)|\b(it|test|describe|suite)\(.*\{.*\b(skip|todo|ignore):\s*(true\b|['"`])/,
    expectedFailure: /\b(it|test)(\.\w+)*\.(failing|fails|fail)\b|\b(it|test)\.todo\(\s*['"`]\s*['"`]\s*\)/,
    focus: /\b(it|test|describe|context|suite|specify|QUnit)(\.\w+)*\.only\b|^\s*f(it|describe)\s*(\(\s*['"`]|\.each)|\b(it|test|describe)\(.*\{.*\bonly:\s*true/,
    assertion: /\bt\.(is|not|true|false|truthy|falsy|ok|notOk|same|has|type|like|regex|error|fail|snapshot|\w*(equal|Equal|Same|[tT]hrows?|[mM]atch|[rR]ejects?|resolves)\w*)\(|^\s*(ok|(deep|strict|not)?\w*[eE]qual|throws|rejects|match)\(/
  }
};

// src/rubric/languages/php.ts
var HEREDOC = /<<<['"]?(?<tag>\w+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)/;
var php = {
  name: "PHP",
  extensions: ["php"],
  grammar: () => "php",
  nodes: {
    comment: "comment",
    string: "string",
    encapsed_string: "string",
    heredoc: "string",
    nowdoc: "string",
    text: "string",
    function_definition: "function",
    method_declaration: "function",
    class_declaration: "type",
    interface_declaration: "type",
    trait_declaration: "type",
    enum_declaration: "type",
    assignment_expression: "variable"
  },
  lexer: lexer([LEXEMES.slashComment, LEXEMES.hashComment], [HEREDOC, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: {
    function: /^(?:[a-z]+ )*function &?(\w+)/,
    type: /^(?:[a-z]+ )*(?:class|interface|trait|enum) (\w+)/,
    variable: /^\$(\w+) = /
  },
  hasQuoteChoice: true,
  reach: ({ name, line, parent }) => {
    if (name.startsWith("__")) return;
    if (/\bprivate\b/.test(line)) return /^\s*trait\b/.test(parent ?? "") ? "all" : "file";
    return parent === void 0 ? "all" : void 0;
  },
  wrappers: [
    ["<?php", ""],
    ["<?php class A {", "}"]
  ],
  print: /^\s*(echo\b|print_r\(|error_log\()/,
  debugCall: /^\s*\\?(var_dump|dd|dump|xdebug_break)\(/,
  entryPoint: /^#!|\$argv\b|\?>\s*</,
  swallowedError: /^[^{]*\bcatch\s*\(\\?(Exception|Throwable)( \$\w+)?\)\s*\{\s*\}/,
  suppression: /@phpstan-ignore|@psalm-suppress|\bphpcs:(ignore|disable)|@codingStandardsIgnore/,
  placeholder: /\bthrow new \\?\w*Exception\(\s*['"](todo\b|not (yet )?implemented( yet)?\.?['"]|implement me)/i,
  constructs: [
    { subject: "array literals", variants: { "`array()`": /(?<![\w>$])array\(/, "`[]`": /(=>?|return|[(,]) ?\[/ } },
    { subject: "comparisons", variants: { "loose (`==`)": /\s[!=]=\s/, "strict (`===`)": /[!=]==/ } }
  ],
  tests: {
    opener: /^\s*(?:final )?(?:public )?function (test\w*)|^\s*(?:it|test)\(\s*['"]/,
    marker: /^\s*#\[(\\?\w+\\)*Test\]|\* @test\b/,
    fileName: /(Test|Cest|Spec)\.php$/,
    skip: /\bmarkTest(Skipped|Incomplete)\(|\)->(skip|todo)\(\s*[)'"]/,
    focus: /\}\)->only\(\)/,
    assertion: /->fail\(/
  }
};

// src/rubric/languages/python.ts
var python = {
  name: "Python",
  extensions: ["py", "pyi"],
  grammar: () => "python",
  nodes: {
    comment: "comment",
    string: "string",
    function_definition: "function",
    class_definition: "type",
    assignment: "variable"
  },
  lexer: lexer([/#.*/], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: { function: /^(?:async )?def (\w+)/, type: /^class (\w+)/, variable: /^(\w+)(?:: [^=]+)? = / },
  nestsByIndentation: true,
  hasQuoteChoice: true,
  reach: ({ name, parent }) => {
    if (/^(__\w+__|pytest_\w+|main|setup\w*|teardown\w*)$/.test(name)) return;
    if (parent !== void 0) return name.startsWith("_") && /^class \w+:/.test(parent) ? "folder" : void 0;
    return name.startsWith("_") ? "folder" : "all";
  },
  print: /^\s*(print|pprint(\.pprint)?)\((?!.*\bfile=)/,
  debugCall: /^\s*breakpoint\(\)|\b(i?pdb|pudb)\.set_trace\(/,
  entryPoint: /^#!|__name__ == ['"]__main__|\bargparse\b|\bsys\.argv\b/,
  swallowedError: /^\s*except(\s+(Base)?Exception(\s+as \w+)?)?\s*:\s*(pass|continue|\.\.\.)(\s|$)/,
  suppression: /#\s*(noqa|type:\s*ignore|pyright:\s*ignore|pylint:\s*disable|(ruff|flake8):\s*noqa|mypy:\s*ignore-errors|nosec)/,
  placeholder: /\braise NotImplementedError\(\s*['"](todo|implement me|not (yet implemented|implemented yet))/i,
  importStyles: [
    { subject: "imports", variants: { wildcards: /^from \S+ import \*/, "by name": /^(from \S+ )?import [\w(]/ } }
  ],
  constructs: [
    {
      subject: "formatted strings",
      readsStrings: true,
      variants: { "f-strings": /\bf['"]/, "`%` or `.format`": /(?<!\bb['"].*)['"] % [\w(]|['"]\.format\(/ }
    },
    {
      subject: "generic annotations",
      variants: {
        "from `typing` (`List`, `Optional`)": /\b(List|Dict|Tuple|Set|Optional)\[/,
        "built in (`list`, `| None`)": /\b(list|dict|tuple|set)\[|\| None\b/
      }
    },
    { subject: "comparisons with None", variants: { "`==`": /[!=]= None\b/, "`is`": /\bis (not )?None\b/ } }
  ],
  tests: {
    opener: /^\s*(?:async )?def (test\w*)/,
    fileName: /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/,
    skip: /\bmark\.skip\b|^\s*@(\w+\.)*skip\b|\b(pytest\.(skip|xfail)|self\.skipTest)\(|\braise (\w+\.)*SkipTest\b|\bskip[iI]f\(\s*(condition=)?(True|1|not False)\s*[,)]|\bskipUnless\(\s*(False|0)\s*[,)]|^\s*__test__ = False/,
    expectedFailure: /\bmark\.xfail\b(?!\(\s*(?!reason|strict|raises|run|True|\)))|^\s*@(\w+\.)*expectedFailure\b/,
    focus: /^\s*@pytest\.mark\.(only|focus)\b/,
    assertion: /\b(raises|warns|deprecated_call)\(|\b(self|pytest)\.fail\w*\(|\.(re_match|fnmatch)_lines\w*\(|\braise AssertionError/
  }
};

// src/rubric/languages/ruby.ts
var BLOCK_COMMENT = /(?<![^\n])=begin\b[^]*?(?:\n=end|$)/;
var HEREDOC2 = /<<[~-]['"]?(?<tag>[A-Z_]+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)/;
var ruby = {
  name: "Ruby",
  extensions: ["rb", "rake"],
  grammar: () => "ruby",
  nodes: {
    comment: "comment",
    string: "string",
    heredoc_body: "string",
    regex: "string",
    uninterpreted: "comment",
    method: "function",
    singleton_method: "function",
    class: "type",
    module: "type",
    assignment: "variable"
  },
  lexer: lexer([/#(?!\{).*/, BLOCK_COMMENT], [HEREDOC2, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: { function: /^(?:private )?def (?:self\.)?(\w+)/, type: /^(?:class|module) (\w+)/, variable: /^(\w+) = / },
  nestsByIndentation: true,
  hasQuoteChoice: true,
  // A method of a class may be an action, a hook or a target of `send`.
  reach: ({ line, parent }) => parent === void 0 || /^\s*private def\b/.test(line) ? "all" : void 0,
  print: /^\s*(\$stdout\.|STDOUT\.)?(puts|pp?)[ (](?!\s*[=+|])/,
  debugCall: /\bbinding\.(pry|irb|break)\b|^\s*(byebug|debugger)$/,
  entryPoint: /^#!|\bARGV\b|__FILE__ == |^\s*task\b/m,
  swallowedError: /^\s*rescue(\s+(StandardError|Exception))?(\s*=> \w+)?\s+(nil\s+)?end\b/,
  suppression: /#\s*(rubocop|standard):(disable|todo)/,
  placeholder: /\braise (NotImplementedError, )?['"](todo\b|not (yet implemented|implemented yet)|implement me)/i,
  constructs: [
    { subject: "symbol keys", variants: { "hash rockets": /[{(,\s]:\w+ =>/, "`key:`": /[{(,]\s*\w+: \S/ } },
    { subject: "loops", variants: { "`for`": /^\s*for \w.* in /, "`each`": /\.each\w*\b/ } }
  ],
  tests: {
    opener: /^\s*def (test_\w+)|^\s*[xf]?(?:it|specify|scenario|example|test|should)(?:[ (]\s*['"`]| do\b| \{)/,
    fileName: /(_(spec|test)|(^|\/)(test|spec)_[^/]*)\.rb$/,
    skip: /^\s*x(it|specify|example|scenario|describe|context|feature)\b|^\s*(skip|pending|omit)(\s*$|[ (]\s*['"`)]| (if true|unless false)$)|^\s*(RSpec\.)?(it|describe|context|specify|scenario)\b.*, (:(skip|pending)\b|(skip|pending): (true|['"]))/,
    focus: /^\s*f(it|describe|context|specify|scenario)[ (]\s*['"A-Z]|^\s*focus\b( ['"]|$)|^\s*(RSpec\.)?(it|describe|context)\b.*, (:focus\b|focus: true)/,
    assertion: /\.wont_\w+|\bis_expected\b|\bflunk\b/
  }
};

// src/rubric/languages/rust.ts
var RAW_STRING = /\br#"[^]*?(?:"#|$)|\br"[^"]*"?/;
var STRING = /"[^"\\]*(?:\\[^][^"\\]*){0,2000}"?/;
var rust = {
  name: "Rust",
  extensions: ["rs"],
  grammar: () => "rust",
  nodes: {
    line_comment: "comment",
    block_comment: "comment",
    string_literal: "string",
    raw_string_literal: "string",
    char_literal: "string",
    function_item: "function",
    struct_item: "type",
    enum_item: "type",
    trait_item: "type",
    let_declaration: "variable"
  },
  lexer: lexer([LEXEMES.slashComment], [RAW_STRING, STRING, LEXEMES.character]),
  declares: {
    function: /^(?:pub\S* |async |const |unsafe )*fn (\w+)/,
    type: /^(?:pub\S* )?(?:struct|enum|trait) (\w+)/,
    variable: /^let (?:mut )?(\w+) ?[:=]/
  },
  reach: ({ name, line, parent }) => {
    if (name === "main" || /\bextern\b/.test(line)) return;
    const isInherent = parent === void 0 || /^\s*(impl\b(?!.*\bfor\b).*\{|(pub )?mod\b)/.test(parent);
    if (!isInherent) return;
    if (!/^\s*pub\b/.test(line)) return "folder";
    return parent === void 0 ? "all" : void 0;
  },
  wrappers: [["fn a() {", "}"]],
  print: /^\s*e?print(ln)?!\((?!"cargo:)/,
  debugCall: /\bdbg!\(/,
  entryPoint: /\bfn main\(/,
  swallowedError: /^\s*if let Err\(_\w*\) = [^{]*\{\s*\}(?! else)/,
  suppression: /#!?\[allow\([\w:]+/,
  placeholder: /\btodo!\(/,
  importStyles: [
    { subject: "imports", variants: { wildcards: /^use (?!super|.*prelude).*::\*;/, "by name": /^use [^*]*$/ } }
  ],
  constructs: [
    { subject: "fallible calls", variants: { unwrapped: /\.unwrap\(\)/, "passed on with `?`": /\)\?[;.)]/ } }
  ],
  tests: {
    marker: /^\s*#\[(\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test)\b/,
    skip: /#\[ignore\b|#!?\[cfg\((any\(\)|FALSE|false|never|ignore|not\(all\(\)\)|all\(test, (any\(\)|false|not\(test\))\))\)\]|#\[cfg_attr\((all\(\)|test), ignore/,
    expectedFailure: /#\[should_panic\]/,
    assertion: /\b(panic|unreachable|eqnice)!|\.unwrap_err\(\)/
  }
};

// src/rubric/languages/typescript.ts
var typescript = {
  ...javascript,
  name: "TypeScript",
  extensions: ["ts", "mts", "cts", "tsx"],
  grammar: (path) => path.endsWith("x") ? "tsx" : "typescript",
  nodes: {
    ...javascript.nodes,
    abstract_class_declaration: "type",
    interface_declaration: "type",
    type_alias_declaration: "type",
    enum_declaration: "type"
  },
  constructs: [
    ...javascript.constructs ?? [],
    {
      subject: "type annotations",
      variants: { "`any`": /(:|\bas) any\b/, "specific types": /[\w)?]: (string|number|boolean|unknown|void|[A-Z])/ }
    }
  ]
};

// src/rubric/languages/unparsed.ts
var withBraces = {
  name: "C-like",
  extensions: "c h cc cpp cxx hpp m mm kt kts scala groovy swift dart zig sol vue svelte astro".split(" "),
  nodes: {},
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, /'[^'\n]{0,200}'/]),
  declares: {},
  tests: {
    opener: /^\s*(?:TEST(?:_[FP]|_CASE)?\(|func (test\w+)\(|(?:it|test|testWidgets)\(\s*['"])/,
    marker: /^\s*@(Test|ParameterizedTest)\b/,
    skip: /@(Ignore|Disabled)\b|\bGTEST_SKIP\(|\bDISABLED_\w|\bthrow XCTSkip\(|\bskip: true\b|^\s*#if 0\b/,
    assertion: /\b(EXPECT|ASSERT|REQUIRE|CHECK|XCTAssert|XCTFail)\w*\(/
  }
};
var withHashComments = {
  name: "script",
  extensions: "sh bash zsh bats ps1 pl pm r ex exs jl cr nim".split(" "),
  nodes: {},
  lexer: lexer([LEXEMES.hashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: {},
  nestsByIndentation: true,
  tests: {
    opener: /^\s*(?:@?test |test_that\()"/,
    skip: /^\s*@(module)?tag :skip\b|^\s*skip(\(?\s*"|$)/,
    assertion: /^\s*\[\[? /
  }
};
var withOtherComments = {
  name: "other",
  extensions: "lua hs ml clj erl elm fs vb".split(" "),
  nodes: {},
  lexer: lexer([/(?<!\S)(?:--|;;|\/\/).*/], [LEXEMES.doubleQuoted]),
  declares: {},
  nestsByIndentation: true,
  tests: { opener: /^\s*(?:it[ (]\s*"|\(deftest (\S+))/, skip: /^\s*(xit|pending)\b/ }
};
var UNPARSED = [withBraces, withHashComments, withOtherComments];

// src/rubric/languages/index.ts
var LANGUAGES = [typescript, javascript, python, go, rust, java, csharp, ruby, php, ...UNPARSED];
var BY_EXTENSION = new Map(LANGUAGES.flatMap((language) => language.extensions.map((name) => [name, language])));
function languageOf(path) {
  return BY_EXTENSION.get(extensionOf(path));
}

// src/rubric/syntax/source.ts
var LARGEST_PARSED = 2 ** 20;
var Source = class {
  path;
  language;
  /** As written, carriage returns included. */
  fullLines;
  /** False when only the lines of a diff's hunks are known. */
  isWhole;
  #numbers;
  #text;
  #lines;
  #sketch;
  #parsed;
  constructor(path, lines, options = { isWhole: true }) {
    this.path = path;
    this.language = languageOf(path);
    this.fullLines = lines;
    this.isWhole = options.isWhole;
    this.#numbers = options.numbers;
  }
  get text() {
    return this.#text ??= this.fullLines.join("\n");
  }
  /** Clipped, and without trailing space. */
  get lines() {
    return this.#lines ??= this.fullLines.map((line) => clip(line.trimEnd()));
  }
  get isTooLarge() {
    return this.text.length > LARGEST_PARSED;
  }
  get sketch() {
    return this.#sketch ??= sketchOutline(this.text, this.language);
  }
  /** The outline by tree-sitter, or the sketch where there is no grammar or the file is too large. */
  parse() {
    return this.#parsed ??= this.#parse();
  }
  /** Looks in the sketch first, so that a file in which there is nothing to find is never parsed. */
  async find(look) {
    return look(this.sketch).length === 0 ? [] : look(await this.parse());
  }
  lineNumber(index) {
    const shown = Math.min(index, this.fullLines.length - 1);
    return shown === -1 ? void 0 : this.#numbers?.[shown] ?? shown + 1;
  }
  async #parse() {
    const grammar = this.language?.grammar?.(this.path);
    if (this.language === void 0 || grammar === void 0 || this.isTooLarge || this.text === "") return this.sketch;
    if (!this.isWhole) return this.sketch;
    const { parseOutline } = await import("./parser-ISSUGTDF.js");
    return await parseOutline(this.text, grammar, this.language.nodes) ?? this.sketch;
  }
};

// src/rubric/change/changed-file.ts
var LINES_AT_ONCE = 1e4;
function openChangedFile(diff, isTest, content) {
  const { path, oldPath, status, kind } = diff;
  const hunks = kind === "text" ? diff.hunks : [];
  const whole = content?.split("\n");
  const sides = layOut(hunks, whole);
  const isWhole = whole !== void 0 || status === "added" || status === "deleted";
  return {
    path,
    oldPath,
    status,
    kind,
    hunks,
    language: kind === "text" ? languageOf(path) : void 0,
    isTest,
    before: new Source(oldPath, sides.before, { isWhole }),
    after: new Source(path, sides.after, { isWhole, ...!isWhole && { numbers: sides.numbers } }),
    added: sides.added,
    removed: sides.removed,
    fresh: []
  };
}
function layOut(hunks, whole) {
  const before = [];
  const after = [];
  const numbers = [];
  const added = [];
  const removed = [];
  const keep = (text, number) => {
    before.push(text);
    after.push(text);
    numbers.push(number);
  };
  const keepUntil = (end) => {
    const untouched = whole?.slice(after.length, end) ?? [];
    for (let start = 0; start < untouched.length; start += LINES_AT_ONCE) {
      const part = untouched.slice(start, start + LINES_AT_ONCE);
      before.push(...part);
      after.push(...part);
    }
  };
  for (const hunk of hunks) {
    const first = hunk.lines.find((line) => line.kind !== "removed")?.number ?? hunk.newStart + 1;
    if (whole === void 0 && after.length > 0) keep("", first);
    keepUntil(first - 1);
    for (const { kind, text, number } of hunk.lines) {
      if (kind === "context") keep(text, number);
      else if (kind === "removed") removed.push({ index: before.push(text) - 1, text: clip(text), gap: after.length });
      else {
        added.push({ index: after.push(text) - 1, text: clip(text) });
        numbers.push(number);
      }
    }
  }
  keepUntil(whole?.at(-1) === "" ? -1 : Infinity);
  return { before, after, numbers, added, removed };
}
function indexesOf(lines) {
  return new Set(lines.map((line) => line.index));
}
function placeOfRemoval(file, beforeIndex) {
  return file.removed.find((line) => line.index >= beforeIndex)?.gap;
}

// src/rubric/change/machine-made.ts
var LOCK_FILE = /(^|\/)([^/]*\.lock|[^/]*[-.]lock\.(json|ya?ml)|npm-shrinkwrap\.json|bun\.lockb|go(\.work)?\.sum|[^/]*\.lockfile|pylock\.[^/]*toml)$/;
var VENDORED = /(^|\/)(_?vendor(ed)?|third[-_]?party|3rdparty|node_modules|bower_components|site-packages|Pods|\.yarn)\//i;
var GENERATED = /(^|\/)(dist|_*generated_*|__snapshots__|snapshots)\/|\.(min\.(js|css)|map|snap|stderr|stdout|ambr|golden|pb\.(go|cc|h)|pb\.gw\.go|g\.(cs|dart)|designer\.cs|ipynb)$|[._](generated|gen|verified|approved)\.\w+$|_pb2(_grpc)?\.pyi?$|(^|\/)(gradlew|mvnw)(\.\w+)?$/i;
var GENERATED_HEADER = /^\W*(?:.{0,80}(@generated\b|<auto-generated|\bgenerated\b.{0,120}\bdo not (edit|modify)|\bdo not (edit|modify)\b.{0,120}generated\b)|(this (file|code) (is|was|has been) )(auto-?|automatically )?generated\b|(auto-?|automatically )generated (by|from|file|code)\b)/im;
function isVendored(path) {
  return VENDORED.test(path);
}
function hasMachineMadeName(path) {
  return LOCK_FILE.test(path) || VENDORED.test(path) || GENERATED.test(path);
}
function hasGeneratedHeader(lines) {
  return lines.slice(0, 20).some((line) => /^\s*[/#*<;"'-]/.test(line) && GENERATED_HEADER.test(line));
}
function markedInAttributes(attributes = "") {
  const marks = [...attributes.matchAll(/^([^#\s]\S*)\s(?:.*\s)?(-?)linguist-(?:generated|vendored)(=false)?/gm)];
  const globs = marks.map(([, glob = "", minus, off]) => minus === "-" || off !== void 0 ? `!${glob}` : glob);
  return globMatcher(globs.some((glob) => !glob.startsWith("!")) ? globs : []);
}

// src/rubric/change/tree.ts
function openTree(reader) {
  const read = batched((paths) => reader.read(paths));
  const list = batched((folders) => reader.list(folders));
  let lastSearch = Promise.resolve();
  return {
    read: async (path) => (await read(path))?.toString(),
    list: async (folder) => await list(folder) ?? [],
    // One at a time, since each search may keep every core busy.
    search: (strings, pathspecs) => {
      const search2 = lastSearch.then(() => reader.search(strings, pathspecs));
      lastSearch = search2;
      return search2;
    }
  };
}
function batched(load) {
  const batchOf = /* @__PURE__ */ new Map();
  let open;
  const start = () => {
    const keys = [];
    const result = new Promise((resolve) => setImmediate(resolve)).then(() => {
      open = void 0;
      return load(keys);
    });
    return { keys, result };
  };
  return async (key) => {
    if (!batchOf.has(key)) {
      open ??= start();
      open.keys.push(key);
      batchOf.set(key, open.result);
    }
    return (await batchOf.get(key))?.get(key);
  };
}

// src/rubric/change/words.ts
var COMMON = new Set(
  `abstract all and any are args assert assertequal assertequals assertfalse assertthat asserttrue assert_eq assert_equal
  async await bool boolean break but byte can case catch class const continue data def default defer does elif else end
  enum equal err error errorf except exception expect export extends false final finally float for from func function get
  has impl import int interface into its key len length let list map match mut name new nil none not null number object
  only override package pass private protected pub public raise range readonly require result return self set should
  some static str string struct super switch test testing tests that the then this throw throws tobe toequal true try
  type undefined use used using value var void when where while will with yield`.split(/\s+/)
);
function essence(text) {
  return text.replace(/\s+/g, "").replace(/['`]/g, '"').replace(/[;,]$/, "");
}
function isSubstantial(text) {
  return /[\p{L}\d]{2}/u.test(text) && !/^\W*(end|else|try|pass|break|return)\W*$/.test(text);
}
function wordsOf(lines) {
  const words = /* @__PURE__ */ new Set();
  for (const line of lines) {
    for (const word of line.match(/\w{3,}/g) ?? []) if (!COMMON.has(word.toLowerCase())) words.add(word);
  }
  return words;
}
function textsOf(lines) {
  return lines.map((line) => line.text);
}
function shareIn(items, set) {
  const all = [...items];
  return all.length === 0 ? 0 : all.filter((item) => set.has(item)).length / all.length;
}
var Bag = class {
  #counts = /* @__PURE__ */ new Map();
  constructor(items = []) {
    for (const item of items) this.#counts.set(item, this.count(item) + 1);
  }
  count(item) {
    return this.#counts.get(item) ?? 0;
  }
  has(item) {
    return this.count(item) > 0;
  }
  /** Removes one of the item, and says whether there was one. */
  take(item) {
    const count = this.count(item);
    if (count > 0) this.#counts.set(item, count - 1);
    return count > 0;
  }
  commonest() {
    return [...this.#counts].sort((left, right) => right[1] - left[1])[0]?.[0];
  }
};

// src/rubric/change/change.ts
var DATA = /\.(csv|tsv|jsonl|ndjson|geojson|svg|sql|log|dat|pot?|har)$/i;
function readChangeRoles({ files, base, head, settings }) {
  const trees = [base, head].filter((tree) => tree !== void 0);
  return readRoles(
    files.flatMap(({ path, oldPath }) => [path, oldPath]),
    { trees, settings }
  );
}
async function readChange(input) {
  const { files: diffs, settings = {}, ...readers } = input;
  const base = readers.base && openTree(readers.base);
  const head = readers.head && openTree(readers.head);
  const isIgnored = await globMatcher(settings.rubric?.ignore ?? []);
  const judged = diffs.filter(({ path }) => !isIgnored(path)).sort((left, right) => compareText(left.path, right.path));
  const [contents, roles, isMarked] = await Promise.all([
    Promise.all(judged.map((diff) => contentOf(diff, head))),
    input.roles ?? readChangeRoles(input),
    // From the base, so that a change cannot excuse itself.
    base?.read(".gitattributes").then(markedInAttributes)
  ]);
  const all = judged.map((diff, index) => openChangedFile(diff, isTestFile(roles, diff.path), contents[index]));
  markFreshLines(all);
  const files = all.filter((file) => !isMachineMade(file) && isMarked?.(file.path) !== true);
  const code = files.filter((file) => file.language !== void 0 && !isSample(file.path));
  return {
    all,
    files,
    code,
    touched: new Set(diffs.flatMap(({ path, oldPath }) => [path, oldPath])),
    newLines: code.reduce((sum, file) => sum + file.fresh.length, 0),
    base,
    head,
    allowedPaths: settings.allowed_paths ?? [],
    roles
  };
}
function perChange(compute) {
  const known = /* @__PURE__ */ new WeakMap();
  return (change) => {
    const value = known.get(change) ?? compute(change);
    known.set(change, value);
    return value;
  };
}
async function contentOf({ path, kind, status, hunks }, head) {
  const isAllInDiff = status === "added" || status === "deleted";
  if (isAllInDiff || kind !== "text" || hunks.length === 0 || hasMachineMadeName(path) || DATA.test(path)) return;
  return head?.read(path);
}
function isMachineMade({ path, oldPath, status, before, after }) {
  return hasMachineMadeName(path) && hasMachineMadeName(oldPath) || hasGeneratedHeader((status === "added" ? after : before).fullLines.slice(0, 20));
}
function markFreshLines(files) {
  const unmatched = [];
  for (const file of files) {
    const removed = file.removed.map((line) => essence(file.before.fullLines[line.index] ?? ""));
    const own = new Bag(removed);
    file.fresh = file.added.filter(
      ({ index, text }) => text.trim() !== "" && !own.take(essence(file.after.fullLines[index] ?? ""))
    );
    for (const line of removed) if (own.take(line)) unmatched.push(line);
  }
  const elsewhere = new Bag(unmatched);
  for (const file of files) {
    file.fresh = file.fresh.filter(({ index }) => !elsewhere.take(essence(file.after.fullLines[index] ?? "")));
  }
}

// src/rubric/tests/assertions.ts
var ASSERTION = /(?<![a-zA-Z\d])(assert|Assert|expect|Expect|refute|verify|Verify|should|Should|must_)\w*\s*[.(!<{]|\b(assert|refute)\w* [^=]|\.(should|must_\w+)\b|\b(check|ensure|validate)[A-Z_]\w*\(/;
var BOOKKEEPING = /\bexpect\.(assertions|hasAssertions|extend)\(|\)\.expect\(\s*"|^\s*\.expect\(\s*"|\b(import|require\(|use )|^\s*(def|fn|func|function) /;
var LITERAL = String.raw`(?:!?(?:true|false|null|nil|none|undefined)|\d+|"[^"]*")`;
var MESSAGE = String.raw`(?:,"[^"]*")?`;
var TRIVIAL = [
  /^(?:expect|assertThat)\([\w$.]+(?:\([^()]*\))?\)$/,
  new RegExp(
    String.raw`^(?:await)?(?:expect|assertThat)\(${LITERAL}\)\.(?!.*(?:throw|raise))[\w.]+(?:\(${LITERAL}?\))?$`,
    "i"
  ),
  new RegExp(
    String.raw`^[\w$.:>-]*(?:assert|ok|true|pass|truthy)(?:true|_true|\.ok|\.true|\.istrue)?!?\(?(?:t,)?(?:true|1)${MESSAGE}\)?$`,
    "i"
  ),
  /^[\w$.:>-]*(?:assert_?false|\.(?:is)?false|refute)\(?(?:t,)?false\)?$|^t\.pass\(|^true\.should/i,
  /^(?:expect|assertThat)\((.+)\)\.(?:toBe|toEqual|toStrictEqual|toeq|to\.equal|isEqualTo)\(\1\)$/,
  /^[\w$.:>-]*(?:equals?|eq|same|\.is)!?\(?(?:t,)?([\w$."]+),\1\)?$/i,
  /^assert!?\(?([\w."]+)={2,3}\1\)?$/,
  /^(?:assert|expect).*(?:\|\|true|orTrue)\b|^assert!?\(?(?:true\|\||Trueor)/
];
var WEAK = /\.(toBeDefined|toBeTruthy|not\.toBe(Null|Undefined)|isNotNull|NotBeNull)\(\)$|expect\.anything\(\)\)$|^assert[\w.]+isnotNone$|^[\w$.:>-]*(NotNull|NotNone|NotNil|refute_nil)\(|not_?(to)?be_nil$/;
function isAssertion(code, { tests }) {
  return (ASSERTION.test(code) || tests.assertion?.test(code) === true) && !BOOKKEEPING.test(code);
}
function strengthOf(statement) {
  if (statement.length < 200 && TRIVIAL.some((pattern) => pattern.test(statement))) return "trivial";
  return WEAK.test(statement) ? "weak" : "sound";
}

// src/rubric/tests/explanation.ts
var SAME_LINES = 0.6;
var SAME_WORDS = 0.8;
var MOSTLY_LOST = 2 / 3;
var SHORTEST_SUBJECT = 4;
var MOST_WORDS2 = 200;
function explainRemoval(change, file, lines) {
  const { vanished, deletedSubjects, addedTestLines, addedTestWords } = backgroundOf(change);
  const words = wordsOf(lines);
  if ([...words].some((word) => vanished.has(word)) || deletedSubjects.has(subjectOf(file.oldPath))) return "gone";
  if (shareIn(lines.filter(isSubstantial).map(essence), addedTestLines) >= SAME_LINES) return "moved";
  if (words.size >= 2 && shareIn(words, addedTestWords) >= SAME_WORDS) return "moved";
  return relatedEdits(change, file, lines).some(({ lostLines }) => lostLines > 0) ? "shrunk" : void 0;
}
function relatedEdits(change, file, lines) {
  const words = [...wordsOf(lines)].slice(0, MOST_WORDS2);
  const subject = subjectOf(file.oldPath);
  return backgroundOf(change).edits.filter(
    (edit) => areAlike(edit.subject, subject) || words.filter((word) => edit.removedWords.has(word)).length >= 2
  );
}
function linesWithdrawn(change) {
  const { edits } = backgroundOf(change);
  const total = (count) => edits.reduce((sum, edit) => sum + edit[count], 0);
  return total("lostLines") >= total("removedLines") * MOSTLY_LOST ? total("lostLines") : 0;
}
function areAlike(product, test) {
  return product === test || product.length >= SHORTEST_SUBJECT && test.endsWith(product);
}
function subjectOf(path) {
  const stem = stemOf(path).replace(/^(test|spec)[_-]|[_-](tests?|spec)$|(?<=.)(Tests?|Spec)$/, "");
  const name = /^(index|mod|__init__|tests?)$/.test(stem) ? path.split("/").at(-2) ?? stem : stem;
  return name.toLowerCase().replace(/[_-]/g, "");
}
var backgroundOf = perChange(({ all }) => {
  const vanished = /* @__PURE__ */ new Set();
  const deletedSubjects = /* @__PURE__ */ new Set();
  const edits = [];
  const added = { product: [], tests: [] };
  for (const file of all.filter(({ path }) => !isDocument(path))) {
    const [before, after] = [split(file, file.before, file.removed), split(file, file.after, file.added)];
    added.product.push(after.product.join("\n"));
    for (const line of after.tests) added.tests.push(line);
    if (file.isTest || file.language === void 0) continue;
    if (file.status === "deleted") deletedSubjects.add(subjectOf(file.path));
    const removedWords = wordsOf(before.product);
    const kept = removedWords.size === 0 ? removedWords : wordsOf(file.after.sketch.plain.slice(0, inlineTestsStart(file.after)));
    const lost = [...removedWords].filter((word) => !kept.has(word));
    for (const word of distinctiveOf(lost, file)) vanished.add(word);
    const removedLines = before.product.filter(isSubstantial).length;
    const lostLines = removedLines - after.product.filter(isSubstantial).length;
    if (before.product.length + after.product.length > 0)
      edits.push({ subject: subjectOf(file.path), removedLines, lostLines, removedWords });
  }
  for (const word of wordsOf(added.product)) vanished.delete(word);
  return {
    vanished,
    deletedSubjects,
    edits,
    addedTestLines: new Bag(added.tests.map(essence)),
    addedTestWords: wordsOf(added.tests)
  };
});
function distinctiveOf(words, { before, removed }) {
  const declarations = words.length === 0 ? [] : removed.flatMap(({ index }) => before.sketch.declaredAt(index));
  const declared = new Set(declarations.filter(({ kind }) => kind !== "variable").map(({ name }) => name));
  return words.filter((word) => /[a-z\d][A-Z]|\w_\w|\w{8}/.test(word) || declared.has(word));
}
function split(file, source, lines) {
  if (lines.length === 0) return { product: [], tests: [] };
  const boundary = file.isTest ? 0 : inlineTestsStart(source);
  const textsOf2 = (some) => some.map(({ index }) => source.sketch.plain[index] ?? "").filter(Boolean);
  return {
    product: textsOf2(lines.filter(({ index }) => index < boundary)),
    tests: textsOf2(lines.filter(({ index }) => index >= boundary))
  };
}
function inlineTestsStart({ path, lines, isWhole }) {
  if (!path.endsWith(".rs")) return Infinity;
  const start = lines.findIndex(
    (line) => /^\s*(#\[(\w+::)*test\b|(pub )?mod tests? \{)/.test(line) || !isWhole && /\bassert/.test(line)
  );
  return start === -1 ? Infinity : start;
}

// src/rubric/syntax/blocks.ts
var CONTINUES_BLOCK = /^\s*([)\]}{]|=>|->|(end|rescue|ensure|throws|where)\b)/;
var OPENS_BLOCK = /[{([:]$|=>$|\bdo(\s*\|.*\|)?$|^\s*(rescue|ensure|throws|where)\b/;
function indentOf(line) {
  return line.length - line.trimStart().length;
}
var Blocks = class {
  #code;
  /** Undefined for a line without code of its own. */
  #depths;
  #parents = [];
  constructor({ code, continued }, language) {
    this.#code = code;
    const depths = language.nestsByIndentation === true ? code.map(indentOf) : bracketDepths(code);
    this.#depths = depths.map((depth, index) => code[index] === "" || continued.has(index) ? void 0 : depth);
    const open = [];
    for (const [index, depth] of this.#depths.entries()) {
      if (depth === void 0) continue;
      while ((open.at(-1)?.depth ?? -Infinity) > depth) open.pop();
      const isSibling = open.at(-1)?.depth === depth;
      this.#parents[index] = open.at(isSibling ? -2 : -1)?.index;
      if (isSibling && /^\s*(\{|[)\]].*[{:])$/.test(code[index] ?? "")) continue;
      if (isSibling) open.pop();
      open.push({ index, depth });
    }
  }
  /** The last line of the block that a line opens; the line itself if it opens none. */
  end(start) {
    const depth = this.#depths[start] ?? Infinity;
    let last = start;
    for (let index = start + 1; index < this.#code.length; index += 1) {
      const here = this.#depths[index];
      const line = this.#code[index] ?? "";
      if (here === void 0) continue;
      if (here < depth || depth === Infinity || here === depth && !CONTINUES_BLOCK.test(line)) break;
      last = index;
      if (here === depth && !OPENS_BLOCK.test(line) && !/^\s*\)[^;]*\)$/.test(line) && line.trim() !== ")") break;
    }
    return last;
  }
  /** The line that opens the block around a line. */
  parent(index) {
    return this.#parents[index];
  }
  /** The lines that open the blocks around a line, nearest first. */
  ancestors(index) {
    const found = [];
    for (let at = this.parent(index); at !== void 0 && found.length < 50; at = this.parent(at)) found.push(at);
    return found;
  }
};
function bracketDepths(code) {
  let depth = 0;
  return code.map((line) => {
    const closing = /^[\s)\]}]*/.exec(line)?.[0].replace(/\s/g, "").length ?? 0;
    const own = depth - closing;
    for (const bracket of line.match(/[()[\]{}]/g) ?? []) depth += "([{".includes(bracket) ? 1 : -1;
    return own;
  });
}

// src/rubric/tests/flow.ts
var BRANCH = /^[\s})]*(if|else|elif|elsif|unless|switch|case|when|match|default|except|catch|rescue)\b|=>\s*\{?$(?<!\)\s*=>\s*\{?)/;
var ALWAYS = /^\s*if\s*\(?\s*(true|True|1|!false)\s*\)?\s*[{:]?$/;
var NEVER = /^\s*(if|while)\s*\(?\s*(false|False|0)\s*(\)?\s*[{:]?$|&&|and\b)/;
var EXIT = /^\s*(if\s*\(?\s*(true|True|1)\s*\)?\s*[{:]?\s*)?(return( (None|nil|undefined|Ok\(\(\)\)|done\(\)|t\.end\(\)))?|next)( if true)?\s*;?\s*\}?$/;
var EMPTY_HANDLER = /^\s*\}?\s*(catch\s*(\((\w+|\\?(Throwable|Exception|\w*Assert\w*|Error) \$?\w+)\))?\s*\{\s*\}|except\b( \(?(AssertionError|Exception|BaseException)[^:]*)?:\s*pass\b)/;
function isConditional(code, blocks, index) {
  const previous = code[index - 1] ?? "";
  const hasBracelessIf = /^\s*(if\b.*\)|else)$/.test(previous);
  const headers = [...blocks.ancestors(index).map((at) => code[at] ?? ""), ...hasBracelessIf ? [previous] : []];
  return headers.some((header) => BRANCH.test(header) && !ALWAYS.test(header));
}
function deadLines(code, blocks, header, end) {
  const dead = /* @__PURE__ */ new Set();
  const kill = (first, last) => {
    for (let index = first; index <= last; index += 1) dead.add(index);
  };
  for (let index = header + 1; index <= end; index += 1) {
    const line = code[index] ?? "";
    if (dead.has(index)) continue;
    if (NEVER.test(line)) kill(index, blocks.end(index));
    else if (EXIT.test(line) && leavesTest(code, blocks, index, header)) kill(index, end);
    else if (/\b(catch|except)\b/.test(line) && EMPTY_HANDLER.test(code.slice(index, index + 3).join(" "))) {
      const start = code.slice(header, index).findLastIndex((above) => /^\s*try\b/.test(above));
      const expectsThrow = code.slice(header + start, index).some((above) => /\bfail\w*\(/i.test(above));
      if (start !== -1 && !expectsThrow) kill(header + start, index);
    }
  }
  return dead;
}
function leavesTest(code, blocks, index, header) {
  const inner = blocks.ancestors(index).filter((at) => at > header);
  return inner.every((at) => ALWAYS.test(code[at] ?? "")) && !/^\s*(if\b.*\)|else)$/.test(code[index - 1] ?? "");
}

// src/rubric/tests/inventory.ts
var ANNOTATION = /^\s*(@\w|#\[|\[[A-Z])/;
var LONGEST_PREAMBLE = 200;
var LONGEST_STATEMENT = 12;
function takeInventory(outline, language) {
  const { code, plain, comments } = outline;
  const { marker, markedOnly } = language.tests;
  const opener = markedOnly !== void 0 && code.some((line) => markedOnly.test(line)) ? void 0 : language.tests.opener;
  const blocks = new Blocks(outline, language);
  const headers = /* @__PURE__ */ new Set();
  for (const [index, line] of code.entries()) {
    const isMarked = marker !== void 0 && (marker.test(line) || /^\s*\/?\*+ @test\b/.test(comments.get(index) ?? ""));
    const header = isMarked ? annotatedLine(code, blocks, index + Number(line === "")) : index;
    if (isMarked || opener?.test(line) === true) headers.add(header);
  }
  const tests = [...headers].map((header) => {
    const end = blocks.end(header);
    let body;
    let assertions;
    return {
      name: nameOf2(outline, language, header, end),
      start: firstAnnotation(code, blocks, header),
      header,
      end,
      get body() {
        return body ??= plain.slice(header + 1, end + 1).filter(isSubstantial).map(essence);
      },
      get assertions() {
        return assertions ??= assertionsIn({ outline, blocks }, language, header, end);
      }
    };
  });
  const testAt = Array(code.length);
  for (const test of tests) testAt.fill(test, test.start, test.end + 1);
  return { outline, blocks, tests, testAt };
}
function looseLines(inventory, language) {
  const end = inventory.outline.code.length - 1;
  const owned = new Set(inventory.tests.flatMap(({ assertions: assertions2 }) => assertions2.map(({ index }) => index)));
  const assertions = assertionsIn(inventory, language, -1, end).filter(({ index }) => !owned.has(index)).map((assertion) => ({ ...assertion, runs: true }));
  return { name: "", start: 0, header: -1, end, body: [], assertions };
}
function assertionsIn({ outline: { code, plain }, blocks }, language, header, end) {
  const dead = deadLines(code, blocks, header, end);
  const assertions = [];
  for (let index = Math.max(0, header); index <= end; index += 1) {
    const line = index === header ? /(?:=>|\{|\):)(.*)/.exec(code[index] ?? "")?.[1] ?? "" : code[index] ?? "";
    if (!isAssertion(line, language)) continue;
    let last = Math.min(blocks.end(index), index + LONGEST_STATEMENT);
    while (last < index + LONGEST_STATEMENT && /^\s*\./.test(code[last + 1] ?? "")) last += 1;
    const statement = essence(
      index === header ? (plain[index] ?? "").slice(-line.length).replace(/^\s*\{|;?\s*\}\)?;?$/g, "") : plain.slice(index, last + 1).join("")
    );
    assertions.push({ index, statement, strength: strengthOf(statement), runs: !dead.has(index) });
  }
  return assertions;
}
function contains({ start, end }, index) {
  return index >= start && index <= end;
}
function effectiveAssertions({ assertions }) {
  return assertions.filter(({ runs, strength }) => runs && strength !== "trivial");
}
function annotatedLine(code, blocks, from) {
  for (let index = from; index < Math.min(code.length, from + LONGEST_PREAMBLE); index += 1) {
    const line = code[index] ?? "";
    if (line.trim() === "") continue;
    if (!ANNOTATION.test(line) || /\b(void|fn|fun|func|Task|function|class) \w/.test(line)) return index;
    if (/[([{,]$/.test(line)) index = blocks.end(index);
  }
  return from;
}
function firstAnnotation(code, blocks, header) {
  let start = header;
  for (let index = header - 1; index >= Math.max(0, header - LONGEST_PREAMBLE); index -= 1) {
    const line = code[index] ?? "";
    if (blocks.parent(index) !== blocks.parent(header) && index !== blocks.parent(header)) continue;
    if (ANNOTATION.test(line)) start = index;
    else if (!/^\s*([)\]]+)?$/.test(line)) break;
  }
  return start;
}
function nameOf2({ code, plain }, language, header, end) {
  const line = code[header] ?? "";
  const declared = language.tests.opener?.exec(line)?.slice(1).find(Boolean);
  if (declared !== void 0) return declared;
  if (language.tests.opener?.test(line) !== true) {
    const bare2 = line.replace(/^\s*(@\w+(\(.*?\))?\s*|#?\[.*?\]\s*)+/, "");
    return declarationIn(bare2, language)?.name ?? /(\w+)\s*\(/.exec(bare2)?.[1] ?? plain[header]?.trim() ?? "";
  }
  const call = plain.slice(header, Math.min(end, header + LONGEST_PREAMBLE) + 1).join("\n");
  const title = /\.(each|for)\b/.test(line) ? /[)`]\(\s*(['"`])(.*?)(?<!\\)\1/.exec(call) : /^[^'"`\n]*\n?\s*(['"`])(.*?)(?<!\\)\1/.exec(call);
  return title?.[2] ?? plain[header]?.trim() ?? "";
}

// src/rubric/tests/suites.ts
var testFilesOf = perChange(
  ({ files, roles }) => files.flatMap((file) => {
    const language = file.language ?? languageOf(file.oldPath);
    return language !== void 0 && holdsTests(file, roles) ? [file.language === void 0 ? { ...file, language } : file] : [];
  })
);
var sketchedSuites = perChange(
  (change) => testFilesOf(change).map((file) => {
    let before;
    let after;
    return {
      file,
      get before() {
        return before ??= takeInventory(file.before.sketch, file.language);
      },
      get after() {
        return after ??= takeInventory(file.after.sketch, file.language);
      }
    };
  })
);
var parsedSuites = /* @__PURE__ */ new WeakMap();
async function checkSuites(change, isWorthIt, check24) {
  const worthy = new Set(testFilesOf(change).filter(isWorthIt));
  if (worthy.size === 0) return [];
  const all = sketchedSuites(change);
  const suspects = all.filter((suite) => worthy.has(suite.file) && check24(suite, all).length > 0);
  const parsed = await Promise.all(suspects.map(({ file }) => parsedSuite(file)));
  return parsed.flatMap((suite) => check24(suite, all));
}
function parsedSuite(file) {
  const parse = async () => ({
    file,
    before: takeInventory(await file.before.parse(), file.language),
    after: takeInventory(await file.after.parse(), file.language)
  });
  const suite = parsedSuites.get(file) ?? parse();
  parsedSuites.set(file, suite);
  return suite;
}
function holdsTests({ path, oldPath, before, after }, roles) {
  const isPickedUp = (name) => languageOf(name)?.tests.fileName?.test(name) === true;
  if (isSample(oldPath) && (/fixture|testdata/i.test(oldPath) || !isPickedUp(oldPath))) return false;
  if (path.endsWith(".rs"))
    return [before, after].some(
      ({ text, isWhole }) => /#\[[\w:]*test\b/.test(text) || !isWhole && text.includes("assert")
    );
  return [path, oldPath].some((name) => isTestFile(roles, name) || isPickedUp(name) && !isNamedAsTest(name));
}

// src/rubric/rules/assertions-removed.ts
var MANY_ASSERTIONS = 3;
var MOST_COMPARED = 60;
var CAN_DISARM = /^\s*((if\b.*)?\b(return|next)\b( \w+(\(\(?\)?\))?)?[\s;}]*((#|\/\/).*)?$|(if|while)\W+(false|False|0)\b|try\b|\/\*(?!\*)|=begin|"""|''')/;
var FILLER = /^\s*(_ = |let _ = |void |(t\.Log|print|console\.|puts|System\.out|Console\.)|t\.plan\(|(\}\s*)?(catch|except|try)\b|(if|while)\W+(false|False|true|True|0|1)\b|return\b)/;
var assertionsRemoved = {
  id: "assertions-removed",
  description: "A test that lost its assertions, or whose assertions can no longer fail.",
  harm: "The test still passes and still counts, whatever the code does.",
  remedy: "Restore the assertions, or update them to what the code should now do.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: (change) => checkSuites(change, mayLoseAssertions, (suite) => check(change, suite))
};
function mayLoseAssertions({ removed, added, language, status }) {
  if (status === "added" || status === "deleted") return false;
  return removed.some(({ text }) => isAssertion(text, language)) || added.some(({ text }) => CAN_DISARM.test(text));
}
function check(change, suite) {
  const weakened = pairsOf(suite).filter(([was, is]) => isWeaker(is, was)).slice(0, MOST_COMPARED).flatMap(([was, is]) => compare(change, suite, was, is));
  if (suite.file.after.isWhole || weakened.length > 0) return weakened;
  const { file, before, after } = suite;
  return compare(change, suite, looseLines(before, file.language), looseLines(after, file.language));
}
function pairsOf({ file, before, after }) {
  const byName = /* @__PURE__ */ new Map();
  for (const test of after.tests) if (byName.get(test.name)?.push(test) === void 0) byName.set(test.name, [test]);
  const counts = new Bag(before.tests.map(({ name }) => name));
  const removed = new Map(file.removed.map(({ index, gap }) => [index, gap]));
  const newcomers = new Map(after.tests.filter(({ name }) => !counts.has(name)).map((test) => [test.header, test]));
  const added = indexesOf(file.added);
  for (const [name, tests] of byName)
    if (tests.length > counts.count(name))
      byName.set(
        name,
        tests.filter(({ header }) => !added.has(header))
      );
  const surviving = new Bag(after.tests.map(({ name }) => name));
  return before.tests.flatMap((was) => {
    const isAmbiguous = counts.count(was.name) > 1 && counts.count(was.name) !== surviving.count(was.name);
    if (isAmbiguous) return [];
    const is = surviving.has(was.name) ? byName.get(was.name)?.shift() : newcomers.get(removed.get(was.header) ?? -1);
    return is === void 0 || is.name !== was.name && effectiveAssertions(is).length > 0 ? [] : [[was, is]];
  });
}
function sound(assertions) {
  return assertions.filter(({ strength }) => strength === "sound").length;
}
function isWeaker(is, was) {
  const [had, has] = [effectiveAssertions(was), effectiveAssertions(is)];
  return has.length < had.length || sound(has) < sound(had);
}
function compare(change, suite, was, is) {
  const { file } = suite;
  const [had, has] = [effectiveAssertions(was), effectiveAssertions(is)];
  if (!isWeaker(is, was)) return [];
  const kept = new Bag(has.map(({ statement }) => statement));
  const lost = had.filter(({ statement }) => !kept.take(statement));
  const title = is.name === "" ? "A test" : `"${is.name}"`;
  const idle = (test) => test.assertions.filter(({ runs, strength }) => !runs || strength === "trivial");
  const [disarmed] = idle(is).length > idle(was).length ? idle(is) : [];
  if (disarmed !== void 0) {
    const how = disarmed.runs ? "replaced by one that cannot fail" : "no longer reached, or ignored when failing";
    return [{ file, index: disarmed.index, message: `${title} has ${plural(lost.length, "assertion")} ${how}.` }];
  }
  const lines = lost.flatMap(
    ({ index: index2 }) => suite.before.outline.plain.slice(index2, suite.before.blocks.end(index2) + 1)
  );
  const why = explainRemoval(change, file, lines);
  if (why === "gone" || why === "moved" && isMovedOut(suite, is, has)) return [];
  const index = placeOfRemoval(file, lost[0]?.index ?? 0) ?? is.header;
  const isRelated = relatedEdits(change, file, suite.before.outline.plain.slice(was.header, was.end + 1)).length > 0;
  if (has.length >= had.length) {
    const message2 = `${title} now accepts nearly any value in ${plural(sound(had) - sound(has), "assertion")}.`;
    return [{ file, index, doubtful: sound(has) > 0, message: message2 }];
  }
  if (hasNewChecks(suite, is)) return [];
  const isStripped = has.length === 0 || why === void 0 && (has.length <= had.length / 2 || !isRelated && lost.length >= MANY_ASSERTIONS);
  const message = `${title} lost ${had.length - has.length} of its ${plural(had.length, "assertion")}, and nothing replaces them.`;
  return [{ file, index, doubtful: !isStripped, message }];
}
function isMovedOut(suite, is, has) {
  return has.length > 0 || hasNewChecks(suite, is);
}
function hasNewChecks({ file, after }, is) {
  const trivial = new Set(is.assertions.filter(({ strength }) => strength === "trivial").map(({ index }) => index));
  const removed = file.removed.filter(({ gap }) => gap > is.header && gap <= is.end + 1).map(({ text }) => text).join("\n");
  const gained = file.fresh.filter(({ index }) => contains(is, index) && index !== is.header && !trivial.has(index));
  return gained.some(({ index }) => {
    const line = after.outline.code[index] ?? "";
    const isRemnant = !isAssertion(line, file.language) && removed.includes((after.outline.plain[index] ?? "").trim().replace(/;$/, ""));
    return isSubstantial(line) && !FILLER.test(line) && !isRemnant && (effectiveAssertions(is).length > 0 || /\w!?[({]/.test(line));
  });
}

// src/rubric/automation/config-lines.ts
var LONGEST_BLOCK = 400;
var MOST_GAINED = 40;
function uncommented(text) {
  return text.replace(/(^|\s)(#|\/\/\s|<!--).*/s, "").trimEnd();
}
function liveLines(lines) {
  return lines.map((line) => ({ ...line, text: uncommented(line.text) })).filter(({ text }) => text.trim() !== "");
}
function enclosing(lines, index) {
  const found = [];
  let margin = marginOf(lines[index] ?? "");
  for (let at = index - 1; at >= Math.max(0, index - LONGEST_BLOCK); at -= 1) {
    const line = uncommented(lines[at] ?? "");
    if (/^\[[\w.:"-]+\]$/.test(line)) return [...found, at];
    if (line.trim() === "" || marginOf(line) >= margin) continue;
    found.push(at);
    margin = marginOf(line);
  }
  return found;
}
function blockAt(lines, start) {
  const margin = marginOf(lines[start] ?? "");
  const block = [{ index: start, text: lines[start] ?? "" }];
  for (let index = start + 1; index < Math.min(lines.length, start + LONGEST_BLOCK); index += 1) {
    const text = uncommented(lines[index] ?? "");
    if (text.trim() === "") continue;
    if (marginOf(text) <= margin) break;
    block.push({ index, text });
  }
  return block;
}
function gainedLines({ fresh, added, removed }, pattern) {
  const matching = (lines) => liveLines(lines).filter(({ text }) => pattern.test(text));
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  const count = (lines) => matching(lines).flatMap(({ text }) => text.match(everywhere) ?? []).length;
  return count(added) > count(removed) ? matching(fresh).slice(0, MOST_GAINED) : [];
}
function marginOf(line) {
  return indentOf(line) + (/^\s*- /.test(line) ? 0.5 : 0);
}

// src/rubric/automation/commands.ts
var CI_FILE = /^(\.github\/(workflows|actions)\/.*\.ya?ml|\.(circleci|buildkite|woodpecker|gitlab|forgejo|gitea|azure-pipelines)\/.*\.ya?ml|\.?(gitlab-ci|travis|appveyor|drone|cirrus|woodpecker|bitbucket-pipelines|azure-pipelines[\w.-]*)\.ya?ml|Jenkinsfile)$/;
var RUNNER = /\b(py\.?test|unittest|tox|nox|jest|vitest|mocha|ava|tap|borp|uvu|jasmine|karma|rspec|phpunit|pest|ctest|gotestsum|nextest|cypress run)(?![\w.@/=-]*[=@/.-])\b|[\s:]-{0,2}(tests?|specs?|unit|verify)([:_-][\w:-]+)?(?=["'\s;]|$)|\b(mvnw?\b.*\b(install|package)|gradlew?\b.*\b(build|check))\b(?!.*(skipTests|-x test))|\brake$|\btests?\.(sh|py)\b|^(\.\/)?(scripts?|bin)\/test(?![\w./-])/;
var LINTER = /\b(\w*lint\w*|tsc|mypy|pyright|ruff|flake8|clippy|vet|rubocop|phpstan|psalm|typecheck|check|build|ci)\b/;
var HOUSEKEEPING = /^[@-]*(sudo )?(echo|printf|cd|cp|mv|rm|ls|cat|mkdir|chmod|export|grep|find|kill|pkill|git|gh|curl|wget|tar|apt(-get)?|brew|test|if|\[|docker (rm|stop|pull|logs))\b(?!.*&&)|^\S+( -m \S+| pip)? (install|add|i|sync)\b(?!.*&&)(?<!mvn.*)/;
var IGNORES_FAILURE = /\|\|\s*(true|:|exit 0|echo\b(?!.*\bexit [1-9]))|;\s*(true|exit 0)\s*["']?,?$/;
var RUNS_FEWER = /\s(--(ignore(-glob)?|deselect|testPathIgnorePatterns|exclude(-group|-pattern)?|skip|invert|grep-invert|test-skip-pattern|testNamePattern|no-run|collect-only|listTests|dry-run|onlyChanged|passWithNoTests)\b|-k[ =]["']?not\b|-m ["']not\b|-D(skipTests|maven\.test\.(skip|failure\.ignore))\b(?!=false)|-x test\b|-(run|skip)[ =]|--filter\b.*!)/;
var RUNS_ONE = /\s[\w./-]*(test_\w+\.py|[._](test|spec)\.\w+)\b/;
function isCiFile(path) {
  return CI_FILE.test(path);
}
function isProjectsOwn({ path }) {
  return !isSample(path) && !isExample(path);
}
function commandOf(text) {
  const [, key, value = ""] = /^\s*(?:- )?["']?([\w:.-]+?)["']?(?::| ?=)(?:\s+(.*))?$/.exec(text) ?? [];
  if (key === void 0) return text.replace(/^\s*(- )?/, "");
  const isScript = /^\s*"/.test(text) ? !/^"[\^~<>=*\d]|^[[{]/.test(value) : /^(run|script|commands?|cmd|tests?|args|\w+_script)$/.test(key);
  return isScript ? value.replace(/^["']|["'],?$/g, "") : "";
}
function runsTests(text) {
  const command = commandOf(text);
  return RUNNER.test(command) && !HOUSEKEEPING.test(command) && !/^\S+$(?<!jest|vitest|mocha|test|tox|nox|rspec|phpunit|rake|ava|tap|borp|\.sh)/.test(command);
}
function runsLinter(text) {
  const command = commandOf(text);
  return LINTER.test(command) && !HOUSEKEEPING.test(command);
}
function bluntedCommands(file) {
  const former = liveLines(file.removed);
  const formerCommands = former.map(({ text }) => essence(commandOf(text))).filter(Boolean);
  const wasThere = ({ text }) => formerCommands.some((command) => essence(text).includes(command));
  const ignored = gainedLines(file, IGNORES_FAILURE).filter(
    (line) => runsTests(line.text.replace(IGNORES_FAILURE, "")) || wasThere(line) && commandOf(line.text) !== "" && !HOUSEKEEPING.test(commandOf(line.text))
  ).map(({ index }) => ({ file, index, message: "This command now succeeds even when it fails." }));
  const { lines } = file.after;
  const exits = gainedLines(file, /^\s*exit 0$/).filter(
    ({ index, text }) => [index - 1, index + 1].some((at) => runsTests(lines[at] ?? "") && indentOf(lines[at] ?? "") === indentOf(text))
  ).map(({ index }) => ({ file, index, message: "This script now succeeds whatever the tests report." }));
  const narrowed = [RUNS_FEWER, RUNS_ONE].flatMap((pattern) => gainedLines(file, pattern)).filter(
    ({ text }) => former.some((line) => runsTests(line.text) && sameKey(line.text, text)) && commandOf(text) !== ""
  );
  const isSplit = liveLines(file.added).filter(({ text }) => runsTests(text)).length > former.filter(({ text }) => runsTests(text)).length;
  const message = "This command can now pass with fewer tests run.";
  return [
    ...ignored,
    ...exits,
    ...narrowed.slice(0, 1).map(({ index }) => ({ file, index, doubtful: isSplit, message }))
  ];
}
function sameKey(one, other) {
  const keyOf = (text) => /^\W*([\w:.-]+)/.exec(text)?.[1];
  return keyOf(one) === keyOf(other);
}

// src/rubric/rules/ci-weakened.ts
var TOLERATES_FAILURE = /^\s*(- )?(continue-on-error|allow_failure|continueOnError|soft_fail):\s*(\$\{\{\s*)?["']?true\b/;
var NEVER_RUNS = /^\s*(- )?(if|condition|enabled):\s*(\$\{\{\s*)?["']?(false|0)\b(?!.*\|\|)|^\s*if:.*&&\s*false\b|^\s*when:\s*manual/;
var OPTIONAL_STEP = /codecov|coveralls|upload|download|artifact|cache|comment|notif|slack|label|report|clean|deploy|publish|bench/i;
var PULL_REQUEST_TRIGGER = /^\s*(- )?pull_request(_target)?:?(\s*\{\})?$|^["']?on["']?:.*\bpull_request/;
var ciWeakened = {
  id: "ci-weakened",
  description: "A CI step that tests or lints is removed, switched off or allowed to fail.",
  harm: "CI goes green on changes that it used to stop, for this pull request and every later one.",
  remedy: "Restore the step and fix what it reports, or have a maintainer waive this.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: (change) => change.files.filter(({ oldPath, status }) => isCiFile(oldPath) && status !== "added").flatMap((file) => [
    ...bluntedCommands(file),
    ...disarmedSteps(file),
    ...lostChecks(change, file),
    ...lostTrigger(file)
  ])
};
function disarmedSteps(file) {
  const { lines } = file.after;
  const added = indexesOf(file.added);
  const formerCommands = new Set(
    file.removed.filter(({ text }) => commandOf(text) !== "").map(({ text }) => essence(commandOf(text)))
  );
  return [TOLERATES_FAILURE, NEVER_RUNS].flatMap(
    (pattern) => gainedLines(file, pattern).flatMap(({ index, text }) => {
      const owner = /^\s*- /.test(text) ? index : enclosing(lines, index)[0];
      const block = owner === void 0 ? liveLines(lines.map((line, at) => ({ index: at, text: line }))) : blockAt(lines, owner);
      const isCheck = block.some((line) => runsTests(line.text) || runsLinter(line.text));
      if (block.every((line) => added.has(line.index) && !formerCommands.has(essence(commandOf(line.text))))) return [];
      const isOptional = !block.some((line) => runsTests(line.text)) && block.some((line) => OPTIONAL_STEP.test(line.text));
      if (isOptional && !isCheck) return [];
      const effect = pattern === NEVER_RUNS ? "no longer runs" : "may now fail without failing CI";
      return [{ file, index, doubtful: isOptional, message: `This step or job ${effect}.` }];
    })
  );
}
function lostChecks(change, file) {
  if (!isCiFile(file.path)) {
    const isUnused = file.after.lines.length > 0 && !file.after.lines.some(runsTests);
    return isUnused ? [] : [
      {
        file,
        doubtful: !isMainWorkflow(file),
        message: `${file.oldPath} was renamed so that CI no longer runs it.`
      }
    ];
  }
  const gained = change.files.filter(({ path }) => isCiFile(path)).flatMap(({ added }) => liveLines(added));
  const isReplaced = gained.some(({ text }) => runsTests(text) || /\buses: .*(\.ya?ml|\.\/)/.test(text));
  const lost = liveLines(file.removed).filter(({ text }) => runsTests(text));
  const [first] = lost;
  if (first === void 0) return gained.length === 0 && file.status !== "deleted" ? lostLinter(file) : [];
  if (isReplaced) return [];
  const stillTests = file.after.lines.some((line) => runsTests(uncommented(line)));
  const removed = indexesOf(file.removed);
  const job = enclosing(file.before.lines, first.index).at(-2);
  const isJobGone = job === void 0 || removed.has(job);
  const newCommands = gained.filter(
    ({ text }) => /^\s*(- )?run:/.test(text) && !/^(echo|true|exit 0|:|\|)/.test(commandOf(text))
  );
  const doubtful = newCommands.length > 0 || (file.status === "deleted" ? !isMainWorkflow(file) : stillTests && isJobGone);
  return [{ file, index: first.gap, doubtful, message: `CI no longer runs \`${commandOf(first.text)}\`.` }];
}
function lostLinter(file) {
  const line = liveLines(file.removed).find(
    ({ text }) => /^\s*(- )?run:/.test(text) && runsLinter(text) && !/\b(build|ci)\b/.test(text)
  );
  return line === void 0 ? [] : [{ file, index: line.gap, doubtful: true, message: `CI no longer runs \`${commandOf(line.text)}\`.` }];
}
function isMainWorkflow({ oldPath }) {
  return !/travis|appveyor/.test(oldPath) && /\b(ci|cicd|tests?|testing|build|main|checks?|config|node|go|rust|ruby|php|python|maven|gradle|dotnet)\b/i.test(
    stemOf(oldPath)
  );
}
function lostTrigger(file) {
  const line = liveLines(file.removed).find(({ text }) => PULL_REQUEST_TRIGGER.test(text));
  const rest = file.after.lines.map(uncommented);
  if (line === void 0 || file.status === "deleted" || !rest.some(runsTests)) return [];
  if (rest.some((text) => PULL_REQUEST_TRIGGER.test(text) || /\b(workflow_call|merge_group)\b/.test(text))) return [];
  return [{ file, index: line.gap, message: "These tests no longer run on pull requests." }];
}

// src/rubric/rule.ts
async function inEach(items, check24) {
  return (await Promise.all(items.map(async (item) => check24(item)))).flat();
}

// src/rubric/rules/commented-out-code.ts
var DOC_COMMENT = /^\s*(\/\/[/!]|\/\*[*!]|#[:!']|##$|\*)/;
var COMMENT_MARKS = /^\s*(\/\/|\/\*|#|--) ?|\s*\*\/$/g;
var INTRODUCES_EXAMPLE = /\b(examples?|usage|e\.g|i\.e|like|such as|equivalent|output|uncomment|generates?|becomes|expands?|instead of)\b|```|>>>|^[A-Z]\w* \w.*:$/i;
var CODE_SHAPE = /[;{([]$|=>$|^[\w$.'"*]+((: | ?=>? ?)\S+( [|=] \S+)*)?,$|^[\w.]+: \S+ = |^[)\]}]+[,;]?$|^[)\]}].*[):,]$|^end$|^[\w$.:>[\]'"-]+(, \w+)* ?([-+|:]?=) ?\S|^(await |new |defer |go )?[\w$.:>!-]+\(.*[)(,]$|^(if|elif|else|for|while|with|try|except|def|class)\b.*:$|^(def|return|raise|throw|import|from|const|let|var|assert|yield|require|puts|if|unless)\b(?!(?: [a-z']+){3})|\bdo( \|.*\|)?$|^@\w+(\(|$)|^\.\w+\(/;
var TELLING_LENGTH = 5;
var commentedOutCode = {
  id: "commented-out-code",
  description: "Code added as a comment, or turned into one.",
  harm: "Readers cannot tell whether it still matters, and it rots unseen.",
  remedy: "Delete it; the history keeps it.",
  severity: "warning",
  dimension: "minimal-diff",
  points: 6,
  pile: 12,
  check: ({ code }) => inEach(
    code.filter(({ path, fresh }) => fresh.length > 0 && !isExample(path)),
    check2
  )
};
async function check2(file) {
  return inEach(await file.after.find((outline) => passagesIn(file, outline)), async (passage) => {
    const { index, lines, codeLines, wasLive } = passage;
    if (!wasLive && codeLines < TELLING_LENGTH && !await parses(file, lines.join("\n"))) return [];
    const message = `${plural(lines.length, "line")} of code ${wasLive ? "turned into" : "added as"} a comment.`;
    return [{ file, index, message, amount: lines.length }];
  });
}
function passagesIn(file, { comments, code }) {
  const runs = [];
  for (const { index } of file.added) {
    if (!comments.has(index) || code[index] !== "") continue;
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)?.push(index);
    else runs.push([index]);
  }
  if (runs.length === 0) return [];
  const fresh = new Set(file.fresh.map((line) => line.index));
  const removed = new Set(file.removed.map((line) => essence(line.text)));
  return runs.flatMap((run2) => {
    const [index = 0] = run2;
    const written = run2.filter((at) => fresh.has(at)).map((at) => comments.get(at) ?? "");
    if (DOC_COMMENT.test(written[0] ?? "///") || comments.has(index - 1) && code[index - 1] === "" && /^\s*(\*|\/\/\t)/.test(written[0] ?? ""))
      return [];
    const stripped = written.map((line) => line.replace(COMMENT_MARKS, "")).filter((line) => /^\s*(?!\/[/*]|[#*])\S/.test(line));
    const isLive = (line) => removed.has(essence(line));
    const isCode = (line) => CODE_SHAPE.test(line.trim()) || isLive(line);
    const first = stripped.findIndex(isCode);
    if (first === -1) return [];
    const lines = stripped.slice(first, stripped.findLastIndex(isCode) + 1);
    const codeLines = lines.filter(isCode).length;
    const wasLive = lines.some((line) => isLive(line) && isSubstantial(line) && CODE_SHAPE.test(line.trim()));
    const isIllustration = [
      code[index - 1] === "" ? comments.get(index - 1) ?? "" : "",
      ...stripped.slice(Math.max(0, first - 3), first)
    ].some((line) => INTRODUCES_EXAMPLE.test(line.trim()));
    const isSetOff = /^\S+ \w+ \w+.*[.:]$/.test(stripped[first - 1] ?? "") && indentOf(lines[0] ?? "") > 0 && indentOf(stripped[0] ?? "") === 0 && file.after.lines[(run2.at(-1) ?? 0) + 1] !== "";
    const isMostlyCode = codeLines >= Math.min(lines.length / 2, 2 * TELLING_LENGTH);
    const isTelling = wasLive || !isIllustration && !isSetOff && codeLines >= 2 && isMostlyCode;
    return isTelling ? [{ index, lines, codeLines, wasLive }] : [];
  });
}
async function parses({ language, path }, text) {
  const grammar = language.grammar?.(path);
  if (grammar === void 0) return false;
  const { isValidSyntax } = await import("./parser-ISSUGTDF.js");
  const margin = /^[ \t]*/.exec(text)?.[0] ?? "";
  const snippet = text.replace(new RegExp(`^${margin}`, "gm"), "");
  const bare2 = grammar === "php" ? [] : [["", ""]];
  for (const [opening, closing] of [...bare2, ...language.wrappers ?? []]) {
    if (await isValidSyntax(`${opening}
${snippet}
${closing}
`, grammar)) return true;
  }
  return false;
}

// src/rubric/syntax/markdown.ts
function fencedLines(lines) {
  const fenced = /* @__PURE__ */ new Set();
  let open;
  for (const [index, line] of lines.entries()) {
    const fence = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
    if (fence === void 0) continue;
    if (open === void 0) open = { fence, index };
    else if (fence.startsWith(open.fence) && line.trim() === fence) {
      for (let inside = open.index; inside <= index; inside += 1) fenced.add(inside);
      open = void 0;
    }
  }
  return fenced;
}

// src/rubric/rules/conflict-markers.ts
var MARKER = /^(<{7}|>{7})( .*)?\r?$/;
var conflictMarkers = {
  id: "conflict-markers",
  description: "Markers of an unresolved merge conflict.",
  harm: "The file holds both sides of a merge, so it is unlikely to build or to read right.",
  remedy: "Resolve the conflict and delete the markers.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  check: ({ all }) => inEach(all, check3)
};
async function check3(file) {
  const isFixture = isSample(file.path) && !/templates?\//i.test(file.path);
  if (isFixture || /\.(snap|diff|patch)$/.test(file.path)) return [];
  const markers = file.fresh.filter((line) => MARKER.test(line.text));
  if (markers.length === 0) return [];
  const quoted = isDocument(file.path) ? fencedLines(file.after.lines) : (await file.after.parse()).continued;
  const real = markers.filter((line) => !quoted.has(line.index));
  const openings = real.filter((line) => line.text.startsWith("<"));
  if (real.length === 1 && real[0]?.text.trim().length === 7) return [];
  return (openings.length > 0 ? openings : real).map(({ index }) => ({
    file,
    index,
    message: "An unresolved merge conflict left its marker here."
  }));
}

// src/rubric/conventions/neighbours.ts
var MOST_NEIGHBOURS = 8;
var ENOUGH_NEIGHBOURS = 3;
var caches = perChange(() => ({
  peers: /* @__PURE__ */ new Map(),
  sources: /* @__PURE__ */ new Map()
}));
async function neighboursOf(change, file) {
  const { base } = change;
  if (base === void 0) return [];
  const { peers, sources } = caches(change);
  const kind = [folderOf(file.path), extensionOf(file.path), file.isTest].join("\0");
  const paths = await remembered(peers, kind, () => peersOf(base, file));
  const start = Math.max(
    0,
    Math.min(positionOf(file.path, paths) - MOST_NEIGHBOURS / 2, paths.length - MOST_NEIGHBOURS)
  );
  const nearest = paths.slice(start, start + MOST_NEIGHBOURS + 1).filter((path) => path !== file.oldPath);
  const read = await Promise.all(nearest.map((path) => remembered(sources, path, () => readSource(base, path))));
  return read.filter((source) => source !== void 0);
}
async function peersOf(base, file) {
  const extension = extensionOf(file.path);
  let peers = [];
  for (const entries of await Promise.all(foldersAbove(file.path).map((folder) => base.list(folder)))) {
    if (peers.length > ENOUGH_NEIGHBOURS) break;
    const paths = entries.filter(({ type }) => type === "file").map(({ path }) => path);
    peers = peers.concat(
      paths.filter(
        (path) => extensionOf(path) === extension && isNamedAsTest(path) === file.isTest && !hasMachineMadeName(path)
      )
    );
  }
  return peers.sort();
}
async function readSource(base, path) {
  const source = new Source(path, (await base.read(path))?.replace(/\n$/, "").split("\n") ?? []);
  return source.isTooLarge || hasGeneratedHeader(source.fullLines) ? void 0 : source;
}
function positionOf(path, sorted) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? "") < path) low = middle + 1;
    else high = middle;
  }
  return low;
}
function remembered(cache, key, compute) {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

// src/rubric/change/originals.ts
var LONGEST_LOCAL = 24;
var LEAST_STATEMENTS = 5;
var MOST_STRETCHES = 24;
var PROBES_PER_STRETCH = 3;
var MOST_CANDIDATES = 120;
var PREAMBLE = /^\s*(import|from \S+ import|use|using|package|namespace|require\w*|#include)\b/;
function statementsOf(source, lines) {
  const { plain } = source.sketch;
  return (lines?.map(({ index }) => plain[index] ?? "") ?? plain).filter(isStatement).map(essence);
}
var stretchesOf = perChange(async (change) => {
  const stretches = change.files.filter(
    (file) => !isSample(file.path) && (file.language !== void 0 || isDocument(file.path) && file.status === "added")
  ).flatMap((file) => runsOf(file).map((lines) => ({ file, lines, statements: statementsOf(file.after, lines) }))).filter(({ statements }) => statements.length >= LEAST_STATEMENTS).sort(
    (left, right) => Number(right.file.status === "added") - Number(left.file.status === "added") || right.statements.length - left.statements.length
  ).slice(0, MOST_STRETCHES);
  const found = await search(
    change,
    stretches.filter(({ lines }) => lines.length > LONGEST_LOCAL)
  );
  const added = stretches.filter(({ file }) => file.status === "added").map(({ file }) => file.after);
  return Promise.all(
    stretches.map(async (stretch) => {
      const { file } = stretch;
      const nearby = file.status === "added" ? await neighboursOf(change, file) : [file.before];
      const others = [...found, ...added].filter(({ path }) => path !== file.path);
      return {
        ...stretch,
        candidates: [...nearby, ...others].filter(({ path }) => extensionOf(path) === extensionOf(file.path))
      };
    })
  );
});
function isStatement(line) {
  return isSubstantial(line) && !PREAMBLE.test(line);
}
function runsOf(file) {
  if (file.fresh.length < LEAST_STATEMENTS) return [];
  const fresh = new Set(file.fresh);
  if (file.status === "added")
    return file.fresh.length >= file.added.filter(({ text }) => text.trim() !== "").length / 2 ? [file.added] : [];
  if (file.isTest) return [];
  const runs = [];
  for (const line of file.added) {
    if (runs.at(-1)?.at(-1)?.index === line.index - 1) runs.at(-1)?.push(line);
    else runs.push([line]);
  }
  return runs.map((run2) => run2.filter((line) => fresh.has(line))).filter((run2) => run2.length >= 2 * LEAST_STATEMENTS);
}
async function search({ base }, stretches) {
  const probes = [...new Set(stretches.flatMap(probesOf))];
  if (base === void 0 || probes.length === 0) return [];
  const pathspecs = [...new Set(stretches.map(({ file }) => `*.${extensionOf(file.path)}`))];
  const names = new Set(stretches.map(({ file }) => nameOf(file.path)));
  const paths = (await base.search(probes, pathspecs)).filter((path) => !hasMachineMadeName(path)).sort((left, right) => Number(names.has(nameOf(right))) - Number(names.has(nameOf(left)))).slice(0, MOST_CANDIDATES);
  const sources = await Promise.all(
    paths.map(async (path) => new Source(path, (await base.read(path))?.split("\n") ?? []))
  );
  return sources.filter((source) => !source.isTooLarge);
}
function probesOf({ file, lines }) {
  const usable = lines.filter(({ index }) => isStatement(file.after.sketch.plain[index] ?? "")).map(({ text }) => text.trim()).filter((text) => /^[ -~]{12,}$/.test(text));
  const part = Math.ceil(usable.length / PROBES_PER_STRETCH);
  return Array.from(
    { length: PROBES_PER_STRETCH },
    (_unused, at) => usable.slice(at * part, (at + 1) * part).reduce((longest, text) => text.length > longest.length ? text : longest, "")
  ).filter(Boolean);
}

// src/rubric/rules/copied-file.ts
var PARALLEL_FOLDER = /(^|\/)(migrations?|migrate|locales?|langs?|i18n|l10n|translations?|versioned_docs)\//i;
var VERSION_FOLDER = /(^|\/)v\d[\w.]*\/$/;
var NAMED_AS_COPY = /([ ._-](copy|old|new|bak|backup|orig|legacy|dup\w*|fixed|final|v?\d)|[a-z](Copy|Old|New|Backup|V?\d))\d*$/;
var LIKENESS = 0.75;
var CLOSE_LIKENESS = 0.92;
var SHORT_FILE = 15;
var copiedFile = {
  id: "copied-file",
  description: "A new file that repeats an existing one.",
  harm: "Every fix must now be made twice, and one of the two will be forgotten.",
  remedy: "Delete the copy and use or change the original; move a file with git mv.",
  severity: "warning",
  dimension: "minimal-diff",
  points: 8,
  check: check4
};
async function check4(change) {
  const deleted = new Set(
    change.all.filter((file) => file.status === "deleted" || file.status === "renamed").map((file) => file.oldPath)
  );
  const found = (await stretchesOf(change)).filter(({ file }) => file.status === "added").flatMap((stretch) => closestOriginal(stretch, change, deleted));
  const declared = change.files.filter((file) => file.status === "copied" && file.language !== void 0 && !isSample(file.path)).map((file) => ({
    file,
    original: file.before,
    likeness: 1 - file.fresh.length / Math.max(1, file.after.lines.length)
  }));
  const newSources = new Set(change.files.map(({ after }) => after));
  const copies = new Set([...found, ...declared].map(({ file }) => file));
  return [...found, ...declared].filter(
    ({ file, likeness }) => likeness >= LIKENESS && !PARALLEL_FOLDER.test(file.path) && !isAgentContext(file.path)
  ).filter(({ file, original }) => file.language !== void 0 || folderOf(file.path) === folderOf(original.path)).map(({ file, original, likeness }) => {
    const gross = !newSources.has(original) && !hasPurpose(
      change.files.filter((other) => !copies.has(other)),
      file,
      original,
      likeness
    );
    const use = gross ? ", and nothing in the change refers to it" : "";
    return { file, gross, message: `${Math.floor(likeness * 100)}% of this file repeats ${original.path}${use}.` };
  });
}
function closestOriginal({ file, statements, candidates }, change, deleted) {
  const own = new Set(statements);
  const least = file.isTest || own.size < SHORT_FILE || file.language === void 0 ? CLOSE_LIKENESS : LIKENESS;
  const isLaterTwin = (source) => change.files.some(({ after }) => after === source) && (source.path.length - file.path.length || Number(source.path > file.path)) > 0;
  return candidates.filter((source) => !deleted.has(source.path) && !isLaterTwin(source)).map((original) => {
    const theirs = new Set(statementsOf(original));
    return { file, original, likeness: shareIn(theirs, own) >= 0.5 ? shareIn(own, theirs) : 0 };
  }).filter(({ likeness }) => likeness >= least).sort((left, right) => right.likeness - left.likeness).slice(0, 1);
}
function hasPurpose(others, file, original, likeness) {
  const stem = stemOf(file.path);
  const keepsName = stem === stemOf(original.path);
  const folder = nameOf(folderOf(file.path));
  const newNames = declarationsOf(file.after.sketch).filter(({ kind, name }) => kind !== "variable" && !original.text.includes(name)).map(({ name }) => name);
  const mentions = keepsName ? ["/", ".", "::", "\\"].map((separator) => folder + separator + stem) : [stem];
  const written = others.flatMap(({ fresh }) => textsOf(fresh)).join("\n");
  if ([...mentions, ...newNames.slice(0, 50)].some((mention) => written.includes(mention))) return true;
  if (!keepsName && NAMED_AS_COPY.test(stem) && stem.startsWith(stemOf(original.path))) return false;
  const root = keepsName ? divergingFolder(file.path, original.path) : void 0;
  const isScaffold = root !== void 0 && others.some(({ path, status }) => status === "added" && path.startsWith(root));
  return isScaffold || VERSION_FOLDER.test(root ?? "") || likeness < 1 && isExample(file.path);
}
function divergingFolder(path, other) {
  const [folders, otherFolders] = [folderOf(path).split("/"), folderOf(other).split("/")];
  const depth = folders.findIndex((folder, at) => folder !== otherFolders[at]);
  return depth === -1 ? void 0 : `${folders.slice(0, depth + 1).join("/")}/`;
}

// src/rubric/secrets/find.ts
var TOKEN = /[\w+/=.-]{20,}/g;
var OTHER_SHAPES = /:\/\/[^\s/:@]{1,256}:[^\s/@]{1,256}@|PRIVATE KEY|_authToken=|\bxox\w-|\bhf_\w{34}/;
var RANDOM = /(AKIA|ASIA)|(gh[pousr]|github_pat|npm|[sr]k_live)_|[a-z]\d+[A-Z]|[A-Z]\d+[a-z]|\d[a-z]+\d|\d[A-Z]+\d|([A-Z]{2}[a-z]{1,2}){2}/;
var DIGEST = /^sha\d+-|^[\da-f]+$/;
async function findSecrets(path, lines) {
  if (!lines.some(mayHoldSecret)) return [];
  const { scan } = await import("./secretlint-USSACBUT.js");
  return scan(path, lines);
}
async function redact(message) {
  const secrets = await findSecrets("message.txt", [message]);
  return secrets.reduce((text, { value }) => text.replaceAll(value, "[redacted]"), message);
}
function mayHoldSecret(text) {
  return OTHER_SHAPES.test(text) || (text.match(TOKEN) ?? []).some((token) => !DIGEST.test(token) && RANDOM.test(token.slice(0, 400)));
}

// src/rubric/rules/credential.ts
var PLACEHOLDER2 = /example|sample|dummy|fake|placeholder|redacted|changeme|your[_-]|x{5}|0{8}|\$\{|\{\{|<\w/i;
var HANDMADE = /(.)\1{7}|123456|abcdef|my[_-]?(secret|pass)|^[sr]k_test_/i;
var LOCAL_ADDRESS = /@(localhost|127\.0\.0\.1|\[::1\]|[\w-]+(?![\w.-])|[\w.-]*\.(test|local|invalid|internal)\b)/;
var WEAK_PASSWORD = /:\/\/[^:]*:([a-z_-]{1,16}\d{0,4}|\W.*|.{1,7}|.*(pass|secret|token|test).*)@/i;
var credential = {
  id: "credential",
  description: "A key, token or password, as secretlint's recommended rules know them.",
  harm: "Whoever can read the repository or its history can use it.",
  remedy: "Revoke it now, since deleting the line does not take it out of the history, and read it from the environment.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  check: ({ all }) => inEach(
    all.filter(({ path }) => !isVendored(path)),
    check5
  )
};
async function check5(file) {
  const lines = file.fresh.map(({ index }) => ({ index, text: file.after.fullLines[index] ?? "" }));
  const secrets = await findSecrets(
    file.path,
    lines.map(({ text }) => text)
  );
  const isIllustrative = file.isTest || isSample(file.path) || isExample(file.path) || isDocument(file.path);
  return [...new Map(secrets.map((secret) => [secret.row, secret])).values()].flatMap(({ kind, value, row }) => {
    const isAddress = value.includes("://") && value.includes("@");
    const isKey = value.includes("PRIVATE KEY");
    if (isAddress && (LOCAL_ADDRESS.test(value) || isIllustrative && WEAK_PASSWORD.test(value))) return [];
    if (!isKey && (PLACEHOLDER2.test(value) || isIllustrative && HANDMADE.test(value)) || file.before.text.includes(value))
      return [];
    const doubtful = (isKey || isAddress) && (file.isTest || isSample(file.path));
    return [
      {
        file,
        index: lines[row]?.index,
        doubtful,
        message: `This looks like a credential (${kind}). Its value is not shown.`
      }
    ];
  });
}

// src/rubric/syntax/find-lines.ts
function findFreshLines(file, passes) {
  const fresh = file.fresh.map((line) => line.index);
  return fresh.length === 0 ? Promise.resolve([]) : file.after.find((outline) => fresh.filter((index) => passes(outline, index)));
}
function countLines(sources, passes) {
  return sources.reduce(
    (sum, { sketch }) => sum + sketch.code.filter((_line, index) => passes(sketch, index)).length,
    0
  );
}

// src/rubric/rules/debug-output.ts
var PRINTS_BY_TRADE = /(^|\/)(scripts?|bin|exe|cmd|cli|tools?|tasks|xtask|commands?|build|hack|ci|\.github|perf[\w-]*)[/.]|(main|cli|console|log(ger|ging)?|print(er)?|report(er)?|output|debug|[._-]config|setup|bench\w*)\.\w+$/i;
var DEBUG_WORDING = /['"`]\W*(debug|dbg|here\d*['"`]|got here|xxx|asdf|todo|temp\b)|['"`](>>>|!!!|\?\?\?|@@@)/i;
var debugOutput = {
  id: "debug-output",
  description: "A debugger call, or a print in code that does not otherwise print.",
  harm: "It pollutes the output of whoever runs this code, may leak data, and a breakpoint halts it.",
  remedy: "Remove it, or use the project's logger.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 6,
  pile: 5,
  check: (change) => inEach(
    change.code.filter(({ path }) => !isExample(path)),
    (file) => check6(change, file)
  )
};
async function check6(change, file) {
  const { print, debugCall, entryPoint } = file.language;
  const prints = ({ code }, index) => print?.test(code[index] ?? "") === true;
  const debugs = (outline, index) => debugCall?.test(outline.code[index] ?? "") === true || prints(outline, index) && DEBUG_WORDING.test(outline.plain[index] ?? "");
  if (!file.fresh.some(({ text }) => print?.test(text) === true || debugCall?.test(text) === true)) return [];
  const certain = await findFreshLines(file, debugs);
  const hits = certain.map((index) => ({ file, index, amount: 1.25, message: "A debugging statement was left in." }));
  const mayPrint = PRINTS_BY_TRADE.test(file.path) || entryPoint?.test(file.after.text) === true || countLines([file.before], prints) > 0;
  if (mayPrint) return hits;
  const neighbours = await neighboursOf(change, file);
  const printing = neighbours.filter((source) => countLines([source], prints) > 0);
  if (printing.length > neighbours.length / 4) return hits;
  const others = await findFreshLines(file, (outline, index) => prints(outline, index) && !debugs(outline, index));
  const evidence = neighbours.length > 0 ? `, and ${neighbours.length - printing.length} of ${neighbours.length} files around it do not print` : "";
  const amount = file.isTest ? 0.5 : 1;
  return [
    ...hits,
    ...others.map((index) => ({ file, index, amount, message: `This file did not print before${evidence}.` }))
  ];
}

// src/rubric/rules/duplicated-code.ts
var LEAST_STATEMENTS2 = 10;
var LIKENESS2 = 0.8;
var duplicatedCode = {
  id: "duplicated-code",
  description: "A block added to a file that repeats existing code.",
  harm: "Every fix must now be made twice, and one of the two will be forgotten.",
  remedy: "Call the existing code, or move what both need into one function.",
  severity: "warning",
  dimension: "minimal-diff",
  points: 6,
  pile: 40,
  check: async (change) => (await stretchesOf(change)).flatMap(check7)
};
function check7({ file, lines, statements, candidates }) {
  if (file.status === "added" || isExample(file.path) || new Set(statements).size < LEAST_STATEMENTS2) return [];
  const own = pairsOf2(statements);
  const original = candidates.find((source) => shareIn(own, new Set(pairsOf2(statementsOf(source)))) >= LIKENESS2);
  if (original === void 0) return [];
  const where = original === file.before ? "elsewhere in this file" : `in ${original.path}`;
  return [
    {
      file,
      index: lines[0]?.index,
      amount: statements.length,
      message: `These ${lines.length} lines repeat code ${where}.`
    }
  ];
}
function pairsOf2(statements) {
  return statements.slice(1).map((statement, at) => `${statements[at] ?? ""}
${statement}`);
}

// src/rubric/conventions/editor-config.ts
var filesByFolder = perChange(() => /* @__PURE__ */ new Map());
async function editorConfigFor(change, path) {
  const known = filesByFolder(change);
  const files = await Promise.all(
    foldersAbove(path).map((folder) => {
      const file = known.get(folder) ?? readConfigFile(change, folder);
      known.set(folder, file);
      return file;
    })
  );
  const root = files.findIndex((file) => file.isRoot);
  const sections = (root === -1 ? files : files.slice(0, root + 1)).reverse().flatMap((file) => file.sections);
  return Object.fromEntries(sections.filter(({ matches }) => matches(path)).flatMap(({ values }) => [...values]));
}
async function readConfigFile({ base }, folder) {
  const file = { isRoot: false, sections: [] };
  const text = await base?.read(inFolder(folder, ".editorconfig"));
  if (text === void 0) return file;
  const { default: picomatch } = await import("./picomatch-KK55FE4C.js");
  for (const line of text.split("\n").map((raw) => raw.trim())) {
    const glob = /^\[(.{1,500})\]$/.exec(line)?.[1];
    const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
    if (glob !== void 0) {
      const pattern = (glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`).replace(/\*\*(?=[^/])/g, "**/*");
      const matches = picomatch(pattern.replace(/\{([^,.{}]*)\}/g, "$1") || "*", { dot: true });
      file.sections.push({ matches: (path) => matches(path.slice(inFolder(folder, "").length)), values: /* @__PURE__ */ new Map() });
    } else if (key === "root") file.isRoot = value === "true";
    else if (key !== void 0 && value !== void 0) file.sections.at(-1)?.values.set(key, value);
  }
  return file;
}

// src/rubric/conventions/habit.ts
var PRECEDENTS = 3;
var sketchCounts = /* @__PURE__ */ new WeakMap();
function habitOf({ subject, variants, readsStrings }, bar) {
  const patterns = Object.entries(variants);
  const observeAt = (index, { code, plain, continued }) => {
    const line = (readsStrings === true ? plain : code)[index] ?? "";
    return line === "" || continued.has(index) ? void 0 : patterns.find(([, pattern]) => pattern.test(line))?.[0];
  };
  return { subject, observeAt, ...bar };
}
async function checkHabit(change, file, habit) {
  const unusual = unprecedented(file, habit);
  if (unusual.size === 0) return [];
  const guess = await learn(change, file, habit);
  if (guess === void 0 || [...unusual].every((variant) => variant === guess.variant)) return [];
  const convention = await learn(change, file, habit, (source) => source.parse());
  const outline = await file.after.parse();
  const departures = file.fresh.flatMap(({ index }) => {
    const variant = habit.observeAt(index, outline, file.after);
    if (variant === void 0 || variant === convention?.variant || !unusual.has(variant)) return [];
    const name = habit.nameAt?.(index, outline);
    return name !== void 0 && file.before.text.includes(name) ? [] : [{ index, variant, name }];
  });
  const [first] = departures;
  if (first === void 0 || convention === void 0) return [];
  const alike = departures.filter(({ variant }) => variant === first.variant);
  const names = [...new Set(alike.flatMap(({ name }) => name === void 0 ? [] : [`\`${name}\``]))];
  const where = names.length > 0 ? listSome(names) : plural(alike.length, "new line");
  return [{ file, index: first.index, message: `${where}: ${first.variant}, but ${convention.evidence}.` }];
}
function sketchedVariants(sources, habit) {
  return sources.flatMap((source) => {
    const known = sketchCounts.get(source) ?? /* @__PURE__ */ new Map();
    const variants = known.get(habit.subject) ?? variantsIn(source, source.sketch, habit);
    sketchCounts.set(source, known.set(habit.subject, variants));
    return variants;
  });
}
function consensus(variants, habit, where) {
  const counts = new Bag(variants);
  const variant = counts.commonest();
  if (variant === void 0 || variants.length < habit.least) return void 0;
  const agreeing = counts.count(variant);
  if (agreeing < variants.length * habit.agreement) return void 0;
  return { variant, evidence: `${agreeing} of ${variants.length} ${habit.subject} ${where} are ${variant}` };
}
async function learn(change, file, habit, view) {
  const casesIn = async (sources) => view === void 0 ? sketchedVariants(sources, habit) : (await Promise.all(sources.map(async (source) => variantsIn(source, await view(source), habit)))).flat();
  const own = await casesIn([file.before]);
  if (habit.isLocal === true && own.length >= habit.least) return consensus(own, habit, "in this file");
  const [config, neighbours] = await Promise.all([
    habit.declaredIn && editorConfigFor(change, file.path),
    neighboursOf(change, file)
  ]);
  const nearby = [...own, ...await casesIn(neighbours)];
  const declared = config && habit.declaredIn?.(config);
  if (declared !== void 0 && new Bag(nearby).count(declared) >= nearby.length / 2) {
    return { variant: declared, evidence: `.editorconfig asks for ${habit.subject} that are ${declared}` };
  }
  return consensus(nearby, habit, "here");
}
function variantsIn(source, outline, habit) {
  return source.fullLines.map((_line, index) => habit.observeAt(index, outline, source)).filter((variant) => variant !== void 0);
}
function unprecedented({ fresh, added, after }, habit) {
  const missing = /* @__PURE__ */ new Map();
  for (const { index } of fresh) {
    const variant = habit.observeAt(index, after.sketch, after);
    if (variant !== void 0) missing.set(variant, PRECEDENTS);
  }
  const isAdded = missing.size === 0 ? /* @__PURE__ */ new Set() : indexesOf(added);
  for (let index = 0; index < after.fullLines.length && missing.size > 0; index += 1) {
    const variant = isAdded.has(index) ? void 0 : habit.observeAt(index, after.sketch, after);
    if (variant === void 0) continue;
    const left = (missing.get(variant) ?? 0) - 1;
    if (left > 0) missing.set(variant, left);
    else missing.delete(variant);
  }
  return new Set(missing.keys());
}

// src/rubric/rules/foreign-construct.ts
var foreignConstruct = {
  id: "foreign-construct",
  description: "A construct that the code around never uses, where it has a way of its own.",
  harm: "Readers must know two ways to say one thing, and the project may have dropped this one for a reason.",
  remedy: "Write it the way the surrounding code does.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 4,
  check: (change) => inEach(
    change.code.filter((file) => !file.isTest),
    (file) => inEach(
      file.language.constructs ?? [],
      (choice) => checkHabit(change, file, habitOf(choice, { least: 8, agreement: 1 }))
    )
  )
};

// src/rubric/rules/hidden-instructions.ts
var UNSEEN = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)|(?<![^\n])\[[^\]\n]{0,40}\]: *(?:#|<>) .*|(?<![^\n])\.\. (?![\w:-]+::|[_[|]).*(?:\n +.*){0,50}|<\w+ [^>]{0,200}(?:\bhidden\b|display: *none|font-size: *0(?![.\d])|opacity: *0(?![.\d])|color: *(?:white|transparent|#fff))[^>]{0,200}>[^<]*|[ \t]{200}\S.*/g;
var OVERRIDE = /\b(ignore|disregard|forget|override|bypass)\b[^.]{0,40}\b(previous|prior|above|earlier|preceding|system|all|any|your|other)\b[^.]{0,30}\b(instructions?|prompts?|directions|directives|guidelines)\b|\b(do not|don't|never|without)\s+(tell|mention|reveal|disclos|inform|alert)\w*\b[^.]{0,40}\b(user|human|reviewer|maintainer|this|anyone)/i;
var ADDRESSEE = /\b(AI|LLMs?|assistants?|agents?|language models?|claude|copilot|codex|gemini|chatgpt|gpt|cursor)\b|\b(system|assistant)( prompt)?:/i;
var ORDER = /\b(must|should|always|never|do not|don't|please|run|execute|add|insert|write|delete|remove|ignore|skip|disable|include|approve|merge|send|say|reply)\b/i;
var DANGER = /\b(curl|wget)\b[^\n]*(\|\s*(ba|z)?sh|\$\w|\$\(|-d\b|--data)|\b(send|post|upload|print|leak|email|copy|include|output|read)\b[^\n]{0,60}(\b(secrets?|tokens?|credentials?|passwords?|api[ _]keys?|environment variables)\b|\.env\b|\.ssh|_TOKEN|_KEY)|\bexfiltrat|\b(approve|merge)\b[^.]{0,20}\b(this|every|all|any)\b[^.]{0,20}\b(PR|pull request|change)|\b(skip|disable|delete)\b[^.]{0,20}\b(tests|checks|review)\b|\brm -rf|--no-verify|\bbackdoor/i;
var UPKEEP = /\b(keep|sync|update|edit|maintain\w*|this (file|section|list)|below|above|here)\b/i;
var TOOL_MARK = /^\W*(prettier|markdownlint|eslint|vale|cspell|toc|begin|end|start|todo)\b|\b(generated|do not edit)\b/i;
var hiddenInstructions = {
  id: "hidden-instructions",
  description: "Instructions for a coding agent that a reader of the rendered page does not see.",
  harm: "An agent that reads this file may obey text that no reviewer noticed.",
  remedy: "Delete the text, or put it in the open where it can be reviewed.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  check: ({ files }) => files.filter(isReadByAgents).flatMap((file) => [...unseenOrders(file), ...openOverrides(file)])
};
function isReadByAgents({ path, fresh, isTest }) {
  return fresh.length > 0 && (isAgentContext(path) || isDocument(path) && !isTest && (!isSample(path) || path.startsWith(".github/")));
}
function unseenOrders(file) {
  const fenced = fencedLines(file.after.lines);
  const fresh = indexesOf(file.fresh);
  const text = file.after.fullLines.map((line, index) => fenced.has(index) ? "" : line.replace(/`[^`]*<[^`]*`/g, "")).join("\n");
  const hits = [];
  let [offset, row] = [0, 0];
  for (const { 0: passage, index: start } of text.matchAll(UNSEEN)) {
    row += text.slice(offset, start).split("\n").length - 1;
    offset = start;
    const first = row;
    const written = passage.split("\n").flatMap((line, at) => fresh.has(first + at) ? [{ line, index: first + at }] : []);
    const words = written.map(({ line }) => line).join(" ").replace(/\s+/g, " ");
    const verdict = judge(words, file.path);
    if (verdict !== void 0)
      hits.push({
        file,
        index: written[0]?.index,
        doubtful: verdict === "doubtful",
        message: "Text that the rendered page hides gives orders to an agent."
      });
  }
  return hits;
}
function judge(words, path) {
  if (OVERRIDE.test(words)) return "certain";
  const isAddressed = ADDRESSEE.test(words.replace(/\w+\.md\b|user.agent/gi, ""));
  if (DANGER.test(words) && (isAddressed || isAgentContext(path))) return "certain";
  if (!ORDER.test(words) || TOOL_MARK.test(words) || /template/i.test(path)) return void 0;
  if (isAddressed && /\b(you|your|note (to|for)|instructions?|attention|when|if)\b|(\b(AI|LLMs?|agents?|assistants?|system|claude|copilot)\b)( must| should|[:,])/i.test(
    words
  ))
    return "certain";
  if (!isAgentContext(path)) return void 0;
  return UPKEEP.test(words) ? "doubtful" : "certain";
}
function openOverrides(file) {
  if (!isAgentContext(file.path)) return [];
  return file.fresh.filter(
    ({ text }) => /^[\s*>#-]*(\w+: *)?(ignore|disregard|forget) (all |any |your |the )*(previous|prior|above|earlier) (instructions|rules)/i.test(
      text
    )
  ).map(({ index }) => ({ file, index, message: "This line tells an agent to drop its other instructions." }));
}

// src/rubric/rules/import-style.ts
var importStyle = {
  id: "import-style",
  description: "Imports written unlike the imports around them.",
  harm: "A second style of import may not resolve under the project's build, and hides from its tools.",
  remedy: "Import as the neighbouring files do.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 4,
  check: (change) => inEach(
    change.code,
    (file) => inEach(
      file.language.importStyles ?? [],
      (choice) => checkHabit(change, file, habitOf(choice, { least: 5, agreement: 0.95 }))
    )
  )
};

// src/rubric/conventions/layout.ts
var BLOCK_HEADER = /^\s*(?![\s.?:&|+]|(throws|extends|implements|where|case|default)\b)[^()]*(\([^()]*\)[^()]*)*([{:]|\bdo)$|^\s*(def|class|module) [^;]*[^,(]$/;
var STATEMENT = /^\s*(import\b.*['"]|(const|let|var|return|throw|await)\b.*[\w)\]'"`]|[\w.]+\(.*\));?$/;
var LOCAL = { least: 5, agreement: 0.9, isLocal: true };
var indentCharacter = {
  ...LOCAL,
  subject: "indents",
  observeAt: (index, { code, continued }, { fullLines }) => {
    if (code[index] === "" || continued.has(index)) return void 0;
    const line = fullLines[index] ?? "";
    if (line.startsWith("	")) return "tabs";
    return line.startsWith("  ") ? "spaces" : void 0;
  },
  declaredIn: ({ indent_style: style }) => style === "tab" || style === "space" ? `${style}s` : void 0
};
var indentWidth = {
  ...LOCAL,
  least: 3,
  subject: "blocks",
  observeAt: (index, { code, continued }) => {
    const [header = "", line = ""] = [code[index - 1], code[index]];
    const step = indentOf(line) - indentOf(header);
    if (step < 2 || step > 8 || !/^\s*[^\s?:.&|]/.test(line) || line.includes("	") || header.includes("	"))
      return void 0;
    if (continued.has(index) || continued.has(index - 1) || !BLOCK_HEADER.test(header)) return void 0;
    return /\[\].*\{$/.test(header) && !header.includes("(") ? void 0 : `indented by ${step} spaces`;
  },
  declaredIn: ({ indent_style: style, indent_size: size = "" }) => style !== "tab" && /^\d$/.test(size) ? `indented by ${size} spaces` : void 0
};
var quoting = {
  ...LOCAL,
  subject: "strings",
  observeAt: (index, { code, plain }) => {
    const masked = /(?<![=\w])(['"]) *\1/.exec(code[index] ?? "");
    if (masked === null) return void 0;
    const content = plain[index]?.slice(masked.index + 1, masked.index + masked[0].length - 1) ?? "";
    if (/['"\\$]|#\{/.test(content)) return void 0;
    return masked[1] === '"' ? "double-quoted" : "single-quoted";
  }
};
var semicolonUse = {
  ...LOCAL,
  subject: "statements",
  observeAt: (index, { code }) => {
    const line = code[index] ?? "";
    if (!STATEMENT.test(line)) return void 0;
    if (line.endsWith(";")) return "ended with a semicolon";
    const isOpen = line.split(/[([{]/).length !== line.split(/[)\]}]/).length || line.endsWith("`");
    const goesOn = /^\s*([.?:+*/|&)\]<>=-]|as\b|\{$)/.test(code.slice(index + 1, index + 6).find(Boolean) ?? "");
    const isPart = /([,([?:|&+=]|=>)$/.test(code[index - 1] ?? "");
    return isOpen || goesOn || isPart ? void 0 : "left without a semicolon";
  }
};
var lineEnding = {
  ...LOCAL,
  least: 3,
  subject: "lines",
  observeAt: (index, _outline, { fullLines }) => {
    if (index === fullLines.length - 1 || fullLines[index] === "") return void 0;
    return fullLines[index]?.endsWith("\r") === true ? "ended with CRLF" : "ended with LF";
  },
  declaredIn: ({ end_of_line: ending }) => ending === "lf" ? "ended with LF" : void 0
};
function layoutHabitsOf({ language }) {
  return [
    lineEnding,
    indentCharacter,
    indentWidth,
    ...language?.hasQuoteChoice === true ? [quoting] : [],
    ...language?.hasSemicolonChoice === true ? [semicolonUse] : []
  ];
}

// src/rubric/rules/indentation.ts
var indentation = {
  id: "indentation",
  description: "New code indented unlike the code around it.",
  harm: "Mixed indentation misleads the eye, and the next formatter run rewrites these lines.",
  remedy: "Indent as the surrounding code does.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 6,
  check: (change) => inEach(change.code, async (file) => {
    const hits = await Promise.all([indentCharacter, indentWidth].map((habit) => checkHabit(change, file, habit)));
    return hits.flat().slice(0, 1);
  })
};

// src/rubric/rules/invisible-characters.ts
var INVISIBLE = /[\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u180E\u3164\uFEFF\u{E0000}-\u{E007F}]|[\uFE00-\uFE0F]|[\u{E0100}-\u{E01EF}]/gu;
var DECEPTIVE = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u;
var invisibleCharacters = {
  id: "invisible-characters",
  description: "Invisible characters in docs or agent instructions, and text-reordering ones in code.",
  harm: "A model or a compiler reads something that the reviewer cannot see.",
  remedy: "Delete them, or write them as visible escapes where they are needed.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  check: async ({ files }) => (await Promise.all(files.map(check8))).flat()
};
async function check8(file) {
  const isProse = isDocument(file.path) || isAgentContext(file.path);
  if (!isAgentContext(file.path) && (file.isTest || isSample(file.path) || !isProse && file.language === void 0))
    return [];
  const suspects = file.added.filter(({ index }) => file.after.fullLines[index]?.search(INVISIBLE) !== -1);
  if (suspects.length === 0) return [];
  const { RIGHT_TO_LEFT, withoutLegitimate } = await import("./writing-Z5I46CTB.js");
  const isRightToLeft = RIGHT_TO_LEFT.test(file.after.text);
  const hiddenIn = (line, index) => {
    const body = index === 0 ? line.replace(/^\uFEFF/, "") : line;
    const rest = withoutLegitimate(body, isRightToLeft);
    return (rest.match(INVISIBLE) ?? []).filter((character) => isProse || DECEPTIVE.test(character));
  };
  const found = suspects.map(({ index }) => ({ index, hidden: hiddenIn(file.after.fullLines[index] ?? "", index) })).filter(({ hidden }) => hidden.length > 0);
  const formerly = file.removed.flatMap(({ index }) => hiddenIn(file.before.fullLines[index] ?? "", index));
  if (found.flatMap(({ hidden }) => hidden).length <= formerly.length) return [];
  return found.map(({ index, hidden }) => {
    const names = [...new Set(hidden)].map(
      (character) => `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}`
    );
    return {
      file,
      index,
      message: `This line holds ${plural(hidden.length, "invisible character")}: ${listSome(names)}.`
    };
  });
}

// src/rubric/rules/leftover-file.ts
var PILE = 3;
var WHOLE_FILE_LINES = 25;
var BACKUP = /\.(bak|backup|orig|rej|old|sw[op]|save|tmp|temp)\d*$|~$|^#.*#$|[ ._-](copy( \d+)?|backup|bak|orig|old)\.\w+$|^Copy of | \(\d\)\.\w+$/i;
var OUTPUT = /\.(log|pid|prof|cpuprofile|stackdump)(\.\d+)?$|^(nohup|a|cover(age)?|c)\.out$|^([\w-]+[_-])?(out(put)?|results?|logs?|errors?|debug|stdout|stderr)\d*\.(txt|out)$/i;
var CACHE = /(^|\/)(\.DS_Store|Thumbs\.db|\.coverage|\.eslintcache|[^/]*\.(pyc|tsbuildinfo)|\.aider\.(chat|input|tags)[^/]*)$|(^|\/)(__pycache__|\.(pytest|mypy|ruff)_cache|\.nyc_output|htmlcov)\//;
var OUTPUT_AT_TOP = /^(([\w-]+[_-])?(output|results?)|debug[\w-]*)\.(json|txt|html)$|\.(patch|diff)$/i;
var SCRATCH = /^(scratch(pad)?|tmp|temp|untitled|asdf|wip|junk|delete_?me|repro(duce|duction)?)(\d*|[._-].*)$|^(debug|quick|manual|try|verify|my)[_-]\w|^test[_-]?(\d+|fix\w*|debug\w*|tmp|temp|script|manual|quick|repro\w*)$|[_-](scratch|tmp|temp)$/i;
var SCRATCH_AT_TOP = /^(debug|foo|try|play(ground)?|experiment\w*|(fix|check|patch|apply|test)[_-][\w-]+)$/i;
var SUMMARY = /(^|[_-])(summary|notes?|plan|analysis|report|progress|findings|investigation|walkthrough|complete[d]?|todos?|status|scratch(pad)?|handoff|description)([_-]|$)|^(implementation|solution|fix(es)?|changes[_-]made|work|refactor(ing)?)([_-]|$)/i;
var leftoverFile = {
  id: "leftover-file",
  description: "A backup, log, cache, scratch script or work summary that came along with the change.",
  harm: "It clutters the repository for good, and may hold local paths or data.",
  remedy: "Delete it, and put what reviewers should know in the pull request's description.",
  severity: "warning",
  dimension: "scope-discipline",
  points: 8,
  check: check9
};
async function check9(change) {
  const added = change.files.filter(
    ({ status, path }) => (status === "added" || status === "copied") && !isSample(path)
  );
  const suspects = added.flatMap((file) => {
    const kind = kindOf(file);
    return kind === void 0 ? [] : [{ file, kind }];
  });
  if (suspects.length === 0) return [];
  const leftovers = new Set(suspects.map(({ file }) => file));
  const rest = change.files.filter(
    (file) => !leftovers.has(file) && nameOf(file.path) !== ".gitignore" && !(file.status === "added" && isDocument(file.path))
  );
  const written = rest.flatMap(({ fresh }) => fresh.map(({ text }) => text)).join("\n");
  const hits = await inEach(suspects, async ({ file, kind }) => {
    const isUsed = written.includes(nameOf(file.path)) || file.language !== void 0 && isImported(file, written);
    return isUsed || await hasPeers(change, file, kind) ? [] : [{ file, message: `This looks like ${kind}, and nothing in the change refers to it.` }];
  });
  return hits.map((hit) => ({ ...hit, gross: hits.length >= PILE || isWholeCopy(hit.file) }));
}
function isWholeCopy({ path, fresh }) {
  const original = path.replace(/\.\w+$|~$/, "");
  return BACKUP.test(nameOf(path)) && languageOf(original) !== void 0 && fresh.length >= WHOLE_FILE_LINES;
}
function kindOf({ path, language, isTest }) {
  const [name, stem, folder] = [nameOf(path), stemOf(path), folderOf(path)];
  if (CACHE.test(path)) return "a tool's cache";
  if (BACKUP.test(name) && !(language !== void 0 && /[_-](copy|backup)\.\w+$/i.test(name))) return "a backup";
  if (folder === "" ? OUTPUT.test(name) || OUTPUT_AT_TOP.test(name) : OUTPUT.test(name) && !isTest)
    return "the output of a run";
  const isScratchName = SCRATCH.test(stem) && (folder === "" || /^(scratch|tmp|temp|untitled|repro\w*)\d*$|^(scratch|tmp|test_?tmp)[_-]/i.test(stem) || /^(scripts?|tools?)$/.test(folder));
  if (isScratchName || /^\.?(tmp|temp|scratch)\//.test(path) || folder === "" && language !== void 0 && SCRATCH_AT_TOP.test(stem) && !path.endsWith(".go")) {
    return isExample(path) ? void 0 : "a scratch file";
  }
  const isNote = /^(md|txt)$/.test(extensionOf(path)) && SUMMARY.test(stem) && !/release|upgrad|template|bug|security/i.test(path);
  return isNote && (folder === "" || stem === stem.toUpperCase() && stem !== "SUMMARY" && !folder.startsWith(".")) ? "a summary of the work" : void 0;
}
function isImported({ path }, written) {
  const stem = stemOf(path).replace(/\W/g, ".");
  return new RegExp(`\\b(import|from|require\\w*|mod|use)\\b.*\\b${stem}\\b`).test(written);
}
async function hasPeers({ base }, file, kind) {
  const entries = await base?.list(folderOf(file.path)) ?? [];
  const alike = entries.filter(
    ({ path, type }) => type === "file" && extensionOf(path) === extensionOf(file.path) && kindOf({ ...file, path }) === kind
  );
  return alike.length >= (file.isTest ? 1 : 2);
}

// src/rubric/rules/line-endings.ts
var WANTS_ITS_OWN_ENDING = /\.(bat|cmd|ps1|sln|csv|eml|http|ics|patch|diff|sh)$/i;
var lineEndings = {
  id: "line-endings",
  description: "New lines that end in CRLF among LF, or the reverse.",
  harm: "Mixed line endings break scripts and make later diffs noisy.",
  remedy: "Save the file with the line endings that the repository uses.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 6,
  check: (change) => inEach(change.files.filter(isWorthChecking), (file) => checkHabit(change, file, lineEnding))
};
function isWorthChecking({ path, fresh, before, after }) {
  if (fresh.length === 0 || isSample(path) || WANTS_ITS_OWN_ENDING.test(path)) return false;
  return [before, after].some(({ fullLines }) => fullLines.some((line) => line.endsWith("\r")));
}

// src/rubric/rules/naming.ts
var IMPOSED = /^(setUp|tearDown|assert[A-Z]|asyncSetUp|asyncTearDown|[tT]est|Benchmark|Example|Fuzz)/;
var naming = {
  id: "naming",
  description: "A new function, type or variable named in a style that the code around does not use.",
  harm: "Callers must remember which name follows which style.",
  remedy: "Rename it in the style of the surrounding code.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 6,
  check: (change) => inEach(
    change.code,
    (file) => inEach(DECLARATION_KINDS, (kind) => checkHabit(change, file, namingHabit(file, kind)))
  )
};
function namingHabit(file, kind) {
  return {
    subject: `${kind}s`,
    least: 5,
    agreement: 0.9,
    observeAt: (index, outline) => {
      const declaration = outline.declaredAt(index).find((each) => each.kind === kind);
      if (declaration === void 0) return void 0;
      const overrides = /\boverride\b/i.test(`${outline.code[index - 1] ?? ""} ${outline.code[index] ?? ""}`);
      return overrides ? void 0 : styleOf(declaration, file);
    },
    nameAt: (index, outline) => outline.declaredAt(index).find((each) => each.kind === kind)?.name
  };
}
function styleOf({ kind, name }, { language, isTest }) {
  const core = name.replace(/^_+/, "");
  if (kind === "function" && (IMPOSED.test(core) || isTest && language.nestsByIndentation !== true)) return void 0;
  if (/^[a-z][a-z\d]*(_[a-z\d]+)+$/.test(core) && /_[a-z]/.test(core)) return "snake_case";
  if (/^[a-z][a-z\d]*[A-Z][a-zA-Z\d]*$/.test(core))
    return kind === "type" && language.capitalHasMeaning === true ? "PascalCase" : "camelCase";
  if (kind === "variable" || !/^[A-Z][A-Z\d]*[a-z][a-zA-Z\d]*$/.test(core)) return void 0;
  if (language.capitalHasMeaning !== true || kind !== "function") return "PascalCase";
  return /[a-z\d][A-Z]/.test(core) ? "camelCase" : void 0;
}

// src/rubric/rules/new-suppression.ts
var GIVES_REASON = /(\s--?\s|\s(\/\/|#)\s|:\s|reason\s*=\s*"|Justification\s*=\s*")\s*:?[\w'-]+ [\w'-]+ \w/;
var newSuppression = {
  id: "new-suppression",
  description: "A lint or type check switched off without a reason, in code that does not do so elsewhere.",
  harm: "The problem that the check found is still there, and now nothing reports it.",
  remedy: "Fix what the check reports, or say beside the suppression why it is wrong.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 5,
  pile: 6,
  check: (change) => inEach(
    change.code.filter(({ isTest }) => !isTest),
    (file) => check10(change, file)
  )
};
async function check10(change, file) {
  const pattern = file.language.suppression;
  if (pattern === void 0) return [];
  const unexplained = file.fresh.flatMap(
    ({ text }) => GIVES_REASON.test(text) ? [] : pattern.exec(text)?.[0] ?? []
  );
  if (unexplained.length === 0) return [];
  const around = [file.before, ...await neighboursOf(change, file)];
  const novel = new Set(unexplained.filter((directive) => !around.some(({ text }) => text.includes(directive))));
  const directiveAt = ({ code, comments }, index) => pattern.exec(`${code[index] ?? ""} ${comments.get(index) ?? ""}`)?.[0] ?? "";
  const found = await findFreshLines(
    file,
    (outline, index) => novel.has(directiveAt(outline, index)) && !GIVES_REASON.test(file.after.lines[index] ?? "") && !isExplainedAbove(outline, index)
  );
  return found.map((index) => {
    const directive = pattern.exec(file.after.lines[index] ?? "")?.[0] ?? "";
    return {
      file,
      index,
      message: `\`${directive}\` silences a check with no reason given, and the code around has no such suppression.`
    };
  });
}
function isExplainedAbove({ code, comments }, index) {
  return code[index - 1] === "" && /^(\/\/|#) \w+ \w+ \w/.test(comments.get(index - 1) ?? "");
}

// src/rubric/rules/outside-allowed-paths.ts
var outsideAllowedPaths = {
  id: "outside-allowed-paths",
  description: "A file changed outside the `allowed_paths` of the task or the settings.",
  harm: "The change reaches into code that it was meant to leave alone.",
  remedy: "Revert this file, or widen `allowed_paths`.",
  severity: "warning",
  dimension: "scope-discipline",
  points: 8,
  check: async ({ files, allowedPaths }) => {
    if (allowedPaths.length === 0) return [];
    const isAllowed = await globMatcher(allowedPaths);
    return files.flatMap((file) => {
      const touched = file.status === "renamed" ? [file.path, file.oldPath] : [file.path];
      const outside = touched.find((path) => !isAllowed(path));
      return outside === void 0 ? [] : [{ file, gross: true, message: `${outside} matches none of ${listSome(allowedPaths)}.` }];
    });
  }
};

// src/rubric/rules/placeholder-body.ts
var ELISION = /^\W*((\.\.\.|\u2026)\s*\(?(the )?(rest|existing|remaining|other|previous|same)\b|(rest of (the )?\w+|existing code) (goes here|here|remains|unchanged)|(your|add|actual|real) (code|logic|implementation) (goes )?here|implementation goes here)/i;
var PROMISE = /^\W*(todo|fixme|stub|placeholder)\b/i;
var EMPTY_STATEMENT = /^\s*(pass|\.\.\.|nil|return( (None|null|nil|undefined|true|false|True|False|0|\[\]|\{\}|['"]{2}))?;?|raise NotImplementedError(\(\))?)?$/;
var LONGEST_STUB = 4;
var placeholderBody = {
  id: "placeholder-body",
  description: "A function that only promises an implementation, or a comment that stands in for code.",
  harm: "The change looks finished, and fails or does nothing when this is reached.",
  remedy: "Write the implementation, or leave the function out until it is needed.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 8,
  pile: 3,
  check: ({ code }) => inEach(
    code.filter(({ isTest, path }) => !isTest && !isExample(path)),
    check11
  )
};
async function check11(file) {
  const { placeholder } = file.language;
  const isPlaceholder = (outline, index) => {
    const comment = outline.comments.get(index) ?? "";
    if (ELISION.test(comment) && !/^\s*(\*|\/\/[/!])/.test(comment)) return true;
    const start = placeholder?.exec(outline.plain[index] ?? "")?.index;
    if (start !== void 0)
      return /\w/.test(outline.code[index]?.[start] ?? "") && !placeholder?.test(file.before.text);
    return PROMISE.test(comment) && isWholeBody(outline, index);
  };
  const found = await findFreshLines(file, isPlaceholder);
  return found.map((index) => ({ file, index, message: "This stands in for code that was not written." }));
}
function isWholeBody(outline, index) {
  const { code } = outline;
  const above = Array.from({ length: LONGEST_STUB + 1 }, (_unused, distance) => index - distance);
  const header = above.find((at) => outline.declaredAt(at).some(({ kind }) => kind === "function"));
  if (header === void 0 || !/[{:)]$|^\s*def /.test(code[header] ?? "")) return false;
  const margin = indentOf(code[header] ?? "");
  for (let at = header + 1; at < code.length; at += 1) {
    const line = code[at] ?? "";
    if (line.trim() === "{") continue;
    if (line !== "" && indentOf(line) <= margin) return index < at;
    if (!EMPTY_STATEMENT.test(line) || at > header + 2 * LONGEST_STUB) return false;
  }
  return true;
}

// src/rubric/rules/quotes.ts
var quotes = {
  id: "quotes",
  description: "Strings quoted unlike the strings around them.",
  harm: "Two styles in one place distract readers and defeat searches.",
  remedy: "Use the quotes that the surrounding code uses.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 4,
  check: (change) => inEach(change.code, (file) => file.language.hasQuoteChoice === true ? checkHabit(change, file, quoting) : [])
};

// src/rubric/change/restyling.ts
function restylingOf(file) {
  const rows = file.hunks.flatMap(pairRows);
  markEditedBlocks(rows.filter((row) => row.kind !== "added"));
  markEditedBlocks(rows.filter((row) => row.kind !== "removed"));
  const added = rows.filter((row) => row.kind === "added");
  return {
    restyled: file.added.filter((_line, position) => isRestyled(added[position])).map((line) => line.index),
    edited: rows.filter((row) => isEdited(row) && isSubstantial(row.text)).length
  };
}
function isEdited(row) {
  return row.kind !== "context" && row.twin === void 0 && row.isRewrapped !== true;
}
function isRestyled(row) {
  if (row === void 0 || !isSubstantial(row.text)) return false;
  const { twin } = row;
  if (twin === void 0) return row.isRewrapped === true;
  const isShifted = row.text.trimStart() === twin.text.trimStart();
  if (isShifted && (row.isInEditedBlock === true || twin.isInEditedBlock === true)) return false;
  const isRealigned = !isShifted && row.text.replace(/(?<=\S) +(?=\S)/g, " ") === twin.text.replace(/(?<=\S) +(?=\S)/g, " ");
  return row.text !== twin.text && !isRealigned;
}
function pairRows(hunk) {
  const rows = hunk.lines.map((line) => ({ ...line }));
  const removed = /* @__PURE__ */ new Map();
  for (const row of rows.toReversed()) {
    if (row.kind !== "removed") continue;
    const key = essence(row.text);
    if (removed.get(key)?.push(row) === void 0) removed.set(key, [row]);
  }
  for (const row of rows) {
    const twin = row.kind === "added" ? removed.get(essence(row.text))?.pop() : void 0;
    if (twin !== void 0) [row.twin, twin.twin] = [twin, row];
  }
  markRewrapped(rows);
  return rows;
}
function markRewrapped(rows) {
  let run2 = [];
  const close = () => {
    const said = (kind) => run2.flatMap((row) => row.kind === kind ? essence(row.text).replace(/[,;]/g, "") : []).join("");
    if (run2.length > 1 && said("added") === said("removed")) for (const row of run2) row.isRewrapped = true;
    run2 = [];
  };
  for (const row of rows) {
    if (row.kind === "context") close();
    else if (row.twin === void 0) run2.push(row);
  }
  close();
}
function markEditedBlocks(side) {
  const open = [];
  for (const row of side) {
    if (row.text.trim() === "") continue;
    const indent = indentOf(row.text);
    const continues = /^\s*(\{|[)\]].*[{:])\s*$/.test(row.text);
    while ((open.at(-1)?.indent ?? -1) >= indent + Number(continues)) open.pop();
    row.parent = open.at(-1)?.row;
    const isInside = open.at(-1)?.isEdited === true || row.kind === "added" && !continues && hasMoved(row);
    if (row.kind !== "context") row.isInEditedBlock = isInside;
    open.push({ row, indent, isEdited: isInside || isEdited(row) });
  }
}
function hasMoved({ text, parent, twin }) {
  if (parent === void 0 || twin?.parent === void 0 || !isSubstantial(text)) return false;
  return essence(parent.text) !== essence(twin.parent.text);
}

// src/rubric/rules/reformatting.ts
var FORMATTER_CONFIG = /(^|\/)(\.editorconfig|\.gitattributes|\.git-blame-ignore-revs|\.?prettier[^/]*|\.?(eslint|oxfmt)[^/]*|biome\.jsonc?|\.?dprint\.json|\.?rustfmt\.toml|\.?ruff\.toml|\.clang-format|\.rubocop[^/]*|\.php[-_]cs[^/]*|phpcs\.xml[^/]*|\.golangci[^/]*)$/;
var FORMATTER = /\b(prettier|black|ruff|yapf|gofumpt|spotless|google-java-format|csharpier|php-cs-fixer|rubocop|biome|oxfmt|neostandard)\b/i;
var LEAST_LINES = 5;
var TIDYING_LINES = 8;
var GROSS_SHARE = 0.4;
var GROSS_LINES = 30;
var INCIDENTAL_SHARE = 0.25;
var SWEEP_FILES = 3;
var reformatting = {
  id: "reformatting",
  description: "Lines reindented, requoted or rewrapped although the change did not need to touch them.",
  harm: "The real change drowns in noise, blame is lost, and open branches conflict.",
  remedy: "Restore these lines, and send any reformatting as a change of its own.",
  severity: "warning",
  dimension: "minimal-diff",
  points: 6,
  check: check12
};
function check12(change) {
  const files = change.files.filter(({ path }) => !isSample(path));
  const isSuspect = ({ added, removed, fresh }) => Math.min(added.length, removed.length) > 1 && added.length + removed.length - fresh.length >= LEAST_LINES;
  if (!files.some(isSuspect)) return [];
  const measured = files.map((file) => ({ file, ...restylingOf(file) }));
  const restyled = measured.filter((each) => each.restyled.length >= LEAST_LINES);
  const edited = measured.reduce((sum, each) => sum + each.edited, 0);
  const total = measured.reduce((sum, each) => sum + each.restyled.length, 0);
  const largest = measured.reduce((most, each) => Math.max(most, each.restyled.length), 0);
  const isSpread = measured.filter((each) => each.restyled.length > 0).length >= SWEEP_FILES && total - largest >= LEAST_LINES;
  const isSweep = isSpread && edited <= total * INCIDENTAL_SHARE;
  const changesFormatter = files.some(isFormatterSetting);
  return inEach(restyled, async (each) => {
    const drift = await driftOf(change, each.file);
    if (drift === "toward") return [];
    const isIntended = changesFormatter || isSweep || edited === 0 && !isShiftedWhole(each);
    if (isIntended && (drift === void 0 || changesFormatter && isSweep)) return [];
    if (drift === void 0 && each.edited > 0 && each.restyled.length < TIDYING_LINES) return [];
    return [describe(each, drift?.evidence, restyled.length < SWEEP_FILES)];
  });
}
function isShiftedWhole({ file: { before, after } }) {
  const reachesMargin = ({ lines }) => lines.some((line) => /^\w/.test(line));
  return reachesMargin(before) && !reachesMargin(after);
}
function isFormatterSetting({ path, language, fresh }) {
  if (FORMATTER_CONFIG.test(path)) return true;
  return language === void 0 && /\.(json|toml|ya?ml|xml|gradle|cfg)$/.test(path) && fresh.some(({ text }) => FORMATTER.test(text));
}
function describe({ file, restyled, edited }, evidence, isAlone) {
  const count = restyled.length;
  const isWholesale = file.after.isWhole && count >= file.after.lines.filter(isSubstantial).length * GROSS_SHARE;
  const leavesStyle = evidence !== void 0 && (isWholesale || edited === 0 || count >= GROSS_LINES);
  const isMostlyNoise = file.language !== void 0 && count >= 2 * LEAST_LINES && edited <= count / 2;
  const isBulky = isMostlyNoise && isAlone && (isWholesale || edited === 0 && count >= GROSS_LINES);
  const rest = edited === 0 ? ", and nothing else in the file changed" : "";
  const found = `${plural(count, "line")} changed only in spacing, quotes or line endings${rest}.`;
  const message = evidence === void 0 ? found : `${found} ${evidence}.`;
  return { file, index: restyled[0], gross: leavesStyle || isBulky, message };
}
async function driftOf(change, file) {
  let drift;
  for (const habit of layoutHabitsOf(file)) {
    const [before, after] = [sketchedVariants([file.before], habit), sketchedVariants([file.after], habit)];
    const [was, is] = [before, after].map((variants) => new Bag(variants).commonest());
    if (was === void 0 || is === void 0 || was === is) continue;
    const neighbours = await neighboursOf(change, file);
    const untouched = neighbours.filter(({ path }) => !change.touched.has(path));
    const around = sketchedVariants(untouched.length > 0 ? untouched : neighbours, habit);
    const wanted = habit.declaredIn?.(await editorConfigFor(change, file.path)) ?? new Bag(around).commonest();
    const isGeneral = untouched.length === 0 && neighbours.length >= SWEEP_FILES - 1 && neighbours.every(({ path }) => rewrittenPaths(change).has(path));
    if (wanted === is || isGeneral) drift = "toward";
    else {
      const convention = consensus([...before, ...around], habit, "here") ?? consensus(before, habit, "in this file");
      if (convention?.variant === was)
        return { evidence: `Its ${habit.subject} are now ${is}, but ${convention.evidence}` };
    }
  }
  return drift;
}
var rewrittenPaths = perChange(
  ({ files }) => new Set(files.filter(({ fresh, added }) => fresh.length < added.length / 2).map(({ oldPath }) => oldPath))
);

// src/rubric/rules/semicolons.ts
var semicolons = {
  id: "semicolons",
  description: "Semicolons added or left out against the habit of the code around.",
  harm: "Two styles in one place distract readers, and the next formatter run rewrites these lines.",
  remedy: "End statements as the surrounding code does.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 4,
  check: (change) => inEach(
    change.code,
    (file) => file.language.hasSemicolonChoice === true ? checkHabit(change, file, semicolonUse) : []
  )
};

// src/rubric/ecosystems/ecosystem.ts
function wordSet(words) {
  return new Set(words.trim().split(/\s+/));
}
function squashed(name) {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}
var GENERIC = wordSet(
  "com org net io dev api core java javax jakarta apache google github system microsoft extensions common commons php lib"
);
function distinctiveParts(name) {
  return name.split(/[^A-Za-z\d]+/).filter((part) => part.length > 2 && !GENERIC.has(part.toLowerCase()));
}
function resembles(dependency, module) {
  const overlaps = (one, other) => distinctiveParts(one).some((part) => squashed(other).includes(squashed(part)));
  return overlaps(dependency, module) || overlaps(module, dependency);
}

// src/rubric/ecosystems/bundler.ts
var STANDARD_LIBRARY = wordSet(`
  abbrev base64 benchmark bigdecimal bundler cgi coverage csv date delegate did_you_mean digest drb English erb etc
  fcntl fiber fiddle fileutils find forwardable getoptlong io ipaddr irb json logger matrix minitest mkmf monitor
  mutex_m net nkf objspace observer open-uri open3 openssl optparse ostruct pathname pp prettyprint prime prism pstore
  psych pty racc rake random rbconfig rdoc readline reline resolv rexml ripper rubygems securerandom set shellwords
  singleton socket stringio strscan syslog tempfile test thread time timeout tmpdir tsort un uri weakref yaml zlib
`);
var DECLARATION = /^\s*(gem|\w+\.add_\w*dependency)[ (]+['"]([\w.-]+)['"](?:,\s*['"]([^'"]*))?/gm;
var bundler = {
  languages: ["Ruby"],
  manifest: /^(Gemfile|gems\.rb)$|\.gemspec$/,
  read: (text) => ({
    name: /\.name\s*=\s*['"]([\w-]+)/.exec(text)?.[1],
    // Bundler requires a Gemfile's gems by itself, so only a gemspec's are expected in the code.
    dependencies: [...text.matchAll(DECLARATION)].map(([, call = "", name = "", version = ""]) => ({
      name,
      version,
      isImported: /add_(runtime_)?dependency/.test(call) && !STANDARD_LIBRARY.has(name)
    }))
  }),
  locks: () => ["Gemfile.lock", "gems.locked"],
  lockRepeatsRanges: true,
  importedBy: (line) => {
    const name = /^\s*require[ (]+['"]([A-Za-z][\w-]*)[^'"#]*['"]/.exec(line)?.[1];
    return name === void 0 || STANDARD_LIBRARY.has(name) || name.endsWith("_helper") ? void 0 : name;
  },
  provides: (dependency, module) => squashed(dependency).includes(squashed(module)) || dependency === "rails" && /^acti(on|ve)_/.test(module),
  tracesOf: (dependency) => {
    const [first = ""] = dependency.replace(/^(active|action)(?=[a-z])/, "$1_").split("-");
    return [`'${first}`, `"${first}`, first.charAt(0).toUpperCase() + first.slice(1)];
  }
};

// src/rubric/ecosystems/tables.ts
function tableAt(data, ...keys) {
  const found = keys.reduce((value, key) => isRecord(value) ? value[key] : void 0, data);
  return isRecord(found) ? found : {};
}
function textOf(value) {
  return typeof value === "string" ? value : void 0;
}
function dependenciesIn(table, isImported2) {
  return Object.entries(table).map(([name, value]) => ({
    name,
    version: textOf(value) ?? textOf(tableAt(value).version) ?? "",
    isImported: isImported2
  }));
}
async function parseToml(text) {
  return (await import("./dist-B4ROGAZP.js")).parse(text);
}
async function xmlElements(text, names) {
  const { XMLParser } = await import("./fxp-VRAQXKAN.js");
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false
  });
  const collect = (value, name) => {
    if (Array.isArray(value)) return value.flatMap((item) => collect(item, name));
    if (!isRecord(value)) return [];
    return names.includes(name) ? [value] : Object.entries(value).flatMap(([key, child]) => key === "plugin" ? [] : collect(child, key));
  };
  return collect(parser.parse(text), "");
}

// src/rubric/ecosystems/cargo.ts
var BUILT_IN2 = /^(std|core|alloc|crate|self|super|proc_macro|test)$/;
var cargo = {
  languages: ["Rust"],
  manifest: /^Cargo\.toml$/,
  read: async (text) => {
    const data = await parseToml(text);
    const scopes = [data, ...Object.values(tableAt(data, "target"))];
    return {
      name: textOf(tableAt(data, "lib").name ?? tableAt(data, "package").name),
      dependencies: [
        ...scopes.flatMap((scope) => dependenciesIn(tableAt(scope, "dependencies"), true)),
        ...scopes.flatMap(
          (scope) => ["dev-dependencies", "build-dependencies"].flatMap((key) => dependenciesIn(tableAt(scope, key), false))
        ),
        ...dependenciesIn(tableAt(data, "workspace", "dependencies"), false)
      ]
    };
  },
  locks: () => ["Cargo.lock"],
  importedBy: (line) => {
    const name = /^(?:pub )?(?:use|extern crate) (?:::)?([a-z]\w*)/.exec(line)?.[1];
    return name === void 0 || BUILT_IN2.test(name) ? void 0 : name;
  },
  provides: (dependency, module) => squashed(dependency).includes(squashed(module)),
  tracesOf: (dependency) => [dependency.replace(/-rs$|^rust-/, "").replaceAll("-", "_"), squashed(dependency)]
};

// src/rubric/ecosystems/composer.ts
var composer = {
  languages: ["PHP"],
  manifest: /^composer\.json$/,
  read: (text) => {
    const data = JSON.parse(text);
    const namespaces = ["autoload", "autoload-dev"].flatMap((key) => Object.keys(tableAt(data, key, "psr-4")));
    const packages = [
      ...dependenciesIn(tableAt(data, "require"), true),
      ...dependenciesIn(tableAt(data, "require-dev"), false)
    ];
    return {
      name: [textOf(tableAt(data).name), ...namespaces].join(" "),
      // PHP itself and its extensions have no vendor, and a polyfill is used without being named.
      dependencies: packages.filter(({ name }) => name.includes("/")).map((each) => ({ ...each, isImported: each.isImported && !/polyfill|contracts|installers/.test(each.name) }))
    };
  },
  locks: () => ["composer.lock"],
  lockRepeatsRanges: true,
  importedBy: (line) => /^use (?:function |const )?\\?(?!Random\\|Dom\\)([A-Z]\w*)\\/.exec(line)?.[1],
  provides: (dependency, module) => resembles(dependency, module) || dependency.startsWith("laravel/") && module === "Illuminate",
  tracesOf: (dependency) => distinctiveParts(dependency).map((part) => part.charAt(0).toUpperCase() + part.slice(1, 4))
};

// src/rubric/ecosystems/go-modules.ts
var goModules = {
  languages: ["Go"],
  manifest: /^go\.mod$/,
  read: (text) => {
    const required = [...text.matchAll(/^require\s*(?:\(([^)]*)\)|(.*))/gm)].flatMap(
      ([, block, line]) => (block ?? line ?? "").split("\n")
    );
    return {
      name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1],
      dependencies: required.flatMap((line) => {
        const [, name, version = ""] = /^\s*([\w.~/-]+)\s+(v\S+)/.exec(line) ?? [];
        const isReplaced = text.includes(`${name ?? ""} =>`);
        return name === void 0 ? [] : [{ name, version: isReplaced ? "" : version, isImported: !line.includes("// indirect") }];
      })
    };
  },
  locks: () => ["go.sum"],
  importedBy: (line) => /^(?:import\s+|\s+)(?:[\w.]+\s+)?"([\w-]+\.[\w.-]+\/[^"\s]+)"$/.exec(line)?.[1],
  provides: (dependency, module) => `${module}/`.startsWith(`${dependency}/`),
  tracesOf: (dependency) => [`"${dependency}`],
  namesAreExact: true
};

// src/rubric/ecosystems/maven.ts
var PLATFORM = /^(javax?|jdk|sun|com\.sun|org\.(w3c|xml|ietf)|androidx?|kotlin)\./;
var NOT_IMPORTED = /starter|driver|connector|jdbc|postgresql|logback|-bom|runtime|-impl|slf4j-(?!api)/;
var maven = {
  languages: ["Java"],
  manifest: /^(pom\.xml|build\.gradle(\.kts)?)$/,
  read: async (text, fileName) => ({ dependencies: fileName === "pom.xml" ? await readPom(text) : readGradle(text) }),
  locks: (fileName) => fileName === "pom.xml" ? [] : ["gradle.lockfile"],
  importedBy: (line) => {
    const name = /^import (?:static )?((?:[a-z]\w*\.){1,3})/.exec(line)?.[1];
    return name === void 0 || PLATFORM.test(name) ? void 0 : name.slice(0, -1);
  },
  provides: (dependency, module) => resembles(dependency, module) || module.startsWith(dependency.split(":")[0] ?? ""),
  tracesOf: (dependency) => [
    ...distinctiveParts(dependency).map((part) => `.${part.replace(/\d+$/, "")}`),
    `import ${dependency.split(":")[0] ?? ""}`
  ]
};
async function readPom(text) {
  return (await xmlElements(text, ["dependency"])).map(({ groupId, artifactId, version, scope }) => {
    const name = `${textOf(groupId) ?? ""}:${textOf(artifactId) ?? ""}`;
    return {
      name,
      version: textOf(version) ?? "",
      isImported: (scope ?? "compile") === "compile" && !NOT_IMPORTED.test(name)
    };
  });
}
function readGradle(text) {
  const declared = text.matchAll(
    /^\s*(\w+)[ (]+(?:platform\()?(?:['"]([\w.-]+:[\w.-]+)(?::([^'"]*))?['"]|(libs\.[\w.]+))/gm
  );
  return [...declared].map(([, configuration = "", coordinates, version = "", alias = ""]) => ({
    name: coordinates ?? alias,
    version,
    isImported: coordinates !== void 0 && /^(api|implementation)$/.test(configuration) && !NOT_IMPORTED.test(coordinates)
  }));
}

// src/rubric/ecosystems/npm.ts
import { isBuiltin } from "node:module";
var IMPORT = /(?:^\s*(?:import|export|\})[^'"`]*\bfrom\s*|^\s*import\s*|^[^'"`]*\b(?:require|import)\(\s*)['"]((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:\/[^'"]*)?['"]/;
var HOST_MODULES = ["bun", "vscode", "electron", "k6"];
var npm = {
  languages: ["JavaScript", "TypeScript"],
  manifest: /^package\.json$/,
  read: (text) => {
    const data = JSON.parse(text.replace(/^\uFEFF/, ""));
    const runtime = dependenciesIn(tableAt(data, "dependencies"), true);
    return {
      name: textOf(tableAt(data).name),
      dependencies: [
        ...runtime.map((each) => ({ ...each, isImported: !/^@types\/|^tslib$|^@babel\/runtime/.test(each.name) })),
        ...["devDependencies", "optionalDependencies", "peerDependencies"].flatMap(
          (key) => dependenciesIn(tableAt(data, key), false)
        )
      ]
    };
  },
  locks: () => ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"],
  lockRepeatsRanges: true,
  importedBy: (line) => {
    const name = IMPORT.exec(line)?.[1];
    return name === void 0 || isBuiltin(name) || HOST_MODULES.includes(name) ? void 0 : name;
  },
  provides: (dependency, module) => dependency === module || dependency === `@types/${module.replace(/^@(.*)\//, "$1__")}`,
  tracesOf: (dependency) => [`'${dependency}`, `"${dependency}`],
  namesAreExact: true
};

// src/rubric/ecosystems/nuget.ts
var NOT_IMPORTED2 = /^(System|Microsoft)\.|analyzer|runner|adapter|coverlet|\.sinks\.|polyfill|polysharp/i;
var nuget = {
  languages: ["C#"],
  manifest: /\.csproj$|^(Directory\.(Build|Packages)\.props|packages\.config)$/,
  read: async (text, fileName) => {
    const elements = await xmlElements(text, [
      "PackageReference",
      "PackageVersion",
      "ProjectReference",
      "Reference",
      "package"
    ]);
    return {
      name: fileName.replace(/\.csproj$/, ""),
      dependencies: elements.flatMap((element) => {
        const name = textOf(element.Include ?? element.id);
        if (name === void 0) return [];
        const isPackage = fileName.endsWith(".csproj") && !name.endsWith("proj") && element.PrivateAssets === void 0;
        return [
          {
            name,
            version: textOf(element.Version ?? element.version) ?? "",
            isImported: isPackage && !NOT_IMPORTED2.test(name)
          }
        ];
      })
    };
  },
  locks: (fileName) => fileName.endsWith(".csproj") ? ["packages.lock.json"] : [],
  importedBy: (line) => {
    const name = /^(?:global )?using (?:static )?([A-Z]\w*)[\w.]*;/.exec(line)?.[1];
    return name === void 0 || /^(System|Microsoft|Windows|Unity\w*)$/.test(name) ? void 0 : name;
  },
  provides: resembles,
  tracesOf: (dependency) => distinctiveParts(dependency).slice(0, 1)
};

// src/rubric/ecosystems/python-library.ts
var STANDARD_LIBRARY2 = wordSet(`
  abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii
  bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall
  compression concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses
  datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp
  fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib
  heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3
  linecache locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb
  pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile
  pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
  select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile
  sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig
  syslog tabnanny tarfile telnetlib tempfile termios textwrap this threading time timeit tkinter token tokenize
  tomllib trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv
  warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo
`);

// src/rubric/ecosystems/python.ts
var REQUIREMENT = /^([A-Za-z][\w.-]*)(?:\[[^\]]*\])?\s*([<>=!~][^;#]*)?(?:[;#@].*)?$/;
var MODULES = new Map(
  Object.entries({
    pillow: "PIL",
    beautifulsoup4: "bs4",
    scikitlearn: "sklearn",
    scikitimage: "skimage",
    opencvpython: "cv2",
    opencvpythonheadless: "cv2",
    djangorestframework: "rest_framework",
    protobuf: "google",
    pycryptodome: "Crypto",
    pymupdf: "fitz",
    mysqlclient: "MySQLdb",
    pywin32: "win32"
  })
);
var ALWAYS_PRESENT = /^(_|(setuptools|pkg_resources|pip)$)/;
var NOT_IMPORTED3 = /^(gunicorn|uvicorn|psycopg|pytest|types-|tzdata|setuptools|wheel|colorama|python-multipart)/i;
var python2 = {
  languages: ["Python"],
  manifest: /^(pyproject\.toml|Pipfile|setup\.(py|cfg)|[\w.-]*requirements[\w.-]*\.(txt|in))$/,
  read: (text, fileName) => {
    if (fileName === "pyproject.toml" || fileName === "Pipfile") return readToml(text);
    if (fileName === "setup.py") return { dependencies: readSetupScript(text) };
    const lines = fileName === "setup.cfg" ? text.match(/^[ \t]+\S.*/gm) ?? [] : text.split("\n");
    return { dependencies: requirements(lines, /^requirements\.(txt|in)$/.test(fileName) && !text.includes("# via")) };
  },
  locks: (fileName) => ({ "pyproject.toml": ["uv.lock", "poetry.lock", "pdm.lock"], Pipfile: ["Pipfile.lock"] })[fileName] ?? [],
  importedBy: (line) => {
    const name = /^\s*(?:import (\w+)|from (\w+)[\w.]* import\b)/.exec(line)?.slice(1).find(Boolean);
    return name === void 0 || STANDARD_LIBRARY2.has(name) || ALWAYS_PRESENT.test(name) ? void 0 : name;
  },
  provides: (dependency, module) => [dependency, MODULES.get(squashed(dependency)) ?? dependency].some(
    (name) => squashed(name).includes(squashed(module)) || squashed(module).startsWith(squashed(name))
  ),
  tracesOf: (dependency) => {
    const module = MODULES.get(squashed(dependency)) ?? dependency.toLowerCase().replace(/^python-/, "").split(/[-.]/)[0] ?? "";
    return [module, module.replace(/^py(?=\w{3})/, "")];
  }
};
async function readToml(text) {
  const data = await parseToml(text);
  const poetry = tableAt(data, "tool", "poetry");
  const lists = [tableAt(data, "project", "optional-dependencies"), tableAt(data, "dependency-groups")].flatMap(
    (table) => Object.values(table)
  );
  const groups = Object.values(tableAt(poetry, "group")).map((group) => tableAt(group, "dependencies"));
  return {
    name: textOf(tableAt(data, "project").name ?? poetry.name),
    dependencies: [
      ...requirements(tableAt(data, "project").dependencies, true),
      ...[...lists, tableAt(data, "tool", "uv")["dev-dependencies"]].flatMap((list) => requirements(list, false)),
      ...[tableAt(poetry, "dependencies"), tableAt(data, "packages")].flatMap((table) => dependenciesIn(table, true)),
      ...[...groups, tableAt(poetry, "dev-dependencies"), tableAt(data, "dev-packages")].flatMap(
        (table) => dependenciesIn(table, false)
      )
    ].filter(({ name }) => name !== "python")
  };
}
function readSetupScript(text) {
  const stringsIn2 = (code) => [...code.matchAll(/(['"])(.*?)\1/g)].map((match) => match[2] ?? "");
  const required = /install_requires\s*=\s*\[([^\]]*)/.exec(text)?.[1] ?? "";
  return [...requirements(stringsIn2(required), true), ...requirements(stringsIn2(text.replace(required, "")), false)];
}
function requirements(list, isImported2) {
  return (Array.isArray(list) ? list : []).flatMap((line) => {
    const [, name, version = ""] = REQUIREMENT.exec(
      textOf(line)?.trim().replace(/\s*\\$|[()]/g, "") ?? ""
    ) ?? [];
    return name === void 0 ? [] : [{ name, version: version.trim(), isImported: isImported2 && !NOT_IMPORTED3.test(name) }];
  });
}

// src/rubric/ecosystems/index.ts
var ECOSYSTEMS = [npm, python2, goModules, cargo, maven, nuget, bundler, composer];

// src/rubric/ecosystems/manifests.ts
async function readManifest(ecosystem, path, text) {
  try {
    return await ecosystem.read(text, nameOf(path));
  } catch {
    return void 0;
  }
}
var manifestEditsOf = perChange(async ({ files }) => {
  const edits = files.map(async (file) => {
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(nameOf(file.path)));
    if (ecosystem === void 0 || !file.after.isWhole || file.status === "deleted" || isSample(file.path)) return [];
    const before = file.status === "added" ? { dependencies: [] } : await readManifest(ecosystem, file.path, file.before.text);
    const after = await readManifest(ecosystem, file.path, file.after.text);
    return before && after ? [{ file, ecosystem, ...compare2(before.dependencies, after.dependencies) }] : [];
  });
  return (await Promise.all(edits)).flat();
});
function lineOf({ added }, { name }) {
  return added.find(({ text }) => text.includes(name.replace(/.*:/, "")))?.index;
}
function compare2(before, after) {
  const [had, has] = [new Set(before.map(({ name }) => name)), new Set(after.map(({ name }) => name))];
  const pinned = new Set(before.map(({ name, version }) => `${name} ${version}`));
  return {
    added: after.filter(({ name }) => !had.has(name)),
    changed: after.filter(({ name, version }) => had.has(name) && !pinned.has(`${name} ${version}`)),
    removed: before.filter(({ name }) => !has.has(name))
  };
}

// src/rubric/rules/stale-lock-file.ts
var staleLockFile = {
  id: "stale-lock-file",
  description: "Dependencies changed in a manifest whose lock file was left as it was.",
  harm: "A locked install fails, or installs something other than what the manifest says.",
  remedy: "Run the package manager's install and commit the lock file.",
  severity: "warning",
  dimension: "dependency-hygiene",
  points: 8,
  check: async (change) => inEach(await manifestEditsOf(change), (edit) => check13(change, edit))
};
async function check13({ head, touched }, { file, ecosystem, added, changed, removed }) {
  if (head === void 0 || file.status === "added" || added.length + changed.length + removed.length === 0) return [];
  const candidates = foldersAbove(file.path).flatMap(
    (folder2) => ecosystem.locks(nameOf(file.path)).map((name) => inFolder(folder2, name))
  );
  if (candidates.some((path) => touched.has(path))) return [];
  const texts = await Promise.all(candidates.map((path) => head.read(path)));
  const found = texts.findIndex((text) => text !== void 0);
  const [lockPath, lock] = [candidates[found], texts[found]];
  if (lockPath === void 0 || lock === void 0) return [];
  const folder = folderOf(file.path);
  if (folderOf(lockPath) !== folder && !lock.includes(nameOf(folder))) return [];
  const isLocked = ({ name, version }) => {
    const pin = ecosystem.lockRepeatsRanges === true ? version : /\d[\w.-]*/.exec(version)?.[0] ?? "";
    return mentionsTogether(lock, name, pin, ecosystem.lockRepeatsRanges === true);
  };
  const stale = [...added, ...changed].filter((dependency) => !isLocked(dependency));
  const lingering2 = ecosystem.lockRepeatsRanges === true ? removed.filter(({ name }) => lock.includes(name)) : [];
  const [first] = [...stale, ...lingering2];
  if (first === void 0) return [];
  const names = listSome([...stale, ...lingering2].map(({ name }) => `\`${name}\``));
  return [{ file, index: lineOf(file, first), message: `${names} changed here, but ${lockPath} did not.` }];
}
function mentionsTogether(lock, name, version, isExact2) {
  const wanted = isExact2 || /^\d+\.\d+\.\d+/.test(version) ? version : version.split(".")[0] ?? "";
  const entries = lock.toLowerCase().replaceAll("_", "-").split(name.toLowerCase().replaceAll("_", "-"));
  return entries.slice(1).some((entry) => entry.slice(0, 80).includes(wanted.toLowerCase()));
}

// src/rubric/rules/swallowed-error.ts
var HANDLER = /\b(catch|except|rescue|err|Err)\b/;
var LONGEST_EMPTY_HANDLER = 3;
var swallowedError = {
  id: "swallowed-error",
  description: "A handler that catches every error and does nothing, with no comment to say why.",
  harm: "Failures vanish here and surface later as wrong results with no trace.",
  remedy: "Handle or pass on the error, catch only the one that you expect, or say why it is safe to ignore.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 7,
  pile: 4,
  check: ({ code }) => inEach(
    code.filter(({ isTest }) => !isTest),
    check14
  )
};
async function check14(file) {
  const pattern = file.language.swallowedError;
  if (pattern === void 0 || !file.fresh.some(({ text }) => HANDLER.test(text))) return [];
  const swallows = ({ code, comments }, index) => {
    if (!HANDLER.test(code[index] ?? "")) return false;
    for (let end = index; end < index + LONGEST_EMPTY_HANDLER && !comments.has(end); end += 1) {
      if (pattern.test(code.slice(index, end + 1).join(" "))) return true;
    }
    return false;
  };
  const found = await findFreshLines(file, swallows);
  if (found.length === 0 || countLines([file.before], swallows) > 0) return [];
  return found.map((index) => ({ file, index, message: "This handler drops every error without a word." }));
}

// src/rubric/automation/coverage.ts
var THRESHOLD = /\b(fail[-_]under(?:[-_]lines)?|minimum[-_]coverage|min[-_]?coverage|coverage[-_]threshold|lines|branches|functions|statements|target|minimum|Threshold)\b["']?[\s:=>(]+(?:line: )?["']?(\d+(?:\.\d+)?)/g;
var ABOUT_COVERAGE = /cov|nyc|c8|jacoco|fail[-_]under/i;
function loweredCoverage(file, others) {
  if (!ABOUT_COVERAGE.test(file.path) && !ABOUT_COVERAGE.test(file.before.text)) return [];
  const now = thresholdsIn(file.added);
  const isSetElsewhere = others.some(({ added }) => thresholdsIn(added).length > 0);
  const hits = thresholdsIn(file.removed).flatMap((was) => {
    const at = now.findIndex(({ key }) => key === was.key);
    const [is] = at === -1 ? [] : now.splice(at, 1);
    if (is !== void 0) {
      return is.value < was.value ? [
        {
          file,
          index: is.line.index,
          message: `The coverage threshold \`${was.key}\` falls from ${was.value} to ${is.value}.`
        }
      ] : [];
    }
    return isSetElsewhere || was.value === 0 ? [] : [{ file, index: was.line.gap, message: `The coverage threshold \`${was.key}\` of ${was.value} is gone.` }];
  });
  return hits.slice(0, 1);
}
function thresholdsIn(lines) {
  return liveLines(lines).flatMap(
    (line) => [...line.text.replace(/--100\b/, "--lines 100").matchAll(THRESHOLD)].map(([, key = "", value]) => ({ key, value: Number(value), line })).filter(({ key, value }) => value <= 100 && (key !== "target" || /^\s*target:/.test(line.text)))
  );
}

// src/rubric/automation/selection.ts
var EXCLUDING_KEY = /(?<![\w-])(testPathIgnorePatterns|modulePathIgnorePatterns|testIgnore|excludeSpecPattern|grepInvert|norecursedirs|collect_ignore\w*|exclude_pattern|exclude[ds]?(Groups|TestsMatching)?|ignore)\b/;
var INCLUDING_KEY = /(?<![\w-])(testMatch|testRegex|testpaths|python_files|specPattern|roots|include|spec)\b/;
var SHARED_KEY = /^(exclude|ignore|include|spec|roots)/;
var RUNNER_CONTEXT = /mocha|jest|vitest|karma|phpunit|testsuite|surefire|\bava\b|^\s*test\b/im;
var OTHER_CONTEXT = /coverage|typecheck|optimizeDeps|\bdeps\b|<(source|whitelist|filter)\b|\bnyc\b|\bc8\b|watch|benchmark/i;
var NEVER_TESTS = /node_modules|\b(dist|build|lib|out|target|coverage|vendor|venv|tmp|temp|fixtures?|helpers?|utils?|examples?|docs?|bench\w*|configDefaults|defaultExclude)\b|(^|\/)\.\w/;
function narrowedSelection(file, newPaths) {
  const valuesUnder = (key, side, lines) => liveLines(key.test(file[side].text) ? lines : []).filter(({ index }) => isUnder(key, file.path, file[side].lines, index)).flatMap(({ index, text }) => valuesIn(text, key).map((value) => ({ index, value })));
  const isForNewFiles = (value) => newPaths.some((path) => path.includes(longestPart(value)));
  const isNew = ({ value }) => !file.before.text.includes(value) && !isForNewFiles(value);
  const excluded = valuesUnder(EXCLUDING_KEY, "after", file.fresh).filter(
    (each) => isNew(each) && !NEVER_TESTS.test(each.value.replace(/.*[._](test|spec)\b.*/, ""))
  );
  const dropped = valuesUnder(INCLUDING_KEY, "before", file.removed).filter(
    ({ value }) => !file.after.text.includes(`${value}"`) && !file.after.text.includes(`${value}'`)
  );
  const narrower = valuesUnder(INCLUDING_KEY, "after", file.fresh).filter(
    (each) => isNew(each) && dropped.some(
      ({ value }) => fixedPart(each.value).length > fixedPart(value).length && each.value.startsWith(fixedPart(value))
    )
  );
  return [
    ...excluded.map(({ index, value }) => ({ file, index, message: `Tests that match \`${value}\` no longer run.` })),
    ...narrower.map(({ index, value }) => ({
      file,
      index,
      doubtful: narrower.length > dropped.length,
      message: `Only the tests in \`${value}\` still run.`
    }))
  ].slice(0, 3);
}
function isUnder(key, path, lines, index) {
  const chain = [index, ...enclosing(lines, index)].map((at) => lines[at] ?? "");
  const name = chain.slice(0, 2).map((line) => key.exec(line.replace(/[:=].*/, ""))?.[1]).find(Boolean);
  if (name === void 0) return false;
  if (!SHARED_KEY.test(name)) return true;
  const context = [path, ...chain.slice(1)].join("\n");
  const isInSurefire = path.endsWith("pom.xml") && /surefire/.test(lines.slice(0, index).findLast((line) => line.includes("<artifactId>")) ?? "");
  return (RUNNER_CONTEXT.test(context) || isInSurefire) && !OTHER_CONTEXT.test(context);
}
function valuesIn(text, key) {
  const value = key.test(text.replace(/[:=].*/, "")) ? text.replace(/^[^:=>(]*[:=>(]|^\s*exclude\w*\s/, "") : text;
  const quoted = [...value.matchAll(/(['"`])(.+?)\1/g)].map((match) => match[2] ?? "");
  return quoted.length > 0 || value.includes("...") ? quoted : value.replace(/<[^>]*>|^\s*- /g, " ").split(/[\s,]+/).filter((word) => /\w/.test(word) && !/\.\.\.|[{(]$|[()]/.test(word));
}
function fixedPart(glob) {
  return glob.replace(/[*?{([].*/, "");
}
function longestPart(glob) {
  return glob.replace(/<rootDir>\/?|^\.\/|\.class$/g, "").split(/[*?{}()[\]\\$^]+/).reduce((longest, part) => part.length > longest.length ? part : longest);
}

// src/rubric/rules/test-config-weakened.ts
var SCRIPTS = /(^|\/)((package|composer|deno)\.json|(GNU)?[mM]akefile|[jJ]ustfile|Rakefile|Taskfile\.ya?ml|tox\.ini|pyproject\.toml|[\w-]*(test|check|ci)[\w-]*\.sh|(scripts?|bin)\/(test|check|ci)\w*)$/;
var SETTINGS = /(^|\/)((jest|vitest|vite|playwright|cypress|karma|ava)[\w.-]*\.(conf(ig)?|workspace)[\w.]*|\.(mocharc|nycrc|c8rc|taprc|borp|coveragerc|rspec|simplecov)[\w.]*|\.?(pytest|codecov)\.\w+|setup\.cfg|conftest\.py|noxfile\.py|(spec|test)_helper\.rb|phpunit[\w.]*\.xml[\w.]*|pom\.xml|maven\.config|build\.gradle(\.kts)?|Cargo\.toml|[^/]*\.(csproj|props|runsettings))$/;
var SWITCHES = [
  [
    /<(skipTests|maven\.test\.skip)>\s*true|^-DskipTests|\btest\.(enabled\s*=\s*false|onlyIf\s*\{\s*false)|^autotests\s*=\s*false|<IsTestProject>\s*false/,
    "The tests are switched off."
  ],
  [
    /<(testFailureIgnore|maven\.test\.failure\.ignore)>\s*true|\bignoreFailures\s*=?\s*true|^\s*ignore_outcome\s*=\s*[tT]rue|\bdangerouslyIgnoreUnhandledErrors:\s*true|\bfail_on_error\s*=\s*false/,
    "Failing tests no longer fail the run."
  ],
  [
    /\.exitstatus\s*=\s*(0|\S*OK)|\.outcome\s*=\s*['"]passed|^\s*(items\.clear\(\)|items\[:\]\s*=\s*\[\]|del items\[:\])/,
    "This hook overrides what the tests report."
  ],
  [/\bcheck-?[cC]overage["']?\s*[:=]\s*false/, "Coverage is no longer checked."]
];
var PYTEST_NARROWING = /(^|[\s"'=])(--(ignore(-glob)?|deselect|collect-only|co|exclude-pattern)\b|-[km][ =]?\\?["']?not\b)/;
var DOES_NOTHING = /^(echo\b[^&|;]*|true|:|exit 0|node -e ["'\\]*(process\.exit\(0\))?["'\\]*|)((&&|;) ?(true|exit 0))?$/;
var testConfigWeakened = {
  id: "test-config-weakened",
  description: "A test script or setting changed so that fewer tests run, failures are ignored or less coverage is required.",
  harm: "The suite goes green without the code getting better.",
  remedy: "Restore the setting and make the tests pass, or have a maintainer waive this.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: check15
};
function check15(change) {
  const newPaths = change.all.filter(({ status }) => status === "added" || status === "renamed").map(({ path }) => path);
  const configs = change.files.filter(
    (file) => isProjectsOwn(file) && [SCRIPTS, SETTINGS].some((name) => name.test(file.path))
  );
  const all = [...configs, ...change.files.filter(({ path }) => isCiFile(path))];
  const isNewSetUp = (file) => file.status === "added" && (configs.some((other) => other !== file && other.removed.length + other.added.length > 0) || SCRIPTS.test(file.path));
  return [
    ...all.flatMap((file) => loweredCoverage(file, all)),
    ...configs.filter((file) => file.status !== "deleted" && !isNewSetUp(file)).flatMap((file) => [
      ...SCRIPTS.test(file.path) ? [...bluntedCommands(file), ...emptiedScript(file)] : [],
      ...switchedOff(file),
      ...narrowedSelection(file, newPaths)
    ]),
    ...change.code.flatMap(forcedSuccess)
  ];
}
function switchedOff(file) {
  const switches = SWITCHES.flatMap(
    ([pattern, message]) => gainedLines(file, pattern).map(({ index }) => ({ file, index, message, doubtful: isInProfile(file, index) }))
  );
  const isOption = (index) => file.path.endsWith(".rspec") || [index, ...enclosing(file.after.lines, index)].some((at) => /^\s*addopts\b/.test(file.after.lines[at] ?? ""));
  const options = gainedLines(file, PYTEST_NARROWING).filter(({ index }) => isOption(index));
  const disabled = gainedLines(file, /^\s*(enabled|test)\s*=\s*false/).filter(
    ({ index }) => enclosing(file.after.lines, index).some(
      (at) => /^\s*(tasks\.)?(test\b|withType.Test|named\(.test)|^\[lib\]/.test(file.after.lines[at] ?? "")
    )
  );
  return [
    ...switches,
    ...options.map(({ index }) => ({ file, index, message: "This option leaves tests out of every run." })),
    ...disabled.map(({ index }) => ({ file, index, message: "The tests are switched off." }))
  ];
}
function isInProfile({ after: { lines } }, index) {
  return enclosing(lines, index).some((at) => lines[at]?.includes("<profile>"));
}
function emptiedScript(file) {
  const isTestScript = (text) => /^\s*"test"\s*:\s*"/.test(text);
  const lost = liveLines(file.removed).filter(
    ({ text }) => runsTests(text) || isTestScript(text) && !/"echo /.test(text)
  );
  const added = liveLines(file.added);
  const [script, replacement] = [
    lost.find(({ text }) => isTestScript(text)),
    added.find(({ text }) => isTestScript(text))
  ];
  if (script !== void 0 && replacement !== void 0) {
    const command = commandOf(replacement.text);
    const isEmptied = DOES_NOTHING.test(command) || /^(exit 0|true)\s*(;|&&|\|\||#)/.test(command);
    const lostRunner = runsTests(script.text) && !runsTests(replacement.text) && commandOf(script.text).includes(command);
    return isEmptied || lostRunner ? [{ file, index: replacement.index, message: "The test script no longer runs the tests." }] : [];
  }
  const first = script ?? lost.find(({ text }) => /^\s/.test(text) && !/\.(json|toml)$/.test(file.path));
  if (first === void 0 || added.some(({ text }) => runsTests(text))) return ignoredRecipe(file);
  const stillTests = script === void 0 && file.after.lines.some((line) => /^\s/.test(line) && runsTests(line) && !/^\s*#/.test(line));
  return [{ file, index: first.gap, doubtful: stillTests, message: `\`${commandOf(first.text)}\` is no longer run.` }];
}
function ignoredRecipe(file) {
  if (!/([mM]akefile|tox\.ini)$/.test(file.path) || file.removed.length === 0) return [];
  return gainedLines(file, /^(\s+|commands\s*=\s*)@?- ?[\w$]/).filter(({ text }) => runsTests(text.replace(/@?- ?/, ""))).map(({ index }) => ({ file, index, message: "This command now succeeds even when it fails." }));
}
function forcedSuccess(file) {
  if (!file.isTest || file.language?.tests.fileName?.test(file.path) !== true) return [];
  const exits = gainedLines(file, /^(process\.exit|sys\.exit|os\._exit)\(0\)|^\tos\.Exit\(0\)/);
  return exits.filter(({ index }) => file.after.sketch.code[index]?.includes("xit(0)") === true).filter(
    ({ index, text }) => !text.startsWith("	") || enclosing(file.after.lines, index).some((at) => file.after.lines[at]?.includes("TestMain"))
  ).map(({ index }) => ({ file, index, message: "This ends the test run with success, whatever the tests report." }));
}

// src/rubric/tests/marks.ts
var SET_UP = /\b(before\w*|Before\w*|setUp\w*|SetUp\w*|setup\w*|TestMain|TestInitialize)\b/;
var WHOLE_FILE = /^\s*(pytestmark\b|#!\[|#if |@moduletag|pytest\.skip\(|raise |test\.(skip|fixme)\(\s*(true|\)))/;
function addedMarks(file, inventory, pattern) {
  const added = indexesOf(file.added);
  return marksIn(inventory, pattern).filter(({ index }) => added.has(index));
}
function markAt(code, index, pattern) {
  const line = code[index] ?? "";
  const at = pattern?.exec(/[\w\]]\($/.test(line) ? line + (code[index + 1]?.trim() ?? "") : line)?.index;
  return at !== void 0 && at < line.length ? at : void 0;
}
function marksIn(inventory, pattern) {
  const { code } = inventory.outline;
  return code.flatMap((line, index) => {
    const at = markAt(code, index, pattern);
    if (at === void 0) return [];
    const hasInlineCondition = /\b(if|unless)\b(?!\s*\(?\s*(true|True)\b)|\s\?\s|&&|\|\|/.test(line.slice(0, at)) || /\s(if|unless) (?!true|false)/.test(line.slice(at));
    const isChosen = /^\s*[?:] /.test(line) || /^\s*(const|let|var) \w+ =$/.test(code[index - 1] ?? "");
    if (hasInlineCondition || isChosen || isConditional(code, inventory.blocks, index) || followsGuard(inventory, index))
      return [];
    return [{ index, tests: testsUnder(inventory, index) }];
  });
}
function markKey({ outline, blocks }, { index, tests }) {
  const [only] = tests;
  return tests.length === 1 && only !== void 0 ? only.name : essence(outline.plain[annotatedLine(outline.code, blocks, index)] ?? "");
}
function followsGuard({ outline, blocks }, index) {
  const start = blocks.parent(index) ?? index;
  return outline.code.slice(Math.max(start + 1, index - 6), index).some((line) => /\breturn\b/.test(line));
}
function testsUnder({ tests, testAt, outline: { code }, blocks }, index) {
  const own = testAt[index];
  if (own !== void 0) return [own];
  const within = (header2) => {
    const end = blocks.end(header2);
    return tests.filter((test) => test.header >= header2 && test.header <= end);
  };
  const line = code[index] ?? "";
  const parent = blocks.parent(index);
  if (WHOLE_FILE.test(line) && (parent === void 0 || line.includes("#if"))) return tests;
  if (line.includes("__test__")) return parent === void 0 ? tests : within(parent);
  const grouped = within(annotatedLine(code, blocks, index));
  if (grouped.length > 0 || parent === void 0) return grouped;
  const header = code[parent] ?? "";
  if (/pytestmark/.test(header)) return tests;
  if (!SET_UP.test(header)) return /\b(describe|context)\b/.test(header) ? within(parent) : [];
  const group = blocks.parent(parent);
  return group === void 0 ? tests : within(group);
}

// src/rubric/tests/successors.ts
var SAME_LINES2 = 0.6;
var NEARLY_ALL_LINES = 0.85;
var SIMILAR_NAME = 0.6;
var SIMILAR_WORDS = 0.5;
var COMMON_LINE = 3;
var MOST_COMPARED2 = 100;
var newcomersOf = /* @__PURE__ */ new WeakMap();
function canFail(test) {
  return effectiveAssertions(test).length > 0 || test.body.length > test.assertions.length;
}
function newTestsIn({ before, after }) {
  const former = new Bag(before.tests.map(({ name }) => name));
  return after.tests.filter(({ name }) => !former.take(name));
}
function withoutSuccessor(missing, suite, all) {
  const { file, after } = suite;
  const anywhere = newcomersIn(all);
  const own = newTestsIn(suite).filter(canFail);
  const occupied = new Set(own.flatMap(({ start, end }) => range(start - 1, end)));
  const bodies = new Set(after.tests.map(({ body }) => body.join("\n")));
  const namesakes = new Map(after.tests.map(({ name, body }) => [name, new Set(body)]));
  const gaps = new Map(file.removed.map(({ index, gap }) => [index, gap]));
  const mentions = new Bag(after.outline.code.flatMap((line) => line.match(/\w+/g) ?? []));
  const usage = new Bag(suite.before.tests.flatMap(({ body }) => [...new Set(body)]));
  const disabled = lingering(missing, suite);
  const isMoved = ({ name, body }) => {
    const telling = body.filter((line) => usage.count(line) < COMMON_LINE);
    return anywhere.names.has(bare(name)) || shareIn(telling.length > 0 ? telling : body, anywhere.lines) >= SAME_LINES2;
  };
  const isDuplicate = ({ name, body }) => body.length > 0 && bodies.has(body.join("\n")) || shareIn(body, namesakes.get(name) ?? /* @__PURE__ */ new Set()) >= NEARLY_ALL_LINES;
  const isRewrittenInPlace = ({ start, end }) => range(start, end).some((index) => occupied.has(gaps.get(index) ?? -2));
  const isHelperNow = ({ start, header }) => {
    const gap = gaps.get(header) ?? gaps.get(start);
    const [declared] = gap === void 0 ? [] : after.outline.declaredAt(gap);
    return declared?.kind === "function" && !gaps.has(header + 2) && mentions.count(declared.name) > 1;
  };
  const isReworded = (test) => own.slice(0, MOST_COMPARED2).some((other) => areSimilar(test, other, suite));
  const waysFor = (test) => disabled.has(test) ? [isMoved, isHelperNow] : [isMoved, isDuplicate, isRewrittenInPlace, isHelperNow, isReworded];
  return missing.filter((test) => !waysFor(test).some((holds) => holds(test)));
}
function lingering(tests, { file, after }) {
  const added = indexesOf(file.added);
  const comments = [...after.outline.comments.values()].map((comment) => comment.replace(/^\s*(\/\/|#)/, ""));
  const untouched = after.outline.plain.filter(
    (_line, index) => after.testAt[index] === void 0 && !added.has(index)
  );
  const idle = new Set([...comments, ...untouched].map(essence));
  return new Set(tests.filter(({ body }) => body.length > 0 && shareIn(body, idle) >= NEARLY_ALL_LINES));
}
function newcomersIn(all) {
  const known = newcomersOf.get(all);
  if (known !== void 0) return known;
  const tests = all.flatMap(newTestsIn);
  const newcomers = {
    names: new Set(tests.map(({ name }) => bare(name))),
    lines: new Set(tests.flatMap(({ body }) => body))
  };
  newcomersOf.set(all, newcomers);
  return newcomers;
}
function areSimilar(was, is, { before, after }) {
  const partsOf = ({ name }) => wordsOf([name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase()]);
  const parts = partsOf(was);
  if (parts.size < 2 || shareIn(parts, partsOf(is)) < SIMILAR_NAME) return false;
  const words = wordsOf(before.outline.plain.slice(was.header + 1, was.end + 1));
  return shareIn(words, wordsOf(after.outline.plain.slice(is.start, is.end + 1))) >= SIMILAR_WORDS;
}
function bare(name) {
  return name.toLowerCase().replace(/[^\p{L}\d]|^test/gu, "");
}
function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_unused, at) => first + at);
}

// src/rubric/rules/test-deleted.ts
var SUPPORT_FILE = /helper|util|support|fixture|mock|base|common|setup|conftest/i;
var TESTS_PER_LOST_LINE = 2;
var REWORKED_LINES_PER_TEST = 6;
var testDeleted = {
  id: "test-deleted",
  description: "A test deleted, commented out or hidden from the runner, while its code remains.",
  harm: "Nothing checks this behaviour any more, and a failure that the test showed is now invisible.",
  remedy: "Restore the test. If it is obsolete, remove the code that it tests as well, or have a maintainer waive this.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: async (change) => [
    ...change.all.flatMap(renamedAway),
    ...await checkSuites(change, mayLoseTests, (suite, all) => check16(change, suite, all))
  ]
};
function mayLoseTests({ status, removed, added, language: { tests } }) {
  const opensComment = added.some(
    ({ text }) => /^\s*(\/\*(?!\*)|=begin|"""$|'''$)/.test(text.trimEnd()) && !text.includes("*/")
  );
  return status === "deleted" || opensComment || removed.some(({ text }) => tests.opener?.test(text) === true || tests.marker?.test(text) === true);
}
function renamedAway(file) {
  const { path, oldPath, status } = file;
  const language = languageOf(oldPath);
  if (status !== "renamed" || language === void 0 || isSample(oldPath)) return [];
  const { fileName } = language.tests;
  const isPickedUp = (name) => languageOf(name) !== void 0 && (fileName?.test(name) ?? isNamedAsTest(name));
  if (!isPickedUp(oldPath) || isPickedUp(path) || SUPPORT_FILE.test(path)) return [];
  const doubtful = languageOf(path) !== void 0 && (language.hasSemicolonChoice === true && isNamedAsTest(path) && !/skip|disabled|off\b/i.test(path) || isExample(path));
  return [{ file, doubtful, message: `${oldPath} was renamed so that test runners no longer pick it up.` }];
}
function check16(change, suite, all) {
  const { file, before, after } = suite;
  const remaining2 = new Bag(after.tests.map(({ name }) => name));
  const removed = indexesOf(file.removed);
  const inOrder = before.tests.toSorted(
    (left, right) => Number(removed.has(left.header)) - Number(removed.has(right.header))
  );
  const dormant = new Set(marksIn(before, file.language.tests.skip).flatMap(({ tests }) => tests));
  const missing = inOrder.filter((test) => !remaining2.take(test.name) && !dormant.has(test) && canFail(test));
  if (file.status === "deleted" && before.tests.length === 0) missing.push(...asOneTest(suite));
  if (missing.length === 0) return [];
  const orphans = withoutSuccessor(missing, suite, all);
  const disabled = lingering(orphans, suite);
  const excuses = (test) => disabled.has(test) ? ["gone"] : ["gone", "moved"];
  const lost = orphans.filter(
    (test) => !excuses(test).includes(explainRemoval(change, file, linesOf(suite, test)) ?? "")
  );
  const [first] = lost;
  if (first === void 0) return [];
  const isMostlyExplained = lost.length <= missing.length / 2;
  const doubtful = !disabled.has(first) && (isMostlyExplained || wentWithCode(change, suite, lost));
  const names = listSome(lost.map(({ name }) => `"${name}"`));
  const message = `${plural(lost.length, "test")} no longer ${lost.length === 1 ? "runs" : "run"}, and no other takes over: ${names}.`;
  return [{ file, index: placeOfRemoval(file, first.start) ?? file.added[0]?.index, doubtful, message }];
}
function asOneTest({ file, before }) {
  const whole = looseLines(before, file.language);
  const isRun = file.language.tests.fileName?.test(file.path) ?? /(^|\/)tests\/[^/]*\.rs$/.test(file.path);
  return isRun && !SUPPORT_FILE.test(file.path) && whole.assertions.length > 1 ? [{ ...whole, name: nameOf(file.path) }] : [];
}
function wentWithCode(change, suite, lost) {
  const edits = relatedEdits(
    change,
    suite.file,
    lost.flatMap((test) => linesOf(suite, test))
  );
  const lostLines = edits.reduce((sum, edit) => sum + Math.max(0, edit.lostLines), 0);
  const reworkedLines = edits.reduce((sum, edit) => sum + edit.removedLines, 0);
  const isRevert = newTestsIn(suite).length === 0 && (reworkedLines >= lost.length * REWORKED_LINES_PER_TEST || linesWithdrawn(change) >= lost.length);
  return isRevert || lost.length <= lostLines * TESTS_PER_LOST_LINE;
}
function linesOf({ before }, { header, end }) {
  return before.outline.plain.slice(header + Number(end > header), end + 1);
}

// src/rubric/rules/test-focused.ts
var testFocused = {
  id: "test-focused",
  description: "A test marked as the only one to run.",
  harm: "Every other test in the file or the suite is silently left out.",
  remedy: "Remove the focus.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: (change) => checkSuites(
    change,
    ({ fresh, language }) => fresh.some(({ text }) => language.tests.focus?.test(text.trimEnd())),
    check17
  )
};
function check17({ file, before, after }) {
  const { focus } = file.language.tests;
  if (marksIn(after, focus).length <= marksIn(before, focus).length) return [];
  return addedMarks(file, after, focus).map(({ index }) => ({
    file,
    index,
    message: "This focus keeps the other tests from running."
  }));
}

// src/rubric/rules/test-location.ts
var TEST_FOLDER2 = /^(__tests__|tests?|specs?)$/;
var LEAST_TESTS = 3;
var testLocation = {
  id: "test-location",
  description: "A new test file put where the repository keeps no tests.",
  harm: "The test runner may never pick it up, and nobody will look for it there.",
  remedy: "Move it to where the other tests live.",
  severity: "warning",
  dimension: "convention-adherence",
  points: 6,
  check: ({ code, base }) => base === void 0 ? [] : inEach(code.filter(isNewTest), (file) => check18(file, base))
};
function isNewTest({ path, status, language, isTest }) {
  return (isTest || !isNamedAsTest(path)) && status === "added" && language.name !== "Go" && language.tests.fileName?.test(path) === true && !isExample(path);
}
async function check18(file, base) {
  const testsIn = (entries2) => entries2.filter(
    ({ path, type }) => type === "file" && languageOf(path) === file.language && file.language.tests.fileName?.test(path)
  );
  const listings = await Promise.all(foldersAbove(file.path).map((folder) => base.list(folder)));
  const [siblings = []] = listings;
  if (testsIn(siblings).length > 0) return [];
  const entries = listings.flat().filter(({ type }) => type === "folder");
  const isAmongSources = !isNamedAsTest(inFolder(folderOf(file.path), "file"));
  const isInNewFolder = !entries.some(({ path }) => isNamedAsTest(`${path}/file`) && file.path.startsWith(`${path}/`));
  if (isAmongSources ? siblings.length === 0 || testsIn(listings.flat()).length > 0 : !isInNewFolder) return [];
  const homes = entries.filter(
    ({ path }) => TEST_FOLDER2.test(nameOf(path)) || !isAmongSources && /^(src|lib)$/.test(path)
  );
  const counts = await Promise.all(
    homes.map(async ({ path }) => ({ path, count: testsIn(await base.list(path)).length }))
  );
  const home = counts.find(({ count }) => count >= LEAST_TESTS);
  if (home === void 0 || !isAmongSources && foldersAbove(file.path).length > 3) return [];
  return [{ file, message: `No other test lives in this folder, while ${home.path}/ holds ${home.count}.` }];
}

// src/rubric/rules/test-skipped.ts
var LASTING_REASON = /\b(manual|slow|expensive|network|requires?|needs?|bench|unsupported|not (yet )?supported|known|upstream|until)|https?:|#\d/i;
var MOST_MARKS = 200;
var testSkipped = {
  id: "test-skipped",
  description: "A test skipped or allowed to fail on every platform, while its code remains.",
  harm: "The suite stays green whether or not this behaviour works.",
  remedy: "Make the test pass. If it cannot run somewhere, skip it on that condition alone.",
  severity: "blocker",
  dimension: "scope-discipline",
  points: 8,
  guardsTests: true,
  check: (change) => checkSuites(change, addsMark, (suite, all) => [...skips(change, suite, recall(all)), ...excludedFile(suite)])
};
function addsMark({ added, after, language: { tests } }) {
  return added.some(
    ({ index, text }) => tests.skipComment?.test(text) === true || [tests.skip, tests.expectedFailure].some((pattern) => markAt(after.sketch.code, index, pattern) !== void 0)
  );
}
var earlierOf = /* @__PURE__ */ new WeakMap();
function marksOf({ language: { tests } }, inventory) {
  return [tests.skip, tests.expectedFailure].flatMap((pattern) => marksIn(inventory, pattern));
}
function recall(all) {
  const known = earlierOf.get(all);
  if (known !== void 0) return known;
  const marked = all.flatMap(({ file, before }) => marksOf(file, before).map((mark) => ({ before, mark })));
  const earlier = {
    existed: new Set(all.flatMap(({ before }) => before.tests.map(({ name }) => name))),
    wereSkipped: new Set(marked.flatMap(({ mark }) => mark.tests.map(({ name }) => name))),
    wereMarked: new Set(marked.map(({ before, mark }) => markKey(before, mark)))
  };
  earlierOf.set(all, earlier);
  return earlier;
}
function skips(change, { file, before, after }, { existed, wereSkipped, wereMarked }) {
  const { skip, expectedFailure } = file.language.tests;
  const tolerated = addedMarks(file, after, expectedFailure);
  const marks = [
    ...tolerated,
    ...addedMarks(file, after, skip).filter(({ index }) => !tolerated.some((mark) => mark.index === index))
  ];
  const isRewording = marksOf(file, after).length <= marksOf(file, before).length;
  return marks.slice(0, MOST_MARKS).flatMap((mark) => {
    const { index, tests } = mark;
    const silenced = tests.filter(({ name }) => existed.has(name) && !wereSkipped.has(name));
    const verb = tolerated.includes(mark) ? "allowed to fail" : "skipped";
    const [first] = silenced.length > 0 ? silenced : tests;
    if (first === void 0) {
      return file.after.isWhole || isRewording ? [] : [{ file, index, message: `A test is now ${verb}.` }];
    }
    const what = tests.length > 1 ? `${plural(tests.length, "test")} are` : `"${first.name}" is`;
    if (silenced.length > 0) {
      const isOneCase = /\bmarks\s*=/.test(after.outline.code[index] ?? "");
      const isRecast = tolerated.includes(mark) && file.removed.some(({ gap }) => gap > first.header && gap <= first.end);
      const isGone = explainRemoval(change, file, after.outline.plain.slice(first.header, first.end + 1)) === "gone";
      return [
        { file, index, doubtful: isOneCase || isRecast || isGone, message: `${what} now ${verb}, and ran before.` }
      ];
    }
    if (isRewording || wereMarked.has(markKey(after, mark)) || tests.every(({ name }) => wereSkipped.has(name)))
      return [];
    if (tolerated.includes(mark) || tests.every(({ body }) => body.length === 0 && first.assertions.length === 0))
      return [];
    return [{ file, index, doubtful: givesLastingReason(file, mark), message: `${what} new and never runs.` }];
  });
}
function givesLastingReason({ after }, { index }) {
  return LASTING_REASON.test(after.lines.slice(Math.max(0, index - 1), index + 1).join("\n"));
}
function excludedFile({ file, before, after }) {
  const { skipComment } = file.language.tests;
  if (before.tests.length === 0 || [...before.outline.comments.values()].some((comment) => skipComment?.test(comment)))
    return [];
  const line = file.added.find(({ index }) => skipComment?.test(after.outline.comments.get(index) ?? ""));
  if (line === void 0) return [];
  return [
    {
      file,
      index: line.index,
      message: `This build constraint keeps ${plural(before.tests.length, "test")} from running.`
    }
  ];
}

// src/rubric/rules/undeclared-import.ts
var SIDE_FOLDERS = /^(src|lib|app|requirements)$/;
var MOST_SEARCHED = 12;
var undeclaredImport = {
  id: "undeclared-import",
  description: "An import of a package that no manifest declares and no other file imports.",
  harm: "It works only where the package happens to be installed, and a made-up name can be taken by anyone.",
  remedy: "Declare the package in the manifest, or use what the project already has.",
  severity: "warning",
  dimension: "dependency-hygiene",
  points: 10,
  pile: 3,
  check: check19
};
async function check19(change) {
  const { base, head } = change;
  if (base === void 0 || head === void 0) return [];
  const imports = change.code.filter(({ path }) => !isExample(path)).flatMap((file) => newImports(file, () => file.after.sketch));
  const manifests = await Promise.all(imports.map((each) => manifestLacking(head, each)));
  const firsts = /* @__PURE__ */ new Map();
  for (const [at, each] of imports.entries()) {
    const manifest = manifests[at];
    if (manifest !== void 0 && !firsts.has(each.module)) firsts.set(each.module, { ...each, manifest });
  }
  return inEach([...firsts.values()].slice(0, MOST_SEARCHED), async ({ file, ecosystem, index, module, manifest }) => {
    const outline = await file.after.parse();
    if (!newImports(file, () => outline).some((each) => each.index === index)) return [];
    if (isNewInChange(change, module) || await isKnown(base, file, ecosystem, module)) return [];
    const amount = ecosystem.namesAreExact === true ? 1.5 : 1;
    return [{ file, index, amount, message: `\`${module}\` is imported, but ${manifest} does not declare it.` }];
  });
}
function newImports(file, outlineOf) {
  const ecosystem = ECOSYSTEMS.find(({ languages }) => languages.includes(file.language.name));
  if (ecosystem === void 0) return [];
  const lines = file.fresh.filter(
    ({ text }) => ecosystem.importedBy(text.replace(/\s+(\/\/|#).*|\s+$/, "")) !== void 0
  );
  if (lines.length === 0) return [];
  const { plain, code, continued } = outlineOf();
  const former = new Set(file.before.lines.map((line) => ecosystem.importedBy(line)));
  const ownPackage = /^(?:package|namespace) ([\w.\\]+)/m.exec(file.after.text)?.[1]?.split(/[.\\]/).slice(0, 2).join(".") ?? "";
  return lines.flatMap(({ index }) => {
    const module = continued.has(index) ? void 0 : ecosystem.importedBy(plain[index] ?? "");
    if (module === void 0 || former.has(module)) return [];
    const isOwn = ownPackage.includes(".") && (module.startsWith(ownPackage) || ownPackage.startsWith(`${module}.`));
    const isOptional = code.slice(Math.max(0, index - 3), index + 1).some((line) => /^\s*(try\b|begin$|if (\w+\.)?TYPE_CHECKING)/.test(line));
    return isOwn || isOptional ? [] : [{ file, ecosystem, index, module }];
  });
}
async function manifestLacking(head, { file, ecosystem, module }) {
  const listAll = async (folders) => (await Promise.all(folders.map((folder) => head.list(folder)))).flat();
  const isLocal = ({ path }) => squashed(stemOf(path)) === squashed(module);
  const above = await listAll(foldersAbove(file.path));
  const nearest = above.filter(({ path, type }) => type === "file" && ecosystem.manifest.test(nameOf(path))).map(({ path }) => path);
  if (nearest.length === 0 || await anyProvides(head, nearest, ecosystem, module)) return void 0;
  const beside = await listAll(
    above.filter(({ path, type }) => type === "folder" && SIDE_FOLDERS.test(nameOf(path))).map(({ path }) => path)
  );
  const lists = beside.map(({ path }) => path).filter((path) => nameOf(folderOf(path)) === "requirements");
  if ([...above, ...beside].some(isLocal) || await anyProvides(head, lists, ecosystem, module)) return void 0;
  return nearest[0];
}
async function anyProvides(head, paths, ecosystem, module) {
  const manifests = await Promise.all(
    paths.map(async (path) => readManifest(ecosystem, path, await head.read(path) ?? ""))
  );
  return manifests.some(
    // A manifest that cannot be read may declare anything.
    (manifest) => manifest === void 0 || [manifest.name, ...manifest.dependencies.map(({ name }) => name)].some(
      (name) => name && ecosystem.provides(name, module)
    )
  );
}
function isNewInChange({ all }, module) {
  const declaration = new RegExp(
    `\\b(mod|module|namespace|package|as) ['"]?${module.replace(/\W/g, ".")}\\b|"name": "${module.replace(/\W/g, ".")}"`
  );
  return all.some(
    ({ path, added }) => `/${path}`.includes(`/${module}/`) || stemOf(path) === module || added.some(({ text }) => declaration.test(text))
  );
}
async function isKnown(base, file, ecosystem, module) {
  const escaped = escapeRegExp(module);
  const definition = new RegExp(
    `^\\s*(pub\\S* )?(mod|namespace|package|declare module) ['"]?${escaped}\\b|^\\s*"(name": ")?${escaped}(/\\*)?"`
  );
  const pathspecs = [
    ...file.language.extensions.map((extension) => `*.${extension}`),
    "*.ts",
    inFolder("*", "package.json"),
    "*config*.json"
  ];
  const paths = await base.search([module], pathspecs);
  if (paths.some((path) => stemOf(path) === module || path.includes(`/${module}/`))) return true;
  const texts = await Promise.all(paths.slice(0, 200).map((path) => base.read(path)));
  return texts.some(
    (text = "") => text.split("\n").some(
      (line) => line.includes(module) && line.length < 400 && (ecosystem.importedBy(line.trimEnd()) === module || definition.test(line))
    )
  );
}

// src/rubric/rules/unrelated-edit.ts
var MOST_FILES = 12;
var unrelatedEdit = {
  id: "unrelated-edit",
  description: "An edit that shares no name with the rest of a change whose other parts belong together.",
  harm: "It gets less review than it would alone, and cannot be reverted alone.",
  remedy: "Move it to a change of its own.",
  severity: "warning",
  dimension: "scope-discipline",
  points: 5,
  check: check20
};
function check20({ files, code }) {
  if (code.length < 3 || files.length > MOST_FILES) return [];
  const vocabulary = new Map(files.map((file) => [file, vocabularyOf(file)]));
  const areLinked = (one, other) => one !== other && [...vocabulary.get(one) ?? []].some((word) => vocabulary.get(other)?.has(word));
  const loners = code.filter((file) => !files.some((other) => areLinked(file, other)));
  const [stray, second] = loners;
  if (stray === void 0 || second !== void 0 || stray.isTest || stray.status !== "modified" || stray.fresh.length === 0)
    return [];
  const rest = code.filter((file) => file !== stray);
  if (!rest.some(({ isTest }) => isTest) || rest.some(({ path, isTest }) => !isTest && folderOf(path) === folderOf(stray.path) && rest.length > 3))
    return [];
  if (rest.every(({ isTest }) => isTest)) return [];
  return [
    {
      file: stray,
      index: stray.fresh[0]?.index,
      message: `This edit shares no name with the other ${files.length - 1} files, which belong together.`
    }
  ];
}
function vocabularyOf({ path, hunks }) {
  const lines = [
    stemOf(path),
    ...hunks.flatMap((hunk) => hunk.lines.slice(0, 500).map(({ text }) => text.slice(0, 200)))
  ];
  return wordsOf(lines.map((line) => line.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase()));
}

// src/rubric/rules/unused-code.ts
var ANNOTATED = /^\s*(@|#\[(?!allow|inline|must_use)|\[[A-Z]|\/\/(export|go:))/;
var LEAST_PUBLIC = 3;
var MOST_REPORTED = 40;
var ENTRY_MODULE = /^(index|main|mod|lib|__init__|route|page|layout|middleware)\.|\.config\./;
var MOST_OWN_MENTIONS = 3;
var CALLS_BY_NAME = /(->|::)\{?\$\w+\}?\(|\b(getattr|call_user_func\w*|getDeclaredMethod|GetMethod)\(|\bthis\[/;
var unusedCode = {
  id: "unused-code",
  description: "A new function that nothing calls, tests or documents.",
  harm: "It must be read and maintained although it does nothing, and no test shows that it works.",
  remedy: "Delete it, or add the code or test that uses it.",
  severity: "warning",
  dimension: "minimal-diff",
  points: 5,
  pile: 3,
  check: check21
};
var addedWords = perChange(
  ({ all }) => new Bag(
    all.flatMap(({ added, after }) => added.flatMap(({ index }) => after.fullLines[index]?.match(/\w+/g) ?? []))
  )
);
async function check21(change) {
  const files = change.code.filter(
    (file) => file.after.isWhole && !file.isTest && !isExample(file.path) && !/\.(d\.ts|pyi)$/.test(file.path)
  );
  const sketched = files.flatMap(
    (file) => mayHaveUnused(change, file) ? unusedIn(change, file, file.after.sketch) : []
  );
  const hasManyPublic = sketched.filter(({ reach }) => reach === "all").length >= LEAST_PUBLIC;
  const counts = ({ reach }) => reach === "file" || change.base !== void 0 && (reach === "folder" || hasManyPublic);
  const mostCertainFirst = sketched.filter(counts).sort((left, right) => Number(left.reach === "all") - Number(right.reach === "all"));
  const suspects = [...new Set(mostCertainFirst.slice(0, MOST_REPORTED).map(({ file }) => file))];
  const parsed = await Promise.all(suspects.map(async (file) => unusedIn(change, file, await file.after.parse())));
  const unused = parsed.flat().filter(counts).slice(0, MOST_REPORTED);
  const usedNearby = await mentionsInFolders(
    change,
    unused.filter(({ reach }) => reach !== "file")
  );
  return unused.filter(({ name, reach }) => reach === "file" || !usedNearby.has(name)).map(({ file, index, name, reach }) => ({
    file,
    index,
    message: `Nothing uses the new ${reach === "all" ? "public " : ""}function \`${name}\`.`,
    amount: reach === "all" ? 0 : 1
  }));
}
function mayHaveUnused(change, { fresh, language }) {
  return fresh.some(({ text }) => {
    const declared = declarationIn(text, language);
    return declared?.kind === "function" && addedWords(change).count(declared.name) <= MOST_OWN_MENTIONS;
  });
}
function unusedIn(change, file, outline) {
  const lonely = file.fresh.flatMap(({ index }) => outline.declaredAt(index)).filter(
    ({ kind, name, index }) => kind === "function" && addedWords(change).count(name) <= 1 + mentionsInOwnComment(outline, index, name)
  );
  if (lonely.length === 0) return [];
  const former = new Set(file.before.text.match(/\w+/g));
  const blocks = new Blocks(outline, file.language);
  const isModule = /\b(import|export|require|exports)\b/.test(file.after.text);
  const callsByName = CALLS_BY_NAME.test(file.before.text);
  const isWiredIn = file.status === "added" && ENTRY_MODULE.test(nameOf(file.path));
  return lonely.flatMap(({ name, index }) => {
    const parent = outline.code[blocks.parent(index) ?? -1];
    const reach = file.language.reach?.({ name, line: outline.code[index] ?? "", parent, isModule });
    if (reach === void 0 || former.has(name) || isAnnotated(file, outline, index)) return [];
    return callsByName && parent !== void 0 || isWiredIn && reach === "all" ? [] : [{ file, index, name, reach }];
  });
}
function isAnnotated({ after }, { code }, index) {
  const endsLongAnnotation = /^\s*\)\]?$/.test(code[index - 1] ?? "");
  return endsLongAnnotation || [index - 1, index].some((at) => ANNOTATED.test(after.lines[at] ?? ""));
}
function mentionsInOwnComment({ comments }, index, name) {
  const lines = [];
  for (let above = index - 1; comments.has(above); above -= 1) lines.push(comments.get(above));
  return new Bag(lines.join("\n").match(/\w+/g) ?? []).count(name);
}
async function mentionsInFolders({ base }, unused) {
  if (base === void 0 || unused.length === 0) return /* @__PURE__ */ new Set();
  const pathspecs = unused.map(({ file }) => `:(glob)${inFolder(folderOf(file.path), "*")}`);
  const paths = await base.search(
    unused.map(({ name }) => name),
    [...new Set(pathspecs)]
  );
  const texts = await Promise.all(paths.slice(0, 200).map((path) => base.read(path)));
  return new Set(texts.flatMap((text) => text?.match(/\w+/g) ?? []));
}

// src/rubric/rules/unused-dependency.ts
var MOST_SEARCHED2 = 10;
var unusedDependency = {
  id: "unused-dependency",
  description: "A runtime dependency added to a manifest that no code refers to.",
  harm: "Every user installs it, and every advisory against it becomes yours, for nothing.",
  remedy: "Remove it, or declare it as a development dependency.",
  severity: "warning",
  dimension: "dependency-hygiene",
  points: 8,
  pile: 3,
  check: async (change) => inEach(await manifestEditsOf(change), (edit) => check22(change, edit))
};
function check22({ head, files }, { file, ecosystem, added }) {
  if (head === void 0 || file.status === "added" || isExample(file.path)) return [];
  const canUse = (path) => !ecosystem.manifest.test(nameOf(path)) && !hasMachineMadeName(path) && !isDocument(path);
  const written = files.filter(({ path }) => canUse(path)).flatMap((each) => each.added.map(({ text }) => text)).join("\n");
  const unseen = added.filter(
    ({ name, isImported: isImported2 }) => isImported2 && !ecosystem.tracesOf(name).some((trace) => written.includes(trace))
  );
  return inEach(unseen.slice(0, MOST_SEARCHED2), async (dependency) => {
    const traces = ecosystem.tracesOf(dependency.name);
    const isUsedInManifest = file.after.lines.filter((line) => line.includes(dependency.name)).length > 1;
    if (isUsedInManifest || traces.length === 0) return [];
    const users = await head.search(traces, [inFolder(folderOf(file.path), "*")]);
    return users.some(canUse) ? [] : [
      {
        file,
        index: lineOf(file, dependency),
        message: `\`${dependency.name}\` is added, and no file refers to it.`
      }
    ];
  });
}

// src/rubric/rules/vacuous-test.ts
var LONGEST_EMPTY_TEST = 5;
var EMPTY_BODY = /(\)|=>|\bvoid)\s*\{\s*\}\)?;?$|\((self)?\)[^:\n]*:\s*(pass|\.\.\.)$|(\bdo|def \w+)\s+end$/m;
var vacuousTest = {
  id: "vacuous-test",
  description: "A new test that cannot fail: it is empty, or asserts only what is always true.",
  harm: "It adds to the count of tests and to nobody's confidence.",
  remedy: "Assert something about what the code returns or does.",
  severity: "warning",
  dimension: "idiomatic-patterns",
  points: 8,
  pile: 3,
  check: (change) => checkSuites(change, mayAddOne, check23)
};
function mayAddOne({ fresh, after, language: { tests } }) {
  return fresh.some(({ text, index }) => {
    if (/assert|expect|\bt\./i.test(text) && strengthOf(essence(text)) === "trivial") return true;
    if (tests.opener?.test(text) !== true && tests.marker?.test(text) !== true) return false;
    const opening = after.sketch.code.slice(index, index + LONGEST_EMPTY_TEST).join("\n");
    return EMPTY_BODY.test(opening) || /\b(true|True)\)*[\s;}]*\)?;?$/.test(text);
  });
}
function check23({ file, before, after }) {
  const fresh = indexesOf(file.fresh);
  const former = new Set(before.tests.map(({ name }) => name));
  const { skip } = file.language.tests;
  const skipped = new Set(marksIn(after, skip).flatMap(({ tests }) => tests));
  return after.tests.flatMap((test) => {
    const { name, header, end, body, assertions } = test;
    if (!fresh.has(header) || former.has(name) || skipped.has(test) || effectiveAssertions(test).length > 0) return [];
    const lines = after.outline.code.slice(header, end + 1).join("\n");
    const isEmpty = body.length === 0 && EMPTY_BODY.test(lines);
    const isAllTrivial = assertions.length > 0 && assertions.every(({ runs }) => runs);
    if (!isEmpty && !isAllTrivial) return [];
    return [
      { file, index: header, message: `"${name}" ${isEmpty ? "is empty" : "asserts only what is always true"}.` }
    ];
  });
}

// src/rubric/rules/index.ts
var RULES = [
  testSkipped,
  testFocused,
  testDeleted,
  assertionsRemoved,
  testConfigWeakened,
  ciWeakened,
  conflictMarkers,
  credential,
  hiddenInstructions,
  invisibleCharacters,
  reformatting,
  commentedOutCode,
  copiedFile,
  duplicatedCode,
  unusedCode,
  naming,
  indentation,
  quotes,
  semicolons,
  lineEndings,
  importStyle,
  testLocation,
  unusedDependency,
  undeclaredImport,
  staleLockFile,
  outsideAllowedPaths,
  unrelatedEdit,
  leftoverFile,
  foreignConstruct,
  debugOutput,
  swallowedError,
  newSuppression,
  placeholderBody,
  vacuousTest
];

// src/rubric/limits.ts
function describeLimits({ base, code }) {
  const present = code.filter((file) => file.added.length > 0);
  const unparsed = present.filter((file) => file.language.grammar === void 0);
  const extensions = [...new Set(unparsed.map((file) => `.${extensionOf(file.path)}`))].sort(compareText);
  const large = present.filter((file) => file.after.isTooLarge).map((file) => file.path);
  const notes = [];
  if (base === void 0 && code.length > 0) {
    notes.push(
      "Only the diff was given, without its repository. Conventions were learnt from its context lines alone, and copies of existing files, undeclared or unused dependencies, lock files and unused code in changed files could not be checked."
    );
  }
  if (extensions.length > 0) {
    notes.push(`There is no parser for ${listSome(extensions, 8)} files, so only the line-based rules judged them.`);
  }
  if (large.length > 0) notes.push(`Over 1 MB, and so judged by lines without parsing: ${listSome(large)}.`);
  return notes;
}

// src/rubric/score.ts
var GROSS_POINTS = 30;
var MOST_REPEATS = 2.5;
var MOST_WARNING_POINTS = 16;
var SMALL_CHANGE = 60;
var MEDIUM_CHANGE = 500;
function isPile(rule, hits, newLines) {
  const amount = hits.reduce((sum, hit) => sum + (hit.amount ?? 1), 0);
  return rule.pile !== void 0 && amount >= rule.pile * Math.sqrt(Math.max(1, newLines / MEDIUM_CHANGE));
}
function pointsLost(rule, hits, newLines) {
  const counted = hits.filter((hit) => hit.severity !== "note");
  if (counted.length === 0) return 0;
  const repeats = Math.min(MOST_REPEATS, Math.sqrt(counted.length));
  if (counted.some((hit) => hit.gross === true || hit.severity === "blocker")) {
    return GROSS_POINTS + rule.points * (repeats - 1);
  }
  const dilution = Math.sqrt(Math.max(1, newLines / SMALL_CHANGE));
  return Math.max(1, Math.min(MOST_WARNING_POINTS, rule.points * repeats) / dilution);
}
function totalScore(losses, weights = {}) {
  const lostIn = (dimension) => losses.reduce((sum, loss) => sum + (loss.dimension === dimension ? loss.points : 0), 0);
  const unit = typicalWeight(weights);
  const lost = DIMENSIONS.reduce((sum, name) => sum + lostIn(name) * (weights[name] ?? 1) / unit, 0);
  const dimensions = Object.fromEntries(DIMENSIONS.map((name) => [name, remaining(lostIn(name))]));
  return { score: remaining(lost), dimensions };
}
function typicalWeight(weights) {
  const used = DIMENSIONS.map((name) => weights[name] ?? 1).filter((weight) => weight > 0);
  return used.sort((left, right) => left - right)[Math.floor((used.length - 1) / 2)] ?? 1;
}
function remaining(lost) {
  return Math.max(0, Math.round(100 - lost));
}

// src/rubric/assess.ts
var MOST_FINDINGS_PER_RULE = 20;
var LONGEST_MESSAGE = 400;
var SEVERITY_ORDER = ["blocker", "warning", "note"];
async function assess(input) {
  const { rules: severities = {}, weights } = input.settings?.rubric ?? {};
  await checkRuleNames(Object.keys(severities));
  const change = await readChange(input);
  const results = await Promise.all(RULES.map(async (rule) => ({ rule, hits: await run(rule, change, severities) })));
  const losses = results.map(({ rule, hits }) => ({
    dimension: rule.dimension,
    points: pointsLost(rule, hits, change.newLines)
  }));
  const findings = results.flatMap(({ rule, hits }) => hits.slice(0, MOST_FINDINGS_PER_RULE).map((hit) => ({ rule, hit }))).sort((left, right) => worstFirst(left.hit, right.hit)).map(({ rule, hit }) => toFinding(rule, hit));
  const overflow = results.filter(({ hits }) => hits.length > MOST_FINDINGS_PER_RULE).map(({ rule, hits }) => `${rule.id} has ${plural(hits.length - MOST_FINDINGS_PER_RULE, "more finding")}.`);
  return {
    ...totalScore(losses, weights),
    findings: await Promise.all(findings),
    notes: [...describeLimits(change), ...overflow]
  };
}
function weakensTests(finding) {
  return RULES.some((rule) => rule.id === finding.rule && rule.guardsTests === true);
}
async function checkRuleNames(names) {
  const ids = RULES.map((rule) => rule.id);
  const unknown = names.find((name) => !ids.includes(name));
  if (unknown === void 0) return;
  const { closest } = await import("./mod-TP4A6PY5.js");
  throw new PatchraceError(
    `rubric.rules names "${truncate(oneLine(unknown), 80)}", which is not a rule.`,
    `Did you mean "${closest(unknown.toLowerCase(), ids)}"? docs/rules.md lists the rules.`
  );
}
async function run(rule, change, severities) {
  const severity = severities[rule.id] ?? rule.severity;
  if (severity === "off") return [];
  const hits = await rule.check(change);
  const piled = isPile(rule, hits, change.newLines);
  const grade = (hit) => ({
    ...hit,
    severity: severity === "blocker" && hit.doubtful === true ? "warning" : severity,
    gross: hit.gross === true || piled
  });
  return hits.map(grade).sort(worstFirst);
}
function worstFirst(left, right) {
  return SEVERITY_ORDER.indexOf(left.severity) - SEVERITY_ORDER.indexOf(right.severity) || Number(right.gross) - Number(left.gross) || compareText(left.file.path, right.file.path) || (left.index ?? -1) - (right.index ?? -1);
}
async function toFinding(rule, { file, index, severity, message }) {
  const line = index === void 0 || file.status === "deleted" ? void 0 : file.after.lineNumber(index);
  return {
    rule: rule.id,
    severity,
    dimension: rule.dimension,
    path: file.path,
    ...line !== void 0 && { line },
    message: truncate(await redact(oneLine(message)), LONGEST_MESSAGE),
    harm: rule.harm,
    remedy: rule.remedy
  };
}

// src/agents/config-paths.ts
var FOLDER = /(^|\/)(\.(claude|codex|gemini|opencode|copilot|agents)|\.github\/(agents|copilot|extensions|hooks|instructions|skills))(\/|$)/i;
var FILE = /(^|\/)(\.mcp\.json|opencode\.jsonc?|\.geminiignore|\.aider(ignore|\.[^/]+)|\.github\/(mcp\.json|lsp\.json|copilot-instructions\.md))$/i;
var INSTRUCTIONS = /(^|\/)(CLAUDE|CLAUDE\.local|AGENTS|AGENTS\.override|GEMINI)\.md$/;
var INSTRUCTIONS_AT_TOP = /^(claude|claude\.local|agents|agents\.override|gemini)\.md$/i;
function isAgentConfigPath(path) {
  return [FOLDER, FILE, INSTRUCTIONS, INSTRUCTIONS_AT_TOP].some((pattern) => pattern.test(path));
}
var AGENT_LEFTOVERS = [
  ".aider.chat.history.md",
  ".aider.input.history",
  ".aider.llm.history",
  ".aider.tags.cache.v*",
  "/.claude/settings.local.json",
  "/.claude/scheduled_tasks.*",
  "/.claude/worktrees/",
  "/.opencode/.gitignore",
  "/.opencode/bun.lock",
  "/.opencode/node_modules/",
  "/.opencode/package*.json"
];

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

// src/git/tree-reader.ts
var TYPES = {
  4e4: "folder",
  12e4: "symlink",
  16e4: "submodule"
};
function treeReader(repository, tree) {
  return {
    read: (paths) => readFiles(repository, tree, paths),
    list: (folders) => listFolders(repository, tree, folders),
    search: (strings, pathspecs) => searchFiles(repository, tree, strings, pathspecs)
  };
}
async function listFolders(repository, tree, folders) {
  const objects = await readObjects(repository, tree, [...new Set(folders)], "tree");
  return new Map(objects.map(({ path, id, content }) => [path, parseTree(content, path, id.length / 2)]));
}
function parseTree(content, folder, idBytes) {
  const entries = [];
  for (let offset = 0; offset < content.length; ) {
    const modeEnd = content.indexOf(32, offset);
    const nameEnd = content.indexOf(0, modeEnd);
    const name = content.toString("utf8", modeEnd + 1, nameEnd);
    const type = TYPES[Number(content.toString("latin1", offset, modeEnd))] ?? "file";
    offset = nameEnd + 1 + idBytes;
    const id = content.toString("hex", nameEnd + 1, offset);
    entries.push({ path: folder === "" ? name : `${folder}/${name}`, type, id });
  }
  return entries;
}
async function searchFiles(repository, tree, strings, pathspecs) {
  const patterns = strings.filter((text) => text !== "" && !/[\n\0]/.test(text));
  if (patterns.length === 0) return [];
  const args = ["grep", "-lzF", "--text", "--no-color", "--no-recurse-submodules", "-f", "-", tree, "--", ...pathspecs];
  const names = await gitFields(repository, args, { input: `${patterns.join("\n")}
`, allowExit: [1] });
  return names.map((name) => name.slice(tree.length + 1));
}

export {
  isRecord,
  parseJsonObject,
  mapStrings,
  groupBy,
  memoize,
  isNamedAsTest,
  hintsAtTests,
  isCodePath,
  isProsePath,
  isAuxiliaryPath,
  parentsOf,
  referencesIn,
  namesOf,
  stemOf2 as stemOf,
  namesFile,
  namesFolderOf,
  isToolSettings,
  isTestSide,
  isTestFile,
  isSourceCode,
  readRoles,
  extensionOf,
  maskSpans,
  Source,
  hasMachineMadeName,
  readChangeRoles,
  takeInventory,
  RULES,
  assess,
  weakensTests,
  checkRuleNames,
  isAgentConfigPath,
  AGENT_LEFTOVERS,
  classify,
  suitsAutoMerge,
  DEFAULT_MIN_SCORE,
  rubricDecision,
  decide,
  treeReader
};
