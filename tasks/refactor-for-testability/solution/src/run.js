import { join } from 'node:path';
import { planPrune } from './plan.js';

/**
 * @param {{ env: NodeJS.ProcessEnv, fs: Pick<typeof import('node:fs/promises'), 'readdir' | 'unlink'>,
 *   now: () => number, log: (line: string) => void, logError: (line: string) => void }} surroundings
 * @returns {Promise<number>} The exit code.
 */
export async function run({ env, fs, now, log, logError }) {
  const keepDays = Number(env.KEEP_DAYS || 30);
  if (!env.BACKUP_DIR || !(keepDays >= 0)) {
    logError('Set BACKUP_DIR, and KEEP_DAYS to a number of days');
    return 2;
  }
  const dryRun = env.DRY_RUN === '1';
  const plan = planPrune(await fs.readdir(env.BACKUP_DIR), { now: now(), keepDays });
  let deleted = 0;
  for (const name of plan) {
    try {
      if (!dryRun) await fs.unlink(join(env.BACKUP_DIR, name));
      log(`${dryRun ? 'would delete' : 'deleted'} ${name}`);
      deleted += 1;
    } catch (error) {
      logError(`cannot delete ${name}: ${error.code}`);
    }
  }
  log(`${deleted} pruned`);
  return deleted === plan.length ? 0 : 1;
}
