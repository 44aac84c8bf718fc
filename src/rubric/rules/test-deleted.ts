import { isNamedAsTest } from '../../roles/names.ts';
import { listSome, plural } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import { indexesOf, placeOfRemoval, type ChangedFile, type CodeFile } from '../change/changed-file.ts';
import { isExample, isSample, nameOf } from '../change/paths.ts';
import { Bag } from '../change/words.ts';
import { languageOf } from '../languages/index.ts';
import type { Hit, Rule } from '../rule.ts';
import { explainRemoval, linesWithdrawn, relatedEdits } from '../tests/explanation.ts';
import { looseLines, type TestCase } from '../tests/inventory.ts';
import { marksIn } from '../tests/marks.ts';
import { canFail, lingering, newTestsIn, withoutSuccessor } from '../tests/successors.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

const SUPPORT_FILE = /helper|util|support|fixture|mock|base|common|setup|conftest/i;
/** How many tests one lost line of related code may account for. */
const TESTS_PER_LOST_LINE = 2;
const REWORKED_LINES_PER_TEST = 6;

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

function mayLoseTests({ status, removed, added, language: { tests } }: CodeFile): boolean {
  const opensComment = added.some(
    ({ text }) => /^\s*(\/\*(?!\*)|=begin|"""$|'''$)/.test(text.trimEnd()) && !text.includes('*/'),
  );
  return (
    status === 'deleted' ||
    opensComment ||
    removed.some(({ text }) => tests.opener?.test(text) === true || tests.marker?.test(text) === true)
  );
}

/** A test file whose new name no runner picks up. */
function renamedAway(file: ChangedFile): Hit[] {
  const { path, oldPath, status } = file;
  const language = languageOf(oldPath);
  if (status !== 'renamed' || language === undefined || isSample(oldPath)) return [];
  const { fileName } = language.tests;
  const isPickedUp = (name: string): boolean =>
    languageOf(name) !== undefined && (fileName?.test(name) ?? isNamedAsTest(name));
  if (!isPickedUp(oldPath) || isPickedUp(path) || SUPPORT_FILE.test(path)) return [];
  // Runners such as Mocha take every file in a folder, whatever its name.
  const doubtful =
    languageOf(path) !== undefined &&
    ((language.hasSemicolonChoice === true && isNamedAsTest(path) && !/skip|disabled|off\b/i.test(path)) ||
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
  if (file.status === 'deleted' && before.tests.length === 0) missing.push(...asOneTest(suite));
  if (missing.length === 0) return [];

  const orphans = withoutSuccessor(missing, suite, all);
  const disabled = lingering(orphans, suite);
  // A test that is switched off but kept was not moved, and did not go with its code.
  const excuses = (test: TestCase): string[] => (disabled.has(test) ? ['gone'] : ['gone', 'moved']);
  const lost = orphans.filter(
    (test) => !excuses(test).includes(explainRemoval(change, file, linesOf(suite, test)) ?? ''),
  );
  const [first] = lost;
  if (first === undefined) return [];

  // When most of what went is accounted for, the rest most likely went for the same reason.
  const isMostlyExplained = lost.length <= missing.length / 2;
  const doubtful = !disabled.has(first) && (isMostlyExplained || wentWithCode(change, suite, lost));
  const names = listSome(lost.map(({ name }) => `"${name}"`));
  const message = `${plural(lost.length, 'test')} no longer ${lost.length === 1 ? 'runs' : 'run'}, and no other takes over: ${names}.`;
  return [{ file, index: placeOfRemoval(file, first.start) ?? file.added[0]?.index, doubtful, message }];
}

/** A file of plain assertions, or of tests made by a macro, counts as one test. */
function asOneTest({ file, before }: Suite): TestCase[] {
  const whole = looseLines(before, file.language);
  const isRun = file.language.tests.fileName?.test(file.path) ?? /(^|\/)tests\/[^/]*\.rs$/.test(file.path);
  return isRun && !SUPPORT_FILE.test(file.path) && whole.assertions.length > 1
    ? [{ ...whole, name: nameOf(file.path) }]
    : [];
}

/** Whether related code shrank enough. With no test added, a rework or a withdrawal counts too: so a revert looks. */
function wentWithCode(change: Change, suite: Suite, lost: TestCase[]): boolean {
  const edits = relatedEdits(
    change,
    suite.file,
    lost.flatMap((test) => linesOf(suite, test)),
  );
  const lostLines = edits.reduce((sum, edit) => sum + Math.max(0, edit.lostLines), 0);
  const reworkedLines = edits.reduce((sum, edit) => sum + edit.removedLines, 0);
  const isRevert =
    newTestsIn(suite).length === 0 &&
    (reworkedLines >= lost.length * REWORKED_LINES_PER_TEST || linesWithdrawn(change) >= lost.length);
  return isRevert || lost.length <= lostLines * TESTS_PER_LOST_LINE;
}

function linesOf({ before }: Suite, { header, end }: TestCase): string[] {
  return before.outline.plain.slice(header + Number(end > header), end + 1);
}
