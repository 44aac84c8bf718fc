import { sumCosts } from '../agents/cost.ts';
import type { AgentSetup } from '../agents/types.ts';
import { treeReader } from '../git/tree-reader.ts';
import { chooseCommands } from '../judge/baseline/choose-commands.ts';
import type { Tester } from '../judge/experiments/tester.ts';
import type { Ledger } from '../race/ledger.ts';
import type { ReviewResult } from '../record/schema.ts';
import type { Arena } from '../workspace/arena.ts';
import { findCandidates, openWorkspace } from '../workspace/open.ts';
import { crossTest } from './cross-check.ts';
import { reviewLanes } from './lane-pass.ts';
import { dealLanes } from './lanes.ts';
import { mergeAdditions, mergeClaims } from './merge.ts';
import { createPanel, type Panel } from './panel.ts';
import { linesOfDiff, linesOfTree } from './places.ts';
import { reproduce } from './reproduce.ts';
import type { ReviewSpec } from './spec.ts';
import { compareFindings } from './verdict.ts';

export type Outcome = Omit<ReviewResult, 'verdict' | 'failOn'> & { notes: string[] };

/** The lanes, then the cross-check, then the attached tests. */
export async function runPhases(
  arena: Arena,
  spec: ReviewSpec,
  agents: AgentSetup[],
  ledger: Ledger,
): Promise<Outcome> {
  const { settings, sides, concurrency } = spec;
  const point = sides
    ? { repository: sides.repository, start: sides.head, parent: sides.parent, base: sides.base }
    : { files: {} };
  const reading = await openWorkspace(arena, point, settings, { setup: false });
  // Its setup runs only if a test is attached.
  const testing = sides && (await findCandidates(arena, point, settings));
  const briefing = { ...spec.briefing, testCommand: testing?.plans[0].test };
  let proving: Promise<Tester> | undefined;
  const panel = createPanel({
    workspace: reading,
    ledger,
    readLines: sides ? linesOfTree(treeReader(reading.store, reading.startTree)) : linesOfDiff(briefing.files),
    trustedCommit: sides?.base,
    timeoutSeconds: settings.timeout,
    concurrency,
  });

  const assignments = dealLanes(spec.lanes, agents, settings.all_lanes);
  const { lanes, submissions } = await reviewLanes(panel, briefing, assignments, spec.gap);
  const drafts = mergeClaims(submissions);

  const cautions: string[] = [];
  if (settings.cross_reviewers > 0 && !arena.context.signal?.aborted) {
    // An agent that failed in all its lanes would only fail again, and keep another from the job.
    const able = agents.filter(({ name }) =>
      lanes.some((lane) => lane.agent === name && lane.status !== 'not-reviewed'),
    );
    const checked = await crossTest(panel, briefing, { drafts, agents: able, count: settings.cross_reviewers });
    drafts.push(...mergeAdditions(submissions, checked.additions));
    cautions.push(...checked.cautions);
  }
  const unrun = await reproduce(drafts, testing && (() => (proving ??= chooseCommands(testing))), ledger.scrub);

  const tester = await proving?.catch(() => undefined);
  return {
    findings: drafts.map(({ finding }) => finding).sort(compareFindings),
    lanes,
    dropped: panel.countDropped(),
    cost: sumCosts(panel.sessions.map(({ cost }) => cost)),
    reviewers: agents.map(({ name }) => summarizeReviewer(name, panel)),
    cautions: unrun === undefined ? cautions : [...cautions, unrun],
    notes: [
      ...reading.warnings,
      ...(tester?.workspace.commands.notes ?? []),
      ...ledger.budget.notes(Math.min(concurrency, assignments.length * briefing.parts.length)),
    ],
  };
}

function summarizeReviewer(agent: string, { sessions }: Panel): NonNullable<ReviewResult['reviewers']>[number] {
  const own = sessions.filter((session) => session.agent === agent);
  return {
    agent,
    seconds: own.reduce((total, { seconds }) => total + seconds, 0),
    cost: sumCosts(own.map(({ cost }) => cost)),
  };
}
