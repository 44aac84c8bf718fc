import { once } from 'node:events';
import { mkdtemp } from 'node:fs/promises';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import type { Environment } from '../../support/context.ts';
import { realPath, withShortPath } from '../paths.ts';
import { removeFolder } from '../scratch.ts';
import { isLoopback, parseHostPattern, type Endpoint } from './hosts.ts';
import { createProxy, joinSockets } from './proxy.ts';

const FOLDER_INSIDE = '/run/patchrace';
const MOST_CONNECTIONS = 256;

/** How to start a command in a network of its own. */
export interface FilteredNetwork {
  bubblewrapArgs: string[];
  /** Goes before the command. */
  relay: string[];
}

/** Keeps the only ways out of a sandbox open while `use` runs: a filtering proxy, and each allowed loopback port. */
export async function withFilteredNetwork<T>(
  options: { allowedHosts: string[]; env: Environment; scratch: string },
  use: (network: FilteredNetwork) => Promise<T>,
): Promise<T> {
  const patterns = options.allowedHosts.map(parseHostPattern);
  const forwards = patterns
    .flatMap(({ host, port }) => (isLoopback(host) && port !== undefined ? [{ host, port }] : []))
    .map((endpoint, index) => ({ ...endpoint, socket: `forward-${index}` }));
  const servers = new Map<string, Server>([
    ['proxy', createProxy(patterns, options.env)],
    ...forwards.map(({ socket, ...endpoint }) => [socket, createForwarder(endpoint)] as const),
  ]);
  const connections = new Set<Socket>();
  const folder = await mkdtemp(join(options.scratch, 'n'));
  const plan = { folder: `${FOLDER_INSIDE}/sockets`, forwards };
  try {
    await withShortPath(folder, async (shortFolder) => {
      for (const [name, server] of servers) {
        server.maxConnections = MOST_CONNECTIONS;
        server.on('connection', (socket) => connections.add(socket.on('close', () => connections.delete(socket))));
        await once(server.listen(join(shortFolder, name)), 'listening');
      }
    });
    return await use({
      bubblewrapArgs: [
        ...['--unshare-net', '--ro-bind', folder, plan.folder],
        ...['--ro-bind', realPath(assetPath('sandbox/relay.mjs')), `${FOLDER_INSIDE}/relay.mjs`],
      ],
      relay: [process.execPath, `${FOLDER_INSIDE}/relay.mjs`, JSON.stringify(plan)],
    });
  } finally {
    for (const server of servers.values()) server.close();
    for (const socket of connections) socket.destroy();
    await removeFolder(folder);
  }
}

function createForwarder(endpoint: Endpoint): Server {
  return createServer({ allowHalfOpen: true }, (client) =>
    joinSockets(client, connect({ ...endpoint, allowHalfOpen: true })),
  );
}
