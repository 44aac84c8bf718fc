import type { Grammar } from '../../support/assets.ts';
import type { DeclarationKind, Span } from '../syntax/outline.ts';
/** What each of a grammar's node types is. */
export type NodeTypes = Record<string, DeclarationKind | Span['kind']>;
/** Rival ways to write one thing, by name. A repository that keeps to one of them has a convention. */
export interface Choice {
    /** Plural: what is counted, such as "imports". */
    subject: string;
    variants: Record<string, RegExp>;
    /** The patterns look inside strings. */
    readsStrings?: boolean;
}
export interface TestDialect {
    /** A line that begins a test, unless a marker does. */
    opener?: RegExp;
    /** An attribute that makes the next function a test. */
    marker?: RegExp;
    /** A line that shows that in this file only marked functions are tests. */
    markedOnly?: RegExp;
    /** The names of the files that runners pick up. */
    fileName?: RegExp;
    /** Skips a test or a group of them, whatever the platform. */
    skip: RegExp;
    /** A comment that does so, such as a build constraint. */
    skipComment?: RegExp;
    /** Lets a test fail. */
    expectedFailure?: RegExp;
    focus?: RegExp;
    /** Assertions besides those that every language spells alike. */
    assertion?: RegExp;
}
/** Unless said otherwise, a pattern is tried on one line whose comments and strings are blanked. */
export interface Language {
    name: string;
    extensions: string[];
    grammar?: (path: string) => Grammar;
    nodes: NodeTypes;
    /** Finds comments, as its first group, and strings. */
    lexer: RegExp;
    /** Each captures the name that a line, without its indentation, seems to declare. */
    declares: Partial<Record<DeclarationKind, RegExp>>;
    nestsByIndentation?: boolean;
    /** A function's first capital says what it is for, not which style it follows. */
    capitalHasMeaning?: boolean;
    hasQuoteChoice?: boolean;
    hasSemicolonChoice?: boolean;
    /** Who can call a function. Undefined where the language or a framework may call it without naming it. */
    reach?: (declared: {
        name: string;
        line: string;
        parent: string | undefined;
        /** The file imports or exports something. */
        isModule: boolean;
    }) => 'file' | 'folder' | 'all' | undefined;
    /** What must surround a few statements, or a few members, for them to parse. */
    wrappers?: [string, string][];
    print?: RegExp;
    /** Calls that exist only for debugging. */
    debugCall?: RegExp;
    /** Tried on a file's text: it is a program, whose job may well be to print. */
    entryPoint?: RegExp;
    /** Tried on a line joined with the next few: it catches every error and does nothing. */
    swallowedError?: RegExp;
    /** Tried on code and on comments. */
    suppression?: RegExp;
    /** Tried with strings in place. */
    placeholder?: RegExp;
    importStyles?: Choice[];
    constructs?: Choice[];
    tests: TestDialect;
}
