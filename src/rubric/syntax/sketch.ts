import type { Language } from '../languages/language.ts';
import { DECLARATION_KINDS, maskSpans, type Declaration, type Outline, type Span } from './outline.ts';

/** Pieces from which a language says what its comments and strings look like. None can fail once it has begun. */
export const LEXEMES = {
  slashComment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  hashComment: /(?<![$\\{])#(?!\[).*/,
  tripleQuoted: /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/,
  doubleQuoted: /"[^"\\\n]*(?:\\[^][^"\\\n]*){0,2000}"?/,
  singleQuoted: /'[^'\\\n]*(?:\\[^][^'\\\n]*){0,2000}'?/,
  character: /'(?:[^'\\\n]|\\.)'/,
  backQuoted: /`[^`\\]*(?:\\[^][^`\\]*){0,2000}`?/,
};

export function lexer(comments: RegExp[], strings: RegExp[]): RegExp {
  const either = (patterns: RegExp[]): string => patterns.map((pattern) => pattern.source).join('|');
  return new RegExp(`(${either(comments)})|${either(strings)}`, 'g');
}

/** An outline made with regular expressions: far quicker than loading a grammar, and right nearly always. */
export function sketchOutline(text: string, language: Language | undefined): Outline {
  const masked = maskSpans(text, language === undefined ? [] : spansOf(text, language.lexer));
  const declaredAt = (index: number): Declaration[] => {
    const declared = declarationIn(masked.code[index] ?? '', language);
    return declared === undefined ? [] : [{ ...declared, index }];
  };
  return { ...masked, declaredAt };
}

function* spansOf(text: string, pattern: RegExp): Generator<Span> {
  for (const match of text.matchAll(pattern)) {
    const kind = match[1] === undefined ? 'string' : 'comment';
    yield { kind, start: match.index, end: match.index + match[0].length };
  }
}

/** What a line seems to declare. */
export function declarationIn(line: string, language: Language | undefined): Omit<Declaration, 'index'> | undefined {
  const trimmed = line.trim();
  if (trimmed.length < 4) return undefined;
  for (const kind of DECLARATION_KINDS) {
    const name = language?.declares[kind]?.exec(trimmed)?.slice(1).find(Boolean);
    if (name !== undefined) return { kind, name };
  }
  return undefined;
}
