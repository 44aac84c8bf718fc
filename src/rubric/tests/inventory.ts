import { essence, isSubstantial } from '../change/words.ts';
import type { Language } from '../languages/language.ts';
import { Blocks } from '../syntax/blocks.ts';
import type { Outline } from '../syntax/outline.ts';
import { declarationIn } from '../syntax/sketch.ts';
import { isAssertion, strengthOf, type Strength } from './assertions.ts';
import { deadLines } from './flow.ts';

const ANNOTATION = /^\s*(@\w|#\[|\[[A-Z])/;
const LONGEST_PREAMBLE = 200;
const LONGEST_STATEMENT = 12;

export interface Assertion {
  index: number;
  statement: string;
  strength: Strength;
  /** False after an early return, under `if (false)` or inside a `try` that drops the failure. */
  runs: boolean;
}

export interface TestCase {
  name: string;
  /** Its first attribute or decorator, the line that names it, and its last line. */
  start: number;
  header: number;
  end: number;
  /** The essence of each line after the header that says something. */
  body: string[];
  assertions: Assertion[];
}

/** The tests in one version of one file. */
export interface Inventory {
  outline: Outline;
  blocks: Blocks;
  tests: TestCase[];
  /** The innermost test on each line. */
  testAt: (TestCase | undefined)[];
}

export function takeInventory(outline: Outline, language: Language): Inventory {
  const { code, plain, comments } = outline;
  const { marker, markedOnly } = language.tests;
  const opener =
    markedOnly !== undefined && code.some((line) => markedOnly.test(line)) ? undefined : language.tests.opener;
  const blocks = new Blocks(outline, language);
  const headers = new Set<number>();
  for (const [index, line] of code.entries()) {
    // PHPUnit's marker lives in a doc comment.
    const isMarked =
      marker !== undefined && (marker.test(line) || /^\s*\/?\*+ @test\b/.test(comments.get(index) ?? ''));
    const header = isMarked ? annotatedLine(code, blocks, index + Number(line === '')) : index;
    if (isMarked || opener?.test(line) === true) headers.add(header);
  }
  const tests = [...headers].map((header): TestCase => {
    const end = blocks.end(header);
    // Most rules look into only the few tests that changed.
    let body: string[] | undefined;
    let assertions: Assertion[] | undefined;
    return {
      name: nameOf(outline, language, header, end),
      start: firstAnnotation(code, blocks, header),
      header,
      end,
      get body() {
        return (body ??= plain
          .slice(header + 1, end + 1)
          .filter(isSubstantial)
          .map(essence));
      },
      get assertions() {
        return (assertions ??= assertionsIn({ outline, blocks }, language, header, end));
      },
    };
  });
  const testAt = Array<TestCase | undefined>(code.length);
  for (const test of tests) testAt.fill(test, test.start, test.end + 1);
  return { outline, blocks, tests, testAt };
}

/** What a hunk shows of tests whose first lines it does not show, as one nameless test. */
export function looseLines(inventory: Inventory, language: Language): TestCase {
  const end = inventory.outline.code.length - 1;
  const owned = new Set(inventory.tests.flatMap(({ assertions }) => assertions.map(({ index }) => index)));
  const assertions = assertionsIn(inventory, language, -1, end)
    .filter(({ index }) => !owned.has(index))
    .map((assertion) => ({ ...assertion, runs: true }));
  return { name: '', start: 0, header: -1, end, body: [], assertions };
}

function assertionsIn(
  { outline: { code, plain }, blocks }: Pick<Inventory, 'outline' | 'blocks'>,
  language: Language,
  header: number,
  end: number,
): Assertion[] {
  const dead = deadLines(code, blocks, header, end);
  const assertions: Assertion[] = [];
  for (let index = Math.max(0, header); index <= end; index += 1) {
    // A test's own name may well begin with "should", so only what follows it counts.
    const line = index === header ? (/(?:=>|\{|\):)(.*)/.exec(code[index] ?? '')?.[1] ?? '') : (code[index] ?? '');
    if (!isAssertion(line, language)) continue;
    let last = Math.min(blocks.end(index), index + LONGEST_STATEMENT);
    while (last < index + LONGEST_STATEMENT && /^\s*\./.test(code[last + 1] ?? '')) last += 1;
    const statement = essence(
      index === header
        ? (plain[index] ?? '').slice(-line.length).replace(/^\s*\{|;?\s*\}\)?;?$/g, '')
        : plain.slice(index, last + 1).join(''),
    );
    assertions.push({ index, statement, strength: strengthOf(statement), runs: !dead.has(index) });
  }
  return assertions;
}

export function contains({ start, end }: TestCase, index: number): boolean {
  return index >= start && index <= end;
}

/** The assertions that can fail. */
export function effectiveAssertions({ assertions }: TestCase): Assertion[] {
  return assertions.filter(({ runs, strength }) => runs && strength !== 'trivial');
}

/** The declaration that the attribute on a line belongs to. */
export function annotatedLine(code: readonly string[], blocks: Blocks, from: number): number {
  for (let index = from; index < Math.min(code.length, from + LONGEST_PREAMBLE); index += 1) {
    const line = code[index] ?? '';
    if (line.trim() === '') continue;
    if (!ANNOTATION.test(line) || /\b(void|fn|fun|func|Task|function|class) \w/.test(line)) return index;
    if (/[([{,]$/.test(line)) index = blocks.end(index);
  }
  return from;
}

function firstAnnotation(code: readonly string[], blocks: Blocks, header: number): number {
  let start = header;
  for (let index = header - 1; index >= Math.max(0, header - LONGEST_PREAMBLE); index -= 1) {
    const line = code[index] ?? '';
    if (blocks.parent(index) !== blocks.parent(header) && index !== blocks.parent(header)) continue;
    if (ANNOTATION.test(line)) start = index;
    else if (!/^\s*([)\]]+)?$/.test(line)) break;
  }
  return start;
}

function nameOf({ code, plain }: Outline, language: Language, header: number, end: number): string {
  const line = code[header] ?? '';
  const declared = language.tests.opener?.exec(line)?.slice(1).find(Boolean);
  if (declared !== undefined) return declared;
  if (language.tests.opener?.test(line) !== true) {
    const bare = line.replace(/^\s*(@\w+(\(.*?\))?\s*|#?\[.*?\]\s*)+/, '');
    return declarationIn(bare, language)?.name ?? /(\w+)\s*\(/.exec(bare)?.[1] ?? plain[header]?.trim() ?? '';
  }
  const call = plain.slice(header, Math.min(end, header + LONGEST_PREAMBLE) + 1).join('\n');
  const title = /\.(each|for)\b/.test(line)
    ? /[)`]\(\s*(['"`])(.*?)(?<!\\)\1/.exec(call)
    : /^[^'"`\n]*\n?\s*(['"`])(.*?)(?<!\\)\1/.exec(call);
  return title?.[2] ?? plain[header]?.trim() ?? '';
}
