import type { FileDiff } from '../../git/diff-types.ts';
import { git, type Repository } from '../../git/run.ts';
import type { SplitChange } from '../experiments/swap-tests.ts';

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:^|\s)(?:\/\/|#|\/?\*).*/g;
const NAME = /[A-Za-z_]\w{2,}/g;
// A small project may not have used one of these before.
const KEYWORDS = new Set(
  `and async await class const def else except false False for from function import lambda let new None not null raise
  return throw true True try typeof undefined var while with Error TypeError RangeError ValueError Infinity NaN`.split(
    /\s+/,
  ),
);
const MOST_NAMES = 500;

export interface NewName {
  name: string;
  path: string;
}

export function linesOf(file: FileDiff, kind: 'added' | 'removed'): string[] {
  return file.hunks.flatMap(({ lines }) => lines.filter((line) => line.kind === kind).map(({ text }) => text));
}

/** The names that a change's source introduces and its tests use: nobody could guess them. */
export async function findNewNames(
  store: Repository,
  startTree: string,
  { sources, tests }: SplitChange,
): Promise<NewName[]> {
  const testText = tests.flatMap((file) => linesOf(file, 'added'));
  const usedByTests = new Set(testText.join('\n').match(NAME));

  const candidates = new Map<string, string>();
  for (const file of sources) {
    const code = linesOf(file, 'added').map((line) => line.slice(0, 1000).replace(STRING_OR_COMMENT, ' '));
    const module = file.status === 'modified' ? undefined : /([^/.]+)\.\w+$/.exec(file.path)?.[1];
    for (const name of [...(module?.match(NAME) ?? []), ...(code.join('\n').match(NAME) ?? [])]) {
      if (usedByTests.has(name) && !candidates.has(name) && candidates.size < MOST_NAMES)
        candidates.set(name, file.path);
    }
  }
  if (candidates.size === 0) return [];

  const patterns = [...candidates.keys()].flatMap((name) => ['-e', name]);
  const found = await git(
    store,
    ['grep', '-I', '-w', '-F', '-o', '-h', ...patterns, startTree, '--', ':!*.md', ':!*.rst'],
    { allowExit: [1] },
  );
  const known = new Set(found.split('\n'));
  return [...candidates]
    .filter(([name]) => !known.has(name) && !KEYWORDS.has(name))
    .map(([name, path]) => ({ name, path }));
}
