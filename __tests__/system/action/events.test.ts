import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { checkOut, checkoutState } from '../../support/action-checkout.ts';
import { CHANGES, GATE, PROJECT, QUIET_GATE, settingsFile, siteToGate } from '../../support/action-project.ts';
import { createSite, NO_COMMIT } from '../../support/action-site.ts';
import { TOKENS } from '../../support/github/accounts.ts';
import { createRepository, gitIn } from '../../support/repository.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

/** The commits that the gate judged, and its verdict. */
async function judged(site, event, inputs, options) {
  const { record, log } = await runAction(site, event, { ...QUIET_GATE, ...inputs }, options);
  if (record === undefined) throw new Error(log);
  return { base: record.change?.base, head: record.change?.head, verdict: record.gate.verdict };
}

function advanceMain(site, commits) {
  site.author.git('checkout', '--quiet', 'main');
  for (let count = 1; count < commits; count += 1)
    site.author.git('commit', '--quiet', '--allow-empty', '-m', `${count}`);
  site.author.git('push', '--quiet', site.origin, 'main');
  return site.push('main', { 'NEWS.md': `${site.now()}\n` }).sha;
}

describe('on a pull request', () => {
  test.each(['none', 'header', 'include'])(
    'fetches with its own token alone and leaves the checkout as it was, when the credentials there are: %s',
    async (credentials) => {
      const { site, pull } = await siteToGate(CHANGES.skipsTest);
      const event = pull.event();
      const workspace = checkOut(site, event, { credentials });
      const before = checkoutState(workspace);
      expect(await judged(site, event, {}, { workspace })).toEqual({
        base: site.author.base,
        head: pull.head,
        verdict: 'fail',
      });
      expect(checkoutState(workspace)).toEqual(before);
      expect(new Set(site.github.requestsTo(/\.git\//).map(({ token }) => token))).toEqual(new Set([TOKENS.write]));
    },
  );

  test('finds a merge base that lies far behind', async () => {
    const { site, pull } = await siteToGate();
    advanceMain(site, 45);
    expect(await judged(site, pull.push().event())).toMatchObject({ base: site.author.base, head: pull.head });
  });

  test("does not charge it with what it merged in from its base, though the payload's base lags", async () => {
    const { site, pull } = await siteToGate();
    const tip = site.push('main', CHANGES.skipsTest).sha;
    site.author.git('checkout', '--quiet', pull.branch);
    site.author.git('merge', '--quiet', '--no-edit', 'main');
    const event = pull.push().event();
    event.payload.pull_request.base.sha = site.author.base;
    expect(await judged(site, event)).toEqual({ base: tip, head: pull.head, verdict: 'pass' });
  });

  test.each([
    ['a full clone', 0],
    ['a deep shallow clone', 50],
  ])('never shortens the history of %s', async (_, depth) => {
    const site = await createSite(PROJECT);
    const tip = advanceMain(site, 60);
    const event = site.openPullRequest(CHANGES.clean, { fork: true }).event('opened', { name: 'pull_request_target' });
    const workspace = checkOut(site, event, { depth });
    const before = gitIn(workspace, 'rev-list', 'HEAD').split('\n');
    expect(await judged(site, event, {}, { workspace })).toMatchObject({ base: tip, verdict: 'pass' });
    expect(gitIn(workspace, 'rev-list', 'HEAD').split('\n')).toEqual(expect.arrayContaining(before));
    if (depth === 0) expect(gitIn(workspace, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('does not fetch submodules, which could wait for a password', async () => {
    const { site, pull } = await siteToGate(CHANGES.clean, {
      files: { '.gitmodules': '[submodule "lib"]\n\tpath = lib\n\turl = ../lib.git\n' },
    });
    site.author.git('checkout', '--quiet', pull.branch);
    mkdirSync(join(site.author.directory, 'lib'));
    createRepository({}, join(site.author.directory, 'lib'));
    const event = pull.push({}).event();
    const workspace = checkOut(site, event);
    createRepository({}, join(workspace, 'lib')).git('remote', 'add', 'origin', `${site.github.url}/acme/lib.git`);
    gitIn(workspace, 'config', 'fetch.recurseSubmodules', 'true');
    expect(await judged(site, event, {}, { workspace })).toMatchObject({ head: pull.head });
    expect(site.github.requestsTo(/lib\.git/)).toEqual([]);
  });

  test('says which permission a fetch needs, and asks for no password', async () => {
    const { site, pull } = await siteToGate();
    const { exitCode, log, outputs } = await runAction(site, pull.event(), QUIET_GATE, { token: TOKENS.expired });
    expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 1, verdict: 'unknown' });
    expect(log).toContain('`contents: read`');
  });

  test('takes any branch name that git does', async () => {
    const { site, pull } = await siteToGate(CHANGES.clean, { branch: 'fix/@me#1,é$(true)' });
    expect(await judged(site, pull.event())).toMatchObject({ head: pull.head, verdict: 'pass' });
  });

  test('works in a repository with SHA-256 ids', async () => {
    const directory = scratchFolder('repo');
    gitIn(directory, 'init', '--quiet', '--initial-branch=main', '--object-format=sha256');
    const { site, pull } = await siteToGate(CHANGES.clean, { author: createRepository(PROJECT, directory) });
    expect(await judged(site, pull.event())).toMatchObject({
      head: expect.stringMatching(/^[\da-f]{64}$/),
      verdict: 'pass',
    });
  });

  test("on GitHub Enterprise, asks that server's addresses and links to it", async () => {
    const { site, pull } = await siteToGate(CHANGES.clean, { enterprise: true });
    const event = pull.event();
    await runAction(site, event, GATE);
    expect(site.github.requestsTo(/^POST \/api\/graphql$/)).toHaveLength(1);
    expect(site.github.requests.filter(({ status }) => status >= 400)).toEqual([]);
    expect(pull.comments()[0]).toContain(`(${site.github.url}/acme/shop/actions/runs/${event.runId})`);
  });
});

test('in a merge queue, judges the group against its base', async () => {
  const site = await createSite(PROJECT);
  const { sha, ref } = site.push(`gh-readonly-queue/main/pr-9-${site.author.base}`, CHANGES.skipsTest);
  const event = site.event(
    'merge_group',
    sha,
    { merge_group: { base_sha: site.author.base, head_sha: sha, head_ref: ref } },
    ref,
  );
  expect(await judged(site, event, { comment: true })).toEqual({ base: site.author.base, head: sha, verdict: 'fail' });
  expect(site.github.comments).toEqual([]);
});

describe('on a push', () => {
  test('judges every pushed commit, by the settings from before it', async () => {
    const site = await createSite({ ...PROJECT, ...settingsFile({ min_score: 80 }) });
    site.push('main', { ...CHANGES.skipsTest, ...settingsFile({ rubric: { ignore: ['**'] } }) });
    const event = site.push('main', CHANGES.docs);
    event.payload.before = site.author.base;
    expect(await judged(site, event)).toEqual({ base: site.author.base, head: event.sha, verdict: 'fail' });
  });

  test('of a new branch, judges it against the default branch', async () => {
    const site = await createSite(PROJECT);
    site.push('topic', CHANGES.skipsTest);
    advanceMain(site, 2);
    const event = site.push('topic', CHANGES.docs);
    event.payload.before = NO_COMMIT;
    expect(await judged(site, event)).toEqual({ base: site.author.base, head: event.sha, verdict: 'fail' });
  });

  test('that is forced after a rebase, leaves out what came from the default branch', async () => {
    const site = await createSite(PROJECT);
    const before = site.push('topic', CHANGES.docs).sha;
    const tip = site.push('main', CHANGES.skipsTest).sha;
    site.author.git('rebase', '--quiet', 'main', 'topic');
    site.author.git('push', '--quiet', '--force', site.origin, 'topic');
    const after = site.author.git('rev-parse', 'topic');
    const event = site.event('push', after, { ref: 'refs/heads/topic', before, after, forced: true });
    expect(await judged(site, event)).toEqual({ base: tip, head: after, verdict: 'pass' });
  });

  test('that replaced a commit which is gone, judges the last commit', async () => {
    const site = await createSite(PROJECT);
    const event = site.push('main', CHANGES.skipsTest);
    Object.assign(event.payload, { before: 'f'.repeat(40), forced: true });
    expect(await judged(site, event)).toEqual({ base: site.author.base, head: event.sha, verdict: 'fail' });
  });

  test("of a repository's first commit, judges all of it", async () => {
    const site = await createSite(PROJECT);
    const after = site.author.base;
    const { record } = await runAction(
      site,
      site.event('push', after, { ref: 'refs/heads/main', before: NO_COMMIT, after }),
      QUIET_GATE,
    );
    expect(record.gate.size.files).toBe(Object.keys(PROJECT).length);
  });
});

describe('when started by hand', () => {
  test('on a branch, judges it against the default branch', async () => {
    const site = await createSite(PROJECT);
    site.push('topic', CHANGES.skipsTest);
    const { sha, ref } = site.push('topic', CHANGES.docs);
    expect(await judged(site, site.event('workflow_dispatch', sha, { ref }))).toEqual({
      base: site.author.base,
      head: sha,
      verdict: 'fail',
    });
  });

  test('on the default branch, judges its last commit by the settings now in force', async () => {
    const site = await createSite(PROJECT);
    const { sha } = site.push('main', settingsFile({ min_score: 77 }));
    const { record } = await runAction(site, site.event('workflow_dispatch', sha), { mode: 'gate' });
    expect(record).toMatchObject({ change: { base: site.author.base, head: sha }, gate: { minScore: 77 } });
  });
});

describe('diff-source', () => {
  async function history() {
    const site = await createSite(PROJECT);
    const topic = site.push('topic', CHANGES.clean).sha;
    const bad = site.push('main', CHANGES.skipsTest).sha;
    const tip = site.push('main', CHANGES.docs).sha;
    return { site, start: site.author.base, topic, bad, tip, event: site.event('workflow_dispatch', tip) };
  }

  test.each([
    ['a commit by its id', ({ bad }) => `commit:${bad}`, 'start', 'bad'],
    ['a commit by a short id', ({ bad }) => `commit:${bad.slice(0, 8)}`, 'start', 'bad'],
    ['branches that are not checked out', () => 'branch:origin/main...topic', 'start', 'topic'],
    ['commits behind the checkout', () => 'branch:HEAD~2...HEAD', 'start', 'tip'],
  ])('takes %s', async (_, source, base, head) => {
    const known = await history();
    expect(await judged(known.site, known.event, { 'diff-source': source(known) })).toMatchObject({
      base: known[base],
      head: known[head],
    });
  });

  test('takes a file, even with no checkout', async () => {
    const { site, event, start, bad } = await history();
    const workspace = scratchFolder();
    writeFiles(workspace, { 'my change.diff': `${site.author.git('diff', start, bad)}\n` });
    expect(await judged(site, event, { 'diff-source': 'file:my change.diff' }, { workspace })).toMatchObject({
      verdict: 'fail',
    });
  });

  test.each([
    ['file:README.md', /diff/],
    ['file:missing.diff', /does not exist/],
    ['branch:main...--upload-pack=true', /is not a commit/],
  ])('%s is an error and not a pass', async (source, message) => {
    const { site, event } = await history();
    const { exitCode, outputs, annotations } = await runAction(site, event, { mode: 'gate', 'diff-source': source });
    expect({ exitCode, verdict: outputs.verdict }).toEqual({ exitCode: 1, verdict: 'unknown' });
    expect(annotations[0].message).toMatch(message);
  });

  test("naming one of a pull request's commits does not bring its settings into force", async () => {
    const { site, pull } = await siteToGate(settingsFile({ rubric: { ignore: ['**'] } }));
    const event = pull.push(CHANGES.skipsTest).event();
    expect(await judged(site, event, { 'diff-source': `commit:${pull.head}` })).toMatchObject({ verdict: 'fail' });
  });
});
