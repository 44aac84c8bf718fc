// What is left of a run that was killed, or is still going: the attempts that it wrote one by one.
import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseJsonObject } from '../support/json.ts';
import { beginRecord } from './begin.ts';
import { listFolder } from './folder-files.ts';
import { attemptSchema, type Attempt, type SavedRun } from './schema.ts';
import { ATTEMPTS_FOLDER } from './store-layout.ts';
import { readRegularFile } from './store.ts';

/** The finished attempts in a folder that has no record, dressed as an interrupted run with no winner. */
export async function readUnfinishedRun(directory: string): Promise<SavedRun> {
  const id = basename(directory);
  const attempts: Attempt[] = [];
  const notes = [`Run ${id} was killed or is still going. These are the attempts that it finished.`];
  for (const { path, regular } of await listFolder(directory)) {
    if (!regular || !path.startsWith(`${ATTEMPTS_FOLDER}/`) || !path.endsWith('.json')) continue;
    const { data } = attemptSchema.safeParse(parseJsonObject(readRegularFile(join(directory, path)).toString()));
    if (data === undefined) notes.push(`${path} is damaged, and was passed over.`);
    else attempts.push(data);
  }
  const kind = new Set(attempts.map(({ task }) => task)).size > 1 ? 'benchmark' : 'race';
  const fields = { id, startedAt: startOf(directory), notes, interrupted: true, attempts, winner: null };
  return { directory, record: { ...beginRecord(kind), ...fields } };
}

/** An id begins with its run's start. A folder with another name has only its own age to go by. */
function startOf(directory: string): string {
  const time = Date.parse(
    basename(directory).replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})Z.*$|.+/, '$1-$2-$3T$4:$5:$6.$7Z'),
  );
  return (Number.isNaN(time) ? statSync(directory).mtime : new Date(time)).toISOString();
}
