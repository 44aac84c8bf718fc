import type { Change } from '../../git/change.ts';
import { findLinkedIssue } from '../../github/linked-issue.ts';
import { race } from '../../jobs/race.ts';
import type { GateResult, SavedRun } from '../../record/schema.ts';
import { raceVerdict } from '../../record/standings.ts';
import { mergeSettings } from '../../settings/merge.ts';
import type { AgentEntry } from '../../settings/schema.ts';
import { errorMessage, PatchraceError } from '../../support/errors.ts';
import type { TaskSource } from '../../task/spec.ts';
import { mayStartAgents, prepareAgents } from '../agents.ts';
import { publish } from '../publish.ts';
import { warn, type Step } from '../step.ts';
import { changeOf, isProposal, readSubject, type Subject } from '../subject.ts';
import { reviewSubject } from './review.ts';

export async function raceMode(step: Step): Promise<void> {
  if (!(await mayStartAgents(step, 'race'))) return;
  const subject = await readSubject(step);
  if (subject.task?.mode === 'review') {
    step.owed.delete('race');
    step.owed.add('review');
    return reviewSubject(step, subject);
  }
  if (agentsOf(step, subject).length === 0) {
    throw new PatchraceError('No agents are configured.', 'Set `agents` as an input or in the settings file.');
  }
  const saved = await holdRace(step, subject);
  await publish(step, saved);
  // Who wins never fails the step. A race that nobody ran in must not look like one that was held.
  const fault = describeFault(saved);
  if (fault !== undefined) step.log.fail(fault);
}

export function agentsOf({ inputs }: Step, { settings, task }: Subject): AgentEntry[] {
  return mergeSettings(settings, task, inputs.overrides).agents ?? [];
}

export async function holdRace(step: Step, subject: Subject, gate?: GateResult): Promise<SavedRun> {
  const { settings, notes } = subject;
  const source = await sourceOf(step, subject);
  const context = await prepareAgents(step, 'race', agentsOf(step, subject));
  return race({ ...context, source, settings, overrides: step.inputs.overrides, gate, notes });
}

/** Why no agent could be judged, if none could. */
export function describeFault({ record }: SavedRun): string | undefined {
  if (record.interrupted || raceVerdict(record) !== 'unknown') return undefined;
  const errors = (record.attempts ?? []).flatMap(({ agent, error }) =>
    error ? `${agent}: ${error.message} ${error.remedy}` : [],
  );
  return ['No agent could be judged.', ...new Set(errors)].join('\n');
}

async function sourceOf(step: Step, subject: Subject): Promise<TaskSource> {
  const { task } = subject;
  if (task === undefined) return { change: await withLinkedIssue(step, await changeOf(step, subject)) };
  const isAboutChange = isProposal(step) || step.inputs.diffSource.kind !== 'event';
  return { task, path: step.inputs.task, change: isAboutChange ? await changeOf(step, subject) : undefined };
}

async function withLinkedIssue(step: Step, change: Change): Promise<Change> {
  if (change.pullRequest === undefined) return change;
  try {
    return { ...change, issue: await findLinkedIssue(step.github, `${change.title}\n${change.body}`) };
  } catch (error) {
    warn(step, `${errorMessage(error)} A replay goes by the pull request's own text.`);
    return change;
  }
}
