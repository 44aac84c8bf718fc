import { review } from '../../jobs/review.ts';
import type { GateResult, SavedRun } from '../../record/schema.ts';
import { reviewCautions, reviewHeadline } from '../../report/review-facts.ts';
import { resolveLanes } from '../../review/lanes.ts';
import { mergeSettings } from '../../settings/merge.ts';
import { PatchraceError } from '../../support/errors.ts';
import { mayStartAgents, prepareAgents } from '../agents.ts';
import { publish } from '../publish.ts';
import type { Step } from '../step.ts';
import { readSubject, type Subject } from '../subject.ts';
import { passThroughGate, saveGate } from './gate.ts';

/** A review, and with the input `maintainer-min-score` the gate too, whose verdict is published whatever becomes of it. */
export async function reviewMode(step: Step): Promise<void> {
  if (!(await mayStartAgents(step, 'review'))) return;
  await reviewSubject(step, await readSubject(step));
}

export async function reviewSubject(step: Step, subject: Subject): Promise<void> {
  const judged = step.inputs.overrides.min_score === undefined ? undefined : await passThroughGate(step, subject);
  const saved = await holdReview(step, subject, judged?.gate).catch(async (error: unknown) => {
    if (judged !== undefined) await publish(step, await saveGate(step, judged));
    throw error;
  });
  await publish(step, saved);
  enforceReview(step, saved);
}

export async function holdReview(step: Step, subject: Subject, gate?: GateResult): Promise<SavedRun> {
  const { source, settings, task, notes } = subject;
  const { overrides } = step.inputs;
  const merged = mergeSettings(settings, task, overrides);
  if (!merged.agents?.length) {
    throw new PatchraceError('No agents are configured.', 'Set `agents` as an input or in the settings file.');
  }
  // A misspelt lane is refused before any agent is installed.
  resolveLanes(merged);
  const context = await prepareAgents(step, 'review', merged.agents);
  return review({ ...context, source, task, settings, overrides, gate, notes });
}

/** Findings fail the step only by `fail-on`. A review in which no lane was read must not look like a clean one. */
export function enforceReview({ log }: Step, { record }: SavedRun): void {
  if (record.review === undefined) return;
  const { verdict } = record.review;
  const { text } = reviewHeadline(record, record.review);
  if (verdict === 'pass' || record.interrupted) log.info(text);
  else log.fail([text, ...(verdict === 'unknown' ? reviewCautions(record.review) : [])].join('\n'));
}
