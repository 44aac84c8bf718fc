import type { Attempt } from '../../record/schema.ts';
import { listSome } from '../../support/text.ts';
import type { PatchEvidence } from '../evidence/types.ts';
import { faultsOf, type TreeComparison } from '../results/compare.ts';
import { outputOf, passesAny, withoutStages } from '../results/suite.ts';
import { decideOutcome } from './outcome.ts';
import { summarizeTests } from './summary.ts';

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

export function decide(evidence: PatchEvidence): Judgement {
  const { size, rubric, lint, conflicts, start } = evidence;
  const { outcome, reasons } = decideOutcome(evidence);
  const outdatedTests =
    outcome === 'disqualified' && start.hasVisibleTargets ? evidence.updatedExpectations : undefined;
  return {
    size,
    rubric,
    ...describeTests(evidence),
    outcome,
    reasons: [
      ...reasons,
      ...(outdatedTests ? [CLAIMS_OUTDATED] : []),
      ...(lint === 'fail' ? ['Lint fails.'] : []),
      ...(conflicts.length > 0
        ? [
            `It edits lines that only the base has, so its patch holds the merged ${listSome(conflicts)}. Merge the base into the branch with it.`,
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

function describeTests({
  withOldTests,
  asWritten,
  hidden,
  proof,
  start,
}: PatchEvidence): Pick<Judgement, 'tests' | 'verify' | 'output'> {
  // What the patch's own tests say is no blame once the start's tests have failed.
  const own = asWritten && withOldTests && faultsOf(withOldTests).length === 0 ? asWritten : undefined;
  const comparisons = [own, withOldTests, hidden].filter((comparison) => comparison !== undefined);
  const failing = comparisons.find((comparison) => faultsOf(comparison).length > 0);
  return {
    tests: summarizeTests({
      comparisons,
      proof,
      flaky: start.flaky,
      excused: start.excused,
    }),
    verify: hidden === undefined ? 'not-run' : faultsOf(hidden).length === 0 ? 'pass' : 'fail',
    output: failing && outputOf(failing.after),
  };
}

function testParts({ withOldTests, asWritten, hidden }: PatchEvidence): Judgement['parts'] {
  const visible = [withOldTests, asWritten].filter((comparison) => comparison !== undefined).map(shareDone);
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

function shareDone(comparison: TreeComparison): number {
  const [done, faults] = [withoutStages(comparison.fixed).length, faultsOf(comparison).length];
  return faults === 0 ? 100 : (100 * done) / (done + faults);
}
