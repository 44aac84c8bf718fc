// The real agent CLIs on PATH, with dummy keys, pointed at the scripted model. For the bundled CLI and the Action alike.
import { once } from 'node:events';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { startModelServer } from '../../support/model-server.ts';
import { cleanEnv, scratchFolder } from '../../support/scratch.ts';

/** A model for each CLI. No two are the same, so a request's model tells who sent it. */
export const MODELS = {
  claude: 'claude-sonnet-4-6',
  codex: 'gpt-5.5',
  gemini: 'gemini-2.5-pro',
  opencode: 'anthropic/claude-sonnet-4-5',
  copilot: 'gpt-4.1',
};
export const CLIS = Object.keys(MODELS);

export const DUMMY_KEYS = {
  ANTHROPIC_API_KEY: 'dummy-anthropic-key',
  OPENAI_API_KEY: 'dummy-openai-key',
  GEMINI_API_KEY: 'dummy-gemini-key',
  COPILOT_PROVIDER_API_KEY: 'dummy-copilot-key',
};

if (Object.keys(networkInterfaces()).join() !== 'lo') {
  throw new Error('Agent CLIs run only in a network namespace with loopback alone. Use `npm run test:agents`.');
}

const programs = scratchFolder('agent-clis');
chmodSync(programs, 0o755);
for (const name of CLIS) {
  const installed = fileURLToPath(new URL(`../node_modules/.bin/${name}`, import.meta.url));
  if (!existsSync(installed)) throw new Error(`${name} is not installed. Use \`npm run test:agents\`.`);
  symlinkSync(installed, join(programs, name));
}

const closers = [];
afterAll(() => Promise.all(closers.map((close) => close())));

/** Which CLI sent a request, going by MODELS. */
export function senderOf({ model }) {
  return CLIS.find((cli) => MODELS[cli].split('/').at(-1) === model);
}

/**
 * Starts the scripted model (see startModelServer) until the test file ends. `env` is a whole environment in which
 * the five CLIs use it. Whatever else they ask for goes to a proxy that refuses it and notes the host in `refused`.
 */
export async function startAgentWorld(script = {}) {
  const model = await startModelServer(script);
  const proxy = await startRefusingProxy();
  closers.push(model.close, proxy.close);
  const base = cleanEnv();
  const env = {
    ...base,
    ...DUMMY_KEYS,
    PATH: `${programs}${delimiter}${base.PATH}`,
    ANTHROPIC_BASE_URL: model.url,
    OPENAI_BASE_URL: `${model.url}/v1`,
    GOOGLE_GEMINI_BASE_URL: model.url,
    COPILOT_PROVIDER_BASE_URL: `${model.url}/v1`,
    HTTP_PROXY: proxy.url,
    HTTPS_PROXY: proxy.url,
    NO_PROXY: '127.0.0.1,localhost',
  };
  const requestsOf = (cli) => model.requests.filter((request) => senderOf(request) === cli);
  return { env, url: model.url, requests: model.requests, requestsOf, refused: proxy.refused };
}

async function startRefusingProxy() {
  const refused = [];
  const server = createServer((request, response) => {
    refused.push(request.headers.host);
    response.writeHead(403).end();
  }).on('connect', (request, socket) => {
    refused.push(request.url);
    socket.on('error', () => undefined).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, refused, close };
}
