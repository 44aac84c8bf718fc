import type { CheckStatus, TestEvidence } from '../../record/schema.ts';
import type { ChangeEvidence, LintEvidence } from '../evidence/types.ts';
/** What one of the gate's checks found. */
export interface Findings {
    verdict: 'pass' | 'fail' | 'unknown';
    reasons: string[];
    notes: string[];
    tests?: TestEvidence;
    lint?: CheckStatus;
    output?: string;
}
export declare function decideTests(evidence: ChangeEvidence): Findings;
export declare function decideLint(evidence: LintEvidence): Findings;
export declare function combine(parts: Findings[], notes: string[]): Findings;
