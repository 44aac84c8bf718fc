// The gate's tests: what a change breaks, and what cannot be told.
import { dependencyChanges } from '../../workspace/dependencies.ts';
import { assertCommandStarted } from '../baseline/command-started.ts';
import { doubtFrom, findDoubts } from '../doubts/old-failures.ts';
import type { Doubt } from '../results/doubt.ts';
import { openWithheld, type Withheld } from '../doubts/withheld.ts';
import { testBase } from '../experiments/base-results.ts';
import { compareTrees } from '../experiments/compare-trees.ts';
import { testedWhole } from '../experiments/infer.ts';
import { readRules, testChanges } from '../experiments/swap-tests.ts';
import type { Tester } from '../experiments/tester.ts';
import type { TreeComparison } from '../results/compare.ts';
import { isGreen, passesAny, withoutStages, type Suite } from '../results/suite.ts';
import { findProof } from './proof.ts';
import type { ChangeEvidence } from './types.ts';

const NETWORK_TROUBLE =
  /\b(ECONN\w+|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E?(429|50[234]))\b|timed? ?out|network|connection|resolve host/i;

export async function testChange(tester: Tester, command: string, baseTree: string): Promise<ChangeEvidence> {
  const { workspace } = tester;
  const { store, startTree: afterTree, arena } = workspace;
  arena.context.onProgress?.({ type: 'step', message: `Running the tests: ${command}` });
  const after = testedWhole(tester, command, afterTree);
  const head = await after.read();
  if (head.run.setupFailed && (await breaksSetup(tester, command, head, baseTree))) return { breaksSetup: true, head };
  assertCommandStarted('test', command, head);

  const rules = await readRules(workspace, afterTree, { suite: head });
  const touchesTests = (await testChanges(store, baseTree, afterTree, rules)).length > 0;
  const isClean = passesAny(head) && isGreen(head);
  // With all green the base only tells which tests are new, and a change may be the very thing that mends setup.
  const mayLook = !isClean || (touchesTests && arena.clock.affords('proof', tester.secondsFor('whole')));
  const base = mayLook ? await testBase(tester, { command, tree: baseTree, rules }) : undefined;
  const before = base !== undefined && (!isClean || !(await base.read()).run.setupFailed) ? base : after;
  const comparison = await compareTrees(
    tester,
    { command, before, after },
    { testsDiffer: true, mayVanish: () => true },
  );

  let opened: Promise<Withheld> | undefined;
  const withheld = (): Promise<Withheld> => (opened ??= openWithheld(workspace, afterTree, rules.commandFiles));
  const doubts = {
    shared: isClean
      ? []
      : await findDoubts(tester, { command, before, after }, comparison.stillFailing, await withheld()),
    untried: isClean ? [] : await findUntriable(comparison, await withheld()),
    skipped: await findSkipped(comparison.after, withheld),
  };
  const isSound = [comparison.broken, comparison.notRun, ...Object.values(doubts)].every(({ length }) => length === 0);
  const proof =
    before !== after && touchesTests && isSound
      ? await findProof(tester, { command, before, afterTree, rules, isDecisive: false })
      : undefined;
  return { breaksSetup: false, comparison, doubts, proof };
}

/** A download may fail by chance or for want of a token, so only a build of the same dependencies is blamed. */
async function breaksSetup(tester: Tester, command: string, head: Suite, baseTree: string): Promise<boolean> {
  const { store, startTree } = tester.workspace;
  const { timedOut, output } = head.run.result;
  if (timedOut || NETWORK_TROUBLE.test(output) || (await dependencyChanges(store, baseTree, startTree)).length > 0)
    return false;
  return !(await tester.for('base').test(command, baseTree)).run.setupFailed;
}

/** A new test has never been seen to pass here, so its failure may be for want of what was withheld. */
async function findUntriable({ before, after, broken }: TreeComparison, withheld: Withheld): Promise<Doubt[]> {
  const knownFiles = new Set(before.run.tests.filter(({ status }) => status === 'passed').map(({ file }) => file));
  const doubts: Doubt[] = [];
  for (const name of withoutStages(broken)) {
    const test = after.cases.get(name);
    if (test === undefined || before.cases.has(name)) continue;
    // Where its neighbours pass without what was withheld, it takes the failure's own word.
    const suspects = knownFiles.has(test.file)
      ? withheld.namedIn(test.failure?.message ?? '')
      : await withheld.behind(test);
    doubts.push(...doubtFrom(name, 'is new and fails', suspects));
  }
  return doubts;
}

async function findSkipped({ run }: Suite, withheld: () => Promise<Withheld>): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  const skipped = run.tests.filter(({ status }) => status === 'skipped');
  for (const test of new Map(skipped.toReversed().map((each) => [each.file, each])).values()) {
    const suspects = await (await withheld()).behindSkip(test);
    doubts.push(...doubtFrom(test.name, 'is skipped', suspects));
  }
  return doubts;
}
