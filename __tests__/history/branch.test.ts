import { createHash } from 'node:crypto';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { appendToBranch, readBranch } from '../../src/history/branch.ts';
import { loadHistory } from '../../src/history/load.ts';
import { verifyHistory } from '../../src/history/verify.ts';
import { raceRecord, saveRun } from '../support/records.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';
import { serveGit, serveSilence } from './git-server.ts';

const branch = 'patchrace/results';
const KEY = 'signing key';

function createOrigin({ filters = true } = {}) {
  const origin = join(scratchFolder(), 'origin.git');
  gitIn(createRepository({ 'a.js': '1' }).directory, 'clone', '--quiet', '--bare', '.', origin);
  gitIn(origin, 'config', 'uploadpack.allowFilter', String(filters));
  return origin;
}

function checkOut(origin, ...options) {
  const directory = scratchFolder('checkout');
  gitIn(directory, 'clone', '--quiet', ...options, `file://${origin}`, '.');
  return { directory, env: cleanEnv({ PATCHRACE_SIGNING_KEY: KEY }) };
}

function newRun(fields = {}) {
  const record = raceRecord([{ patchFile: 'patches/é b.patch', transcriptFile: 'logs/a.txt' }], fields);
  const files = { 'patches/é b.patch': `${record.id}\r\n`, 'logs/a.txt': 'private', 'transcripts/b.txt': 'private' };
  return saveRun(record, { files, key: KEY });
}

const contextOf = ({ directory, env }, messages = []) => ({
  cwd: directory,
  env,
  onProgress: ({ message }) => messages.push(message),
});
const runsOn = (origin) => gitIn(origin, 'ls-tree', '--name-only', `${branch}:runs`).split('\n');

function fingerprint(directory) {
  const files = readdirSync(directory, { recursive: true }).filter((path) => lstatSync(join(directory, path)).isFile());
  const digest = (path) =>
    createHash('sha1')
      .update(readFileSync(join(directory, path)))
      .digest('hex');
  return files.sort().map((path) => `${path} ${digest(path)}`);
}

async function idsRead(repository, messages = [], source = {}) {
  const history = await loadHistory(contextOf(repository, messages), { resultsBranch: branch, ...source });
  await history.close();
  return history.records.map(({ id }) => id);
}

describe('appending', () => {
  test('starts a branch with the record, signature and patches, and no transcript', async () => {
    const [origin, run] = [createOrigin(), await newRun()];
    await appendToBranch({ repository: checkOut(origin), branch, run });
    const inRun = ['patches/é b.patch', 'record.json', 'record.sig'].map((path) => `runs/${run.record.id}/${path}`);
    const paths = gitIn(origin, 'ls-tree', '-r', '-z', '--name-only', branch).split('\0').filter(Boolean);
    expect(paths).toEqual(['.gitattributes', 'patchrace-results.txt', ...inRun]);
    expect(gitIn(origin, 'rev-list', '--count', branch)).toBe('1');
  });

  test('and reading change no byte of a shallow checkout, and leave no temporary file', async () => {
    const repository = checkOut(createOrigin(), '--depth=1');
    repository.env.GIT_DIR = join(repository.directory, '.git');
    const before = fingerprint(repository.directory);
    for (const run of [await newRun(), await newRun()]) await appendToBranch({ repository, branch, run });
    expect(await idsRead(repository)).toHaveLength(2);
    expect(fingerprint(repository.directory)).toEqual(before);
    expect(readdirSync(repository.env.TMPDIR)).toEqual([]);
  });

  test.each([true, false])('eight runs at once lands them all (server filters blobs: %s)', async (filters) => {
    const origin = createOrigin({ filters });
    gitIn(origin, 'config', 'receive.denyNonFastForwards', 'true');
    const repository = checkOut(origin, '--depth=1');
    const runs = await Promise.all(Array.from({ length: 8 }, () => newRun()));
    await Promise.all(runs.map((run) => appendToBranch({ repository, branch, run })));
    expect(runsOn(origin)).toEqual(runs.map(({ record }) => record.id));
    expect(gitIn(origin, 'rev-list', '--count', branch)).toBe('8');
    const { verdict, runs: checks } = await verifyHistory(contextOf(repository), { resultsBranch: branch });
    expect([verdict, ...checks.map(({ signature }) => signature)]).toEqual(['pass', ...Array(8).fill('valid')]);
  });

  test('the same run twice adds it once, and another under its id is refused', async () => {
    const [repository, run] = [checkOut(createOrigin()), await newRun()];
    const first = await appendToBranch({ repository, branch, run });
    expect(await appendToBranch({ repository, branch, run })).toEqual(first);
    const twin = await newRun({ id: run.record.id });
    await expect(appendToBranch({ repository, branch, run: twin })).rejects.toThrow('already holds another run');
  });

  test.each([
    ['main', 'The branch "main" is the default branch, and was left alone.'],
    ['release', 'The branch "release" holds something other than results, and was left alone.'],
    ['--force', '"--force" is not a branch name.'],
    ['a:main', '"a:main" is not a branch name.'],
    ['refs/heads/main', '"refs/heads/main" is not a branch name.'],
  ])('to %s is refused', async (name, message) => {
    const origin = createOrigin();
    gitIn(origin, 'branch', 'release');
    const before = gitIn(origin, 'for-each-ref');
    const options = { repository: checkOut(origin), branch: name, run: await newRun() };
    await expect(appendToBranch(options)).rejects.toThrow(message);
    expect(gitIn(origin, 'for-each-ref')).toBe(before);
  });

  test('gives up with the reason and the permission when origin refuses', async () => {
    const origin = createOrigin();
    writeFiles(origin, { 'hooks/pre-receive': '#!/bin/sh\necho protected branch >&2\nexit 1\n' });
    chmodSync(join(origin, 'hooks/pre-receive'), 0o755);
    const options = { repository: checkOut(origin), branch, run: await newRun() };
    await expect(appendToBranch(options)).rejects.toThrow(/protected branch.*contents: write/);
  });

  test('needs an origin', async () => {
    const repository = { directory: createRepository({}).directory, env: cleanEnv() };
    await expect(appendToBranch({ repository, branch, run: await newRun() })).rejects.toThrow('no remote named origin');
  });
});

