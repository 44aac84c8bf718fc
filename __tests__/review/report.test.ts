import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { beginRecord } from '../../src/record/begin.ts';
import { reviewSection } from '../../src/report/markdown/review.ts';
import { renderReview } from '../../src/report/terminal/review.ts';
import { statusByChecks } from '../../src/review/verdict.ts';
import { readMarkdown } from '../support/markdown.ts';

const COST = { usd: 0.25, source: 'reported' };
const RECORD = { ...beginRecord('review'), change: { base: 'b'.repeat(40), head: 'a'.repeat(40) } };
const LINKS = { repository: 'https://github.com/o/r' };

/** A review in which every text that an agent or a user chooses is `text`. */
function reviewOf(text, statuses) {
  const findings = statuses.map((status, index) => ({
    ...{ path: text, line: index + 1, severity: 'error', lane: text, message: text, agents: [text], status },
    checks: [{ agent: text, verdict: 'confirm', reason: text }],
    test: { path: text, content: text, result: text },
  }));
  const lanes = [
    { lane: text, agent: text, status: 'reviewed' },
    { lane: text, agent: text, status: 'not-reviewed', reason: text },
  ];
  const reviewers = [{ agent: text, seconds: 3, cost: COST }];
  return { verdict: 'pass', findings, lanes, dropped: 2, cost: COST, reviewers, cautions: [text] };
}
const ALL = ['reproduced', 'confirmed', 'unchecked', 'disputed'];

test('shows findings by their evidence, linked, with the disputed ones and the JSON folded', () => {
  const review = reviewOf('a.js', ALL);
  const { headline, body } = reviewSection(RECORD, review, LINKS);
  const page = readMarkdown(body(Infinity));
  expect(headline).toBe('⚠️ Review: 3 findings, 1 reproduced · 1 of 2 lanes not reviewed in full');
  expect(page.text).toMatch(
    /Cost: \$0\.25[^]*3 error · 1 disputed · 2 dropped[^]*Not reviewed[^]*Reproduced \(1\)[^]*Confirmed \(1\)[^]*Unchecked \(1\)/,
  );
  expect(page.links).toEqual(
    [1, 2, 3, 4].map((line) => `${LINKS.repository}/blob/${RECORD.change.head}/a.js#L${line}`),
  );
  expect(page.texts('summary')).toEqual(['a.js', '1 disputed finding', 'JSON']);
  expect(page.rows[1]).toEqual(['a.js', '4', '1', '1', '1', '3.0s', '$0.25']);
  expect(JSON.parse(page.texts('pre').at(-1))).toEqual(review);
});

test('the longest review still fits its share of a comment, keeps its first finding and counts the rest', () => {
  const review = reviewOf('<&語'.repeat(700), Array(300).fill('reproduced'));
  const body = reviewSection(
    RECORD,
    { ...review, findings: review.findings.map((each) => ({ ...each, path: 'a.js' })) },
    LINKS,
  ).body(12_000);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(12_000);
  expect(body).toMatch(/a\.js#L1\)[^]*29\d more findings/);
});

test('text from a reviewer stays text, in Markdown and in a terminal', () => {
  const pieces = [
    '@all ',
    '#12 ',
    '<img src=x>',
    '</details>',
    '```',
    '\n',
    '\r',
    '|',
    '[a](http://b.c)',
    '\x1b[31m',
    '# ',
    '<!--',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((chosen) => `x${chosen.join('')}`);
  const shapeOf = (text) => {
    const { tags, pings } = readMarkdown(reviewSection(RECORD, reviewOf(text, ALL)).body(Infinity));
    return { tags, pings };
  };
  const plain = shapeOf('x');
  const staysText = fc.property(texts, (text) => {
    expect(shapeOf(text)).toEqual(plain);
    expect(renderReview({ record: RECORD, directory: '.' }, reviewOf(text, ALL), { color: false })).not.toContain(
      '\x1b',
    );
  });
  fc.assert(staysText, { seed: 5, numRuns: 40 });
});

test.each([
  [[], 'unchecked'],
  [['confirm'], 'confirmed'],
  [['confirm', 'dispute'], 'confirmed'],
  [['dispute'], 'disputed'],
  [['dispute', 'confirm', 'dispute'], 'disputed'],
])('the verdicts %j make a finding %s', (verdicts, status) => {
  expect(statusByChecks(verdicts.map((verdict) => ({ verdict })))).toBe(status);
});
