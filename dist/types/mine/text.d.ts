import { type Repository } from '../git/run.ts';
import type { Candidate } from './candidates.ts';
export interface ChangeText {
    title: string;
    body: string;
}
/** Finds the text of the issue or pull request behind a commit. */
export type TextLookUp = (commit: string) => Promise<ChangeText | undefined>;
/** What a change says of itself in its commit messages. A merge adds the pull request's title to those it brings. */
export declare function readCommitText(repository: Repository, { base, head, shape }: Candidate): Promise<ChangeText>;
