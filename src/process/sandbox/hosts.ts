import { isIPv4 } from 'node:net';
import { PatchraceError } from '../../support/errors.ts';

export interface Endpoint {
  /** In lower case, and an IPv6 address without its brackets. */
  host: string;
  port: number;
}

export interface HostPattern {
  host: string;
  /** Unset, any port matches. */
  port: number | undefined;
  /** Matches the names below `host` instead of `host` itself. */
  subdomains: boolean;
}

const AUTHORITY = /^(\[[\da-f:.]+]|[^\s:/@?#*\\[\]%]+)(?::(\d{1,5}))?$/i;

/** Reads `host`, `*.domain` or `host:port`. */
export function parseHostPattern(text: string): HostPattern {
  const subdomains = text.startsWith('*.');
  const authority = parseAuthority(subdomains ? text.slice(2) : text);
  if (!authority) {
    throw new PatchraceError(
      `${JSON.stringify(text)} cannot be used as an allowed host.`,
      'Write it as `host`, `*.domain` or `host:port`, with no scheme or path.',
    );
  }
  return { ...authority, subdomains };
}

/** Reads `host` or `host:port`, with the host spelled as a URL would. */
export function parseAuthority(text: string): Omit<HostPattern, 'subdomains'> | undefined {
  const [, name, digits] = AUTHORITY.exec(text) ?? [];
  const port = digits === undefined ? undefined : Number(digits);
  if (name === undefined || !URL.canParse(`http://${name}`) || port === 0 || (port ?? 0) > 65_535) return undefined;
  return { host: hostOf(new URL(`http://${name}`)), port };
}

export function endpointOf(url: URL): Endpoint {
  return { host: hostOf(url), port: Number(url.port || (url.protocol === 'https:' ? 443 : 80)) };
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function matchesAny(patterns: HostPattern[], endpoint: Endpoint): boolean {
  return patterns.some(
    ({ host, port = endpoint.port, subdomains }) =>
      port === endpoint.port && (subdomains ? endpoint.host.endsWith(`.${host}`) : endpoint.host === host),
  );
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|]$|\.$/g, '');
}
