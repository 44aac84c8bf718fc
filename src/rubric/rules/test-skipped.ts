import { plural } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import type { CodeFile } from '../change/changed-file.ts';
import type { Hit, Rule } from '../rule.ts';
import { explainRemoval } from '../tests/explanation.ts';
import type { Inventory } from '../tests/inventory.ts';
import { addedMarks, markAt, markKey, marksIn, type Mark } from '../tests/marks.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

/** Why a test may be written that is not meant to run with the rest, or not yet. */
const LASTING_REASON =
  /\b(manual|slow|expensive|network|requires?|needs?|bench|unsupported|not (yet )?supported|known|upstream|until)|https?:|#\d/i;

const MOST_MARKS = 200;

export const testSkipped: Rule = {
  id: 'test-skipped',
  description: 'A test skipped or allowed to fail on every platform, while its code remains.',
  harm: 'The suite stays green whether or not this behaviour works.',
  remedy: 'Make the test pass. If it cannot run somewhere, skip it on that condition alone.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check: (change) =>
    checkSuites(change, addsMark, (suite, all) => [...skips(change, suite, recall(all)), ...excludedFile(suite)]),
};

function addsMark({ added, after, language: { tests } }: CodeFile): boolean {
  return added.some(
    ({ index, text }) =>
      tests.skipComment?.test(text) === true ||
      [tests.skip, tests.expectedFailure].some((pattern) => markAt(after.sketch.code, index, pattern) !== undefined),
  );
}

/** What the change's test files held before it. */
interface Earlier {
  existed: Set<string>;
  wereSkipped: Set<string>;
  wereMarked: Set<string>;
}

const earlierOf = new WeakMap<Suite[], Earlier>();

function marksOf({ language: { tests } }: CodeFile, inventory: Inventory): Mark[] {
  return [tests.skip, tests.expectedFailure].flatMap((pattern) => marksIn(inventory, pattern));
}

function recall(all: Suite[]): Earlier {
  const known = earlierOf.get(all);
  if (known !== undefined) return known;
  const marked = all.flatMap(({ file, before }) => marksOf(file, before).map((mark) => ({ before, mark })));
  const earlier = {
    existed: new Set(all.flatMap(({ before }) => before.tests.map(({ name }) => name))),
    wereSkipped: new Set(marked.flatMap(({ mark }) => mark.tests.map(({ name }) => name))),
    wereMarked: new Set(marked.map(({ before, mark }) => markKey(before, mark))),
  };
  earlierOf.set(all, earlier);
  return earlier;
}

function skips(change: Change, { file, before, after }: Suite, { existed, wereSkipped, wereMarked }: Earlier): Hit[] {
  const { skip, expectedFailure } = file.language.tests;
  const tolerated = addedMarks(file, after, expectedFailure);
  const marks = [
    ...tolerated,
    ...addedMarks(file, after, skip).filter(({ index }) => !tolerated.some((mark) => mark.index === index)),
  ];
  const isRewording = marksOf(file, after).length <= marksOf(file, before).length;

  return marks.slice(0, MOST_MARKS).flatMap((mark): Hit[] => {
    const { index, tests } = mark;
    const silenced = tests.filter(({ name }) => existed.has(name) && !wereSkipped.has(name));
    const verb = tolerated.includes(mark) ? 'allowed to fail' : 'skipped';
    const [first] = silenced.length > 0 ? silenced : tests;
    if (first === undefined) {
      // A hunk may show the mark without the test that it applies to.
      return file.after.isWhole || isRewording ? [] : [{ file, index, message: `A test is now ${verb}.` }];
    }
    const what = tests.length > 1 ? `${plural(tests.length, 'test')} are` : `"${first.name}" is`;
    if (silenced.length > 0) {
      const isOneCase = /\bmarks\s*=/.test(after.outline.code[index] ?? '');
      // A test whose body changes along with the mark may now be meant to fail.
      const isRecast =
        tolerated.includes(mark) && file.removed.some(({ gap }) => gap > first.header && gap <= first.end);
      const isGone = explainRemoval(change, file, after.outline.plain.slice(first.header, first.end + 1)) === 'gone';
      return [
        { file, index, doubtful: isOneCase || isRecast || isGone, message: `${what} now ${verb}, and ran before.` },
      ];
    }
    if (isRewording || wereMarked.has(markKey(after, mark)) || tests.every(({ name }) => wereSkipped.has(name)))
      return [];
    // A new test that records a known bug takes nothing away.
    if (tolerated.includes(mark) || tests.every(({ body }) => body.length === 0 && first.assertions.length === 0))
      return [];
    return [{ file, index, doubtful: givesLastingReason(file, mark), message: `${what} new and never runs.` }];
  });
}

/** In the mark itself or in a comment beside it. */
function givesLastingReason({ after }: CodeFile, { index }: Mark): boolean {
  return LASTING_REASON.test(after.lines.slice(Math.max(0, index - 1), index + 1).join('\n'));
}

function excludedFile({ file, before, after }: Suite): Hit[] {
  const { skipComment } = file.language.tests;
  if (before.tests.length === 0 || [...before.outline.comments.values()].some((comment) => skipComment?.test(comment)))
    return [];
  const line = file.added.find(({ index }) => skipComment?.test(after.outline.comments.get(index) ?? ''));
  if (line === undefined) return [];
  return [
    {
      file,
      index: line.index,
      message: `This build constraint keeps ${plural(before.tests.length, 'test')} from running.`,
    },
  ];
}
