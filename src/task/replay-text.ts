import type { FileDiff } from '../git/diff-types.ts';
import { linesOf } from '../judge/evidence/new-names.ts';
import { oneLine } from '../support/text.ts';
import { asSeen } from './quote.ts';

const FEWEST_WORDS = 15;
const SHORTEST_TELLING_LINE = 20;
const COMMENT = /^(\/\/|\/?\*|#)/;

/** Why a replay on this text would say little: agents get too little to go on, or the answer itself. */
export function replayTextWarnings(text: string, sources: FileDiff[]): string[] {
  const words = oneLine(asSeen(text))
    .split(' ')
    .filter((word) => /\p{L}/u.test(word) && !word.includes('://')).length;
  const quoted = findQuotedSolution(text, sources);
  return [
    ...(words < FEWEST_WORDS
      ? [`The text that agents get is thin (${words} words), so a failure may say more about it than about them.`]
      : []),
    ...(quoted === undefined ? [] : [`The text that agents get quotes the solution (lines of ${quoted}).`]),
  ];
}

/** The source file whose new code appears in the text, if there is one. */
export function findQuotedSolution(text: string, sources: FileDiff[]): string | undefined {
  const seen = oneLine(asSeen(text));
  const isQuoted = (line: string): boolean =>
    line.length >= SHORTEST_TELLING_LINE && !COMMENT.test(line) && /[(=]/.test(line) && seen.includes(line);
  return sources.find((file) => linesOf(file, 'added').map(oneLine).some(isQuoted))?.path;
}
