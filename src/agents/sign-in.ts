import { readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { randomUUID } from 'node:crypto';
import { isRecord, parseJsonObject } from '../support/json.ts';
import type { Provider, SignIn } from './clis/types.ts';
import { readHomeJson } from './home-files.ts';

export interface FoundSignIn extends SignIn {
  content: Record<string, unknown>;
}

const TOKEN_FIELD = /token|key|secret|^access$|^refresh$/i;
const REFRESHED_FIELD = /token|^access$|refresh|expir/i;

/** The user's sign-in, when there is one and no key takes its place. */
export async function findSignIn({ hasKey, signIn }: Provider): Promise<FoundSignIn | undefined> {
  if (hasKey || !signIn) return undefined;
  const entries = Object.entries(await readDocument(signIn.source));
  const wanted = entries.filter(([field]) => signIn.fields?.includes(field) ?? true);
  return wanted.length > 0 ? { ...signIn, content: Object.fromEntries(wanted) } : undefined;
}

/**
 * Providers retire a refresh token once it is used, so the user's file must get the new one or they are signed out.
 * The agent could have written anything in its copy: only tokens and expiry times come back. Resolves to the tokens.
 */
export async function keepRefreshedTokens(signIn: FoundSignIn, home: string): Promise<string[]> {
  const copy = await readHomeJson(home, signIn.target);
  const refreshed = withNewTokens(signIn.content, copy);
  if (sameJson(refreshed, signIn.content)) return [];

  const current = await readDocument(signIn.source);
  const nobodyElseRefreshed = Object.entries(signIn.content).every(([field, value]) => sameJson(value, current[field]));
  if (nobodyElseRefreshed) await replaceFile(signIn.source, JSON.stringify({ ...current, ...refreshed }, null, 2));
  return tokensIn(refreshed);
}

/** The secret strings in a sign-in. */
export function tokensIn(value: unknown, isSecret = false): string[] {
  if (typeof value === 'string') return isSecret && value.length >= 8 ? [value] : [];
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([field, inner]) => tokensIn(inner, isSecret || TOKEN_FIELD.test(field)));
}

function withNewTokens(original: Record<string, unknown>, copy: unknown): Record<string, unknown> {
  const entries = Object.entries(original).map(([field, old]): [string, unknown] => {
    const next = isRecord(copy) ? copy[field] : undefined;
    if (isRecord(old)) return [field, withNewTokens(old, next)];
    return [
      field,
      REFRESHED_FIELD.test(field) && next && typeof next === typeof old && typeof old !== 'object' ? next : old,
    ];
  });
  return Object.fromEntries(entries);
}

async function readDocument(path: string): Promise<Record<string, unknown>> {
  const text = await readFile(path, 'utf8').catch(() => '');
  // Copilot opens its file with comment lines.
  return parseJsonObject(text.replace(/^\s*\/\/.*$/gm, '')) ?? {};
}

/** A file that cannot be replaced, as on a read-only mount, is no reason to lose a finished run. */
async function replaceFile(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${randomUUID()}`;
  try {
    await writeFile(draft, text, { mode: 0o600 });
    await rename(draft, target);
  } catch {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

function sameJson(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}
