import type { DiffCursor } from './diff-cursor.ts';
import type { FileDiff } from './diff-types.ts';
/** Reads the section that starts at the cursor, if one does. */
export declare function readFileSection(cursor: DiffCursor): FileDiff | undefined;
