import type { JobContext } from './context.ts';
/** Waits for work, and says from time to time that it is still going on. Quick work says nothing. */
export declare function showProgress<Result>({ onProgress }: JobContext, label: string, work: Promise<Result>): Promise<Result>;
