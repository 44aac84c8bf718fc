import type { DiffCursor } from './diff-cursor.ts';
import type { Hunk } from './diff-types.ts';
export declare function readHunks(cursor: DiffCursor): Hunk[];
