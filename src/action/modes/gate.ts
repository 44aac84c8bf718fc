import { gate, type GateRecord } from '../../gate/gate.ts';
import { openRunFolder } from '../../record/folder.ts';
import type { RunRecord, SavedRun } from '../../record/schema.ts';
import { mergeSettings } from '../../settings/merge.ts';
import type { Settings } from '../../settings/schema.ts';
import { mapStrings } from '../../support/json.ts';
import { describeSecrets, isBarredFork, OPT_IN } from '../forks.ts';
import { publish } from '../publish.ts';
import type { Step } from '../step.ts';
import { readSubject, type Subject } from '../subject.ts';
import { readWaiver } from '../waiver.ts';

export async function gateMode(step: Step): Promise<void> {
  step.owed.add('gate');
  const record = await passThroughGate(step, await readSubject(step));
  await publish(step, await saveGate(step, record));
}

/** Judges the change, and fails the step if the gate is enforced and not passed. */
export async function passThroughGate(step: Step, subject: Subject): Promise<GateRecord> {
  // A task's commands describe the agents' job, and would have the gate run tests that are meant to fail.
  const settings = mergeSettings(subject.settings, { min_score: subject.task?.min_score }, step.inputs.overrides);
  const record = mapStrings(await judge(step, subject, settings), step.scrub);
  step.context.signal?.throwIfAborted();
  const { verdict, score, reasons } = record.gate;
  const outcome = `Gate: ${verdict}, with a score of ${score}. ${reasons.join(' ')}`.trim();
  if (verdict !== 'pass' && settings.min_score !== undefined) step.log.fail(outcome);
  else step.log.info(verdict === 'pass' ? outcome : `${outcome} Set maintainer-min-score for this to fail the step.`);
  return record;
}

async function judge(step: Step, { source, notes }: Subject, settings: Settings): Promise<GateRecord> {
  const { waiver, note } = await readWaiver(step, settings);
  const options = {
    ...step.context,
    settingsPath: step.inputs.config,
    source,
    waiver,
    notes: note === undefined ? notes : [...notes, note],
  };
  const runsCode = settings.test_command !== undefined || settings.lint_command !== undefined;
  const secrets = runsCode && isBarredFork(step) ? describeSecrets(step) : undefined;
  if (secrets === undefined) return gate({ ...options, settings });

  const record = await gate({
    ...options,
    settings: { ...settings, test_command: undefined, lint_command: undefined },
  });
  const { verdict, reasons } = record.gate;
  const reason = `Tests and lint were not run, because this pull request is from a fork and ${secrets}. ${OPT_IN}`;
  if (verdict !== 'pass') return { ...record, gate: { ...record.gate, reasons: [...reasons, reason] } };
  return { ...record, gate: { ...record.gate, verdict: 'unknown', reasons: [reason], autoMergeEligible: false } };
}

export async function saveGate({ context }: Step, record: RunRecord): Promise<SavedRun> {
  return (await openRunFolder(context, { id: record.id, save: true })).finish(record);
}
