import { perChange, type Change } from '../change/change.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { folderOf, inFolder, isExample, nameOf } from '../change/paths.ts';
import { Bag } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';
import { Blocks } from '../syntax/blocks.ts';
import type { Outline } from '../syntax/outline.ts';
import { declarationIn } from '../syntax/sketch.ts';

/** An attribute or a directive may register a function with something that calls it. */
const ANNOTATED = /^\s*(@|#\[(?!allow|inline|must_use)|\[[A-Z]|\/\/(export|go:))/;
/** One or two public functions without a caller are likely new interface, and no number of them is a gross fault. */
const LEAST_PUBLIC = 3;
const MOST_REPORTED = 40;
const ENTRY_MODULE = /^(index|main|mod|lib|__init__|route|page|layout|middleware)\.|\.config\./;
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
  ({ all }) =>
    new Bag(
      all.flatMap(({ added, after }) => added.flatMap(({ index }) => after.fullLines[index]?.match(/\w+/g) ?? [])),
    ),
);

async function check(change: Change): Promise<Hit[]> {
  const files = change.code.filter(
    (file) => file.after.isWhole && !file.isTest && !isExample(file.path) && !/\.(d\.ts|pyi)$/.test(file.path),
  );
  const sketched = files.flatMap((file) =>
    mayHaveUnused(change, file) ? unusedIn(change, file, file.after.sketch) : [],
  );
  const hasManyPublic = sketched.filter(({ reach }) => reach === 'all').length >= LEAST_PUBLIC;
  const counts = ({ reach }: Unused): boolean =>
    reach === 'file' || (change.base !== undefined && (reach === 'folder' || hasManyPublic));
  const mostCertainFirst = sketched
    .filter(counts)
    .sort((left, right) => Number(left.reach === 'all') - Number(right.reach === 'all'));
  const suspects = [...new Set(mostCertainFirst.slice(0, MOST_REPORTED).map(({ file }) => file))];
  const parsed = await Promise.all(suspects.map(async (file) => unusedIn(change, file, await file.after.parse())));
  const unused = parsed.flat().filter(counts).slice(0, MOST_REPORTED);
  const usedNearby = await mentionsInFolders(
    change,
    unused.filter(({ reach }) => reach !== 'file'),
  );
  return unused
    .filter(({ name, reach }) => reach === 'file' || !usedNearby.has(name))
    .map(({ file, index, name, reach }) => ({
      file,
      index,
      message: `Nothing uses the new ${reach === 'all' ? 'public ' : ''}function \`${name}\`.`,
      amount: reach === 'all' ? 0 : 1,
    }));
}

function mayHaveUnused(change: Change, { fresh, language }: CodeFile): boolean {
  return fresh.some(({ text }) => {
    const declared = declarationIn(text, language);
    return declared?.kind === 'function' && addedWords(change).count(declared.name) <= MOST_OWN_MENTIONS;
  });
}

function unusedIn(change: Change, file: CodeFile, outline: Outline): Unused[] {
  const lonely = file.fresh
    .flatMap(({ index }) => outline.declaredAt(index))
    .filter(
      ({ kind, name, index }) =>
        kind === 'function' && addedWords(change).count(name) <= 1 + mentionsInOwnComment(outline, index, name),
    );
  if (lonely.length === 0) return [];
  const former = new Set(file.before.text.match(/\w+/g));
  const blocks = new Blocks(outline, file.language);
  const isModule = /\b(import|export|require|exports)\b/.test(file.after.text);
  const callsByName = CALLS_BY_NAME.test(file.before.text);
  // A framework or a user imports a whole module by its path.
  const isWiredIn = file.status === 'added' && ENTRY_MODULE.test(nameOf(file.path));
  return lonely.flatMap(({ name, index }) => {
    const parent = outline.code[blocks.parent(index) ?? -1];
    const reach = file.language.reach?.({ name, line: outline.code[index] ?? '', parent, isModule });
    if (reach === undefined || former.has(name) || isAnnotated(file, outline, index)) return [];
    return (callsByName && parent !== undefined) || (isWiredIn && reach === 'all')
      ? []
      : [{ file, index, name, reach }];
  });
}

function isAnnotated({ after }: CodeFile, { code }: Outline, index: number): boolean {
  const endsLongAnnotation = /^\s*\)\]?$/.test(code[index - 1] ?? '');
  return endsLongAnnotation || [index - 1, index].some((at) => ANNOTATED.test(after.lines[at] ?? ''));
}

/** A doc comment may well name what it documents. */
function mentionsInOwnComment({ comments }: Outline, index: number, name: string): number {
  const lines = [];
  for (let above = index - 1; comments.has(above); above -= 1) lines.push(comments.get(above));
  return new Bag(lines.join('\n').match(/\w+/g) ?? []).count(name);
}

/** A package may already call a function that the change defines for one more platform. */
async function mentionsInFolders({ base }: Change, unused: Unused[]): Promise<Set<string>> {
  if (base === undefined || unused.length === 0) return new Set();
  const pathspecs = unused.map(({ file }) => `:(glob)${inFolder(folderOf(file.path), '*')}`);
  const paths = await base.search(
    unused.map(({ name }) => name),
    [...new Set(pathspecs)],
  );
  const texts = await Promise.all(paths.slice(0, 200).map((path) => base.read(path)));
  return new Set(texts.flatMap((text) => text?.match(/\w+/g) ?? []));
}
