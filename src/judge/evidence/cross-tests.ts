// Runs each entry's new tests against the others' source. Tests that go together are tried in one run.
import type { TaskSummary } from '../../record/schema.ts';
import type { Baseline } from '../baseline/baseline.ts';
import { poolTests } from '../experiments/pool-tests.ts';
import { withTestsOf } from '../experiments/swap-tests.ts';
import { findTestEdits } from '../experiments/test-edits.ts';
import { matchTests } from '../results/compare.ts';
import { scopeOf, widenings, type Scope } from '../results/scope.ts';
import { hidesTests, statusOf, withoutStages, type Suite } from '../results/suite.ts';

/** Keeps the count of whole runs linear where tests cannot be selected. */
const WHOLE_RUNS_FOR_EACH = 2;

export interface Contender {
  name: string;
  tree: string;
}

export interface CrossTests {
  disagreements: NonNullable<TaskSummary['disagreements']>;
  /** The authors whose tests were not tried on everyone. */
  untried: string[];
}

interface Author extends Contender {
  /** The start with its tests. */
  testsTree: string;
  /** Its new tests that it passes. */
  tests: string[];
  suite: Suite;
  /** Its tests cannot change how those of others fare. */
  isContained: boolean;
  /** By contender. */
  results: Map<string, Suite>;
}

interface Pool {
  tree: string;
  authors: Author[];
}

/** Undefined if the run cannot be afforded. Without a scope it is the whole suite. */
type Run = (testsTree: string, contender: Contender, scope: Scope | undefined) => Promise<Suite | undefined>;

export async function crossTest(
  baseline: Baseline,
  entries: Contender[],
  contenders: Contender[],
): Promise<CrossTests> {
  const command = baseline.tester.workspace.commands.test;
  if (command === undefined || contenders.length < 2) return { disagreements: [], untried: [] };
  const authors: Author[] = [];
  for (const entry of entries) authors.push(...(await readAuthor(baseline, command, entry)));

  const run = createRun(baseline, command, WHOLE_RUNS_FOR_EACH * contenders.length);
  const scopeFor = (some: Author[]): Scope | undefined =>
    baseline.tester.canSelect(command)
      ? scopeOf(
          some.flatMap(({ tests }) => tests),
          some.map(({ suite }) => suite),
        )
      : undefined;
  for (const pool of await formPools(baseline, authors))
    await tryTogether(run, pool, scopeFor(pool.authors), contenders);
  for (const author of authors) await tryAlone(run, author, scopeFor([author]), contenders);

  const rows = authors.flatMap(({ name: author, tests, results }) =>
    tests.map((test) => {
      const others = contenders.map(({ name }) => name).filter((name) => name !== author);
      const withResult = (passes: boolean): string[] =>
        others.filter((name) => {
          const suite = results.get(name);
          return suite !== undefined && !suite.run.setupFailed && (statusOf(suite, test) === 'passed') === passes;
        });
      return { test, author, passes: [author, ...withResult(true)], fails: withResult(false) };
    }),
  );
  return {
    disagreements: rows.filter(({ fails }) => fails.length > 0),
    untried: authors.filter((author) => stillToTry(author, contenders).length > 0).map(({ name }) => name),
  };
}

async function readAuthor(baseline: Baseline, command: string, entry: Contender): Promise<Author[]> {
  const tester = baseline.tester.for('cross-tests');
  const { store, startTree } = tester.workspace;
  const rules = { ...baseline.rules, expected: undefined };
  const testsTree = await withTestsOf(store, startTree, entry.tree, rules);
  if (testsTree === startTree) return [];
  const known = [startTree, entry.tree].filter((tree) => tester.hasTested(command, tree));
  if (!tester.workspace.arena.clock.affords('cross-tests', (2 - known.length) * tester.secondsFor('whole'))) return [];

  const [start, suite] = [await tester.test(command, startTree), await tester.test(command, entry.tree)];
  const { edited, extended, isBounded } = await findTestEdits({
    store,
    rules,
    from: startTree,
    to: testsTree,
    suites: [start, suite],
  });
  // Tests elsewhere are new only in that the start could not reach them.
  const isOwn = (file: string | undefined): boolean => !isBounded || [...edited, ...extended].includes(file ?? '');
  const passing = matchTests(start, suite, true).newcomers.filter(
    ({ status, file }) => status === 'passed' && isOwn(file),
  );
  const tests = withoutStages(passing.map(({ name }) => name));
  return tests.length === 0 ? [] : [{ ...entry, testsTree, tests, suite, isContained: isBounded, results: new Map() }];
}

