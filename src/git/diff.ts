import { findHiddenText, withoutBinaryLines } from './diff-binary.ts';
import { diffTooLarge, MAX_DIFF_BYTES } from './diff-limits.ts';
import { parseSections } from './diff-parse.ts';
import type { FileDiff } from './diff-types.ts';
import { runGit, type Repository } from './run.ts';

// Plumbing ignores most of the config that shapes `git diff`. The flags and variables pin the rest.
const DIFF_TREE = [
  'diff-tree',
  '-r',
  '--patch',
  '--full-index',
  '--find-renames',
  '-l1000',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=none',
];
const DIFF_ENV = {
  GIT_LITERAL_PATHSPECS: '1',
  GIT_CONFIG_COUNT: '2',
  GIT_CONFIG_KEY_0: 'diff.suppressBlankEmpty',
  GIT_CONFIG_VALUE_0: 'false',
  // Git does not load a file above this size.
  GIT_CONFIG_KEY_1: 'core.bigFileThreshold',
  GIT_CONFIG_VALUE_1: String(MAX_DIFF_BYTES),
};
/** Keeps a command line short enough for Windows. */
const FILES_PER_COMMAND = 100;

/** The change between two commits or trees. Neither git's config nor attributes alter it. */
export async function readDiff(repository: Repository, base: string, head: string): Promise<FileDiff[]> {
  const patch = await runDiff(repository, [base, head, '--']);
  const files = parseSections(patch.toString());
  const hidden = await findHiddenText(repository, files);

  const revealed = new Map<string, FileDiff>();
  const identity = ({ status, path }: FileDiff): string => `${status} ${path}`;
  let room = MAX_DIFF_BYTES - patch.length;
  for (let start = 0; start < hidden.length; start += FILES_PER_COMMAND) {
    const paths = hidden.slice(start, start + FILES_PER_COMMAND).flatMap(({ oldPath, path }) => [oldPath, path]);
    const text = await runDiff(repository, ['--text', base, head, '--', ...new Set(paths)], room);
    room -= text.length;
    for (const file of parseSections(text.toString())) revealed.set(identity(file), file);
  }
  return files.map((file) => revealed.get(identity(file)) ?? withoutBinaryLines(file));
}

/** A unified diff with `a/` and `b/` prefixes. With `binary`, git can apply it whatever the files hold. */
export function diffText(
  repository: Repository,
  base: string,
  head: string,
  { binary = false }: { binary?: boolean } = {},
): Promise<Buffer> {
  return runDiff(repository, [...(binary ? ['--binary'] : []), base, head, '--']);
}

export function changeSize(files: FileDiff[]): { files: number; added: number; removed: number } {
  const counts = { added: 0, removed: 0, context: 0 };
  for (const { hunks } of files) {
    for (const { lines } of hunks) for (const { kind } of lines) counts[kind] += 1;
  }
  return { files: files.length, added: counts.added, removed: counts.removed };
}

async function runDiff(repository: Repository, args: string[], maxBytes = MAX_DIFF_BYTES): Promise<Buffer> {
  const { stdout, truncated } = await runGit(repository, [...DIFF_TREE, ...args], { env: DIFF_ENV, maxBytes });
  if (truncated) throw diffTooLarge();
  return stdout;
}
