import type { SwapRules } from '../experiments/swap-tests.ts';
import { type StartFacts } from './suite-loads.ts';
import { type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
import { type Withheld } from '../doubts/withheld.ts';
type RedStart = Pick<StartFacts, 'description' | 'testsAbsent'> & {
    command: string;
    rules: SwapRules;
};
/** Finds the failures that are charged to nobody, and what they leave in doubt. Throws if no test can run. */
export declare function examineRedStart(tester: Tester, start: RedStart): Promise<{
    excused: string[];
    cautions: string[];
}>;
/** Warns of failures that may be down to what was withheld, which no patch could mend. */
export declare function describeSuspects(suite: Suite, names: string[], withheld: Withheld): Promise<string[]>;
export {};
