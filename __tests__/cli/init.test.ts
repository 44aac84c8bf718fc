import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { readSettingsFile, readTaskFile } from '../../src/settings/load.ts';
import { runCli } from '../support/bundle.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { PROJECT_ROOT, scratchFolder, writeFiles } from '../support/scratch.ts';

const SETTINGS = '.github/patchrace.yml';
const PROJECT = {
  'package.json': '{ "scripts": { "test": "node --test" } }\n',
  'src/a.test.js': "require('node:test')('holds', () => {});\n",
};
const read = (...parts) => readFileSync(join(...parts), 'utf8');

test('writes settings with which the gate runs the tests', async () => {
  const repo = createRepository(PROJECT);
  expect((await runCli(['init'], { cwd: join(repo.directory, 'src') })).stdout).toContain(`Wrote ${SETTINGS}`);
  expect(await readSettingsFile(join(repo.directory, SETTINGS))).toMatchObject({
    min_score: 80,
    test_command: 'npm test',
  });

  repo.commit({});
  repo.write({ 'README.md': 'Hello\n' });
  const { stdout } = await runCli(['gate', '--json'], { cwd: repo.directory });
  expect(JSON.parse(stdout).gate).toMatchObject({ verdict: 'pass', tests: { passed: 1 } });
});

test('with the settings, its workflows are the recommended examples', async () => {
  const { directory } = createRepository(PROJECT);
  await runCli(['init', '--no-tests'], { cwd: directory });
  const { min_score, agents, max_cost_usd, ...rest } = await readSettingsFile(join(directory, SETTINGS));
  expect(rest).toEqual({});

  const pairs = [
    ['gate', 'gate.yml', { 'maintainer-min-score': min_score }],
    ['race', 'race-on-label.yml', { agents: agents.join(', '), 'max-cost-usd': max_cost_usd }],
  ];
  for (const [job, example, inSettings] of pairs) {
    const workflow = parse(read(directory, `.github/workflows/patchrace-${job}.yml`));
    Object.assign(workflow.jobs[job].steps.at(-1).with, inSettings);
    expect(workflow).toEqual(parse(read(PROJECT_ROOT, 'examples/workflows', example)));
  }
});

test('looks at a repository that has no commit yet, and enables its package manager', async () => {
  const cwd = scratchFolder();
  gitIn(cwd, 'init', '--quiet');
  writeFiles(cwd, { ...PROJECT, 'pnpm-lock.yaml': '' });
  await runCli(['init'], { cwd });
  expect((await readSettingsFile(join(cwd, SETTINGS))).test_command).toMatch(/pnpm test$/);
  expect(parse(read(cwd, '.github/workflows/patchrace-gate.yml')).jobs.gate.steps).toContainEqual({
    run: 'corepack enable',
  });
});

test('overwrites nothing, and adds no workflow beside one that uses the Action', async () => {
  const own = {
    [SETTINGS]: 'min_score: 1\n',
    '.github/workflows/ci.yml': 'steps:\n  - uses: patchrace/patchrace@v1\n',
  };
  const { directory } = createRepository(own);
  const { exitCode, stdout } = await runCli(['init'], { cwd: directory });
  expect({ exitCode, kept: stdout.match(/^Kept/gm).length }).toEqual({ exitCode: 0, kept: 2 });
  expect(read(directory, SETTINGS)).toBe(own[SETTINGS]);
  expect(readdirSync(join(directory, '.github/workflows'))).toEqual(['ci.yml']);
});

test.each([
  ['fix-login', 'fix-login.yaml', 'fix-login'],
  ['../a: "b"', '..-a- -b-.yaml', '../a: "b"'],
  ['tasks/1.10.yml', 'tasks/1.10.yml', '1.10'],
])('init %s writes a valid task once', async (argument, path, name) => {
  const cwd = scratchFolder();
  await runCli(['init', argument], { cwd });
  expect(await readTaskFile(join(cwd, path))).toMatchObject({ name, agents: ['claude', 'codex'] });
  expect(await runCli(['init', argument], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('already exists'),
  });
});
