import type { FileDiff } from '../../git/diff-types.ts';
import type { Language } from '../languages/language.ts';
import { Source } from '../syntax/source.ts';
export interface Line {
    /** Into the lines of the file's `after`; for a removed line, of its `before`. */
    index: number;
    /** Clipped, so that no pattern can take long over it. */
    text: string;
}
export interface RemovedLine extends Line {
    /** Where in `after` the line would have been. */
    gap: number;
}
export interface ChangedFile extends Pick<FileDiff, 'path' | 'oldPath' | 'status' | 'kind' | 'hunks'> {
    language: Language | undefined;
    isTest: boolean;
    before: Source;
    after: Source;
    added: Line[];
    removed: RemovedLine[];
    /** The added lines that are neither blank, nor moved from elsewhere, nor merely restyled. */
    fresh: Line[];
}
export type CodeFile = ChangedFile & {
    language: Language;
};
/** Both sides of a file. Without its new content they hold only what the hunks show. */
export declare function openChangedFile(diff: FileDiff, isTest: boolean, content?: string): ChangedFile;
export declare function indexesOf(lines: readonly Line[]): Set<number>;
/** Where in `after` the first removal at or below a line of `before` took place. */
export declare function placeOfRemoval(file: ChangedFile, beforeIndex: number): number | undefined;
