import { dependencyChanges } from '../../workspace/dependencies.ts';
import { withChanges } from '../../workspace/object-store.ts';
import { compareTrees } from '../experiments/compare-trees.ts';
import { infer, testedWhole, type Tested } from '../experiments/infer.ts';
import { testChanges, type SplitChange, type SwapRules } from '../experiments/swap-tests.ts';
import { findTestEdits } from '../experiments/test-edits.ts';
import type { Tester } from '../experiments/tester.ts';
import { matchTests, type TreeComparison } from '../results/compare.ts';
import { joinScopes, scopeOf, scopeOfFiles, type Scope } from '../results/scope.ts';
import { hasPerTestResults, hidesTests, isStage, statusOf, withoutStages, type Suite } from '../results/suite.ts';
import { findNewNames, linesOf } from './new-names.ts';
import type { Proof } from './types.ts';

/** The change's tests on the old source, on the new, and on the old again. */
const RUNS_FOR_PROOF = 3;

export interface ProofRequest {
  command: string;
  before: Tested;
  afterTree: string;
  rules: SwapRules;
  /** An outcome hangs on it, so it is never dropped for time, and is looked for further before it is given up. */
  isDecisive: boolean;
}

export const MISSING_NAME =
  /is not a (function|constructor)|is not defined|has no attribute|cannot import|does not provide an export|unexpected keyword|cannot find|no module named|undefined: /i;

/** Runs a change's tests without its source change. Undefined if there was no time. */
export async function findProof(outer: Tester, request: ProofRequest): Promise<Proof | undefined> {
  const { command, before, afterTree, rules, isDecisive } = request;
  const tester = outer.for('proof');
  const { store, arena } = tester.workspace;
  const seconds = RUNS_FOR_PROOF * tester.secondsFor(tester.canSelect(command) ? 'part' : 'whole');
  if (!isDecisive && !arena.clock.affords('proof', seconds)) return undefined;

  // The tests may need a package that the change adds.
  const installed = await withChanges(store, before.tree, await dependencyChanges(store, before.tree, afterTree));
  const changes = await testChanges(store, installed, afterTree, { ...rules, expected: undefined });
  const tree = await withChanges(store, installed, changes);
  const like = testedWhole(tester, command, afterTree);
  const [start, after] = [await before.read(), await like.read()];
  const edits = await findTestEdits({ store, rules, from: installed, to: tree, suites: [start, after], changes });
  const newcomers = withoutStages(matchTests(start, after, true).newcomers.map(({ name }) => name));
  const ofNewcomers = scopeOf(newcomers, [after]);

  const within = async (scope: Scope | undefined): Promise<Proof> => {
    const read = (): Promise<Suite> => infer(tester, { command, tree, like, scope, watched: newcomers });
    const comparison = await compareTrees(tester, { command, before: { tree, read, restsOnPart: true }, after: like });
    return toProof(await before.read(), comparison);
  };
  const narrow = ofNewcomers && joinScopes(ofNewcomers, scopeOfFiles(edits.edited));
  const found = await within(narrow?.tests.size === 0 && !edits.isBounded ? undefined : narrow);
  if (found.proof.length > 0 || !isDecisive || narrow === undefined) return found;
  // A test may fail only after its neighbours, or only in a stage that checks types.
  return within(edits.isBounded ? scopeOfFiles([...narrow.tests.keys(), ...edits.extended], true) : undefined);
}

function toProof(start: Suite, { fixed, flaky, before: without, after }: TreeComparison): Proof {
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
