import type { AgentSetup } from '../agents/types.ts';
import type { ReviewResult } from '../record/schema.ts';
import type { Lane } from './lanes.ts';
import type { Submission } from './merge.ts';
import type { Panel } from './panel.ts';
import { type Briefing } from './prompt.ts';
type LaneResult = ReviewResult['lanes'][number];
export interface Assignment {
    lane: Lane;
    agent: AgentSetup;
}
/** `gap` tells of what no part of the diff holds, which keeps every lane from being fully reviewed. */
export declare function reviewLanes(panel: Panel, briefing: Briefing, assignments: Assignment[], gap: string | undefined): Promise<{
    lanes: LaneResult[];
    submissions: Submission[];
}>;
export {};
