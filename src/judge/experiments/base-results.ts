import type { Repository } from '../../git/run.ts';
import { treeReader } from '../../git/tree-reader.ts';
import { isProsePath, parentsOf } from '../../roles/names.ts';
import { listEntries } from '../../workspace/object-store.ts';
import { scopeOfFiles } from '../results/scope.ts';
import { hidesTests, isGreen, isStage, namesWith, passesAny, type Suite } from '../results/suite.ts';
import type { TestCase } from '../runners/types.ts';
import { infer, testedWhole, type Tested } from './infer.ts';
import { testChanges, type SwapRules } from './swap-tests.ts';
import { findTestEdits } from './test-edits.ts';
import type { Tester } from './tester.ts';

const MOST_NAMES = 20;

interface BaseRequest {
  command: string;
  tree: string;
  rules: SwapRules;
  /** Nobody asks which of the passing tests are new. */
  failuresOnly?: boolean;
}

/** The base of a change, tested only in the files that fail at the start or whose tests changed. */
export async function testBase(outer: Tester, { command, tree, rules, failuresOnly }: BaseRequest): Promise<Tested> {
  const tester = outer.for('base');
  const { store, startTree } = tester.workspace;
  const like = testedWhole(tester, command, startTree);
  const head = await like.read();
  const failing = [...head.cases.values()].filter(({ status }) => status === 'failed');
  const isPlaced = ({ name, file }: TestCase): boolean => !isStage(name) && file !== undefined;
  if (!tester.canSelect(command) || !passesAny(head) || !head.run.complete || !failing.every(isPlaced))
    return testedWhole(tester, command, tree);

  if (failuresOnly && (await areNew(store, failing, { base: tree, head: startTree }))) {
    const lacks = ({ status }: TestCase): boolean => status === 'failed';
    return { tree, read: () => infer(tester, { command, tree, like, scope: scopeOfFiles([]), lacks }) };
  }

  const changes = await testChanges(store, tree, startTree, { ...rules, expected: undefined });
  const { edited, extended } = await findTestEdits({
    store,
    rules,
    from: tree,
    to: startTree,
    suites: [head],
    changes,
  });
  // A failing test may have come from a file that is gone.
  const deleted =
    failing.length === 0 ? [] : changes.filter(({ after }) => after === undefined).map(({ path }) => path);
  const present = new Set([...(await listEntries(store, tree)).keys()].flatMap((path) => [path, ...parentsOf(path)]));
  const files = new Set([...edited, ...extended, ...deleted, ...failing.flatMap(({ file }) => file ?? [])]);
  const isNew = (file: string): boolean =>
    !present.has(file) && changes.some(({ path }) => `${path}/`.startsWith(`${file}/`));

  const scope = scopeOfFiles([...files].filter((file) => !isNew(file)));
  const newFiles = new Set([...files].filter(isNew));
  const read = (): Promise<Suite> =>
    infer(tester, { command, tree, like, scope, lacks: ({ file }) => newFiles.has(file ?? '') });
  // A test that needs its neighbours fails alone on any tree, so only a whole run can excuse a failure as an old one.
  const mayExcuse = !isGreen(head) && namesWith(await read(), 'failed').length > 0;
  return mayExcuse ? testedWhole(tester, command, tree) : { tree, read, restsOnPart: !tester.hasTested(command, tree) };
}

/** A test whose own name is written in the change, and nowhere in the base, cannot have run there. */
async function areNew(store: Repository, tests: TestCase[], trees: Record<'base' | 'head', string>): Promise<boolean> {
  const names = new Set(tests.map(({ title }) => title.replace(/^.* > /, '').replace(/\[.*| #\d+$/, '')));
  if (names.size > MOST_NAMES || tests.some(hidesTests)) return false;
  const holders = (tree: string, texts: string[]): Promise<string[]> => treeReader(store, tree).search(texts, []);
  for (const name of names) {
    const own = tests.filter(({ title }) => title.includes(name)).map(({ file }) => file);
    const paths = await holders(trees.head, [name]);
    if (!own.every((file) => paths.some((path) => path === file || parentsOf(path)[0] === file))) return false;
  }
  return (await holders(trees.base, [...names])).every(isProsePath);
}
