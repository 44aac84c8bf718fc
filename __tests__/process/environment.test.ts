import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';
import { openCase, parseEnvironment } from './support.ts';

async function environmentOf(options, command = {}) {
  const { run, ...rest } = await openCase(options);
  return { ...rest, seen: parseEnvironment((await run(['env'], command)).stdout) };
}

test('a child sees settings and toolchains, and no key, token or runner file', async () => {
  const kept = { CI: 'true', LC_ALL: 'C', RUNNER_TRACKING_ID: 'id', https_proxy: 'http://proxy.test:1', GOFLAGS: '-x' };
  const withheld = [
    ...['ANTHROPIC_API_KEY', 'GITHUB_TOKEN', 'INPUT_AGENTS', 'ACTIONS_RUNTIME_TOKEN', 'GITHUB_ENV', 'GITHUB_OUTPUT'],
    ...['SSH_AUTH_SOCK', 'GIT_DIR', 'NODE_AUTH_TOKEN', 'CARGO_REGISTRY_TOKEN', 'XDG_CONFIG_HOME', 'ANYTHING_ELSE'],
  ];
  const env = { ...kept, ...Object.fromEntries(withheld.map((name) => [name, 'withheld'])) };
  const { seen } = await environmentOf({ env });
  expect(seen).toMatchObject(kept);
  expect(Object.values(seen)).not.toContain('withheld');
});

test('a mirror is passed on only without credentials', async () => {
  const env = { PIP_INDEX_URL: 'https://me:pw@mirror.test/simple', GOPROXY: 'https://mirror.test,direct' };
  const { seen } = await environmentOf({ env });
  expect([seen.PIP_INDEX_URL, seen.GOPROXY]).toEqual([undefined, env.GOPROXY]);
});

test('passEnv adds names but cannot undo the private home, and env wins over all', async () => {
  const { seen, home, cwd } = await environmentOf(
    { env: { MY_KEY: 'mine', CI: 'true', PWD: '/elsewhere' } },
    { passEnv: ['MY_KEY', 'UNSET', 'HOME', 'PWD'], env: { CI: 'no' } },
  );
  expect(seen).toMatchObject({ MY_KEY: 'mine', CI: 'no', HOME: home, PWD: cwd });
  expect(seen).not.toHaveProperty('UNSET');
});

test('PATH starts with the prefix and has nothing relative or hidden', async () => {
  const checkout = scratchFolder();
  const env = { PATH: `.:${checkout}/.venv/bin::/usr/bin:/bin`, VIRTUAL_ENV: join(checkout, '.venv') };
  const { seen } = await environmentOf({ env, hidden: [checkout] }, { pathPrefix: ['/first'] });
  expect(seen.PATH.split(':').slice(0, 3)).toEqual(['/first', '/usr/bin', '/bin']);
  expect(Object.values(seen).join()).not.toContain(checkout);
});

test('a job started in HOME keeps the PATH entries there', async () => {
  const HOME = scratchFolder();
  const { seen } = await environmentOf({ env: { HOME, PATH: `${HOME}/bin:${cleanEnv().PATH}` }, hidden: [HOME] });
  expect(seen.PATH.split(':')[0]).toBe(`${HOME}/bin`);
});

test("git can commit, and has none of the user's configuration", async () => {
  const HOME = scratchFolder();
  writeFiles(HOME, { '.gitconfig': '[user]\nname = Someone\n[commit]\ngpgsign = true\n' });
  const { run } = await openCase({ env: { HOME, GIT_CONFIG_GLOBAL: join(HOME, '.gitconfig') } });
  expect((await run('git init -q && git commit -q --allow-empty -m x && git log --format=%an')).stdout).toBe(
    'patchrace\n',
  );
});
