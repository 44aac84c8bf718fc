import { indexesOf, type CodeFile } from '../change/changed-file.ts';
import { essence } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';
import { strengthOf } from '../tests/assertions.ts';
import { effectiveAssertions } from '../tests/inventory.ts';
import { marksIn } from '../tests/marks.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

const LONGEST_EMPTY_TEST = 5;
/** A fixture among a Python test's parameters may do the checking, so only a test without any is empty. */
const EMPTY_BODY = /(\)|=>|\bvoid)\s*\{\s*\}\)?;?$|\((self)?\)[^:\n]*:\s*(pass|\.\.\.)$|(\bdo|def \w+)\s+end$/m;

export const vacuousTest: Rule = {
  id: 'vacuous-test',
  description: 'A new test that cannot fail: it is empty, or asserts only what is always true.',
  harm: "It adds to the count of tests and to nobody's confidence.",
  remedy: 'Assert something about what the code returns or does.',
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 8,
  pile: 3,
  check: (change) => checkSuites(change, mayAddOne, check),
};

function mayAddOne({ fresh, after, language: { tests } }: CodeFile): boolean {
  return fresh.some(({ text, index }) => {
    if (/assert|expect|\bt\./i.test(text) && strengthOf(essence(text)) === 'trivial') return true;
    if (tests.opener?.test(text) !== true && tests.marker?.test(text) !== true) return false;
    const opening = after.sketch.code.slice(index, index + LONGEST_EMPTY_TEST).join('\n');
    return EMPTY_BODY.test(opening) || /\b(true|True)\)*[\s;}]*\)?;?$/.test(text);
  });
}

function check({ file, before, after }: Suite): Hit[] {
  const fresh = indexesOf(file.fresh);
  const former = new Set(before.tests.map(({ name }) => name));
  const { skip } = file.language.tests;
  const skipped = new Set(marksIn(after, skip).flatMap(({ tests }) => tests));
  return after.tests.flatMap((test) => {
    const { name, header, end, body, assertions } = test;
    if (!fresh.has(header) || former.has(name) || skipped.has(test) || effectiveAssertions(test).length > 0) return [];
    const lines = after.outline.code.slice(header, end + 1).join('\n');
    const isEmpty = body.length === 0 && EMPTY_BODY.test(lines);
    const isAllTrivial = assertions.length > 0 && assertions.every(({ runs }) => runs);
    if (!isEmpty && !isAllTrivial) return [];
    return [
      { file, index: header, message: `"${name}" ${isEmpty ? 'is empty' : 'asserts only what is always true'}.` },
    ];
  });
}
