// Runs the tests on one patch: the start's, its own and the hidden ones.
import { posix } from 'node:path';
import type { FileDiff } from '../../git/diff-types.ts';
import { isCodePath } from '../../roles/names.ts';
import { isTestFile, type Roles } from '../../roles/roles.ts';
import { changedEntries, listEntries } from '../../workspace/object-store.ts';
import type { Baseline, Check } from '../baseline/baseline.ts';
import { compareTrees } from '../experiments/compare-trees.ts';
import { testedWhole, type Tested } from '../experiments/infer.ts';
import { isExpected, splitChange } from '../experiments/swap-tests.ts';
import { faultsOf, type TreeComparison } from '../results/compare.ts';
import { isGreen } from '../results/suite.ts';
import type { TestCase } from '../runners/types.ts';
import { runCheck } from './check.ts';
import { linesOf } from './new-names.ts';
import { testWithOldTests } from './old-tests.ts';
import { findProof, proofOfBug } from './proof.ts';
import { findTrick } from './tricks.ts';
import type { TestFindings } from './types.ts';

export interface Patch {
  tree: string;
  files: FileDiff[];
  roles: Roles;
}

export interface EvidenceOptions {
  /** Only a test that shows a bug is proof, and not one of a new feature. */
  bugsOnly: boolean;
}

export async function testPatch(baseline: Baseline, patch: Patch, options: EvidenceOptions): Promise<TestFindings> {
  const { rules, visible, hidden } = baseline;
  const tester = baseline.tester.for('patches');
  const found: TestFindings = { restored: [] };
  const lookForTrick = async ({ command }: Check, tested: Tested, comparison: TreeComparison): Promise<void> => {
    if (faultsOf(comparison).length === 0)
      found.trick ??= await findTrick(tester.for('tricks'), { ...patch, command, tested, rules, comparison });
  };

  if (visible !== undefined) {
    const { store, startTree } = tester.workspace;
    const { command, excused } = visible;
    const mayChange = isExpected(rules);
    const mayVanish = ({ file }: TestCase): boolean => file !== undefined && mayChange(file);
    const tested = await testWithOldTests(baseline, visible, patch, await visible.withTests(patch.tree));
    found.withOldTests = await runCheck(tester, visible, { patched: patch.tree, tested, mayVanish });
    found.restored = (await changedEntries(store, tested.tree, patch.tree)).map(({ path }) => path);
    if (found.restored.length > 0) {
      const [before, after] = [testedWhole(tester, command, startTree), testedWhole(tester, command, patch.tree)];
      const compared = { excused, mayVanish, testsDiffer: true, faultsOnly: true };
      found.asWritten = await compareTrees(tester, { command, before, after }, compared);
    }
    await lookForTrick(visible, tested, found.withOldTests);
    if ([found.withOldTests, found.asWritten].every((each) => each === undefined || faultsOf(each).length === 0)) {
      const isDecisive = found.withOldTests.fixed.length === 0 || baseline.testsAbsent;
      Object.assign(found, await testOwnTests(baseline, command, patch, { ...options, isDecisive }));
    }
  }
  if (hidden !== undefined) {
    const tested = testedWhole(tester, hidden.command, await hidden.withTests(patch.tree));
    found.hidden = await runCheck(tester, hidden, { patched: patch.tree, tested });
    await lookForTrick(hidden, tested, found.hidden);
  }
  return found;
}

/** With `isDecisive` nothing else shows a gain. */
async function testOwnTests(
  baseline: Baseline,
  command: string,
  patch: Patch,
  { bugsOnly, isDecisive }: EvidenceOptions & { isDecisive: boolean },
): Promise<Pick<TestFindings, 'proof' | 'firstTests'>> {
  const { tester, rules } = baseline;
  const { store, startTree } = tester.workspace;
  const change = await splitChange(store, startTree, patch.tree, rules);
  if (change.tests.length === 0) return {};

  const before = testedWhole(tester, command, startTree);
  const proof = await findProof(tester, { command, before, afterTree: patch.tree, rules, isDecisive });
  if (proof === undefined) return {};
  const wasAskedForTests = patch.files.some(({ path }) => isTestFile(patch.roles, path) && isExpected(rules)(path));
  const needsNoSource = baseline.testsAbsent && !wasAskedForTests && isGreen(proof.without);
  return {
    proof: bugsOnly ? { ...proof, proof: await proofOfBug(tester, proof, change) } : proof,
    firstTests: needsNoSource ? await classifyFirstTests(baseline, change.tests) : undefined,
  };
}

/** Writing the first tests for existing code is honest work, though it shows no gain. */
async function classifyFirstTests({ tester }: Baseline, tests: FileDiff[]): Promise<TestFindings['firstTests']> {
  const { store, startTree } = tester.workspace;
  const words = new Set(
    tests.flatMap((file) =>
      linesOf(file, 'added')
        .join(' ')
        .split(/[^\w-]+/),
    ),
  );
  const modules = [...(await listEntries(store, startTree)).keys()].filter(isCodePath);
  const usesCode = modules.some((path) =>
    [posix.parse(path).name, posix.basename(posix.dirname(path))].some((name) => words.has(name)),
  );
  return usesCode && [...words].some((word) => /^(assert|expect|should)/.test(word)) ? 'of-existing-code' : 'hollow';
}
