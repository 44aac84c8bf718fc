// A strict GitHub on loopback: REST, the GraphQL viewer, and git over HTTP, for one repository.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';
import { ACCOUNTS, ROLES } from './accounts.ts';
import { serveGit } from './git.ts';
import { Refusal, serveGraphql, serveRest } from './rest.ts';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/**
 * Its state is plain data, for a test to arrange and inspect. `origin` is the bare repository that it serves.
 * With `enterprise` the API lies under /api/v3 and /api/graphql, and nowhere else.
 */
export async function startGitHub({ origin, enterprise = false } = {}) {
  const server = createServer((request, response) => void answer(github, request, response));
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  let lastId = 1000;
  const github = {
    url,
    apiUrl: enterprise ? `${url}/api/v3` : url,
    graphqlUrl: enterprise ? `${url}/api/graphql` : `${url}/graphql`,
    origin,
    roles: { ...ROLES },
    pulls: [],
    issues: [],
    comments: [],
    issueEvents: [],
    runs: [],
    /** Every request so far, as { method, path, token, body, status }. */
    requests: [],
    faults: [],
    /** Awaited before each API request is served, so that a test can fix the order of two runs' requests. */
    before: async () => {},
    nextId: () => (lastId += 1),
    addComment(number, login, body) {
      const comment = { id: github.nextId(), number, user: { login }, body };
      github.comments.push(comment);
      return comment;
    },
    /** Answers the next `times` requests that match, such as /^POST .*comments$/, with a reply from faults.ts. */
    fail: (matching, reply, times = 1) => github.faults.push({ matching, reply, times }),
    requestsTo: (matching) => github.requests.filter(({ method, path }) => matching.test(`${method} ${path}`)),
  };
  return github;
}

async function answer(github, incoming, response) {
  const url = new URL(incoming.url, github.url);
  const bytes = await buffer(incoming);
  const request = { method: incoming.method, path: url.pathname, query: url.searchParams };
  github.requests.push(request);
  const fault = github.faults.find(
    ({ matching, times }) => times > 0 && matching.test(`${request.method} ${request.path}`),
  );
  if (fault) fault.times -= 1;

  if (!fault && url.pathname.includes('.git/')) return serveGit(github, request, incoming, bytes, response);
  if (fault?.reply.afterApplying) await serveApi(github, request, incoming, bytes);
  const reply = fault?.reply ?? (await serveApi(github, request, incoming, bytes));
  request.status = reply.status;
  if (reply.hangUp) return incoming.socket.destroy();
  response.writeHead(reply.status, { 'content-type': 'application/json; charset=utf-8', ...reply.headers });
  response.end(JSON.stringify(reply.body));
}

async function serveApi(github, request, incoming, bytes) {
  request.token = /^(?:token|bearer) (.+)$/i.exec(incoming.headers.authorization ?? '')?.[1];
  request.body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
  await github.before(request);
  try {
    if (!incoming.headers['user-agent'])
      throw new Refusal(403, 'Please make sure your request has a User-Agent header');
    const account = ACCOUNTS[request.token];
    if (account === undefined) throw new Refusal(401, 'Bad credentials');
    const address = github.url + request.path;
    if (address === github.graphqlUrl) return serveGraphql(account, request);
    if (!address.startsWith(`${github.apiUrl}/`)) throw new Refusal(404, 'Not Found');
    return serveRest(github, account, request, decodeURIComponent(address.slice(github.apiUrl.length)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, body: { message: error.message } };
  }
}
