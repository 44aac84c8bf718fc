import type { Tester } from '../judge/experiments/tester.ts';
import type { Draft } from './merge.ts';
/**
 * Runs the attached tests, those of the weightiest findings first, and marks the findings that they reproduce.
 * Resolves to the reason why tests were left unrun, if any were.
 */
export declare function reproduce(drafts: Draft[], openTester: OpenTester, scrub: (text: string) => string): Promise<string | undefined>;
/** Sets up and proves the commands, once. Undefined where there is no tree to test. */
type OpenTester = (() => Promise<Tester>) | undefined;
export {};
