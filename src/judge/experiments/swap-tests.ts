// Puts one tree's tests, and its way of running them, on another tree's source.
import picomatch from 'picomatch';
import type { FileDiff } from '../../git/diff-types.ts';
import { readDiff } from '../../git/diff.ts';
import { readFiles } from '../../git/objects.ts';
import type { Repository } from '../../git/run.ts';
import { treeReader } from '../../git/tree-reader.ts';
import { subtree } from '../../git/subtree.ts';
import { findCommandFiles } from '../../roles/command-files.ts';
import { isCodePath } from '../../roles/names.ts';
import { mixedFile } from '../../roles/parts/index.ts';
import { MAKEFILE, onlyAddsSources } from '../../roles/parts/make.ts';
import { isTestSide, readRoles, type RoleEvidence, type Roles } from '../../roles/roles.ts';
import { changedEntries, listEntries, storeFile, withChanges, type EntryChange } from '../../workspace/object-store.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Suite } from '../results/suite.ts';

/** What is known of a tree's tests. */
export interface SwapRules extends Required<Omit<RoleEvidence, 'trees'>> {
  /** The tree that has the first word on a file's role. */
  trusted: string;
  /** Globs of what a patch is allowed to change. */
  expected?: string[];
  /** What may stay of the files that the authority does not have. */
  keepNew?: 'tests' | 'tests-and-harness';
  /** Leaves the tests alone, and puts back only how they run. */
  harnessOnly?: boolean;
}

/** The rules for a tree, from its commands and, once they have run, from what the runner found. */
export async function readRules(
  { store, settings, commands }: Pick<Workspace, 'store' | 'settings' | 'commands'>,
  trusted: string,
  { suite, moreCommands = [] }: { suite?: Suite; moreCommands?: (string | undefined)[] } = {},
): Promise<SwapRules> {
  const tracked = [...(await listEntries(store, trusted)).keys()];
  const lines = [commands.test, commands.lint, ...moreCommands].filter((line) => line !== undefined);
  const commandFilesIn = async (folder: string): Promise<string[]> => {
    const prefix = folder && `${folder}/`;
    const inside = new Set(tracked.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length)));
    const found = await findCommandFiles(subtree(treeReader(store, trusted), folder), inside, lines);
    return [...found].map((path) => prefix + path);
  };
  const files = suite?.run.tests.flatMap(({ file, failure }) => (file && failure?.kind !== 'load' ? file : []));
  return {
    trusted,
    settings,
    collected: new Set(files),
    commandFiles: new Set(
      (await Promise.all([...new Set(['', ...commands.setup.folders])].map(commandFilesIn))).flat(),
    ),
    commands: lines,
  };
}

/** The roles of paths that are in the trusted tree or in one of the others. */
export function rolesIn(store: Repository, rules: SwapRules, paths: string[], others: string[]): Promise<Roles> {
  const trees = [...new Set([rules.trusted, ...others])].map((tree) => treeReader(store, tree));
  return readRoles(paths, { ...rules, trees });
}

export function isExpected({ expected = [] }: SwapRules): (path: string) => boolean {
  const globs = expected.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  return globs.length === 0 ? () => false : picomatch(globs, { dot: true });
}

/** The changes that give `tree` the tests of `authority`, and its way of running them. */
export async function testChanges(
  store: Repository,
  tree: string,
  authority: string,
  rules: SwapRules,
): Promise<EntryChange[]> {
  const mayChange = isExpected(rules);
  const changes = (await changedEntries(store, tree, authority)).filter(({ path }) => !mayChange(path));
  const roles = await rolesIn(
    store,
    rules,
    changes.map(({ path }) => path),
    [authority, tree],
  );
  const isKept = ({ after }: EntryChange, isHarness: boolean): boolean =>
    (rules.harnessOnly === true && !isHarness) ||
    (after === undefined && (rules.keepNew === 'tests-and-harness' || (rules.keepNew === 'tests' && !isHarness)));

  const isCurbed = (change: EntryChange): boolean => {
    const role = roles.of(change.path);
    const holds = isTestSide(role)
      ? role
      : change.before?.mode.startsWith('100')
        ? mixedFile(change.path)?.holds
        : undefined;
    return holds !== undefined && !isKept(change, holds === 'harness');
  };
  const curbed = changes.filter(isCurbed);
  const isWhole = ({ path }: EntryChange): boolean => isTestSide(roles.of(path));
  const paths = curbed.filter((change) => !isWhole(change) || MAKEFILE.test(change.path)).map(({ path }) => path);
  const [own, trusted] = await Promise.all([readFiles(store, tree, paths), readFiles(store, authority, paths)]);

  const restored: EntryChange[] = [];
  for (const change of curbed) {
    const { path, before } = change;
    const [content, original] = [own.get(path)?.toString() ?? '', trusted.get(path)?.toString() ?? ''];
    if (isWhole(change)) {
      if (!(MAKEFILE.test(path) && onlyAddsSources(content, original))) restored.push(change);
      continue;
    }
    const merged = (await mixedFile(path)?.merge(content, original)) ?? content;
    if (merged !== content) restored.push({ path, before, after: await storeFile(store, merged, before?.mode) });
  }
  return restored;
}

/** The source of `tree` with the tests of `authority`. */
export async function withTestsOf(
  store: Repository,
  tree: string,
  authority: string,
  rules: SwapRules,
): Promise<string> {
  return withChanges(store, tree, await testChanges(store, tree, authority, rules));
}

export interface SplitChange {
  /** What it does to source code, and what to tests, be they inside the same files. */
  sources: FileDiff[];
  tests: FileDiff[];
}

export async function splitChange(store: Repository, from: string, to: string, rules: SwapRules): Promise<SplitChange> {
  const sourceOnly = await withTestsOf(store, to, from, { ...rules, expected: undefined });
  const [changed, tests] = await Promise.all([readDiff(store, from, sourceOnly), readDiff(store, sourceOnly, to)]);
  return { sources: changed.filter(({ path }) => isCodePath(path)), tests };
}
