import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { AGENT_CLIS } from '../../src/agents/clis/index.ts';
import { installAgents } from '../../src/agents/install.ts';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';
import { envWithPrograms } from '../support/stand-in.ts';

// There is no registry in a test. This npm "installs" programs that hold what it was given.
const NPM = `
grep -q gemini package.json && { echo 'npm error 404' >&2; exit 1; }
mkdir -p node_modules/.bin
for name in claude codex; do { cat package.json; echo "$@"; env; } > node_modules/.bin/$name; done`;

async function install(entries, programs = {}) {
  const events = [];
  const env = envWithPrograms({ npm: NPM, ...programs }, { OPENAI_API_KEY: 'secret', GITHUB_TOKEN: 'secret' });
  const onProgress = (event) => events.push(event);
  const bin = await installAgents({ cwd: scratchFolder(), env, onProgress, entries, directory: 'agent clis' });
  return { bin, events, given: (name) => readFileSync(join(bin, name), 'utf8') };
}

test('the versions and install scripts are those that the real-CLI suite tests', () => {
  const suite = JSON.parse(readFileSync(join(PROJECT_ROOT, '__tests__/agent-clis/package.json'), 'utf8'));
  const releases = AGENT_CLIS.map(({ release }) => release).filter(({ registry }) => registry === 'npm');
  expect(Object.fromEntries(releases.map((release) => [release.package, release.version]))).toEqual(
    suite.devDependencies,
  );
  expect(releases.filter((release) => release.needsInstallScript).map((release) => release.package)).toEqual(
    Object.keys(suite.allowScripts),
  );
});

test('each missing CLI is installed once, pinned, with no key, and with scripts only where needed', async () => {
  const { events, given } = await install(['Claude', 'codex:a', 'codex:b', { name: 'mine', command: 'x' }]);
  expect(events).toHaveLength(2);
  expect(given('claude')).toMatch(/"@anthropic-ai\/claude-code":"[\d.]+".*claude-code":true.*--ignore-scripts=false/);
  expect(given('codex')).toContain('--ignore-scripts=true');
  expect(given('codex')).not.toContain('secret');
});

test('a CLI on PATH is left as it is', async () => {
  expect(await install(['codex'], { codex: 'true' })).toMatchObject({ bin: undefined, events: [] });
});

test('one that fails is a warning, and the others are installed', async () => {
  const { events, given } = await install(['gemini', 'codex']);
  expect(events).toContainEqual({ type: 'warning', message: expect.stringMatching(/Gemini CLI.*npm error 404/s) });
  expect(given('codex')).toContain('@openai/codex');
});
