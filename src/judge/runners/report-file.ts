import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Report } from './types.ts';

/** How much report text one run may leave, over all its files. */
const LIMIT_BYTES = 64 * 2 ** 20;

export function unreadableReport(): Report {
  return { runner: '', cases: [], complete: false, replaced: [] };
}

/**
 * Makes a reader for files that the code under test could have put there. It resolves to undefined for a link, a pipe
 * or a file past the limit.
 */
export function reportReader(): (path: string) => Promise<string | undefined> {
  let remaining = LIMIT_BYTES;
  return async (path) => {
    const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(() => null);
    if (!file) return undefined;
    try {
      const stats = await file.stat();
      if (!stats.isFile() || stats.size > remaining) return undefined;
      remaining -= stats.size;
      return await file.readFile('utf8');
    } finally {
      await file.close();
    }
  };
}
