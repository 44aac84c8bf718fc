import { resolveCommit } from '../git/change.ts';
import { diffText } from '../git/diff.ts';
import { git } from '../git/run.ts';
import { readRules, withTestsOf } from '../judge/experiments/swap-tests.ts';
import type { SavedRun } from '../record/schema.ts';
import { readRunFile } from '../record/store.ts';
import { isRanked, PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import { PatchraceError } from '../support/errors.ts';
import { resolveTask } from '../task/spec.ts';
import { withArena } from '../workspace/arena.ts';
import { openWorkspace } from '../workspace/open.ts';
import { validateTask, type ValidateOptions } from './validate.ts';

/** The classic fields. The two lists of tests are JSON inside a string, as in the original data set. */
export interface SweBenchInstance {
  instance_id: string;
  repo: string;
  base_commit: string;
  problem_statement: string;
  hints_text: string;
  created_at: string;
  patch: string;
  test_patch: string;
  version: string;
  FAIL_TO_PASS: string;
  PASS_TO_PASS: string;
  environment_setup_commit: string;
}

export interface SweBenchPrediction {
  instance_id: string;
  model_name_or_path: string;
  model_patch: string;
}

/** A mined task as an instance. Its tests are run to list them. `repoName` is `owner/name`. */
export async function toSweBenchInstance(options: ValidateOptions & { repoName: string }): Promise<SweBenchInstance> {
  const { name, description, reference_commit: reference } = options.task;
  const { point, settings } = await resolveTask(options, options, options);
  if (reference === undefined || 'files' in point) {
    throw new PatchraceError(
      `The task "${name}" has no reference_commit.`,
      'Only a task with a real solution, such as a mined one, is an instance.',
    );
  }
  const { problem, failToPass, passToPass } = await validateTask(options);
  if (problem !== undefined) throw new PatchraceError(`${name}: ${problem.message}`, problem.remedy);

  const head = await resolveCommit(point.repository, reference);
  const [testPatch, patch] = await withArena(options, { settings: { sandbox: 'off' }, hidden: [] }, async (arena) => {
    const workspace = await openWorkspace(arena, point, settings);
    const { store, startTree } = workspace;
    const withTests = await withTestsOf(store, startTree, head, await readRules(workspace, head));
    return Promise.all([
      diffText(store, startTree, withTests, { binary: true }),
      diffText(store, withTests, head, { binary: true }),
    ]);
  });
  return {
    instance_id: name,
    repo: options.repoName,
    base_commit: point.start,
    problem_statement: description,
    hints_text: '',
    created_at: new Date(await git(point.repository, ['log', '-1', '--format=%cI', head, '--'])).toISOString(),
    patch: patch.toString(),
    test_patch: testPatch.toString(),
    version: '',
    FAIL_TO_PASS: JSON.stringify(failToPass),
    PASS_TO_PASS: JSON.stringify(passToPass),
    environment_setup_commit: point.start,
  };
}

/** One prediction for each judged attempt. The harness takes one for each instance and model, so trials are named apart. */
export async function toSweBenchPredictions(run: SavedRun): Promise<SweBenchPrediction[]> {
  const attempts = (run.record.attempts ?? []).filter(
    ({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome),
  );
  const hasTrials = attempts.some(({ trial }) => trial > 1);
  const predictions: SweBenchPrediction[] = [];
  for (const { task, agent, trial, patchFile } of attempts) {
    const patch = patchFile === null ? '' : (await readRunFile(run, patchFile)).toString();
    predictions.push({
      instance_id: task,
      model_name_or_path: hasTrials ? `${agent} trial ${trial}` : agent,
      model_patch: patch,
    });
  }
  return predictions;
}