function createRun(baseline: Baseline, command: string, mostWholeRuns: number): Run {
  const tester = baseline.tester.for('cross-tests');
  const { store, arena } = tester.workspace;
  let wholeRuns = 0;
  return async (testsTree, contender, scope) => {
    const tree = await withTestsOf(store, contender.tree, testsTree, { ...baseline.rules, expected: undefined });
    if (scope === undefined && tester.hasTested(command, tree)) return tester.test(command, tree);
    if (!arena.clock.affords('cross-tests', tester.secondsFor(scope ? 'part' : 'whole'))) return undefined;
    if (scope !== undefined) return tester.testPart(command, tree, scope);
    return ++wholeRuns > mostWholeRuns ? undefined : tester.test(command, tree);
  };
}

async function formPools({ tester }: Baseline, authors: Author[]): Promise<Pool[]> {
  const { store, startTree, commands } = tester.workspace;
  const pools: Pool[] = [];
  const join = async (pool: Pool, author: Author): Promise<boolean> => {
    const clashes = ({ testsTree, tests }: Author): boolean =>
      testsTree !== author.testsTree && tests.some((test) => author.tests.includes(test));
    const members = [...pool.authors, author];
    const tree = pool.authors.some(clashes)
      ? undefined
      : await poolTests(
          store,
          startTree,
          members.map(({ testsTree }) => testsTree),
        );
    if (tree !== undefined) Object.assign(pool, { tree, authors: members });
    return tree !== undefined;
  };
  // Where every run is a whole one, tests that may meddle are better tried in company than not at all.
  for (const author of authors.filter(({ isContained }) => isContained || !tester.canSelect(commands.test ?? ''))) {
    let hasJoined = false;
    for (const pool of pools) hasJoined ||= await join(pool, author);
    if (!hasJoined) pools.push({ tree: author.testsTree, authors: [author] });
  }
  return pools.filter((pool) => pool.authors.length > 1);
}

/** A result counts for the authors whose tests, in this company, still pass on their own source. */
async function tryTogether(run: Run, pool: Pool, scope: Scope | undefined, contenders: Contender[]): Promise<void> {
  const suites = new Map<string, Suite | undefined>();
  for (const contender of contenders) suites.set(contender.name, await run(pool.tree, contender, scope));
  for (const author of pool.authors.filter((each) => passesAll(each, suites.get(each.name)))) {
    for (const [name, suite] of suites) {
      // One author's test that does not load takes the others' with it.
      const isTelling = suite && (passesAll(author, suite) || ![...suite.cases.values()].some(hidesTests));
      if (isTelling) author.results.set(name, suite);
    }
  }
}

async function tryAlone(
  run: Run,
  author: Author,
  narrowest: Scope | undefined,
  contenders: Contender[],
): Promise<void> {
  const others = stillToTry(author, contenders);
  if (others.length === 0) return;
  let scope: Scope | undefined;
  for (const step of widenings(narrowest)) {
    if (scope === undefined && passesAll(author, await run(author.testsTree, author, step))) scope = step;
  }
  for (const other of others) {
    const suite = await run(author.testsTree, other, scope);
    if (suite !== undefined) author.results.set(other.name, suite);
  }
}

function stillToTry({ name, results }: Author, contenders: Contender[]): Contender[] {
  return contenders.filter((other) => other.name !== name && !results.has(other.name));
}

function passesAll({ tests }: Author, suite: Suite | undefined): boolean {
  return suite !== undefined && tests.every((test) => statusOf(suite, test) === 'passed');
}
