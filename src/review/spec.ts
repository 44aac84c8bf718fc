import { resolve } from 'node:path';
import { withSubject, type GateSource, type Sides, type Subject } from '../gate/subject.ts';
import type { Change } from '../git/change.ts';
import { mergeSettings } from '../settings/merge.ts';
import type { Settings, TaskFile } from '../settings/schema.ts';
import type { GateResult } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import type { SettingsLayers } from '../task/spec.ts';
import { resolveLanes, type Lane } from './lanes.ts';
import { splitDiff } from './parts.ts';
import type { Briefing } from './prompt.ts';

export const DEFAULT_CROSS_REVIEWERS = 2;
const DEFAULT_TIMEOUT = { change: 900, file: 300 };
const MOST_AT_ONCE = 10;

export interface ReviewOptions extends JobContext, SettingsLayers {
  /** What to review. A task's own `diff` takes its place. */
  source?: GateSource;
  /** A task file with `mode: review`. Its settings count, and its description is passed on to the reviewers. */
  task?: TaskFile;
  /** Also judges the change by the maintainer rubric, without running its tests or lint. */
  rubric?: boolean;
  /** A verdict on the same change, to go in the same record. */
  gate?: GateResult;
  /** With false the run stays out of the history, in a temporary folder. */
  save?: boolean;
  notes?: string[];
}

/** A review with its change read and its settings merged. Nothing has run yet. */
export interface ReviewSpec {
  settings: Settings & { timeout: number; cross_reviewers: number };
  lanes: Lane[];
  /** How many sessions run at once. */
  concurrency: number;
  subject: Subject;
  /** Missing for a diff that fits no checkout. */
  sides?: Sides;
  change?: Change;
  briefing: Briefing;
  /** Why some of the change goes unread, if some does. */
  gap?: string;
  notes: string[];
}

/** A diff that is laid on a checkout lives in a scratch folder, and only until `work` is done. */
export async function withReviewSpec<Result>(
  options: ReviewOptions,
  work: (spec: ReviewSpec) => Promise<Result>,
): Promise<Result> {
  const { task } = options;
  const merged = mergeSettings(options.settings, task, options.overrides);
  const settings = {
    timeout: DEFAULT_TIMEOUT[task ? 'file' : 'change'],
    cross_reviewers: DEFAULT_CROSS_REVIEWERS,
    ...merged,
  };
  const lanes = resolveLanes(settings);
  const source = task?.diff === undefined ? options.source : { diff: task.diff };
  if (source === undefined) {
    throw new PatchraceError(
      'There is no change to review.',
      'Give a review task a diff, as git diff main...HEAD | patchrace diff --mode review does.',
    );
  }
  const change = 'change' in source ? source.change : undefined;

  return withSubject({ ...options, cwd: resolve(options.cwd, task?.repo ?? '.') }, source, async (subject) => {
    const { sides } = subject;
    const files = await subject.readFiles();
    const { parts, gap, notes } = splitDiff(files);
    const alone = sides ? [] : ['Reviewers saw the diff alone, and lines were checked against it.'];
    return work({
      settings,
      lanes,
      concurrency: settings.parallel === false ? 1 : MOST_AT_ONCE,
      subject,
      sides,
      change,
      briefing: { files, parts, text: change, guidance: task?.description, hasCheckout: sides !== undefined },
      gap,
      notes: [...(options.notes ?? []), ...subject.notes, ...alone, ...notes],
    });
  });
}
