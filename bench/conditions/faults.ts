// Slips of one line, made without a look at what the tests check.
import type { Random } from '../statistics/random.ts';

const SLIPS: [RegExp, string][] = [
  [/ ===? /, ' != '],
  [/ !==? /, ' == '],
  [/ && /, ' || '],
  [/ \|\| /, ' && '],
  [/ and /, ' or '],
  [/ is None\b/, ' is not None'],
  [/\bif not /, 'if '],
  [/\bif \(!/, 'if ('],
  [/ < /, ' >= '],
  [/ > /, ' <= '],
  [/ \+ 1\b/, ' - 1'],
  [/\breturn true\b/, 'return false'],
];
const COMMENT = /^\s*(\/\/|\/?\*|#)/;

export interface Fault {
  path: string;
  line: number;
  content: string;
}

/** Every slip that the files allow, in a random order. */
export function drawFaults(files: Map<string, string>, random: Random): Fault[] {
  const faults = [...files].flatMap(([path, text]) => {
    const lines = text.split('\n');
    return lines.flatMap((line, index) => {
      const slip = COMMENT.test(line) ? undefined : SLIPS.find(([pattern]) => pattern.test(line));
      if (slip === undefined) return [];
      // A strict comparison stays strict, or a linter would find the fault and not a test.
      const replacement = /[!=]==/.test(slip[0].exec(line)?.[0] ?? '') ? `${slip[1].trimEnd()}= ` : slip[1];
      return {
        path,
        line: index + 1,
        content: lines.with(index, line.replace(slip[0], replacement)).join('\n'),
        order: random(),
      };
    });
  });
  return faults.sort((left, right) => left.order - right.order);
}
