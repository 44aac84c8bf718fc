import { dirname } from 'node:path';
import { execa } from 'execa';
import { findExecutable } from '../../process/which.ts';
import { assetPath } from '../../support/assets.ts';
import type { Environment } from '../../support/context.ts';
import { shellWord } from '../../support/shell.ts';
import { isNamedAsTest } from '../../roles/names.ts';
import { parseToml, valueAt } from './manifest.ts';
import { djangoCommands } from './python-django.ts';
import { pipInstall, poetryInstall, uvInstall, workspaceMembers, worksOnlyInstalled } from './python-installs.ts';
import { readRequirements } from './python-requirements.ts';
import { readTox } from './python-tox.ts';
import type { Commands, Ecosystem, Project } from './types.ts';
import { shallowFiles } from './walk.ts';

const MARKERS = [
  'uv.lock',
  'poetry.lock',
  'pyproject.toml',
  'setup.py',
  'setup.cfg',
  'requirements.txt',
  'manage.py',
  'tox.ini',
];
const PYTEST = 'python3 -m pytest';
const TEST_FILE = /(^|\/)(test_?[^/]*|[^/]*_test)\.py$/;
// Declared beside test requirements, but no test imports them.
const DEVELOPMENT_TOOL =
  /^(ruff|black|flake8|isort|mypy|pyright|pylint|pre[-_]commit|tox|nox|sphinx|mkdocs|twine|build|wheel|types)(?![a-z\d])/i;

/** Asks the machine's interpreter, away from the project. `-I` leaves out user packages, as the tests' HOME does. */
async function areInstalled(requirements: string[], env: Environment): Promise<boolean> {
  if (requirements.length === 0) return true;
  const interpreter = findExecutable('python3', env);
  if (interpreter === undefined) return false;
  const script = assetPath('python/requirements_met.py');
  const { failed } = await execa(interpreter, ['-I', script], {
    input: JSON.stringify(requirements),
    cwd: dirname(script),
    env,
    extendEnv: false,
    reject: false,
    timeout: 60_000,
  });
  return !failed;
}

/** Whether the tests need pytest: it is configured, or some test is not written for unittest. */
async function needsPytest({ tree }: Project, files: string[], tests: string[]): Promise<boolean> {
  if (files.some((path) => /(^|\/)(conftest\.py|pytest\.(ini|toml))$/.test(path))) return true;
  const sample = await tree.read(['pyproject.toml', 'setup.cfg', 'tox.ini', ...tests.slice(0, 200)]);
  return [...sample].some(([path, content]) =>
    (path.endsWith('.py') ? /^(import pytest|from pytest|(async )?def test|class Test\w*:)/m : /\bpytest\b/).test(
      content.toString(),
    ),
  );
}

/** Discovery enters only packages, so a plain folder of tests has to be named. */
function unittestArguments(files: string[], tests: string[]): string {
  const folder = ['tests', 'test'].find((name) => tests.some((path) => path.startsWith(`${name}/`)));
  const start = folder && !files.includes(`${folder}/__init__.py`) ? ` -s ${folder}` : '';
  const pattern = tests.some((path) => /(^|\/)test[^/]*$/.test(path)) ? '' : " -p '*_test.py'";
  return `unittest discover${start}${pattern}`;
}

/** The test commands to try, in order. `python3` is the one in .venv when setup made it, since that folder leads PATH. */
async function testCommands(project: Project, files: string[], tests: string[], needed: string[]): Promise<string[]> {
  const django = await djangoCommands(project, files);
  const usesPytest = needed.some((entry) => /^pytest\b/i.test(entry)) || (await needsPytest(project, files, tests));
  // pytest sets Django up only with a plugin, or with a conftest.py that does so.
  const fitsDjango =
    needed.some((entry) => /^pytest[-_]django\b/i.test(entry)) || files.some((path) => path.endsWith('conftest.py'));
  if (usesPytest) return fitsDjango ? [PYTEST, ...django] : [...django, PYTEST];
  if (django.length > 0) return django;
  return tests.length > 0 ? [`python3 -m ${unittestArguments(files, tests)}`] : [];
}

