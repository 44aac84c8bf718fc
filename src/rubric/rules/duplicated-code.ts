import { statementsOf, stretchesOf, type Stretch } from '../change/originals.ts';
import { isExample } from '../change/paths.ts';
import { shareIn } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';

const LEAST_STATEMENTS = 10;
const LIKENESS = 0.8;

export const duplicatedCode: Rule = {
  id: 'duplicated-code',
  description: 'A block added to a file that repeats existing code.',
  harm: 'Every fix must now be made twice, and one of the two will be forgotten.',
  remedy: 'Call the existing code, or move what both need into one function.',
  severity: 'warning',
  dimension: 'minimal-diff',
  points: 6,
  pile: 40,
  check: async (change) => (await stretchesOf(change)).flatMap(check),
};

function check({ file, lines, statements, candidates }: Stretch): Hit[] {
  if (file.status === 'added' || isExample(file.path) || new Set(statements).size < LEAST_STATEMENTS) return [];
  const own = pairsOf(statements);
  const original = candidates.find((source) => shareIn(own, new Set(pairsOf(statementsOf(source)))) >= LIKENESS);
  if (original === undefined) return [];
  const where = original === file.before ? 'elsewhere in this file' : `in ${original.path}`;
  return [
    {
      file,
      index: lines[0]?.index,
      amount: statements.length,
      message: `These ${lines.length} lines repeat code ${where}.`,
    },
  ];
}

/** Consecutive pairs, so that the same lines in another order are no copy. */
function pairsOf(statements: readonly string[]): string[] {
  return statements.slice(1).map((statement, at) => `${statements[at] ?? ''}\n${statement}`);
}
