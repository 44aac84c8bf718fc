// The settings of tests, lint and type checks inside a manifest, each by its path of keys.
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'smol-toml';
import { isRecord, parseJsonObject } from '../../support/json.ts';

type Table = Record<string, unknown>;

const keys = (text: string): string[][] => text.split(/\s+/).map((path) => path.split('.'));

const PACKAGE = keys(`scripts config packageManager jest mocha vitest ava tap nyc c8 babel tsd borp
  eslintConfig eslintIgnore prettier xo standard stylelint knip`);
const COMPOSER = keys('scripts autoload-dev');
const PRESETS = keys('testPresets workflowPresets');
const TSCONFIG = [
  ...keys('include exclude files'),
  ...keys(`strict alwaysStrict strictNullChecks strictFunctionTypes strictBindCallApply strictPropertyInitialization
    noImplicitAny noImplicitThis noImplicitReturns noImplicitOverride noUnusedLocals noUnusedParameters
    noUncheckedIndexedAccess noFallthroughCasesInSwitch noPropertyAccessFromIndexSignature exactOptionalPropertyTypes
    useUnknownInCatchVariables checkJs noCheck noEmitOnError skipLibCheck`).map((key) => ['compilerOptions', ...key]),
];
const PYPROJECT = keys(`tool.pytest tool.tox tool.coverage tool.ruff tool.black tool.isort tool.flake8 tool.pylint
  tool.mypy tool.pyright tool.basedpyright tool.ty tool.poe tool.hatch.envs tool.pdm.scripts
  project.entry-points.pytest11`);
const CARGO = keys(`test lints workspace.lints workspace.default-members profile.test profile.dev package.autotests
  lib.test lib.doctest lib.harness`);
const SETUP_SECTIONS =
  /^\[(tool:pytest|tox:|testenv|coverage:|flake8|mypy|isort|pycodestyle|pylint)[^]*?(?=^\[|(?![^]))/gm;

const PACKAGE_DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'overrides', 'resolutions'];
const TEST_TOOLS = 'jest vitest mocha ava tap tape uvu chai expect should supertest assert node npm'.split(' ');
const STRING_COMMENT_OR_COMMA = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|,(?=\s*[}\]])/g;

export function mergeManifest(name: string, own: string, authority: string): string {
  if (name === 'setup.cfg') return mergeSections(own, authority);
  if (name.endsWith('.toml')) return mergeToml(own, authority, name === 'Cargo.toml' ? CARGO : PYPROJECT);

  const [document, trusted = {}] = [parseLooseJson(own), parseLooseJson(authority)];
  // No tool reads settings from a file that does not parse.
  if (document === undefined) return own;
  const paths = { 'package.json': PACKAGE, 'composer.json': COMPOSER, 'CMakePresets.json': PRESETS }[name] ?? TSCONFIG;
  const tools = name === 'package.json' ? swappedTools(document) : [];
  return copyAll(document, trusted, [...paths, ...tools]) ? `${JSON.stringify(document, null, 2)}\n` : own;
}

/** A new version of a test tool is a dependency like any other, but a folder or another package in its name is not. */
function swappedTools(manifest: Table): string[][] {
  return PACKAGE_DEPENDENCIES.flatMap((group) => {
    const versions = manifest[group];
    const swapped = isRecord(versions)
      ? TEST_TOOLS.filter((tool) => /[:/]/.test(JSON.stringify(versions[tool] ?? '')))
      : [];
    return swapped.map((tool) => [group, tool]);
  });
}

/** TypeScript allows comments and trailing commas. The second pass finds a comma that a comment followed. */
function parseLooseJson(text: string): Table | undefined {
  return parseJsonObject(text.replace(STRING_COMMENT_OR_COMMA, '$1').replace(STRING_COMMENT_OR_COMMA, '$1'));
}

function mergeSections(own: string, authority: string): string {
  const sections = (text: string): string => (text.match(SETUP_SECTIONS) ?? []).map((part) => part.trim()).join('\n\n');
  if (sections(own) === sections(authority)) return own;
  return `${own.replace(SETUP_SECTIONS, '').trimEnd()}\n\n${sections(authority)}\n`;
}

function mergeToml(own: string, authority: string, paths: string[][]): string {
  try {
    const document = parse(own);
    return copyAll(document, parse(authority), paths) ? stringify(document) : own;
  } catch {
    return own;
  }
}

function copyAll(to: Table, from: Table, paths: string[][]): boolean {
  return paths.map((path) => copyValue(to, from, path)).includes(true);
}

/** Sets a nested value to the one in `from`, and tells whether that changed anything. */
function copyValue(to: Table, from: unknown, [key = '', ...rest]: string[]): boolean {
  const wanted = isRecord(from) ? from[key] : undefined;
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
