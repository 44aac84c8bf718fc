// What `review` shares with `run`, which hands over a task file that is a review.
import { review } from '../jobs/review.ts';
import { gateSection } from '../report/markdown/gate.ts';
import { paragraphs } from '../report/markdown/blocks.ts';
import { reviewSection } from '../report/markdown/review.ts';
import { renderSections } from '../report/markdown/section.ts';
import { renderGate } from '../report/terminal/gate.ts';
import { renderReview, renderReviewPlan } from '../report/terminal/review.ts';
import { planReview } from '../review/plan.ts';
import type { SavedReview } from '../review/review.ts';
import type { ReviewOptions } from '../review/spec.ts';
import { mergeSettings } from '../settings/merge.ts';
import { EXIT } from './exit.ts';
import { print, printJson, printNote, useColor, writeOutput } from './output.ts';
import { printRecord } from './print-record.ts';

export interface ReportFlags {
  format: string;
  dryRun?: boolean;
  output?: string;
  color?: boolean;
}

/** Reviews, reports and sets the exit code. On the command line the cross-check, which costs more, has to be asked for. */
export async function reviewAndReport(given: ReviewOptions, flags: ReportFlags): Promise<void> {
  const options = { ...given, settings: { cross_reviewers: 0, ...given.settings } };
  if (flags.dryRun) {
    const plan = await planReview(options);
    if (flags.format === 'json') printJson(plan);
    else print(renderReviewPlan(plan));
    return;
  }
  const run = await review(options);
  const { gate, review: result } = run.record;
  const isEnforced = mergeSettings(options.settings, options.overrides).min_score !== undefined;
  process.exitCode = Math.max(EXIT[result.verdict], gate && isEnforced ? EXIT[gate.verdict] : EXIT.pass);

  if (flags.output === undefined) show(run, flags);
  else await save(run, flags, flags.output);
}

function show(run: SavedReview, { format, color = true }: ReportFlags): void {
  if (format === 'json') printRecord(run);
  else print(render(run, format, color && useColor()));
}

async function save(run: SavedReview, flags: ReportFlags, path: string): Promise<void> {
  try {
    await writeOutput(path, `${render(run, flags.format, false).trimEnd()}\n`);
    printNote(`Wrote ${path}.`);
  } catch (error) {
    // The review is paid for.
    show(run, flags);
    throw error;
  }
}

function render(run: SavedReview, format: string, color: boolean): string {
  const { record } = run;
  const { gate } = record;
  if (format === 'json') return JSON.stringify(record, null, 2);
  if (format === 'markdown') {
    return renderSections([...(gate ? [gateSection(record, gate)] : []), reviewSection(record, record.review)]);
  }
  return paragraphs(gate && renderGate(gate, { color }), renderReview(run, record.review, { color }));
}
