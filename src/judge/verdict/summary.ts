import type { TestEvidence } from '../../record/schema.ts';
import type { Proof } from '../evidence/types.ts';
import type { TreeComparison } from '../results/compare.ts';
import { hasPerTestResults, namesWith, withoutStages, type Suite } from '../results/suite.ts';

export const WEAK_EVIDENCE =
  'The test runner is not one that patchrace can read, so only its exit code counts, which is weaker evidence. Set test_report to a JUnit or TAP file for results per test.';

/** Says so if a run's report could not be read, or its exit code is all there is. */
export function describeWeakness(suite: Suite): string[] {
  const { reportProblem, setupFailed } = suite.run;
  if (reportProblem !== undefined) return [reportProblem];
  return hasPerTestResults(suite) || setupFailed ? [] : [WEAK_EVIDENCE];
}

interface Sources {
  /** Every comparison made. The first one gives the totals. */
  comparisons: TreeComparison[];
  proof?: Proof;
  /** Known to be flaky beforehand. */
  flaky?: string[];
  excused?: ReadonlySet<string>;
}

/** Test results in the record's form. */
export function summarizeTests({ comparisons, proof, flaky = [], excused }: Sources): TestEvidence {
  const union = (names: string[]): string[] => withoutStages(new Set(names));
  const all = (pick: (comparison: TreeComparison) => string[]): string[] => union(comparisons.flatMap(pick));
  const [main] = comparisons;
  const total = (status: string): number => main?.after.run.tests.filter((test) => test.status === status).length ?? 0;
  const unsteady = union([...flaky, ...all((comparison) => comparison.flaky), ...(proof?.flaky ?? [])]);
  const notRun = all((comparison) => comparison.notRun);
  return {
    fixed: all((comparison) => comparison.fixed),
    broken: all((comparison) => comparison.broken),
    stillFailing: all((comparison) => comparison.stillFailing),
    ...(notRun.length > 0 && { notRun }),
    flaky: unsteady,
    preexisting: all(({ after }) => namesWith(after, 'failed')).filter(
      (name) => excused?.has(name) && !unsteady.includes(name),
    ),
    proof: union(proof?.proof ?? []),
    passWithoutChange: proof?.passWithoutChange ?? [],
    passed: total('passed'),
    failed: total('failed'),
    skipped: total('skipped'),
    evidence:
      main === undefined ? 'none' : [main.before, main.after].some(hasPerTestResults) ? 'per-test' : 'exit-code',
  };
}
