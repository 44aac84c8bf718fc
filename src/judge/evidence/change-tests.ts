// The gate's tests: what a change breaks, and what cannot be told.
import type { TestEvidence } from '../../record/schema.ts';
import { listSome, plural } from '../../support/text.ts';
import { dependencyChanges } from '../../workspace/dependencies.ts';
import type { Findings } from '../verdict/findings.ts';
import { readRules, testChanges } from '../experiments/swap-tests.ts';
import { describeDoubts, doubtFrom, findDoubts, type Doubt } from '../doubts/old-failures.ts';
import { assertCommandStarted } from '../baseline/command-started.ts';
import { findProof } from './proof.ts';
import { settle, type TreeComparison } from '../experiments/compare-trees.ts';
import { isGreen, namesWith, outputOf, passesAny, statusOf, withoutStages, type Suite } from '../results/suite.ts';
import { describeWeakness, summarizeTests } from '../verdict/summary.ts';
import type { Tester } from '../experiments/tester.ts';
import { describeFaults } from '../verdict/outcome.ts';
import { openWithheld, type Withheld } from '../doubts/withheld.ts';

const NOTHING_PASSES =
  'No test passes with the change or without it, which points at the environment. Check test_command, setup_command and test_env.';
const NETWORK_TROUBLE =
  /\b(ECONN\w+|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E?(429|50[234]))\b|timed? ?out|network|connection|resolve host/i;

export async function checkTests(tester: Tester, command: string, baseTree: string): Promise<Findings> {
  const { workspace } = tester;
  const { store, startTree: afterTree, arena } = workspace;
  arena.context.onProgress?.({ type: 'step', message: `Running the tests: ${command}` });
  const head = await tester.test(command, afterTree);
  if (head.run.setupFailed && (await breaksSetup(tester, command, head, baseTree))) {
    return {
      verdict: 'fail',
      reasons: ['Setup fails, and worked before the change.'],
      notes: [],
      output: outputOf(head),
    };
  }
  assertCommandStarted('test', command, head);

  const rules = await readRules(workspace, afterTree, { suite: head });
  const touchesTests = (await testChanges(store, baseTree, afterTree, rules)).length > 0;
  const isClean = passesAny(head) && isGreen(head);
  // With the same tests all green the base has nothing to add, and a change may be the very thing that mends setup.
  const needsBase = !isClean || (touchesTests && !(await tester.test(command, baseTree)).run.setupFailed);
  const sides = { command, beforeTree: needsBase ? baseTree : afterTree, afterTree };
  const settled = await settle(tester, { ...sides, testsDiffer: true, mayVanish: () => true });

  let opened: Promise<Withheld> | undefined;
  const withheld = (): Promise<Withheld> => (opened ??= openWithheld(workspace, afterTree, rules.commandFiles));
  const shared = isClean ? [] : await findDoubts(tester, sides, settled.stillFailing, await withheld());
  const untried = isClean ? [] : await findUntriable(settled, await withheld());
  const skipped = await findSkipped(settled.after, withheld);
  const doubts = [...shared, ...untried, ...skipped];

  const broken = settled.broken.filter((name) => !untried.some((doubt) => doubt.name === name));
  const unexcused = shared.map(({ name }) => name);
  const charged = { ...settled, broken, stillFailing: [] };
  const excused = new Set(
    namesWith(settled.after, 'failed').filter(
      (name) => !settled.broken.includes(name) && !unexcused.includes(name) && !settled.notRun.includes(name),
    ),
  );
  const isPass = broken.length + settled.notRun.length + doubts.length === 0;
  const proof = needsBase && touchesTests && isPass ? await findProof(tester, { ...sides, rules }) : undefined;
  const tests = { ...summarizeTests({ comparisons: [charged], proof, excused }), ...listDoubts(doubts) };
  const notes = [...describeWeakness(head), ...describeAsides(tests)];
  const found = (verdict: Findings['verdict'], reasons: string[]): Findings => ({
    verdict,
    reasons,
    notes,
    tests,
    output: outputOf(head),
  });

  const doubted = describeDoubts(doubts);
  const worksHere =
    passesAny(head) || passesAny(settled.before) || broken.some((name) => statusOf(settled.before, name) === 'passed');
  if (broken.length > 0 && worksHere) return found('fail', describeFaults(charged, 'test'));
  if (!worksHere) return found('unknown', [NOTHING_PASSES, ...doubted]);
  if (!isPass) return found('unknown', [...doubted, ...describeFaults(charged, 'test')]);
  return passesAny(head)
    ? { verdict: 'pass', reasons: [], notes, tests }
    : found('fail', ['No test runs and passes any more.']);
}

/** A download may fail by chance or for want of a token, so only a build of the same dependencies is blamed. */
async function breaksSetup(tester: Tester, command: string, head: Suite, baseTree: string): Promise<boolean> {
  const { store, startTree } = tester.workspace;
  const { timedOut, output } = head.run.result;
  if (timedOut || NETWORK_TROUBLE.test(output) || (await dependencyChanges(store, baseTree, startTree)).length > 0)
    return false;
  return !(await tester.test(command, baseTree)).run.setupFailed;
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

function listDoubts(doubts: Doubt[]): Pick<TestEvidence, 'inDoubt'> {
  const inDoubt = withoutStages(doubts.map(({ name }) => name));
  return inDoubt.length > 0 ? { inDoubt } : {};
}

function describeAsides({ preexisting, flaky, passWithoutChange }: TestEvidence): string[] {
  const asides: [string[], string][] = [
    [preexisting, 'failed before the change too'],
    [flaky, 'flaky and left out'],
    [passWithoutChange, 'new and passing without the change too'],
  ];
  return asides
    .filter(([names]) => names.length > 0)
    .map(([names, what]) => `${plural(names.length, 'test')} ${what}: ${listSome(names)}.`);
}
