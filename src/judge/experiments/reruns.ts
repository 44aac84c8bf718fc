// Runs tests again: alone if they behave so as they do in their suite, else with their files, else with everything.
import { scopeOf, widenings, type Scope } from '../results/scope.ts';
import { splice } from '../results/splice.ts';
import { isGreen, namesWith, statusOf, type Suite } from '../results/suite.ts';
import { testedWhole, type Tested } from './infer.ts';
import type { Tester } from './tester.ts';

export interface Reruns {
  command: string;
  trees: Tested[];
  names: string[];
  times: number;
}

/** The first results of one tree, and those of its reruns. */
interface Series {
  first: Suite;
  again: Suite[];
}

/** Repeats work until no run in it has renamed a test. The runs are remembered, so that costs none. */
export async function withSteadyTitles<Result>(tester: Tester, work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    const learnt = tester.titlesLearnt();
    const result = await work();
    if (learnt === tester.titlesLearnt()) return result;
  }
}

/** The tests whose result differs between like runs of one tree. Call it within `withSteadyTitles`. */
export async function findFlaky(outer: Tester, { command, trees, names, times }: Reruns): Promise<Set<string>> {
  const tester = outer.for('reruns');
  const learnt = tester.titlesLearnt();
  const firsts = await Promise.all(trees.map(async (tested) => ({ ...tested, first: await tested.read() })));
  const flaky = new Set<string>();
  let open = names;
  let rounds = times;

  const runParts = async (scope: Scope): Promise<Series[] | undefined> => {
    const series: Series[] = [];
    for (const { tree, first, restsOnPart = false } of firsts) {
      const again: Suite[] = [];
      // One run that disagrees may be chance, or the absence of the other tests. A second tells which.
      const disagrees = (): boolean => again.some((suite) => open.some((name) => wavers(name, first, suite)));
      while (again.length < (disagrees() ? Math.max(rounds, 2) : rounds)) {
        const part = await tester.testPart(command, tree, scope, again.length + Number(restsOnPart));
        if (part === undefined) return undefined;
        again.push(splice(first, part, scope));
        if (part.run.result.timedOut) break;
      }
      series.push({ first, again });
    }
    return series;
  };

  const suites = firsts.map(({ first }) => first);
  for (const scope of widenings(scopeOf(names, suites))) {
    const series = await runParts(scope);
    if (series === undefined) break;
    if (learnt !== tester.titlesLearnt()) return flaky;
    for (const name of open) {
      if (series.some(({ again }) => new Set(again.map((suite) => statusOf(suite, name))).size > 1)) flaky.add(name);
    }
    open = open.filter((name) => !flaky.has(name) && series.some((each) => waversIn(each, name)));
    if (open.length === 0) return flaky;
    rounds = Math.max(rounds, 2);
  }

  for (const { tree, first } of firsts) {
    const again: Suite[] = [];
    // Results that were inferred have no whole run behind them yet.
    const from = tester.hasTested(command, tree) ? 1 : 0;
    for (let round = from; round < from + times; round++) again.push(await tester.test(command, tree, round));
    for (const name of open) if (waversIn({ first, again }, name)) flaky.add(name);
    // They are named even where they decide nothing.
    for (const suite of again)
      for (const name of [...turnedRed(first, suite), ...turnedRed(suite, first)]) flaky.add(name);
  }
  return flaky;
}

/** A second look at some tests of a tree that was tested whole. */
export async function runAgain(outer: Tester, command: string, tree: string, names: string[]): Promise<Suite> {
  const tester = outer.for('reruns');
  const { read } = testedWhole(tester, command, tree);
  for (const scope of widenings(scopeOf(names, [await read()]))) {
    const part = await tester.testPart(command, tree, scope);
    if (part === undefined) break;
    const first = await read();
    // It has shown that their titles vary, and they now have other names.
    if (!names.every((name) => first.cases.has(name))) return splice(first, part, scope);
    const again = splice(first, part, scope);
    if (!names.some((name) => wavers(name, first, again))) return again;
  }
  return tester.test(command, tree, 1);
}

function turnedRed(one: Suite, other: Suite): string[] {
  return namesWith(one, 'passed').filter((name) => statusOf(other, name) === 'failed');
}

function waversIn({ first, again }: Series, name: string): boolean {
  return again.some((suite) => wavers(name, first, suite));
}

/** A failure that comes back under another name has not gone away. */
function wavers(name: string, first: Suite, again: Suite): boolean {
  const [earlier, later] = [statusOf(first, name), statusOf(again, name)];
  const failsAnew = (): boolean =>
    !isGreen(again) && namesWith(again, 'failed').some((other) => statusOf(first, other) !== 'failed');
  return earlier !== later && !(earlier === 'failed' && later === undefined && failsAnew());
}
