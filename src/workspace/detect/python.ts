import { dirname } from 'node:path';
import { execa } from 'execa';
import { findExecutable } from '../../process/which.ts';
import { assetPath } from '../../support/assets.ts';
import type { Environment } from '../../support/context.ts';
import { shellWord } from '../../support/shell.ts';
import { isNamedAsTest } from '../../roles/names.ts';
import { readRequirements, type Requirements } from './python-requirements.ts';
import type { Commands, Ecosystem, Project } from './types.ts';
import { shallowFiles } from './walk.ts';

const MARKERS = ['uv.lock', 'poetry.lock', 'pyproject.toml', 'setup.py', 'setup.cfg', 'requirements.txt'];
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

function installCommand(
  kind: string,
  { isPackage, extra, group, files, needed }: Requirements,
  pytest: boolean,
): string {
  const addsPytest = pytest && !needed.some((entry) => /^pytest\b/i.test(entry));
  if (kind === 'uv') {
    const sync = `uv sync --frozen --all-packages${extra ? ` --extra ${extra}` : ''}${group ? ` --group ${group.name}` : ''}`;
    return addsPytest ? `${sync} && uv pip install pytest` : sync;
  }
  if (kind === 'poetry') {
    const install = `POETRY_VIRTUALENVS_IN_PROJECT=true poetry install --no-interaction${extra ? ` --extras ${extra}` : ''}`;
    return addsPytest ? `${install} && .venv/bin/python -m pip install pytest` : install;
  }
  // Groups are spelled out, since pip has known `--group` only since version 25.1.
  const named = [
    ...(group?.requirements ?? (extra || files.length > 0 ? [] : needed)),
    ...(addsPytest ? ['pytest'] : []),
  ];
  const words = [
    ...(isPackage ? ['-e', extra ? `.[${extra}]` : '.'] : []),
    ...files.flatMap((path) => ['-r', path]),
    ...named.filter((entry) => /^\w/.test(entry)),
  ];
  return `python3 -m venv .venv && .venv/bin/python -m pip install ${words.map(shellWord).join(' ')}`;
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top, env } = project;
  const files = await shallowFiles(project.tree, 5);
  const tests = files.filter((path) => TEST_FILE.test(path) && isNamedAsTest(path));
  const evidence = MARKERS.find((name) => top.has(name)) ?? tests[0];
  if (evidence === undefined) return undefined;

  const requirements = await readRequirements(project);
  const needed = requirements.needed.filter((entry) => !DEVELOPMENT_TOOL.test(entry));
  const pytest = needed.some((entry) => /^pytest\b/i.test(entry)) || (await needsPytest(project, files, tests));
  const locker = ['uv', 'poetry'].find((tool) => top.has(`${tool}.lock`) && findExecutable(tool, env));
  const kind = locker ?? 'pip';
  const ready = await areInstalled(pytest ? [...needed, 'pytest'] : needed, env);

  // `python3` is the one in .venv when setup made it, since that folder leads PATH.
  let test: string | undefined;
  if (pytest) test = 'python3 -m pytest';
  else if (tests.length > 0) test = `python3 -m ${unittestArguments(files, tests)}`;
  return {
    kind: ready ? 'python' : kind,
    setup: ready ? undefined : installCommand(kind, requirements, pytest),
    test,
    evidence,
  };
}

export const python: Ecosystem = {
  sources: /\.py[ix]?$/,
  programs: /^(python[\d.]*|pip3?|pytest|py\.test|coverage|tox|nox|uvx?|poetry|pdm|hatch|pipenv|django-admin)$/,
  dependencyFiles:
    /(^|\/)(pyproject\.toml|setup\.(py|cfg)|(uv|poetry)\.lock|[^/]*requirements[^/]*\.txt|requirements\/[^/]+\.txt)$/,
  detect,
};
