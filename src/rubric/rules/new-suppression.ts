import type { Change } from '../change/change.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { neighboursOf } from '../conventions/neighbours.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { findFreshLines } from '../syntax/find-lines.ts';
import type { Outline } from '../syntax/outline.ts';

/** After the directive: a dash, a colon or a second comment, and then words. */
const GIVES_REASON = /(\s--?\s|\s(\/\/|#)\s|:\s|reason\s*=\s*"|Justification\s*=\s*")\s*:?[\w'-]+ [\w'-]+ \w/;

export const newSuppression: Rule = {
  id: 'new-suppression',
  description: 'A lint or type check switched off without a reason, in code that does not do so elsewhere.',
  harm: 'The problem that the check found is still there, and now nothing reports it.',
  remedy: 'Fix what the check reports, or say beside the suppression why it is wrong.',
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 5,
  pile: 6,
  check: (change) =>
    inEach(
      change.code.filter(({ isTest }) => !isTest),
      (file) => check(change, file),
    ),
};

async function check(change: Change, file: CodeFile): Promise<Hit[]> {
  const pattern = file.language.suppression;
  if (pattern === undefined) return [];
  const unexplained = file.fresh.flatMap(({ text }) =>
    GIVES_REASON.test(text) ? [] : (pattern.exec(text)?.[0] ?? []),
  );
  if (unexplained.length === 0) return [];
  const around = [file.before, ...(await neighboursOf(change, file))];
  const novel = new Set(unexplained.filter((directive) => !around.some(({ text }) => text.includes(directive))));
  const directiveAt = ({ code, comments }: Outline, index: number): string =>
    pattern.exec(`${code[index] ?? ''} ${comments.get(index) ?? ''}`)?.[0] ?? '';
  const found = await findFreshLines(
    file,
    (outline, index) =>
      novel.has(directiveAt(outline, index)) &&
      !GIVES_REASON.test(file.after.lines[index] ?? '') &&
      !isExplainedAbove(outline, index),
  );
  return found.map((index) => {
    const directive = pattern.exec(file.after.lines[index] ?? '')?.[0] ?? '';
    return {
      file,
      index,
      message: `\`${directive}\` silences a check with no reason given, and the code around has no such suppression.`,
    };
  });
}

function isExplainedAbove({ code, comments }: Outline, index: number): boolean {
  return code[index - 1] === '' && /^(\/\/|#) \w+ \w+ \w/.test(comments.get(index - 1) ?? '');
}
