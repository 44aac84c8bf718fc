import { perChange, type Change } from '../change/change.ts';
import { indexesOf, type CodeFile } from '../change/changed-file.ts';
import { folderOf, inFolder, isExample, stemOf } from '../change/paths.ts';
import { Bag } from '../change/words.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { Blocks } from '../syntax/blocks.ts';
import type { Outline } from '../syntax/outline.ts';
import { declarationsIn } from '../syntax/sketch.ts';

/** An attribute or a directive may register a function with something that calls it. */
const ANNOTATED = /^\s*(@|#\[(?!allow|inline|must_use)|\[[A-Z]|\/\/(export|go:))/;
/** One or two public functions without a caller are likely new interface. More are looked for in the whole tree. */
const LEAST_PUBLIC = 3;
const MOST_SEARCHED = 40;
/** In its declaration and its doc comment. */
const MOST_OWN_MENTIONS = 3;
/** A file that builds the names that it calls can use any method. */
const CALLS_BY_NAME = /(->|::)\{?\$\w+\}?\(|\b(getattr|call_user_func\w*|getDeclaredMethod|GetMethod)\(|\bthis\[/;

interface Unused {
  file: CodeFile;
  index: number;
  name: string;
  reach: 'file' | 'folder' | 'all';
}

export const unusedCode: Rule = {
  id: 'unused-code',
  description: 'A new function that nothing calls, tests or documents.',
  harm: 'It must be read and maintained although it does nothing, and no test shows that it works.',
  remedy: 'Delete it, or add the code or test that uses it.',
  severity: 'warning',
  dimension: 'minimal-diff',
  points: 5,
  pile: 3,
  check,
};

/** How often each word is added to the change. A new name can hardly be used anywhere else. */
const addedWords = perChange(
  ({ all }) => new Bag(all.flatMap(({ added }) => added.flatMap(({ text }) => text.match(/\w+/g) ?? []))),
);

async function check(change: Change): Promise<Hit[]> {
  const files = change.code.filter(
    (file) => file.after.isWhole && !file.isTest && !isExample(file.path) && !/\.(d\.ts|pyi)$/.test(file.path),
  );
  const sketched = files.flatMap((file) =>
    mayHaveUnused(change, file) ? unusedIn(change, file, file.after.sketch) : [],
  );
  const isPublicPile =
    change.head !== undefined && sketched.filter(({ reach }) => reach === 'all').length >= LEAST_PUBLIC;
  const counts = ({ reach }: Unused): boolean =>
    reach === 'all' ? isPublicPile : reach === 'file' || change.head !== undefined;
  const suspects = [...new Set(sketched.filter(counts).map(({ file }) => file))];
  const parsed = await Promise.all(suspects.map(async (file) => unusedIn(change, file, await file.after.parse())));
  const unused = parsed.flat().filter(counts).slice(0, MOST_SEARCHED);
  const usedElsewhere = await mentionsElsewhere(
    change,
    unused.filter(({ reach }) => reach !== 'file'),
  );
  return inEach(unused, ({ file, index, name, reach }) => {
    if (reach !== 'file' && usedElsewhere.has(name)) return [];
    const message = `Nothing uses the new ${reach === 'all' ? 'public ' : ''}function \`${name}\`.`;
    return [{ file, index, message, amount: reach === 'all' ? 0.6 : 1 }];
  });
}

function mayHaveUnused(change: Change, { fresh, language }: CodeFile): boolean {
  const declared = declarationsIn(
    fresh.map(({ text }) => text.trimEnd()),
    language,
  );
  return declared.some(({ kind, name }) => kind === 'function' && addedWords(change).count(name) <= MOST_OWN_MENTIONS);
}

function unusedIn(change: Change, file: CodeFile, outline: Outline): Unused[] {
  const callsByName = CALLS_BY_NAME.test(file.before.text);
  const fresh = indexesOf(file.fresh);
  const blocks = new Blocks(outline, file.language);
  const words = new Bag(file.after.text.match(/\w+/g) ?? []);
  const former = new Set(file.before.text.match(/\w+/g));
  // A framework or a user imports a whole module by its path.
  const isWiredIn =
    file.status === 'added' &&
    /^(index|main|mod|lib|__init__|route|page|layout|middleware)$|\.config\./.test(stemOf(file.path));
  return outline.declarations.flatMap(({ kind, name, index }) => {
    if (kind !== 'function' || !fresh.has(index) || former.has(name)) return [];
    if (
      words.count(name) > 1 + mentionsInOwnComment(outline, index, name) ||
      addedWords(change).count(name) > words.count(name)
    )
      return [];
    const parent = outline.code[blocks.parent(index) ?? -1];
    if (callsByName && parent !== undefined) return [];
    const reach = file.language.reach?.({ name, line: outline.code[index] ?? '', parent });
    const isRegistered =
      [index - 1, index].some((at) => ANNOTATED.test(file.after.lines[at] ?? '')) ||
      /^\s*\)\]?$/.test(outline.code[index - 1] ?? '');
    return reach === undefined || isRegistered || (isWiredIn && reach === 'all') ? [] : [{ file, index, name, reach }];
  });
}

/** A doc comment may well name what it documents. */
function mentionsInOwnComment({ comments }: Outline, index: number, name: string): number {
  const lines = [];
  for (let above = index - 1; comments.has(above); above -= 1) lines.push(comments.get(above));
  return new Bag(lines.join('\n').match(/\w+/g) ?? []).count(name);
}

async function mentionsElsewhere({ base }: Change, unused: Unused[]): Promise<Set<string>> {
  if (base === undefined || unused.length === 0) return new Set();
  const pathspecs = unused.map(({ file, reach }) => inFolder(reach === 'all' ? '' : folderOf(file.path), '*'));
  const paths = await base.search(
    unused.map(({ name }) => name),
    [...new Set(pathspecs)],
  );
  const texts = await Promise.all(paths.slice(0, 200).map((path) => base.read(path)));
  return new Set(texts.flatMap((text) => text?.match(/\w+/g) ?? []));
}
