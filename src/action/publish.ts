import type { SavedRun } from '../record/schema.ts';
import { renderSections } from '../report/markdown/section.ts';
import { annotate, gateAnnotations } from './annotations.ts';
import { postComment } from './comment.ts';
import { keepInHistory } from './history.ts';
import { setOutputs, writeCopies, writeMarkdown } from './outputs.ts';
import { sectionsOf } from './sections.ts';
import type { Step } from './step.ts';
import { summarizeSections } from './summary.ts';

/**
 * Gives a finished run to the workflow, the summary, the comment and the history, in that order: what needs no network
 * comes first, so that nothing is lost with it. Resolves to the path of the report as Markdown.
 */
export async function publish(step: Step, saved: SavedRun): Promise<string> {
  setOutputs(saved);
  step.hasVerdict = true;
  await writeCopies(step, saved);
  if (saved.record.gate) annotate(step.log, gateAnnotations(saved.record.gate));

  const sections = await sectionsOf(step, saved);
  const markdownPath = await writeMarkdown(step, renderSections(sections));
  await summarizeSections(sections);
  for (const { kind } of sections) step.owed.delete(kind);
  await postComment(step, sections);
  await keepInHistory(step, saved);
  return markdownPath;
}
