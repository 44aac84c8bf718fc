import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { createRepository } from '../support/repository.ts';
import { scratchFolder } from '../support/scratch.ts';
import { envWithPrograms } from '../support/stand-in.ts';

const PACKAGE = { 'package.json': JSON.stringify({ scripts: { test: 'node --test' } }) };
const withSettings = (text) => createRepository({ ...PACKAGE, '.github/patchrace.yml': text });

async function doctor(cwd, env = {}, args = []) {
  const { exitCode, stdout } = await runCli(['doctor', '--format', 'json', ...args], { cwd, env });
  const { verdict, checks } = JSON.parse(stdout);
  return { exitCode, verdict, ...Object.fromEntries(checks.map((check) => [check.name, check])) };
}
const problem = (remedy) => ({ status: 'problem', remedy: expect.stringContaining(remedy) });

test('a working set-up passes, shows no key and writes nothing', async () => {
  const repository = withSettings('agents: [claude, { name: mine, command: git status }]');
  const env = envWithPrograms({ claude: 'echo 1.0.0' }, { ANTHROPIC_API_KEY: 'the-key' });
  const result = await doctor(repository.directory, env);

  expect(result).toMatchObject({
    exitCode: 0,
    verdict: 'pass',
    node: { status: 'ok' },
    repository: { message: repository.directory },
    'test command': { message: 'npm test (from package.json)' },
    scratch: { message: env.TMPDIR },
    claude: { message: expect.stringMatching(/^Claude Code 1\.0\.0 \(patchrace is written for /) },
    'claude key': { status: 'ok', message: 'ANTHROPIC_API_KEY' },
    mine: { status: 'ok' },
  });
  expect(JSON.stringify(result)).not.toContain('the-key');
  expect(repository.git('status', '--porcelain', '--ignored')).toBe('');
});

test('everything that is missing is named in one go, each with its remedy', async () => {
  const { directory } = createRepository({
    '.github/patchrace.yml': `
sandbox: required
test_command: no-such-runner
agents: [codex, { name: mine, command: no-such-agent, env: [MY_KEY] }]`,
  });
  const env = envWithPrograms({ bwrap: 'exit 1' }, { PATCHRACE_HOME: join(directory, '.github/patchrace.yml/store') });

  expect(await doctor(directory, env)).toMatchObject({
    exitCode: 1,
    verdict: 'fail',
    'test command': problem('Install no-such-runner'),
    sandbox: problem('sandbox: auto'),
    store: { status: 'warning', remedy: expect.stringContaining('PATCHRACE_HOME') },
    codex: problem('npm install -g @openai/codex@'),
    'codex key': problem('OPENAI_API_KEY'),
    mine: problem('put it on PATH'),
    'mine env': { status: 'warning', message: 'Not set: MY_KEY.' },
  });
});

test('outside a repository and with no agents configured, there are only warnings', async () => {
  expect(await doctor(scratchFolder())).toMatchObject({
    exitCode: 0,
    repository: { status: 'warning' },
    aider: { status: 'warning' },
  });
});

test.each([
  ['min_scroe: 80', 'settings', /min_score/],
  ['agents: [cluade]', 'agents', /Did you mean "claude"/],
  ['agents: [{ name: claude, mcp_config: gone.json }]', 'agents', /gone\.json/],
])('the settings %j are a problem among the other checks', async (text, name, pattern) => {
  const result = await doctor(withSettings(text).directory);
  expect(result).toMatchObject({ exitCode: 1, [name]: { status: 'problem' }, store: { status: 'ok' } });
  expect(`${result[name].message} ${result[name].remedy}`).toMatch(pattern);
});

test.each([
  ['missing', () => ({ PATH: scratchFolder() })],
  [
    'too old',
    () => envWithPrograms({ git: 'case "$*" in *--version) echo "git version 2.9.5" ;; *) exit 128 ;; esac' }),
  ],
])('a git that is %s is a problem', async (_title, makeEnv) => {
  expect(await doctor(scratchFolder(), makeEnv())).toMatchObject({
    exitCode: 1,
    git: problem('git'),
    node: { status: 'ok' },
  });
});

test('the terminal report puts each remedy under its finding, for the agents that a flag names', async () => {
  const { stdout } = await runCli(['doctor', '--agent', 'gemini'], { cwd: withSettings('agents: [claude]').directory });
  expect(stdout).toMatch(/^problem +gemini key +Gemini CLI has no key and no sign-in\.\n +Set GEMINI_API_KEY/m);
  expect(stdout).toMatch(/^2 problems, /m);
  expect(stdout).not.toContain('Claude');
});
