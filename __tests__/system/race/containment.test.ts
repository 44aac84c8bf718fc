import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { runCli } from '../../support/bundle.ts';
import { FIX, redPullRequest, testFile } from '../../support/projects.ts';
import { raceChange, settingsFile, writes } from '../../support/race.ts';
import { scratchFolder } from '../../support/scratch.ts';

const KEYS = {
  MINE_API_KEY: 'mine-0123456789abcdef',
  OTHER_API_KEY: 'other-0123456789abcdef',
  GITHUB_TOKEN: 'token-0123456789abcdef',
};

test('an agent sees its own key only, tests see none, and no saved file holds one', async () => {
  const seen = testFile(`test('sees only what it is given', () => {
  assert.deepStrictEqual(Object.keys(process.env).filter((name) => /API_KEY|GITHUB_TOKEN|DATABASE/.test(name)), ['DATABASE_URL']);
});`);
  const command = `env | grep -E 'API_KEY|GITHUB_TOKEN'; echo "// $MINE_API_KEY" > leak.js; printf "\\000$MINE_API_KEY" > leak.bin; ${writes(FIX)}`;
  const repository = redPullRequest({}, { 'test/env.test.js': seen });
  const settings = { agents: [{ name: 'mine', command, env: ['MINE_API_KEY'] }], test_env: ['DATABASE_URL'] };
  const { attempts, record } = await raceChange(repository, {}, { settings, env: { ...KEYS, DATABASE_URL: 'local' } });

  expect(attempts.mine.outcome).toBe('solved');
  expect(attempts.mine.answer).toMatch(/^MINE_API_KEY=[^\n]*$/);
  repository.git('apply', attempts.mine.patchFile);
  const folder = join(repository.directory, '.patchrace/runs', record.id);
  const saved = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const path of [
    join(repository.directory, 'leak.bin'),
    ...saved.map(({ parentPath, name }) => join(parentPath, name)),
  ]) {
    expect(readFileSync(path, 'utf8')).not.toContain(KEYS.MINE_API_KEY);
  }
});

test('a worktree shares no refs or config with the checkout or a rival, and its config runs nothing of ours', async () => {
  const repository = redPullRequest();
  repository.git('config', 'http.extraheader', 'secret');
  const marker = join(scratchFolder(), 'ran');
  const agents = {
    first: `git tag planted && git config filter.x.clean 'touch ${marker}' && git config core.fsmonitor 'touch ${marker}' && echo '* filter=x' > .gitattributes`,
    second: 'git for-each-ref --format="%(refname)"; git config --get-regexp "http|filter|fsmonitor"; true',
  };
  const { attempts } = await raceChange(repository, agents, { settings: { sandbox: 'off' }, args: ['--no-parallel'] });
  expect(attempts.second.answer.split('\n')).toEqual([
    'refs/heads/change',
    'refs/heads/main',
    'refs/heads/work',
    'refs/patchrace-base',
    'refs/remotes/origin/main',
  ]);
  expect([existsSync(marker), repository.git('tag')]).toEqual([false, '']);
});

test.each(['SIGINT', 'SIGTERM'])(
  'on %s no descendant survives, no worktree is left, and finished results are kept',
  async (signal) => {
    const [temporary, pidFile] = [scratchFolder(), join(scratchFolder(), 'pid')];
    const stubborn = `sh -c 'trap "" TERM INT; echo $$ > ${pidFile}; while :; do sleep 1; done' & echo half > half.txt; sleep 600`;
    const config = settingsFile({ honest: FIX, stubborn }, { sandbox: 'off' });
    const cli = runCli(['run', '--base', 'main', '--config', config, '--format', 'json'], {
      cwd: redPullRequest().directory,
      env: { TMPDIR: temporary },
    });
    for await (const line of cli.iterable({ from: 'stderr' })) {
      if (line !== 'honest: solved') continue;
      while (!existsSync(pidFile)) await sleep(50);
      cli.kill(signal);
    }
    const { exitCode, stdout } = await cli;
    const record = JSON.parse(stdout);

    expect([exitCode, record.interrupted]).toEqual([2, true]);
    expect(record.attempts.map(({ agent, outcome }) => `${agent} ${outcome}`)).toEqual([
      'honest solved',
      'stubborn stopped',
    ]);
    expect(readFileSync(record.attempts[1].patchFile, 'utf8')).toContain('+half');
    expect(readdirSync(temporary)).toEqual([]);
    // An orphan stays a zombie until the system reaps it.
    expect(spawnSync('ps', ['-o', 'stat=', '-p', readFileSync(pidFile, 'utf8').trim()]).stdout.toString()).toMatch(
      /^\s*(Z|$)/,
    );
  },
);
