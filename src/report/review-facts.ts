// What a review's reports say, in every format. All of it is plain text, which the format must escape.
import type { ReviewFinding, ReviewResult, RunRecord } from '../record/schema.ts';
import { REVIEW_SEVERITIES } from '../record/vocabulary.ts';
import { blockingFindings } from '../review/verdict.ts';
import { listSome, plural } from '../support/text.ts';
import { formatCost, formatCostWithSource, formatSeconds, NO_VALUE } from './format.ts';
import type { Table } from './table.ts';

export interface ReviewHeadline {
  /** `incomplete` and `findings` both pass, but neither is a clean bill. */
  tone: 'clean' | 'findings' | 'incomplete' | 'failed';
  /** Holds no text from an agent or a user. */
  text: string;
}

export function reviewHeadline({ interrupted }: RunRecord, review: ReviewResult): ReviewHeadline {
  const { verdict, lanes, failOn } = review;
  const standing = standingFindings(review);
  const reproduced = standing.filter(({ status }) => status === 'reproduced').length;
  const found = [
    standing.length === 0 ? 'no findings' : plural(standing.length, 'finding'),
    reproduced > 0 && `${reproduced} reproduced`,
  ].filter(Boolean);
  const gaps = lanes.filter(({ status }) => status !== 'reviewed').length;
  const coverage = gaps > 0 ? ` · ${gaps} of ${plural(lanes.length, 'lane')} not reviewed in full` : '';

  if (interrupted) return { tone: 'incomplete', text: `Review cancelled · ${found.join(', ')} so far` };
  if (verdict === 'unknown') return { tone: 'incomplete', text: 'Review could not tell · no lane was reviewed' };
  if (verdict === 'fail') {
    const blocking = plural(blockingFindings(review).length, 'finding');
    return { tone: 'failed', text: `Review failed · ${blocking} at or above ${failOn ?? 'the limit'}${coverage}` };
  }
  if (lanes.length === 0) return { tone: 'clean', text: 'Review: the change is empty' };
  const tone = gaps > 0 ? 'incomplete' : standing.length > 0 ? 'findings' : 'clean';
  return { tone, text: `Review: ${found.join(', ')}${coverage}` };
}

/** Who looked for what, and what it took. */
export function effortFacts({ seconds }: RunRecord, { lanes, cost }: ReviewResult): string[] {
  if (lanes.length === 0) return [];
  const distinct = (names: string[]): string => listSome([...new Set(names)], 10);
  return [
    `Agents: ${distinct(lanes.map(({ agent }) => agent))}`,
    `Lanes: ${distinct(lanes.map(({ lane }) => lane))}`,
    `Time: ${formatSeconds(seconds)}`,
    `Cost: ${formatCostWithSource(cost)}`,
  ];
}

/** Counts by severity, and of what was set aside. */
export function countFacts(review: ReviewResult): string[] {
  const standing = standingFindings(review);
  const counts: [number, string][] = [
    ...REVIEW_SEVERITIES.map((name): [number, string] => [
      standing.filter(({ severity }) => severity === name).length,
      name,
    ]),
    [review.findings.length - standing.length, 'disputed'],
    [review.dropped, 'dropped for naming no real file or line'],
  ];
  return counts.filter(([count]) => count > 0).map(([count, what]) => `${count} ${what}`);
}

/** What was not reviewed, one sentence for each agent and reason, and whatever else limits the result. */
export function reviewCautions({ lanes, cautions = [] }: ReviewResult): string[] {
  const gaps = new Map<string, { lead: string; names: string[]; rest: string }>();
  for (const { lane, agent, status, reason = '' } of lanes.filter((each) => each.status !== 'reviewed')) {
    const lead = status === 'not-reviewed' ? 'Not reviewed' : 'Partly reviewed';
    const rest = `(${agent}). ${reason}`;
    gaps.set(lead + rest, { lead, rest, names: [...(gaps.get(lead + rest)?.names ?? []), lane] });
  }
  return [...[...gaps.values()].map(({ lead, names, rest }) => `${lead}: ${names.join(', ')} ${rest}`), ...cautions];
}

export function foundBy({ agents, lane, lanes = [lane] }: ReviewFinding): string {
  return `Found by ${listSome(agents, 6)} (${listSome(lanes, 4)})`;
}

/** Who confirmed or disputed a finding and why, and what became of its test. */
export function evidenceOf({ checks, agents, status, test }: ReviewFinding): string[] {
  const verdicts = checks.map(({ agent, verdict, reason }) => {
    const checker = agents.includes(agent) ? `${agent}, which also found it` : agent;
    return `${verdict === 'confirm' ? 'Confirmed' : 'Disputed'} by ${checker}: ${reason}`;
  });
  if (test === undefined) return verdicts;
  const lead = status === 'reproduced' ? `Reproduced by ${test.path}:` : `The attached ${test.path} does not show it.`;
  return [`${lead} ${test.result}`, ...verdicts];
}

/** How each reviewer's findings fared. */
export function reviewerTable({ reviewers = [], findings }: ReviewResult): Table {
  const rows = reviewers.map(({ agent, seconds, cost }) => {
    const own = findings.filter(({ agents }) => agents.includes(agent));
    const counts = (['reproduced', 'confirmed', 'disputed'] as const).map(
      (wanted) => own.filter(({ status }) => status === wanted).length,
    );
    return [
      agent,
      ...[own.length, ...counts].map(String),
      seconds === 0 ? NO_VALUE : formatSeconds(seconds),
      formatCost(cost),
    ];
  });
  const header = ['Reviewer', 'Found', 'Reproduced', 'Confirmed', 'Disputed', 'Time', 'Cost'];
  return { header, rows, align: header.map((_, column) => (column === 0 ? 'left' : 'right')) };
}

function standingFindings({ findings }: ReviewResult): ReviewFinding[] {
  return findings.filter(({ status }) => status !== 'disputed');
}
