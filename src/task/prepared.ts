import { createHash } from 'node:crypto';
import type { Baseline } from '../judge/baseline/baseline.ts';
import { weightsOf } from '../judge/verdict/score.ts';
import { namesWith, withoutStages } from '../judge/results/suite.ts';
import { describeVariables } from '../judge/doubts/variable-notes.ts';
import type { TaskSummary } from '../record/schema.ts';
import { listSome, plural } from '../support/text.ts';
import type { CommandPlan } from '../workspace/commands.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TaskSpec } from './spec.ts';

/** A task that has been set up and tested at its start, so that agents can begin. */
export interface PreparedTask {
  summary: TaskSummary;
  prompt: string;
  baseline: Baseline;
  /** The commit whose agent settings and instructions are used, where the start commit is not to be trusted. */
  trustedCommit?: string;
  /** The real solution, in a replay. */
  referenceTree?: string;
  timeoutSeconds: number;
  notes: string[];
}

export interface Preparation extends Pick<TaskSummary, 'mode' | 'reason'> {
  prompt: string;
  baseline: Baseline & { referenceTree?: string };
  notes?: string[];
}

export function toPreparedTask(
  spec: TaskSpec,
  { mode, reason, prompt, baseline, notes = [] }: Preparation,
): PreparedTask {
  const { workspace } = baseline.tester;
  const { commands, start } = workspace;
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== undefined);
  return {
    summary: {
      name: spec.name,
      mode,
      reason,
      difficulty: spec.file?.difficulty,
      startCommit: start.branch.commit,
      ...(start.commit !== start.branch.commit && { mergedWith: start.base?.commit }),
      promptSha256: createHash('sha256').update(prompt).digest('hex'),
      commands: listCommands(commands, spec),
      weights: weightsOf(spec.settings),
      targets: withoutStages(new Set(checks.flatMap(({ targets }) => targets))),
      startsRed: checks.some(({ targets }) => targets.length > 0),
    },
    prompt,
    baseline,
    trustedCommit: mode === 'replay' ? undefined : start.base?.commit,
    referenceTree: baseline.referenceTree,
    timeoutSeconds: spec.settings.timeout,
    notes: [
      ...spec.notes,
      ...describeConditions(workspace),
      ...notes,
      ...describeStart(baseline),
      ...baseline.cautions,
    ],
  };
}

export function describeConditions(workspace: Workspace): string[] {
  const { start, commands } = workspace;
  return [...(start.note === undefined ? [] : [start.note]), ...commands.notes, ...describeVariables(workspace)];
}

export function listCommands({ setup, test, lint }: CommandPlan, { file }: TaskSpec): TaskSummary['commands'] {
  const lines = Object.entries({ setup: setup.command, test, lint, verify: file?.verify_command });
  return Object.fromEntries(lines.filter(([, line]) => line !== undefined));
}

function describeStart({ visible, hidden }: Baseline): string[] {
  const notes: string[] = [];
  const main = visible ?? hidden;
  if (main === undefined) return notes;
  const { atStart, excused, flaky } = main;
  // In a replay, what does not compile without the solution is no old failure.
  const isOld = (name: string): boolean =>
    excused.has(name) &&
    !flaky.includes(name) &&
    (visible !== undefined || atStart.cases.get(name)?.failure?.kind !== 'load');
  const old = withoutStages(namesWith(atStart, 'failed')).filter(isOld);
  if (old.length > 0)
    notes.push(
      `${plural(old.length, 'failing test')} charged to nobody, as the change is not the cause: ${listSome(old)}.`,
    );
  if (withoutStages(flaky).length > 0) notes.push(`Flaky and left out: ${listSome(withoutStages(flaky))}.`);
  if (atStart.run.reportProblem !== undefined) notes.push(atStart.run.reportProblem);
  if (atStart.run.result.timedOut)
    notes.push('The tests time out at the start. If they are only slow, raise test_timeout.');
  return notes;
}
