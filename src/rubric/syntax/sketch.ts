import type { Language } from '../languages/language.ts';
import { maskSpans, type Declaration, type DeclarationKind, type Outline, type Span } from './outline.ts';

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
  let declarations: Declaration[] | undefined;
  return {
    ...masked,
    get declarations() {
      return (declarations ??= declarationsIn(masked.code, language));
    },
  };
}

function* spansOf(text: string, pattern: RegExp): Generator<Span> {
  for (const match of text.matchAll(pattern)) {
    const kind = match[1] === undefined ? 'string' : 'comment';
    yield { kind, start: match.index, end: match.index + match[0].length };
  }
}

/** What the lines seem to declare. */
export function declarationsIn(lines: readonly string[], language: Language | undefined): Declaration[] {
  const patterns = Object.entries(language?.declares ?? {}) as [DeclarationKind, RegExp][];
  const declarations: Declaration[] = [];
  for (const [index, line] of lines.entries()) {
    const trimmed = line.trimStart();
    if (trimmed.length < 4) continue;
    for (const [kind, pattern] of patterns) {
      const name = pattern.exec(trimmed)?.slice(1).find(Boolean);
      if (name === undefined) continue;
      declarations.push({ kind, name, index });
      break;
    }
  }
  return declarations;
}
