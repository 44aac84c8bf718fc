import type { CodeFile } from '../change/changed-file.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { countLines, findFreshLines, type LineTest } from '../syntax/find-lines.ts';

const HANDLER = /\b(catch|except|rescue|err|Err)\b/;
const LONGEST_EMPTY_HANDLER = 3;

export const swallowedError: Rule = {
  id: 'swallowed-error',
  description: 'A handler that catches every error and does nothing, with no comment to say why.',
  harm: 'Failures vanish here and surface later as wrong results with no trace.',
  remedy: 'Handle or pass on the error, catch only the one that you expect, or say why it is safe to ignore.',
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 7,
  pile: 4,
  check: ({ code }) =>
    inEach(
      code.filter(({ isTest }) => !isTest),
      check,
    ),
};

async function check(file: CodeFile): Promise<Hit[]> {
  const pattern = file.language.swallowedError;
  if (pattern === undefined || !file.fresh.some(({ text }) => HANDLER.test(text))) return [];
  const swallows: LineTest = ({ code, comments }, index) => {
    if (!HANDLER.test(code[index] ?? '')) return false;
    for (let end = index; end < index + LONGEST_EMPTY_HANDLER && !comments.has(end); end += 1) {
      if (pattern.test(code.slice(index, end + 1).join(' '))) return true;
    }
    return false;
  };
  const found = await findFreshLines(file, swallows);
  if (found.length === 0 || countLines([file.before], swallows) > 0) return [];
  return found.map((index) => ({ file, index, message: 'This handler drops every error without a word.' }));
}
