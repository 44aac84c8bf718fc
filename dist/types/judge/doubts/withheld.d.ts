import type { Problem } from '../../support/errors.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { TestCase } from '../runners/types.ts';
/** How systems and runtimes say that something is not there or not allowed. */
export declare const SOMETHING_MISSING: RegExp;
/** `message` is a noun phrase, such as "the variable A, which was withheld". */
export type Suspect = Problem;
export interface Withheld {
    /** What was withheld that this failure mentions, or that the code behind it reads. */
    behind(test: Pick<TestCase, 'file' | 'failure'>): Promise<Suspect[]>;
    /** What was withheld that a text mentions. */
    namedIn(text: string): Suspect[];
    /** What was withheld that this test's skip depends on. */
    behindSkip(test: TestCase): Promise<Suspect[]>;
}
/** `loadedFirst` are the files that the command runs before any test. */
export declare function openWithheld(workspace: Workspace, tree: string, loadedFirst: ReadonlySet<string>, command?: string): Promise<Withheld>;
export declare function messageOf({ failure }: Pick<TestCase, 'failure'>): string;
