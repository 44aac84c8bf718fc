import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { decodeUtf16 } from '../../support/encoding.ts';
import type { Report } from './types.ts';

/** How much report text one run may leave, over all its files. */
export const LIMIT_MEGABYTES = 64;
const DECLARED_ENCODING = /^<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.:-]+)/;

/** Goes by a byte-order mark, then by XML's declaration, and otherwise takes UTF-8. */
function decode(bytes: Buffer): string {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] ?? 'utf-8';
  try {
    // A declaration that reads as ASCII is not in UTF-16, whatever it says.
    return (
      decodeUtf16(bytes) ?? new TextDecoder(/^(utf|ucs|(us-)?ascii)/i.test(declared) ? 'utf-8' : declared).decode(bytes)
    );
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

export function unreadableReport(): Report {
  return { runner: '', cases: [], complete: false, replaced: [] };
}

/**
 * Makes a reader for files that the code under test could have put there. It resolves to undefined for a link, a pipe
 * or a file past the limit.
 */
export function reportReader(): (path: string) => Promise<string | undefined> {
  let remaining = LIMIT_MEGABYTES * 2 ** 20;
  return async (path) => {
    const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(() => null);
    if (!file) return undefined;
    try {
      const stats = await file.stat();
      if (!stats.isFile() || stats.size > remaining) return undefined;
      remaining -= stats.size;
      return decode(await file.readFile());
    } finally {
      await file.close();
    }
  };
}
