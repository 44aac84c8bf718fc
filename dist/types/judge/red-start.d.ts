import type { GuardRules } from './guard.ts';
import { type StartFacts } from './start-check.ts';
import { type Suite } from './suite.ts';
import type { Tester } from './tester.ts';
import { type Withheld } from './withheld.ts';
type RedStart = Pick<StartFacts, 'description' | 'testsAbsent'> & {
    command: string;
    rules: GuardRules;
};
/** Finds the failures that are charged to nobody, and what they leave in doubt. Throws if no test can run. */
export declare function examineRedStart(tester: Tester, start: RedStart): Promise<{
    excused: string[];
    cautions: string[];
}>;
/** Warns of failures that may be down to what was withheld, which no patch could mend. */
export declare function describeSuspects(suite: Suite, names: string[], withheld: Withheld): Promise<string[]>;
export {};
