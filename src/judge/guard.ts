import picomatch from 'picomatch';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { isTestPath } from '../support/test-paths.ts';
import { changedEntries, storeFile, withChanges, type EntryChange } from '../workspace/object-store.ts';
import { isHarnessName } from './harness-files.ts';
import { mergeFor } from './mixed-files.ts';

export interface GuardRules {
  /** Files that hold or run tests although their names do not show it. */
  knownFiles: ReadonlySet<string>;
  /** Globs of what a patch is allowed to change. */
  expected?: string[];
  /** What may stay of the files that the authority does not have. */
  keepNew?: 'tests' | 'tests-and-harness';
}

export function isExpected({ expected = [] }: GuardRules): (path: string) => boolean {
  const globs = expected.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  return globs.length === 0 ? () => false : picomatch(globs, { dot: true });
}

export function isTestSide(path: string, { knownFiles }: GuardRules): boolean {
  return isTestPath(path) || isHarnessName(path) || knownFiles.has(path);
}

/** The changes that give `tree` the tests of `authority`, and its way of running them. */
export async function testChanges(
  store: Repository,
  tree: string,
  authority: string,
  rules: GuardRules,
): Promise<EntryChange[]> {
  const mayChange = isExpected(rules);
  const mayStay = ({ path, after }: EntryChange): boolean =>
    after === undefined &&
    (rules.keepNew === 'tests-and-harness' || (rules.keepNew === 'tests' && !isHarnessName(path) && isTestPath(path)));
  const candidates = (await changedEntries(store, tree, authority)).filter(
    (change) => !mayChange(change.path) && !mayStay(change),
  );

  const whole = candidates.filter(({ path }) => isTestSide(path, rules));
  const mixed = candidates.filter(({ path, before }) => before && !isTestSide(path, rules) && mergeFor(path));
  const paths = mixed.map(({ path }) => path);
  const [own, trusted] = await Promise.all([readFiles(store, tree, paths), readFiles(store, authority, paths)]);
  for (const { path, before } of mixed) {
    const content = own.get(path)?.toString() ?? '';
    const merged = mergeFor(path)?.(content, trusted.get(path)?.toString() ?? '') ?? content;
    if (merged !== content) whole.push({ path, before, after: await storeFile(store, merged, before?.mode) });
  }
  return whole;
}

/** The source of `tree` with the tests of `authority`. */
export async function withTestsOf(
  store: Repository,
  tree: string,
  authority: string,
  rules: GuardRules,
): Promise<string> {
  return withChanges(store, tree, await testChanges(store, tree, authority, rules));
}
