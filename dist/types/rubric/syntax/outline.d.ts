/** In the order in which a line is tried for them. */
export declare const DECLARATION_KINDS: readonly ["type", "function", "variable"];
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
/** Patterns run on clipped lines, which bounds their time on minified or hostile text. */
export declare function clip(line: string): string;
/** The spans are in order of their start. One that begins inside another is part of that other. */
export declare function maskSpans(text: string, spans: Iterable<Span>): Omit<Outline, 'declaredAt'>;
export declare function declarationsOf(outline: Outline): Declaration[];
