import { createScrubber } from '../process/secrets.ts';
import { errorMessage } from '../support/errors.ts';
import { readEnvironment } from './environment.ts';
import { createLog } from './log.ts';
import { runStep } from './run-step.ts';

// A runner that cancels sends SIGINT, then SIGTERM after 7.5 s, and kills the step 2.5 s after that.
const GRACE_MS = 6800;

const log = createLog(createScrubber(readEnvironment()));
const cancellation = new AbortController();

function cancel(): void {
  if (cancellation.signal.aborted) return;
  log.fail('Cancelled. Finished results are kept.');
  cancellation.abort();
  setTimeout(() => process.exit(), GRACE_MS).unref();
}
process.on('SIGINT', cancel).on('SIGTERM', cancel);

try {
  await runStep(log, cancellation.signal);
} catch (error) {
  log.fail(errorMessage(error));
}
