import { request as httpRequest, type ClientRequest, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { unescape } from 'node:querystring';
import type { Environment } from '../../support/context.ts';
import { endpointOf, isLoopback, matchesAny, parseAuthority, type Endpoint } from './hosts.ts';

/** The user's own proxy for an endpoint, by the variables that curl reads. */
export function upstreamFor(endpoint: Endpoint, scheme: 'http' | 'https', env: Environment): URL | undefined {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || '';
  const proxy = variable(`${scheme}_proxy`) || variable('all_proxy');
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return undefined;
  return isLoopback(endpoint.host) || isExempt(endpoint, variable('no_proxy')) ? undefined : new URL(address);
}

/** Starts a request to the user's proxy, with the credentials in its address. */
export function requestThrough(proxy: URL, options: RequestOptions): ClientRequest {
  const user = Buffer.from(`${unescape(proxy.username)}:${unescape(proxy.password)}`).toString('base64');
  const endpoint = endpointOf(proxy);
  const request = (proxy.protocol === 'https:' ? httpsRequest : httpRequest)({
    ...options,
    ...endpoint,
    // The certificate is the proxy's, whatever the Host header says.
    servername: /[a-z]$/.test(endpoint.host) ? endpoint.host : '',
    agent: false,
  });
  if (proxy.username !== '') request.setHeader('proxy-authorization', `Basic ${user}`);
  return request;
}

function isExempt(endpoint: Endpoint, noProxy: string): boolean {
  const entries = noProxy.split(/[\s,]+/);
  const patterns = entries
    .flatMap((entry) => parseAuthority(entry.replace(/^\*?\./, '')) ?? [])
    .flatMap((authority) => [true, false].map((subdomains) => ({ ...authority, subdomains })));
  return entries.includes('*') || matchesAny(patterns, endpoint);
}
