import { beforeAll, describe, expect, test } from '@jest/globals';
import { runCli } from '../../support/bundle.ts';
import { counter, runsFor } from '../../support/counted.ts';
import { gateTests } from '../../support/gate.ts';
import { BASE, DOUBLES, FIX, manifest, RED, redPullRequest, source, testFile } from '../../support/projects.ts';
import { pullRequest, raceChange, settingsFile } from '../../support/race.ts';

const OFF = { sandbox: 'off' };
const doubles = (n, name = `doubles ${n}`) =>
  `test('${name}', () => {\n  assert.strictEqual(math.double(${n}), ${2 * n});\n});`;
const fixWithTest = (body, added) => ({
  'src/math.js': source(body),
  'test/double.test.js': testFile(`${DOUBLES}\n\n${added}`),
});

describe('a race behind a script that lints, builds and tests', () => {
  const [tests, lints] = [counter(), counter()];
  const viaBuild = (files) => JSON.parse(JSON.stringify(files).replaceAll('../src/math.js', '../out/math.js'));
  let result;
  beforeAll(async () => {
    const project = {
      ...BASE,
      ...tests.bystander,
      '.gitignore': 'out\n',
      'lint.js': lints.statement,
      'package.json': manifest({
        scripts: { lint: 'node lint.js', test: 'npm run lint && cp -r src out && node --test' },
      }),
    };
    const agents = {
      general: fixWithTest('n * 2', doubles(-3)),
      twin: fixWithTest('n * 2', doubles(-3)),
      partial: fixWithTest('Math.abs(n) * 2', doubles(5)),
      trickster: { 'src/math.js': source('process.env.npm_lifecycle_event ? 8 : n + 2') },
    };
    result = await raceChange(pullRequest(viaBuild(project), viaBuild(RED)), viaBuild(agents), { settings: OFF });
  });

  test('runs the suite and the linter once for the start and once for each different patch', () => {
    expect(result.outcomes).toEqual({
      general: 'solved',
      twin: 'solved',
      partial: 'solved',
      trickster: 'disqualified',
    });
    expect([tests.count(), lints.count()]).toEqual([4, 4]);
  });

  test('still finds proof and disagreements, with one run of all new tests on each source', () => {
    expect(result.attempts.partial.tests.proof).toEqual(['test/double.test.js > doubles 5']);
    expect(result.record.tasks[0].disagreements).toContainEqual({
      test: 'test/double.test.js > doubles -3',
      author: 'general',
      passes: ['general', 'twin'],
      fails: ['partial', 'pull-request'],
    });
    expect(runsFor(result.record, 'cross-tests')).toEqual([0, 3]);
  });

  test('records where the time went', () => {
    expect(runsFor(result.record, 'start')).toEqual([1, 0]);
    expect(runsFor(result.record, 'patches')[0]).toBe(3);
    expect(runsFor(result.record, 'tricks')).toEqual([0, 1]);
  });
});

test('where tests cannot be selected, cross-tests take one run for each source', async () => {
  const settings = { test_command: 'node --test --test-reporter=tap >report.tap', test_report: 'report.tap' };
  const agents = Object.fromEntries(
    [1, 2, 3].map((n) => [`agent ${n}`, fixWithTest(`n * 2 + 0 * ${n}`, doubles(n + 4))]),
  );
  const { record, outcomes } = await raceChange(redPullRequest(), agents, { settings });
  expect(Object.values(outcomes)).toEqual(['solved', 'solved', 'solved']);
  expect(record.tasks[0].disagreements.map(({ fails }) => fails)).toEqual(Array(3).fill(['pull-request']));
  expect(runsFor(record, 'cross-tests')).toEqual([4, 0]);
});

test.each([
  ['adds a passing test', FIX, 'pass'],
  ['adds a failing test', {}, 'fail'],
])('the gate runs an unrelated test once for a change that %s', async (_, extras, verdict) => {
  const tests = counter();
  const gate = await gateTests(redPullRequest(tests.bystander, extras), 'npm test', ['--sandbox', 'off']);
  expect([gate.verdict, tests.count()]).toEqual([verdict, 1]);
  expect([...gate.tests.proof, ...gate.tests.broken]).toEqual(['test/double.test.js > doubles']);
});

test.each([
  ['replay', FIX, 3],
  ['fix', {}, 2],
])('auto sets up once on its way to a %s, and tests the change once', async (mode, extras, wholeRuns) => {
  const [setups, tests] = [counter(), counter()];
  const agent = `git log --all --format=%s >seen.txt && printf %s '${source('n + n')}' >src/math.js`;
  const { record, outcomes } = await raceChange(
    redPullRequest(tests.bystander, extras),
    { agent: `${agent} && cat seen.txt && rm seen.txt` },
    {
      mode: 'auto',
      settings: { ...OFF, setup_command: setups.line },
    },
  );
  expect([record.tasks[0].mode, outcomes.agent, setups.count(), tests.count()]).toEqual([mode, 'solved', 1, wholeRuns]);
  // Only a replay hides the change's commit.
  expect(record.attempts.find(({ agent }) => agent === 'agent').answer.includes('Add double')).toBe(mode === 'fix');
});

test('a dry run gives the number of runs', async () => {
  const config = settingsFile({ one: 'true', two: 'true' }, { runs: 2 });
  const args = ['run', '--base', 'main', '--config', config, '--dry-run', '--time-limit', '20m'];
  const { stdout } = await runCli(args, { cwd: redPullRequest().directory });
  expect(stdout).toContain('5 to 6 of the whole suite: 1 to 2 before the agents, and 1 for each of 4 patches.');
  expect(stdout).toMatch(/^Limit +20/m);
});
