import type { Finding, TestEvidence } from '../record/schema.ts';
/** The worst first, and otherwise in the order given. */
export declare function bySeverity(findings: readonly Finding[]): Finding[];
/** What a change did to the tests, the worst first. Empty groups are left out. */
export declare function testGroups(tests: TestEvidence): {
    title: string;
    names: string[];
}[];
/** "2 fixed, 1 broken", or how many pass when nothing changed. */
export declare function testSummary(tests: TestEvidence): string | undefined;
