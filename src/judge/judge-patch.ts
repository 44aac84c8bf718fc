import { changeSize, readDiff } from '../git/diff.ts';
import { treeReader } from '../git/tree-reader.ts';
import type { Attempt, CheckStatus } from '../record/schema.ts';
import { assess } from '../rubric/assess.ts';
import { listSome } from '../support/text.ts';
import { onBranch } from '../workspace/start.ts';
import type { Baseline } from './baseline/baseline.ts';
import { examine, type Evidence, type ExamineOptions } from './evidence/patch.ts';
import { rolesIn, withTestsOf } from './experiments/swap-tests.ts';
import { findUpdatedExpectations } from './verdict/outdated.ts';
import { faultsOf, type TreeComparison } from './experiments/compare-trees.ts';
import { isGreen, outputOf, passesAny, withoutStages } from './results/suite.ts';
import { summarizeTests } from './verdict/summary.ts';
import { decide } from './verdict/outcome.ts';

const CLAIMS_OUTDATED =
  'It only updates expected values: in effect it claims that the test is outdated, which is for a maintainer to decide.';

/** The part of an attempt that depends on its patch alone. */
export type Judgement = Pick<
  Attempt,
  'outcome' | 'reasons' | 'parts' | 'size' | 'tests' | 'verify' | 'lint' | 'rubric' | 'outdatedTests' | 'output'
>;

/** A judgement for an attempt that has no patch to run. */
export function withoutEvidence(outcome: Attempt['outcome'], ...reasons: string[]): Judgement {
  const size = { files: 0, added: 0, removed: 0 };
  return {
    outcome,
    reasons,
    parts: {},
    size,
    tests: summarizeTests({ comparisons: [] }),
    verify: 'not-run',
    lint: 'not-run',
  };
}

/** Judges the start tree with a patch on it, whoever wrote that patch. */
export async function judgePatch(baseline: Baseline, tree: string, options: ExamineOptions): Promise<Judgement> {
  const { store, start, startTree, settings } = baseline.tester.workspace;
  if (tree === startTree) return withoutEvidence('no-change', 'The patch is empty.');

  // Findings point at the lines of the patch that is saved, unless that has to bring files of the base along.
  const carried = await onBranch(store, start, tree);
  const [from, to] = carried.conflicts.length === 0 ? [start.branch.tree, carried.tree] : [startTree, tree];
  const files = await readDiff(store, from, to);
  const roles = await rolesIn(
    store,
    baseline.rules,
    files.flatMap(({ path, oldPath }) => [path, oldPath]),
    [startTree, tree],
  );
  const rubric = await assess({ files, base: treeReader(store, from), head: treeReader(store, to), settings, roles });

  const evidence = await examine(baseline, { tree, files, roles }, options);
  const { outcome, reasons } = decide(baseline, evidence, rubric.findings);
  const lint = await lintPatch(baseline, tree);
  const outdatedTests =
    outcome === 'disqualified' && baseline.visible?.targets.length ? findUpdatedExpectations(files, roles) : undefined;
  return {
    size: changeSize(files),
    rubric,
    ...describeTests(baseline, evidence),
    outcome,
    reasons: [
      ...reasons,
      ...(outdatedTests ? [CLAIMS_OUTDATED] : []),
      ...(lint === 'fail' ? ['Lint fails.'] : []),
      ...(carried.conflicts.length > 0
        ? [
            `It edits lines that only the base has, so its patch holds the merged ${listSome(carried.conflicts)}. Merge the base into the branch with it.`,
          ]
        : []),
    ],
    parts: {
      ...testParts(evidence),
      rubric: rubric.findings.some(({ severity }) => severity === 'blocker') ? 0 : rubric.score,
      ...(lint !== 'not-run' && { lint: lint === 'pass' ? 100 : 0 }),
    },
    lint,
    outdatedTests,
  };
}

function describeTests(
  baseline: Baseline,
  { guarded, written, hidden, proof }: Evidence,
): Pick<Judgement, 'tests' | 'verify' | 'output'> {
  const checks = [baseline.visible, baseline.hidden].filter((check) => check !== undefined);
  // What the patch's own tests say is no credit, and no blame either once the start's tests have failed.
  const own = written && guarded && faultsOf(guarded).length === 0 ? { ...written, fixed: [] } : undefined;
  const comparisons = [own, guarded, hidden].filter((settled) => settled !== undefined);
  const failing = comparisons.find((settled) => faultsOf(settled).length > 0);
  return {
    tests: summarizeTests({
      comparisons,
      proof,
      flaky: checks.flatMap((check) => check.flaky),
      excused: new Set(checks.flatMap((check) => [...check.excused])),
    }),
    verify: hidden === undefined ? 'not-run' : faultsOf(hidden).length === 0 ? 'pass' : 'fail',
    output: failing && outputOf(failing.after),
  };
}

function testParts({ guarded, written, hidden }: Evidence): Judgement['parts'] {
  const visible = [guarded, written].filter((settled) => settled !== undefined).map(shareDone);
  // In a replay one run gives both parts: nothing broken, and the hidden tests fixed.
  const tests =
    visible.length > 0
      ? Math.min(...visible)
      : hidden && (hidden.broken.length + hidden.notRun.length === 0 || breaksNoTest(hidden))
        ? 100
        : 0;
  return { tests, ...(hidden && { verify: shareDone(hidden) }) };
}

/** A stage that fails beside tests which all pass costs its share of the hidden part, and breaks no test. */
function breaksNoTest({ broken, notRun, after }: TreeComparison): boolean {
  return withoutStages(broken).length + notRun.length === 0 && passesAny(after);
}

function shareDone(settled: TreeComparison): number {
  const [done, faults] = [withoutStages(settled.fixed).length, faultsOf(settled).length];
  return faults === 0 ? 100 : (100 * done) / (done + faults);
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
