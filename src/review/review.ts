import { rmdir } from 'node:fs/promises';
import { UNKNOWN_COST } from '../agents/cost.ts';
import { repositoryPaths } from '../git/repository.ts';
import { openLedger } from '../race/ledger.ts';
import { checkRoster, summarizeSetup, type Entrant } from '../race/roster.ts';
import { beginRecord, endRecord } from '../record/begin.ts';
import { storeDirectory } from '../record/folder.ts';
import type { GateResult, ReviewResult, RunRecord, SavedRun } from '../record/schema.ts';
import { mapStrings } from '../support/json.ts';
import { withArena } from '../workspace/arena.ts';
import { dealLanes } from './lanes.ts';
import { CANCELLED } from './panel.ts';
import { runPhases, type Outcome } from './phases.ts';
import { withReviewSpec, type ReviewOptions, type ReviewSpec } from './spec.ts';
import { reviewVerdict } from './verdict.ts';

export interface SavedReview extends SavedRun {
  record: RunRecord & { review: ReviewResult };
}

const NOTHING: Outcome = { findings: [], lanes: [], dropped: 0, cost: UNKNOWN_COST, notes: [] };

/** Has agents review a change and saves the record. An aborted review still resolves, with what had finished. */
export function runReview(options: ReviewOptions): Promise<SavedReview> {
  const begun = beginRecord('review');
  return withReviewSpec(options, (spec) => conduct(options, spec, begun));
}

async function conduct(options: ReviewOptions, spec: ReviewSpec, begun: RunRecord): Promise<SavedReview> {
  const { settings, sides, change } = spec;
  const entrants = await checkRoster(options, settings.agents, { change, probe: true });
  const gate = options.gate ?? (options.rubric ? await judgeByRubric(options, spec, begun) : undefined);
  const checkouts = sides ? await repositoryPaths(sides.repository) : [];
  const ledger = await openLedger(options, {
    id: begun.id,
    save: options.save ?? true,
    entrants,
    maxCostUsd: settings.max_cost_usd,
  });

  const finish = async ({ notes, ...outcome }: Outcome, sandbox?: RunRecord['sandbox']): Promise<SavedReview> => {
    const interrupted = options.signal?.aborted ?? false;
    const result = { failOn: settings.fail_on, ...outcome };
    const review = { verdict: reviewVerdict(result, interrupted), ...result };
    const texts = { change: spec.subject.change, notes: [...spec.notes, ...notes], gate };
    const saved = await ledger.folder.finish(
      endRecord({
        ...begun,
        ...mapStrings(texts, ledger.scrub),
        sandbox,
        interrupted: interrupted || undefined,
        budget: ledger.budget.summary(),
        setups: entrants.map(summarizeSetup),
        review,
      }),
    );
    return { ...saved, record: { ...saved.record, review } };
  };

  if (spec.briefing.files.length === 0) return finish(NOTHING);
  const ready = entrants.filter(({ check }) => check.ready).map(({ setup }) => setup);
  if (ready.length === 0) return finish(unreviewed(spec, entrants));
  const absent = entrants.flatMap((entrant) =>
    entrant.check.ready
      ? []
      : `${entrant.setup.name} could not start, so the others took its lanes. ${whyNot(entrant)}`,
  );
  try {
    const hidden = [...checkouts, await storeDirectory(options), ledger.folder.directory];
    // The record is written before the worktrees are removed, which can take longer than a cancelled job has.
    return await withArena(options, { settings, hidden }, async (arena) => {
      const outcome = await runPhases(arena, spec, ready, ledger);
      return finish({ ...outcome, cautions: [...absent, ...(outcome.cautions ?? [])] }, arena.isolation.sandbox);
    });
  } catch (error) {
    if (options.signal?.aborted) return finish(unreviewed(spec, entrants));
    // Fails, rightly, once the folder holds an answer.
    await rmdir(ledger.folder.directory).catch(() => undefined);
    throw error;
  }
}

async function judgeByRubric(options: ReviewOptions, spec: ReviewSpec, begun: RunRecord): Promise<GateResult> {
  const { judgeSubject } = await import('../gate/gate.ts');
  const settings = { ...spec.settings, test_command: undefined, lint_command: undefined };
  return (await judgeSubject(begun, spec.subject, spec.briefing.files, { ...options, settings })).gate;
}

/** The outcome when no agent started. */
function unreviewed({ lanes, settings }: ReviewSpec, entrants: Entrant[]): Outcome {
  return {
    ...NOTHING,
    lanes: dealLanes(lanes, entrants, settings.all_lanes).map(({ lane, agent }) => ({
      lane: lane.name,
      agent: agent.setup.name,
      status: 'not-reviewed',
      reason: whyNot(agent),
    })),
  };
}

function whyNot({ check }: Entrant): string {
  return check.ready ? CANCELLED : `${check.problem.message} ${check.problem.remedy}`;
}
