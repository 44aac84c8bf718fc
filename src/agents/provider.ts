// Helpers with which each CLI's file describes its provider.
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
  return baseUrl !== undefined && URL.canParse(baseUrl) ? [new URL(baseUrl).host] : defaults;
}
