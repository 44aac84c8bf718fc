import { type GateSource, type Sides, type Subject } from '../gate/subject.ts';
import type { Change } from '../git/change.ts';
import type { Settings, TaskFile } from '../settings/schema.ts';
import type { GateResult } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import type { SettingsLayers } from '../task/spec.ts';
import { type Lane } from './lanes.ts';
import type { Briefing } from './prompt.ts';
export declare const DEFAULT_CROSS_REVIEWERS = 2;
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
    settings: Settings & {
        timeout: number;
        cross_reviewers: number;
    };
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
export declare function withReviewSpec<Result>(options: ReviewOptions, work: (spec: ReviewSpec) => Promise<Result>): Promise<Result>;
