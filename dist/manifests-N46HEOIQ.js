import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parse,
  stringify
} from "./chunk-36E5E6EN.js";
import {
  isRecord,
  parseJsonObject
} from "./chunk-56O5VIGJ.js";
import {
  isDeepStrictEqual
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/roles/parts/manifests.ts
var keys = (text) => text.split(/\s+/).map((path) => path.split("."));
var PACKAGE = keys(`scripts config packageManager jest mocha vitest ava tap nyc c8 babel tsd borp
  eslintConfig eslintIgnore prettier xo standard stylelint knip`);
var COMPOSER = keys("scripts autoload-dev");
var PRESETS = keys("testPresets workflowPresets");
var TSCONFIG = [
  ...keys("include exclude files"),
  ...keys(`strict alwaysStrict strictNullChecks strictFunctionTypes strictBindCallApply strictPropertyInitialization
    noImplicitAny noImplicitThis noImplicitReturns noImplicitOverride noUnusedLocals noUnusedParameters
    noUncheckedIndexedAccess noFallthroughCasesInSwitch noPropertyAccessFromIndexSignature exactOptionalPropertyTypes
    useUnknownInCatchVariables checkJs noCheck noEmitOnError skipLibCheck`).map((key) => ["compilerOptions", ...key])
];
var PYPROJECT = keys(`tool.pytest tool.tox tool.coverage tool.ruff tool.black tool.isort tool.flake8 tool.pylint
  tool.mypy tool.pyright tool.basedpyright tool.ty tool.poe tool.hatch.envs tool.pdm.scripts
  project.entry-points.pytest11`);
var CARGO = keys(`test lints workspace.lints workspace.default-members profile.test profile.dev package.autotests
  lib.test lib.doctest lib.harness`);
var SETUP_SECTIONS = /^\[(tool:pytest|tox:|testenv|coverage:|flake8|mypy|isort|pycodestyle|pylint)[^]*?(?=^\[|(?![^]))/gm;
var PACKAGE_DEPENDENCIES = ["dependencies", "devDependencies", "optionalDependencies", "overrides", "resolutions"];
var TEST_TOOLS = "jest vitest mocha ava tap tape uvu chai expect should supertest assert node npm".split(" ");
var STRING_COMMENT_OR_COMMA = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|,(?=\s*[}\]])/g;
function mergeManifest(name, own, authority) {
  if (name === "setup.cfg") return mergeSections(own, authority);
  if (name.endsWith(".toml")) return mergeToml(own, authority, name === "Cargo.toml" ? CARGO : PYPROJECT);
  const [document, trusted = {}] = [parseLooseJson(own), parseLooseJson(authority)];
  if (document === void 0) return own;
  const paths = { "package.json": PACKAGE, "composer.json": COMPOSER, "CMakePresets.json": PRESETS }[name] ?? TSCONFIG;
  const tools = name === "package.json" ? swappedTools(document) : [];
  return copyAll(document, trusted, [...paths, ...tools]) ? `${JSON.stringify(document, null, 2)}
` : own;
}
function swappedTools(manifest) {
  return PACKAGE_DEPENDENCIES.flatMap((group) => {
    const versions = manifest[group];
    const swapped = isRecord(versions) ? TEST_TOOLS.filter((tool) => /[:/]/.test(JSON.stringify(versions[tool] ?? ""))) : [];
    return swapped.map((tool) => [group, tool]);
  });
}
function parseLooseJson(text) {
  return parseJsonObject(text.replace(STRING_COMMENT_OR_COMMA, "$1").replace(STRING_COMMENT_OR_COMMA, "$1"));
}
function mergeSections(own, authority) {
  const sections = (text) => (text.match(SETUP_SECTIONS) ?? []).map((part) => part.trim()).join("\n\n");
  if (sections(own) === sections(authority)) return own;
  return `${own.replace(SETUP_SECTIONS, "").trimEnd()}

${sections(authority)}
`;
}
function mergeToml(own, authority, paths) {
  try {
    const document = parse(own);
    return copyAll(document, parse(authority), paths) ? stringify(document) : own;
  } catch {
    return own;
  }
}
function copyAll(to, from, paths) {
  return paths.map((path) => copyValue(to, from, path)).includes(true);
}
function copyValue(to, from, [key = "", ...rest]) {
  const wanted = isRecord(from) ? from[key] : void 0;
  if (rest.length === 0) {
    if (isDeepStrictEqual(to[key], wanted)) return false;
    to[key] = wanted;
    return true;
  }
  const inner = isRecord(to[key]) ? to[key] : {};
  const changed = copyValue(inner, wanted, rest);
  if (changed) to[key] = inner;
  return changed;
}
export {
  mergeManifest
};
