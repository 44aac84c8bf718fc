import type { FileDiff } from '../git/diff-types.ts';
import { linesOf } from '../judge/new-names.ts';
import { isTestPath } from '../support/test-paths.ts';
import { oneLine } from '../support/text.ts';
import { asSeen } from './quote.ts';

const FEWEST_WORDS = 15;
const SHORTEST_TELLING_LINE = 20;
const PROSE = /\.(md|rst|txt|adoc)$/;
const COMMENT = /^(\/\/|\/?\*|#)/;

/** Why a replay on this text would say little: agents get too little to go on, or the answer itself. */
export function replayTextWarnings(text: string, files: FileDiff[]): string[] {
  const seen = oneLine(asSeen(text));
  const warnings: string[] = [];
  const words = seen.split(' ').filter((word) => /\p{L}/u.test(word) && !word.includes('://')).length;
  if (words < FEWEST_WORDS) {
    warnings.push(
      `The text that agents get is thin (${words} words), so a failure may say more about it than about them.`,
    );
  }
  const quoted = files.find(
    (file) =>
      !isTestPath(file.path) &&
      !PROSE.test(file.path) &&
      linesOf(file, 'added')
        .map(oneLine)
        .some(
          (line) =>
            line.length >= SHORTEST_TELLING_LINE && !COMMENT.test(line) && /[(=]/.test(line) && seen.includes(line),
        ),
  );
  if (quoted !== undefined) warnings.push(`The text that agents get quotes the solution (lines of ${quoted.path}).`);
  return warnings;
}
