import type { Repository } from '../../git/run.ts';
/** `base` with the changes of all the trees, or undefined if they do not go together. */
export declare function poolTests(store: Repository, base: string, trees: string[]): Promise<string | undefined>;
/** Unlike git's merge, it keeps both of two insertions at one place, each whole. */
export declare function mergeLines(original: string, versions: string[]): string | undefined;
