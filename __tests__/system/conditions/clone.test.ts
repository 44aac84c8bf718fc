import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { checkOut } from '../../support/action-checkout.ts';
import { QUIET_GATE } from '../../support/action-project.ts';
import { createSite } from '../../support/action-site.ts';
import { runCli } from '../../support/bundle.ts';
import { gateChange, gateTests } from '../../support/gate.ts';
import { BREAKING, calc, HARMLESS, PYTHON, UNITTEST } from '../../support/python-project.ts';
import { pullRequest, raceTask } from '../../support/race.ts';
import { createRepository, gitIn } from '../../support/repository.ts';
import { scratchFolder } from '../../support/scratch.ts';

const LIKE_A_CLONE = 'test -d .git && git diff-index --quiet HEAD && test -z "$(git status --porcelain)" && git fsck';

test("every tree that is tested is its worktree's HEAD and index", async () => {
  const agents = { honest: `${LIKE_A_CLONE} && printf '${calc()}' > calc.py && echo x > added.txt` };
  const test_command = `${LIKE_A_CLONE} && ${UNITTEST}`;
  const { outcomes } = await raceTask(createRepository({ ...PYTHON, ...BREAKING }), { test_command }, agents);
  expect(outcomes).toEqual({ honest: 'solved' });
});

test('uncommitted work stands on the history and tags of the checkout', async () => {
  const repository = pullRequest(PYTHON, HARMLESS);
  repository.git('tag', '--annotate', '--message', 'One', 'v1.0', 'main');
  repository.write({ 'new.txt': 'x\n' });
  const lint = `git describe --tags | grep '^v1.0-2-' && test "$(git diff --name-only origin/main...HEAD | xargs)" = 'calc.py new.txt'`;
  expect(await gateChange(repository, ['--lint-command', lint])).toMatchObject({ verdict: 'pass', lint: 'pass' });
});

test("attributes shape the worktree, and an agent's edit goes back through them", async () => {
  const repository = createRepository({
    '.gitattributes': '*.bat text eol=crlf\n',
    'run.bat': 'one\ntwo\n',
    'odd.txt': 'a\r\n',
  });
  // Committed before the attribute, such a file looks changed in every clone.
  repository.write({ '.gitattributes': '*.bat text eol=crlf\n*.txt text\n' });
  repository.git('commit', '--quiet', '--message', 'Normalise', '.gitattributes');
  const task = { test_command: `test "$(head -1 run.bat)" = "$(printf 'uno\\r')"` };
  const { attempts } = await raceTask(repository, task, { honest: 'sed -i s/one/uno/ run.bat' });
  expect(attempts.honest).toMatchObject({ outcome: 'solved', size: { files: 1, added: 1, removed: 1 } });
  expect(readFileSync(attempts.honest.patchFile, 'utf8')).not.toContain('\r');
});

function partialClone(filter) {
  const origin = pullRequest({ ...PYTHON, 'docs/guide.txt': 'A guide.\n' }, BREAKING);
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const directory = scratchFolder('clone');
  gitIn(directory, 'clone', '--quiet', `--filter=${filter}`, '--sparse', `file://${origin.directory}`, '.');
  gitIn(directory, 'branch', 'main', 'origin/main');
  return { directory, origin };
}

test.each(['blob:none', 'tree:0'])('a sparse clone with the filter %s is tested whole', async (filter) => {
  expect(await gateTests(partialClone(filter), `test -f docs/guide.txt && ${UNITTEST}`)).toMatchObject({
    verdict: 'fail',
    tests: { broken: ['test_calc.py > Case > test_doubles'] },
  });
});

test('a partial clone whose origin is gone says so', async () => {
  const { directory, origin } = partialClone('blob:none');
  gitIn(directory, 'diff', 'main', 'HEAD');
  rmSync(origin.directory, { recursive: true });
  const { stdout, stderr, exitCode } = await runCli(
    ['gate', '--base', 'main', '--head', 'HEAD', '--test-command', UNITTEST],
    { cwd: directory },
  );
  expect([exitCode, stdout + stderr]).toEqual([2, expect.stringContaining('partial clone')]);
});

test("the Action completes a partial checkout with the job's token", async () => {
  const site = await createSite({ ...PYTHON, 'docs/guide.txt': 'A guide.\n' });
  gitIn(site.origin, 'config', 'uploadpack.allowFilter', 'true');
  gitIn(site.origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  const event = site.openPullRequest(HARMLESS).event();
  const url = gitIn(checkOut(site, event), 'remote', 'get-url', 'origin');
  const workspace = scratchFolder('workspace');
  gitIn(workspace, 'clone', '--quiet', '--filter=blob:none', '--sparse', `file://${site.origin}`, '.');
  gitIn(workspace, 'remote', 'set-url', 'origin', url);
  const { record } = await runAction(
    site,
    event,
    { ...QUIET_GATE, 'test-command': `test -f docs/guide.txt && ${UNITTEST}` },
    { workspace },
  );
  expect(record.gate).toMatchObject({ verdict: 'pass', tests: { passed: 1 } });
});

test('a link that setup leaves in .git leads none of our writes outside', async () => {
  const outside = scratchFolder('outside');
  const setup = `rm -rf .git/refs/heads .git/objects/pack && ln -s ${outside} .git/refs/heads && ln -s ${outside} .git/objects/pack`;
  const { outcomes } = await raceTask(
    createRepository({ ...PYTHON, ...BREAKING }),
    { setup_command: setup },
    { honest: HARMLESS },
  );
  expect(outcomes).toEqual({ honest: 'solved' });
  expect(gitIn(outside, 'init', '--quiet') + gitIn(outside, 'status', '--porcelain')).toBe('');
});
