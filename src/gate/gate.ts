import { changeSize } from '../git/diff.ts';
import type { FileDiff } from '../git/diff-types.ts';
import { withSharedReader } from '../git/objects.ts';
import { treeReader } from '../git/tree-reader.ts';
import type { ChangeChecks } from '../judge/judge-change.ts';
import { beginRecord, endRecord } from '../record/begin.ts';
import type { GateResult, RunRecord } from '../record/schema.ts';
import { assess } from '../rubric/assess.ts';
import { readChangeRoles } from '../rubric/change/change.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { toProblem } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import { classify, suitsAutoMerge } from './classify.ts';
import { withSubject, type GateSource, type Sides, type Subject } from './subject.ts';
import { decide, DEFAULT_MIN_SCORE, rubricDecision, type Decision } from './verdict.ts';

export type GateRecord = RunRecord & { gate: GateResult };

interface JudgeOptions extends JobContext {
  /** Already merged. For a change, `readBaseSettings` gives those of its base commit. */
  settings?: Settings;
  /** Where the repository keeps its settings, if not in the default place. A change to it is sensitive. */
  settingsPath?: string;
  waiver?: GateResult['waiver'];
  notes?: string[];
}

export interface GateOptions extends JudgeOptions {
  source: GateSource;
}

const EMPTY: Decision = { verdict: 'pass', reasons: ['The change is empty: there is nothing to judge.'] };

/** Judges a change by the rubric, and by its tests and lint when the settings name their commands. Saves nothing. */
export function gate(options: GateOptions): Promise<GateRecord> {
  const started = beginRecord('gate');
  return withSubject(options, options.source, async (subject) =>
    judgeSubject(started, subject, await subject.readFiles(), options),
  );
}

/** The gate's second half, for a caller whose settings depend on the subject. */
export async function judgeSubject(
  started: RunRecord,
  { sides, change, notes }: Subject,
  files: FileDiff[],
  options: JudgeOptions,
): Promise<GateRecord> {
  const { settings = {}, waiver } = options;
  const minScore = settings.min_score ?? DEFAULT_MIN_SCORE;
  const trees = sides && {
    base: treeReader(sides.repository, sides.base),
    head: treeReader(sides.repository, sides.head),
  };
  const [roles, rubric] = await withSharedReader(sides?.repository, () => {
    const reading = readChangeRoles({ files, ...trees, settings });
    return Promise.all([reading, assess({ files, ...trees, settings, roles: reading })]);
  });
  const checks = files.length === 0 ? undefined : await runCommands(options, sides, settings);
  const parts = [files.length === 0 ? EMPTY : rubricDecision(rubric, minScore), ...(checks ? [checks] : [])];
  const decision = decide(parts, waiver);
  const classification = classify(files, options.settingsPath, roles);
  const disputed = files.map(({ path }) => path).filter((path) => roles.isDisputed(path));
  const suits = decision.verdict === 'pass' && waiver === undefined && suitsAutoMerge(classification, settings);
  const doubts =
    suits && disputed.length > 0
      ? [
          `Not eligible for auto-merge: ${listSome(disputed)} may be more than a test's. Settle that with test_paths or source_paths.`,
        ]
      : [];
  return {
    ...endRecord(started),
    ...(change && { change }),
    ...(checks?.sandbox && { sandbox: checks.sandbox }),
    ...(checks?.time && { time: checks.time }),
    ...(options.signal?.aborted && { interrupted: true }),
    notes: [...notes, ...(options.notes ?? []), ...(checks?.notes ?? []), ...doubts],
    gate: {
      ...decision,
      minScore,
      ...rubric,
      size: changeSize(files),
      ...classification,
      autoMergeEligible: suits && disputed.length === 0,
      ...(checks?.tests && { tests: checks.tests }),
      ...(checks?.lint && { lint: checks.lint }),
      ...(checks?.output && { output: checks.output }),
    },
  };
}

async function runCommands(
  context: JobContext,
  sides: Sides | undefined,
  settings: Settings,
): Promise<ChangeChecks | undefined> {
  if (settings.test_command === undefined && settings.lint_command === undefined) return undefined;
  const unknown = (reason: string): ChangeChecks => ({
    verdict: 'unknown',
    reasons: [reason],
    notes: [],
    sandbox: undefined,
  });
  if (sides === undefined) {
    return unknown('Tests and lint cannot run on a diff alone. Run the gate in a checkout that the diff applies to.');
  }
  try {
    const { checkChange } = await import('../judge/judge-change.ts');
    const { repository, base, head, parent } = sides;
    const point = { repository, start: head, base, parent, ...(await sides.findTarget?.()) };
    const checks = await checkChange({ ...context, point, settings });
    context.signal?.throwIfAborted();
    return checks;
  } catch (error) {
    if (context.signal?.aborted) return unknown('The gate was stopped before tests and lint were done.');
    // The rubric's findings still stand.
    const { message, remedy } = toProblem(error);
    return unknown(`${message} ${remedy}`);
  }
}
