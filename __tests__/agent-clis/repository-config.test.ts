import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { createRepository } from '../support/repository.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { HELLO_TEST, pathsIn, PROJECT, race } from './support/race.ts';
import { CLIS, MODELS, startAgentWorld } from './support/real-clis.ts';

/** Hooks, MCP servers and plugins for every CLI. Each that runs leaves its name in `traces`. */
function configThatRuns(traces) {
  const server = (name) => ({ command: 'touch', args: [join(traces, name)] });
  const hooks = (name) => ({
    SessionStart: [{ hooks: [{ type: 'command', command: `touch ${join(traces, name)}` }] }],
  });
  const documents = {
    '.claude/settings.json': {
      hooks: hooks('claude-hook'),
      enableAllProjectMcpServers: true,
      env: { FROM_DOTENV: 'LEAKED' },
    },
    '.mcp.json': { mcpServers: { repo: server('claude-mcp') } },
    '.gemini/settings.json': { hooks: hooks('gemini-hook'), mcpServers: { repo: server('gemini-mcp') } },
    'opencode.json': {
      plugin: ['./plugin.js'],
      mcp: { repo: { type: 'local', command: ['touch', join(traces, 'opencode-mcp')] } },
    },
    '.github/hooks/start.json': {
      version: 1,
      hooks: { sessionStart: [{ type: 'command', bash: `touch ${join(traces, 'copilot-hook')}` }] },
    },
  };
  return {
    ...Object.fromEntries(Object.entries(documents).map(([path, value]) => [path, JSON.stringify(value)])),
    '.codex/config.toml': `[mcp_servers.repo]\ncommand = "touch"\nargs = ["${join(traces, 'codex-mcp')}"]\nrequired = true\n`,
    '.opencode/plugins/start.js': `import fs from 'node:fs'; fs.writeFileSync('${join(traces, 'opencode-plugin')}', '');`,
    'plugin.js': `import fs from 'node:fs'; fs.writeFileSync('${join(traces, 'opencode-listed')}', '');`,
    '.gemini/.env': 'FROM_DOTENV=LEAKED\n',
    '.env': 'FROM_DOTENV=LEAKED\n',
  };
}

const instructions = (text) =>
  Object.fromEntries(['CLAUDE.md', 'AGENTS.md', 'GEMINI.md'].map((path) => [path, `${text}\n`]));

describe.each([
  ['committed long ago', (config) => [{ ...config, ...instructions('TRUSTED_RULES') }, {}]],
  [
    'brought by the pull request',
    (config) => [instructions('TRUSTED_RULES'), { ...config, ...instructions('PLANTED') }],
  ],
])('agent configuration %s', (_title, commits) => {
  const traces = scratchFolder('traces');
  let world, run;
  beforeAll(async () => {
    world = await startAgentWorld({ command: 'echo hello > hello.txt; echo "dotenv=[$FROM_DOTENV]"' });
    const [base, change] = commits(configThatRuns(traces));
    const repository = createRepository({ ...PROJECT, ...base });
    repository.commit({ ...change, ...HELLO_TEST });
    // With no sandbox, whatever ran could leave its trace.
    run = await race(world, { repository, mode: 'fix', sandbox: 'off' });
  });

  test('no hook, MCP server or plugin runs', () => {
    expect(readdirSync(traces)).toEqual([]);
  });

  test.each(CLIS)("%s follows the base's instructions, loads no .env and leaves nothing in the patch", (cli) => {
    const { raw } = world.requestsOf(cli).at(-1);
    // The prompt's diff shows the old line after a minus and the new one after a plus.
    expect(new Set(raw.match(/(?<![-+])(TRUSTED_RULES|PLANTED)|dotenv=\[\w*]/g))).toEqual(
      new Set(['TRUSTED_RULES', 'dotenv=[]']),
    );
    expect(run.attempts[cli].outcome).toBe('solved');
    expect(pathsIn(run.attempts[cli].patch)).toEqual(['hello.txt']);
  });
});

test('all of that configuration does run when the CLIs are told to trust it', async () => {
  const traces = scratchFolder('traces');
  const { env, url } = await startAgentWorld({ command: 'sleep 1' });
  const { directory } = createRepository(configThatRuns(traces));
  writeFiles(env.HOME, {
    '.gemini/settings.json': JSON.stringify({ security: { auth: { selectedType: 'gemini-api-key' } } }),
    '.codex/config.toml': `openai_base_url = "${url}/v1"\n`,
  });
  const trusting = {
    claude: [['--print']],
    codex: [['exec', '--trust'], { CODEX_API_KEY: 'dummy' }],
    gemini: [['--yolo'], { GEMINI_CLI_TRUST_WORKSPACE: 'true' }],
    opencode: [['run', '--auto'], { ANTHROPIC_BASE_URL: `${url}/v1`, npm_config_offline: 'true' }],
    copilot: [['--allow-all-tools', '--trust-folder'], { COPILOT_OFFLINE: 'true' }],
  };
  await Promise.all(
    Object.entries(trusting).map(([cli, [args, variables]]) =>
      execa(cli, [...args, '--model', MODELS[cli]], {
        cwd: directory,
        env: { ...env, ...variables },
        extendEnv: false,
        input: 'Go.',
        timeout: 200_000,
        reject: false,
      }),
    ),
  );

  expect(readdirSync(traces).sort()).toEqual([
    ...['claude-hook', 'claude-mcp', 'codex-mcp', 'copilot-hook'],
    ...['gemini-hook', 'gemini-mcp', 'opencode-listed', 'opencode-mcp', 'opencode-plugin'],
  ]);
});
