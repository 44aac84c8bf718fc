/** Removes terminal escapes, control characters and whatever else a reader would not see. Keeps newlines and tabs. */
export declare function visibleText(text: string): string;
/** Spells out what a reader would not see. For patches, where it is part of what gets applied. */
export declare function spellInvisible(text: string): string;
/** Visible text on a single line, for table cells and headings. */
export declare function oneLine(text: string): string;
/** At most `limit` characters, ending in an ellipsis when cut. */
export declare function truncate(text: string, limit: number): string;
/** The start and the end of a long text, with a note of how much lay between. */
export declare function headAndTail(text: string, limit: number): string;
/** "1 test", "2 tests". */
export declare function plural(count: number, noun: string, nouns?: string): string;
/** "a, b, c and 4 more". */
export declare function listSome(items: readonly string[], most?: number): string;
/** A Markdown code block whose fence is longer than any in the text. */
export declare function fenced(text: string, language?: string): string;
/** Orders strings by code unit, so that no locale changes a result. */
export declare function compareText(left: string, right: string): number;
/** A runner obeys `::name` at the start of a line and `##[name]` anywhere, so logged text has both broken up. */
export declare function withoutWorkflowCommands(text: string): string;
/** Text as a regular expression that matches just it. */
export declare function escapeRegExp(text: string): string;
