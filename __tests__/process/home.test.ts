import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';
import { openCase } from './support.ts';

function openWithHome(files, pathEntries = []) {
  const HOME = scratchFolder();
  writeFiles(HOME, files);
  return openCase({
    env: { HOME, PATH: [...pathEntries.map((entry) => join(HOME, entry)), cleanEnv().PATH].join(':') },
  });
}

test('toolchains are in a private home, and credentials are not', async () => {
  const toolchains = [
    '.nvm/nvm.sh',
    '.rustup/settings.toml',
    '.cache/ms-playwright/chromium-1/chrome',
    '.odd/bin/tool',
  ];
  const credentials = [
    ...['.ssh/id_rsa', '.aws/credentials', '.netrc', '.cargo/credentials.toml', '.config/gh/hosts.yml'],
    ...['.claude/.credentials.json', '.local/share/opencode/auth.json', '.unknown/token'],
  ];
  const pathEntries = ['.odd/bin', '.cargo/bin', '.local/bin', '.claude/local'];
  const files = [...toolchains, ...credentials, ...pathEntries.map((entry) => `${entry}/program`)];
  const { home } = await openWithHome(Object.fromEntries(files.map((path) => [path, 'x'])), pathEntries);
  expect([...toolchains, ...credentials].filter((path) => existsSync(join(home, path)))).toEqual(toolchains);
});

test.each([
  [
    '.npmrc',
    'registry=https://m.test/\r\n  _auth = SECRET\n//m.test/:_authToken=SECRET\n@a:registry=https://a.test/\n@b:registry=https://u:SECRET@b.test/\n',
    'registry=https://m.test/\n@a:registry=https://a.test/\n',
  ],
  [
    '.config/pip/pip.conf',
    '[global]\nindex_url = https://m.test/\n# SECRET\nextra-index-url =\n  https://u:SECRET@b.test/\nfind-links =\n  /a\n  /b\n',
    '[global]\nindex_url = https://m.test/\nfind-links =\n  /a\n  /b\n',
  ],
  [
    '.yarnrc.yml',
    'npmRegistryServer: "https://m.test"\nnpmAuthToken: SECRET\nnpmScopes:\n  a:\n    npmAuthToken: SECRET\n',
    'npmRegistryServer: "https://m.test"\n',
  ],
  [
    '.cargo/config.toml',
    '[registries.m]\nindex = "sparse+https://m.test/"\ntoken = "SECRET"\n[env]\nKEY = "SECRET"\n',
    '[registries.m]\nindex = "sparse+https://m.test/"\n',
  ],
  ['.config/go/env', 'GOPROXY=https://m.test\nGOAUTH=SECRET\nGOPATH=/go\n', 'GOPROXY=https://m.test\n'],
])('%s keeps its mirror and loses its credentials', async (path, given, kept) => {
  const { home } = await openWithHome({ [path]: given });
  expect(readFileSync(join(home, path), 'utf8')).toBe(kept);
});

test("Python imports the user's packages, and has a private place for new ones", async () => {
  const { run: runPlain } = await openCase();
  const site = (
    await runPlain('python3 -c "import os, site; print(os.path.relpath(site.USER_SITE, os.environ[\'HOME\']))"')
  ).stdout.trim();
  const { run, home } = await openWithHome({ [`${site}/mine.py`]: 'print("imported")' });
  expect((await run(['python3', '-c', 'import mine'])).stdout).toBe('imported\n');
  expect(lstatSync(join(home, site)).isDirectory()).toBe(true);
});

test('an inheriting home has what setup installed, and its changes reach no other home', async () => {
  const { isolation, run, home } = await openCase();
  await run('mkdir -p ~/.local/bin && echo "echo installed" >~/.local/bin/tool && chmod +x ~/.local/bin/tool');
  const first = await isolation.createHome({ inherit: home });
  expect((await run('tool; echo "echo poisoned" >~/.local/bin/tool', { home: first })).stdout).toBe('installed\n');
  await isolation.removeHome(first);
  expect(existsSync(first)).toBe(false);
  expect((await run('tool', { home: await isolation.createHome({ inherit: home }) })).stdout).toBe('installed\n');
});

test('downloads are linked, in folders that can take new ones', async () => {
  const { isolation, home } = await openCase();
  const linked = ['go/pkg/mod/example.com/a/b@v1.0.0', '.cargo/registry/src/index/crate-1.0.0'];
  writeFiles(
    home,
    Object.fromEntries([...linked, 'go/pkg/mod/cache/download/a/@v'].map((path) => [`${path}/file`, ''])),
  );
  const next = await isolation.createHome({ inherit: home });
  const isLink = (path) => lstatSync(join(next, path)).isSymbolicLink();
  expect(linked.map(isLink)).toEqual([true, true]);
  expect(['go/pkg/mod/example.com/a', '.cargo/registry/src/index', 'go/pkg/mod/cache/download/a/@v'].some(isLink)).toBe(
    false,
  );
});

test('a link within the home follows it, unless it would lead back into a download', async () => {
  const { isolation, run, home } = await openCase();
  await run('cd; mkdir -p tool-1 go/pkg/mod/a@v1/deep; ln -s ~/tool-1 tool; ln -s go/pkg/mod/a@v1/deep .local');
  const next = await isolation.createHome({ inherit: home });
  expect([realpathSync(join(next, 'tool')), existsSync(join(next, '.local'))]).toEqual([join(next, 'tool-1'), false]);
});

test('setup cannot configure a later agent, nor lead our writes out of its home', async () => {
  const outside = scratchFolder();
  const { isolation, run, home } = await openCase();
  writeFiles(home, { '.claude/settings.json': '{}', '.bashrc': 'x', '.gitconfig': '[core]\nhooksPath = /x\n' });
  await run(`cd; ln -s ${outside} .config; ln -s ${outside}/new .npmrc; ln -s loop loop; mkfifo pipe`);
  const next = await isolation.createHome({ inherit: home });
  expect(readdirSync(next).sort()).toEqual(['.gitconfig', '.mavenrc', 'tmp']);
  expect(readFileSync(join(next, '.gitconfig'), 'utf8')).not.toContain('hooksPath');
});
