/** In the order in which a line is tried for them. */
export const DECLARATION_KINDS = ['type', 'function', 'variable'] as const;
export type DeclarationKind = (typeof DECLARATION_KINDS)[number];

export interface Declaration {
  kind: DeclarationKind;
  name: string;
  /** The line that holds the name. */
  index: number;
}

/** A comment or a string literal, by its offsets in the text. */
export interface Span {
  kind: 'comment' | 'string';
  start: number;
  end: number;
}

/** A source file told apart into code, strings and comments. Blanking keeps every line and column in place. */
export interface Outline {
  /** With comments blanked. */
  plain: string[];
  /** With comments and the insides of strings blanked. */
  code: string[];
  /** The comment on each line that has one. */
  comments: Map<number, string>;
  /** The lines that begin inside a string. */
  continued: Set<number>;
  /** What is declared on a line. */
  declaredAt(index: number): Declaration[];
}

const LONGEST_LINE = 400;

/** Patterns run on clipped lines, which bounds their time on minified or hostile text. */
export function clip(line: string): string {
  return line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE) : line;
}

/** The spans are in order of their start. One that begins inside another is part of that other. */
export function maskSpans(text: string, spans: Iterable<Span>): Omit<Outline, 'declaredAt'> {
  const comments = new Map<number, string>();
  const continued = new Set<number>();
  let plain = '';
  let code = '';
  let offset = 0;
  let index = 0;
  let lineEnd = endOfLine(text, 0);
  for (const { kind, start, end } of spans) {
    if (start < offset) continue;
    for (; lineEnd < start; index += 1) lineEnd = endOfLine(text, lineEnd + 1);
    const between = text.slice(offset, start);
    const content = text.slice(start, end);
    const parts = end <= lineEnd ? [content] : content.split('\n');
    let blank = '';
    parts.forEach((part, row) => {
      blank += (row > 0 ? '\n' : '') + ' '.repeat(part.length);
      if (kind === 'string' && row > 0) continued.add(index + row);
      if (kind === 'comment' && part !== '') comments.set(index + row, clip(part.trimEnd()));
    });
    plain += between + (kind === 'string' ? content : blank);
    code += between + (kind === 'string' ? requote(content, blank) : blank);
    offset = end;
  }
  const toLines = (masked: string): string[] =>
    (masked + text.slice(offset)).split('\n').map((line) => clip(line.trimEnd()));
  return { plain: toLines(plain), code: toLines(code), comments, continued };
}

export function declarationsOf(outline: Outline): Declaration[] {
  return outline.code.flatMap((_line, index) => outline.declaredAt(index));
}

/** Puts a quote at both ends of a blanked string, so that it still reads as a value. */
function requote(content: string, blank: string): string {
  if (blank.length < 2 || blank.startsWith('\n') || blank.endsWith('\n')) return blank;
  const quote = /^[a-z@$]{0,3}(['"`])/i.exec(content)?.[1] ?? '`';
  return quote + blank.slice(1, -1) + quote;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end === -1 ? text.length : end;
}
