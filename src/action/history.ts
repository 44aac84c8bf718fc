// History is a by-product: failing to read or keep it is a warning, and changes no result.
import { openRepository } from '../git/repository.ts';
import { appendToBranch } from '../history/branch.ts';
import { agentRecords } from '../history/leaderboard.ts';
import { loadHistory } from '../history/load.ts';
import type { RunRecord, SavedRun } from '../record/schema.ts';
import { errorMessage } from '../support/errors.ts';
import { warn, type Step } from './step.ts';

/** How each agent has done in this repository before this run. */
export async function readAgentRecords(step: Step, { id }: RunRecord): Promise<Map<string, string> | undefined> {
  const { context, inputs, auth } = step;
  try {
    const history = await loadHistory(context, { resultsBranch: inputs.resultsBranch, auth });
    await history.close();
    return agentRecords(history.records.filter((earlier) => earlier.id !== id));
  } catch (error) {
    if (!context.signal?.aborted) warn(step, `The history could not be read. ${errorMessage(error)}`);
    return undefined;
  }
}

export async function keepInHistory(step: Step, run: SavedRun): Promise<void> {
  const branch = step.inputs.resultsBranch;
  if (branch === undefined) return;
  try {
    // A cancelled run's results were paid for too, so they are pushed in whatever time is left.
    const repository = await openRepository({ ...step.context, signal: undefined });
    await appendToBranch({ repository, branch, run, auth: step.auth });
    step.log.info(`Added run ${run.record.id} to the branch ${branch}.`);
  } catch (error) {
    warn(step, `The record was not added to the branch ${branch}. ${errorMessage(error)}`);
  }
}
