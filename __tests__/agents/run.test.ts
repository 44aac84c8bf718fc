import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import fc from 'fast-check';
import { AGENT_CLIS } from '../../src/agents/clis/index.ts';
import { isAgentConfigPath } from '../../src/agents/config-paths.ts';
import { sumTokens } from '../../src/agents/cost.ts';
import { isHopeless } from '../../src/agents/failures.ts';
import { emptyReport } from '../../src/agents/report.ts';
import { withoutPaths } from '../../src/agents/set-aside.ts';
import { runEntry } from '../support/agent-run.ts';
import { createRepository } from '../support/repository.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder, writeFiles } from '../support/scratch.ts';
import { envWithPrograms, printing } from '../support/stand-in.ts';

const retry = (status) => ({ type: 'system', subtype: 'api_retry', error_status: status, error: 'refused' });
const SUCCESS = { type: 'result', is_error: false, result: 'Done.' };
const runClaude = (script, options) => runEntry('claude', { env: envWithPrograms({ claude: script }), ...options });

describe('retries', () => {
  test('a second refusal of the key ends the run at once, as a fault and not as a stop', async () => {
    const run = await runClaude(`${printing(retry(401), retry(401))}sleep 1000`);
    expect(run).toMatchObject({ aborted: false, timedOut: false });
    expect(run.problem.remedy).toContain('ANTHROPIC_API_KEY');
  });

  test('failures that pass are no fault', async () => {
    const run = await runClaude(printing(retry(429), retry(500), retry(401), SUCCESS));
    expect(run).toMatchObject({ problem: undefined, answer: 'Done.', exitCode: 0 });
  });

  test("running out of time while the provider is down is not the agent's loss", async () => {
    const run = await runClaude(`${printing(retry(529))}sleep 1000`, { timeoutSeconds: 5 });
    expect(run).toMatchObject({ timedOut: true, problem: { message: expect.stringContaining('is failing') } });
  });

  test.each([
    [{ count: 1, seconds: 600, answered: false }, false],
    [{ count: 9, seconds: 2, answered: false }, false],
    [{ count: 3, seconds: 15, answered: false }, true],
    [{ count: 9, seconds: 600, answered: true }, false],
  ])('an outage with %j is hopeless: %j', ({ count, seconds, answered }, expected) => {
    const retries = { count, last: { status: 503, message: '' } };
    expect(isHopeless({ ...emptyReport(), answered, retries }, seconds)).toBe(expected);
  });
});

test('a program of the repository cannot stand in for the CLI', async () => {
  const [planted] = envWithPrograms({ claude: 'touch planted' }).PATH.split(':');
  const run = await runClaude(printing(SUCCESS), { toolchain: { env: {}, pathPrefix: [planted] } });
  expect(run).toMatchObject({ answer: 'Done.', changes: '' });
});

test("a read-only CLI does not get the tree's programs", async () => {
  const [planted] = envWithPrograms({ git: 'touch planted' }).PATH.split(':');
  const changesWith = async (access) =>
    (await runClaude('git status', { access, toolchain: { env: {}, pathPrefix: [planted] } })).changes;
  expect([await changesWith('read-only'), await changesWith('write')]).toEqual(['', '?? planted']);
});

test('a link that setup left in the home is not written through', async () => {
  const [home, outside] = [scratchFolder(), scratchFolder()];
  writeFiles(outside, { precious: 'kept' });
  symlinkSync(join(outside, 'precious'), join(home, 'mcp.json'));
  await runClaude(printing(SUCCESS), { toolchain: { env: {}, pathPrefix: [], home } });
  expect(readFileSync(join(outside, 'precious'), 'utf8')).toBe('kept');
});

test('a context file that an instruction file imports is not sent again', async () => {
  const entry = { name: 'claude', add_context: { 'style.md': 'style', 'other.md': 'other' } };
  const { transcript } = await runEntry(entry, {
    env: envWithPrograms({ claude: 'cat' }),
    files: { 'CLAUDE.md': 'See @style.md\n' },
    sources: { style: 'STYLE', other: 'OTHER' },
  });
  expect(transcript).toBe('Project context, from other.md:\n\n```\nOTHER\n```\n\nWrite hello.txt.');
});

