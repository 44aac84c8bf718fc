import { PatchraceError } from '../../support/errors.ts';
import { type SwapRules } from '../experiments/swap-tests.ts';
import { type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
/** One command, and the tests that it is run with whatever a patch did to them. */
export interface Check {
    command: string;
    /** A patched tree with this check's tests in place. */
    withTests(tree: string): Promise<string>;
    /** A patched tree with its own tests, and the start's way of running them. */
    withHarness(tree: string): Promise<string>;
    startWithTests: string;
    atStart: Suite;
    /** Tests that fail at the start and have to pass. */
    targets: string[];
    /** Tests whose failure is charged to nobody. */
    excused: ReadonlySet<string>;
    flaky: string[];
    /** Tests that have to pass although they cannot even run at the start. */
    required?: string[];
}
export interface Baseline {
    tester: Tester;
    rules: SwapRules;
    /** The start's own tests. A replay has only hidden ones. */
    visible?: Check;
    hidden?: Check;
    /** The start has no tests for the command to run, so a patch brings its own. */
    testsAbsent: boolean;
    /** What the start's failures leave in doubt. */
    cautions: string[];
}
export interface BaselineRequest {
    /** What the agents are asked to do. */
    description: string;
    verifyCommand?: string;
    verifyFiles?: Record<string, string>;
}
export declare function noTestCommand(): PatchraceError;
export declare function setBaseline(tester: Tester, request: BaselineRequest): Promise<Baseline>;
/** The first run of the tests, which also shows whether their command exists. */
export declare function runFirstTime(tester: Tester, command: string, tree: string): Promise<Suite>;
export declare function checkLintStarts(tester: Tester): Promise<void>;
export declare function createCheck({ tester, rules }: Pick<Baseline, 'tester' | 'rules'>, command: string, excused: string[], withTests: Check['withTests']): Promise<Check>;
