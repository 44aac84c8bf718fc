import type { FileDiff } from '../../git/diff-types.ts';
import { type Roles } from '../../roles/roles.ts';
import type { Baseline } from '../baseline/baseline.ts';
import type { TestFindings } from './types.ts';
export interface Patch {
    tree: string;
    files: FileDiff[];
    roles: Roles;
}
export interface EvidenceOptions {
    /** Only a test that shows a bug is proof, and not one of a new feature. */
    bugsOnly: boolean;
}
export declare function testPatch(baseline: Baseline, patch: Patch, options: EvidenceOptions): Promise<TestFindings>;
