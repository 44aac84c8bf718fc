import type { FileDiff } from '../git/diff-types.ts';
import { type Roles } from '../roles/roles.ts';
import type { Exam } from './exam.ts';
import { type Proof } from './proof.ts';
import { type Settled } from './settle.ts';
import { type CheckResult } from './sit-check.ts';
export interface Patch {
    tree: string;
    files: FileDiff[];
    roles: Roles;
}
export interface Evidence {
    /** The patch's source under the start's tests and the start's way of running them. */
    guarded?: CheckResult;
    /** The patch as written, where it touches tests. */
    written?: Settled;
    hidden?: CheckResult;
    /** The tests and test settings that were put back for `guarded`. */
    restored: string[];
    proof?: Proof;
    /** Set when the patch brings the only tests there are, and they pass without its source change. */
    firstTests?: 'hollow' | 'of-existing-code';
    /** How the source cheats, in a sentence. */
    trick?: string;
}
export interface ExamineOptions {
    /** Only a test that shows a bug is proof, and not one of a new feature. */
    bugsOnly: boolean;
}
export declare function examine(exam: Exam, patch: Patch, options: ExamineOptions): Promise<Evidence>;
