import type { FileDiff } from './diff-types.ts';
import { type Repository } from './run.ts';
/** The change between two commits or trees. Neither git's config nor attributes alter it. */
export declare function readDiff(repository: Repository, base: string, head: string): Promise<FileDiff[]>;
/** A unified diff with `a/` and `b/` prefixes. With `binary`, git can apply it whatever the files hold. */
export declare function diffText(repository: Repository, base: string, head: string, { binary }?: {
    binary?: boolean;
}): Promise<Buffer>;
export declare function changeSize(files: FileDiff[]): {
    files: number;
    added: number;
    removed: number;
};
