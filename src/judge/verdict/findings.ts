import type { CheckStatus, TestEvidence } from '../../record/schema.ts';

/** What one of the gate's checks found. */
export interface Findings {
  verdict: 'pass' | 'fail' | 'unknown';
  reasons: string[];
  notes: string[];
  tests?: TestEvidence;
  lint?: CheckStatus;
  output?: string;
}