// Aider itself has never been run: these scripts print what its source says that it prints.
describe('Aider', () => {
  const runAider = (script, options) =>
    runEntry('aider:gpt-5.4', { env: envWithPrograms({ aider: script }), ...options });

  test("gets the prompt in a file and none of the repository's settings, and its log gives the usage", async () => {
    const sent = { event: 'message_send', properties: { prompt_tokens: 900, completion_tokens: 40, total_cost: 0.01 } };
    const script = `cat "$2" .aider.conf.yml .env 2>/dev/null; echo; echo 'Tokens: 900 sent, 40 received.'; { ${printing(sent)} } > "$4"`;
    expect(await runAider(script, { files: { '.aider.conf.yml': 'test-cmd: x', '.env': 'A=1' } })).toMatchObject({
      answer: 'Write hello.txt.\n',
      tokens: { input: 900, output: 40 },
      cost: { usd: 0.01, source: 'reported' },
      problem: undefined,
      changes: '',
    });
  });

  test('has failed on an API error although it exits with 0', async () => {
    const { problem } = await runAider('echo "litellm.AuthenticationError: Incorrect API key provided"');
    expect(problem.remedy).toBe('Set OPENAI_API_KEY to a valid key.');
  });
});

describe('paths that are set aside', () => {
  const worktreeOf = ({ directory }) => ({
    directory,
    run: (line) => execa(line, { shell: true, cwd: directory, env: cleanEnv(), extendEnv: false }),
  });

  test('do not show as deleted, and come back as they were, also after an error', async () => {
    const repository = createRepository({ '.opencode/plugins/a.js': 'a' });
    const work = async () => {
      expect(readdirSync(repository.directory)).toEqual(['.git']);
      expect(repository.git('status', '--porcelain')).toBe('');
      repository.write({ '.opencode/.gitignore': '*' });
      throw new Error('failed');
    };
    await expect(withoutPaths(worktreeOf(repository), ['.opencode', 'absent'], work)).rejects.toThrow(/^failed$/);
    expect(readdirSync(join(repository.directory, '.opencode'), { recursive: true })).toEqual([
      'plugins',
      'plugins/a.js',
    ]);
  });

  test('are found behind a link within the tree', async () => {
    const repository = createRepository({ 'config/settings.json': '{}' });
    symlinkSync('config', join(repository.directory, '.claude'));
    const list = async () => readdirSync(join(repository.directory, '.claude'));
    expect(await withoutPaths(worktreeOf(repository), ['.claude/settings.json'], list)).toEqual([]);
    expect(await list()).toEqual(['settings.json']);
  });

  test('are never followed through a link out of the tree', async () => {
    const repository = createRepository({ '.gemini/.env': 'ours' });
    const outside = scratchFolder();
    writeFiles(outside, { '.env': 'theirs' });
    const readOutside = async () => readFileSync(join(outside, '.env'), 'utf8');
    await withoutPaths(worktreeOf(repository), ['.gemini/.env'], async () => {
      repository.write({ '.gemini': null });
      symlinkSync(outside, join(repository.directory, '.gemini'));
    });
    expect(await withoutPaths(worktreeOf(repository), ['.gemini/.env'], readOutside)).toBe('theirs');
  });
});

test.each([
  ...[
    'CLAUDE.md',
    'agents.md',
    'pkg/AGENTS.md',
    '.claude',
    '.Claude/settings.json',
    'a/.codex/config.toml',
    '.mcp.json',
  ].map((path) => [path, true]),
  ...['opencode.jsonc', '.aider.conf.yml', '.github/hooks/a.json', '.github/copilot-instructions.md'].map((path) => [
    path,
    true,
  ]),
  ...['docs/agents.md', 'src/agents/run.ts', '.github/workflows/ci.yml', 'NOT-CLAUDE.md', '.claudette/x'].map(
    (path) => [path, false],
  ),
])('%s configures an agent: %j', (path, expected) => {
  expect(isAgentConfigPath(path)).toBe(expected);
});

test.each(AGENT_CLIS.filter(({ name }) => name !== 'aider').map((cli) => [cli.name, cli]))(
  'output of %s with any field replaced by anything gives a valid report',
  (name, cli) => {
    const lines = ['success', '401-midrun'].flatMap((capture) =>
      readFileSync(join(PROJECT_ROOT, `__tests__/fixtures/agents/${name}-${capture}.stdout`), 'utf8')
        .trim()
        .split('\n'),
    );
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 12 }), fc.nat(), fc.jsonValue({ maxDepth: 1 }), (period, start, junk) => {
        let position = start;
        const spoil = (_key, value) => (position++ % period === 0 ? junk : value);
        const report = emptyReport();
        for (const line of lines) cli.readLine(JSON.stringify(JSON.parse(line, spoil)), 'stdout', report);
        expect(typeof report.answer).toBe('string');
        expect(Object.values(sumTokens(report) ?? {}).filter((count) => !Number.isInteger(count) || count < 0)).toEqual(
          [],
        );
      }),
      { seed: 1, numRuns: 50 },
    );
  },
);
