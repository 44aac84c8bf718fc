import type { TestCase } from '../runners/types.ts';
import { type Scope } from './scope.ts';
import { type Suite } from './suite.ts';
/** A whole suite in which what lies in `scope` is as a run of that part found it. */
export declare function splice({ run: whole }: Suite, { run: part }: Suite, scope: Scope): Suite;
export declare function withoutTests({ run }: Suite, isGone: (test: TestCase) => boolean): Suite;
