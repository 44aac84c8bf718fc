import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setOutput } from '@actions/core';
import { writeAtomically } from '../record/folder-files.ts';
import type { RunRecord, SavedRun } from '../record/schema.ts';
import { raceVerdict, winningAttempt } from '../record/standings.ts';
import { RECORD_FILE } from '../record/store-layout.ts';
import { isRanked } from '../record/vocabulary.ts';
import { renderSarif } from '../report/sarif.ts';
import { errorMessage } from '../support/errors.ts';
import { oneLine } from '../support/text.ts';
import { workspaceFolder } from './environment.ts';
import type { Step } from './step.ts';

export function setOutputs({ record, directory }: SavedRun): void {
  const { gate, winner, kind } = record;
  const best = kind === 'race' ? winningAttempt(record) : undefined;
  const outputs = {
    verdict: verdictOf(record),
    score: gate?.score ?? best?.score,
    winner: winner && oneLine(winner),
    'winner-patch': best?.patchFile && join(directory, best.patchFile),
    'results-json': join(directory, RECORD_FILE),
    'review-json': record.review && join(directory, RECORD_FILE),
    'results-dir': directory,
    category: gate?.category,
    'sensitive-paths': gate?.sensitivePaths.map(({ path }) => path),
    'auto-merge-eligible': gate?.autoMergeEligible ?? false,
  };
  // An output that is not set reads as empty, and leaves what another record of this step has set.
  for (const [name, value] of Object.entries(outputs)) if (value !== undefined) setOutput(name, value);
}

function verdictOf(record: RunRecord): 'pass' | 'fail' | 'unknown' {
  const verdicts = [record.gate?.verdict, record.review?.verdict];
  const worst = (['fail', 'unknown', 'pass'] as const).find((verdict) => verdicts.includes(verdict));
  if (worst !== undefined) return worst;
  if (record.kind === 'race') return raceVerdict(record);
  // A benchmark measures. That it names no winner is a finding and not a failure.
  return !record.interrupted && record.attempts?.some(({ outcome }) => isRanked(outcome)) ? 'pass' : 'unknown';
}

export async function writeCopies(step: Step, { record, directory }: SavedRun): Promise<void> {
  const { jsonOut, sarifOut } = step.inputs;
  if (jsonOut) await write(step, jsonOut, await readFile(join(directory, RECORD_FILE)));
  if (sarifOut) await write(step, sarifOut, step.scrub(renderSarif(record)));
}

/** Resolves to the file's path, which is `md-out` if that is set. */
export function writeMarkdown(step: Step, markdown: string): Promise<string> {
  return write(step, step.inputs.mdOut ?? join(step.temp, 'report.md'), markdown);
}

/** A file that cannot be written fails the step, and the rest is published all the same. */
async function write({ log }: Step, path: string, content: string | Uint8Array): Promise<string> {
  const target = resolve(workspaceFolder(), path);
  try {
    // Renaming into place replaces a link that the pull request has put there, and does not follow it.
    await writeAtomically(target, content);
  } catch (error) {
    log.fail(`Could not write ${path}: ${errorMessage(error)}. Check the path.`);
  }
  return target;
}
