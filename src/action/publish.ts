import { setOutput } from '@actions/core';
import type { SavedRun } from '../record/schema.ts';
import { renderSections } from '../report/markdown/section.ts';
import { annotate, gateAnnotations, reviewAnnotations } from './annotations.ts';
import { postComment } from './comment.ts';
import { keepInHistory } from './history.ts';
import { setOutputs, writeCopies, writeMarkdown } from './outputs.ts';
import { sectionsOf } from './sections.ts';
import type { Step } from './step.ts';
import { summarizeSections } from './summary.ts';

/**
 * Gives a finished run to the workflow, the summary, the comment and the history, in that order: what needs no network
 * comes first, so that nothing is lost with it.
 */
export async function publish(step: Step, saved: SavedRun): Promise<void> {
  setOutputs(saved);
  step.hasVerdict = true;
  await writeCopies(step, saved);
  const { gate, review } = saved.record;
  annotate(step.log, [...(gate ? gateAnnotations(gate) : []), ...(review ? reviewAnnotations(review) : [])]);

  const sections = await sectionsOf(step, saved);
  const markdownPath = await writeMarkdown(step, renderSections(sections));
  if (review) setOutput('review-md', markdownPath);
  await summarizeSections(sections);
  for (const { kind } of sections) step.owed.delete(kind);
  await postComment(step, sections);
  await keepInHistory(step, saved);
}
