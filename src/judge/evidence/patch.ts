import { changeSize, readDiff } from '../../git/diff.ts';
import { treeReader } from '../../git/tree-reader.ts';
import type { CheckStatus } from '../../record/schema.ts';
import { assess } from '../../rubric/assess.ts';
import { onBranch } from '../../workspace/start.ts';
import type { Baseline } from '../baseline/baseline.ts';
import { rolesIn, withTestsOf } from '../experiments/swap-tests.ts';
import { isGreen } from '../results/suite.ts';
import { findUpdatedExpectations } from './expectations.ts';
import { testPatch, type EvidenceOptions } from './patch-tests.ts';
import type { PatchEvidence } from './types.ts';

/** Reads and tests the start tree with a patch on it. */
export async function gatherEvidence(
  baseline: Baseline,
  tree: string,
  options: EvidenceOptions,
): Promise<PatchEvidence> {
  const { store, start, startTree, settings } = baseline.tester.workspace;
  // Findings point at the lines of the patch that is saved, unless that has to bring files of the base along.
  const { conflicts, tree: carried } = await onBranch(store, start, tree);
  const [from, to] = conflicts.length === 0 ? [start.branch.tree, carried] : [startTree, tree];
  const files = await readDiff(store, from, to);
  const paths = files.flatMap(({ path, oldPath }) => [path, oldPath]);
  const roles = await rolesIn(store, baseline.rules, paths, [startTree, tree]);
  const rubric = await assess({ files, base: treeReader(store, from), head: treeReader(store, to), settings, roles });
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== undefined);
  return {
    ...(await testPatch(baseline, { tree, files, roles }, options)),
    size: changeSize(files),
    rubric,
    lint: await lintPatch(baseline, tree),
    updatedExpectations: findUpdatedExpectations(files, roles),
    conflicts,
    start: {
      hasVisibleTargets: (baseline.visible?.targets.length ?? 0) > 0,
      flaky: checks.flatMap(({ flaky }) => flaky),
      excused: new Set(checks.flatMap(({ excused }) => [...excused])),
    },
  };
}

async function lintPatch({ tester, rules, testsAbsent }: Baseline, tree: string): Promise<CheckStatus> {
  const { store, startTree, commands } = tester.workspace;
  if (commands.lint === undefined) return 'not-run';
  // The patch's tests are linted too, but by the start's scripts and settings.
  const keepNew = testsAbsent ? 'tests-and-harness' : undefined;
  const linted = await withTestsOf(store, tree, startTree, { ...rules, keepNew, harnessOnly: true });
  const suite = await tester.lint(commands.lint, linted);
  return suite.run.setupFailed ? 'not-run' : isGreen(suite) ? 'pass' : 'fail';
}
