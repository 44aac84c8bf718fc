// Helpers with which each CLI's file describes its provider.
import { join } from 'node:path';
import { endpointOf, formatEndpoint } from '../process/sandbox/hosts.ts';
import type { Environment } from '../support/context.ts';

/** The named variables that are set. A secret that a workflow lacks arrives as an empty string. */
export function pick(env: Environment, names: string[]): Record<string, string> {
  return Object.fromEntries(names.flatMap((name) => (env[name] ? [[name, env[name]]] : [])));
}

export function firstSet(env: Environment, names: string[]): string | undefined {
  return Object.values(pick(env, names))[0];
}

/** The host of a configured base URL, or else the provider's own. */
export function hostsOf(baseUrl: string | undefined, defaults: string[]): string[] {
  if (baseUrl === undefined || !isWebUrl(baseUrl)) return defaults;
  return [formatEndpoint(endpointOf(new URL(baseUrl)))];
}

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}

/** A file in a CLI's own folder, which a variable may have moved from its usual place under HOME. */
export function userFile(env: Environment, variable: string, usualFolder: string, path: string): string {
  return join(firstSet(env, [variable]) ?? join(firstSet(env, ['HOME']) ?? '/nonexistent', usualFolder), path);
}

/** One variable serves several CLIs, of which some add the API's version to it and some expect it there. */
export function withApiVersion(baseUrl: string, version: string): string {
  return /\/v\d\w*\/?$/.test(baseUrl) ? baseUrl : `${baseUrl.replace(/\/$/, '')}/${version}`;
}

export function withoutApiVersion(baseUrl: string): string {
  return baseUrl.replace(/\/v1(beta)?\/?$/, '');
}
