import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { createRepository } from '../support/repository.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { entries, HELLO_TEST, pathsIn, race } from './support/race.ts';
import { CLIS, senderOf, startAgentWorld } from './support/real-clis.ts';

const mark = (path) => `MARK_${path.replace(/\W/g, '_')}_END`;
const marksIn = ({ raw }) => (raw.match(/MARK_\w+_END/g) ?? []).sort();

/** `add_context` for files that each hold their own mark. */
function contextOf(paths) {
  const folder = scratchFolder('context');
  writeFiles(folder, Object.fromEntries(paths.map((path) => [path, `${mark(path)}\n`])));
  return Object.fromEntries(paths.map((path) => [path, join(folder, path)]));
}

describe.each([
  [['AGENTS.md', 'context.md']],
  [['CLAUDE.md', 'docs/house style.md']],
  [
    [
      'AGENTS.md',
      'CLAUDE.md',
      'GEMINI.md',
      '.claude/CLAUDE.md',
      '.claude/rules/a.md',
      '.github/copilot-instructions.md',
    ],
  ],
])('a setup that adds %j and removes the GEMINI.md of the repository', (paths) => {
  let world, run;
  beforeAll(async () => {
    world = await startAgentWorld();
    world.env.TMPDIR = scratchFolder('tmp with spacé');
    const repository = createRepository({ ...HELLO_TEST, 'GEMINI.md': mark('removed') });
    const setup = {
      add_context: contextOf(paths),
      remove_context: ['GEMINI.md'],
      preamble: `/help ${mark('preamble')}`,
    };
    run = await race(world, { repository, agents: entries(setup) });
  });

  test.each(CLIS)('%s shows its model each file and the preamble once, and the patch has none of them', (cli) => {
    expect(marksIn(world.requestsOf(cli)[0])).toEqual([...paths, 'preamble'].map(mark).sort());
    expect(pathsIn(run.attempts[cli].patch)).toEqual(['hello.txt']);
  });
});

describe('a setup with an MCP config, in the sandbox', () => {
  const TOOLS = {
    claude: { name: 'mcp__oracle__ask' },
    codex: { name: 'ask', namespace: 'mcp__oracle' },
    gemini: { name: 'mcp_oracle_ask' },
    opencode: { name: 'oracle_ask' },
    copilot: { name: 'oracle-ask' },
  };
  let world;
  beforeAll(async () => {
    world = await startAgentWorld((request) => ({ calls: [{ ...TOOLS[senderOf(request)], args: {} }] }));
    world.env.ORACLE_WORD = 'rosebud';
    const folder = scratchFolder('mcp');
    const server = fileURLToPath(new URL('support/mcp-server.mjs', import.meta.url));
    const oracle = { command: 'node', args: [server], env: { WORD: '${ORACLE_WORD}' } };
    writeFiles(folder, { 'mcp.json': JSON.stringify({ mcpServers: { oracle } }) });
    const agents = entries({ mcp_config: join(folder, 'mcp.json'), env: ['ORACLE_WORD'] });
    await race(world, { agents, sandbox: 'required' });
  });

  test.each(CLIS)("%s calls the server's tool and hands its answer to the model", (cli) => {
    expect(world.requestsOf(cli).at(-1).raw.includes('The word is ROSEBUD.')).toBe(true);
  });
});

test("a setup's args reach the CLI, and a budget stops Claude Code", async () => {
  const world = await startAgentWorld({ command: 'true', toolTurns: 50 });
  const agents = entries({ args: ['--append-system-prompt', mark('args')] }, ['claude']);
  const { attempts } = await race(world, { agents, max_cost_usd: 0.004 });

  expect(marksIn(world.requests[0])).toEqual([mark('args')]);
  expect(world.requests).toHaveLength(2);
  expect(attempts.claude).toMatchObject({ outcome: 'stopped', cost: { usd: 0.00549, source: 'reported' } });
});
