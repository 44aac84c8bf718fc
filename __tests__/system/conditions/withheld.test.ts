import { describe, expect, test } from '@jest/globals';
import { mayBeSecret } from '../../../src/process/secrets.ts';
import { runAction } from '../../support/action.ts';
import { checkOut } from '../../support/action-checkout.ts';
import { QUIET_GATE } from '../../support/action-project.ts';
import { createSite } from '../../support/action-site.ts';
import { gateTests } from '../../support/gate.ts';
import { HARMLESS, OLD_FAILURE, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceChange } from '../../support/race.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const needs = (expression) => ({
  'store.py': `import os\n\n\ndef place():\n    return ${expression}\n`,
  'test_store.py': unittestFile({ place: "self.assertEqual(store.place(), 'here')" }, 'import store'),
});
const NEEDS_VARIABLE = { ...PYTHON, ...needs("os.environ.get('STORE_PLACE')") };
const NEEDS_FILE = {
  ...PYTHON,
  ...needs("open('local.cfg').read() if os.path.exists('local.cfg') else ''"),
  '.gitignore': '__pycache__\nlocal.cfg\n',
};

describe('in the Action', () => {
  test("the tests get the job's variables that the base names, and no secret", async () => {
    const passed = {
      REGION: 'north',
      PGHOST: 'localhost',
      PGPASSWORD: 'a-Password-1',
      QUEUE_URL: 'amqp://app:a-Password-2@127.0.0.1/q',
    };
    const withheld = {
      DEPLOY_TOKEN: 'abc',
      REMOTE_URL: 'postgres://app:pw@db.example.invalid/a',
      LICENCE: 'plain',
      ASKED_BY_CHANGE: '1',
      UNNAMED: '1',
    };
    const named = [...Object.keys(passed), 'DEPLOY_TOKEN', 'REMOTE_URL', 'DATA_FOLDER', 'LISTED_KEY'];
    const site = await createSite({
      'settings.txt': named.join('\n'),
      '.github/workflows/ci.yml': 'env:\n  LICENCE: ${{ secrets.LICENCE }}\n',
    });
    const event = site.openPullRequest({ 'wish.txt': 'ASKED_BY_CHANGE\n' }).event();
    const workspace = checkOut(site, event);
    const names = [...Object.keys({ ...passed, ...withheld }), 'LISTED_KEY'].join('|');
    const lint = `test -f wish.txt || exit 0; env | grep -oE '^(${names})=' | sort | xargs; test "$DATA_FOLDER" != "$PWD/data"`;
    const env = { ...passed, ...withheld, LISTED_KEY: 'k', DATA_FOLDER: `${workspace}/data` };
    const { record } = await runAction(
      site,
      event,
      { ...QUIET_GATE, 'lint-command': lint, 'test-env': 'LISTED_KEY' },
      { workspace, env },
    );
    expect(record.gate.output).toBe('LISTED_KEY= PGHOST= PGPASSWORD= QUEUE_URL= REGION=');
  });

  test("a fork's tests run beside the password of a loopback service", async () => {
    const site = await createSite(PYTHON);
    const event = site.openPullRequest(HARMLESS, { fork: true }).event();
    const env = { DATABASE_URL: 'postgres://app:a-Password-1@localhost/app' };
    expect((await runAction(site, event, { ...QUIET_GATE, 'test-command': UNITTEST }, { env })).outputs.verdict).toBe(
      'pass',
    );
  });
});

test.each([
  ['HOOK', 'https://hooks.example.invalid/T0/aB3dE5fG7hI9jK1lM3nO5p', true],
  ['DSN', 'https://0123abcd@errors.example.invalid/1', true],
  ['DB_URL', 'postgres://a:b@localhost.example.invalid/c', true],
  ['DB_URL', 'postgres://a:b@localhost:5432@example.invalid/c', true],
  ['DB_URL', 'Server=db;Password=hunter2', true],
  ['DB_PASSWORD', 'hunter2', true],
  ['API_TOKEN_FILE', '/run/token.txt', true],
  ['AWS_ACCESS_KEY_ID', 'plain', true],
  ['DB_URL', 'mysql://root:root@[::1]:3306/app', false],
  ['DJANGO_SETTINGS_MODULE', 'shop.settings.test', false],
  ['MAX_TOKENS', '100', false],
])('%s=%s may be a secret: %s', (name, value, expected) => {
  expect(mayBeSecret(name, { [name]: value })).toBe(expected);
});

