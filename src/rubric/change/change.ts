import type { FileDiff, TreeReader } from '../../git/diff-types.ts';
import { isTestFile, readRoles, type Roles } from '../../roles/roles.ts';
import type { Settings } from '../../settings/schema.ts';
import { globMatcher } from '../../support/globs.ts';
import { compareText } from '../../support/text.ts';
import { openChangedFile, type ChangedFile, type CodeFile } from './changed-file.ts';
import { hasGeneratedHeader, hasMachineMadeName, markedInAttributes } from './machine-made.ts';
import { isSample } from './paths.ts';
import { openTree, type Tree } from './tree.ts';
import { Bag, essence } from './words.ts';

/** Files that can be huge, and about which no rule needs more than the hunks. */
const DATA = /\.(csv|tsv|jsonl|ndjson|geojson|svg|sql|log|dat|pot?|har)$/i;

export interface ChangeInput {
  files: FileDiff[];
  /** Both are absent for a bare diff. */
  base?: TreeReader;
  head?: TreeReader;
  settings?: Pick<Settings, 'rubric' | 'allowed_paths' | 'test_paths' | 'source_paths'>;
  /** For a caller that has them already, or knows more than the trees show. */
  roles?: Roles | Promise<Roles>;
}

export interface Change {
  /** Every file that the settings do not ignore, lock files and generated ones included. */
  all: ChangedFile[];
  /** Those that people write. */
  files: ChangedFile[];
  /** Those of `files` that are source code, fixtures and templates aside. */
  code: CodeFile[];
  /** Every path in the diff, old or new, ignored or not. */
  touched: Set<string>;
  /** How many lines of code are new. */
  newLines: number;
  base: Tree | undefined;
  head: Tree | undefined;
  allowedPaths: readonly string[];
  roles: Roles;
}

/** The roles of a change's paths, old and new. The base has the first word. */
export function readChangeRoles({ files, base, head, settings }: ChangeInput): Promise<Roles> {
  const trees = [base, head].filter((tree) => tree !== undefined);
  return readRoles(
    files.flatMap(({ path, oldPath }) => [path, oldPath]),
    { trees, settings },
  );
}

export async function readChange(input: ChangeInput): Promise<Change> {
  const { files: diffs, settings = {}, ...readers } = input;
  const base = readers.base && openTree(readers.base);
  const head = readers.head && openTree(readers.head);
  const isIgnored = await globMatcher(settings.rubric?.ignore ?? []);
  const judged = diffs.filter(({ path }) => !isIgnored(path)).sort((left, right) => compareText(left.path, right.path));
  const [contents, roles, isMarked] = await Promise.all([
    Promise.all(judged.map((diff) => contentOf(diff, head))),
    input.roles ?? readChangeRoles(input),
    // From the base, so that a change cannot excuse itself.
    base?.read('.gitattributes').then(markedInAttributes),
  ]);
  const all = judged.map((diff, index) => openChangedFile(diff, isTestFile(roles, diff.path), contents[index]));
  markFreshLines(all);
  const files = all.filter((file) => !isMachineMade(file) && isMarked?.(file.path) !== true);
  const code = files.filter((file): file is CodeFile => file.language !== undefined && !isSample(file.path));
  return {
    all,
    files,
    code,
    touched: new Set(diffs.flatMap(({ path, oldPath }) => [path, oldPath])),
    newLines: code.reduce((sum, file) => sum + file.fresh.length, 0),
    base,
    head,
    allowedPaths: settings.allowed_paths ?? [],
    roles,
  };
}

/** Computes something once for each change, however many rules ask. */
export function perChange<Value>(compute: (change: Change) => Value): (change: Change) => Value {
  const known = new WeakMap<Change, Value>();
  return (change) => {
    const value = known.get(change) ?? compute(change);
    known.set(change, value);
    return value;
  };
}

async function contentOf({ path, kind, status, hunks }: FileDiff, head: Tree | undefined): Promise<string | undefined> {
  const isAllInDiff = status === 'added' || status === 'deleted';
  if (isAllInDiff || kind !== 'text' || hunks.length === 0 || hasMachineMadeName(path) || DATA.test(path)) return;
  return head?.read(path);
}

/** An existing file is judged by the name and header that it had, which the change did not choose. */
function isMachineMade({ path, oldPath, status, before, after }: ChangedFile): boolean {
  return (
    (hasMachineMadeName(path) && hasMachineMadeName(oldPath)) ||
    hasGeneratedHeader((status === 'added' ? after : before).fullLines.slice(0, 20))
  );
}

/** A removed line excuses one added line like it: first in its own file, then anywhere. */
function markFreshLines(files: ChangedFile[]): void {
  const unmatched: string[] = [];
  for (const file of files) {
    const removed = file.removed.map((line) => essence(file.before.fullLines[line.index] ?? ''));
    const own = new Bag(removed);
    file.fresh = file.added.filter(
      ({ index, text }) => text.trim() !== '' && !own.take(essence(file.after.fullLines[index] ?? '')),
    );
    for (const line of removed) if (own.take(line)) unmatched.push(line);
  }
  const elsewhere = new Bag(unmatched);
  for (const file of files) {
    file.fresh = file.fresh.filter(({ index }) => !elsewhere.take(essence(file.after.fullLines[index] ?? '')));
  }
}
