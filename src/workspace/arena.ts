import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { openIsolation } from '../process/isolation.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import type { Isolation } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { SlotFolders } from './slot-folders.ts';

/** What all the work of one run shares: a scratch folder, the sandbox and the queue for test runs. */
export interface Arena {
  context: JobContext;
  isolation: Isolation;
  createFolder(prefix: string): Promise<string>;
  slots: SlotFolders;
  /** How many agents will want a worktree at once. */
  seats: number;
  /** Suites share ports and databases, so test runs take turns. */
  takeTurn<Result>(work: () => Promise<Result>): Promise<Result>;
}

export interface ArenaOptions {
  settings: Pick<Settings, 'sandbox' | 'sandbox_paths'>;
  /** What sandboxed commands must not see: checkouts, results, task files. */
  hidden: string[];
  seats?: number;
}

/** Runs `work` in a new arena and removes every trace of it afterwards. */
export async function withArena<Result>(
  context: JobContext,
  { settings, hidden, seats = 1 }: ArenaOptions,
  work: (arena: Arena) => Promise<Result>,
): Promise<Result> {
  const scratch = await createScratch(context.env);
  const slots = new SlotFolders(context.env);
  try {
    const isolation = await openIsolation({
      mode: settings.sandbox ?? 'auto',
      env: context.env,
      scratch,
      hidden,
      readable: settings.sandbox_paths,
    });
    const createFolder = (prefix: string): Promise<string> => mkdtemp(join(scratch, `${prefix}-`));
    return await work({ context, isolation, createFolder, slots, seats, takeTurn: pLimit(1) });
  } finally {
    await slots.discard(scratch);
    await removeFolder(scratch);
  }
}
