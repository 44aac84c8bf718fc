// What a race makes of the failures at its start: whose they are, and whether a patch could mend them.
import type { SwapRules } from '../experiments/swap-tests.ts';
import { doubtFrom, findDoubts } from '../doubts/old-failures.ts';
import { testBase } from '../experiments/base-results.ts';
import type { Sides } from '../experiments/compare-trees.ts';
import { testedWhole } from '../experiments/infer.ts';
import { runAgain } from '../experiments/reruns.ts';
import { describeDoubts, type Doubt } from '../results/doubt.ts';
import { assertSuiteLoads, ranNoTest, type StartFacts } from './suite-loads.ts';
import { hasPerTestResults, namesWith, statusOf, withoutStages, type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
import { openWithheld, type Withheld } from '../doubts/withheld.ts';

type RedStart = Pick<StartFacts, 'description' | 'testsAbsent'> & { command: string; rules: SwapRules };

/** Finds the failures that are charged to nobody, and what they leave in doubt. Throws if no test can run. */
export async function examineRedStart(
  tester: Tester,
  start: RedStart,
): Promise<{ excused: string[]; cautions: string[] }> {
  const { workspace } = tester;
  const { command, rules } = start;
  const [beforeTree, afterTree] = [workspace.start.base?.tree, workspace.startTree];
  const withheld = await openWithheld(workspace, afterTree, rules.commandFiles);
  const first = await tester.test(command, afterTree);
  const needsBase = beforeTree !== undefined && (ranNoTest(first) || hasPerTestResults(first));
  const before = needsBase
    ? await testBase(tester, { command, tree: beforeTree, rules, failuresOnly: true })
    : undefined;
  const base = await before?.read();
  if (ranNoTest(first)) await assertSuiteLoads(workspace, { ...start, atStart: first, base, withheld });

  // Two equal exit codes do not show that the failure is the same one.
  const sides = before &&
    hasPerTestResults(first) && { command, before, after: testedWhole(tester, command, afterTree) };
  const old = sides ? await findOldFailures(tester, sides) : [];
  const doubts = sides ? await findDoubts(tester, sides, old, withheld) : [];
  // A failure that the change has altered is the change's. No patch could mend the others, so they are only named.
  const excused = old.filter((name) => !doubts.some((doubt) => doubt.name === name && doubt.hasChanged));
  const unseen = describeDoubts(doubts.filter(({ hasChanged }) => !hasChanged));

  const atStart = await tester.test(command, afterTree);
  const targets = namesWith(atStart, 'failed').filter((name) => !excused.includes(name));
  const cautions = [
    ...(base?.run.setupFailed
      ? ['Setup fails at the base commit, so failures that it already had cannot be told apart.']
      : []),
    ...unseen.map((doubt, index) => (index === 0 ? `Not every patch's effect can be seen. ${doubt}` : doubt)),
    ...(await describeSuspects(atStart, targets, withheld)),
  ];
  return { excused, cautions };
}

/** The base's failures that the change has not mended. */
async function findOldFailures(tester: Tester, { command, before, after }: Sides): Promise<string[]> {
  const [old, start] = [namesWith(await before.read(), 'failed'), await after.read()];
  const fresh = namesWith(start, 'failed').filter((name) => !old.includes(name));
  // A failure that seems new may be an old one whose title changes, which a rerun shows.
  if (old.length > 0 && fresh.length > 0 && !start.run.result.timedOut)
    await runAgain(tester, command, after.tree, fresh);
  const now = await after.read();
  return namesWith(await before.read(), 'failed').filter((name) => statusOf(now, name) !== 'passed');
}

/** Warns of failures that may be down to what was withheld, which no patch could mend. */
export async function describeSuspects(suite: Suite, names: string[], withheld: Withheld): Promise<string[]> {
  const doubts: Doubt[] = [];
  for (const name of withoutStages(names)) {
    const suspects = await withheld.behind(suite.cases.get(name) ?? {});
    doubts.push(...doubtFrom(name, 'fails', suspects));
  }
  return describeDoubts(doubts);
}
