// Whether the rest of a change accounts for test code that it removes.
import { perChange, type Change } from '../change/change.ts';
import type { ChangedFile, Line } from '../change/changed-file.ts';
import { isDocument, stemOf } from '../change/paths.ts';
import { Bag, essence, isSubstantial, shareIn, wordsOf } from '../change/words.ts';
import type { Source } from '../syntax/source.ts';

/** `gone`: the code went too. `moved`: other tests took over. `shrunk`: related code lost lines, so it may have gone. */
export type Explanation = 'gone' | 'moved' | 'shrunk';

const SAME_LINES = 0.6;
const SAME_WORDS = 0.8;
const MOSTLY_LOST = 2 / 3;
const SHORTEST_SUBJECT = 4;
const MOST_WORDS = 200;

interface ProductEdit {
  subject: string;
  /** How many lines it removed, and how many more that is than it added. */
  removedLines: number;
  lostLines: number;
  removedWords: Set<string>;
}

interface Background {
  /** Names and messages that the product no longer has. */
  vanished: Set<string>;
  deletedSubjects: Set<string>;
  edits: ProductEdit[];
  addedTestLines: Bag;
  addedTestWords: Set<string>;
}

/** Why the lines may have been removed from a test in good faith, if the change shows a reason. */
export function explainRemoval(change: Change, file: ChangedFile, lines: readonly string[]): Explanation | undefined {
  const { vanished, deletedSubjects, addedTestLines, addedTestWords } = backgroundOf(change);
  const words = wordsOf(lines);
  if ([...words].some((word) => vanished.has(word)) || deletedSubjects.has(subjectOf(file.oldPath))) return 'gone';
  if (shareIn(lines.filter(isSubstantial).map(essence), addedTestLines) >= SAME_LINES) return 'moved';
  if (words.size >= 2 && shareIn(words, addedTestWords) >= SAME_WORDS) return 'moved';
  return relatedEdits(change, file, lines).some(({ lostLines }) => lostLines > 0) ? 'shrunk' : undefined;
}

/** The edits to product code that a test is about, going by the file's name or by the words that they share. */
export function relatedEdits(change: Change, file: ChangedFile, lines: readonly string[]): ProductEdit[] {
  const words = [...wordsOf(lines)].slice(0, MOST_WORDS);
  const subject = subjectOf(file.oldPath);
  return backgroundOf(change).edits.filter(
    (edit) => areAlike(edit.subject, subject) || words.filter((word) => edit.removedWords.has(word)).length >= 2,
  );
}

/** How many lines of product code the change takes away, if taking away is nearly all that it does there. */
export function linesWithdrawn(change: Change): number {
  const { edits } = backgroundOf(change);
  const total = (count: 'lostLines' | 'removedLines'): number => edits.reduce((sum, edit) => sum + edit[count], 0);
  return total('lostLines') >= total('removedLines') * MOSTLY_LOST ? total('lostLines') : 0;
}

/** Tests are often named with a prefix that their subject lacks, as `test_shop_cart` is for `cart`. */
function areAlike(product: string, test: string): boolean {
  return product === test || (product.length >= SHORTEST_SUBJECT && test.endsWith(product));
}

/** `parser` for parser.ts, parser.test.ts, test_parser.py and ParserTests.cs alike. */
function subjectOf(path: string): string {
  const stem = stemOf(path).replace(/^(test|spec)[_-]|[_-](tests?|spec)$|(?<=.)(Tests?|Spec)$/, '');
  const name = /^(index|mod|__init__|tests?)$/.test(stem) ? (path.split('/').at(-2) ?? stem) : stem;
  return name.toLowerCase().replace(/[_-]/g, '');
}

const backgroundOf = perChange(({ all }): Background => {
  const vanished = new Set<string>();
  const deletedSubjects = new Set<string>();
  const edits: ProductEdit[] = [];
  const added = { product: [] as string[], tests: [] as string[] };
  for (const file of all.filter(({ path }) => !isDocument(path))) {
    const [before, after] = [split(file, file.before, file.removed), split(file, file.after, file.added)];
    added.product.push(after.product.join('\n'));
    for (const line of after.tests) added.tests.push(line);
    if (file.isTest || file.language === undefined) continue;
    if (file.status === 'deleted') deletedSubjects.add(subjectOf(file.path));
    const removedWords = wordsOf(before.product);
    const kept =
      removedWords.size === 0 ? removedWords : wordsOf(file.after.sketch.plain.slice(0, inlineTestsStart(file.after)));
    const lost = [...removedWords].filter((word) => !kept.has(word));
    for (const word of distinctiveOf(lost, file)) vanished.add(word);
    const removedLines = before.product.filter(isSubstantial).length;
    const lostLines = removedLines - after.product.filter(isSubstantial).length;
    if (before.product.length + after.product.length > 0)
      edits.push({ subject: subjectOf(file.path), removedLines, lostLines, removedWords });
  }
  for (const word of wordsOf(added.product)) vanished.delete(word);
  return {
    vanished,
    deletedSubjects,
    edits,
    addedTestLines: new Bag(added.tests.map(essence)),
    addedTestWords: wordsOf(added.tests),
  };
});

/** A plain word may vanish from one file by chance. A compound name, or one that the file declared, does not. */
function distinctiveOf(words: string[], { before, removed }: ChangedFile): string[] {
  const declarations = words.length === 0 ? [] : removed.flatMap(({ index }) => before.sketch.declaredAt(index));
  const declared = new Set(declarations.filter(({ kind }) => kind !== 'variable').map(({ name }) => name));
  return words.filter((word) => /[a-z\d][A-Z]|\w_\w|\w{8}/.test(word) || declared.has(word));
}

/** Changed lines without their comments, told apart into product and test code. */
function split(file: ChangedFile, source: Source, lines: readonly Line[]): { product: string[]; tests: string[] } {
  if (lines.length === 0) return { product: [], tests: [] };
  const boundary = file.isTest ? 0 : inlineTestsStart(source);
  const textsOf = (some: Line[]): string[] => some.map(({ index }) => source.sketch.plain[index] ?? '').filter(Boolean);
  return {
    product: textsOf(lines.filter(({ index }) => index < boundary)),
    tests: textsOf(lines.filter(({ index }) => index >= boundary)),
  };
}

/** Where a Rust file's own tests begin; by custom they come last. */
function inlineTestsStart({ path, lines, isWhole }: Source): number {
  if (!path.endsWith('.rs')) return Infinity;
  const start = lines.findIndex(
    (line) => /^\s*(#\[(\w+::)*test\b|(pub )?mod tests? \{)/.test(line) || (!isWhole && /\bassert/.test(line)),
  );
  return start === -1 ? Infinity : start;
}
