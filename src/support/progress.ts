import type { JobContext } from './context.ts';

const QUIET_MS = 10_000;
const REPEAT_MS = 60_000;

/** Waits for work, and says from time to time that it is still going on. Quick work says nothing. */
export async function showProgress<Result>(
  { onProgress }: JobContext,
  label: string,
  work: Promise<Result>,
): Promise<Result> {
  const began = Date.now();
  const elapsed = (): string => `${Math.round((Date.now() - began) / 1000)} s`;
  const remind = (): void => {
    onProgress?.({ type: 'activity', label, state: `running for ${elapsed()}`, done: false });
    timer = setTimeout(remind, REPEAT_MS).unref();
  };
  const first = setTimeout(remind, QUIET_MS).unref();
  let timer = first;
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    if (timer !== first) onProgress?.({ type: 'activity', label, state: `ended after ${elapsed()}`, done: true });
  }
}
