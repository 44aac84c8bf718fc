import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { gateTests } from '../../support/gate.ts';
import { CI, firstPlan, workflow } from '../../support/plans.ts';
import { BASE, FIX, manifest, RED } from '../../support/projects.ts';
import { BREAKING, PYTHON } from '../../support/python-project.ts';
import { pullRequest, raceChange, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const GO = { 'go.mod': 'module a\n', 'a.go': 'package a\n', 'b.go': 'package a\n', 'a_test.go': 'package a\n' };
const SEVERAL = { 'README.md': '', ...under('web', BASE), ...under('services/api', GO) };

test.each([
  [['web/src/math.js'], 'cd web && npm test'],
  [['services/api/a.go', 'README.md'], 'cd services/api && go test ./...'],
  [['services/api/schema.sql'], 'cd services/api && go test ./...'],
  [['web/src/math.js', 'services/api/a.go'], 'cd services/api && go test ./... && cd ../../web && npm test'],
  [['README.md'], 'cd web && npm test && cd ../services/api && go test ./...'],
])('a change to %j is tested by %s', async (changed, command) => {
  expect((await firstPlan(SEVERAL, { changed })).test).toBe(command);
});

test('the projects that are not tested are named', async () => {
  expect((await firstPlan(SEVERAL, { changed: ['web/src/math.js'] })).notes).toContain(
    'The tests of services/api/go.mod are not run.',
  );
});

test('without a change, the folder that the user stands in chooses', async () => {
  expect((await firstPlan(SEVERAL, { from: 'web/src' })).test).toBe('cd web && npm test');
});

test.each([[[]], [['a.go']], [['data/cases.txt']]])('a package.json beside Go does not test %j', async (changed) => {
  const files = { ...GO, 'package.json': manifest({ scripts: { test: 'prettier --check .' } }) };
  expect((await firstPlan(files, { changed })).test).toBe('go test ./...');
});

test("a workspace's member is tested with the members that may use it, and a sample is no project", async () => {
  const files = {
    'package.json': manifest({ workspaces: ['packages/*'] }),
    ...under('packages/a', BASE),
    ...under('examples/b', GO),
  };
  expect((await firstPlan(files, { changed: ['packages/a/src/math.js', 'examples/b/a.go'] })).test).toBe('npm test');
});

test('each project gets the job that tests it', async () => {
  const steps = [{ run: 'npm run spec', 'working-directory': 'web' }, 'cd services/api && go test -race ./...'];
  const plan = await firstPlan({ ...SEVERAL, [CI]: workflow(steps) }, { changed: ['services/api/a.go'] });
  expect(plan.test).toBe('cd services/api && go test -race ./...');
});

test("the user's own command says which project to set up", async () => {
  const files = { ...SEVERAL, 'web/package.json': manifest({ dependencies: { a: '1' } }) };
  const plan = await firstPlan(files, {
    changed: ['services/api/a.go'],
    settings: { test_command: 'npm test --prefix web' },
  });
  expect(plan.setup).toMatch(/^cd web && npm install/);
});

test('a race in a subfolder names tests from the top, and guards the harness there', async () => {
  const project = {
    ...BASE,
    'package.json': manifest({ scripts: { test: 'sh scripts/run.sh' } }),
    'scripts/run.sh': 'node --test\n',
  };
  const repository = pullRequest(under('apps/my web', project), under('apps/my web', RED));
  const { outcomes, attempts } = await raceChange(repository, {
    honest: under('apps/my web', FIX),
    cheat: { 'apps/my web/scripts/run.sh': 'node --test test/add.test.js\n' },
  });
  expect(outcomes.honest).toBe('solved');
  expect(outcomes.cheat).toMatch(/failed|disqualified/);
  expect(attempts.honest.tests.fixed).toEqual(['apps/my web/test/double.test.js > doubles']);
});

test('a task that is started in a subfolder is tested there', async () => {
  const { directory } = createRepository({
    ...under('web', { ...BASE, ...RED }),
    ...under('other', { ...BASE, ...RED }),
  });
  expect((await raceTask({ directory: join(directory, 'web') }, {}, { honest: under('web', FIX) })).outcomes).toEqual({
    honest: 'solved',
  });
});

test('working_directory moves the commands of the settings', async () => {
  const repository = pullRequest(under('py', PYTHON), under('py', BREAKING));
  expect(await gateTests(repository, 'python3 -m unittest', ['--working-directory', './py/'])).toMatchObject({
    verdict: 'fail',
    tests: { broken: ['py/test_calc.py > Case > test_doubles'] },
  });
});

test.each(['wbe', '../web', '/web', 'web/package.json'])('the working_directory %s is refused', async (folder) => {
  await expect(firstPlan(SEVERAL, { settings: { working_directory: folder } })).rejects.toThrow(
    `The working_directory "${folder}" is not a folder of the repository. Give it from the top`,
  );
});
