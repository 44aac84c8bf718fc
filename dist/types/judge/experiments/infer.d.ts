import { type Scope } from '../results/scope.ts';
import { type Suite } from '../results/suite.ts';
import type { TestCase } from '../runners/types.ts';
import type { Tester } from './tester.ts';
/** A tree with its results. They are read anew each time, since a rerun may show that some titles vary. */
export interface Tested {
    tree: string;
    read: () => Promise<Suite>;
    /** Its results rest on one run of a part, which therefore cannot also serve as their rerun. */
    restsOnPart?: boolean;
}
export interface Inference {
    command: string;
    tree: string;
    /** Outside `scope`, the tree is taken to fare as this one does. */
    like: Tested;
    /** Undefined where anything could differ. */
    scope: Scope | undefined;
    /** The tests of `like` that the tree does not have. */
    lacks?: (test: TestCase) => boolean;
    /** A tree that has the tests which `like` lacks. */
    alsoLike?: Tested;
    /** Tests of which it matters too that they fare as in `like`. */
    watched?: string[];
}
export declare function testedWhole(tester: Tester, command: string, tree: string): Tested;
/**
 * A tree's results, from a run of `scope` alone. A difference is believed only if the same part gives the known results
 * on the known tree. Otherwise its tests behave otherwise alone, and their files are run, and at last the suite.
 */
export declare function infer(tester: Tester, inference: Inference): Promise<Suite>;
