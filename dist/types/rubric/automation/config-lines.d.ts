import type { ChangedFile, Line } from '../change/changed-file.ts';
/** A line without its comment; empty if it is all comment. */
export declare function uncommented(text: string): string;
export declare function liveLines<Each extends Line>(lines: readonly Each[]): Each[];
/** The lines that enclose a line, nearest first, ending with its `[section]` if it has one. */
export declare function enclosing(lines: readonly string[], index: number): number[];
/** A line and those indented under it. */
export declare function blockAt(lines: readonly string[], start: number): Line[];
/** The new lines that match, unless as many matching lines were removed, which makes it a rewording. */
export declare function gainedLines({ fresh, added, removed }: ChangedFile, pattern: RegExp): Line[];
