import type { AgentSetup } from '../agents/types.ts';
import type { Ledger } from '../race/ledger.ts';
import type { ReviewResult } from '../record/schema.ts';
import type { Arena } from '../workspace/arena.ts';
import type { ReviewSpec } from './spec.ts';
export type Outcome = Omit<ReviewResult, 'verdict' | 'failOn'> & {
    notes: string[];
};
/** The lanes, then the cross-check, then the attached tests. */
export declare function runPhases(arena: Arena, spec: ReviewSpec, agents: AgentSetup[], ledger: Ledger): Promise<Outcome>;
