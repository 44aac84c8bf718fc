import { createColors } from 'picocolors';
import type { ReviewFinding, ReviewResult, SavedRun } from '../../record/schema.ts';
import type { ReviewPlan } from '../../review/plan.ts';
import { FINDING_STATUSES } from '../../review/verdict.ts';
import { oneLine, plural, visibleText } from '../../support/text.ts';
import { paragraphs } from '../markdown/blocks.ts';
import {
  countFacts,
  effortFacts,
  evidenceOf,
  foundBy,
  reviewCautions,
  reviewerTable,
  reviewHeadline,
} from '../review-facts.ts';
import { renderTable } from '../table.ts';

type Colors = ReturnType<typeof createColors>;

const TONES = { clean: 'green', findings: 'cyan', incomplete: 'yellow', failed: 'red' } as const;
const SEVERITIES = { critical: 'red', error: 'red', warning: 'yellow', info: 'cyan' } as const;

export function renderReview(
  { record, directory }: SavedRun,
  review: ReviewResult,
  { color }: { color: boolean },
): string {
  const colors = createColors(color);
  const { tone, text } = reviewHeadline(record, review);
  const overview = [effortFacts(record, review), countFacts(review)].map((facts) => oneLine(facts.join(' · ')));
  const groups = FINDING_STATUSES.flatMap((status) => {
    const findings = review.findings.filter((finding) => finding.status === status);
    const title = colors.bold(`${status.charAt(0).toUpperCase()}${status.slice(1)} (${findings.length})`);
    return findings.length === 0 ? [] : lines(title, ...findings.map((finding) => describe(finding, colors)));
  });
  const { rows, ...layout } = reviewerTable(review);
  const notes = [...record.notes, ...(record.sandbox ? [record.sandbox.note] : [])];
  return paragraphs(
    lines(colors.bold(colors[TONES[tone]](text)), ...overview),
    lines(...reviewCautions(review).map((caution) => colors.yellow(oneLine(caution)))),
    ...groups,
    rows.length > 0 && renderTable({ ...layout, rows: rows.map((cells) => cells.map(oneLine)) }),
    lines(...notes.map((note) => colors.dim(oneLine(note))), `Results: ${oneLine(directory)}`),
  );
}

function describe(finding: ReviewFinding, colors: Colors): string {
  const { severity, path, line, message } = finding;
  return lines(
    `${colors[SEVERITIES[severity]](severity)} ${oneLine(path)}:${line}  ${oneLine(message)}`,
    ...[foundBy(finding), ...evidenceOf(finding)].map((text) => `  ${colors.dim(oneLine(text))}`),
  );
}

/** What a dry run prints. */
export function renderReviewPlan(plan: ReviewPlan): string {
  const { task, size, parts, crossReviewers, maxCostUsd, prompt } = plan;
  const facts = [
    task && `Task: ${task}`,
    `Change: ${plural(size.files, 'file')}, +${size.added} −${size.removed}, read in ${plural(parts, 'part')}`,
    `Sessions: ${plan.lanes.length * parts} for the lanes, ${plan.timeoutSeconds} s each at most`,
    `Cross-check: ${crossReviewers === 0 ? 'none' : `up to ${plural(crossReviewers, 'agent')} for each finding`}`,
    plan.failOn && `Fails on: ${plan.failOn}`,
    maxCostUsd === undefined ? undefined : `Budget: $${maxCostUsd}`,
    ...plan.notes,
  ];
  const rows = plan.lanes.map(({ lane, agent = 'none' }) => [oneLine(lane), oneLine(agent)]);
  return paragraphs(
    'Dry run: nothing was run and nothing spent.',
    lines(...facts.map((fact = '') => oneLine(fact))),
    renderTable({ header: ['Lane', 'Agent'], rows }),
    prompt && lines('Prompt of the first lane:', visibleText(prompt).replace(/^(?=.)/gm, '  ')),
  );
}

function lines(...texts: string[]): string {
  return texts.filter(Boolean).join('\n');
}
