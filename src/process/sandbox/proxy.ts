import {
  createServer,
  request as httpRequest,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from 'node:http';
import { connect, Socket } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type { Environment } from '../../support/context.ts';
import { endpointOf, formatEndpoint, matchesAny, parseAuthority, type Endpoint, type HostPattern } from './hosts.ts';
import { requestThrough, upstreamFor } from './upstream.ts';

const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-authorization', 'proxy-connection', 'upgrade'];

/** An HTTP and CONNECT proxy that reaches the allowed hosts only, through the user's own proxy if `env` names one. */
export function createProxy(allowed: HostPattern[], env: Environment): Server {
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    const url = URL.canParse(request.url ?? '') ? new URL(request.url ?? '') : undefined;
    if (url?.protocol !== 'http:') response.writeHead(400).end('This proxy takes http:// URLs and CONNECT.\n');
    else if (!matchesAny(allowed, endpointOf(url))) response.writeHead(403).end(refusal(url.host));
    else forward(request, response, url, upstreamFor(endpointOf(url), 'http', env));
  });
  return server.on('connect', (request, client, head) => {
    client.on('error', () => client.destroy());
    const { host, port = 443 } = parseAuthority(request.url ?? '') ?? {};
    if (host === undefined || !matchesAny(allowed, { host, port })) {
      client.end(`HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n${refusal(request.url ?? '')}`);
      return;
    }
    client.unshift(head);
    tunnel(client, { host, port }, upstreamFor({ host, port }, 'https', env));
  });
}

/** Passes bytes both ways. Either side may finish sending first, and a failure of one ends both. */
export function joinSockets(client: Duplex, target: Duplex): void {
  pipeline(client, target, () => undefined);
  pipeline(target, client, () => undefined);
}

function refusal(host: string): string {
  return `The patchrace sandbox does not allow ${host}. The allowed_hosts setting lists further hosts.\n`;
}

function forward(request: IncomingMessage, response: ServerResponse, url: URL, proxy: URL | undefined): void {
  // The Host header follows the URL, so that an allowed server cannot be asked for another site.
  const headers = { ...endToEndHeaders(request), host: url.host };
  const path = url.pathname + url.search;
  const outgoing = proxy
    ? requestThrough(proxy, { method: request.method, headers, path: url.origin + path })
    : httpRequest({ ...endpointOf(url), method: request.method, headers, path, agent: false });
  outgoing.on('response', (answer) => {
    // Node reads a status below 100 but throws on writing one.
    const { statusCode = 0 } = answer;
    response.writeHead(statusCode < 100 ? 502 : statusCode, endToEndHeaders(answer)).flushHeaders();
    pipeline(answer, response, () => outgoing.destroy());
  });
  outgoing.on('error', (error) => {
    if (response.headersSent) response.destroy();
    else response.writeHead(502).end(`${url.host} could not be reached: ${error.message}\n`);
  });
  response.on('close', () => outgoing.destroy());
  request.pipe(outgoing);
}

function endToEndHeaders(message: IncomingMessage): IncomingMessage['headers'] {
  return Object.fromEntries(Object.entries(message.headers).filter(([name]) => !HOP_BY_HOP.includes(name)));
}

function tunnel(client: Duplex, endpoint: Endpoint, proxy: URL | undefined): void {
  const authority = formatEndpoint(endpoint);
  const opening = proxy
    ? requestThrough(proxy, { method: 'CONNECT', path: authority, headers: { host: authority } }).end()
    : connect({ ...endpoint, allowHalfOpen: true });
  const abandon = (): void => void opening.destroy();
  const fail = (): void => void client.end('HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\n');
  const open = (target: Duplex): void => {
    opening.off('error', fail);
    client.off('close', abandon).write('HTTP/1.1 200 Connection Established\r\n\r\n');
    joinSockets(client, target);
  };
  client.on('close', abandon);
  opening.on('error', fail);
  if (opening instanceof Socket) {
    opening.on('connect', () => open(opening));
    return;
  }
  opening.on('connect', (answer, target, head) => {
    if (answer.statusCode === 200) {
      target.unshift(head);
      open(target);
    } else {
      target.destroy();
      fail();
    }
  });
}
