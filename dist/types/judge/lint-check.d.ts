import type { Findings } from './findings.ts';
import type { Tester } from './tester.ts';
export declare function checkLint(tester: Tester, command: string, baseTree: string): Promise<Findings>;
