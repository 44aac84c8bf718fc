import type { Purpose } from '../../record/vocabulary.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Scope } from '../results/scope.ts';
import { type Suite } from '../results/suite.ts';
/**
 * Runs these tests on that tree, each time in a clean worktree with a new home. The same question is answered once,
 * and `round` counts the times that it is meant to be asked again. Where setup fails, the answer is a run that says so.
 */
export interface Tester {
    workspace: Workspace;
    test(command: string, tree: string, round?: number): Promise<Suite>;
    /** Undefined where the command has not shown that it can run a part. The result is to be spliced into a whole one. */
    testPart(command: string, tree: string, scope: Scope, round?: number): Promise<Suite | undefined>;
    /** A command of which only the stages count. */
    lint(command: string, tree: string): Promise<Suite>;
    /** Whether `test` would cost nothing. */
    hasTested(command: string, tree: string): boolean;
    canSelect(command: string): boolean;
    /** How long a run is likely to take. */
    secondsFor(kind: 'whole' | 'part'): number;
    /** It changes when a rerun has shown that titles vary. Suites that were read before then have the old names. */
    titlesLearnt(): number;
    /** Says that no entry wrote this tree, so that later runs may start from what it builds. */
    trust(tree: string): void;
    /** The same tester, with its runs counted under another heading of the report. */
    for(purpose: Purpose): Tester;
}
export declare function createTester(workspace: Workspace): Tester;
