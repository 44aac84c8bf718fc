import type { SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
/** Makes a small repository with a red pull request, and runs the real gate and race on it with scripted agents. */
export declare function demo({ env: callerEnv, signal, onProgress }: JobContext): Promise<SavedRun>;
