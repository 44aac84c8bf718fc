import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { FIX, redPullRequest, source } from '../support/projects.ts';
import { raceChange } from '../support/race.ts';

const repository = redPullRequest();
const apply = (...args) => runCli(['apply', ...args], { cwd: join(repository.directory, 'test') });
const math = () => readFileSync(join(repository.directory, 'src/math.js'), 'utf8');

beforeAll(() =>
  raceChange(repository, { honest: { ...FIX, 'src/extra.js': '' }, wrong: { 'src/math.js': source('n') } }),
);
beforeEach(() => {
  repository.git('reset', '--quiet', '--hard', repository.head);
  repository.git('clean', '--quiet', '--force');
});

test("takes the winner's patch into the working tree, uncommitted", async () => {
  expect((await apply()).exitCode).toBe(0);
  expect([math(), repository.git('status', '--porcelain')]).toEqual([source(), ' M src/math.js\n?? src/extra.js']);
});

test('takes another entry on request, and says what its outcome was', async () => {
  expect((await apply('--agent', 'wrong')).stdout).toContain('(failed)');
  expect(math()).toBe(source('n'));
});

test.each([
  ['uncommitted work', 'write', 'uncommitted changes'],
  ['a later commit', 'commit', 'does not apply'],
])('changes nothing when %s is in the way', async (_, how, message) => {
  repository[how]({ 'src/math.js': 'mine\n' });
  const { exitCode, stderr } = await apply();
  expect([exitCode, stderr, math()]).toEqual([2, expect.stringContaining(message), 'mine\n']);
  expect(repository.git('status', '--porcelain')).not.toContain('extra');
});
