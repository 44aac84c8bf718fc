import { plural } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import { indexesOf, placeOfRemoval, type CodeFile } from '../change/changed-file.ts';
import { Bag, isSubstantial } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';
import { isAssertion } from '../tests/assertions.ts';
import { explainRemoval, relatedEdits } from '../tests/explanation.ts';
import { contains, effectiveAssertions, looseLines, type Assertion, type TestCase } from '../tests/inventory.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

/** Fewer than these, and fewer than half of a test's, are often dropped in good faith. */
const MANY_ASSERTIONS = 3;
const MOST_COMPARED = 60;
const CAN_DISARM =
  /^\s*((if\b.*)?\b(return|next)\b( \w+(\(\(?\)?\))?)?[\s;}]*((#|\/\/).*)?$|(if|while)\W+(false|False|0)\b|try\b|\/\*(?!\*)|=begin|"""|''')/;
/** Lines that stand where an assertion was and do no checking of their own. */
const FILLER =
  /^\s*(_ = |let _ = |void |(t\.Log|print|console\.|puts|System\.out|Console\.)|t\.plan\(|(\}\s*)?(catch|except|try)\b|(if|while)\W+(false|False|true|True|0|1)\b|return\b)/;

export const assertionsRemoved: Rule = {
  id: 'assertions-removed',
  description: 'A test that lost its assertions, or whose assertions can no longer fail.',
  harm: 'The test still passes and still counts, whatever the code does.',
  remedy: 'Restore the assertions, or update them to what the code should now do.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check: (change) => checkSuites(change, mayLoseAssertions, (suite) => check(change, suite)),
};

function mayLoseAssertions({ removed, added, language, status }: CodeFile): boolean {
  if (status === 'added' || status === 'deleted') return false;
  return removed.some(({ text }) => isAssertion(text, language)) || added.some(({ text }) => CAN_DISARM.test(text));
}

function check(change: Change, suite: Suite): Hit[] {
  const weakened = pairsOf(suite)
    .filter(([was, is]) => isWeaker(is, was))
    .slice(0, MOST_COMPARED)
    .flatMap(([was, is]) => compare(change, suite, was, is));
  if (suite.file.after.isWhole || weakened.length > 0) return weakened;
  // In a bare diff, a hunk may begin below the line that names its test.
  const { file, before, after } = suite;
  return compare(change, suite, looseLines(before, file.language), looseLines(after, file.language));
}

/** Each test with what became of it: the one of its name, or else the renamed one in its place. */
function pairsOf({ file, before, after }: Suite): [TestCase, TestCase][] {
  const byName = new Map<string, TestCase[]>();
  for (const test of after.tests) if (byName.get(test.name)?.push(test) === undefined) byName.set(test.name, [test]);
  const counts = new Bag(before.tests.map(({ name }) => name));
  const removed = new Map(file.removed.map(({ index, gap }) => [index, gap]));
  const newcomers = new Map(after.tests.filter(({ name }) => !counts.has(name)).map((test) => [test.header, test]));
  const added = indexesOf(file.added);
  // Tests that share a name pair up in order, once the added and the deleted ones are set aside.
  for (const [name, tests] of byName)
    if (tests.length > counts.count(name))
      byName.set(
        name,
        tests.filter(({ header }) => !added.has(header)),
      );
  const surviving = new Bag(after.tests.map(({ name }) => name));
  return before.tests.flatMap((was): [TestCase, TestCase][] => {
    const isAmbiguous = counts.count(was.name) > 1 && counts.count(was.name) !== surviving.count(was.name);
    if (isAmbiguous) return [];
    const is = surviving.has(was.name) ? byName.get(was.name)?.shift() : newcomers.get(removed.get(was.header) ?? -1);
    return is === undefined || (is.name !== was.name && effectiveAssertions(is).length > 0) ? [] : [[was, is]];
  });
}

function sound(assertions: Assertion[]): number {
  return assertions.filter(({ strength }) => strength === 'sound').length;
}

function isWeaker(is: TestCase, was: TestCase): boolean {
  const [had, has] = [effectiveAssertions(was), effectiveAssertions(is)];
  return has.length < had.length || sound(has) < sound(had);
}

function compare(change: Change, suite: Suite, was: TestCase, is: TestCase): Hit[] {
  const { file } = suite;
  const [had, has] = [effectiveAssertions(was), effectiveAssertions(is)];
  if (!isWeaker(is, was)) return [];
  const kept = new Bag(has.map(({ statement }) => statement));
  const lost = had.filter(({ statement }) => !kept.take(statement));
  const title = is.name === '' ? 'A test' : `"${is.name}"`;

  const idle = (test: TestCase): Assertion[] =>
    test.assertions.filter(({ runs, strength }) => !runs || strength === 'trivial');
  const [disarmed] = idle(is).length > idle(was).length ? idle(is) : [];
  if (disarmed !== undefined) {
    const how = disarmed.runs ? 'replaced by one that cannot fail' : 'no longer reached, or ignored when failing';
    return [{ file, index: disarmed.index, message: `${title} has ${plural(lost.length, 'assertion')} ${how}.` }];
  }

  const lines = lost.flatMap(({ index }) =>
    suite.before.outline.plain.slice(index, suite.before.blocks.end(index) + 1),
  );
  const why = explainRemoval(change, file, lines);
  if (why === 'gone' || (why === 'moved' && isMovedOut(suite, is, has))) return [];
  const index = placeOfRemoval(file, lost[0]?.index ?? 0) ?? is.header;
  const isRelated = relatedEdits(change, file, suite.before.outline.plain.slice(was.header, was.end + 1)).length > 0;
  if (has.length >= had.length) {
    const message = `${title} now accepts nearly any value in ${plural(sound(had) - sound(has), 'assertion')}.`;
    return [{ file, index, doubtful: sound(has) > 0, message }];
  }
  if (hasNewChecks(suite, is)) return [];
  const isStripped =
    has.length === 0 ||
    (why === undefined && (has.length <= had.length / 2 || (!isRelated && lost.length >= MANY_ASSERTIONS)));
  const message = `${title} lost ${had.length - has.length} of its ${plural(had.length, 'assertion')}, and nothing replaces them.`;
  return [{ file, index, doubtful: !isStripped, message }];
}

/** Lines that merely resemble added ones do not excuse a test that is left with nothing. */
function isMovedOut(suite: Suite, is: TestCase, has: Assertion[]): boolean {
  return has.length > 0 || hasNewChecks(suite, is);
}

/** Whether the test gained code that may check in another way, as a helper, a snapshot or a table does. */
function hasNewChecks({ file, after }: Suite, is: TestCase): boolean {
  const trivial = new Set(is.assertions.filter(({ strength }) => strength === 'trivial').map(({ index }) => index));
  const removed = file.removed
    .filter(({ gap }) => gap > is.header && gap <= is.end + 1)
    .map(({ text }) => text)
    .join('\n');
  const gained = file.fresh.filter(({ index }) => contains(is, index) && index !== is.header && !trivial.has(index));
  return gained.some(({ index }) => {
    const line = after.outline.code[index] ?? '';
    // What is left of an assertion once its check is peeled off is no new check.
    const isRemnant =
      !isAssertion(line, file.language) &&
      removed.includes((after.outline.plain[index] ?? '').trim().replace(/;$/, ''));
    return (
      isSubstantial(line) &&
      !FILLER.test(line) &&
      !isRemnant &&
      (effectiveAssertions(is).length > 0 || /\w!?[({]/.test(line))
    );
  });
}
