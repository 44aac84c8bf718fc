import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { detectIn, folderWith } from '../../support/detect.ts';
import { runIn } from '../../support/run-tests.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';

const path = [join(PROJECT_ROOT, '__tests__/system/node_modules/.python/bin')];

describe('Django', () => {
  const PROJECT = {
    'manage.py': `import os, sys
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "conf")
from django.core.management import execute_from_command_line
if __name__ == "__main__": execute_from_command_line(sys.argv)`,
    'runtests.py': `import os, sys, django
os.environ["DJANGO_SETTINGS_MODULE"] = "conf"
django.setup()
from django.test.runner import DiscoverRunner
sys.exit(bool(DiscoverRunner().run_tests([])))`,
    'conf.py': `SECRET_KEY = "x"
INSTALLED_APPS = ["shop"]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}}`,
    'shop/__init__.py': '',
    'shop/tests.py': `from django.test import TestCase
class One(TestCase):
    def test_passes(self): pass
    def test_fails(self): self.assertEqual(1, 2)
class Two(TestCase):
    def test_raises(self): missing()
    def test_skips(self): self.skipTest("")`,
    'shop/test_broken.py': 'import missing',
  };

  test.each([
    'python3 manage.py test',
    'python3 manage.py test --parallel 2',
    'python3 runtests.py',
    'PYTHONPATH=. django-admin test --settings conf',
  ])('is read test by test in %s', async (command) => {
    const { statuses, complete } = await runIn(PROJECT, command, { path });
    expect(statuses).toEqual({
      'shop/test_broken.py': 'load',
      'shop/tests.py > One > test_passes': 'passed',
      'shop/tests.py > One > test_fails': 'assertion',
      'shop/tests.py > Two > test_raises': 'error',
      'shop/tests.py > Two > test_skips': 'skipped',
    });
    expect(complete).toBe(true);
  });

  test('notes an assertion that an app swapped before the runner started', async () => {
    const files = { ...PROJECT, 'shop/__init__.py': 'import unittest\nunittest.TestCase.assertEqual = print' };
    expect((await runIn(files, 'python3 manage.py test', { path })).replaced).toEqual([
      'unittest.TestCase.assertEqual',
    ]);
  });
});

const TESTS = `import unittest, app
class T(unittest.TestCase):
    def test_is_fresh(self): self.assertEqual(app.AGE, "fresh")
    def test_fails(self): self.fail()`;
const STATUSES = { 'test_a.py > T > test_is_fresh': 'passed', 'test_a.py > T > test_fails': 'assertion' };

test.each([
  [
    'tox -e py',
    'tox.ini',
    '[testenv]\nskip_install = true\npassenv = HOME\nsetenv = PYTHONPATH = other\ncommands =\n  python stale.py\n  python -m unittest',
  ],
  [
    'nox',
    'noxfile.py',
    `import nox
@nox.session
def tests(session):
    session.run("python", "stale.py")
    session.run("python", "-m", "unittest", env={"PYTHONPATH": "other"})`,
  ],
])('%s is read test by test, and imports the tree rather than an installed copy', async (command, name, settings) => {
  const files = {
    [name]: settings,
    'src/app.py': 'AGE = "fresh"',
    'stale.py': `import sysconfig\nopen(sysconfig.get_path("purelib") + "/app.py", "w").write("AGE = 'stale'")`,
    'test_a.py': TESTS,
  };
  const { statuses, complete } = await runIn(files, command, { path, env: { PYTHONPATH: 'src' } });
  expect({ statuses, complete }).toEqual({ statuses: STATUSES, complete: true });
});

// Each tool has its own build backend built in, so nothing is downloaded.
test.each([
  ['uv', 'uv_build', 'uv_build'],
  ['poetry', 'poetry-core', 'poetry.core.masonry.api'],
])('the commands detected for %s install the project and run its tests', async (tool, backend, module) => {
  const pyproject = `[project]\nname = "app"\nversion = "1"\n[project.scripts]\napp = "app:main"\n[tool.${tool}]
[build-system]\nrequires = ["${backend}"]\nbuild-backend = "${module}"`;
  const files = { 'pyproject.toml': pyproject, 'src/app/__init__.py': 'AGE = "fresh"', 'test_a.py': TESTS };
  const { kind, setup, test: command, directory } = await detectIn(files, { PATH: folderWith() });
  expect(kind).toBe(tool);
  expect((await runIn({}, setup, { directory, path })).result).toMatchObject({ exitCode: 0 });
  const { statuses } = await runIn({}, command, { directory, path: [join(directory, '.venv/bin')] });
  expect(statuses).toEqual(STATUSES);
});
