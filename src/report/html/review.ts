import type { ReviewFinding, ReviewResult, RunRecord } from '../../record/schema.ts';
import { countFacts, effortFacts, evidenceOf, foundBy, reviewCautions } from '../review-facts.ts';
import { badge, card, facts, list, textFold } from './blocks.ts';
import { markup, type Markup } from './markup.ts';

export function reviewCard(record: RunRecord, review: ReviewResult): Markup {
  return card(
    'Findings',
    facts(...effortFacts(record, review), ...countFacts(review)),
    list(reviewCautions(review)),
    list(review.findings.map(findingItem), 'findings'),
  );
}

function findingItem(finding: ReviewFinding): Markup {
  const { severity, status, path, line, message, test } = finding;
  const evidence = [
    list([foundBy(finding), ...evidenceOf(finding)], 'notes'),
    test && textFold(test.path, test.content),
  ];
  return markup`${badge(severity)} ${badge(status)} <code>${path}:${line}</code> ${message}${evidence}`;
}
