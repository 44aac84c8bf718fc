import { type TestCase } from './inventory.ts';
import type { Suite } from './suites.ts';
export declare function canFail(test: TestCase): boolean;
export declare function newTestsIn({ before, after }: Suite): TestCase[];
/** The tests that were neither moved, renamed, rewritten, made a helper of, nor the duplicate of one that stays. */
export declare function withoutSuccessor(missing: TestCase[], suite: Suite, all: Suite[]): TestCase[];
/** The tests whose lines are still in the file: as comments, or untouched in a function that no runner calls. */
export declare function lingering(tests: TestCase[], { file, after }: Suite): Set<TestCase>;
