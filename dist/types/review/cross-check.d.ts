import type { AgentSetup } from '../agents/types.ts';
import type { Draft, Submission } from './merge.ts';
import type { Panel } from './panel.ts';
import { type Briefing } from './prompt.ts';
/** Has each draft checked by up to `count` of the agents, and notes their verdicts in it. */
export declare function crossTest(panel: Panel, briefing: Briefing, { drafts, agents, count }: {
    drafts: Draft[];
    agents: AgentSetup[];
    count: number;
}): Promise<{
    additions: Submission[];
    cautions: string[];
}>;
