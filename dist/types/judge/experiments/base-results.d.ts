import { type Tested } from './infer.ts';
import { type SwapRules } from './swap-tests.ts';
import type { Tester } from './tester.ts';
interface BaseRequest {
    command: string;
    tree: string;
    rules: SwapRules;
    /** Nobody asks which of the passing tests are new. */
    failuresOnly?: boolean;
}
/** The base of a change, tested only in the files that fail at the start or whose tests changed. */
export declare function testBase(outer: Tester, { command, tree, rules, failuresOnly }: BaseRequest): Promise<Tested>;
export {};
