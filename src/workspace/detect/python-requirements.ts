import { posix } from 'node:path';
import { keysOf, parseToml, stringsOf, valueAt } from './manifest.ts';
import type { Project } from './types.ts';

export interface Requirements {
  /** What the code and its tests need, as pip takes it. */
  needed: string[];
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
function setuptoolsRequirements(script: string, config: string): { needed: string[]; extra?: string } {
  const listed = (key: string): string[] => {
    const literal = new RegExp(String.raw`${key}['"]?\s*[=:]\s*\[((?:"[^"]*"|'[^']*'|[^\]'"])*)\]`).exec(script)?.[1];
    const block = new RegExp(String.raw`^${key}[ \t]*=(.*(?:\r?\n[ \t]+.*)*)`, 'm').exec(config)?.[1];
    return [
      ...[...(literal ?? '').matchAll(/(['"])(.+?)\1/g)].map((match) => match[2] ?? ''),
      ...(block ?? '').split('\n').map((line) => line.trim()),
    ].filter((entry) => /^\w/.test(entry));
  };
  const extra = TEST_NAMES.find((name) => listed(String.raw`\b${name}`).length > 0);
  return { needed: [...listed('install_requires'), ...(extra ? listed(String.raw`\b${extra}`) : [])], extra };
}

function poetryRequirements(poetry: unknown): string[] {
  const group = TEST_NAMES.find((name) => valueAt(poetry, 'group', name) !== undefined);
  const tables = [
    valueAt(poetry, 'dependencies'),
    group ? valueAt(poetry, 'group', group, 'dependencies') : valueAt(poetry, 'dev-dependencies'),
  ];
  return tables.flatMap((table) =>
    keysOf(table).filter((name) => name !== 'python' && valueAt(table, name, 'optional') !== true),
  );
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

  return {
    needed: [
      ...stringsOf(valueAt(pyproject, 'project', 'dependencies')),
      ...stringsOf(valueAt(extras, declared)),
      ...(group?.requirements ?? []),
      ...poetryRequirements(valueAt(pyproject, 'tool', 'poetry')),
      ...legacy.needed,
      ...(await Promise.all(files.map((path) => fileRequirements(project, path)))).flat(),
    ],
    isPackage:
      project.top.has('setup.py') || keysOf(pyproject).some((key) => key === 'project' || key === 'build-system'),
    extra: keysOf(extras).includes(declared) ? declared : legacy.extra,
    group,
    files,
  };
}
