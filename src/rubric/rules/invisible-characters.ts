import { listSome, plural } from '../../support/text.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { isAgentContext, isDocument, isSample } from '../change/paths.ts';
import type { Hit, Rule } from '../rule.ts';

const INVISIBLE =
  /[\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u180E\u3164\uFEFF\u{E0000}-\u{E007F}]|[\uFE00-\uFE0F]|[\u{E0100}-\u{E01EF}]/gu;
/** Those that reorder or smuggle text. In source code only these count. */
const DECEPTIVE = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u;

export const invisibleCharacters: Rule = {
  id: 'invisible-characters',
  description: 'Invisible characters in docs or agent instructions, and text-reordering ones in code.',
  harm: 'A model or a compiler reads something that the reviewer cannot see.',
  remedy: 'Delete them, or write them as visible escapes where they are needed.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  check: async ({ files }) => (await Promise.all(files.map(check))).flat(),
};

async function check(file: ChangedFile): Promise<Hit[]> {
  const isProse = isDocument(file.path) || isAgentContext(file.path);
  if (!isAgentContext(file.path) && (file.isTest || isSample(file.path) || (!isProse && file.language === undefined)))
    return [];
  // Not `fresh`: some of these characters count as white space, and so would pass for restyling.
  const suspects = file.added.filter(({ index }) => file.after.fullLines[index]?.search(INVISIBLE) !== -1);
  if (suspects.length === 0) return [];
  const { RIGHT_TO_LEFT, withoutLegitimate } = await import('../change/writing.ts');
  const isRightToLeft = RIGHT_TO_LEFT.test(file.after.text);
  const hiddenIn = (line: string, index: number): string[] => {
    const body = index === 0 ? line.replace(/^\uFEFF/, '') : line;
    const rest = withoutLegitimate(body, isRightToLeft);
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
