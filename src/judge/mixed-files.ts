// Some files hold both source and tests or test settings. Only the second part is taken from the other version.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'smol-toml';
import { isRecord, parseJsonObject } from '../support/json.ts';

/** `own` with the test-related parts of `authority`, which is empty if the file is not there. */
type Merge = (own: string, authority: string) => string;

const PACKAGE_HARNESS = [
  'scripts',
  'config',
  'packageManager',
  'jest',
  'mocha',
  'vitest',
  'ava',
  'tap',
  'nyc',
  'c8',
  'babel',
];
const PACKAGE_DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'overrides', 'resolutions'];
const TEST_TOOLS = [
  'jest',
  'vitest',
  'mocha',
  'ava',
  'tap',
  'chai',
  'expect',
  'should',
  'supertest',
  'assert',
  'node',
  'npm',
];
const PYTEST_SECTION = /^\[tool:pytest\][^]*?(?=^\[|(?![^]))/m;
const RUST_TEST_MODULE = /^#\[cfg\(test\)\]\s*(?:#\[.*\]\s*)*mod \w+ \{(?:.*\}$|[^]*?^\})\r?\n?/gm;

export function mergeFor(path: string): Merge | undefined {
  if (path.endsWith('.rs')) return (own, authority) => swapMatches(own, authority, RUST_TEST_MODULE);
  switch (posix.basename(path)) {
    case 'package.json':
      return mergePackage;
    case 'pyproject.toml':
      return mergePyproject;
    case 'setup.cfg':
      return (own, authority) => swapMatches(own, authority, PYTEST_SECTION);
    default:
      return undefined;
  }
}

function swapMatches(own: string, authority: string, pattern: RegExp): string {
  const parts = (text: string): string => text.match(pattern)?.join('\n') ?? '';
  return parts(own) === parts(authority) ? own : `${own.replace(pattern, '').trimEnd()}\n\n${parts(authority)}`;
}

function mergePackage(own: string, authority: string): string {
  const [original, merged] = [parseJsonObject(own), parseJsonObject(own)];
  if (merged === undefined) return own;
  const trusted = parseJsonObject(authority) ?? {};
  for (const key of PACKAGE_HARNESS) merged[key] = trusted[key];
  // A new version of a test tool is a dependency like any other, but a folder or another package in its name is not.
  for (const group of PACKAGE_DEPENDENCIES) {
    const [versions, trustedVersions] = [merged[group], trusted[group]];
    if (!isRecord(versions)) continue;
    for (const tool of TEST_TOOLS.filter((name) => /[:/]/.test(JSON.stringify(versions[name] ?? '')))) {
      versions[tool] = isRecord(trustedVersions) ? trustedVersions[tool] : undefined;
    }
  }
  const text = `${JSON.stringify(merged, null, 2)}\n`;
  return isDeepStrictEqual(parseJsonObject(text), original) ? own : text;
}

function mergePyproject(own: string, authority: string): string {
  try {
    const [document, trusted] = [parse(own), parse(authority)];
    const copied = [
      copyTable(document, trusted, ['tool', 'pytest']),
      copyTable(document, trusted, ['tool', 'tox']),
      copyTable(document, trusted, ['project', 'entry-points', 'pytest11']),
    ];
    return copied.includes(true) ? stringify(document) : own;
  } catch {
    // No runner reads settings from a file that does not parse.
    return own;
  }
}

/** Sets a nested table to the one in `from`, and tells whether that changed anything. */
function copyTable(to: Record<string, unknown>, from: unknown, [key = '', ...rest]: string[]): boolean {
  const wanted = isRecord(from) ? from[key] : undefined;
  if (rest.length === 0) {
    if (isDeepStrictEqual(to[key], wanted)) return false;
    to[key] = wanted;
    return true;
  }
  const inner = isRecord(to[key]) ? to[key] : {};
  const changed = copyTable(inner, wanted, rest);
  if (changed) to[key] = inner;
  return changed;
}
