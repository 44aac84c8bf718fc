// Whether the file and line that a reviewer names exist.
import { posix } from 'node:path';
import type { FileDiff, TreeReader } from '../git/diff-types.ts';
import type { Claim } from './answer.ts';

/** The lines of the files that exist among some paths, by line number. */
export type LineSource = (paths: string[]) => Promise<Map<string, Map<number, string>>>;

export interface PlacedClaim extends Claim {
  /** The text of the line that it is about. */
  code: string;
}

export function linesOfTree(tree: Pick<TreeReader, 'read'>): LineSource {
  const numbered = (content: Buffer): Map<number, string> => {
    const lines = content.toString().split('\n');
    if (lines.at(-1) === '') lines.pop();
    return new Map(lines.map((text, index) => [index + 1, text]));
  };
  return async (paths) => new Map([...(await tree.read(paths))].map(([path, content]) => [path, numbered(content)]));
}

/** For a diff without a checkout: only the lines of the new version that it shows are known to exist. */
export function linesOfDiff(files: FileDiff[]): LineSource {
  const shown = ({ hunks }: FileDiff): Map<number, string> =>
    new Map(
      hunks.flatMap(({ lines }) =>
        lines.flatMap(({ kind, number, text }) => (kind === 'removed' ? [] : [[number, text]])),
      ),
    );
  return (paths) =>
    Promise.resolve(new Map(files.filter(({ path }) => paths.includes(path)).map((file) => [file.path, shown(file)])));
}

/** Sorts claims into those whose place exists, now under its proper path, and the rest. */
export async function placeClaims(
  claims: Claim[],
  readLines: LineSource,
  worktree: string,
): Promise<{ placed: PlacedClaim[]; invented: Claim[] }> {
  const files = await readLines([...new Set(claims.flatMap(({ path }) => readingsOf(path, worktree)))]);
  const placed: PlacedClaim[] = [];
  const invented: Claim[] = [];
  for (const claim of claims) {
    const path = readingsOf(claim.path, worktree).find((reading) => files.has(reading));
    const code = files.get(path ?? '')?.get(claim.line);
    if (path === undefined || code === undefined) invented.push(claim);
    else placed.push({ ...claim, path, code });
  }
  return { placed, invented };
}

/** The path from the top of the tree, or undefined if it leads out of it. Reviewers often give it in full. */
export function insideTree(path: string, worktree: string): string | undefined {
  const relative = posix.normalize(path.startsWith(`${worktree}/`) ? path.slice(worktree.length + 1) : path);
  const isOutside = /[\0\r\n]/.test(relative) || relative.split('/').some((part) => /^(|\.|\.\.|\.git)$/i.test(part));
  return isOutside ? undefined : relative;
}

/** As given, and then without the prefix that a diff puts on it. */
function readingsOf(path: string, worktree: string): string[] {
  const inside = insideTree(path, worktree);
  return inside === undefined ? [] : [inside, inside.replace(/^[ab]\//, '')];
}
