import type { Repository } from '../git/run.ts';
/** The patch between two trees, for `git apply`, with secrets replaced in all that it adds. */
export declare function scrubbedPatch(store: Repository, from: string, to: string, scrub: (text: string) => string): Promise<{
    patch: Buffer;
    heldSecret: boolean;
}>;
