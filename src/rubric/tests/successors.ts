// Whether another test takes over from one that is no longer there.
import { indexesOf } from '../change/changed-file.ts';
import { Bag, essence, shareIn, wordsOf } from '../change/words.ts';
import { effectiveAssertions, type TestCase } from './inventory.ts';
import type { Suite } from './suites.ts';

const SAME_LINES = 0.6;
const NEARLY_ALL_LINES = 0.85;
const SIMILAR_NAME = 0.6;
const SIMILAR_WORDS = 0.5;
const COMMON_LINE = 3;
const MOST_COMPARED = 100;

const newcomersOf = new WeakMap<Suite[], { names: Set<string>; lines: Set<string> }>();

export function canFail(test: TestCase): boolean {
  return effectiveAssertions(test).length > 0 || test.body.length > test.assertions.length;
}

export function newTestsIn({ before, after }: Suite): TestCase[] {
  const former = new Bag(before.tests.map(({ name }) => name));
  return after.tests.filter(({ name }) => !former.take(name));
}

/** The tests that were neither moved, renamed, rewritten, made a helper of, nor the duplicate of one that stays. */
export function withoutSuccessor(missing: TestCase[], suite: Suite, all: Suite[]): TestCase[] {
  const { file, after } = suite;
  const anywhere = newcomersIn(all);
  const own = newTestsIn(suite).filter(canFail);
  const occupied = new Set(own.flatMap(({ start, end }) => range(start - 1, end)));
  const bodies = new Set(after.tests.map(({ body }) => body.join('\n')));
  const namesakes = new Map(after.tests.map(({ name, body }) => [name, new Set(body)]));
  const gaps = new Map(file.removed.map(({ index, gap }) => [index, gap]));
  const mentions = new Bag(after.outline.code.flatMap((line) => line.match(/\w+/g) ?? []));

  const usage = new Bag(suite.before.tests.flatMap(({ body }) => [...new Set(body)]));
  const disabled = lingering(missing, suite);

  const isMoved = ({ name, body }: TestCase): boolean => {
    // Set-up that many tests repeat says nothing about which of them a new test replaces.
    const telling = body.filter((line) => usage.count(line) < COMMON_LINE);
    return anywhere.names.has(bare(name)) || shareIn(telling.length > 0 ? telling : body, anywhere.lines) >= SAME_LINES;
  };
  const isDuplicate = ({ name, body }: TestCase): boolean =>
    (body.length > 0 && bodies.has(body.join('\n'))) ||
    shareIn(body, namesakes.get(name) ?? new Set()) >= NEARLY_ALL_LINES;
  const isRewrittenInPlace = ({ start, end }: TestCase): boolean =>
    range(start, end).some((index) => occupied.has(gaps.get(index) ?? -2));
  const isHelperNow = ({ start, header }: TestCase): boolean => {
    const gap = gaps.get(header) ?? gaps.get(start);
    const [declared] = gap === undefined ? [] : after.outline.declaredAt(gap);
    return declared?.kind === 'function' && !gaps.has(header + 2) && mentions.count(declared.name) > 1;
  };
  const isReworded = (test: TestCase): boolean =>
    own.slice(0, MOST_COMPARED).some((other) => areSimilar(test, other, suite));
  const waysFor = (test: TestCase): (typeof isMoved)[] =>
    disabled.has(test) ? [isMoved, isHelperNow] : [isMoved, isDuplicate, isRewrittenInPlace, isHelperNow, isReworded];
  return missing.filter((test) => !waysFor(test).some((holds) => holds(test)));
}

/** The tests whose lines are still in the file: as comments, or untouched in a function that no runner calls. */
export function lingering(tests: TestCase[], { file, after }: Suite): Set<TestCase> {
  const added = indexesOf(file.added);
  const comments = [...after.outline.comments.values()].map((comment) => comment.replace(/^\s*(\/\/|#)/, ''));
  const untouched = after.outline.plain.filter(
    (_line, index) => after.testAt[index] === undefined && !added.has(index),
  );
  const idle = new Set([...comments, ...untouched].map(essence));
  return new Set(tests.filter(({ body }) => body.length > 0 && shareIn(body, idle) >= NEARLY_ALL_LINES));
}

function newcomersIn(all: Suite[]): { names: Set<string>; lines: Set<string> } {
  const known = newcomersOf.get(all);
  if (known !== undefined) return known;
  const tests = all.flatMap(newTestsIn);
  const newcomers = {
    names: new Set(tests.map(({ name }) => bare(name))),
    lines: new Set(tests.flatMap(({ body }) => body)),
  };
  newcomersOf.set(all, newcomers);
  return newcomers;
}

function areSimilar(was: TestCase, is: TestCase, { before, after }: Suite): boolean {
  const partsOf = ({ name }: TestCase): Set<string> =>
    wordsOf([name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()]);
  const parts = partsOf(was);
  if (parts.size < 2 || shareIn(parts, partsOf(is)) < SIMILAR_NAME) return false;
  const words = wordsOf(before.outline.plain.slice(was.header + 1, was.end + 1));
  return shareIn(words, wordsOf(after.outline.plain.slice(is.start, is.end + 1))) >= SIMILAR_WORDS;
}

/** A name without what a port to another framework would change. */
function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]|^test/gu, '');
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_unused, at) => first + at);
}
