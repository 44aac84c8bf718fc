import { resolveCommit } from '../git/change.ts';
import { openRepository } from '../git/repository.ts';
import { gitFields, type Repository } from '../git/run.ts';
import { beginRecord } from '../record/begin.ts';
import type { GateResult } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { plural } from '../support/text.ts';
import { findDefaultBranch } from '../git/default-branch.ts';
import { judgeSubject } from './gate.ts';
import { checkRules } from './rule-settings.ts';
import { changeSubject } from './subject.ts';
import { suggestThreshold, type Suggestion } from './threshold.ts';
import { DEFAULT_MIN_SCORE } from './verdict.ts';

export const DEFAULT_CHANGES = 50;

export interface CalibrateOptions extends JobContext {
  /** How many changes to replay. */
  last?: number;
  /** The default branch, unless another is named. */
  branch?: string;
  settings?: Settings;
}

export interface Calibration {
  branch: string;
  minScore: number;
  /** Newest first. */
  changes: { commit: string; title: string; gate: GateResult }[];
  /** Changes that could not be judged, such as one past a limit. */
  skipped: { commit: string; title: string; reason: string }[];
  suggestion: Suggestion;
}

/** Replays the static gate on what a branch last accepted: each merge, squash or direct commit, against its first parent. */
export async function calibrate(options: CalibrateOptions): Promise<Calibration> {
  const { last = DEFAULT_CHANGES, onProgress, signal } = options;
  const { min_score: minScore = DEFAULT_MIN_SCORE, rubric, allowed_paths } = options.settings ?? {};
  const settings = { min_score: minScore, rubric, allowed_paths };
  await checkRules(settings);
  const repository = await openRepository(options);
  const { name, ref } = await chooseBranch(repository, options.branch);
  const accepted = await listAccepted(repository, ref, last);
  onProgress?.({ type: 'step', message: `Replaying ${plural(accepted.length, 'change')} on ${name}.` });

  const changes: Calibration['changes'] = [];
  const skipped: Calibration['skipped'] = [];
  for (const change of accepted) {
    const { head: commit, title } = change;
    try {
      const subject = changeSubject(repository, change);
      const { gate } = await judgeSubject(beginRecord('gate'), subject, await subject.readFiles(), {
        ...options,
        settings,
      });
      if (gate.category !== 'empty') changes.push({ commit, title, gate });
    } catch (error) {
      if (!(error instanceof PatchraceError) || signal?.aborted) throw error;
      skipped.push({ commit, title, reason: error.problem.message });
    }
  }
  if (changes.length === 0) {
    throw new PatchraceError(
      `${name} has no change to replay${skipped[0] ? `. ${skipped[0].reason}` : ' after its first commit here.'}`,
      'In a shallow clone run git fetch --unshallow; otherwise name another branch with --branch.',
    );
  }
  return { branch: name, minScore, changes, skipped, suggestion: suggestThreshold(changes.map(({ gate }) => gate)) };
}

async function chooseBranch(repository: Repository, named?: string): Promise<{ name: string; ref: string }> {
  const found = named === undefined ? await findDefaultBranch(repository) : undefined;
  const name = named ?? found?.name ?? 'HEAD';
  return { name, ref: await resolveCommit(repository, found?.refs[0] ?? name) };
}

async function listAccepted(
  repository: Repository,
  commit: string,
  last: number,
): Promise<{ base: string; head: string; title: string }[]> {
  const args = ['log', '-z', '--first-parent', `--max-count=${last}`, '--format=%H %P%n%s', commit, '--'];
  return (await gitFields(repository, args)).flatMap((entry) => {
    const [ids = '', title = ''] = entry.split('\n');
    const [head = '', base = ''] = ids.split(' ');
    return base === '' ? [] : [{ base, head, title }];
  });
}
