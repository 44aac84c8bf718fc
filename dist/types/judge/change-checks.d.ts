import type { Repository } from '../git/run.ts';
import type { CheckStatus, RunRecord, TestEvidence } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
interface Findings {
    verdict: 'pass' | 'fail' | 'unknown';
    reasons: string[];
    notes: string[];
    tests?: TestEvidence;
    lint?: CheckStatus;
    output?: string;
}
export interface ChangeChecks extends Findings {
    sandbox: RunRecord['sandbox'];
}
export interface ChangeCheckOptions extends JobContext {
    repository: Repository;
    base: string;
    /** A commit or a tree. */
    head: string;
    settings: Settings;
}
/** Runs the test and lint commands that the settings name on a change, and compares with its base. */
export declare function checkChange(options: ChangeCheckOptions): Promise<ChangeChecks>;
export {};
