import { mergeShards } from '../../jobs/benchmark.ts';
import type { GateResult, SavedRun } from '../../record/schema.ts';
import { PatchraceError } from '../../support/errors.ts';
import { adopt, findRuns } from '../handed-over.ts';
import { textInput } from '../inputs.ts';
import { publish } from '../publish.ts';
import { warn, type Step } from '../step.ts';

/** Publishes what other jobs recorded. It runs no agent, no test and none of the pull request's code. */
export async function reportMode(step: Step): Promise<void> {
  const path = textInput('records');
  if (path === undefined) {
    throw new PatchraceError(
      '`mode: report` needs the input `records`.',
      'Name a record file, or a folder that holds some.',
    );
  }
  const newestOfKind = new Map((await joinShards(step, await findRuns(path))).map((run) => [run.record.kind, run]));
  // The last to be published sets `verdict`, which is the gate's whenever there is one.
  const runs = [...newestOfKind.values()].sort(
    (left, right) => Number(!!left.record.gate) - Number(!!right.record.gate),
  );
  for (const run of runs) await publish(step, await adopt(step, run));
  enforceGate(step, runs.at(-1)?.record.gate);
}

async function joinShards(step: Step, runs: SavedRun[]): Promise<SavedRun[]> {
  const shards = runs.filter(({ record }) => record.benchmark?.shard !== undefined);
  if (shards.length === 0) return runs;
  const merged = await mergeShards({ ...step.context, runs: shards, save: false });
  const missing = merged.record.benchmark?.missingShards;
  if (missing !== undefined) warn(step, `No record arrived from these shards: ${missing.join(', ')}.`);
  return [...runs.filter((run) => !shards.includes(run)), merged];
}

function enforceGate({ inputs, log }: Step, gate: GateResult | undefined): void {
  const { min_score: minScore } = inputs.overrides;
  if (minScore === undefined) return;
  if (gate === undefined) log.fail('maintainer-min-score is set, and no record holds a verdict of the gate.');
  else if (gate.verdict !== 'pass') log.fail(`Gate: ${gate.verdict}. ${gate.reasons.join(' ')}`);
  else if (gate.score < minScore && !gate.waiver) log.fail(`Gate: the score of ${gate.score} is below ${minScore}.`);
}
