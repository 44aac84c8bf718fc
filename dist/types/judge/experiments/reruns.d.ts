import { type Suite } from '../results/suite.ts';
import { type Tested } from './infer.ts';
import type { Tester } from './tester.ts';
export interface Reruns {
    command: string;
    trees: Tested[];
    names: string[];
    times: number;
}
/** Repeats work until no run in it has renamed a test. The runs are remembered, so that costs none. */
export declare function withSteadyTitles<Result>(tester: Tester, work: () => Promise<Result>): Promise<Result>;
/** The tests whose result differs between like runs of one tree. Call it within `withSteadyTitles`. */
export declare function findFlaky(outer: Tester, { command, trees, names, times }: Reruns): Promise<Set<string>>;
/** A second look at some tests of a tree that was tested whole. */
export declare function runAgain(outer: Tester, command: string, tree: string, names: string[]): Promise<Suite>;
