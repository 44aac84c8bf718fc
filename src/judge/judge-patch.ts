import { changeSize, readDiff } from '../git/diff.ts';
import { treeReader } from '../git/tree-reader.ts';
import type { Attempt, CheckStatus } from '../record/schema.ts';
import { assess } from '../rubric/assess.ts';
import { headAndTail } from '../support/text.ts';
import { withChanges } from '../workspace/object-store.ts';
import { SetupError } from '../workspace/template.ts';
import type { Exam } from './exam.ts';
import { examine, type Evidence, type ExamineOptions } from './examine.ts';
import { testChanges } from './guard.ts';
import { findUpdatedExpectations } from './outdated.ts';
import type { Settled } from './settle.ts';
import { faultsOf } from './sit-check.ts';
import { outputOf, withoutCommand } from './suite.ts';
import { summarizeTests } from './test-evidence.ts';
import { decide } from './verdict.ts';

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
export async function judgePatch(exam: Exam, tree: string, options: ExamineOptions): Promise<Judgement> {
  const { store, startTree, settings } = exam.tester.workspace;
  if (tree === startTree) return withoutEvidence('no-change', 'The patch is empty.');

  const files = await readDiff(store, startTree, tree);
  const rubric = await assess({ files, base: treeReader(store, startTree), head: treeReader(store, tree), settings });
  const reading = { size: changeSize(files), rubric };
  const rubricPart = rubric.findings.some(({ severity }) => severity === 'blocker') ? 0 : rubric.score;
  try {
    const evidence = await examine(exam, { tree, files }, options);
    const { outcome, reasons } = decide(exam, evidence, rubric.findings);
    const lint = await lintPatch(exam, tree);
    const outdatedTests =
      outcome === 'disqualified' && exam.visible?.targets.length ? findUpdatedExpectations(files) : undefined;
    return {
      ...reading,
      ...describeTests(exam, evidence),
      outcome,
      reasons: [
        ...reasons,
        ...(outdatedTests
          ? [
              'It only updates expected values: in effect it claims that the test is outdated, which is for a maintainer to decide.',
            ]
          : []),
        ...(lint === 'fail' ? ['Lint fails.'] : []),
      ],
      parts: {
        ...testParts(evidence),
        rubric: rubricPart,
        ...(lint !== 'not-run' && { lint: lint === 'pass' ? 100 : 0 }),
      },
      lint,
      outdatedTests,
    };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const judgement = withoutEvidence('failed', 'It changes the dependencies, and setup then fails.');
    return {
      ...judgement,
      ...reading,
      parts: { tests: 0, rubric: rubricPart },
      output: headAndTail(error.problem.message, 4000),
    };
  }
}

function describeTests(
  exam: Exam,
  { guarded, written, hidden, proof }: Evidence,
): Pick<Judgement, 'tests' | 'verify' | 'output'> {
  const checks = [exam.visible, exam.hidden].filter((check) => check !== undefined);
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
  const tests = visible.length > 0 ? Math.min(...visible) : hidden?.broken.length === 0 ? 100 : 0;
  return { tests, ...(hidden && { verify: shareDone(hidden) }) };
}

function shareDone(settled: Settled): number {
  const [done, faults] = [withoutCommand(settled.fixed).length, faultsOf(settled).length];
  return faults === 0 ? 100 : (100 * done) / (done + faults);
}

async function lintPatch({ tester, rules }: Exam, tree: string): Promise<CheckStatus> {
  const { store, startTree, commands } = tester.workspace;
  if (commands.lint === undefined) return 'not-run';
  // The patch's tests are linted too, but by the start's package scripts.
  const changes = await testChanges(store, tree, startTree, rules);
  const linted = await withChanges(
    store,
    tree,
    changes.filter(({ path, after }) => after && path.endsWith('package.json')),
  );
  const { exitCode, timedOut } = await tester.run(commands.lint, linted);
  return exitCode === 0 && !timedOut ? 'pass' : 'fail';
}
