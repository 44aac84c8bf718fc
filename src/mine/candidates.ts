// Merged changes, read from the first-parent history: a merge, a squashed commit, or a few rebased ones.
import { resolveCommit } from '../git/change.ts';
import { git, type Repository } from '../git/run.ts';
import { readFiles } from '../git/objects.ts';
import { treeReader } from '../git/tree-reader.ts';
import { differInInlineTests } from '../roles/parts/index.ts';
import { isSourceCode, isTestFile, readRoles, type RoleEvidence } from '../roles/roles.ts';

const MOST_REBASED = 5;
const SAME_PUSH_SECONDS = 120;
const MOST_SOURCE_FILES = 20;
const SQUASHED = /\(#\d+\)$/;

interface Commit {
  id: string;
  parents: string[];
  author: string;
  committedAt: number;
  subject: string;
  paths: string[];
}

interface SortedCommit extends Commit {
  sources: string[];
  touchesTests: boolean;
}

export interface Candidate {
  base: string;
  head: string;
  subject: string;
  shape: 'merge' | 'commit' | 'rebased';
  /** Why it cannot be a task, as far as git alone can tell. */
  dropped?: string;
}

/** The changes among the last `depth` commits of a branch, newest first. */
export async function findCandidates(
  repository: Repository,
  ref: string,
  depth: number,
  settings?: RoleEvidence['settings'],
): Promise<Candidate[]> {
  const tip = await resolveCommit(repository, ref);
  const log = await readLog(repository, tip, depth);
  // One look at the latest tree serves every commit. Validation asks again, of the change's own trees.
  const roles = await readRoles(
    log.flatMap(({ paths }) => paths),
    { trees: [treeReader(repository, tip)], settings },
  );
  const commits = log.map((commit) => ({
    ...commit,
    sources: commit.paths.filter((path) => isSourceCode(roles, path)),
    touchesTests: commit.paths.some((path) => isTestFile(roles, path)),
  }));
  const candidates: Candidate[] = [];
  for (let position = 0; position < commits.length;) {
    const group = takeChange(commits.slice(position, position + MOST_REBASED));
    const [newest, oldest] = [group[0], group.at(-1)];
    position += group.length;
    const base = oldest?.parents[0];
    if (newest === undefined || base === undefined) break;
    const shape = newest.parents.length > 1 ? 'merge' : group.length > 1 ? 'rebased' : 'commit';
    candidates.push({
      base,
      head: newest.id,
      subject: newest.subject,
      shape,
      dropped: await whyNot(repository, group, base, newest.id),
    });
  }
  return candidates;
}

async function readLog(repository: Repository, tip: string, depth: number): Promise<Commit[]> {
  const flags = [
    '--first-parent',
    '--diff-merges=first-parent',
    '--no-renames',
    '--name-only',
    '-z',
    `--max-count=${depth}`,
  ];
  const log = await git(repository, ['log', ...flags, '--format=%x01%H%x02%P%x02%ae%x02%ct%x02%s', tip, '--']);
  return log
    .split('\x01')
    .slice(1)
    .map((entry) => {
      const [header = '', ...paths] = entry.split('\0');
      const [id = '', parents = '', author = '', time = '', subject = ''] = header.split('\x02');
      return {
        id,
        parents: parents.split(' ').filter(Boolean),
        author,
        committedAt: Number(time),
        subject,
        paths: paths.map((path) => path.trim()).filter(Boolean),
      };
    });
}

/** A rebase leaves a fix and its test as neighbours, by one author and committed together. */
function takeChange(commits: SortedCommit[]): SortedCommit[] {
  const isPiece = (commit: SortedCommit): boolean =>
    commit.parents.length === 1 &&
    !SQUASHED.test(commit.subject) &&
    !(hasSource([commit]) && hasTests([commit])) &&
    commit.author === commits[0]?.author &&
    Math.abs(commit.committedAt - commits[0].committedAt) <= SAME_PUSH_SECONDS;
  const startsAChange = hasSource(commits.slice(0, 1)) || hasTests(commits.slice(0, 1));
  for (let size = 2; startsAChange && size <= commits.length; size++) {
    const group = commits.slice(0, size);
    if (!group.every(isPiece)) break;
    if (hasSource(group) && hasTests(group)) return group;
  }
  return commits.slice(0, 1);
}

function sourcesOf(group: SortedCommit[]): Set<string> {
  return new Set(group.flatMap(({ sources }) => sources));
}

function hasSource(group: SortedCommit[]): boolean {
  return sourcesOf(group).size > 0;
}

function hasTests(group: SortedCommit[]): boolean {
  return group.some(({ touchesTests }) => touchesTests);
}

async function whyNot(
  repository: Repository,
  group: SortedCommit[],
  base: string,
  head: string,
): Promise<string | undefined> {
  const sources = [...sourcesOf(group)];
  if (sources.length === 0) return 'It changes no source.';
  if (sources.length > MOST_SOURCE_FILES)
    return `It changes more than ${MOST_SOURCE_FILES} source files, too many for one task.`;
  if (hasTests(group)) return undefined;
  const [before, after] = await Promise.all([
    readFiles(repository, base, sources),
    readFiles(repository, head, sources),
  ]);
  for (const [path, content] of after) {
    if (await differInInlineTests(path, before.get(path)?.toString() ?? '', content.toString())) return undefined;
  }
  return 'It changes no tests.';
}
