// A tree that differs from a tested one in a few tests need not be tested whole.
import { widenings, type Scope } from '../results/scope.ts';
import { splice, withoutTests } from '../results/splice.ts';
import { hidesTests, isStage, statusOf, type Suite } from '../results/suite.ts';
import type { TestCase } from '../runners/types.ts';
import type { Tester } from './tester.ts';

/** A tree with its results. They are read anew each time, since a rerun may show that some titles vary. */
export interface Tested {
  tree: string;
  read: () => Promise<Suite>;
  /** Its results rest on one run of a part, which therefore cannot also serve as their rerun. */
  restsOnPart?: boolean;
}

export interface Inference {
  command: string;
  tree: string;
  /** Outside `scope`, the tree is taken to fare as this one does. */
  like: Tested;
  /** Undefined where anything could differ. */
  scope: Scope | undefined;
  /** The tests of `like` that the tree does not have. */
  lacks?: (test: TestCase) => boolean;
  /** A tree that has the tests which `like` lacks. */
  alsoLike?: Tested;
  /** Tests of which it matters too that they fare as in `like`. */
  watched?: string[];
}

export function testedWhole(tester: Tester, command: string, tree: string): Tested {
  return { tree, read: () => tester.test(command, tree) };
}

/**
 * A tree's results, from a run of `scope` alone. A difference is believed only if the same part gives the known results
 * on the known tree. Otherwise its tests behave otherwise alone, and their files are run, and at last the suite.
 */
export async function infer(tester: Tester, inference: Inference): Promise<Suite> {
  const { command, tree, like, scope, lacks = () => false, watched = [] } = inference;
  if (tree === like.tree) return like.read();
  for (const step of tester.hasTested(command, tree) ? [] : widenings(scope)) {
    const assumed = async (): Promise<Suite> => withoutTests(await like.read(), lacks);
    if (step.tests.size === 0 && !step.everyStage) return assumed();
    const part = await tester.testPart(command, tree, step);
    if (part === undefined) break;
    if (part.run.setupFailed) return part;
    const known = await assumed();
    const surprises = findSurprises(known, splice(known, part, step), part, step);
    if (await areBelievable(tester, inference, step, [...surprises, ...watched]))
      return splice(await assumed(), part, step);
  }
  return tester.test(command, tree);
}

/** A test that is missing from a file which ran is simply not in that version of it. */
function findSurprises(known: Suite, found: Suite, part: Suite, scope: Scope): string[] {
  const ran = new Set(part.run.tests.filter((test) => !hidesTests(test)).map(({ file }) => file));
  const isExplained = ({ name, file = '' }: TestCase): boolean =>
    !found.cases.has(name) &&
    (isStage(name) || (part.run.complete && ran.has(file) && scope.tests.get(file)?.length === 0));
  return [
    ...[...known.cases.values()].filter((test) => statusOf(found, test.name) !== test.status && !isExplained(test)),
    ...[...found.cases.values()].filter(({ name, status }) => status !== 'passed' && !known.cases.has(name)),
  ].map(({ name }) => name);
}

async function areBelievable(
  tester: Tester,
  { command, like, alsoLike }: Inference,
  scope: Scope,
  surprises: string[],
): Promise<boolean> {
  const holds = async (control: Tested, names: string[]): Promise<boolean> => {
    const part = names.length === 0 ? undefined : await tester.testPart(command, control.tree, scope);
    if (part === undefined) return names.length === 0;
    const known = await control.read();
    const alone = splice(known, part, scope);
    return names.every((name) => statusOf(alone, name) === statusOf(known, name));
  };
  const { cases } = await like.read();
  const others = surprises.filter((name) => !cases.has(name));
  return (await holds(like, surprises)) && (alsoLike === undefined || (await holds(alsoLike, others)));
}
