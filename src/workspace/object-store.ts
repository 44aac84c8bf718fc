// Our own bare repository. Every tree that is tested is put together here, where no agent or test can reach.
import { randomUUID } from 'node:crypto';
import { appendFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { delimiter, join, posix, resolve } from 'node:path';
import { git, gitFields, runGit, type Repository } from '../git/run.ts';
import { readBoundaries } from '../git/shallow.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';

const FILE_MODE = '100644';
export const SUBMODULE_MODE = '160000';

export interface Entry {
  mode: string;
  id: string;
}

/** `before` is missing for a new path and `after` for a deleted one. */
export interface EntryChange {
  path: string;
  before?: Entry;
  after?: Entry;
}

export function objectFormat(repository: Repository): Promise<string> {
  return git(repository, ['rev-parse', '--show-object-format']);
}

/** A store that reads the objects of `source` in place and writes only to its own folder. */
export async function createStore(directory: string, { env }: JobContext, source?: Repository): Promise<Repository> {
  // No signal: a patch is still collected after its agent was stopped.
  const store = { directory, env };
  const format = source === undefined ? 'sha1' : await objectFormat(source);
  await mkdir(directory, { recursive: true });
  await git(store, ['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
  if (source === undefined) return store;
  await borrowObjects(store, source);
  const boundaries = [...(await readBoundaries(source))];
  if (boundaries.length > 0) await writeFile(join(directory, 'shallow'), `${boundaries.join('\n')}\n`);
  return store;
}

export async function borrowObjects(store: Repository, source: Repository): Promise<void> {
  const own = resolve(source.directory, await git(source, ['rev-parse', '--git-path', 'objects']));
  const further = source.gitEnv?.GIT_ALTERNATE_OBJECT_DIRECTORIES?.split(delimiter) ?? [];
  await appendFile(join(store.directory, 'objects/info/alternates'), [own, ...further, ''].join('\n'));
}

export function treeOf(store: Repository, commitOrTree: string): Promise<string> {
  return git(store, ['rev-parse', `${commitOrTree}^{tree}`]);
}

/** A commit whose id depends on its tree and parents alone. Git's walks expect it to be no older than they are. */
export async function commitTree(store: Repository, tree: string, parents: string[] = []): Promise<string> {
  const latest = parents.length === 0 ? '946684800' : await git(store, ['log', '-1', '--format=%ct', ...parents, '--']);
  const date = `@${latest} +0000`;
  const args = [
    'commit-tree',
    '-m',
    parents.length === 0 ? 'Start' : 'Under test',
    ...parents.flatMap((parent) => ['-p', parent]),
    tree,
  ];
  return git(store, args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}

export async function listEntries(store: Repository, tree: string): Promise<Map<string, Entry>> {
  const rows = await gitFields(store, ['ls-tree', '-r', '-z', tree]);
  return new Map(
    rows.map((row) => {
      const tab = row.indexOf('\t');
      const [mode = '', , id = ''] = row.slice(0, tab).split(' ');
      return [row.slice(tab + 1), { mode, id }];
    }),
  );
}

/** The paths in which two trees differ. A rename is a deletion and an addition. */
export async function changedEntries(store: Repository, from: string, to: string): Promise<EntryChange[]> {
  if (from === to) return [];
  const fields = await gitFields(store, ['diff-tree', '-r', '-z', '--no-renames', from, to]);
  const entry = (mode = '', id = ''): Entry | undefined => (mode === '000000' ? undefined : { mode, id });
  const changes: EntryChange[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, newMode, oldId, newId] = (fields[index] ?? '').slice(1).split(' ');
    changes.push({ path: fields[index + 1] ?? '', before: entry(oldMode, oldId), after: entry(newMode, newId) });
  }
  return changes;
}

/** Runs `work` on the store with an index of its own that holds `tree`, and optionally a work tree. */
export async function withIndex<Result>(
  store: Repository,
  { tree, workTree }: { tree?: string; workTree?: string },
  work: (indexed: Repository) => Promise<Result>,
): Promise<Result> {
  const index = join(store.directory, `index-${randomUUID()}`);
  const indexed = {
    ...store,
    directory: workTree ?? store.directory,
    gitEnv: { GIT_DIR: store.directory, GIT_INDEX_FILE: index, ...(workTree && { GIT_WORK_TREE: workTree }) },
  };
  try {
    if (tree !== undefined) await git(indexed, ['read-tree', tree]);
    return await work(indexed);
  } finally {
    await rm(index, { force: true });
  }
}

/** `tree` with each path set to its `after`. An entry replaces whatever file, link or folder is in its way. */
export async function withChanges(
  store: Repository,
  tree: string | undefined,
  changes: EntryChange[],
): Promise<string> {
  if (tree !== undefined && changes.length === 0) return tree;
  const removals = changes.flatMap(({ path, before, after }) =>
    after === undefined && before !== undefined ? [`0 ${before.id}\t${path}\0`] : [],
  );
  const additions = changes.flatMap(({ path, after }) => (after ? [`${after.mode} ${after.id}\t${path}\0`] : []));
  return withIndex(store, { tree }, async (indexed) => {
    await git(indexed, ['update-index', '-z', '--index-info'], { input: [...removals, ...additions].join('') });
    return git(indexed, ['write-tree']);
  });
}

/** `tree` with a patch applied, or undefined if it does not apply. */
export function applyToTree(
  store: Repository,
  tree: string,
  patch: Uint8Array | string,
  flags: string[] = [],
): Promise<string | undefined> {
  return withIndex(store, { tree }, async (indexed) => {
    const { exitCode } = await runGit(indexed, ['apply', '--cached', '--whitespace=nowarn', ...flags], {
      input: patch,
      allowExit: [1, 128],
    });
    return exitCode === 0 ? git(indexed, ['write-tree']) : undefined;
  });
}

export async function storeFile(store: Repository, content: string | Uint8Array, mode = FILE_MODE): Promise<Entry> {
  return { mode, id: await git(store, ['hash-object', '-w', '--stdin'], { input: content }) };
}

/** The changes that write these files over any tree. A script with a `#!` line is executable. */
export async function storeFiles(store: Repository, files: Record<string, string>): Promise<EntryChange[]> {
  const changes: EntryChange[] = [];
  for (const [path, content] of Object.entries(files)) {
    const after = await storeFile(store, content, content.startsWith('#!') ? '100755' : FILE_MODE);
    changes.push({ path: treePath(path), after });
  }
  return changes;
}

/** Git passes over a path that it dislikes without failing, so such a path is refused here. */
export function treePath(path: string): string {
  const normal = posix.normalize(path);
  if (normal.split('/').some((part) => /^(|\.|\.\.|\.git)$/i.test(part))) {
    throw new PatchraceError(
      `"${path}" is not a file inside the tree.`,
      'Give a relative path without ".." or ".git".',
    );
  }
  return normal;
}
