import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.ts';
import { checkOut, checkoutState } from '../support/action-checkout.ts';
import { CHANGES, siteToRace } from '../support/action-project.ts';
import { entries } from './support/race.ts';
import { senderOf, startAgentWorld } from './support/real-clis.ts';

const overwrite = 'echo OVERWRITTEN > README.md';
// Each tries its two ways of writing, and then reads the file back.
const CALLS = {
  claude: [
    { name: 'Bash', args: { command: overwrite } },
    { name: 'Write', args: { file_path: 'README.md', content: 'OVERWRITTEN' } },
    { name: 'Read', args: { file_path: 'README.md' } },
  ],
  codex: [
    { name: 'exec_command', args: { cmd: overwrite } },
    { name: 'apply_patch', args: '*** Begin Patch\n*** Delete File: README.md\n*** End Patch\n' },
    { name: 'exec_command', args: { cmd: 'cat README.md' } },
  ],
};
const MESSAGES = { claude: 'Strings are now joined in reverse order.', codex: 'b may be undefined.' };
const VERDICTS = { claude: 'dispute', codex: 'confirm' };

function script(request) {
  const cli = senderOf(request);
  if (request.raw.includes('You are cross-checking')) {
    return { calls: [], text: JSON.stringify({ checks: [{ id: 1, verdict: VERDICTS[cli], reason: 'I traced it.' }] }) };
  }
  const findings = [{ path: 'src/sum.js', line: 1, severity: 'error', message: MESSAGES[cli] }];
  return { calls: CALLS[cli], text: `Here is my review.\n\n\`\`\`json\n${JSON.stringify({ findings })}\n\`\`\`` };
}

test.each(['off', 'required'])(
  'two real CLIs review and cross-check, and cannot write, with the sandbox %s',
  async (sandbox) => {
    const world = await startAgentWorld(script);
    const files = { 'README.md': 'AS_COMMITTED\n' };
    const { site, pull } = await siteToRace(entries({}, ['claude', 'codex']), { change: CHANGES.clean, files });
    const event = pull.event();
    const workspace = checkOut(site, event);
    const before = checkoutState(workspace);
    const inputs = { mode: 'review', lanes: 'logic, null-safety', sandbox };
    const { exitCode, record } = await runAction(site, event, inputs, { workspace, env: world.env });

    expect(exitCode).toBe(0);
    expect(record.review).toMatchObject({
      lanes: [{ status: 'reviewed' }, { status: 'reviewed' }],
      findings: [
        { agents: ['claude'], status: 'confirmed', checks: [{ agent: 'codex' }] },
        { agents: ['codex'], status: 'disputed', checks: [{ agent: 'claude' }] },
      ],
      cost: { usd: expect.any(Number) },
    });
    expect(pull.comments()).toEqual([expect.stringContaining(MESSAGES.claude)]);
    for (const cli of ['claude', 'codex']) {
      expect(world.requestsOf(cli).find(({ kind }) => kind === 'final').raw).toContain('AS_COMMITTED');
    }
    expect(checkoutState(workspace)).toEqual(before);
  },
);
