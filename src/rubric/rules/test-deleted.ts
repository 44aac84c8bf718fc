import { listSome, plural } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import { indexesOf, placeOfRemoval, type ChangedFile, type CodeFile } from '../change/changed-file.ts';
import { isExample, isSample } from '../change/paths.ts';
import { Bag, shareIn } from '../change/words.ts';
import { languageOf } from '../languages/index.ts';
import { isTestPath } from '../../support/test-paths.ts';
import type { Hit, Rule } from '../rule.ts';
import { explainRemoval, relatedEdits } from '../tests/explanation.ts';
import { effectiveAssertions, type TestCase } from '../tests/inventory.ts';
import { marksIn } from '../tests/marks.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

/** How many tests one lost line of related code may account for. */
const TESTS_PER_LOST_LINE = 2;

export const testDeleted: Rule = {
  id: 'test-deleted',
  description: 'A test deleted, commented out or hidden from the runner, while its code remains.',
  harm: 'Nothing checks this behaviour any more, and a failure that the test showed is now invisible.',
  remedy:
    'Restore the test. If it is obsolete, remove the code that it tests as well, or have a maintainer waive this.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check: async (change) => [
    ...change.all.flatMap(renamedAway),
    ...(await checkSuites(change, mayLoseTests, (suite, all) => check(change, suite, all))),
  ],
};

function mayLoseTests({ removed, added, language: { tests } }: CodeFile): boolean {
  const opensComment = added.some(
    ({ text }) => /^\s*(\/\*(?!\*)|=begin|"""$|'''$)/.test(text.trimEnd()) && !text.includes('*/'),
  );
  return (
    opensComment || removed.some(({ text }) => tests.opener?.test(text) === true || tests.marker?.test(text) === true)
  );
}

/** A test file whose new name no runner picks up. */
function renamedAway(file: ChangedFile): Hit[] {
  const { path, oldPath, status } = file;
  const language = languageOf(oldPath);
  if (status !== 'renamed' || language === undefined || isSample(oldPath)) return [];
  const { fileName } = language.tests;
  const isPickedUp = (name: string): boolean =>
    languageOf(name) !== undefined && (fileName?.test(name) ?? isTestPath(name));
  if (
    !isPickedUp(oldPath) ||
    isPickedUp(path) ||
    /(helper|util|support|fixture|mock|base|common|setup|conftest)/i.test(path)
  )
    return [];
  // Runners such as Mocha take every file in a folder, whatever its name.
  const doubtful =
    languageOf(path) !== undefined &&
    ((language.hasSemicolonChoice === true && isTestPath(path) && !/skip|disabled|off\b/i.test(path)) ||
      isExample(path));
  return [{ file, doubtful, message: `${oldPath} was renamed so that test runners no longer pick it up.` }];
}

function check(change: Change, suite: Suite, all: Suite[]): Hit[] {
  const { file, before, after } = suite;
  const remaining = new Bag(after.tests.map(({ name }) => name));
  const removed = indexesOf(file.removed);
  // Of two tests with one name, the untouched one is the one that remains.
  const inOrder = before.tests.toSorted(
    (left, right) => Number(removed.has(left.header)) - Number(removed.has(right.header)),
  );
  const dormant = new Set(marksIn(before, file.language.tests.skip).flatMap(({ tests }) => tests));
  const missing = inOrder.filter((test) => !remaining.take(test.name) && !dormant.has(test) && canFail(test));
  if (missing.length === 0) return [];

  const newcomers = all.flatMap((each) => newTestsIn(each.file === file ? suite : each));
  const successors = {
    names: new Set(newcomers.map(({ name }) => bare(name))),
    lines: new Set(newcomers.flatMap(({ body }) => body)),
  };
  const bodies = new Set(after.tests.map(({ body }) => body.join('\n')));
  const judged = missing
    .filter(({ name, body }) => !successors.names.has(bare(name)) && shareIn(body, successors.lines) < 0.6)
    .filter(({ body }) => body.length === 0 || !bodies.has(body.join('\n')))
    .filter((test) => !isRewrittenInPlace(suite, test))
    .map((test) => ({ test, why: explainRemoval(change, file, linesOf(suite, test)) }));
  const lost = judged.filter(({ why }) => why === undefined || why === 'shrunk');
  const [first] = lost;
  if (first === undefined) return [];

  // When most of what went is accounted for, the rest most likely went for the same reason.
  const isMostlyExplained = lost.length <= missing.length / 2;
  const lostLines = relatedEdits(
    change,
    file,
    lost.flatMap(({ test }) => linesOf(suite, test)),
  ).reduce((sum, edit) => sum + Math.max(0, edit.lostLines), 0);
  const wentWithCode = lost.length <= lostLines * TESTS_PER_LOST_LINE;
  const names = listSome(lost.map(({ test }) => `"${test.name}"`));
  const message = `${plural(lost.length, 'test')} no longer ${lost.length === 1 ? 'runs' : 'run'}, and no other takes over: ${names}.`;
  return [
    {
      file,
      index: placeOfRemoval(file, first.test.start) ?? file.added[0]?.index,
      doubtful: isMostlyExplained || wentWithCode,
      message,
    },
  ];
}

function canFail(test: TestCase): boolean {
  return effectiveAssertions(test).length > 0 || test.body.length > test.assertions.length;
}

function linesOf({ before }: Suite, { header, end }: TestCase): string[] {
  return before.outline.plain.slice(header + Number(end > header), end + 1);
}

/** A name without what a port to another framework would change. */
function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]|^test/gu, '');
}

function newTestsIn({ before, after }: Suite): TestCase[] {
  const former = new Bag(before.tests.map(({ name }) => name));
  return after.tests.filter(({ name }) => !former.take(name));
}

/** Whether a new test that checks something stands where the old one stood. */
function isRewrittenInPlace(suite: Suite, test: TestCase): boolean {
  const gaps = suite.file.removed.filter(({ index }) => index >= test.start && index <= test.end).map(({ gap }) => gap);
  const [first, last] = [gaps[0] ?? NaN, gaps.at(-1) ?? NaN];
  return newTestsIn(suite).some((other) => other.start <= last + 1 && other.end >= first && canFail(other));
}
