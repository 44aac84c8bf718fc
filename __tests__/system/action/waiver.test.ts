import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { CHANGES, GATE, QUIET_GATE, settingsFile, siteToGate } from '../../support/action-project.ts';
import { TOKENS } from '../../support/github/accounts.ts';
import { FORBIDDEN } from '../../support/github/faults.ts';

const WAIVE = 'patchrace-waive';

// A waiver is remembered in two ways, and each has to hold when the other is closed to the token.
describe.each([
  ['in the comment', { fork: false, token: TOKENS.write, closed: /actions\/runs/ }],
  ["by the runs' history, on a fork", { fork: true, token: TOKENS.readOnly, closed: /comments/ }],
])('a waiver that is remembered %s', (_, { fork, token, closed }) => {
  test('lasts through other labels and re-runs of its commit, and ends with a push', async () => {
    const { site, pull } = await siteToGate(CHANGES.skipsTest, { fork });
    site.github.fail(closed, FORBIDDEN, Infinity);
    const run = (event, attempt) => runAction(site, event, GATE, { token, attempt });
    const opened = pull.event('opened');

    const waived = await run(pull.label('Patchrace-Waive', { sender: 'maintainer' }));
    expect(waived.exitCode).toBe(0);
    expect(waived.summary).toContain(
      `**Waived** by \`maintainer\` with the label \`${WAIVE}\`, for commit \`${pull.head.slice(0, 7)}\` only.`,
    );
    expect((await run(pull.label('bug', { sender: 'triager' }))).record.gate.waiver.by).toBe('maintainer');
    expect((await run(opened, 2)).exitCode).toBe(0);

    const pushed = await run(pull.push(CHANGES.docs).event());
    expect(pushed.exitCode).toBe(1);
    expect(pushed.summary).toContain('apply it again');
    expect((await run(pull.label('docs'))).exitCode).toBe(1);
  });
});

test('a label from someone who cannot write waives nothing, then or later', async () => {
  const { site, pull } = await siteToGate(CHANGES.skipsTest);
  pull.event('opened');
  for (const event of [pull.label(WAIVE, { sender: 'triager' }), pull.label('bug', { sender: 'maintainer' })]) {
    const { exitCode, summary } = await runAction(site, event, QUIET_GATE);
    expect(exitCode).toBe(1);
    expect(summary).toContain('triager has no write access');
  }
});

test('a re-run does not bring back a waiver whose label is gone', async () => {
  const { site, pull } = await siteToGate(CHANGES.skipsTest);
  const labelled = pull.label(WAIVE);
  pull.unlabel(WAIVE);
  expect((await runAction(site, labelled, QUIET_GATE, { attempt: 2 })).exitCode).toBe(1);
});

test('a waiver under a label of its own carries into the merge queue', async () => {
  const { site, pull } = await siteToGate(CHANGES.skipsTest, { files: settingsFile({ waiver_label: 'ship it' }) });
  pull.event('opened');
  const { sha } = pull.label('ship it');
  const ref = `refs/heads/gh-readonly-queue/main/pr-${pull.number}-${site.author.base}`;
  const queued = site.event(
    'merge_group',
    sha,
    { merge_group: { base_sha: site.author.base, head_sha: sha, head_ref: ref } },
    ref,
  );
  const { exitCode, record } = await runAction(site, queued, QUIET_GATE);
  expect({ exitCode, waiver: record.gate.waiver }).toEqual({
    exitCode: 0,
    waiver: { label: 'ship it', by: 'writer', commit: pull.head },
  });
});
