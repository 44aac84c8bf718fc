import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Environment } from '../support/context.ts';

/** A secret that a workflow does not have arrives as an empty string, which is no key. */
export function signingKey(env: Environment): string | undefined {
  return env.PATCHRACE_SIGNING_KEY?.trim() || undefined;
}

/** The content of record.sig. The record lists its files' digests, so this covers them too. */
export function sign(recordBytes: string | Uint8Array, key: string): string {
  return `hmac-sha256:${createHmac('sha256', key).update(recordBytes).digest('hex')}\n`;
}

export function signatureMatches(recordBytes: Uint8Array, signature: string, key: string): boolean {
  const expected = Buffer.from(sign(recordBytes, key).trim());
  const found = Buffer.from(signature.trim());
  return expected.length === found.length && timingSafeEqual(expected, found);
}
