import type { Report } from './types.ts';
export declare function unreadableReport(): Report;
/**
 * Makes a reader for files that the code under test could have put there. It resolves to undefined for a link, a pipe
 * or a file past the limit.
 */
export declare function reportReader(): (path: string) => Promise<string | undefined>;
