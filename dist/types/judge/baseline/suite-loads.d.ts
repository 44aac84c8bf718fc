import type { Workspace } from '../../workspace/workspace.ts';
import { type Suite } from '../results/suite.ts';
import { type Withheld } from '../doubts/withheld.ts';
export interface StartFacts {
    atStart: Suite;
    /** The same tests without the change, if there is one. */
    base?: Suite;
    /** What the agents are asked to do, which may be to write the very module that is missing. */
    description: string;
    /** There seem to be no tests yet, which a broken toolchain can also look like. */
    testsAbsent: boolean;
    withheld: Withheld;
}
/** Whether no test got as far as a result. */
export declare function ranNoTest(suite: Suite): boolean;
/** Throws unless what keeps the suite from loading is something that a patch could mend. */
export declare function assertSuiteLoads(workspace: Workspace, facts: StartFacts): Promise<void>;
