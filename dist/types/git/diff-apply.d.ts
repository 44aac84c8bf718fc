import type { FileDiff } from './diff-types.ts';
import type { Overlay } from './working-tree-overlay.ts';
/** The two sides of a diff, if it leads from the commit or to it. Binary files are left out: their content is not known. */
export declare function placeDiff({ repository }: Overlay, commit: string, files: FileDiff[]): Promise<{
    base: string;
    head: string;
} | undefined>;
