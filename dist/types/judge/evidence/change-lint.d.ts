import type { Tester } from '../experiments/tester.ts';
import type { LintEvidence } from './types.ts';
export declare function lintChange(tester: Tester, command: string, baseTree: string): Promise<LintEvidence>;
