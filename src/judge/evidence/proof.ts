import { dependencyChanges } from '../../workspace/dependencies.ts';
import { withChanges } from '../../workspace/object-store.ts';
import { matchTests } from '../results/compare.ts';
import { withTestsOf, type SwapRules, type SplitChange } from '../experiments/swap-tests.ts';
import { findNewNames, linesOf } from './new-names.ts';
import { settle } from '../experiments/compare-trees.ts';
import { hasPerTestResults, hidesTests, isStage, statusOf, type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';

export interface Proof {
  /** Tests, new or changed, that fail without the source change and pass with it. */
  proof: string[];
  /** New tests that pass either way. */
  passWithoutChange: string[];
  flaky: string[];
  /** The run of the change's tests on the old source. */
  without: Suite;
}

export interface ProofRequest {
  command: string;
  beforeTree: string;
  afterTree: string;
  rules: SwapRules;
}

export const MISSING_NAME =
  /is not a (function|constructor)|is not defined|has no attribute|cannot import|does not provide an export|unexpected keyword|cannot find|no module named|undefined: /i;

/** Runs a change's tests without its source change. */
export async function findProof(
  tester: Tester,
  { command, beforeTree, afterTree, rules }: ProofRequest,
): Promise<Proof> {
  const { store } = tester.workspace;
  // The tests may need a package that the change adds.
  const installed = await withChanges(store, beforeTree, await dependencyChanges(store, beforeTree, afterTree));
  const testsOnly = await withTestsOf(store, installed, afterTree, { ...rules, expected: undefined });
  const start = await tester.test(command, beforeTree);
  const { fixed, flaky, before: without, after } = await settle(tester, { command, beforeTree: testsOnly, afterTree });

  const newcomers = matchTests(start, after, true).newcomers;
  const isNew = new Set(newcomers.map(({ name }) => name));
  const startWasBlocked = [...start.cases.values()].some((test) => hidesTests(test) && !isStage(test.name));
  const isTheOnlyWitness = !hasPerTestResults(after) || (after.run.stages.length > 1 && fixed.every(isStage));
  const isEvidence = (name: string): boolean => {
    // A stage stands for tests only where no runner names them, and a coverage threshold tests nothing.
    if (isStage(name))
      return isTheOnlyWitness && statusOf(start, name) === 'passed' && !without.cases.get(name)?.isThreshold;
    // An old test that fails on the old source only because its file no longer loads proves nothing.
    return isNew.has(name)
      ? !startWasBlocked || without.cases.has(name)
      : statusOf(start, name) === 'passed' && statusOf(without, name) === 'failed';
  };
  return {
    proof: fixed.filter(isEvidence),
    passWithoutChange: [...isNew].filter(
      (name) => !isStage(name) && statusOf(after, name) === 'passed' && statusOf(without, name) === 'passed',
    ),
    flaky,
    without,
  };
}

/** The proof that shows a bug. A test that fails only because it uses something new shows a feature. */
export async function proofOfBug(tester: Tester, { proof, without }: Proof, change: SplitChange): Promise<string[]> {
  const { store, startTree } = tester.workspace;
  const newNames = await findNewNames(store, startTree, change);
  const onlyAdds = change.sources.every((file) => linesOf(file, 'removed').length === 0);
  if (onlyAdds && newNames.length > 0) return [];
  return proof.filter((name) => {
    const failure = without.cases.get(name)?.failure;
    if (failure === undefined || failure.kind === 'load') return false;
    return !(MISSING_NAME.test(failure.message) && newNames.some((added) => failure.message.includes(added.name)));
  });
}
