import type { Repository } from '../../git/run.ts';
import { type EntryChange } from '../../workspace/object-store.ts';
import type { Suite } from '../results/suite.ts';
import { type SwapRules } from './swap-tests.ts';
/** Files are named as their runner names them: for Go the package's folder, for Cargo the binary's root. */
export interface TestEdits {
    /** Files whose old tests could fare otherwise. */
    edited: string[];
    /** Files that are new, or only gain tests. */
    extended: string[];
    /** False if the tests of any other file could fare otherwise too. */
    isBounded: boolean;
}
export interface TestEditsRequest {
    store: Repository;
    rules: SwapRules;
    from: string;
    to: string;
    /** Whole runs that between them show the files of both trees. */
    suites: Suite[];
    /** The paths that differ, if the trees also differ in their source. */
    changes?: EntryChange[];
}
export declare function findTestEdits(request: TestEditsRequest): Promise<TestEdits>;
