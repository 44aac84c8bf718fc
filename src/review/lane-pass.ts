// Phase one: every lane reads every part of the diff.
import type { AgentSetup } from '../agents/types.ts';
import type { ReviewResult } from '../record/schema.ts';
import type { Lane } from './lanes.ts';
import type { Submission } from './merge.ts';
import type { Panel, Reply } from './panel.ts';
import { lanePrompt, type Briefing } from './prompt.ts';

type LaneResult = ReviewResult['lanes'][number];

export interface Assignment {
  lane: Lane;
  agent: AgentSetup;
}

/** `gap` tells of what no part of the diff holds, which keeps every lane from being fully reviewed. */
export async function reviewLanes(
  panel: Panel,
  briefing: Briefing,
  assignments: Assignment[],
  gap: string | undefined,
): Promise<{ lanes: LaneResult[]; submissions: Submission[] }> {
  const { parts } = briefing;
  const results = await Promise.all(
    assignments.map(async ({ lane, agent }) => {
      const replies = await Promise.all(
        parts.map((part, index) =>
          panel.ask({
            setup: agent,
            topic: parts.length > 1 ? `${lane.name}, part ${index + 1}` : lane.name,
            prompt: lanePrompt(briefing, lane, part),
          }),
        ),
      );
      return { who: { lane: lane.name, agent: agent.name }, replies };
    }),
  );
  return {
    lanes: results.map(({ who, replies }) => ({ ...who, ...coverageOf(replies, gap) })),
    submissions: results.flatMap(({ who, replies }) => replies.map(({ claims }) => ({ ...who, claims }))),
  };
}

function coverageOf(replies: Reply[], gap: string | undefined): Pick<LaneResult, 'status' | 'reason'> {
  const faults = replies.flatMap(({ fault }) => fault ?? []);
  if (faults.length === 0 && gap === undefined) return { status: 'reviewed' };
  const tally = replies.length > 1 && faults.length > 0 && `${faults.length} of ${replies.length} parts failed.`;
  const reason = [tally, ...new Set(faults), gap].filter(Boolean).join(' ');
  // A session that failed and found nothing has not shown that there is nothing to find.
  const readAny = replies.some(({ fault, claims }) => fault === undefined || claims.length > 0);
  return { status: readAny ? 'partly-reviewed' : 'not-reviewed', reason };
}
