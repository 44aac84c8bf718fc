import type { Language } from '../languages/language.ts';
import { type Declaration, type Outline } from './outline.ts';
/** Pieces from which a language says what its comments and strings look like. None can fail once it has begun. */
export declare const LEXEMES: {
    slashComment: RegExp;
    hashComment: RegExp;
    tripleQuoted: RegExp;
    doubleQuoted: RegExp;
    singleQuoted: RegExp;
    character: RegExp;
    backQuoted: RegExp;
};
export declare function lexer(comments: RegExp[], strings: RegExp[]): RegExp;
/** An outline made with regular expressions: far quicker than loading a grammar, and right nearly always. */
export declare function sketchOutline(text: string, language: Language | undefined): Outline;
/** What a line seems to declare. */
export declare function declarationIn(line: string, language: Language | undefined): Omit<Declaration, 'index'> | undefined;
