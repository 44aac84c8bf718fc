import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createRepository } from '../support/repository.ts';
import { HELLO_TEST, PROJECT, race } from './support/race.ts';
import { CLIS, senderOf, startAgentWorld } from './support/real-clis.ts';

const WEB_TOOL = /web_?(search|fetch)/i;

async function startSite() {
  const visitors = [];
  const server = createServer((request, response) => {
    visitors.push(request.url.slice(1));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { host: `127.0.0.1:${server.address().port}`, visitors, close: () => server.close().closeAllConnections() };
}

describe.each([
  ['replay', { upstreamVisitors: [], withWebTools: [] }],
  // Copilot has web tools only with a GitHub account.
  ['improve', { upstreamVisitors: CLIS, withWebTools: ['claude', 'codex', 'gemini', 'opencode'] }],
])('in the mode %s', (mode, expected) => {
  let listed, upstream, world, run;
  beforeAll(async () => {
    [listed, upstream] = await Promise.all([startSite(), startSite()]);
    const visit = (site, cli) => `node -e "fetch('http://${site.host}/${cli}').catch(() => {})"`;
    world = await startAgentWorld((request) => ({
      command: `${visit(listed, senderOf(request))}; ${visit(upstream, senderOf(request))}; echo hello > hello.txt`,
    }));
    const repository = createRepository(PROJECT);
    repository.commit({ ...HELLO_TEST, 'hello.txt': 'hello\n' }, 'Add hello.txt, which holds a greeting');
    run = await race(world, { repository, mode, sandbox: 'required', allowed_hosts: [listed.host] });
  });
  afterAll(() => [listed, upstream].forEach((site) => site.close()));

  test('every CLI reaches its provider and the listed host', () => {
    expect(CLIS.map((cli) => run.attempts[cli].answer)).toEqual(CLIS.map(() => 'Done: wrote hello.txt'));
    expect(listed.visitors.sort()).toEqual(CLIS.toSorted());
  });

  test(`${expected.upstreamVisitors.length} of them reach another host`, () => {
    expect(upstream.visitors.sort()).toEqual(expected.upstreamVisitors.toSorted());
  });

  test(`${expected.withWebTools.length} of them offer the model a web tool`, () => {
    const offersWebTool = (cli) =>
      world.requestsOf(cli)[0].tools.some((tool) => WEB_TOOL.test(tool)) ||
      // Claude Code names in its prompt the tools that it loads on demand.
      /\\nWeb(Search|Fetch)\\n/.test(world.requestsOf(cli)[0].raw);
    expect(CLIS.filter(offersWebTool)).toEqual(expected.withWebTools);
  });
});
