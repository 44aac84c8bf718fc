import { type Content, type Markup } from './markup.ts';
export declare function badge(word: string, label?: string): Markup;
/** Nothing, if there are no items. */
export declare function list(items: readonly Content[], className?: string): Content;
export declare function fold(summary: Content, content: Content, isOpen?: boolean): Markup;
export declare function textFold(summary: string, text: string | undefined): Content;
/** Short facts on one line. */
export declare function facts(...items: (string | false | undefined)[]): Content;
export declare function card(title: Content, ...content: Content[]): Markup;
