import type { ReviewFinding, ReviewResult, RunRecord } from '../../record/schema.ts';
import { plural, truncate } from '../../support/text.ts';
import { bullets, facts, folded, paragraphs, smallPrint, table } from './blocks.ts';
import { noteFold } from './evidence.ts';
import { placeLink, runLink, shortCommit, type Links } from './links.ts';
import {
  countFacts,
  effortFacts,
  evidenceOf,
  foundBy,
  reviewCautions,
  reviewerTable,
  reviewHeadline,
} from '../review-facts.ts';
import { shortenToFit, type Section } from './section.ts';
import { codeBlock, htmlText, inline } from './text.ts';

interface Detail {
  /** The best supported findings come first, so they are the last to go. */
  findings: number;
  /** Characters of each message, and of each reason. */
  message: number;
  reason: number;
  test: number;
  /** Of cautions, notes and reviewers. */
  items: number;
  json?: true;
}

const FULL = { findings: Infinity, message: 2000, reason: 2000, test: 50_000, items: 100 };
const LEVELS: Detail[] = [
  { ...FULL, json: true },
  FULL,
  ...[500, 100, 60, 40].map((findings) => ({ findings, message: 600, reason: 300, test: 3000, items: 20 })),
  ...[40, 25, 15].map((findings) => ({ findings, message: 400, reason: 150, test: 0, items: 10 })),
  ...[8, 3, 0].map((findings) => ({ findings, message: 200, reason: 0, test: 0, items: 3 })),
];

const ICONS = { clean: '✅', findings: '🔎', incomplete: '⚠️', failed: '❌' };
const SEVERITIES = { critical: '🔴 **Critical**', error: '🟠 **Error**', warning: '🟡 Warning', info: '🔵 Info' };
const OPEN_GROUPS = { reproduced: 'Reproduced', confirmed: 'Confirmed', unchecked: 'Unchecked' };

export function reviewSection(record: RunRecord, review: ReviewResult, links: Links = {}): Section {
  const { tone, text } = reviewHeadline(record, review);
  const body = shortenToFit(LEVELS, (detail) =>
    paragraphs(
      facts(...effortFacts(record, review).map((fact) => inline(fact))),
      facts(...countFacts(review)),
      cautionQuote(review, detail),
      findingGroups(record, review, links, detail),
      reviewers(review, detail),
      noteFold(record.notes, detail.items),
      detail.json && review.findings.length > 0 && folded('JSON', codeBlock(JSON.stringify(review, null, 2), 'json')),
      footer(record, links),
    ),
  );
  return { kind: 'review', headline: `${ICONS[tone]} ${text}`, body };
}

function cautionQuote(review: ReviewResult, { items, message }: Detail): string {
  const cautions = reviewCautions(review).map((caution) => inline(caution, message));
  return bullets(cautions, items).replace(/^(?=.)/gm, '> ');
}

function findingGroups({ change }: RunRecord, { findings }: ReviewResult, links: Links, detail: Detail): string {
  const shown = findings.slice(0, detail.findings);
  const withStatus = (list: ReviewFinding[], wanted: string): ReviewFinding[] =>
    list.filter(({ status }) => status === wanted);
  const listOf = (status: string): string =>
    bullets(withStatus(shown, status).map((each) => findingItem(each, placeLink(each, links, change?.head), detail)));

  const open = Object.entries(OPEN_GROUPS).map(([status, title]) => {
    const list = listOf(status);
    return list && paragraphs(`**${title}** (${withStatus(findings, status).length})`, list);
  });
  const hidden = findings.length - shown.length;
  return paragraphs(
    ...open,
    folded(plural(withStatus(findings, 'disputed').length, 'disputed finding'), listOf('disputed')),
    hidden > 0 && `Too long to show in full: ${plural(hidden, 'more finding')} in the run's record.`,
  );
}

function findingItem(finding: ReviewFinding, place: string, detail: Detail): string {
  const { severity, message, status, test } = finding;
  const evidence = detail.reason === 0 ? [] : evidenceOf(finding);
  const lines = [
    `${SEVERITIES[severity]} at ${place}: ${inline(message, detail.message)}`,
    ...[foundBy(finding), ...evidence].map((line) => smallPrint(inline(line, Math.max(detail.reason, 150)))),
  ].join('<br>');
  if (status !== 'reproduced' || test === undefined || detail.test === 0) return lines;
  const fold = folded(htmlText(test.path, 200), codeBlock(truncate(test.content, detail.test)));
  // Indented, so that it stays in its list item.
  return paragraphs(lines, fold.replace(/(^|\n)(?!\n)/g, '$1  '));
}

function reviewers(review: ReviewResult, { items }: Detail): string {
  const { rows, ...layout } = reviewerTable(review);
  if (rows.length === 0) return '';
  return table({ ...layout, rows: rows.slice(0, items).map((cells) => cells.map((cell) => inline(cell, 80))) });
}

function footer({ change, sandbox }: RunRecord, links: Links): string {
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links),
  );
}
