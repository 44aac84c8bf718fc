import type { Stage, StageName, TestCase } from '../runners/types.ts';
import { type Suite } from './suite.ts';
export interface Scope {
    /** Titles by file. An empty list stands for all of that file's tests. */
    tests: ReadonlyMap<string, readonly string[]>;
    /** Stages that run no tests are wanted too, and not only those that the tests need. */
    everyStage: boolean;
}
export declare function scopeOfFiles(files: Iterable<string>, everyStage?: boolean): Scope;
/** What to run for these tests and stages, as the first suite that has each tells. Undefined where only all will do. */
export declare function scopeOf(names: Iterable<string>, suites: readonly Suite[]): Scope | undefined;
export declare function joinScopes(one: Scope, other: Scope): Scope;
/** A scope, and then its whole files with every stage, for tests that behave otherwise alone. */
export declare function widenings(scope: Scope | undefined): Scope[];
export declare function isInScope({ tests }: Scope, { file, title }: TestCase): boolean;
/** How such a stage ends after some of the tests says nothing of how it would after all. */
export declare function needsAllTests({ hasTests, text }: Stage): boolean;
export declare function stageKey({ text, folder }: StageName): string;
