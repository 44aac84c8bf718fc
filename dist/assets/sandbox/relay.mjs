// Runs inside a sandbox that has loopback alone. It connects local ports to the unix sockets on which
// patchrace serves a filtering proxy and the allowed loopback ports, then runs the command.
// Usage: relay.mjs PLAN PROGRAM [ARGUMENT]...
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { constants } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';

/** @typedef {{ host: string, port: number, socket: string }} Forward */

const [plan = '', program = '', ...args] = process.argv.slice(2);
/** @type {{ folder: string, forwards: Forward[] }} */
const { folder, forwards } = JSON.parse(plan);

/** @param {Forward} forward */
async function relay({ host, port, socket }) {
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const outside = connect({ path: join(folder, socket), allowHalfOpen: true });
    pipeline(client, outside, () => {});
    pipeline(outside, client, () => {});
  });
  await once(server.listen(port, host), 'listening');
  return /** @type {import('node:net').AddressInfo} */ (server.address()).port;
}

for (const forward of forwards) {
  for (const host of forward.host === 'localhost' ? ['127.0.0.1', '::1'] : [forward.host]) {
    await relay({ ...forward, host }).catch((/** @type {NodeJS.ErrnoException} */ error) => {
      // An address may be allowed under two names, and IPv6 may be off.
      if (error.code === 'EADDRINUSE' || host !== forward.host) return;
      console.error(`patchrace: ${host}:${forward.port} cannot be forwarded into the sandbox (${error.code}).`);
    });
  }
}

const proxy = `http://127.0.0.1:${await relay({ host: '127.0.0.1', port: 0, socket: 'proxy' })}`;
const { COMMAND_NODE_OPTIONS, ...env } = process.env;
const variables = { HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY: 'localhost,127.0.0.1,::1' };
for (const [name, value] of Object.entries(variables)) env[name] = env[name.toLowerCase()] = value;

// The command is signalled directly, and keeps its network while it winds down.
process.on('SIGTERM', () => {});
spawn(program, args, {
  stdio: 'inherit',
  env: { ...env, NODE_OPTIONS: COMMAND_NODE_OPTIONS, NODE_USE_ENV_PROXY: '1' },
}).on('exit', (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
