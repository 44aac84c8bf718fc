// The habits that a formatter would settle.
import type { ChangedFile } from '../change/changed-file.ts';
import { indentOf } from '../syntax/blocks.ts';
import type { Habit } from './habit.ts';

const BLOCK_HEADER =
  /^\s*(?![\s.?:&|+]|(throws|extends|implements|where|case|default)\b)[^()]*(\([^()]*\)[^()]*)*([{:]|\bdo)$|^\s*(def|class|module) [^;]*[^,(]$/;
const STATEMENT = /^\s*(import\b.*['"]|(const|let|var|return|throw|await)\b.*[\w)\]'"`]|[\w.]+\(.*\));?$/;
const LOCAL = { least: 5, agreement: 0.9, isLocal: true };

export const indentCharacter: Habit = {
  ...LOCAL,
  subject: 'indents',
  observeAt: (index, { code, continued }, { fullLines }) => {
    if (code[index] === '' || continued.has(index)) return undefined;
    const line = fullLines[index] ?? '';
    if (line.startsWith('\t')) return 'tabs';
    return line.startsWith('  ') ? 'spaces' : undefined;
  },
  declaredIn: ({ indent_style: style }) => (style === 'tab' || style === 'space' ? `${style}s` : undefined),
};

export const indentWidth: Habit = {
  ...LOCAL,
  least: 3,
  subject: 'blocks',
  observeAt: (index, { code, continued }) => {
    const [header = '', line = ''] = [code[index - 1], code[index]];
    const step = indentOf(line) - indentOf(header);
    if (step < 2 || step > 8 || !/^\s*[^\s?:.&|]/.test(line) || line.includes('\t') || header.includes('\t'))
      return undefined;
    if (continued.has(index) || continued.has(index - 1) || !BLOCK_HEADER.test(header)) return undefined;
    // Java's styles give an array's elements the indent of a continued line.
    return /\[\].*\{$/.test(header) && !header.includes('(') ? undefined : `indented by ${step} spaces`;
  },
  declaredIn: ({ indent_style: style, indent_size: size = '' }) =>
    style !== 'tab' && /^\d$/.test(size) ? `indented by ${size} spaces` : undefined,
};

export const quoting: Habit = {
  ...LOCAL,
  subject: 'strings',
  observeAt: (index, { code, plain }) => {
    const masked = /(?<![=\w])(['"]) *\1/.exec(code[index] ?? '');
    if (masked === null) return undefined;
    // The other quote, an escape or an interpolation may leave no choice, and neither does a docstring.
    const content = plain[index]?.slice(masked.index + 1, masked.index + masked[0].length - 1) ?? '';
    if (/['"\\$]|#\{/.test(content)) return undefined;
    return masked[1] === '"' ? 'double-quoted' : 'single-quoted';
  },
};

export const semicolonUse: Habit = {
  ...LOCAL,
  subject: 'statements',
  observeAt: (index, { code }) => {
    const line = code[index] ?? '';
    if (!STATEMENT.test(line)) return undefined;
    if (line.endsWith(';')) return 'ended with a semicolon';
    const isOpen = line.split(/[([{]/).length !== line.split(/[)\]}]/).length || line.endsWith('`');
    const goesOn = /^\s*([.?:+*/|&)\]<>=-]|as\b|\{$)/.test(code.slice(index + 1, index + 6).find(Boolean) ?? '');
    const isPart = /([,([?:|&+=]|=>)$/.test(code[index - 1] ?? '');
    return isOpen || goesOn || isPart ? undefined : 'left without a semicolon';
  },
};

export const lineEnding: Habit = {
  ...LOCAL,
  least: 3,
  subject: 'lines',
  observeAt: (index, _outline, { fullLines }) => {
    // The last line may have no ending at all, and an empty one may stand for a gap between hunks.
    if (index === fullLines.length - 1 || fullLines[index] === '') return undefined;
    return fullLines[index]?.endsWith('\r') === true ? 'ended with CRLF' : 'ended with LF';
  },
  declaredIn: ({ end_of_line: ending }) => (ending === 'lf' ? 'ended with LF' : undefined),
};

export function layoutHabitsOf({ language }: ChangedFile): Habit[] {
  return [
    lineEnding,
    indentCharacter,
    indentWidth,
    ...(language?.hasQuoteChoice === true ? [quoting] : []),
    ...(language?.hasSemicolonChoice === true ? [semicolonUse] : []),
  ];
}
