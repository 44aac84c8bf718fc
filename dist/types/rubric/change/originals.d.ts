import { Source } from '../syntax/source.ts';
import { type Change } from './change.ts';
import type { ChangedFile, Line } from './changed-file.ts';
/** A new file, or a run of lines added to an old one. */
export interface Stretch {
    file: ChangedFile;
    lines: Line[];
    statements: string[];
    /** Files that may hold the original. */
    candidates: Source[];
}
/** What a file says, line by line, without comments, imports and lone brackets. */
export declare function statementsOf(source: Source, lines?: readonly Line[]): string[];
/** The longest stretches of new lines, each with the files that it may have been copied from. */
export declare const stretchesOf: (change: Change) => Promise<Stretch[]>;
