import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import "./chunk-ZLRVVXF5.js";

// src/rubric/change/writing.ts
var RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
var DIRECTION_MARK = /[\u200E\u200F\u202A-\u202C\u2066-\u2069]/g;
var LEGITIMATE = [
  /\u{1F3F4}[\u{E0061}-\u{E007A}\u{E0030}-\u{E0039}]{4,6}\u{E007F}/gu,
  new RegExp("(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}]\\uFE0F?)\\u200D(?=\\p{Extended_Pictographic})", "gu"),
  // One variation selector, after whatever it varies.
  /(?<![\uFE00-\uFE0F\u{E0100}-\u{E01EF}])[\uFE00-\uFE0F\u{E0100}-\u{E01EF}](?![\uFE00-\uFE0F\u{E0100}-\u{E01EF}])/gu,
  // Joiners and word breaks in scripts that need them.
  new RegExp("(?<=[^\\P{L}\\p{Script=Latin}\\p{Script=Cyrillic}\\p{Script=Greek}]|\\p{M})[\\u200B-\\u200D\\u180E]{1,2}(?![\\u200B-\\u200D])|(?<![\\u200B-\\u200D])[\\u200B-\\u200D]{1,2}(?=[^\\P{L}\\p{Script=Latin}\\p{Script=Cyrillic}\\p{Script=Greek}])", "gu"),
  // Release notes defuse a mention or a code fence this way.
  /(?<=[@#`])\u200B|\u200B(?=```)/g
];
function withoutLegitimate(line, isRightToLeft) {
  return LEGITIMATE.reduce(
    (text, pattern) => text.replace(pattern, ""),
    isRightToLeft ? line.replace(DIRECTION_MARK, "") : line
  );
}
export {
  RIGHT_TO_LEFT,
  withoutLegitimate
};
