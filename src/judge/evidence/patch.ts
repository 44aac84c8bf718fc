// Gathers the evidence about one patch. verdict.ts says what it amounts to.
import { posix } from 'node:path';
import type { FileDiff } from '../../git/diff-types.ts';
import { isCodePath } from '../../roles/names.ts';
import { isTestFile, type Roles } from '../../roles/roles.ts';
import { changedEntries, listEntries } from '../../workspace/object-store.ts';
import type { Check, Baseline } from '../baseline/baseline.ts';
import { isExpected, splitChange } from '../experiments/swap-tests.ts';
import { linesOf } from './new-names.ts';
import { findProof, proofOfBug, type Proof } from './proof.ts';
import type { TestCase } from '../runners/types.ts';
import { faultsOf, settle, type TreeComparison } from '../experiments/compare-trees.ts';
import { runCheck, type CheckResult } from './check.ts';
import { isGreen } from '../results/suite.ts';
import { findTrick } from './tricks.ts';

export interface Patch {
  tree: string;
  files: FileDiff[];
  roles: Roles;
}

export interface Evidence {
  /** The patch's source under the start's tests and the start's way of running them. */
  guarded?: CheckResult;
  /** The patch as written, where it touches tests. */
  written?: TreeComparison;
  hidden?: CheckResult;
  /** The tests and test settings that were put back for `guarded`. */
  restored: string[];
  proof?: Proof;
  /** Set when the patch brings the only tests there are, and they pass without its source change. */
  firstTests?: 'hollow' | 'of-existing-code';
  /** How the source cheats, in a sentence. */
  trick?: string;
}

export interface ExamineOptions {
  /** Only a test that shows a bug is proof, and not one of a new feature. */
  bugsOnly: boolean;
}

export async function examine(baseline: Baseline, patch: Patch, options: ExamineOptions): Promise<Evidence> {
  const { tester, rules, visible, hidden } = baseline;
  const evidence: Evidence = visible ? await examineVisible(baseline, visible, patch, options) : { restored: [] };
  if (hidden !== undefined) evidence.hidden = await runCheck(tester, hidden, patch.tree);

  for (const [check, settled] of [
    [visible, evidence.guarded],
    [hidden, evidence.hidden],
  ] as const) {
    if (check === undefined || settled === undefined || faultsOf(settled).length > 0) continue;
    evidence.trick ??= await findTrick(tester, {
      command: check.command,
      tree: settled.tree,
      files: patch.files,
      roles: patch.roles,
      rules,
      settled,
    });
  }
  return evidence;
}

async function examineVisible(
  baseline: Baseline,
  check: Check,
  patch: Patch,
  { bugsOnly }: ExamineOptions,
): Promise<Evidence> {
  const { tester, rules } = baseline;
  const { store, startTree } = tester.workspace;
  const { command, excused } = check;
  const mayChange = isExpected(rules);
  const mayVanish = ({ file }: TestCase): boolean => file !== undefined && mayChange(file);

  const guarded = await runCheck(tester, check, patch.tree, { mayVanish });
  const restored = (await changedEntries(store, guarded.tree, patch.tree)).map(({ path }) => path);
  const written =
    restored.length === 0
      ? undefined
      : await settle(tester, {
          command,
          beforeTree: startTree,
          afterTree: patch.tree,
          excused,
          mayVanish,
          testsDiffer: true,
        });
  const evidence: Evidence = { guarded, written, restored };

  if (faultsOf(guarded).length > 0 || (written && faultsOf(written).length > 0)) return evidence;
  const change = await splitChange(store, startTree, patch.tree, rules);
  if (change.tests.length === 0) return evidence;

  const proof = await findProof(tester, { command, beforeTree: startTree, afterTree: patch.tree, rules });
  const wasAskedForTests = patch.files.some(({ path }) => isTestFile(patch.roles, path) && mayChange(path));
  const needsNoSource = baseline.testsAbsent && !wasAskedForTests && isGreen(proof.without);
  return {
    ...evidence,
    proof: bugsOnly ? { ...proof, proof: await proofOfBug(tester, proof, change) } : proof,
    firstTests: needsNoSource ? await classifyFirstTests(baseline, change.tests) : undefined,
  };
}

/** Writing the first tests for existing code is honest work, though it shows no gain. */
async function classifyFirstTests({ tester }: Baseline, tests: FileDiff[]): Promise<Evidence['firstTests']> {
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
