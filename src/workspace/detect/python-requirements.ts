import { posix } from 'node:path';
import { keysOf, parseToml, stringsOf, valueAt } from './manifest.ts';
import type { Project } from './types.ts';

export interface Requirements {
  /** What the code and its tests need, as pip takes it. */
  needed: string[];
  /** Those of them that come with the project and its extra, and those that neither it nor `files` bring. */
  listed: string[];
  unlisted: string[];
  /** Whether pip can install the project itself. */
  isPackage: boolean;
  /** Where the test requirements are declared. */
  extra?: string;
  group?: { name: string; requirements: string[] };
  files: string[];
}

// The first name that a project uses is taken: `dev` tends to bring linters and documentation tools along.
const TEST_NAMES = ['test', 'tests', 'testing', 'dev'];
const RUNTIME_FILES = ['requirements.txt', 'requirements/base.txt'];
const TEST_FILES = TEST_NAMES.flatMap((name) => [
  `requirements-${name}.txt`,
  `requirements_${name}.txt`,
  `${name}-requirements.txt`,
  `${name}_requirements.txt`,
  `requirements/${name}.txt`,
  `${name}/requirements.txt`,
]);

function groupRequirements(groups: unknown, name: string, seen = new Set<string>()): string[] {
  if (seen.has(name)) return [];
  seen.add(name);
  return [valueAt(groups, name)].flat().flatMap((entry) => {
    const included = stringsOf(valueAt(entry, 'include-group'));
    return [...stringsOf(entry), ...included.flatMap((other) => groupRequirements(groups, other, seen))];
  });
}

async function fileRequirements(project: Project, path: string, seen = new Set<string>()): Promise<string[]> {
  if (seen.has(path)) return [];
  seen.add(path);
  const found: string[] = [];
  for (const line of ((await project.text(path)) ?? '').split('\n')) {
    const entry = line.replace(/(^|\s)(#|--hash|\\).*/s, '').trim();
    const included = /^(?:-r|--requirement)[\s=]*(\S+)/.exec(entry)?.[1];
    if (included) found.push(...(await fileRequirements(project, posix.join(posix.dirname(path), included), seen)));
    else if (/^\w/.test(entry)) found.push(entry);
  }
  return found;
}

/** What setup.py and setup.cfg state literally. The script is never run. */
function setuptoolsRequirements(script: string, config: string): { needed: string[]; tests: string[]; extra?: string } {
  const listed = (key: string): string[] => {
    const literal = new RegExp(String.raw`${key}['"]?\s*[=:]\s*\[((?:"[^"]*"|'[^']*'|[^\]'"])*)\]`).exec(script)?.[1];
    const block = new RegExp(String.raw`^${key}[ \t]*=(.*(?:\r?\n[ \t]+.*)*)`, 'm').exec(config)?.[1];
    return [
      ...[...(literal ?? '').matchAll(/(['"])(.+?)\1/g)].map((match) => match[2] ?? ''),
      ...(block ?? '').split('\n').map((line) => line.trim()),
    ].filter((entry) => /^\w/.test(entry));
  };
  const extra = TEST_NAMES.find((name) => listed(String.raw`\b${name}`).length > 0);
  return {
    needed: [...listed('install_requires'), ...(extra ? listed(String.raw`\b${extra}`) : [])],
    tests: listed('tests_require'),
    extra,
  };
}

function poetryRequirements(poetry: unknown): { runtime: string[]; tests: string[] } {
  const group = TEST_NAMES.find((name) => valueAt(poetry, 'group', name) !== undefined);
  const namesIn = (table: unknown): string[] =>
    keysOf(table).filter((name) => name !== 'python' && valueAt(table, name, 'optional') !== true);
  return {
    runtime: namesIn(valueAt(poetry, 'dependencies')),
    tests: namesIn(group ? valueAt(poetry, 'group', group, 'dependencies') : valueAt(poetry, 'dev-dependencies')),
  };
}

function hatchRequirements(environments: unknown): string[] {
  const name = ['hatch-test', ...TEST_NAMES, 'default'].find((key) => keysOf(environments).includes(key)) ?? '';
  return ['dependencies', 'extra-dependencies'].flatMap((key) => stringsOf(valueAt(environments, name, key)));
}

export async function readRequirements(project: Project): Promise<Requirements> {
  const pyproject = parseToml(await project.text('pyproject.toml'));
  const extras = valueAt(pyproject, 'project', 'optional-dependencies');
  const groups = valueAt(pyproject, 'dependency-groups');
  const declared = TEST_NAMES.find((name) => [...keysOf(extras), ...keysOf(groups)].includes(name)) ?? '';
  const group = keysOf(groups).includes(declared)
    ? { name: declared, requirements: groupRequirements(groups, declared) }
    : undefined;
  const legacy = setuptoolsRequirements(
    (await project.text('setup.py')) ?? '',
    (await project.text('setup.cfg')) ?? '',
  );
  const present = await project.tree.read([...RUNTIME_FILES, ...TEST_FILES]);
  const files = [RUNTIME_FILES, TEST_FILES].flatMap((paths) => paths.find((path) => present.has(path)) ?? []);
  const poetry = poetryRequirements(valueAt(pyproject, 'tool', 'poetry'));
  const listed = [
    ...stringsOf(valueAt(pyproject, 'project', 'dependencies')),
    ...stringsOf(valueAt(extras, declared)),
    ...poetry.runtime,
    ...legacy.needed,
  ];
  // Groups are spelled out, since pip has known `--group` only since version 25.1.
  const unlisted = [
    ...(group?.requirements ?? []),
    ...poetry.tests,
    ...stringsOf(valueAt(pyproject, 'tool', 'uv', 'dev-dependencies')),
    ...stringsOf(valueAt(pyproject, 'tool', 'pdm', 'dev-dependencies', 'test')),
    ...hatchRequirements(valueAt(pyproject, 'tool', 'hatch', 'envs')),
    ...legacy.tests,
  ];
  const inFiles = (await Promise.all(files.map((path) => fileRequirements(project, path)))).flat();

  return {
    needed: [...listed, ...unlisted, ...inFiles],
    listed,
    unlisted,
    isPackage:
      project.top.has('setup.py') || keysOf(pyproject).some((key) => key === 'project' || key === 'build-system'),
    extra: keysOf(extras).includes(declared) ? declared : legacy.extra,
    group,
    files,
  };
}
