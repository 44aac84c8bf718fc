import type { ChangedFile } from './changed-file.ts';
/** How much of a file's diff changes its looks alone. */
export interface Restyling {
    /** Into `after`: lines that say what they said, and that no new or removed block around them explains. */
    restyled: number[];
    /** How many lines, added or removed, say something else. */
    edited: number;
}
export declare function restylingOf(file: ChangedFile): Restyling;
