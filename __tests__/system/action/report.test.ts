import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { checkOut, checkoutState } from '../../support/action-checkout.ts';
import { AGENTS, CHANGES, QUIET_GATE, siteToGate, siteToRace } from '../../support/action-project.ts';
import { TOKENS } from '../../support/github/accounts.ts';
import { LOST_ANSWER } from '../../support/github/faults.ts';
import { gateRecord, raceRecord, saveRun, taskSummary } from '../../support/records.ts';
import { gitIn } from '../../support/repository.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const addsFile = (path) =>
  `diff --git a/${path} b/${path}\nnew file mode 100644\n--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+new\n`;

/** A saved race on the pull request, as another job would hand it over. */
function handOver(pull, { entry, patch = addsFile('new.txt'), store, ...fields } = {}) {
  const change = { base: pull.data.base.sha, head: pull.head, pullRequest: pull.number };
  const tasks = [taskSummary({ mode: 'fix', startCommit: pull.head })];
  return saveRun(raceRecord([{ patchFile: 'alpha.patch', ...entry }], { change, tasks, ...fields }), {
    files: { 'alpha.patch': patch },
    store,
  });
}

function report(site, event, records, inputs, options) {
  return runAction(site, event, { mode: 'report', records, comment: false, ...inputs }, options);
}

const branchesOf = (site) => gitIn(site.origin, 'for-each-ref', '--format=%(refname:short)', 'refs/heads/patchrace/');

test('a job with a read-only token races, and another comments and offers the patch', async () => {
  const { site, pull } = await siteToRace([AGENTS.honest], { branch: 'fix/@me#1' });
  const event = pull.event();
  const first = await runAction(site, event, { mode: 'race', comment: false }, { token: TOKENS.readOnly });
  expect(site.github.requests.filter(({ status }) => status === 403)).toEqual([]);

  const workspace = checkOut(site, event, { credentials: 'include' });
  const before = checkoutState(workspace);
  site.github.fail(/^POST .*pulls$/, LOST_ANSWER);
  const { exitCode, outputs } = await report(
    site,
    event,
    first.outputs['results-dir'],
    { comment: true, 'open-pr': true },
    { workspace },
  );
  const [, offered, ...more] = site.github.pulls;
  expect({ exitCode, more, ...outputs }).toMatchObject({
    exitCode: 0,
    more: [],
    winner: 'honest',
    'pull-request-url': offered.html_url,
  });
  expect(offered.base.ref).toBe(pull.branch);
  expect(gitIn(site.origin, 'rev-parse', `${offered.head.sha}^`)).toBe(pull.head);
  expect(gitIn(site.origin, 'show', `${offered.head.sha}:src/sum.js`)).toContain('Number(a)');
  expect(pull.comments()).toEqual([expect.stringContaining(`[ready to merge](${offered.html_url})`)]);
  expect(checkoutState(workspace)).toEqual(before);
});