describe("on a user's own machine", () => {
  const env = { STORE_PLACE: 'here' };

  test('a variable is named and not passed, until test_env lists it', async () => {
    const repository = pullRequest(NEEDS_VARIABLE, HARMLESS);
    expect(await gateTests(repository, UNITTEST, [], { env })).toMatchObject({
      verdict: 'unknown',
      reasons: [expect.stringMatching(/test_place.*the variable STORE_PLACE.*Name STORE_PLACE in test_env/)],
      tests: { inDoubt: ['test_store.py > Case > test_place'], preexisting: [] },
    });
    expect(await gateTests(repository, UNITTEST, ['--test-env', 'STORE_PLACE'], { env })).toMatchObject({
      verdict: 'pass',
      tests: { passed: 2 },
    });
  });

  test('a test that skips for want of a variable has not passed', async () => {
    const skipping = unittestFile(
      { place: "if not os.environ.get('STORE_PLACE'):\n            self.skipTest('no store')" },
      '',
    );
    const result = await gateTests(pullRequest({ ...PYTHON, 'test_store.py': skipping }, HARMLESS), UNITTEST, [], {
      env,
    });
    expect(result).toMatchObject({ verdict: 'unknown', reasons: [expect.stringMatching(/is skipped.*STORE_PLACE/)] });
  });

  test('a new test that needs a withheld variable is no accusation', async () => {
    expect(await gateTests(pullRequest(PYTHON, NEEDS_VARIABLE), UNITTEST, [], { env })).toMatchObject({
      verdict: 'unknown',
    });
  });

  test('an old failure is excused when what was withheld is out of its reach', async () => {
    const repository = pullRequest(
      { ...PYTHON, ...OLD_FAILURE, 'store.py': NEEDS_VARIABLE['store.py'], '.gitignore': '__pycache__\n.env\n' },
      HARMLESS,
    );
    repository.write({ '.env': 'STORE_PLACE=here\n' });
    expect(await gateTests(repository, UNITTEST, [], { env })).toMatchObject({
      verdict: 'pass',
      tests: { preexisting: ['test_old.py > Case > test_old'] },
    });
  });

  test.each([
    ['a variable whose name is put together', "os.environ.get('STORE_' + 'PLACE')", 'STORE_PLACE'],
    ['a file in the home folder', "'here' if os.path.exists(os.path.expanduser('~/.storerc')) else ''", '~/.storerc'],
  ])('%s is a suspect too', async (_, expression, name) => {
    const HOME = scratchFolder('home');
    writeFiles(HOME, { '.storerc': '' });
    const result = await gateTests(pullRequest({ ...PYTHON, ...needs(expression) }, HARMLESS), UNITTEST, [], {
      env: { ...env, HOME },
    });
    expect(result).toMatchObject({ verdict: 'unknown', reasons: [expect.stringContaining(name)] });
  });

  test('a race says what it cannot see', async () => {
    const { record } = await raceChange(pullRequest(NEEDS_VARIABLE, HARMLESS), { idle: 'true' }, { env });
    expect(record.notes.join('\n')).toMatch(/Not every patch's effect can be seen.*STORE_PLACE/);
  });
});

describe('an ignored file that a test needs', () => {
  const withFile = (base, change = HARMLESS) => {
    const repository = pullRequest(base, change);
    repository.write({ 'local.cfg': 'here' });
    return repository;
  };

  test('is named, and brought by copy_files', async () => {
    const repository = withFile(NEEDS_FILE);
    expect(await gateTests(repository, UNITTEST)).toMatchObject({
      verdict: 'unknown',
      reasons: [expect.stringMatching(/local\.cfg.*copy_files/)],
    });
    expect(await gateTests(repository, UNITTEST, ['--copy-files', '*.cfg'])).toMatchObject({
      verdict: 'pass',
      tests: { passed: 2 },
    });
  });

  test('is named when a test skips without it', async () => {
    const skipping = unittestFile(
      { place: "if not os.path.exists('local.cfg'):\n            self.skipTest('none')" },
      '',
    );
    expect(await gateTests(withFile({ ...NEEDS_FILE, 'test_store.py': skipping }), UNITTEST)).toMatchObject({
      verdict: 'unknown',
      reasons: [expect.stringMatching(/is skipped.*local\.cfg/)],
    });
  });

  test("is brought by the base's .worktreeinclude, and not by the change's", async () => {
    const list = { '.worktreeinclude': '\uFEFF# Local settings\r\nlocal.cfg\r\n' };
    expect(await gateTests(withFile({ ...NEEDS_FILE, ...list }), UNITTEST)).toMatchObject({ verdict: 'pass' });
    expect(await gateTests(withFile(NEEDS_FILE, list), UNITTEST)).toMatchObject({ verdict: 'unknown' });
  });
});
