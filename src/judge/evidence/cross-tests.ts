import type { TaskSummary } from '../../record/schema.ts';
import { matchTests } from '../results/compare.ts';
import type { Baseline } from '../baseline/baseline.ts';
import { testChanges, withTestsOf } from '../experiments/swap-tests.ts';
import { statusOf, withoutStages } from '../results/suite.ts';

export interface Contender {
  name: string;
  tree: string;
}

type Disagreements = NonNullable<TaskSummary['disagreements']>;

/** Runs each author's new tests against the others' source, and lists the tests that some of them fail. */
export async function crossTest(
  baseline: Baseline,
  authors: Contender[],
  contenders: Contender[],
): Promise<Disagreements> {
  const { tester } = baseline;
  const { store, startTree, commands } = tester.workspace;
  const rules = { ...baseline.rules, expected: undefined };
  const command = commands.test;
  const disagreements: Disagreements = [];
  if (command === undefined) return disagreements;

  for (const author of authors) {
    const others = contenders.filter(({ name }) => name !== author.name);
    const tests = await testChanges(store, startTree, author.tree, rules);
    if (others.length === 0 || tests.length === 0) continue;

    const rows = (await newPassingTests(baseline, command, author)).map((test) => ({
      test,
      author: author.name,
      passes: [author.name],
      fails: [] as string[],
    }));
    for (const other of rows.length === 0 ? [] : others) {
      const suite = await tester.test(command, await withTestsOf(store, other.tree, author.tree, rules));
      if (suite.run.setupFailed) continue;
      for (const row of rows) row[statusOf(suite, row.test) === 'passed' ? 'passes' : 'fails'].push(other.name);
    }
    disagreements.push(...rows.filter(({ fails }) => fails.length > 0));
  }
  return disagreements;
}

async function newPassingTests({ tester }: Baseline, command: string, author: Contender): Promise<string[]> {
  const start = await tester.test(command, tester.workspace.startTree);
  const own = await tester.test(command, author.tree);
  const newcomers = matchTests(start, own, true).newcomers;
  return withoutStages(newcomers.filter(({ status }) => status === 'passed').map(({ name }) => name));
}
