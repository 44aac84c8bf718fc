import { setOutput } from '@actions/core';
import { linksOf } from '../github/workflow-run.ts';
import { paragraphs } from '../report/markdown/blocks.ts';
import { problemSection } from '../report/markdown/section.ts';
import { inline } from '../report/markdown/text.ts';
import { PatchraceError, toProblem, type Problem } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { postComment } from './comment.ts';
import type { Log } from './log.ts';
import { selectMode } from './modes/index.ts';
import { openStep, type Step } from './step.ts';
import { appendSummary, summarizeSections } from './summary.ts';

const CANCELLED: Problem = { message: 'The run was cancelled.', remedy: 'Start it again for a result.' };

/** Runs the mode that the inputs name. A step that cannot finish fails, and says why wherever its result would be. */
export async function runStep(log: Log, signal: AbortSignal): Promise<void> {
  let step: Step | undefined;
  try {
    const mode = selectMode();
    step = await openStep(log, signal);
    await mode(step);
  } catch (error) {
    const problem = signal.aborted ? CANCELLED : toProblem(error);
    if (!signal.aborted) log.fail(`${problem.message} ${problem.remedy}`);
    if (!(error instanceof PatchraceError) && (process.env.PATCHRACE_DEBUG || process.env.RUNNER_DEBUG)) {
      log.info(String((error as Error).stack));
    }
    if (!step?.hasVerdict) {
      setOutput('verdict', 'unknown');
      setOutput('auto-merge-eligible', 'false');
    }
    if (step === undefined) await appendSummary(`> ${inline(log.scrub(`${problem.message} ${problem.remedy}`))}`);
    else await reportProblem(step, mapStrings(problem, step.scrub));
  }
  if (step !== undefined) {
    const { remarks, scrub } = step;
    await appendSummary(paragraphs(...remarks.map((remark) => `> ${inline(scrub(remark))}`)));
  }
}

async function reportProblem(step: Step, problem: Problem): Promise<void> {
  // A gate is mostly cancelled because a newer one has started, which will write for itself.
  if (step.context.signal?.aborted) step.owed.delete('gate');
  const sections = [...step.owed].map((kind) => problemSection(kind, problem, linksOf(step.run)));
  if (sections.length === 0) {
    step.remarks.push(`${problem.message} ${problem.remedy}`);
    return;
  }
  await summarizeSections(sections);
  await postComment(step, sections);
}
