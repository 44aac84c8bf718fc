// Records that another job made. That job ran untrusted code, so nothing that they claim gives them any power here.
import { stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { listFolder } from '../record/folder-files.ts';
import { openRunFolder } from '../record/folder.ts';
import type { RunRecord, SavedRun } from '../record/schema.ts';
import { RECORD_FILE } from '../record/store-layout.ts';
import { readRun, readRunFile } from '../record/store.ts';
import { errorMessage, PatchraceError } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { compareText } from '../support/text.ts';
import { workspaceFolder } from './environment.ts';
import { warn, type Step } from './step.ts';

/** The valid runs at a path, which is a record file or a folder to search, oldest first. Links are not followed. */
export async function findRuns(path: string): Promise<SavedRun[]> {
  const root = resolve(workspaceFolder(), path);
  if (!(await stat(root).catch(() => undefined))?.isDirectory()) return [await readRun(root)];
  const records = (await listFolder(root)).filter((file) => file.regular && basename(file.path) === RECORD_FILE);
  if (records.length === 0) {
    throw new PatchraceError(
      `There is no ${RECORD_FILE} under ${path}.`,
      "Download the first job's `results-dir` there.",
    );
  }
  const runs: SavedRun[] = [];
  for (const file of records) runs.push(await readRun(join(root, file.path)));
  return runs.sort((left, right) => compareText(left.record.startedAt, right.record.startedAt));
}

/** A copy of a run that is bound to this event, and holds only the record and those patches that are really its own. */
export async function adopt(step: Step, run: SavedRun): Promise<SavedRun> {
  const record = bindToEvent(step, mapStrings(run.record, step.scrub));
  const folder = await openRunFolder(step.context, { id: record.id, save: false });
  for (const attempt of record.attempts ?? []) {
    delete attempt.transcriptFile;
    if (attempt.patchFile === null) continue;
    try {
      // Latin-1 keeps every byte.
      const patch = (await readRunFile(run, attempt.patchFile)).toString('latin1');
      await folder.write(attempt.patchFile, Buffer.from(step.scrub(patch), 'latin1'));
    } catch (error) {
      warn(step, `A patch was left out. ${errorMessage(error)}`);
      attempt.patchFile = null;
    }
  }
  return folder.finish(record);
}

function bindToEvent({ pullRequest }: Step, record: RunRecord): RunRecord {
  const { change, gate } = record;
  if (pullRequest !== undefined && change !== undefined && change.head !== pullRequest.head.sha) {
    throw new PatchraceError(
      `The record is about commit ${change.head.slice(0, 7)}, and this event is about ${pullRequest.head.sha.slice(0, 7)}.`,
      'Report a record in the run that made it, or in the workflow_run that follows it.',
    );
  }
  return {
    ...record,
    change: change && { ...change, pullRequest: pullRequest?.number },
    // Nothing may merge on its word, and it may not hide other runs from the history.
    gate: gate && { ...gate, autoMergeEligible: false },
    supersedes: undefined,
  };
}