describe('a record that is handed over', () => {
  test('goes to the pull request of the event, whichever it names, and needs no checkout', async () => {
    const { site, pull } = await siteToGate(CHANGES.clean, { fork: true });
    const victim = site.openPullRequest(CHANGES.docs);
    const store = scratchFolder();
    await handOver(pull, { store, change: { base: site.author.base, head: pull.head, pullRequest: victim.number } });
    const earlier = {
      event: 'pull_request',
      head_sha: pull.head,
      head_branch: pull.branch,
      head_repository: pull.data.head.repo,
      pull_requests: [],
    };
    const event = site.event('workflow_run', site.author.base, { workflow_run: earlier });
    const { record } = await report(site, event, store, { comment: true }, { workspace: scratchFolder() });
    expect(record.change.pullRequest).toBe(pull.number);
    expect([pull.comments(), victim.comments()]).toEqual([[expect.stringContaining('Race winner: alpha')], []]);
  });

  test.each([
    ['is about another commit', (text, head) => text.replaceAll(head, 'c'.repeat(40)), /about commit ccccccc/],
    [
      'names a patch outside its folder',
      (text) => text.replaceAll('alpha.patch', '../../secret'),
      /leads out of its folder/,
    ],
    ['breaks the schema', (text) => text.replace('"solved"', '"triumphant"'), /damaged/],
    ['is of a newer format', (text) => text.replace('"schemaVersion": 1', '"schemaVersion": 2'), /newer format/],
  ])('is refused if it %s', async (_, alter, message) => {
    const { site, pull } = await siteToGate();
    const file = join((await handOver(pull)).directory, 'record.json');
    writeFileSync(file, alter(readFileSync(file, 'utf8'), pull.head));
    const { exitCode, annotations } = await report(site, pull.event(), file, { comment: true });
    expect({ exitCode, comments: pull.comments() }).toEqual({ exitCode: 1, comments: [] });
    expect(annotations[0].message).toMatch(message);
  });

  test('cannot show or pass on a file of this job through a link', async () => {
    const { site, pull } = await siteToGate();
    const elsewhere = scratchFolder();
    writeFiles(elsewhere, { private: 'private words\n' });
    const { directory } = await handOver(pull, { patch: 'private words\n' });
    rmSync(join(directory, 'alpha.patch'));
    symlinkSync(join(elsewhere, 'private'), join(directory, 'alpha.patch'));
    const { summary, outputs } = await report(site, pull.event(), directory);
    expect(summary).toContain('A patch was left out');
    expect(summary).not.toContain('private words');
    expect(outputs['winner-patch']).toBe('');
  });

  test('cannot make a change eligible for auto-merge, nor leave a waiver for the gate to find', async () => {
    const { site, pull } = await siteToGate(CHANGES.skipsTest);
    const waiver = { label: 'patchrace-waive', by: 'maintainer', commit: pull.head };
    const { directory } = await saveRun(gateRecord({ autoMergeEligible: true, waiver }));
    const { outputs } = await report(site, pull.label(waiver.label, { sender: 'triager' }), directory, {
      comment: true,
    });
    expect(outputs['auto-merge-eligible']).toBe('false');
    expect((await runAction(site, pull.event('reopened'), QUIET_GATE)).exitCode).toBe(1);
  });

  test('fails the step with its failed gate when a score is required', async () => {
    const { site, pull } = await siteToGate();
    const { directory } = await saveRun(gateRecord({ verdict: 'fail' }));
    expect((await report(site, pull.event(), directory, { 'maintainer-min-score': 80 })).exitCode).toBe(1);
  });
});

test.each([
  ['an unproven winner', { entry: { outcome: 'passed' } }, {}, /the win is unproven/],
  ["a winner on a fork's branch", {}, { fork: true }, /in a fork/],
  ['a patch that changes a workflow', { patch: addsFile('.github/workflows/new.yml') }, {}, /changes a workflow/],
  ['a patch that writes into .git', { patch: addsFile('.git/hooks/pre-push') }, {}, /does not apply/],
])('open-pr never pushes %s', async (_, fields, options, reason) => {
  const { site, pull } = await siteToGate(CHANGES.clean, options);
  const { directory } = await handOver(pull, fields);
  const { exitCode, summary } = await report(site, pull.event(), directory, { 'open-pr': true });
  expect({ exitCode, branches: branchesOf(site) }).toEqual({ exitCode: 0, branches: '' });
  expect(summary).toMatch(reason);
});

describe('results-branch', () => {
  const HISTORY = { 'results-branch': 'results' };
  const storedRuns = (site) => gitIn(site.origin, 'ls-tree', '--name-only', 'results:runs').split('\n');

  test('eight runs that push at once lose nothing', async () => {
    const { site, pull } = await siteToGate();
    const event = pull.event();
    const workspaces = Array.from({ length: 8 }, () => checkOut(site, event, { depth: 0 }));
    const runs = await Promise.all(
      workspaces.map((workspace) => runAction(site, event, { ...QUIET_GATE, ...HISTORY }, { workspace })),
    );
    expect(storedRuns(site)).toEqual(runs.map(({ record }) => record.id).sort());
  });

  test("keeps signed records, from which the next race shows each agent's record", async () => {
    const { site, pull } = await siteToGate();
    const inputs = { ...HISTORY, 'signing-key': 'dummy-signing-key' };
    const first = await report(site, pull.event(), (await handOver(pull)).directory, inputs);
    const second = await report(site, pull.event(), (await handOver(pull)).directory, inputs);
    expect(first.summary).not.toContain(' here');
    expect(second.summary).toContain('solved 1 of 1 here');
    expect(gitIn(site.origin, 'ls-tree', '--name-only', `results:runs/${first.record.id}`)).toBe(
      'alpha.patch\nrecord.json\nrecord.sig',
    );
  });

  test('a push that is refused is a warning, and the verdict stands', async () => {
    const { site, pull } = await siteToGate();
    const { exitCode, summary } = await runAction(
      site,
      pull.event(),
      { ...QUIET_GATE, ...HISTORY },
      { token: TOKENS.readOnly },
    );
    expect(exitCode).toBe(0);
    expect(summary).toMatch(/Gate passed[^]*not added to the branch results[^]*contents: write/);
  });
});
