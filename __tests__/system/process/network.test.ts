import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { afterEach, describe, expect, test } from '@jest/globals';
import { abortWhenReady, openCase } from '../../process/support.ts';
import { createMachine, USERS } from './machine.ts';

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** A loopback server that answers with its name and the request's body. */
async function serve(name) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    response.write(name);
    request.pipe(response);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return { server, requests, port, address: `127.0.0.1:${port}` };
}

const direct = (address) => `curl -sS http://${address}/`;
const proxied = (address) => `curl -sS --noproxy '' http://${address}/`;
const tunnelled = (address) => `${proxied(address)} --proxytunnel`;

describe.each(USERS)('as %s', (_, uid) => {
  test('an allowed server is reached by every route, and another by none', async () => {
    const [model, other] = [await serve('model'), await serve('other')];
    const commands = [model, other].flatMap(({ address }) =>
      [direct, proxied, tunnelled].map((route) => ({ command: route(address), allowedHosts: [model.address] })),
    );
    const results = await createMachine(uid).run(commands);
    expect(results.map(({ output }) => output)).toEqual([
      ...['model', 'model', 'model'],
      expect.stringContaining('connect'),
      expect.stringContaining(`does not allow ${other.address}`),
      expect.stringContaining('403'),
    ]);
    expect(other.requests).toEqual([]);
  });

  test('the network is open unless hosts are listed, even none', async () => {
    const { address } = await serve('open');
    const results = await createMachine(uid).run([direct(address), { command: direct(address), allowedHosts: [] }]);
    expect(results.map(({ stdout }) => stdout)).toEqual(['open', '']);
  });
});

test("the command's own servers work, and its input, Node options and exit code pass the relay", async () => {
  const { run } = await openCase({ mode: 'required' });
  const script = `const server = http.createServer((_, response) => response.end(fs.readFileSync(0))).listen(0, async () => {
    console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text(), process.title);
    process.exit(7);
  })`;
  const options = { allowedHosts: [], input: 'prompt', env: { NODE_OPTIONS: '--title=mine' } };
  expect(await run(['node', '-e', script], options)).toMatchObject({ exitCode: 7, stdout: 'prompt mine\n' });
});

test.each([direct, proxied, tunnelled])('a large body passes whole both ways (%p)', async (route) => {
  const { run } = await openCase({ mode: 'required' });
  const address = `localhost:${(await serve('x')).port}`;
  const command = `head -c 20000000 /dev/zero | ${route(address)} --data-binary @- | wc -c`;
  expect((await run(command, { allowedHosts: [address] })).output).toBe('20000001\n');
});

test("allowed hosts go through the user's proxy, whose password the command never sees", async () => {
  const [upstream, target] = [await serve('upstream'), await serve('target')];
  upstream.server.on('connect', (request, client) => {
    upstream.requests.push(request);
    client.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(connect(target.port, '127.0.0.1')).pipe(client);
  });
  const proxy = `http://me:p%40ssword@${upstream.address}`;
  const { run } = await openCase({ mode: 'required', env: { HTTP_PROXY: proxy, https_proxy: proxy } });
  const options = { allowedHosts: ['*.model.test'] };
  expect((await run(`${direct('api.model.test')} -H 'Host: other.test'`, options)).output).toBe('upstream');
  expect((await run(tunnelled('api.model.test:443'), options)).output).toBe('target');
  expect((await run(direct('other.test'), options)).output).toContain('does not allow other.test');
  expect((await run('cat /proc/[0-9]*/environ', options)).stdout).not.toContain('ssword');
  const authorization = `Basic ${btoa('me:p@ssword')}`;
  expect(upstream.requests.map(({ url, headers }) => [url, headers.host, headers['proxy-authorization']])).toEqual([
    ['http://api.model.test/', 'api.model.test', authorization],
    ['api.model.test:443', 'api.model.test:443', authorization],
  ]);
});

test('an allowed server that is down gives an error, by every route', async () => {
  const { server, address } = await serve('gone');
  await once(server.close(), 'close');
  const { run } = await openCase({ mode: 'required' });
  for (const route of [direct, proxied, tunnelled]) {
    expect((await run(`${route(address)} --fail`, { allowedHosts: [address] })).stderr).toMatch(
      /502|reset|Empty reply/,
    );
  }
});

test('a command that is asked to stop still has its network', async () => {
  const { address } = await serve('farewell');
  const { run } = await openCase({ mode: 'required', scratchName: 'long-name-'.repeat(10) });
  const command = `trap '${direct(address)}; exit' TERM; sleep 300 & echo ready; wait`;
  expect((await run(command, { allowedHosts: [address], ...abortWhenReady() })).stdout).toBe('ready\nfarewell');
});
