import { beforeAll, expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { createRepository } from '../support/repository.ts';

let repo;

beforeAll(() => {
  repo = createRepository({ 'a.md': 'one\n', '.github/patchrace.yml': 'test_command: exit 1\n' });
  repo.commit({ 'a.md': 'one\n<<<<<<< HEAD\ntwo\n=======\nthree\n>>>>>>> other\n' }, 'Botch a merge');
  repo.git('switch', '--quiet', '--create', 'topic');
  repo.commit({ 'a.md': 'two\n' }, 'First step');
  repo.commit({ 'a.md': 'three\n' }, 'Second step');
  repo.git('switch', '--quiet', 'main');
  repo.git('merge', '--quiet', '--no-ff', '--message', 'Merge topic', 'topic');
  repo.git('switch', '--quiet', 'topic');
});

test("replays the default branch's first-parent changes, statically, and says what was blocked and why", async () => {
  const { exitCode, stdout } = await runCli(['calibrate'], { cwd: repo.directory });
  expect(exitCode).toBe(0);
  expect(stdout).toContain('At 80, the gate would have blocked 1 of the last 2 changes on main (50%).');
  expect(stdout).toMatch(/Botch a merge\n.*\n {2}a\.md:2 {2}conflict-markers/);
  expect(stdout).toContain('Suggested threshold: min_score: 80');
});

test('--last and --branch choose the changes', async () => {
  const { stdout } = await runCli(['calibrate', '--last', '2', '--branch', 'topic', '--format', 'json'], {
    cwd: repo.directory,
  });
  expect(JSON.parse(stdout).changes.map(({ title }) => title)).toEqual(['Second step', 'First step']);
});

test('a history of one commit is an error', async () => {
  const { exitCode, stderr } = await runCli(['calibrate'], { cwd: createRepository({}).directory });
  expect(exitCode).toBe(2);
  expect(stderr).toContain('no change to replay');
});
