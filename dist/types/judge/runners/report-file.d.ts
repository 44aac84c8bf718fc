import type { Report } from './types.ts';
/** How much report text one run may leave, over all its files. */
export declare const LIMIT_MEGABYTES = 64;
export declare function unreadableReport(): Report;
/**
 * Makes a reader for files that the code under test could have put there. It resolves to undefined for a link, a pipe
 * or a file past the limit.
 */
export declare function reportReader(): (path: string) => Promise<string | undefined>;