describe('reading', () => {
  async function withOneRun() {
    const [origin, run] = [createOrigin(), await newRun()];
    await appendToBranch({ repository: checkOut(origin), branch, run });
    return { origin, id: run.record.id };
  }

  test('a branch that does not exist yet gives an empty history, and says so', async () => {
    const messages = [];
    expect(await idsRead(checkOut(createOrigin()), messages)).toEqual([]);
    expect(messages).toEqual([`There is no branch named "${branch}" yet.`]);
  });

  test("falls back on the checkout's copy, with a warning, when origin is out of reach", async () => {
    const { origin, id } = await withOneRun();
    const [repository, messages] = [checkOut(origin), []];
    gitIn(repository.directory, 'remote', 'set-url', 'origin', join(origin, 'gone'));
    expect(await idsRead(repository, messages)).toEqual([id]);
    expect(messages).toEqual([expect.stringContaining(`Reading refs/remotes/origin/${branch}, which may be stale.`)]);
  });

  test('a plain clone verifies, even where git converts line endings', async () => {
    const { origin } = await withOneRun();
    const { directory, env } = checkOut(origin, '--branch', branch, '--config', 'core.autocrlf=true');
    const result = await verifyHistory({ cwd: directory, env: { ...env, PATCHRACE_HOME: directory } });
    expect(result).toMatchObject({ verdict: 'pass', runs: [{ status: 'intact' }] });
  });

  test('writes a link on the branch as a plain file, which verify names', async () => {
    const { origin, id } = await withOneRun();
    const repository = checkOut(origin, '--branch', branch);
    symlinkSync('../../.gitattributes', join(repository.directory, 'runs', id, 'link'));
    for (const args of [['add', '.'], ['commit', '-m', 'Link'], ['push']]) gitIn(repository.directory, ...args);
    const copy = await readBranch({ repository, branch });
    expect(lstatSync(join(copy.directory, 'runs', id, 'link')).isFile()).toBe(true);
    await copy.close();
    expect(existsSync(copy.directory)).toBe(false);
    const { runs } = await verifyHistory(contextOf(repository), { resultsBranch: branch });
    expect(runs[0].problems).toMatchObject([{ path: 'link', kind: 'added' }]);
  });
});

describe('over HTTP', () => {
  const header = `Basic ${Buffer.from('x-access-token:the-token').toString('base64')}`;

  async function withServer(start, job) {
    const origin = createOrigin();
    const server = await start(origin, header);
    const repository = checkOut(origin);
    gitIn(repository.directory, 'remote', 'set-url', 'origin', `${server.url}/origin.git`);
    await job({ repository, server, origin }).finally(server.close);
  }

  test('the token is used to push and to read', () =>
    withServer(serveGit, async ({ repository, server }) => {
      const auth = { url: server.url, token: 'the-token' };
      for (const run of [await newRun(), await newRun()]) await appendToBranch({ repository, branch, run, auth });
      expect(await idsRead(repository, [], { auth })).toHaveLength(2);
    }));

  test("without a token, the checkout's own header is used", () =>
    withServer(serveGit, async ({ repository, server, origin }) => {
      gitIn(repository.directory, 'config', `http.${server.url}/.extraheader`, `Authorization: ${header}`);
      await appendToBranch({ repository, branch, run: await newRun() });
      expect(runsOn(origin)).toHaveLength(1);
    }));

  test('a token for another server is not sent, and git fails without asking for a password', () =>
    withServer(serveGit, async ({ repository, server }) => {
      const auth = { url: 'https://forge.invalid', token: 'the-token' };
      await expect(idsRead(repository, [], { auth })).rejects.toThrow('terminal prompts disabled');
      expect(new Set(server.authorizations)).toEqual(new Set([undefined]));
    }));

  test('a server that never answers is given up on', () =>
    withServer(serveSilence, async ({ repository }) => {
      await expect(readBranch({ repository, branch, timeoutSeconds: 1 })).rejects.toThrow(/did not answer|too slow/);
    }));
});
