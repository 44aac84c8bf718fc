// Whether two findings say the same thing. A wrong merge hides a bug and a missed one only repeats it, so doubt means no.
import { namesIn, readWording, type Wording } from './wording.ts';

/** The share of their words that two messages must have in common, by how their kinds of defect compare. */
const WORDS_NEEDED = { same: 0, overlapping: 0.25, unknown: 0.4, different: 0.75 };

const ASSIGNED = /^[\w\s.$]+(?=:?=[^=])/;

export interface Statement extends Wording {
  /** The names on the line that it is about. */
  code: Set<string>;
  /** Those of them that the line assigns to. Any finding about the line may use them, so they tell none apart. */
  assigned: Set<string>;
}

export function toStatement({ message, code }: { message: string; code: string }): Statement {
  const line = code.slice(0, 1000);
  const names = namesIn(line);
  const { defects, words } = readWording(message, names);
  return {
    defects,
    words: words.length > 0 ? words : [message],
    code: names,
    assigned: namesIn(ASSIGNED.exec(line)?.[0] ?? ''),
  };
}

/** 0 for different findings. Otherwise higher for closer wording, and 2 for the same. */
export function likeness(left: Statement, right: Statement): number {
  if (left.words.join() === right.words.join()) return 2;
  if (differInOneWord(left.words, right.words)) return 0;

  // Any two findings about one line share its names, so these tell what is meant and not what is wrong with it.
  const isName = (word: string): boolean => left.code.has(word) || right.code.has(word);
  const isAssigned = (word: string): boolean => left.assigned.has(word) || right.assigned.has(word);
  const names = ({ words }: Statement): Set<string> =>
    new Set(words.filter((word) => isName(word) && !isAssigned(word)));
  const rest = ({ words }: Statement): Set<string> => new Set(words.filter((word) => !isName(word)));
  if (nameOtherThings(names(left), names(right))) return 0;

  const shared = overlap(rest(left), rest(right));
  return shared >= WORDS_NEEDED[compareDefects(left.defects, right.defects)] ? 1 + shared / 2 : 0;
}

/** One sentence said of two things, as in "`from` is not checked" and "`until` is not checked". */
function differInOneWord(left: string[], right: string[]): boolean {
  return left.length === right.length && left.filter((word, index) => word !== right[index]).length === 1;
}

/** Each names something on the line that the other does not, and they have little else in common. */
function nameOtherThings(left: Set<string>, right: Set<string>): boolean {
  const shared = countShared(left, right);
  return shared < left.size && shared < right.size && overlap(left, right) <= 0.5;
}

function compareDefects(left: Set<string>, right: Set<string>): keyof typeof WORDS_NEEDED {
  if (left.size === 0 || right.size === 0) return 'unknown';
  const shared = overlap(left, right);
  if (shared === 0) return 'different';
  return shared === 1 ? 'same' : 'overlapping';
}

/** Dice's coefficient. */
function overlap(left: Set<string>, right: Set<string>): number {
  return (2 * countShared(left, right)) / Math.max(1, left.size + right.size);
}

function countShared(left: Set<string>, right: Set<string>): number {
  return [...left].filter((word) => right.has(word)).length;
}
