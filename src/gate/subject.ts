// What the gate judges, whichever way it was given.
import type { BaseTarget, Change } from '../git/change.ts';
import { readDiff } from '../git/diff.ts';
import type { FileDiff } from '../git/diff-types.ts';
import { openRepository } from '../git/repository.ts';
import type { Repository } from '../git/run.ts';
import type { RunRecord } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';

export type GateSource = { change: Change } | { diff: Uint8Array | string } | { workingTree: { base?: string } };

/** Two commits or trees, and the repository in which they can be read. */
export interface Sides {
  repository: Repository;
  base: string;
  head: string;
  /** The commit that `head` stands on, when it is a tree. */
  parent?: string;
  /** A function, since only tests and lint need it. */
  findTarget?: () => Promise<BaseTarget>;
}

export interface Subject {
  /** A function, so that a caller can read the settings meanwhile. */
  readFiles: () => Promise<FileDiff[]>;
  /** Missing for a diff that belongs to no repository here. */
  sides?: Sides;
  change?: RunRecord['change'];
  notes: string[];
}

export type SubjectWork<Result> = (subject: Subject) => Promise<Result>;

/** Uncommitted sides live in a scratch folder, and only until `work` is done. */
export async function withSubject<Result>(
  context: JobContext,
  source: GateSource,
  work: SubjectWork<Result>,
): Promise<Result> {
  if ('change' in source) return work(changeSubject(await openRepository(context), source.change));
  const { withDiff, withWorkingTree } = await import('./uncommitted.ts');
  return 'diff' in source
    ? withDiff(context, source.diff, work)
    : withWorkingTree(context, source.workingTree.base, work);
}

export function changeSubject(
  repository: Repository,
  change: NonNullable<RunRecord['change']> & BaseTarget,
  findTarget?: Sides['findTarget'],
): Subject {
  const { base, head, title, pullRequest, baseTip, baseBranch } = change;
  return {
    readFiles: () => readDiff(repository, base, head),
    sides: { repository, base, head, findTarget: findTarget ?? (() => Promise.resolve({ baseTip, baseBranch })) },
    change: { base, head, ...(title !== undefined && { title }), ...(pullRequest !== undefined && { pullRequest }) },
    notes: [],
  };
}
