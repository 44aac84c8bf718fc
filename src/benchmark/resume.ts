// A run notes what it is about before it starts, so that it can be taken up after a kill.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { listRunIds, runDirectory } from '../history/load.ts';
import { storeDirectory, type RunFolder } from '../record/folder.ts';
import { recordSchema, type RunRecord, type SavedRun } from '../record/schema.ts';
import { RECORD_FILE } from '../record/store-layout.ts';
import { readUnfinishedRun } from '../record/store-unfinished.ts';
import { readRun } from '../record/store.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { parseJsonObject } from '../support/json.ts';
import type { Schedule } from './schedule.ts';

const PROGRESS_FILE = 'progress.json';
const progressSchema = recordSchema.pick({ benchmark: true, tasks: true, supersedes: true });

type Progress = Pick<RunRecord, 'benchmark' | 'tasks' | 'supersedes'>;

export function noteProgress(folder: RunFolder, progress: Progress): Promise<void> {
  return folder.write(PROGRESS_FILE, JSON.stringify(progress));
}

/** The run to take up, killed or finished. Undefined if no benchmark was ever begun here. */
export async function findResumable(
  context: JobContext,
  wanted: string | true,
  { planSha256, shard }: Schedule['description'],
): Promise<SavedRun | undefined> {
  const store = { directory: await storeDirectory(context) };
  const ids = listRunIds(store).filter((id) => wanted === true || id.startsWith(wanted));
  let sawAnother = wanted !== true;
  for (const id of ids.toReversed()) {
    const directory = runDirectory(store, id);
    const text = await readFile(join(directory, PROGRESS_FILE), 'utf8').catch(() => undefined);
    const progress = progressSchema.safeParse(parseJsonObject(text)).data;
    if (progress === undefined) continue;
    sawAnother = true;
    if (
      progress.benchmark?.planSha256 !== planSha256 ||
      JSON.stringify(progress.benchmark.shard) !== JSON.stringify(shard)
    )
      continue;
    if (existsSync(join(directory, RECORD_FILE))) return readRun(directory);
    const { record } = await readUnfinishedRun(directory);
    return { directory, record: { ...record, ...progress } };
  }
  if (!sawAnother) return undefined;
  throw new PatchraceError(
    `No saved benchmark${wanted === true ? '' : ` with the id ${wanted}`} has these tasks, agents and commands.`,
    'Repeat the command that started it, with --resume added; or leave --resume out to start afresh.',
  );
}
