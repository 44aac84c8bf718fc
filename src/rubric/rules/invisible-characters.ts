import { listSome, plural } from '../../support/text.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { isAgentContext, isDocument, isSample } from '../change/paths.ts';
import type { Hit, Rule } from '../rule.ts';

const INVISIBLE =
  /[\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u180E\u3164\uFEFF\u{E0000}-\u{E007F}]|[\uFE00-\uFE0F]|[\u{E0100}-\u{E01EF}]/gu;
/** Those that reorder or smuggle text. In source code only these count. */
const DECEPTIVE = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
const DIRECTION_MARK = /[\u200E\u200F\u202A-\u202C\u2066-\u2069]/g;

/** Where such characters are part of correct writing. */
const LEGITIMATE = [
  /\u{1F3F4}[\u{E0061}-\u{E007A}\u{E0030}-\u{E0039}]{4,6}\u{E007F}/gu,
  /(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\uFE0F?)\u200D(?=\p{Extended_Pictographic})/gu,
  // One variation selector, after whatever it varies.
  /(?<![\uFE00-\uFE0F\u{E0100}-\u{E01EF}])[\uFE00-\uFE0F\u{E0100}-\u{E01EF}](?![\uFE00-\uFE0F\u{E0100}-\u{E01EF}])/gu,
  // Joiners and word breaks in scripts that need them.
  /(?<=[^\P{L}\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]|\p{M})[\u200B-\u200D\u180E]{1,2}(?![\u200B-\u200D])|(?<![\u200B-\u200D])[\u200B-\u200D]{1,2}(?=[^\P{L}\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}])/gu,
  // Release notes defuse a mention or a code fence this way.
  /(?<=[@#`])\u200B|\u200B(?=```)/g,
];

export const invisibleCharacters: Rule = {
  id: 'invisible-characters',
  description: 'Invisible characters in docs or agent instructions, and text-reordering ones in code.',
  harm: 'A model or a compiler reads something that the reviewer cannot see.',
  remedy: 'Delete them, or write them as visible escapes where they are needed.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  check: ({ files }) => files.flatMap(check),
};

function check(file: ChangedFile): Hit[] {
  const isProse = isDocument(file.path) || isAgentContext(file.path);
  if (!isAgentContext(file.path) && (file.isTest || isSample(file.path) || (!isProse && file.language === undefined)))
    return [];
  // Not `fresh`: some of these characters count as white space, and so would pass for restyling.
  const suspects = file.added.filter(({ index }) => file.after.fullLines[index]?.search(INVISIBLE) !== -1);
  if (suspects.length === 0) return [];
  const isRightToLeft = RIGHT_TO_LEFT.test(file.after.text);
  const hiddenIn = (line: string, index: number): string[] => {
    const body = index === 0 ? line.replace(/^\uFEFF/, '') : line;
    const rest = LEGITIMATE.reduce(
      (text, pattern) => text.replace(pattern, ''),
      isRightToLeft ? body.replace(DIRECTION_MARK, '') : body,
    );
    return (rest.match(INVISIBLE) ?? []).filter((character) => isProse || DECEPTIVE.test(character));
  };
  const found = suspects
    .map(({ index }) => ({ index, hidden: hiddenIn(file.after.fullLines[index] ?? '', index) }))
    .filter(({ hidden }) => hidden.length > 0);
  const formerly = file.removed.flatMap(({ index }) => hiddenIn(file.before.fullLines[index] ?? '', index));
  if (found.flatMap(({ hidden }) => hidden).length <= formerly.length) return [];
  return found.map(({ index, hidden }) => {
    const names = [...new Set(hidden)].map(
      (character) => `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}`,
    );
    return {
      file,
      index,
      message: `This line holds ${plural(hidden.length, 'invisible character')}: ${listSome(names)}.`,
    };
  });
}