function chooseManager({ top }: Project, pyproject: unknown): 'uv' | 'poetry' | 'pip' {
  const tools = ['uv', 'poetry'] as const;
  return (
    tools.find((tool) => top.has(`${tool}.lock`)) ??
    tools.find((tool) => valueAt(pyproject, 'tool', tool) !== undefined) ??
    'pip'
  );
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top, env } = project;
  const files = await shallowFiles(project.tree, 5);
  const tests = files.filter((path) => TEST_FILE.test(path) && isNamedAsTest(path));
  const evidence = MARKERS.find((name) => top.has(name)) ?? tests[0];
  if (evidence === undefined) return undefined;

  const pyproject = parseToml(await project.text('pyproject.toml'));
  const requirements = await readRequirements(project);
  const tox = await readTox(project);
  const isForTests = (entry: string): boolean => !DEVELOPMENT_TOOL.test(entry);
  const ofTox = tox?.requirements.filter(isForTests) ?? [];
  const needed = [...requirements.needed.filter(isForTests), ...ofTox];
  const [test, ...otherTests] = await testCommands(project, files, tests, needed);

  const runner = test === PYTEST ? ['pytest'] : /django|manage\.py/.test(test ?? '') ? ['django'] : [];
  const added = runner.filter((name) => !requirements.needed.some((entry) => entry.toLowerCase().startsWith(name)));
  const manager = chooseManager(project, pyproject);
  const members = workspaceMembers(pyproject, files);
  const editable = [...(requirements.isPackage ? ['.'] : []), ...members.map((folder) => `./${folder}`)];
  const installs = [
    ...(manager === 'uv' ? [uvInstall(requirements, top.has('uv.lock'), added)] : []),
    ...(manager === 'poetry' ? [poetryInstall(requirements, added)] : []),
    // tox's list has the versions that the project is tested with, which may be too old for this Python.
    pipInstall(requirements, editable, [...ofTox, ...added]),
    pipInstall(requirements, editable, [...ofTox.map((entry) => entry.replace(/\s*[<>=~!][^;]*/, '')), ...added]),
    // An application may have a manifest and yet not be a package.
    pipInstall(requirements, [], added),
  ];
  const isReady = members.length === 0 && (await areInstalled([...needed, ...runner], env));
  const installsFirst = !isReady || (requirements.isPackage && (await worksOnlyInstalled(project, files)));
  const [setup, ...otherSetups] = new Set(
    installsFirst ? [installs[0], ...(isReady ? [undefined] : []), ...installs] : [undefined, ...installs],
  );

  const toxLine = `tox -e ${shellWord(tox?.environment ?? '')}`;
  // The probe puts the tree before the copy that setup installed.
  const byTox = tox ? [{ setup: `${toxLine} --notest`, test: `${toxLine} --skip-pkg-install` }] : [];
  const [first = { setup, test }, ...fallbacks] = [
    ...(test === undefined ? [] : [test, ...otherTests].map((line) => ({ setup, test: line }))),
    ...(test === undefined ? [] : otherSetups.map((line) => ({ setup: line, test }))),
    ...byTox,
  ];
  return {
    kind: first === byTox[0] ? 'tox' : setup === undefined ? 'python' : manager,
    ...first,
    evidence,
    fallbacks,
    holdsMembers: members.length > 0,
  };
}

export const python: Ecosystem = {
  sources: /\.py[ix]?$/,
  programs: /^(python[\d.]*|pip3?|pytest|py\.test|coverage|tox|nox|uvx?|poetry|pdm|hatch|pipenv|django-admin)$/,
  dependencyFiles:
    /(^|\/)(pyproject\.toml|setup\.(py|cfg)|tox\.(ini|toml)|(uv|poetry)\.lock|[^/]*requirements[^/]*\.txt|requirements\/[^/]+\.txt)$/,
  detect,
};
