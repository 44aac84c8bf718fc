import { changeSize } from '../git/diff.ts';
import { checkRoster } from '../race/roster.ts';
import type { ChangeSize } from '../record/schema.ts';
import type { ReviewSeverity } from '../record/vocabulary.ts';
import { dealLanes } from './lanes.ts';
import { lanePrompt } from './prompt.ts';
import { withReviewSpec, type ReviewOptions } from './spec.ts';

export interface ReviewPlan {
  task?: string;
  size: ChangeSize;
  /** Each lane has one session for each part of the diff. */
  parts: number;
  /** An agent is missing where none is named. */
  lanes: { lane: string; agent?: string }[];
  crossReviewers: number;
  timeoutSeconds: number;
  failOn?: ReviewSeverity;
  maxCostUsd?: number;
  notes: string[];
  /** That of the first lane. */
  prompt?: string;
}

/** What a review would do. Runs no agent, setup or test. */
export function planReview(options: ReviewOptions): Promise<ReviewPlan> {
  return withReviewSpec(options, async ({ settings, lanes, change, briefing, gap, notes }) => {
    const { agents = [] } = settings;
    const entrants = agents.length > 0 ? await checkRoster(options, agents, { change, probe: false }) : [];
    const names = entrants.length > 0 ? entrants.map(({ setup }) => setup.name) : [undefined];
    const warnings = [
      ...(entrants.length === 0 ? ['No agents are named, so a real run would stop here.'] : []),
      ...entrants.flatMap(({ setup, check }) =>
        check.ready ? [] : `${setup.name} cannot run, and would get no lane.`,
      ),
      ...(gap === undefined ? [] : [gap]),
    ];
    const [[firstLane], [firstPart]] = [lanes, briefing.parts];
    return {
      task: options.task?.name,
      size: changeSize(briefing.files),
      parts: briefing.parts.length,
      lanes: dealLanes(lanes, names, settings.all_lanes).map(({ lane, agent }) => ({ lane: lane.name, agent })),
      crossReviewers: settings.cross_reviewers,
      timeoutSeconds: settings.timeout,
      failOn: settings.fail_on,
      maxCostUsd: settings.max_cost_usd,
      notes: [...notes, ...warnings],
      prompt:
        firstLane && firstPart && lanePrompt({ ...briefing, testCommand: settings.test_command }, firstLane, firstPart),
    };
  });
}
