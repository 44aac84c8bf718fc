import { plural } from '../../support/text.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { isExample } from '../change/paths.ts';
import { essence, isSubstantial } from '../change/words.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { indentOf } from '../syntax/blocks.ts';
import type { Outline } from '../syntax/outline.ts';

const DOC_COMMENT = /^\s*(\/\/[/!]|\/\*[*!]|#[:!']|##$|\*)/;
const COMMENT_MARKS = /^\s*(\/\/|\/\*|#|--) ?|\s*\*\/$/g;
const INTRODUCES_EXAMPLE =
  /\b(examples?|usage|e\.g|i\.e|like|such as|equivalent|output|uncomment|generates?|becomes|expands?|instead of)\b|```|>>>|^[A-Z]\w* \w.*:$/i;
const CODE_SHAPE =
  /[;{([]$|=>$|^[\w$.'"*]+((: | ?=>? ?)\S+( [|=] \S+)*)?,$|^[\w.]+: \S+ = |^[)\]}]+[,;]?$|^[)\]}].*[):,]$|^end$|^[\w$.:>[\]'"-]+(, \w+)* ?([-+|:]?=) ?\S|^(await |new |defer |go )?[\w$.:>!-]+\(.*[)(,]$|^(if|elif|else|for|while|with|try|except|def|class)\b.*:$|^(def|return|raise|throw|import|from|const|let|var|assert|yield|require|puts|if|unless)\b(?!(?: [a-z']+){3})|\bdo( \|.*\|)?$|^@\w+(\(|$)|^\.\w+\(/;
/** With fewer lines than this, looking like code is not enough: it has to parse. */
const TELLING_LENGTH = 5;

interface Passage {
  index: number;
  lines: string[];
  codeLines: number;
  wasLive: boolean;
}

export const commentedOutCode: Rule = {
  id: 'commented-out-code',
  description: 'Code added as a comment, or turned into one.',
  harm: 'Readers cannot tell whether it still matters, and it rots unseen.',
  remedy: 'Delete it; the history keeps it.',
  severity: 'warning',
  dimension: 'minimal-diff',
  points: 6,
  pile: 12,
  check: ({ code }) =>
    inEach(
      code.filter(({ path, fresh }) => fresh.length > 0 && !isExample(path)),
      check,
    ),
};

async function check(file: CodeFile): Promise<Hit[]> {
  return inEach(await file.after.find((outline) => passagesIn(file, outline)), async (passage) => {
    const { index, lines, codeLines, wasLive } = passage;
    if (!wasLive && codeLines < TELLING_LENGTH && !(await parses(file, lines.join('\n')))) return [];
    const message = `${plural(lines.length, 'line')} of code ${wasLive ? 'turned into' : 'added as'} a comment.`;
    return [{ file, index, message, amount: lines.length }];
  });
}

/** The runs of new comment lines that look like code. */
function passagesIn(file: CodeFile, { comments, code }: Outline): Passage[] {
  const runs: number[][] = [];
  for (const { index } of file.added) {
    if (!comments.has(index) || code[index] !== '') continue;
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)?.push(index);
    else runs.push([index]);
  }
  if (runs.length === 0) return [];
  const fresh = new Set(file.fresh.map((line) => line.index));
  const removed = new Set(file.removed.map((line) => essence(line.text)));
  return runs.flatMap((run) => {
    const [index = 0] = run;
    const written = run.filter((at) => fresh.has(at)).map((at) => comments.get(at) ?? '');
    // Go's doc comments indent their examples with a tab, under a line of prose.
    if (
      DOC_COMMENT.test(written[0] ?? '///') ||
      (comments.has(index - 1) && code[index - 1] === '' && /^\s*(\*|\/\/\t)/.test(written[0] ?? ''))
    )
      return [];
    const stripped = written
      .map((line) => line.replace(COMMENT_MARKS, ''))
      .filter((line) => /^\s*(?!\/[/*]|[#*])\S/.test(line));
    const isLive = (line: string): boolean => removed.has(essence(line));
    const isCode = (line: string): boolean => CODE_SHAPE.test(line.trim()) || isLive(line);
    const first = stripped.findIndex(isCode);
    if (first === -1) return [];
    const lines = stripped.slice(first, stripped.findLastIndex(isCode) + 1);
    const codeLines = lines.filter(isCode).length;
    const wasLive = lines.some((line) => isLive(line) && isSubstantial(line) && CODE_SHAPE.test(line.trim()));
    const isIllustration = [
      code[index - 1] === '' ? (comments.get(index - 1) ?? '') : '',
      ...stripped.slice(Math.max(0, first - 3), first),
    ].some((line) => INTRODUCES_EXAMPLE.test(line.trim()));
    // Docs set an example off from the sentence before it by indenting it.
    const isSetOff =
      /^\S+ \w+ \w+.*[.:]$/.test(stripped[first - 1] ?? '') &&
      indentOf(lines[0] ?? '') > 0 &&
      indentOf(stripped[0] ?? '') === 0 &&
      file.after.lines[(run.at(-1) ?? 0) + 1] !== '';
    const isMostlyCode = codeLines >= Math.min(lines.length / 2, 2 * TELLING_LENGTH);
    const isTelling = wasLive || (!isIllustration && !isSetOff && codeLines >= 2 && isMostlyCode);
    return isTelling ? [{ index, lines, codeLines, wasLive }] : [];
  });
}

async function parses({ language, path }: CodeFile, text: string): Promise<boolean> {
  const grammar = language.grammar?.(path);
  if (grammar === undefined) return false;
  const { isValidSyntax } = await import('../syntax/parser.ts');
  const margin = /^[ \t]*/.exec(text)?.[0] ?? '';
  const snippet = text.replace(new RegExp(`^${margin}`, 'gm'), '');
  // Outside its opening tag, PHP takes anything.
  const bare: [string, string][] = grammar === 'php' ? [] : [['', '']];
  for (const [opening, closing] of [...bare, ...(language.wrappers ?? [])]) {
    if (await isValidSyntax(`${opening}\n${snippet}\n${closing}\n`, grammar)) return true;
  }
  return false;
}
