import { expect, test } from '@jest/globals';
import { createClient } from '../../../src/github/client.ts';
import { explainFailure } from '../../../src/github/failures.ts';
import { readPullRequest } from '../../../src/github/pull-request.ts';
import { updateComment } from '../../../src/github/sticky-comment.ts';
import { BOT, REPOSITORY, TOKENS } from '../../support/github/accounts.ts';
import * as faults from '../../support/github/faults.ts';
import { startGitHub } from '../../support/github/server.ts';

const CREATE = /^POST .*comments$/;
const EDIT = /^PATCH /;

async function openThread() {
  const server = await startGitHub();
  const side = (letter) => ({ sha: letter.repeat(40), ref: letter, repo: { full_name: REPOSITORY } });
  server.pulls.push({ number: 1, head: side('a'), base: side('f') });
  const connect = (token) => createClient({ ...server, token, repo: { owner: 'acme', repo: 'shop' } });
  const current = () => readPullRequest(connect(TOKENS.write), 1);

  async function write(
    kind,
    headline,
    { token = TOKENS.write, key = 'default', runId = server.nextId(), ...given } = {},
  ) {
    const pullRequest = given.pullRequest ?? (await current());
    const stamp = { commit: pullRequest.head.sha, runId, attempt: 1, startedAt: runId };
    const sections = [{ kind, headline, body: () => `Details of ${headline}` }];
    return updateComment({ github: connect(token), number: 1, key }, { pullRequest, sections, stamp });
  }
  const headlines = () => server.comments.map(({ body }) => [...body.matchAll(/^### (.*)/gm)].map(([, text]) => text));
  return { server, write, current, headlines, push: () => (server.pulls[0].head = side('b')) };
}

/** Holds the requests of a method until two have arrived, so that both writers have read before either writes. */
function collide(server, method) {
  const both = Promise.withResolvers();
  let arrived = 0;
  server.before = async (request) => {
    if (request.method !== method || !request.path.includes('comments')) return;
    if ((arrived += 1) === 2) both.resolve();
    await both.promise;
  };
}

test.concurrent('each kind updates its own section of one comment', async () => {
  const { write, headlines } = await openThread();
  const id = await write('race', 'race 1');
  await write('gate', 'gate 1');
  expect(await write('gate', 'gate 2')).toBe(id);
  expect(headlines()).toEqual([['gate 2', 'race 1']]);
});

test.concurrent('finds its comment on a busy thread, past the first pages', async () => {
  const { server, write } = await openThread();
  for (let count = 0; count < 230; count += 1) server.addComment(1, 'stranger', 'Any news?');
  const id = await write('gate', 'first');
  expect(await write('gate', 'second')).toBe(id);
  expect(server.requestsTo(CREATE)).toHaveLength(1);
});

test.concurrent("leaves a stranger's copy of its comment alone, and takes nothing from it", async () => {
  const { server, write, headlines } = await openThread();
  await write('race', 'forged');
  server.comments[0].user.login = 'stranger';
  await write('gate', 'real');
  expect(headlines()).toEqual([['forged'], ['real']]);
});

test.concurrent('leaves alone what the same bot wrote for another workflow or another key', async () => {
  const { server, write, headlines } = await openThread();
  server.addComment(1, BOT, '### coverage');
  await write('gate', 'web', { key: 'web' });
  await write('gate', 'api', { key: 'api' });
  expect(headlines()).toEqual([['coverage'], ['web'], ['api']]);
});

test.concurrent('learns who it is from GraphQL, since GET /user is closed to a workflow', async () => {
  const { server, write, headlines } = await openThread();
  await write('gate', 'first', { token: TOKENS.personal });
  await write('gate', 'second', { token: TOKENS.personal });
  expect(headlines()).toEqual([['second']]);
  expect(server.requestsTo(/\/user$/)).toEqual([]);
});

test.concurrent('two runs that each create a comment end with the older one, holding both sections', async () => {
  const { server, write, headlines } = await openThread();
  collide(server, 'POST');
  const ids = await Promise.all([write('gate', 'gate'), write('race', 'race')]);
  expect(server.requestsTo(CREATE)).toHaveLength(2);
  expect(headlines()).toEqual([['gate', 'race']]);
  expect(ids).toEqual([server.comments[0].id, server.comments[0].id]);
});

test.concurrent('a section that a simultaneous writer overwrites is put back', async () => {
  const { server, write, headlines } = await openThread();
  await write('gate', 'old gate');
  collide(server, 'PATCH');
  await Promise.all([write('gate', 'gate'), write('race', 'race')]);
  expect(server.requestsTo(EDIT).length).toBeGreaterThan(2);
  expect(headlines()).toEqual([['gate', 'race']]);
});

test.concurrent(
  'an outdated race stays, marked with its commit, and a late gate does not replace a newer one',
  async () => {
    const { server, write, current, headlines, push } = await openThread();
    const before = await current();
    await write('race', 'race');
    push();
    await write('gate', 'new gate');
    await write('gate', 'late gate', { pullRequest: before });
    expect(headlines()).toEqual([['new gate', 'race']]);
    expect(server.comments[0].body.match(/Outdated.*/g)).toEqual([expect.stringContaining('race ran on `aaaaaaa`')]);
  },
);

test.concurrent.each([
  ['a server error', faults.BAD_GATEWAY],
  ['a server error after the comment was made', faults.LOST_ANSWER],
  ['a connection that drops after the comment was made', faults.DROPPED_CONNECTION],
  ['a secondary rate limit', faults.secondaryRateLimit(403)],
  ['a rate limit with status 429', faults.secondaryRateLimit(429)],
  ['a rate limit that is about to reset', faults.primaryRateLimit(1)],
])('%s is retried without posting twice', async (_, fault) => {
  const { server, write, headlines } = await openThread();
  server.fail(CREATE, fault);
  server.fail(/^GET .*comments$/, fault);
  await write('gate', 'gate');
  expect(headlines()).toEqual([['gate']]);
  expect(server.requestsTo(/^DELETE/)).toEqual([]);
});

test.concurrent('a write that had to wait does not undo what was written meanwhile', async () => {
  const { server, write, headlines } = await openThread();
  await write('race', 'old race');
  const [comment] = server.comments;
  server.fail(EDIT, faults.secondaryRateLimit());
  server.before = async () => {
    if (server.requestsTo(EDIT).length > 0) comment.body = comment.body.replace('### old race', '### new race');
    if (server.requestsTo(EDIT).length > 0) server.before = async () => {};
  };
  await write('gate', 'gate');
  expect(headlines()).toEqual([['gate', 'new race']]);
});

test.concurrent('a comment that is deleted between the read and the write is made anew', async () => {
  const { server, write, headlines } = await openThread();
  await write('gate', 'first');
  server.before = async ({ method }) => method === 'PATCH' && server.comments.splice(0);
  await write('gate', 'second');
  expect(headlines()).toEqual([['second']]);
});

test.concurrent.each([
  ['a lack of permission', faults.FORBIDDEN, /permission `pull-requests: write`/],
  ['a rate limit that lasts an hour', faults.primaryRateLimit(3600), /rate limit is used up/],
])('%s is not retried, and is told from the other 403', async (_, fault, message) => {
  const { server, write } = await openThread();
  server.fail(CREATE, fault, 9);
  const error = await write('gate', 'gate').catch((thrown) => thrown);
  expect(explainFailure(error, 'comment', 'pull-requests: write').message).toMatch(message);
  expect(server.requestsTo(CREATE)).toHaveLength(1);
});
