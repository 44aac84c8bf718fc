import { indexesOf, type CodeFile } from '../change/changed-file.ts';
import { essence } from '../change/words.ts';
import { isConditional } from './flow.ts';
import { annotatedLine, type Inventory, type TestCase } from './inventory.ts';

const SET_UP = /\b(before\w*|Before\w*|setUp\w*|SetUp\w*|setup\w*|TestMain|TestInitialize)\b/;
const WHOLE_FILE = /^\s*(pytestmark\b|#!\[|#if |@moduletag|pytest\.skip\(|raise |test\.(skip|fixme)\(\s*(true|\)))/;

/** A line that skips or focuses tests, with the tests that it applies to. */
export interface Mark {
  index: number;
  tests: TestCase[];
}

/** The added lines that match and apply to tests unconditionally. */
export function addedMarks(file: CodeFile, inventory: Inventory, pattern: RegExp | undefined): Mark[] {
  const added = indexesOf(file.added);
  return marksIn(inventory, pattern).filter(({ index }) => added.has(index));
}

/** The column of a mark on a line. Its first argument, which may be a condition, can stand on the next line. */
export function markAt(code: readonly string[], index: number, pattern: RegExp | undefined): number | undefined {
  const line = code[index] ?? '';
  const at = pattern?.exec(/[\w\]]\($/.test(line) ? line + (code[index + 1]?.trim() ?? '') : line)?.index;
  return at !== undefined && at < line.length ? at : undefined;
}

export function marksIn(inventory: Inventory, pattern: RegExp | undefined): Mark[] {
  const { code } = inventory.outline;
  return code.flatMap((line, index) => {
    const at = markAt(code, index, pattern);
    if (at === undefined) return [];
    const hasInlineCondition =
      /\b(if|unless)\b(?!\s*\(?\s*(true|True)\b)|\s\?\s|&&|\|\|/.test(line.slice(0, at)) ||
      /\s(if|unless) (?!true|false)/.test(line.slice(at));
    const isChosen = /^\s*[?:] /.test(line) || /^\s*(const|let|var) \w+ =$/.test(code[index - 1] ?? '');
    if (
      hasInlineCondition ||
      isChosen ||
      isConditional(code, inventory.blocks, index) ||
      followsGuard(inventory, index)
    )
      return [];
    return [{ index, tests: testsUnder(inventory, index) }];
  });
}

/** Whether a mark stood on the same thing before, so that the change only rewrote or moved it. */
export function markKey({ outline, blocks }: Inventory, { index, tests }: Mark): string {
  const [only] = tests;
  return tests.length === 1 && only !== undefined
    ? only.name
    : essence(outline.plain[annotatedLine(outline.code, blocks, index)] ?? '');
}

/** After `if (supported) return`, a skip is as conditional as one inside an `if`. */
function followsGuard({ outline, blocks }: Inventory, index: number): boolean {
  const start = blocks.parent(index) ?? index;
  return outline.code.slice(Math.max(start + 1, index - 6), index).some((line) => /\breturn\b/.test(line));
}

function testsUnder({ tests, testAt, outline: { code }, blocks }: Inventory, index: number): TestCase[] {
  const own = testAt[index];
  if (own !== undefined) return [own];
  const within = (header: number): TestCase[] => {
    const end = blocks.end(header);
    return tests.filter((test) => test.header >= header && test.header <= end);
  };
  const line = code[index] ?? '';
  const parent = blocks.parent(index);
  if (WHOLE_FILE.test(line) && (parent === undefined || line.includes('#if'))) return tests;
  if (line.includes('__test__')) return parent === undefined ? tests : within(parent);
  const grouped = within(annotatedLine(code, blocks, index));
  if (grouped.length > 0 || parent === undefined) return grouped;
  // In a set-up hook, or loose in a group, a skip applies to the whole group. In a helper it applies to its callers.
  const header = code[parent] ?? '';
  if (/pytestmark/.test(header)) return tests;
  if (!SET_UP.test(header)) return /\b(describe|context)\b/.test(header) ? within(parent) : [];
  const group = blocks.parent(parent);
  return group === undefined ? tests : within(group);
}
