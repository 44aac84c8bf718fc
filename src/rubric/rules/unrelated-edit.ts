import type { Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { folderOf, stemOf } from '../change/paths.ts';
import { wordsOf } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';

/** A change over more files than this is a sweep, and its parts need have nothing in common. */
const MOST_FILES = 12;

export const unrelatedEdit: Rule = {
  id: 'unrelated-edit',
  description: 'An edit that shares no name with the rest of a change whose other parts belong together.',
  harm: 'It gets less review than it would alone, and cannot be reverted alone.',
  remedy: 'Move it to a change of its own.',
  severity: 'warning',
  dimension: 'scope-discipline',
  points: 5,
  check,
};

function check({ files, code }: Change): Hit[] {
  if (code.length < 3 || files.length > MOST_FILES) return [];
  const vocabulary = new Map(files.map((file) => [file, vocabularyOf(file)]));
  const areLinked = (one: ChangedFile, other: ChangedFile): boolean =>
    one !== other && [...(vocabulary.get(one) ?? [])].some((word) => vocabulary.get(other)?.has(word));
  const loners = code.filter((file) => !files.some((other) => areLinked(file, other)));
  // With several loners it is a round of small fixes, and no one of them is the stray.
  const [stray, second] = loners;
  if (
    stray === undefined ||
    second !== undefined ||
    stray.isTest ||
    stray.status !== 'modified' ||
    stray.fresh.length === 0
  )
    return [];
  const rest = code.filter((file) => file !== stray);
  if (
    !rest.some(({ isTest }) => isTest) ||
    rest.some(({ path, isTest }) => !isTest && folderOf(path) === folderOf(stray.path) && rest.length > 3)
  )
    return [];
  // Tests that change with no other product code are about this file, whatever words they use.
  if (rest.every(({ isTest }) => isTest)) return [];
  return [
    {
      file: stray,
      index: stray.fresh[0]?.index,
      message: `This edit shares no name with the other ${files.length - 1} files, which belong together.`,
    },
  ];
}

/** The words in and around a file's edits, compound names taken apart. */
function vocabularyOf({ path, hunks }: ChangedFile): Set<string> {
  const lines = [
    stemOf(path),
    ...hunks.flatMap((hunk) => hunk.lines.slice(0, 500).map(({ text }) => text.slice(0, 200))),
  ];
  return wordsOf(lines.map((line) => line.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()));
}
