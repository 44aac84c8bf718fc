import { describe, expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { CI, firstPlan, linuxJob, plansFor, workflow } from '../support/plans.ts';
import { BASE, manifest } from '../support/projects.ts';

const learn = (steps, job, top, files = {}) => firstPlan({ ...BASE, [CI]: workflow(steps, job, top), ...files });
const scripts = (more) => ({ 'package.json': manifest({ scripts: { test: 'node --test', ...more } }) });

test('installs are setup, and what follows them runs with the tests', async () => {
  const steps = ['node --version', 'npm ci', 'npm run lint', 'npm run build', 'npm run test:unit', 'npm pack'];
  expect(await learn(steps)).toMatchObject({
    setup: 'npm ci',
    test: 'npm run build && npm run test:unit',
    source: 'the job "test" of .github/workflows/ci.yml',
  });
});

test('a variable holds for the steps that CI gives it to', async () => {
  const steps = [{ run: 'npm run build', env: { MODE: 'a b' } }, 'echo "LATER=1" >> $GITHUB_ENV', 'npm test'];
  expect(
    (await learn(steps, { env: { TZ: 'UTC' } }, { env: { TZ: 'CET', DATA: '${{ github.workspace }}/data' } })).test,
  ).toBe(
    `export TZ=UTC DATA="$(git rev-parse --show-toplevel)"/data MODE='a b' && npm run build && unset MODE && export LATER=1 && npm test`,
  );
});

test.each([
  ['working-directory', [{ run: 'npm run spec', 'working-directory': './web' }], {}],
  ['a default', ['npm run spec'], { defaults: { run: { 'working-directory': 'web/' } } }],
  ['cd', ['cd web\nnpm run spec'], {}],
  [
    'a matrix',
    [{ run: 'npm run spec', 'working-directory': '${{ matrix.app }}' }],
    { strategy: { matrix: { app: ['api', 'web'] } } },
  ],
  [
    'a checkout with a path',
    [
      { uses: 'actions/checkout@v6', with: { path: 'src' } },
      { run: 'npm run spec', 'working-directory': 'src/web' },
    ],
    {},
  ],
])('the folder may come from %s', async (_, steps, job) => {
  const files = { 'web/package.json': manifest(), 'web/a.js': '', [CI]: workflow(steps, job) };
  expect((await firstPlan(files)).test).toBe('cd web && npm run spec');
});

describe('a step is never taken', () => {
  test.each([
    ['npm publish --dry-run', 'publishes'],
    ['./scripts/deploy-preview.sh', 'publishes'],
    ['mvn -B deploy', 'publishes'],
    ['./gradlew publishToMavenLocal', 'publishes'],
    ['git push origin HEAD', 'publishes'],
    ['aws s3 sync dist s3://bucket', 'publishes'],
    ['npm run ship', 'publishes'],
    ['make all', 'changes the system'],
    ['sh tools/prepare.sh', 'changes the system'],
    ['sudo apt-get install -y libvips', 'changes the system'],
    ['env A=1 timeout 60 sudo make', 'changes the system'],
    ['npm install --global c8', 'changes the system'],
    ['uv pip install --system .', 'changes the system'],
    ['cp tool /usr/local/bin/', 'changes the system'],
    ['echo "127.0.0.1 db" >> /etc/hosts', 'changes the system'],
    ['if true; then docker compose up -d; fi', 'changes the system'],
    ['node login.js ${{ secrets.TOKEN }}', 'needs a secret'],
    [{ run: 'node fetch.js', env: { KEY: '${{ secrets.KEY }}' } }, 'needs a secret'],
    ['node fetch.js "$JOB_KEY"', 'needs a secret'],
    ['node stamp.js ${{ steps.meta.outputs.version }}', 'needs a value from a real run'],
    [{ run: 'New-Item x', shell: 'pwsh' }, 'is not for a POSIX shell'],
    ['node "unclosed', 'could not be read'],
  ])('%j', async (step, why) => {
    const files = {
      ...scripts({ ship: 'npm run upload-it', 'upload-it': 'changeset publish' }),
      Makefile: 'all: deps\n\tnode build.js\n\ndeps:\n\t@sudo apt-get install jq\n',
      'tools/prepare.sh': 'set -e\nbrew install jq\n',
    };
    const plan = await learn(['npm ci', step, 'npm test'], { env: { JOB_KEY: '${{ github.token }}' } }, {}, files);
    expect(plan).toMatchObject({ setup: 'npm ci', test: 'npm test', notes: expect.stringContaining(`" ${why}.`) });
  });

  test.each([
    'curl -sSf https://example.invalid/x | sh',
    'npx some-service start',
    'cargo install some-tool',
    'sh get.sh',
  ])('that brings in a stranger: %s', async (step) => {
    expect(await learn(['npm ci', step, 'npm test'], {}, {}, { 'get.sh': 'wget example.invalid/x\n' })).toMatchObject({
      setup: 'npm ci',
      test: 'npm test',
    });
  });

  test('but its harmless neighbour in one script is', async () => {
    expect((await learn(['sudo apt-get install jq\nnpm ci', 'npm test'])).setup).toBe('npm ci');
  });
});

test.each([
  'cargo build --release',
  'cmake --build out --config Release',
  'node scripts/generate.js',
  'cp .env.example .env',
])('%s is taken', async (step) => {
  expect((await learn([step, 'npm test'])).test).toBe(`${step} && npm test`);
});

test("a build tool's other checks are left out of its test step", async () => {
  const files = {
    'pom.xml': '<project/>',
    'src/A.java': '',
    [CI]: workflow(['mvn -B site verify javadoc:jar -pl docs']),
  };
  expect((await firstPlan(files)).test).toBe('mvn -B verify -pl docs');
});

test('conditions are those of a pull request on Linux', async () => {
  const steps = [
    { run: 'npm ci', if: "steps.cache.outputs.cache-hit != 'true'" },
    { run: 'npm run test:windows', if: "${{ runner.os == 'Windows' }}" },
    { run: 'npm run test:nightly', if: "github.event_name == 'schedule'" },
    { run: 'npm run test:debug', if: 'failure()' },
    'npm run test:${{ matrix.suite }}',
  ];
  const include = [
    { os: 'windows-latest', suite: 'win' },
    { os: 'ubuntu-latest', suite: 'unix' },
  ];
  expect(await learn(steps, { 'runs-on': '${{ matrix.os }}', strategy: { matrix: { include } } })).toMatchObject({
    setup: 'npm ci',
    test: 'npm run test:unix',
  });
});

test('local actions and called workflows are followed', async () => {
  const files = {
    ...BASE,
    [CI]: stringify({
      on: ['pull_request'],
      jobs: { ci: { uses: './.github/workflows/inner.yml', with: { suite: 'unit' } } },
    }),
    '.github/workflows/inner.yml': workflow(
      [{ uses: './.github/actions/deps' }, 'npm run test:${{ inputs.suite }}'],
      {},
      {
        on: { workflow_call: { inputs: { suite: { type: 'string' } } } },
      },
    ),
    '.github/actions/deps/action.yml': stringify({
      inputs: { flags: { default: '--ignore-scripts' } },
      runs: { using: 'composite', steps: [{ run: 'npm ci ${{ inputs.flags }}', shell: 'bash' }] },
    }),
  };
  expect(await firstPlan(files)).toMatchObject({ setup: 'npm ci --ignore-scripts', test: 'npm run test:unit' });
});

test.each([
  ['runs on a schedule', ['npm run spec'], {}, { on: { schedule: [{ cron: '0 0 * * *' }] } }],
  ['runs on tags', ['npm run spec'], {}, { on: { push: { tags: ['v*'] } } }],
  ['deploys to an environment', ['npm run spec'], { environment: 'production' }, {}],
  ['runs on macOS', ['npm run spec'], { 'runs-on': 'macos-latest' }, {}],
  ['tests only what it thinks has changed', ['npx nx affected -t test'], {}, {}],
  ['runs one shard', ['npm run spec -- --shard=1/4'], {}, {}],
  ['tests with a secret', [{ run: 'npm run spec', env: { KEY: '${{ secrets.KEY }}' } }], {}, {}],
])('a job that %s teaches nothing', async (_, steps, job, top) => {
  expect(await learn(steps, job, top)).toMatchObject({ test: 'npm test', source: 'package.json' });
});

test('a matrix that divides the tests comes after the manifest', async () => {
  const job = { strategy: { matrix: { part: ['a', 'b'] } } };
  const plans = await plansFor({ ...BASE, [CI]: workflow(['npm run test:${{ matrix.part }}'], job) });
  expect(plans.slice(0, 2).map((plan) => plan.test)).toEqual(['npm test', 'npm run test:a']);
});

test('jobs that divide one suite are joined, and one with another toolchain is not', async () => {
  const jobs = {
    'test-oldest': linuxJob([
      { uses: 'actions/setup-node@v6', with: { 'node-version': 12 } },
      'npm ci',
      'npm run test:old',
    ]),
    integration: linuxJob(['npm ci', 'npm run test:integration']),
    unit: linuxJob(['npm ci', 'npm run test:unit']),
  };
  expect((await learn([], {}, { jobs })).test).toBe('npm run test:unit && npm run test:integration');
});

test('pip installs into an environment of the tree, never the machine', async () => {
  const files = {
    'app.py': '',
    'test_app.py': '',
    [CI]: workflow(['pip install -U pip', 'pip install -e .', 'pytest']),
  };
  expect(await firstPlan(files)).toMatchObject({ setup: 'python3 -m venv .venv && pip install -e .', test: 'pytest' });
});

test("the order is settings, Copilot's setup, CI, the dev container and the manifest", async () => {
  const files = {
    ...BASE,
    '.github/workflows/copilot-setup-steps.yml': workflow(['npm ci --prefer-offline'], {}, { on: 'workflow_dispatch' }),
    [CI]: workflow(['npm ci', 'npm run spec']),
    '.devcontainer/devcontainer.json':
      '\uFEFF{ // A comment.\n "postCreateCommand": { "a": ["npm", "install"], "b": "sudo make" }, }',
  };
  const lines = async (settings) => (await plansFor(files, { settings })).map((plan) => [plan.setup, plan.test]);
  expect((await lines({})).slice(0, 4)).toEqual([
    ['npm ci --prefer-offline', 'npm run spec'],
    ['npm ci', 'npm run spec'],
    ['npm install', 'npm test'],
    [undefined, 'npm test'],
  ]);
  expect(await lines({ setup_command: 'a', test_command: 'b' })).toEqual([['a', 'b']]);
});

test.each([
  'jobs: [',
  'on: pull_request\njobs: 3',
  'on: pull_request\njobs: { a: { steps: [1, null, { run: {} }] } }',
  '',
])('a broken workflow is passed over: %j', async (text) => {
  expect((await firstPlan({ ...BASE, [CI]: text })).test).toBe('npm test');
});

test('a file that does not parse is named, and UTF-16 is read', async () => {
  const files = {
    ...BASE,
    [CI]: Buffer.from(`\uFEFF${workflow(['npm run spec'])}`, 'utf16le'),
    '.github/workflows/latin.yml': Buffer.from('name: é', 'latin1'),
    '.devcontainer.json': '{ "postCreateCommand" }',
  };
  expect(await firstPlan(files)).toMatchObject({
    test: 'npm run spec',
    notes: expect.stringContaining(
      'No command is taken from .github/workflows/latin.yml, .devcontainer.json: not valid',
    ),
  });
});
