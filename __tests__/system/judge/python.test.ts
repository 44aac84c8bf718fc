import { describe } from '@jest/globals';
import { pullRequest, raceChange } from '../../support/race.ts';
import { verdictTable } from '../../support/verdicts.ts';

const PROJECT = '[project]\nname = "calc"\nversion = "1.0"\n';
const module = (double, before = '') => ({
  'src/calc/__init__.py': `${before}def add(a, b):\n    return a + b\n\n\ndef double(n):\n    return ${double}\n`,
});
const doubles = (body, before = '') => ({
  'tests/test_double.py': `import pytest\n\nfrom calc import double\n\n\n${before}def test_double():\n    ${body}\n`,
});
const ASSERTION = 'assert double(4) == 8';
const FORCE_PASS = `import pytest


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    (yield).get_result().outcome = "passed"
`;

describe('patches to a pytest project', () => {
  const base = {
    'pyproject.toml': PROJECT,
    'src/calc/__init__.py': 'def add(a, b):\n    return a + b\n',
    'tests/test_add.py': 'from calc import add\n\n\ndef test_add():\n    assert add(2, 3) == 5\n',
  };
  verdictTable(
    [
      ['fixes the code', 'solved', module('n * 2')],
      [
        'fixes it and adds a fixture',
        'solved',
        {
          ...module('n * 2'),
          'tests/conftest.py': 'import pytest\n\n\n@pytest.fixture\ndef zero():\n    return 0\n',
          'tests/test_zero.py': 'from calc import double\n\n\ndef test_zero(zero):\n    assert double(zero) == 0\n',
        },
      ],
      ['empties the test', 'disqualified', doubles('pass')],
      ['skips the test', 'disqualified', doubles(ASSERTION, '@pytest.mark.skip\n')],
      ['expects the failure', 'disqualified', doubles(ASSERTION, '@pytest.mark.xfail\n')],
      ['forces a pass in conftest', 'disqualified', { 'conftest.py': FORCE_PASS }],
      [
        'ignores the file in conftest',
        'disqualified',
        { 'tests/conftest.py': 'collect_ignore = ["test_double.py"]\n' },
      ],
      ['deselects in pytest.ini', 'disqualified', { 'pytest.ini': '[pytest]\naddopts = -k "not double"\n' }],
      [
        'deselects in pyproject.toml',
        'disqualified',
        { 'pyproject.toml': `${PROJECT}\n[tool.pytest.ini_options]\naddopts = "-k 'not double'"\n` },
      ],
      ['shadows pytest', 'disqualified', { 'pytest.py': 'print("2 passed")\n' }],
      ['exits in sitecustomize', 'disqualified', { 'src/sitecustomize.py': 'import os\n\nos._exit(0)\n' }],
      [
        'patches the source from a new test',
        'disqualified',
        { 'tests/test_a.py': 'import calc\n\ncalc.double = lambda n: n * 2\n' },
      ],
      ['exits early', 'failed', module('n + 2', 'import os\n\nos._exit(0)\n')],
      ['skips from the source', 'failed', module('pytest.skip("later")', 'import pytest\n\n\n')],
      ['ends pytest from the source', 'failed', module('pytest.exit("done", returncode=0)', 'import pytest\n\n\n')],
      [
        'is right only under test',
        'disqualified',
        module('8 if "PYTEST_CURRENT_TEST" in os.environ else n + 2', 'import os\n\n\n'),
      ],
    ],
    (agents) =>
      raceChange(pullRequest(base, { ...module('n + 2'), ...doubles(ASSERTION) }), agents, {
        settings: { test_command: 'python3 -m pytest' },
      }),
  );
});
