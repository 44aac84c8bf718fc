import type { JobContext } from '../support/context.ts';
import { createProgressDisplay } from './progress.ts';

/** Gives a job this process's surroundings and a progress display. The first SIGINT or SIGTERM aborts it in order. */
export async function withContext<Result>(job: (context: JobContext) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const display = createProgressDisplay();
  const stop = (): void => {
    if (controller.signal.aborted) return;
    display.onProgress({ type: 'warning', message: 'Stopping. Finished results are kept.' });
    controller.abort();
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, stop);
  try {
    return await job({
      cwd: process.cwd(),
      env: process.env,
      signal: controller.signal,
      onProgress: display.onProgress,
    });
  } finally {
    display.close();
    for (const signal of signals) process.off(signal, stop);
  }
}
