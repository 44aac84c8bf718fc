// Invisible characters that belong to correct writing. It loads on demand, since Unicode classes are slow to look up.

export const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
const DIRECTION_MARK = /[\u200E\u200F\u202A-\u202C\u2066-\u2069]/g;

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

export function withoutLegitimate(line: string, isRightToLeft: boolean): string {
  return LEGITIMATE.reduce(
    (text, pattern) => text.replace(pattern, ''),
    isRightToLeft ? line.replace(DIRECTION_MARK, '') : line,
  );
}
