import type { SavedRun } from '../../record/schema.ts';
import { mergeSettings } from '../../settings/merge.ts';
import { withSharedWork, type SharingContext } from '../../workspace/arena.ts';
import { mayStartAgents } from '../agents.ts';
import { publish } from '../publish.ts';
import type { Step } from '../step.ts';
import { readSubject, type Subject } from '../subject.ts';
import { passThroughGate, saveGate } from './gate.ts';
import { agentsOf, describeFault, holdRace } from './race.ts';
import { enforceReview, holdReview } from './review.ts';

/** The gate, and a race if agents are configured. Whatever becomes of the race, the gate's verdict is published. */
export async function runMode(step: Step): Promise<void> {
  step.owed.add('gate');
  const subject = await readSubject(step);
  if (agentsOf(step, subject).length === 0) return gateThenRace(step, subject);
  const settings = mergeSettings(subject.settings, subject.task, step.inputs.overrides);
  const expectsReplay = subject.task === undefined && ['auto', 'replay'].includes(settings.task_mode ?? 'auto');
  const limitSeconds = subject.task?.mode === 'review' ? undefined : settings.time_limit;
  await withSharedWork(step.context, { limitSeconds, expectsReplay }, (shared) => {
    const context: SharingContext = { ...step.context, shared };
    return gateThenRace({ ...step, context }, subject);
  });
}

async function gateThenRace(step: Step, subject: Subject): Promise<void> {
  const judged = await passThroughGate(step, subject);
  const kind = subject.task?.mode === 'review' ? 'review' : 'race';
  let saved: SavedRun | undefined;
  try {
    if (agentsOf(step, subject).length > 0 && (await mayStartAgents(step, kind))) {
      const hold = kind === 'review' ? holdReview : holdRace;
      saved = await hold(step, { ...subject, notes: judged.notes }, judged.gate);
    }
  } finally {
    await publish(step, saved ?? (await saveGate(step, judged)));
  }
  if (saved?.record.kind === 'review') enforceReview(step, saved);
  // This step may be a required check, which a provider's outage must not block.
  const fault = saved?.record.kind === 'race' ? describeFault(saved) : undefined;
  if (fault !== undefined) step.log.annotate('error', fault);
}
