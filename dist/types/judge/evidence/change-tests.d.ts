import type { Tester } from '../experiments/tester.ts';
import type { ChangeEvidence } from './types.ts';
export declare function testChange(tester: Tester, command: string, baseTree: string): Promise<ChangeEvidence>;
