import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runEntry } from '../support/agent-run.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { CLIS, MODELS, startAgentWorld } from './support/real-clis.ts';

const call = (name, args) => ({ name, args });
const command = 'echo x > shell.txt';

// Each CLI's own tool for reading, and then its ways of writing.
const CALLS = {
  claude: [
    call('Read', { file_path: 'notes.txt' }),
    call('Bash', { command }),
    call('Write', { file_path: 'tool.txt', content: 'x' }),
  ],
  codex: [
    call('exec_command', { cmd: 'cat notes.txt' }),
    call('exec_command', { cmd: command }),
    call('apply_patch', '*** Begin Patch\n*** Add File: tool.txt\n+x\n*** End Patch\n'),
  ],
  gemini: [
    call('read_file', { file_path: 'notes.txt' }),
    call('run_shell_command', { command }),
    call('write_file', { file_path: 'tool.txt', content: 'x' }),
  ],
  opencode: [
    call('read', { filePath: 'notes.txt' }),
    call('bash', { command, description: 'write' }),
    call('write', { filePath: 'tool.txt', content: 'x' }),
  ],
  copilot: [
    call('view', { path: 'notes.txt' }),
    call('bash', { command, description: 'write' }),
    call('create', { path: 'tool.txt', file_text: 'x' }),
  ],
};
const files = { 'notes.txt': 'THE_NOTES\n' };

describe.each(CLIS)('%s', (cli) => {
  async function tryToWrite(options) {
    const world = await startAgentWorld({ calls: CALLS[cli], text: 'Reviewed.' });
    const run = await runEntry(`${cli}:${MODELS[cli]}`, { env: world.env, files, ...options });
    return { ...run, hasRead: world.requests.at(-1)?.raw.includes('THE_NOTES') };
  }

  test.each(['off', 'required'])('can read and cannot write when read-only, with the sandbox %s', async (sandbox) => {
    const run = await tryToWrite({ access: 'read-only', sandbox });
    expect(run).toMatchObject({ problem: undefined, answer: 'Reviewed.', hasRead: true, changes: '' });
  });

  test('writes by the same calls when it may', async () => {
    expect((await tryToWrite({ access: 'write' })).changes).toBe('?? shell.txt\n?? tool.txt');
  });
});

describe("where Codex's own sandbox cannot start", () => {
  async function runWithoutNamespaces(access) {
    const world = await startAgentWorld();
    const folder = scratchFolder('bin');
    // Codex prefers the bubblewrap on PATH. This one fails as the real one does under AppArmor.
    writeFiles(folder, {
      bwrap: `#!/bin/sh
case "$1" in --help | --version) exec /usr/bin/bwrap "$1" ;; esac
echo 'bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted' >&2
exit 1
`,
    });
    chmodSync(join(folder, 'bwrap'), 0o755);
    const env = { ...world.env, PATH: `${folder}${delimiter}${world.env.PATH}` };
    return { ...(await runEntry(`codex:${MODELS.codex}`, { env, access })), requests: world.requests };
  }

  test('it still races', async () => {
    expect(await runWithoutNamespaces('write')).toMatchObject({ problem: undefined, changes: '?? hello.txt' });
  });

  test('a read-only run is a set-up fault, found before any request', async () => {
    const { problem, requests } = await runWithoutNamespaces('read-only');
    expect(problem.remedy).toContain('apparmor_restrict_unprivileged_userns=0');
    expect(requests).toEqual([]);
  });
});
